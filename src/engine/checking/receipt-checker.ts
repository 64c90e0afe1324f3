import type { Receipt } from "../../acks/receipt.js";
import { ReceiptReader, ta1Receipt } from "../../acks/receipt.js";
import * as groupEdits from "../../edits/envelope/group.js";
import { asFaulty, faulty } from "../../edits/envelope/receipt.js";
import * as setEdits from "../../edits/envelope/set.js";
import type { Finding } from "../../edits/finding.js";
import { quote, sent } from "../../edits/wording.js";
import { claimGuide } from "../../guides/catalog.js";
import type { Segment } from "../../x12/segment.js";

/** Receipts are held until their interchange is known to be sound, so what a file may hold of them has a limit. */
const MOST_SEGMENTS = 500_000;

/** What one interchange holds of a partner's TA1s and 999s. */
export interface Held {
  /** Those that have no fault in their own set or group. */
  readonly receipts: Receipt[];
  readonly findings: Finding[];
}

interface OpenGroup {
  /** Undefined when the GS is missing. */
  readonly gs: Segment | undefined;
  readonly receipts: Receipt[];
  sets: number;
  sound: boolean;
}

/** A claim guide in GS08 means claims under a wrong GS01, which must be answered. */
export const opensReceipts = (gs: Segment): boolean =>
  gs.id === "GS" && !claimGuide(gs.at(8)) && (gs.at(1) === "FA" || /X23[01]/.test(gs.at(8)));

const opens999 = (st: Segment): boolean => st.id === "ST" && (st.at(1) === "999" || st.at(1) === "997");

/** Takes a partner's TA1s and 999 groups out of a file, so that the answering half never sees them as envelopes. */
export class ReceiptChecker {
  private held: Held | undefined = undefined;
  private group: OpenGroup | undefined = undefined;
  private set: { readonly st: Segment; readonly reader: ReceiptReader | undefined; segments: number } | undefined;
  private segments = 0;

  /** Whether the open interchange holds any, sound or not. */
  get seen(): boolean {
    return this.held !== undefined;
  }

  /** Give it each segment outside the groups of claims. True when it belongs to a receipt. */
  take(segment: Segment): boolean {
    if (segment.id === "GS" || segment.id === "IEA") this.closeGroup(undefined);
    if (!this.group && segment.id !== "TA1" && !opensReceipts(segment) && !opens999(segment)) return false;
    this.held ??= { receipts: [], findings: [] };
    if (++this.segments <= MOST_SEGMENTS) this.read(this.held, segment);
    else {
      if (this.segments === MOST_SEGMENTS + 1) {
        this.fault(faulty(segment, 0, `A file may hold ${MOST_SEGMENTS} segments of TA1s and 999s; this is one more.`));
      }
      this.set = undefined;
      this.group = { gs: undefined, receipts: [], sets: 0, sound: false };
    }
    return true;
  }

  /** A fault of the open group. */
  fault(finding: Finding): void {
    this.held?.findings.push(asFaulty(finding));
    if (this.group) this.group.sound = false;
  }

  /** Call at the end of each interchange. */
  end(): Held | undefined {
    const { held } = this;
    this.held = this.group = this.set = undefined;
    return held;
  }

  private read(held: Held, segment: Segment): void {
    const { group, set } = this;
    if (segment.id === "GS") this.group = { gs: segment, receipts: [], sets: 0, sound: true };
    else if (segment.id === "ST") this.openSet(segment);
    else if (segment.id === "GE") this.closeGroup(segment);
    else if (set && segment.id === "SE") this.closeSet(segment);
    else if (set) {
      set.segments++;
      set.reader?.read(segment);
    } else if (!group) {
      const read = ta1Receipt(segment);
      if ("edit" in read) held.findings.push(read);
      else held.receipts.push(read);
    } else if (group.sound) this.fault(faulty(segment, 0, `Segment ${quote(segment.id)} lies outside every set.`));
  }

  private openSet(st: Segment): void {
    this.closeSet(undefined);
    if (this.group === undefined) {
      this.group = { gs: undefined, receipts: [], sets: 0, sound: false };
      this.fault(faulty(st, 0, "The 999 lies outside every functional group: a GS should come before it."));
    }
    this.group.sets++;
    this.set = { st, reader: opens999(st) ? new ReceiptReader(st) : undefined, segments: 1 };
  }

  private closeSet(se: Segment | undefined): void {
    const { set } = this;
    if (set === undefined) return;
    this.set = undefined;
    const other = `The set (ST01) is ${sent(set.st.at(1))} in a group of 999s, and was not read. Claims need GS01 HC.`;
    const read = set.reader?.end() ?? faulty(set.st, 1, other);
    const findings = [...("edit" in read ? [read] : []), ...setEdits.checkTrailer(set.st, se, set.segments + 1)];
    this.held?.findings.push(...findings.map(asFaulty));
    if (findings.length === 0 && !("edit" in read)) this.group?.receipts.push(read);
  }

  private closeGroup(ge: Segment | undefined): void {
    const { group } = this;
    if (group === undefined) return;
    this.closeSet(undefined);
    if (group.gs) for (const finding of groupEdits.checkTrailer(group.gs, ge, group.sets)) this.fault(finding);
    if (group.sound) for (const receipt of group.receipts) this.held?.receipts.push(receipt);
    this.group = undefined;
  }
}
