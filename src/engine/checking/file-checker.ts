import * as fileEdits from "../../edits/envelope/file.js";
import * as groupEdits from "../../edits/envelope/group.js";
import * as interchangeEdits from "../../edits/envelope/interchange.js";
import { asFaulty } from "../../edits/envelope/receipt.js";
import * as setEdits from "../../edits/envelope/set.js";
import type { Finding } from "../../edits/finding.js";
import { claimGuide } from "../../guides/catalog.js";
import type { Guide } from "../../guides/rules.js";
import type { Notice, Token } from "../../x12/reader.js";
import { Segment } from "../../x12/segment.js";
import { ID_NUMBERS, idNumber } from "../../x12/strings.js";
import type { EngineOptions } from "../options.js";
import { Door } from "./door.js";
import type { Event } from "./events.js";
import { opensReceipts, ReceiptChecker } from "./receipt-checker.js";
import { lostClaim, SetChecker } from "./set-checker.js";

interface OpenInterchange {
  readonly isa: Segment;
  /** The ISA is judged once the segment after it is known. */
  door: Door | undefined;
  groups: number;
  readonly groupNumbers: Set<number>;
  /** A broken envelope makes its counts meaningless, and is reported once. */
  broken: boolean;
  /** A segment outside every group, met while the interchange held only receipts. */
  stray?: Finding;
}

interface OpenGroup {
  readonly gs: Segment;
  readonly guide: Guide | undefined;
  sets: number;
  readonly setNumbers: Set<string>;
}

interface OpenSet {
  readonly st: Segment;
  readonly door: Door;
  readonly checker: SetChecker | undefined;
  segments: number;
}

const IS_ENVELOPE = new Uint8Array(ID_NUMBERS);
for (const id of ["ISA", "GS", "ST", "SE", "GE", "IEA"]) IS_ENVELOPE[idNumber(id)] = 1;

/** The first half of the engine: follows the envelopes, and hands each 837 set to a checker of its own. */
export class FileChecker {
  /** What has been found so far. The caller empties it. */
  readonly events: Event[] = [];
  private readonly options: EngineOptions;
  private readonly receipts = new ReceiptChecker();
  private interchange: OpenInterchange | undefined = undefined;
  private group: OpenGroup | undefined = undefined;
  private set: OpenSet | undefined = undefined;
  private last: Segment | undefined = undefined;
  private interchanges = 0;
  /** An interchange past its IEA. Its gateway may care whether another follows, or how large the file is. */
  private ended:
    | { readonly door: Door; readonly iea: Segment; readonly findings: Finding[]; readonly after: Event[] }
    | undefined = undefined;
  /** What came before the first ISA, which is the whole file if no ISA follows. */
  private preamble: Notice | undefined = undefined;

  constructor(options: EngineOptions) {
    this.options = options;
  }

  push(token: Token): void {
    if (!(token instanceof Segment)) {
      this.notice(token);
      return;
    }
    const { set } = this;
    if (set !== undefined && IS_ENVELOPE[token.idNumber] === 0) {
      set.segments++;
      set.door.see(token);
      if (set.checker) set.checker.push(token);
      else if (token.id === "CLM") this.events.push(lostClaim(token, undefined));
    } else this.envelope(token);
    this.last = token;
  }

  /** `bytes` is the size of the file. */
  end(bytes: number): void {
    this.release(bytes, false);
    if (this.last === undefined) this.report(fileEdits.unreadable(this.preamble));
    this.abandon();
  }

  private notice(notice: Notice): void {
    const { interchange, last } = this;
    if (last === undefined) this.preamble = notice;
    else if (notice.notice === "overlong" && interchange && this.onlyReceipts(interchange)) {
      this.receipts.fault(fileEdits.overlong(notice, last.index + 1));
    } else if (notice.notice === "overlong" && interchange) {
      this.announce(interchange, undefined);
      if (!interchange.broken) this.report(fileEdits.overlong(notice, last.index + 1));
      interchange.broken = true;
      this.set?.checker?.skip();
    } else if (notice.notice === "broken-isa" || (notice.notice === "text" && !interchange)) {
      this.abandon();
      (this.ended?.after ?? this.events).push({ kind: "findings", findings: [fileEdits.outside(notice)] });
    }
  }

  private envelope(segment: Segment): void {
    // The reader gives an ISA its delimiters. Any other segment of that id is only a stray.
    if (segment.id === "ISA" && segment.delimiters !== this.last?.delimiters) {
      this.openInterchange(segment);
      return;
    }
    const { interchange } = this;
    if (interchange === undefined || this.takeReceipt(interchange, segment)) return;
    const { group } = this;
    const door = this.announce(interchange, segment.id === "GS" ? segment : undefined);
    if (segment.id === "GS") this.openGroup(interchange, door, segment);
    else if (segment.id === "IEA") this.closeInterchange(interchange, door, segment);
    else if (segment.id === "ST" && group) this.openSet(group, door, segment);
    else if (segment.id === "SE" && this.set) this.closeSet(segment);
    else if (segment.id === "GE" && group) this.closeGroup(segment);
    else this.stray(interchange, segment);
  }

  /** An interchange is announced, and so answered, only once it shows something besides a partner's TA1s and 999s. */
  private onlyReceipts(interchange: OpenInterchange): boolean {
    return interchange.door === undefined && this.receipts.seen;
  }

  private takeReceipt(interchange: OpenInterchange, segment: Segment): boolean {
    if (opensReceipts(segment)) {
      this.closeGroup(undefined);
      interchange.groups++;
    }
    if (this.group) return false;
    if (this.receipts.take(segment)) return true;
    if (!this.onlyReceipts(interchange) || ["GS", "ST", "CLM"].includes(segment.id)) return false;
    if (segment.id === "IEA") {
      const findings = interchangeEdits.checkTrailer(interchange.isa, segment, interchange.groups);
      // TA1s stand outside every group.
      this.closeReceipts(
        interchange,
        findings.filter(({ edit }) => edit !== "interchange.empty"),
      );
    } else interchange.stray ??= interchangeEdits.outOfEnvelope(segment, "GS");
    return true;
  }

  private closeReceipts({ isa, stray }: OpenInterchange, atTrailer: readonly Finding[]): void {
    const door = new Door(this.options, isa, undefined);
    const findings = [
      ...interchangeEdits.checkHeader(isa, undefined),
      ...door.checkAccount(),
      stray ?? atTrailer,
    ].flat();
    const held = this.receipts.end();
    if (held) this.events.push({ kind: "receipts-only", source: door, findings: findings.map(asFaulty), held });
    this.interchanges++;
    this.interchange = undefined;
  }

  private handOnReceipts(): void {
    const held = this.receipts.end();
    if (held) this.events.push({ kind: "receipts", held });
  }

  private openInterchange(isa: Segment): void {
    this.release(0, true);
    this.abandon();
    if (this.last === undefined && this.preamble) this.report(fileEdits.outside(this.preamble));
    const unanswerable = interchangeEdits.checkAnswerable(isa);
    if (unanswerable) this.report(unanswerable);
    else
      this.interchange = {
        isa,
        door: undefined,
        groups: 0,
        groupNumbers: new Set(),
        broken: isa.delimiters.segment === "",
      };
  }

  private announce(interchange: OpenInterchange, gs: Segment | undefined): Door {
    if (interchange.door) return interchange.door;
    const door = new Door(this.options, interchange.isa, gs);
    interchange.door = door;
    const findings = door.checkInterchange(
      interchangeEdits.checkHeader(interchange.isa, gs),
      this.interchanges++ === 0,
    );
    if (interchange.stray) findings.push(interchange.stray);
    this.events.push({ kind: "interchange", source: door, findings });
    return door;
  }

  private closeInterchange(interchange: OpenInterchange, door: Door, iea: Segment): void {
    this.closeGroup(undefined);
    const findings = interchange.broken ? [] : interchangeEdits.checkTrailer(interchange.isa, iea, interchange.groups);
    this.handOnReceipts();
    this.ended = { door, iea, findings, after: [] };
    this.interchange = undefined;
  }

  private release(bytes: number, anotherFollows: boolean): void {
    if (this.ended === undefined) return;
    const { door, iea, findings, after } = this.ended;
    if (anotherFollows && this.interchanges === 1) findings.push(...door.checkCompany());
    this.events.push(
      { kind: "interchange-end", source: iea, findings: [...findings, ...door.checkSize(bytes)] },
      ...after,
    );
    this.ended = undefined;
  }

  private openGroup(interchange: OpenInterchange, door: Door, gs: Segment): void {
    this.closeGroup(undefined);
    const number = Number(gs.at(6));
    const national = groupEdits.checkHeader(
      gs,
      interchange.groupNumbers.has(number),
      interchange.isa.at(12) !== "00501",
    );
    const guide = gs.at(1) === "HC" ? claimGuide(gs.at(8)) : undefined;
    interchange.groups++;
    interchange.groupNumbers.add(number);
    this.group = { gs, guide, sets: 0, setNumbers: new Set() };
    this.events.push({ kind: "group", source: gs, findings: door.checkGroup(gs, guide, national) });
  }

  private closeGroup(ge: Segment | undefined): void {
    this.closeSet(undefined);
    if (this.group === undefined) return;
    const findings = this.interchange?.broken ? [] : groupEdits.checkTrailer(this.group.gs, ge, this.group.sets);
    this.events.push({ kind: "group-end", source: ge, findings });
    this.group = undefined;
  }

  private openSet(group: OpenGroup, door: Door, st: Segment): void {
    this.closeSet(undefined);
    const findings = setEdits.checkHeader(st, group.gs, group.guide, group.setNumbers.has(st.at(2)));
    group.sets++;
    group.setNumbers.add(st.at(2).slice(0, 12));
    this.events.push({ kind: "set", source: st, findings });
    // Read by the wrong guide, or with no component separator, every claim would seem full of faults.
    const readable = st.at(1) === "837" && st.delimiters.component !== "";
    const guide = readable && (claimGuide(st.at(3)) ?? group.guide) === group.guide ? group.guide : undefined;
    const checker = guide && new SetChecker(guide, door, group.gs, st, this.options, this.events);
    this.set = { st, door, checker, segments: 1 };
  }

  private closeSet(se: Segment | undefined): void {
    const { set, last } = this;
    if (set === undefined) return;
    set.segments++;
    set.checker?.end(se ?? new Segment(["SE"], (last?.index ?? 0) + 1, set.st.delimiters), set.segments);
    const findings = this.interchange?.broken ? [] : setEdits.checkTrailer(set.st, se, set.segments);
    this.events.push({
      kind: "set-end",
      source: se,
      findings: [...findings, ...set.door.checkSet(set.st, set.checker?.claims ?? 0)],
    });
    this.set = undefined;
  }

  private stray(interchange: OpenInterchange, segment: Segment): void {
    if (!interchange.broken) this.report(interchangeEdits.outOfEnvelope(segment, this.group ? "ST" : "GS"));
    interchange.broken = true;
    if (segment.id === "CLM") this.events.push(lostClaim(segment, undefined));
  }

  /** Ends an interchange that has no IEA. That is its one fault, whatever else is still open. */
  private abandon(): void {
    const { interchange } = this;
    if (interchange === undefined) return;
    if (this.onlyReceipts(interchange)) {
      this.closeReceipts(interchange, [interchangeEdits.cutOff(this.last as Segment)]);
      return;
    }
    this.announce(interchange, undefined);
    this.handOnReceipts();
    this.set?.checker?.abandon();
    const cutOff = interchange.broken ? [] : [interchangeEdits.cutOff(this.last as Segment)];
    this.events.push({ kind: "findings", findings: cutOff });
    if (this.set) this.events.push({ kind: "set-end", source: undefined, findings: [] });
    if (this.group) this.events.push({ kind: "group-end", source: undefined, findings: [] });
    this.events.push({ kind: "interchange-end", source: undefined, findings: [] });
    this.set = this.group = this.interchange = undefined;
  }

  private report(finding: Finding): void {
    this.events.push({ kind: "findings", findings: [finding] });
  }
}
