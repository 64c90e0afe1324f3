import type { Segment } from "../../x12/segment.js";

/** The segment that each one calls for, before the next level or the end of the set. */
const CALLS_FOR: Readonly<Record<string, readonly string[]>> = {
  AK1: ["AK9"],
  IK1: ["AK9"],
  AK2: ["IK5"],
  IK2: ["IK5"],
  SVC: ["STC"],
};

/** By HL03. A subscriber's level (22) may hold only its dependents'. */
const LEVEL_CALLS_FOR: Readonly<Record<string, readonly string[]>> = {
  "19": ["NM1"],
  PT: ["NM1", "TRN", "STC"],
  "23": ["NM1", "TRN", "STC"],
};

/**
 * Watches an acknowledgment's segments for a sign that some were lost. Payers miscount SE01, so a count that is too high
 * is not such a sign by itself.
 */
export class Wholeness {
  private readonly owed = new Set<string>();
  private broken = false;
  private level = 0;
  private inClaims = false;
  private owesLevel = false;
  private hasContent = false;
  private hasTrace = false;

  take(segment: Segment): void {
    const id = segment.id === "AK5" ? "IK5" : segment.id;
    this.hasContent ||= id === "STC" || id === "AK9";
    this.owed.delete(id);
    if (id === "HL") this.enter(segment);
    else if (id === "TRN" && this.inClaims) this.broken ||= this.hasTrace && this.owed.has("STC");
    else if (CALLS_FOR[id]) this.broken ||= CALLS_FOR[id].some((next) => this.owed.has(next));
    if (id === "TRN" && this.inClaims) {
      this.hasTrace = true;
      this.owed.add("STC");
    }
    for (const next of CALLS_FOR[id] ?? []) this.owed.add(next);
  }

  get isWhole(): boolean {
    return this.hasContent && !this.broken && this.owed.size === 0 && !this.owesLevel;
  }

  private enter(hl: Segment): void {
    const number = Number(hl.at(1));
    this.broken ||= this.owed.size > 0 || number > this.level + 1;
    this.level = number;
    this.inClaims = ["PT", "22", "23"].includes(hl.at(3));
    this.hasTrace = false;
    this.owesLevel = hl.at(4) === "1";
    for (const next of LEVEL_CALLS_FOR[hl.at(3)] ?? []) this.owed.add(next);
  }
}
