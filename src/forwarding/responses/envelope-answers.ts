import type { Coded, GroupAnswer, GroupVerdict, InterchangeAnswer, SetVerdict } from "../../acks/json-types.js";
import type { AcknowledgmentEvent } from "../../acks/read/events.js";
import type { SentSet } from "../../store/forwarding/responses/sent.js";
import { displayable } from "../../x12/text.js";
import type { Reading } from "./reading.js";
import type { Part } from "./survey.js";

const ACCEPTS = new Set(["A", "E"]);
/** M, W and X are failures of security. */
const REJECTS = new Set(["R", "M", "W", "X"]);
const PARTLY = "P";
const NO_ERROR = "000";
const MOST_REASONS = 10;

const hasVerdict = ({ code }: Coded): boolean => ACCEPTS.has(code) || REJECTS.has(code);
const withoutZeros = (number: string): string => number.trim().replace(/^0+/, "");

function note(reading: Reading, part: Part, set: SentSet, { result, reasons }: SetVerdict): void {
  reading.setAnswers.push({
    set,
    type: part.type === "ta1" ? "ta1" : "999",
    rank: part.written + part.sent,
    result: result.code,
    accepted: ACCEPTS.has(result.code),
    reasons: reasons
      .slice(0, MOST_REASONS)
      .map(({ code, meaning }) => ({ code: displayable(code, 10), meaning: displayable(meaning, 200) })),
  });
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
  for (const set of sets) note(reading, part, set, { result, reasons });
}

/** Follows one 999 or 997. Its sets wait for the AK9, which can reject them all. */
export class GroupReader {
  private group: GroupAnswer | undefined;
  private sets: SentSet[] = [];
  private st02 = "";
  private errors: Coded[] = [];
  private readonly listed = new Map<SentSet, SetVerdict>();
  private strays = 0;

  constructor(
    private readonly reading: Reading,
    private readonly part: Part,
  ) {}

  async take({ kind, record }: AcknowledgmentEvent): Promise<void> {
    if (kind === "group") await this.open(record);
    else if (kind === "set") [this.st02, this.errors] = [record.st02, []];
    else if (kind === "segmentError")
      this.error(`${record.segment} at position ${record.position ?? "?"}`, record.error);
    else if (kind === "elementError") this.error(record.element ?? "Element", record.error);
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
    if (this.errors.length < MOST_REASONS) this.errors.push({ code, meaning: `${place}: ${meaning}` });
  }

  private async closeSet({ result, reasons }: SetVerdict): Promise<void> {
    const { st02, sets, reading } = this;
    if (sets[0] === undefined) return;
    const set = sets.find((sent) => withoutZeros(sent.st02) === withoutZeros(st02));
    if (set && hasVerdict(result)) {
      this.listed.set(set, { result, reasons: [...reasons, ...this.errors] });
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
      const said = refusal ? { ...refusal, reasons: [...refusal.reasons, ...(own?.reasons ?? [])] } : (own ?? ofRest);
      if (said === undefined) continue;
      reading.noteSet(set);
      note(reading, this.part, set, said);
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
