import { ID_QUALIFIERS } from "../x12/isa.js";
import { localTime } from "../x12/local-time.js";
import type { Delimiters, Segment } from "../x12/segment.js";
import type { Spool } from "../x12/spool.js";
import { Draft, writable } from "../x12/writer.js";
import { EnvelopeLog, type EnvelopeSent } from "./envelope-log.js";

export type AcknowledgmentType = "ta1" | "999" | "277ca";

/** Who answers, and when. */
export interface Answerer {
  readonly ownId: string;
  readonly now: Date;
  /** The zone of the days and times that are written. */
  readonly timeZone: string;
}

/** How much an acknowledgment file held at some moment. */
export interface Mark {
  readonly bytes: number;
  readonly envelopes: number;
}

const NOBODY = "UNKNOWN";

/** One acknowledgment file: sets go into `group`, groups into an interchange, and interchanges into `output`. */
export class AcknowledgmentFile {
  readonly type: AcknowledgmentType;
  readonly output: Spool;
  /** The sets of the open group. */
  readonly group = new Draft();
  readonly ownId: string;
  readonly day: string;
  readonly time: string;
  /** HHMMSS. */
  readonly seconds: string;
  /** The ISA13 that was written last. */
  lastNumber = 0;
  /** Those in `output`. */
  readonly envelopes = new EnvelopeLog();
  private openEnvelopes: EnvelopeSent[] = [];
  private readonly groups = new Draft();
  private readonly whole = new Draft();
  private setCount = 0;
  private groupCount = 0;
  private firstNumber: number | undefined;

  constructor(type: AcknowledgmentType, { ownId, now, timeZone }: Answerer, output: Spool) {
    this.output = output;
    this.type = type;
    this.ownId = ownId;
    const { day, time, seconds } = localTime(now, timeZone);
    this.day = day;
    this.time = time;
    this.seconds = seconds;
  }

  get hasSets(): boolean {
    return this.setCount > 0;
  }

  /** The control number of the open interchange's first group, which serves as its ISA13 too. */
  get controlNumber(): number | undefined {
    return this.firstNumber;
  }

  /** Writes an ST into `group`, and returns the function that writes its SE. */
  openSet(id: string, version: string): () => void {
    const start = this.group.segments;
    const st02 = String(++this.setCount).padStart(4, "0");
    this.group.segment("ST", id, st02, version);
    return () => this.group.segment("SE", String(this.group.segments - start + 1), st02);
  }

  /** Closes the group that answers `gs`. */
  closeGroup(gs: Segment, functionalId: string, version: string, number: number): void {
    const from = writable(gs.at(3), 2, 15) ?? this.ownId;
    const to = writable(gs.at(2), 2, 15) ?? NOBODY;
    this.groups.segment("GS", functionalId, from, to, this.day, this.time, String(number), "X", version);
    this.groups.take(this.group);
    this.groups.segment("GE", String(this.setCount), String(number));
    if (this.type === "277ca") this.openEnvelopes.push({ answeredBy: "999", number, sets: this.setCount });
    this.setCount = 0;
    this.groupCount++;
    this.firstNumber ??= number;
  }

  dropGroup(): void {
    this.group.clear();
    this.setCount = 0;
  }

  /** Closes the interchange that answers `isa`. Anything still in `group`, such as a TA1, stands before the groups. */
  closeInterchange(isa: Segment, number: number, delimiters: Delimiters | undefined): void {
    this.lastNumber = number;
    const qualifier = (element: number): string => (ID_QUALIFIERS.includes(isa.at(element)) ? isa.at(element) : "ZZ");
    const from = [qualifier(7), writable(isa.at(8).trim(), 1, 15) ?? this.ownId];
    const to = [qualifier(5), writable(isa.at(6).trim(), 1, 15) ?? NOBODY];
    const isa13 = String(number).padStart(9, "0");
    const usage = isa.at(15) === "P" ? "P" : "T";
    const { whole } = this;
    whole.isa(["00", "", "00", "", ...from, ...to, this.day.slice(2), this.time, "", "00501", isa13, "0", usage]);
    whole.take(this.group);
    whole.take(this.groups);
    whole.segment("IEA", String(this.groupCount), isa13);
    this.openEnvelopes.push({ answeredBy: "ta1", number, sets: 0 });
    for (const envelope of this.openEnvelopes) this.envelopes.add(envelope);
    whole.finish(this.output, delimiters);
    this.dropInterchange();
  }

  mark(): Mark {
    return { bytes: this.output.size, envelopes: this.envelopes.length };
  }

  /** Takes back the interchanges that were written since then. */
  truncate({ bytes, envelopes }: Mark): void {
    this.output.truncate(bytes);
    this.envelopes.truncate(envelopes);
  }

  dropInterchange(): void {
    this.dropGroup();
    this.groups.clear();
    this.openEnvelopes = [];
    this.groupCount = 0;
    this.firstNumber = undefined;
  }

  close(): void {
    for (const part of [this.group, this.groups, this.whole, this.output, this.envelopes]) part.close();
  }
}
