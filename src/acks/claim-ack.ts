import type { GatewaySettings } from "../profiles/inherit.js";
import type { Day, Period } from "../x12/dates.js";
import { formatElement } from "../x12/decimal.js";
import type { Segment } from "../x12/segment.js";
import { Draft, writable } from "../x12/writer.js";
import type { ClaimEcho, LineEcho, NameEcho, ProviderEcho, SetEcho } from "./echo.js";
import type { AcknowledgmentFile } from "./envelope.js";
import type { RelayedVerdict } from "./relayed.js";
import { StatusWriter } from "./status-writer.js";
import { Tally } from "./tally.js";
import { type ClaimVerdict, claimLevelReasons, isAccepted, NO_REASONS, type Reason } from "./verdicts.js";

const VERSION = "005010X214";
/** HL 1 is us and HL 2 the submitter. */
const FIXED_LEVELS = 2;

interface OpenProvider {
  readonly echo: ProviderEcho;
  readonly reasons: readonly Reason[];
  readonly tally: Tally;
  /** Its HL01, taken with its first claim. */
  level: string | undefined;
}

/** Writes one 277CA for each 837 set. Totals stand before what they count, so each level waits in a draft. */
export class ClaimAck {
  private readonly file: AcknowledgmentFile;
  private readonly providers = new Draft();
  private readonly patients = new Draft();
  private shape: NonNullable<GatewaySettings["claimAck"]> = {};
  private statuses = new StatusWriter({});
  private receivedOn: Day = "";
  private header: SetEcho | undefined;
  private provider: OpenProvider | undefined;
  private tally = new Tally();
  private levels = FIXED_LEVELS;

  constructor(file: AcknowledgmentFile) {
    this.file = file;
  }

  get reportsWarnings(): boolean {
    return this.shape.warningCategory !== undefined;
  }

  configure(settings: GatewaySettings, receivedOn: Day): void {
    this.shape = settings.claimAck ?? {};
    this.statuses = new StatusWriter(settings);
    this.receivedOn = receivedOn;
  }

  startSet(header: SetEcho): void {
    this.header = header;
  }

  /** With `reasons` the provider is rejected, and has no patients beneath it. */
  startProvider(echo: ProviderEcho, reasons: readonly Reason[]): void {
    this.endProvider();
    // With no loop 2200C, each claim carries its provider's faults, as its verdict does anyway.
    this.provider = {
      echo,
      reasons: this.shape.providerLevel === false ? NO_REASONS : reasons,
      tally: new Tally(),
      level: undefined,
    };
  }

  claim(echo: ClaimEcho, verdict: ClaimVerdict, id: string, warnings: readonly string[]): void {
    const { patients: out, shape, statuses } = this;
    const accepted = isAccepted(verdict);
    if (!this.openClaim(echo, accepted)) return;
    const { day } = this.file;
    statuses.write(out, "claim", accepted ? NO_REASONS : claimLevelReasons(verdict), day, echo.chargeText);
    for (const warning of warnings) statuses.warn(out, warning, day, accepted, echo.chargeText);
    this.writeReferences(echo, id, accepted && shape.claimNumber ? id : echo.payerControlNumber);
    for (const line of verdict.lines) {
      if (line.echo) this.writeLine(line.echo, () => statuses.write(out, "claim", line.reasons, "", undefined));
    }
  }

  /** A claim with its payer's verdict in place of ours. */
  relay(echo: ClaimEcho, { accepted, day, claimNumber, statuses, lines }: RelayedVerdict, id: string): void {
    const out = this.patients;
    if (!this.openClaim(echo, accepted)) return;
    this.statuses.relay(out, statuses, accepted, day ?? this.file.day, echo.chargeText);
    this.writeReferences(echo, id, claimNumber ?? echo.payerControlNumber);
    for (const line of lines) this.writeLine(line.echo, () => this.statuses.relay(out, line.statuses, false, "", ""));
  }

  /** With `reasons` the whole set is rejected, and has nothing beneath it. `ownTrace` is our id for this answer. */
  endSet(reasons: readonly Reason[], ownTrace: string, isa: Segment, gs: Segment): void {
    this.endProvider();
    const { file, tally, header, shape } = this;
    const out = file.group;
    if (header === undefined) throw new Error("A 277CA was ended that had not begun.");
    const trace = shape.echoBatchNumber ? header.bht03 : ownTrace;
    const { entity = "AY", name = file.ownId, qualifier = "46", id = file.ownId } = shape.source ?? {};
    const sourceId = id === "{ISA08}" ? isa.at(8).trim() : id === "{GS03}" ? gs.at(3) : id;
    const closeSet = file.openSet("277", VERSION);
    out.segment("BHT", "0085", "08", trace, file.day, file.time, "TH");
    out.segment("HL", "1", "", "20", "1");
    out.segment("NM1", entity, "2", name, "", "", "", "", qualifier, writable(sourceId, 2, 80) ?? file.ownId);
    out.segment("TRN", "1", trace);
    out.segment("DTP", "050", "D8", this.receivedOn);
    out.segment("DTP", "009", "D8", file.day);
    out.segment("HL", "2", "1", "21", reasons.length > 0 ? "0" : "1");
    writeName(out, "41", header.submitter);
    out.segment("TRN", "2", header.bht03);
    if (reasons.length > 0) tally.rejectAll();
    this.statuses.write(out, "set", reasons, file.day, total(tally));
    writeTotals(out, tally, "90", "AA");
    if (reasons.length === 0) out.take(this.providers);
    closeSet();
    this.dropSet();
  }

  dropSet(): void {
    this.providers.clear();
    this.patients.clear();
    this.header = undefined;
    this.provider = undefined;
    this.tally = new Tally();
    this.levels = FIXED_LEVELS;
  }

  endGroup(gs: Segment, number: number): void {
    this.file.closeGroup(gs, "HN", VERSION, number);
  }

  close(): void {
    this.providers.close();
    this.patients.close();
  }

  /** Counts a claim. False when it is not written, because its provider is rejected. */
  private openClaim(echo: ClaimEcho, accepted: boolean): boolean {
    const { provider, patients: out } = this;
    if (provider === undefined) return false;
    provider.level ??= String(++this.levels);
    provider.tally.count(accepted && provider.reasons.length === 0, echo.charge ?? 0n);
    if (provider.reasons.length > 0) return false;
    const { last, first, middle, suffix, idQualifier, id: memberId } = echo.patient;
    out.segment("HL", String(++this.levels), provider.level, "PT");
    out.segment("NM1", "QC", "1", last, first, middle, "", suffix, idQualifier, memberId);
    out.segment("TRN", "2", echo.patientControlNumber);
    return true;
  }

  private writeReferences(echo: ClaimEcho, id: string, payerNumber: string | undefined): void {
    const { patients: out, shape } = this;
    if (payerNumber) out.segment("REF", "1K", payerNumber);
    out.segment("REF", "D9", echo.traceNumber ?? id);
    if (shape.medicalRecordNumber && echo.medicalRecordNumber) out.segment("REF", "EA", echo.medicalRecordNumber);
    if (echo.billType) out.segment("REF", "BLT", echo.billType);
    const createdOn = this.header?.createdOn ?? this.receivedOn;
    this.writeServiceDate(out, echo.period ?? { from: createdOn, to: createdOn });
  }

  private endProvider(): void {
    const { provider, providers: out } = this;
    this.provider = undefined;
    if (provider?.level === undefined) return;
    const { echo, reasons, tally } = provider;
    out.segment("HL", provider.level, "2", "19", reasons.length > 0 ? "0" : "1");
    writeName(out, "85", echo.name);
    if (this.shape.providerLevel !== false) {
      out.segment("TRN", "1", echo.trace);
      this.statuses.write(out, "provider", reasons, "", total(tally));
      if (echo.taxId) out.segment("REF", ...echo.taxId);
      writeTotals(out, tally, "QA", "QC");
    }
    out.take(this.patients);
    this.tally.add(tally);
  }

  private writeServiceDate(out: Draft, { from, to }: Period): void {
    const { dates } = this.shape;
    if (dates === "first-day" || (from === to && dates !== "range")) out.segment("DTP", "472", "D8", from);
    else out.segment("DTP", "472", "RD8", `${from}-${to}`);
  }

  private writeLine(line: LineEcho, writeStatuses: () => void): void {
    const out = this.patients;
    out.segment("SVC", line.procedure, line.charge, "", line.revenueCode, "", "", line.units);
    writeStatuses();
    out.segment("REF", "FJ", line.id);
    if (line.prescription) out.segment("REF", "XZ", line.prescription);
    if (line.period) this.writeServiceDate(out, line.period);
  }
}

const total = (tally: Tally): string => formatElement(tally.acceptedCharge + tally.rejectedCharge);

function writeName(out: Draft, entity: string, name: NameEcho): void {
  const { isPerson, last, first, middle, suffix, idQualifier, id } = name;
  out.segment("NM1", entity, isPerson ? "1" : "2", last, first, middle, "", suffix, idQualifier, id);
}

function writeTotals(out: Draft, tally: Tally, acceptedCode: string, rejectedCode: string): void {
  if (tally.accepted > 0) out.segment("QTY", acceptedCode, String(tally.accepted));
  if (tally.rejected > 0) out.segment("QTY", rejectedCode, String(tally.rejected));
  if (tally.accepted > 0) out.segment("AMT", "YU", formatElement(tally.acceptedCharge));
  if (tally.rejected > 0) out.segment("AMT", "YY", formatElement(tally.rejectedCharge));
}
