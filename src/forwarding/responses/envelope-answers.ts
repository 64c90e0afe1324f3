import type {
  Coded,
  GroupAnswer,
  GroupVerdict,
  InterchangeAnswer,
  SegmentError,
  SetVerdict,
} from "../../acks/json-types.js";
import type { AcknowledgmentEvent } from "../../acks/read/events.js";
import type { SentSet } from "../../store/forwarding/responses/sent.js";
import type { PayerVerdict } from "../../tracking/verdict.js";
import { displayable } from "../../x12/text.js";
import { isSameNumber } from "./evidence.js";
import type { Reading } from "./reading.js";
import { claimAt, layoutOf, type SetLayout } from "./set-layout.js";
import type { Part } from "./survey.js";
import { REFUSED } from "./verdict.js";

const ACCEPTS = new Set(["A", "E"]);
/** M, W and X are failures of security. */
const REJECTS = new Set(["R", "M", "W", "X"]);
const PARTLY = "P";
const NO_ERROR = "000";
const MOST_REASONS = 10;

const hasVerdict = ({ code }: Coded): boolean => ACCEPTS.has(code) || REJECTS.has(code);
const withoutZeros = (number: string): string => number.trim().replace(/^0+/, "");

interface PlacedError extends Coded, Partial<Pick<SegmentError, "segment" | "position">> {}

/** What is said of one set, and apart from that of the claims in it that a CTX names. */
interface SetFindings extends SetVerdict {
  readonly named?: ReadonlyMap<string, readonly Coded[]>;
  /** Claims that share a CLM01 which is named. */
  readonly suspects?: ReadonlySet<string>;
}

/** A claim that is named or suspected waits for the operator even when its set is accepted, until a 277CA says what became of it. */
async function note(reading: Reading, part: Part, set: SentSet, said: SetFindings): Promise<void> {
  const { batchId, isa13, gs06, st02 } = set;
  const acknowledgment = part.type === "ta1" ? "ta1" : "999";
  const lastWord = acknowledgment === "999" && !(await reading.sendsClaimAcks(set.payerId));
  reading.noteBatch(set);
  for (const id of (await reading.claimsOf(set)).keys()) {
    const own = said.named?.get(id);
    const reasons = [...(own ?? []), ...said.reasons]
      .slice(0, MOST_REASONS)
      .map(({ code, meaning }) => ({ code: displayable(code, 10), meaning: displayable(meaning, 200) }));
    const shared = { batchId, acknowledgment, result: said.result.code, reasons, ...(own && { named: true }) } as const;
    const type = ACCEPTS.has(said.result.code) && !own && !said.suspects?.has(id) ? "payer_received" : "payer_refused";
    await reading.recorder.add(id, {
      event: { type, ...shared, written: part.written, ...(lastWord && { lastWord }) },
      detail: { ...shared, responseId: reading.recorder.responseId, isa13, gs06, st02 },
    });
  }
}

export async function readTa1(reading: Reading, part: Part, answer: InterchangeAnswer): Promise<void> {
  const { isa13, result } = answer;
  const sets = await reading.setsUnder(part, "isa13", isa13);
  const [batchId, codes] = [sets[0]?.batchId, [result.code, answer.note.code]];
  if (batchId === undefined) {
    const message = "The TA1 answers an ISA13 that is no batch of ours.";
    return reading.unmatched.add({ reason: "unknown_interchange", message, isa13, codes });
  }
  if (!hasVerdict(result)) {
    const message = "TA104 neither accepts nor rejects the interchange.";
    return reading.unmatched.add({ reason: "no_verdict", message, batchId, isa13, codes });
  }
  reading.matched.interchanges.add(batchId);
  const reasons = answer.note.code === NO_ERROR ? [] : [answer.note];
  for (const set of sets) await note(reading, part, set, { result, reasons });
}

/** Follows one 999 or 997. Its sets wait for the AK9, which can reject them all. */
export class GroupReader {
  private group: GroupAnswer | undefined;
  private sets: SentSet[] = [];
  private st02 = "";
  /** By the CLM01 that their CTX names, or "". */
  private errors = new Map<string, PlacedError[]>();
  private erring: SegmentError | undefined;
  private readonly listed = new Map<SentSet, SetFindings>();
  private strays = 0;

  constructor(
    private readonly reading: Reading,
    private readonly part: Part,
  ) {}

  async take({ kind, record }: AcknowledgmentEvent): Promise<void> {
    if (kind === "group") await this.open(record);
    else if (kind === "set") [this.st02, this.errors] = [record.st02, new Map()];
    else if (kind === "segmentError") {
      this.erring = record;
      this.error(`${record.segment} at position ${record.position ?? "?"}`, record.error);
    } else if (kind === "elementError") this.error(record.element ?? "Element", record.error);
    else if (kind === "setVerdict") await this.closeSet(record);
    else if (kind === "groupVerdict") await this.close(record);
  }

  async end(): Promise<void> {
    if (this.group) await this.close(undefined);
  }

  private async open(group: GroupAnswer): Promise<void> {
    await this.end();
    this.group = group;
    // A 999 for one of our own 999s or 277CAs answers no batch.
    this.sets = ["HC", ""].includes(group.functionalId)
      ? await this.reading.setsUnder(this.part, "gs06", group.gs06)
      : [];
    this.listed.clear();
    this.strays = 0;
  }

  private error(place: string, { code, meaning }: Coded): void {
    const { patientControlNumber = "", segment, position } = this.erring ?? {};
    const errors = this.errors.get(patientControlNumber) ?? [];
    this.errors.set(patientControlNumber, errors);
    if (errors.length < MOST_REASONS) errors.push({ code, meaning: `${place}: ${meaning}`, segment, position });
  }

  /**
   * Between claims with one CLM01, the error's position decides. An error that fits no claim of the set, or still fits
   * several, stays with the set and is shown to the operator.
   */
  private async placeErrors(set: SentSet, { result, reasons }: SetVerdict): Promise<SetFindings> {
    const named = new Map<string, Coded[]>();
    const general = [...reasons, ...(this.errors.get("") ?? [])];
    const claims = [...(await this.reading.claimsOf(set)).values()];
    const suspects = new Set<string>();
    let layout: SetLayout | undefined;
    for (const [number, errors] of this.errors) {
      if (number === "") continue;
      const alike = claims.filter((claim) => isSameNumber(claim.patientControlNumber, number));
      const [only, ...others] = alike;
      if (only && others.length === 0) {
        named.set(only.id, errors);
        continue;
      }
      if (only) layout ??= await layoutOf(this.reading.transaction, set);
      const owners = errors.map(
        (error) => layout && alike.find(({ id }) => id === claimAt(layout as SetLayout, error)),
      );
      if (owners.every((owner) => owner !== undefined)) {
        for (const owner of owners)
          named.set(
            owner.id,
            errors.filter((_, at) => owners[at] === owner),
          );
        continue;
      }
      for (const { id } of alike) suspects.add(id);
      general.push(...errors);
      await this.reading.unmatched.add(
        {
          reason: only ? "ambiguous" : "unknown_claim",
          message: `The 999 puts an error in a claim, and ${only ? "more than one" : "no"} claim of that set has its CLM01.`,
          ...{
            batchId: set.batchId,
            gs06: set.gs06,
            st02: set.st02,
            patientControlNumber: number,
            codes: [result.code],
          },
          candidates: alike
            .slice(0, MOST_REASONS)
            .map(({ id }) => ({ claimId: id, agrees: ["patientControlNumber"], differs: [] })),
        },
        rejectionFor(errors, this.part),
      );
    }
    return { result, reasons: general, named, suspects };
  }

  private async closeSet({ result, reasons }: SetVerdict): Promise<void> {
    const { st02, sets, reading } = this;
    if (sets[0] === undefined) return;
    const set = sets.find((sent) => withoutZeros(sent.st02) === withoutZeros(st02));
    if (set && hasVerdict(result)) {
      this.listed.set(set, await this.placeErrors(set, { result, reasons }));
      return;
    }
    this.strays++;
    const named = { batchId: sets[0].batchId, gs06: this.group?.gs06, st02, codes: [result.code] };
    await reading.unmatched.add(
      set
        ? { reason: "no_verdict", message: "IK501 neither accepts nor rejects the set.", ...named }
        : { reason: "unknown_set", message: "The 999 answers an ST02 that is not in that group.", ...named },
    );
  }

  private async close(verdict: GroupVerdict | undefined): Promise<void> {
    const { reading, sets, listed } = this;
    const named = { batchId: sets[0]?.batchId, gs06: this.group?.gs06, codes: verdict && [verdict.result.code] };
    this.group = undefined;
    if (sets[0] === undefined) {
      const message = "The 999 answers a GS06 that is no group of claims of ours.";
      return reading.unmatched.add({ reason: "unknown_group", message, ...named });
    }
    reading.matched.groups.add(`${sets[0].batchId} ${sets[0].number}`);
    const ofRest = verdict && this.verdictOnUnlisted(verdict);
    const refusal = verdict && REJECTS.has(verdict.result.code) ? verdict : undefined;
    for (const set of sets) {
      const own = listed.get(set);
      const said = refusal
        ? { ...own, result: refusal.result, reasons: [...refusal.reasons, ...(own?.reasons ?? [])] }
        : (own ?? ofRest);
      if (said === undefined) continue;
      reading.noteSet(set);
      await note(reading, this.part, set, said);
    }
    if (refusal || ofRest || listed.size + this.strays > 0) return;
    const message = "The 999 does not say which sets of the group it accepts.";
    await reading.unmatched.add({ reason: "no_verdict", message, ...named });
  }

  /** A payer may list only the sets that have errors. Its count then shows that the rest are accepted. */
  private verdictOnUnlisted({ result, reasons, counts }: GroupVerdict): SetVerdict | undefined {
    if (this.strays > 0) return undefined;
    if (ACCEPTS.has(result.code) && this.listed.size === 0) return { result, reasons };
    const rejected = [...this.listed.values()].filter((one) => REJECTS.has(one.result.code)).length;
    const proven =
      (ACCEPTS.has(result.code) || result.code === PARTLY) && counts.accepted === this.sets.length - rejected;
    return proven ? { result: { code: "A", meaning: "Accepted" }, reasons: [] } : undefined;
  }
}

/** For the operator to assign to the claim that was meant. */
function rejectionFor(errors: readonly Coded[], { written }: Part): PayerVerdict {
  const text = displayable(`The payer refused this claim. ${errors.map(({ meaning }) => meaning).join("; ")}`, 264);
  return { word: "rejected", written, statuses: [{ codes: [REFUSED], text }], lines: [] };
}
