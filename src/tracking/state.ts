import type { ClaimEvent, EnvelopeAnswer, HoldReason, VerdictEvent } from "./events.js";
import { isRejection, type PayerVerdict, standingVerdict } from "./verdict.js";

/*
 * The one state machine of a claim. All that is stored of where a claim stands follows from its events through
 * `advance`, and every state is one of three: finished (no `watch`), moving, or in need of attention.
 */

export const CLAIM_STATUSES = ["accepted", "rejected", "forwarded", "payer_accepted", "payer_rejected"] as const;
export const ATTENTION_REASONS = ["rejected", "payer_rejected", "not_sent", "no_verdict", "denied"] as const;
export const TRIP_STATES = ["sent", "refused", "accepted", "rejected", "returned", "superseded"] as const;

export type Status = (typeof CLAIM_STATUSES)[number];
export type AttentionReason = (typeof ATTENTION_REASONS)[number];
export type TripState = (typeof TRIP_STATES)[number];

/** `test` is an accepted claim that never goes out. `rejected` is by us, by the operator or by the payer. */
export type Stage = "test" | "waiting" | "held" | "sent" | "refused" | "accepted" | "rejected";

/** One sending of a claim, and all that its payer has said of it. */
interface Trip {
  /** Undefined when we know of the trip only through the payer's answer. */
  readonly batchId: string | undefined;
  readonly queued: boolean;
  readonly answers: Readonly<Partial<Record<EnvelopeAnswer["acknowledgment"], EnvelopeAnswer>>>;
  readonly verdicts: readonly PayerVerdict[];
}

/** What the events have left. */
interface Facts {
  readonly origin: "rejected" | "test" | "production";
  readonly hold?: readonly HoldReason[];
  readonly trip?: Trip;
  /** The operator's rejection. */
  readonly returned?: PayerVerdict;
  readonly supersededBy?: string;
}

/** What follows from the facts. */
interface Position {
  readonly stage: Stage;
  readonly status: Status;
  /** Why it needs attention, or will if it stays where it is. */
  readonly reason?: AttentionReason;
  /** The payer's or the operator's. */
  readonly verdict?: PayerVerdict;
}

export interface ClaimState extends Facts, Position {
  /** When it came to this stage and reason, in ISO 8601. */
  readonly since: string;
  /** Its partner has taken it off the list since then. */
  readonly resolved: boolean;
}

/** What a 999 that accepts amounts to, from a payer that sends no 277CA: "the payer has received the claim". */
const LAST_WORD: PayerVerdict = { word: "implied", written: "", statuses: [{ codes: ["A1:19:PR"] }], lines: [] };

export const refusalsOf = ({ trip }: Facts): EnvelopeAnswer[] =>
  Object.values(trip?.answers ?? {}).filter(({ type }) => type === "payer_refused");

/** Mere word that a claim arrived counts against the rejection of its envelope only if it was written later. */
function yieldsToRefusal({ word, written }: PayerVerdict, facts: Facts): boolean {
  if (word !== "implied" && word !== "received") return false;
  return refusalsOf(facts).some(
    (refusal) => !["A", "E"].includes(refusal.result) && (refusal.written ?? "") >= written,
  );
}

function positionOf(facts: Facts): Position {
  const { origin, hold, trip, returned } = facts;
  if (origin === "rejected") return { stage: "rejected", status: "rejected", reason: "rejected" };
  if (origin === "test") return { stage: "test", status: "accepted" };
  const refused = refusalsOf(facts).length > 0;
  const ofEnvelope = !refused && trip?.answers["999"]?.lastWord ? LAST_WORD : undefined;
  const verdict =
    returned ?? standingVerdict(trip?.verdicts.filter((one) => !yieldsToRefusal(one, facts)) ?? []) ?? ofEnvelope;
  if (verdict && !isRejection(verdict)) return { stage: "accepted", status: "payer_accepted", verdict };
  if (verdict) {
    const reason = verdict.word === "denied" ? "denied" : "payer_rejected";
    return { stage: "rejected", status: "payer_rejected", reason, verdict };
  }
  if (!trip) return { stage: hold ? "held" : "waiting", status: "accepted", reason: "not_sent" };
  if (refused) return { stage: "refused", status: "forwarded", reason: "not_sent" };
  return { stage: "sent", status: "forwarded", reason: trip.queued ? "not_sent" : "no_verdict" };
}

/** A claim as our own verdict leaves it. */
export function firstState(origin: Facts["origin"], since: string): ClaimState {
  return { origin, ...positionOf({ origin }), since, resolved: false };
}

/** Whether the operator may return it, send it again or mark it as sent. */
export const lacksVerdict = ({ stage }: ClaimState): boolean => ["waiting", "held", "sent", "refused"].includes(stage);

/**
 * Undefined for a claim that is finished. A claim that was never delivered stays on the operator's list, even when its
 * partner has resolved it.
 */
export function watchOf({ reason, resolved, supersededBy, stage }: ClaimState): AttentionReason | undefined {
  const takenOver = supersededBy !== undefined && stage === "rejected";
  return takenOver || (resolved && reason !== "not_sent") ? undefined : reason;
}

export function tripStateOf({ stage, returned }: ClaimState): TripState {
  return returned ? "returned" : stage === "accepted" || stage === "rejected" || stage === "refused" ? stage : "sent";
}

const newTrip = (batchId: string | undefined, queued = false): Trip => ({ batchId, queued, answers: {}, verdicts: [] });

/** The payer's newest stands, and between equals a refusal. */
function newerAnswer(one: EnvelopeAnswer, other: EnvelopeAnswer | undefined): EnvelopeAnswer {
  const rank = ({ written = "", type, named, lastWord, result, reasons }: EnvelopeAnswer): string =>
    JSON.stringify([written.padStart(14), type === "payer_refused", !!named, !!lastWord, result, reasons]);
  return other && rank(other) >= rank(one) ? other : one;
}

function withVerdict(state: ClaimState, { batchId, assigned, verdict }: VerdictEvent): Partial<Facts> | undefined {
  const { origin, trip, returned } = state;
  const isCurrent = !returned && (batchId === undefined || batchId === trip?.batchId);
  if (!verdict || origin !== "production" || !(assigned || isCurrent)) return undefined;
  const current = trip ?? newTrip(undefined);
  return { hold: undefined, returned: undefined, trip: { ...current, verdicts: [...current.verdicts, verdict] } };
}

/** Undefined when the event cannot happen to the claim as it stands. */
function changeBy(state: ClaimState, event: ClaimEvent): Partial<Facts> | undefined {
  const { stage, trip } = state;
  const when = (allowed: boolean, change: Partial<Facts>): Partial<Facts> | undefined => (allowed ? change : undefined);
  switch (event.type) {
    case "held":
      return when(stage === "waiting", { hold: event.reasons ?? [] });
    case "forwarded":
      return when(stage === "waiting", { trip: newTrip(event.batchId, event.queued) });
    case "requeued":
      return when(lacksVerdict(state), { hold: undefined, trip: undefined });
    case "rejected_back":
      return when(lacksVerdict(state), { hold: undefined, returned: event.verdict });
    case "marked_sent": {
      const kept = trip && stage === "sent" ? { ...trip, queued: false } : newTrip(trip?.batchId ?? event.batchId);
      const reopens = event.reopens === true && state.verdict !== undefined && !state.returned && !state.supersededBy;
      return when(lacksVerdict(state) || reopens, { hold: undefined, trip: kept });
    }
    case "delivered":
      return trip && when(trip.batchId === event.batchId && trip.queued, { trip: { ...trip, queued: false } });
    case "payer_received":
    case "payer_refused": {
      if (state.returned || trip?.batchId !== event.batchId) return undefined;
      const { acknowledgment } = event;
      const answers = { ...trip.answers, [acknowledgment]: newerAnswer(event, trip.answers[acknowledgment]) };
      return { trip: { ...trip, queued: false, answers } };
    }
    case "payer_accepted":
    case "payer_rejected":
      return withVerdict(state, event);
    case "resolved":
      return when(watchOf(state) !== undefined && !state.resolved, {});
    case "superseded":
      return when(stage === "rejected" && !state.supersededBy, { supersededBy: event.supersededBy });
  }
}

/** The state after one more event, which happened `at`. Undefined when it cannot happen to the claim as it stands. */
export function advance(state: ClaimState, event: ClaimEvent, at: string): ClaimState | undefined {
  const change = changeBy(state, event);
  if (change === undefined) return undefined;
  const { origin, hold, trip, returned, supersededBy } = { ...state, ...change };
  const facts = { origin, hold, trip, returned, supersededBy };
  const position = positionOf(facts);
  const restarts = event.type === "requeued" || event.type === "marked_sent";
  if (restarts || position.stage !== state.stage || position.reason !== state.reason) {
    return { ...facts, ...position, since: at, resolved: false };
  }
  return { ...facts, ...position, since: state.since, resolved: state.resolved || event.type === "resolved" };
}
