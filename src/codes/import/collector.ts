import { quoted, Refusal } from "../../tables/refusal.js";
import { type Day, isoDay } from "../../x12/dates.js";
import { definitionOf, type SetName } from "../catalog.js";
import { ALL_DAYS, type DatedCode, type ReleaseCodes } from "../code-sets.js";

/** A file in a publisher's layout with more codes than this is held to be a whole release, and not a sample. */
const SAMPLE_CODES = 100;

/** Gathers the codes of one file, and refuses those that cannot belong to the set. */
export class Collector {
  private readonly all = new Set<string>();
  private readonly undated = new Set<string>();
  private readonly dated: DatedCode[] = [];
  private last = { code: "", line: 0 };

  constructor(readonly set: SetName) {}

  get count(): number {
    return this.all.size;
  }

  get isSample(): boolean {
    return this.count <= SAMPLE_CODES;
  }

  add(line: number, code: string, from?: Day, to?: Day): void {
    const { shape, title, example } = definitionOf(this.set);
    if (!shape.test(code)) {
      throw new Refusal(`${quoted(code)} does not have the form of ${title} codes, such as ${example}.`, line);
    }
    if (from !== undefined && to !== undefined && to < from) {
      throw new Refusal(`${code} ends on ${isoDay(to)}, before it starts on ${isoDay(from)}.`, line);
    }
    if (from === undefined && to === undefined) this.undated.add(code);
    else this.dated.push({ code, from: from ?? ALL_DAYS.from, to: to ?? ALL_DAYS.to });
    this.all.add(code);
    this.last = { code, line };
  }

  /** Publishers' files have no trailer. A cut between two lines shows only in that codes near the end are absent. */
  expectCodesStarting(prefix: string): void {
    if (this.isSample || [...this.all].some((code) => code.startsWith(prefix))) return;
    const { code, line } = this.last;
    const lack = `it ends at ${code} and has no codes that start with ${prefix}`;
    throw new Refusal(`The file is not a whole release: ${lack}. Is it cut short?`, line);
  }

  finish(): ReleaseCodes {
    if (this.count === 0) throw new Refusal("The file has no codes.");
    return { undated: [...this.undated], dated: this.dated };
  }
}
