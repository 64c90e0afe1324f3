import type { Segment } from "../../x12/segment.js";
import type { ClaimAnswer, ClaimSetAnswer, LineAnswer, Party, ProviderAnswer } from "../json-types.js";
import type { Draft, Emit, SetReader } from "./events.js";
import {
  addProviderId,
  addStatuses,
  addToClaim,
  addToLine,
  addTotal,
  type Level,
  lineOf,
  partyOf,
} from "./fields-277ca.js";
import { amount, date, text } from "./values.js";

type Source = Draft<Pick<ClaimSetAnswer, "source" | "traceNumber" | "receivedDate" | "processedDate">>;

/** The record being filled in. It is emitted when the next one opens. */
type Open =
  | { readonly kind: "claimSet"; readonly record: Level<ClaimSetAnswer> }
  | { readonly kind: "provider"; readonly record: Level<ProviderAnswer> }
  | { readonly kind: "claim"; readonly record: Level<ClaimAnswer> }
  | { readonly kind: "line"; readonly record: Level<LineAnswer> };

/** BHT01. */
const UNSOLICITED = "0010";

/** HL03. */
const SOURCE = "20";
const RECEIVER = "21";
const PROVIDER = "19";

/** Follows the order of the HL segments, not their numbers, which payers get wrong more often. */
export class Reader277ca implements SetReader {
  private readonly emit: Emit;
  private level = SOURCE;
  private source: Source = {};
  private patient: Party | undefined;
  /** The unsolicited 277 has no TRN for the set. Its own BHT03 is that of the 837. */
  private echoedBht03: string | undefined;
  private inSet = false;
  private inProvider = false;
  private open: Open | undefined;

  constructor(emit: Emit) {
    this.emit = emit;
  }

  read(segment: Segment): void {
    if (segment.id === "HL") this.enter(segment.at(3));
    else if (segment.id === "BHT") this.echoedBht03 = segment.at(1) === UNSOLICITED ? text(segment.at(3)) : undefined;
    else if (this.open?.kind === "claimSet") readSet(this.open.record, segment);
    else if (this.open?.kind === "provider") readProvider(this.open.record, segment);
    else if (this.level === SOURCE) this.readSource(segment);
    else this.readPatient(segment);
  }

  end(): void {
    if (!this.inSet) this.openSet();
    this.turnTo(undefined);
  }

  private turnTo(next: Open | undefined): void {
    if (this.open) this.emit(this.open);
    this.open = next;
  }

  private enter(level: string): void {
    this.turnTo(undefined);
    this.level = level;
    this.patient = undefined;
    if (level === SOURCE) this.source = {};
    else if (level === RECEIVER) this.openSet();
    else if (level === PROVIDER) this.openProvider();
  }

  private openSet(): Level<ClaimSetAnswer> {
    const record = { ...this.source, ...(this.echoedBht03 && { bht03: this.echoedBht03 }), statuses: [] };
    this.turnTo({ kind: "claimSet", record });
    this.inSet = true;
    this.inProvider = false;
    return record;
  }

  private openProvider(): void {
    if (!this.inSet) this.openSet();
    this.turnTo({ kind: "provider", record: { statuses: [] } });
    this.inProvider = true;
  }

  private openClaim(patientControlNumber: string): Level<ClaimAnswer> {
    if (!this.inProvider) this.openProvider();
    const record = { patientControlNumber, patient: this.patient, statuses: [] };
    this.turnTo({ kind: "claim", record });
    return record;
  }

  private readSource(segment: Segment): void {
    const { source } = this;
    if (segment.id === "NM1") source.source = partyOf(segment);
    else if (segment.id === "TRN") source.traceNumber = text(segment.at(2));
    else if (segment.id === "DTP" && segment.at(1) === "050") source.receivedDate = date(segment.at(3));
    else if (segment.id === "DTP" && segment.at(1) === "009") source.processedDate = date(segment.at(3));
    else if (segment.id === "STC") readSet(this.openSet(), segment);
  }

  private readPatient(segment: Segment): void {
    const { open } = this;
    if (segment.id === "NM1") this.patient = partyOf(segment);
    else if (segment.id === "TRN") this.openClaim(segment.at(2));
    else if (segment.id === "SVC") {
      if (!open) this.openClaim("");
      this.turnTo({ kind: "line", record: lineOf(segment) });
    } else if (open?.kind === "line") readLine(open.record, segment);
    else if (open?.kind === "claim") readClaim(open.record, segment);
    else if (segment.id === "STC") readClaim(this.openClaim(""), segment);
  }
}

function readStatus(record: Level<{ charge?: string }>, stc: Segment): void {
  record.charge ??= amount(stc.at(4));
  addStatuses(record, stc);
}

function readSet(set: Level<ClaimSetAnswer>, segment: Segment): void {
  if (segment.id === "NM1") set.submitter = partyOf(segment);
  else if (segment.id === "TRN") set.bht03 = text(segment.at(2));
  else if (segment.id === "STC") readStatus(set, segment);
  else if (segment.id === "QTY" || segment.id === "AMT") addTotal(set, segment);
}

function readProvider(provider: Level<ProviderAnswer>, segment: Segment): void {
  if (segment.id === "NM1") Object.assign(provider, partyOf(segment));
  else if (segment.id === "TRN") provider.traceNumber = text(segment.at(2));
  else if (segment.id === "STC") readStatus(provider, segment);
  else if (segment.id === "REF") addProviderId(provider, segment);
  else if (segment.id === "QTY" || segment.id === "AMT") addTotal(provider, segment);
}

function readClaim(claim: Level<ClaimAnswer>, segment: Segment): void {
  if (segment.id === "STC") readStatus(claim, segment);
  else addToClaim(claim, segment);
}

function readLine(line: Level<LineAnswer>, segment: Segment): void {
  if (segment.id === "STC") addStatuses(line, segment);
  else addToLine(line, segment);
}
