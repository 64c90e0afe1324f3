import { DUPLICATE_CLAIM } from "../../edits/duplicate.js";
import type { ClaimEvent, HoldReason } from "../../tracking/events.js";
import { advance, type ClaimState, firstState } from "../../tracking/state.js";
import { copyRows, json } from "../postgres/copy.js";
import type { Queryable, Session } from "../postgres/database.js";
import { isoTime } from "../search.js";
import { realPayer } from "./open-claims.js";
import { isNews, type Move, project, type TrackedClaim, waitingCopies } from "./projection.js";

/* The only way in which a stored claim changes: an event is put to its state machine, and what follows is written. */

/** Claims for one call of `track`. */
export const CLAIMS_A_SLICE = 2000;

const COPY: HoldReason = {
  edit: DUPLICATE_CLAIM.id,
  message: "It repeats an earlier claim that stands again: its void was rejected, or the payer took back a rejection.",
  statuses: DUPLICATE_CLAIM.codes.statuses,
};

export interface Entry {
  readonly event: ClaimEvent;
  /** What the claim's timeline shows of it. Without it, the event is kept but not shown. */
  readonly detail?: object;
}

export interface Tracked extends Move {
  /** The entries that could not happen to the claim as it stood. Nothing is stored of them. */
  readonly ignored: readonly Entry[];
}

/** One transaction at a time applies payers' answers or the operator's orders: each locks many rows, in no common order. */
export async function takeTurn(transaction: Queryable): Promise<void> {
  await transaction.query("select pg_advisory_xact_lock(hashtext('payer verdicts'), 0)");
}

interface Row extends Omit<TrackedClaim, "state"> {
  readonly origin: ClaimState["origin"];
  readonly judgedAt: string;
  readonly now: string;
  readonly events: readonly { type: string; at: string; facts: object }[] | null;
}

/** Locks the claims until the commit. One that does not exist, or is being purged, is left out. */
async function load(transaction: Queryable, ids: readonly string[]): Promise<{ claims: TrackedClaim[]; now: string }> {
  // A statement of its own, so that the next one sees the events of a writer that this one waited for.
  const locked = await transaction.query<{ id: string }>(
    `select c.id from unnest($1::text[]) wanted,
       lateral (select id, submission_id from claims where id = wanted for no key update) c,
       lateral (select from submissions where id = c.submission_id for key share) not_purged`,
    [[...new Set(ids)].sort()],
  );
  const rows = await transaction.query<Row>(
    `select c.id, c.submission_id as "submissionId", c.number, c.partner_id as "partnerId",
       ${realPayer("c.payer_id")} as "payerId", ${isoTime("statement_timestamp()")} as now,
       (select ${isoTime("completed_at")} from submissions where id = c.submission_id) as "judgedAt",
       case when c.status = 'rejected' then 'rejected'
         when (select test from interchanges where submission_id = c.submission_id and number = c.interchange_number)
         then 'test' else 'production' end as origin,
       (select json_agg(json_build_object('type', type, 'at', ${isoTime("at")}, 'facts', coalesce(facts, detail)) order by id)
        from claim_events where submission_id = c.submission_id and claim_number = c.number) as events
     from unnest($1::text[]) wanted, lateral (select * from claims where id = wanted limit 1) c`,
    [locked.map(({ id }) => id)],
  );
  const claims = rows.map(({ origin, judgedAt, events, now: _, ...claim }) => {
    let state = firstState(origin, judgedAt);
    for (const { type, at, facts } of events ?? [])
      state = advance(state, { ...facts, type } as ClaimEvent, at) ?? state;
    return { ...claim, state };
  });
  return { claims, now: rows[0]?.now ?? "" };
}

/** A payer's answer that changes nothing is kept, since it may yet decide between later ones, but it is not shown. */
function isShown(event: ClaimEvent, before: ClaimState, after: ClaimState): boolean {
  if (event.type === "payer_accepted" || event.type === "payer_rejected") return isNews(before, after);
  if (event.type !== "payer_received" && event.type !== "payer_refused") return true;
  const [was, is] = [before, after].map(({ trip }) => trip?.answers[event.acknowledgment]);
  return was?.type !== is?.type || was?.result !== is?.result;
}

/** Puts to each claim the entries that `decide` gives for it, in their order. Give it a slice of claims at most. */
export async function track(
  transaction: Session,
  ids: readonly string[],
  decide: (claim: TrackedClaim) => readonly Entry[],
): Promise<Tracked[]> {
  if (ids.length === 0) return [];
  const { claims, now } = await load(transaction, ids);
  const rows: string[] = [];
  const moves = claims.map((claim) => {
    const ignored: Entry[] = [];
    let after = claim.state;
    for (const entry of decide(claim)) {
      const next = advance(after, entry.event, now);
      if (next === undefined) {
        ignored.push(entry);
        continue;
      }
      const { type, ...facts } = entry.event;
      const detail = entry.detail !== undefined && isShown(entry.event, after, next) ? entry.detail : undefined;
      rows.push([claim.submissionId, claim.number, type, now, json(facts), !detail, json(detail ?? {})].join("\t"));
      after = next;
    }
    return { claim, after, ignored };
  });
  await copyRows(transaction, "claim_events (submission_id, claim_number, type, at, facts, hidden, detail)", rows);
  await project(transaction, moves);
  await track(transaction, await waitingCopies(transaction, moves), ({ payerId }) => [
    { event: { type: "held", reasons: [COPY] }, detail: { payerId, message: COPY.message } },
  ]);
  return moves;
}
