import type { Finding } from "../../edits/finding.js";
import type { ClaimRecord, GroupRecord, InterchangeRecord, Refusal, SetRecord, Sink } from "../../engine/records.js";
import { copyRows, date, integer, json, text } from "../postgres/copy.js";
import type { Session } from "../postgres/database.js";
import { firstStatus, refuseClaims } from "../tracking/opening.js";
import type { FirstError } from "./submissions.js";

const SLICE_ROWS = 2000;

const ENVELOPE = "submission_id, number, first_claim, last_claim";

const TARGETS = {
  interchanges: `interchanges (${ENVELOPE}, isa13, sender_id, receiver_id, usage, test, note_code, accepted,
    accepted_claims)`,
  groups: `functional_groups (${ENVELOPE}, interchange_number, gs06, version, verdict)`,
  sets: `transaction_sets (${ENVELOPE}, interchange_number, group_number, st02, bht03, verdict)`,
  findings: `findings (submission_id, number, set_number, edit, stage, severity, isa13, gs06, st02,
    patient_control_number, finding)`,
  claims: `claims (submission_id, number, partner_id, interchange_number, group_number, set_number, segment_index, id,
    type, status, patient_control_number, charge, billing_npi, payer_id, patient_last_name, patient_first_name,
    member_id, service_from, service_to, fingerprint, voids, statuses, finding_numbers)`,
} as const;

type Field = string | number | boolean;

class Slice {
  readonly interchanges: string[] = [];
  readonly groups: string[] = [];
  readonly sets: string[] = [];
  readonly findings: string[] = [];
  /** Kept as records, in order, because a refusal may still change them. */
  readonly claims: ClaimRecord[] = [];
  /** Refusals of claims in earlier slices. Envelopes nest, so there is at most one for each of the three levels. */
  readonly refusals: Refusal[] = [];

  get rows(): number {
    return this.interchanges.length + this.groups.length + this.sets.length + this.findings.length + this.claims.length;
  }
}

/** Stores the engine's records. One slice is written while the engine fills the next, and it waits beyond that. */
export class RecordWriter implements Sink {
  errors = 0;
  warnings = 0;
  firstError: FirstError | undefined;
  private slice = new Slice();
  private writing: Promise<void> = Promise.resolve();
  private setsEnded = 0;
  private lastClaim = 0;
  /** The first claim of the envelope that is open at each level. */
  private readonly firstClaim = { sets: 1, groups: 1, interchanges: 1 };

  constructor(
    private readonly transaction: Session,
    private readonly submissionId: string,
    private readonly partnerId: string,
  ) {}

  finding(finding: Finding, number: number): void {
    const { edit, stage, severity, isa13, gs06, st02, message, fix } = finding;
    if (severity === "warning") this.warnings += 1;
    else if (this.errors++ === 0) this.firstError = { edit, message, fix };
    // A set is reported after its findings.
    const set = integer(st02 === undefined ? undefined : this.setsEnded + 1);
    const place = [isa13, gs06, st02, finding.patientControlNumber].map(text);
    this.slice.findings.push(this.row(number, set, text(edit), stage, severity, ...place, json(finding)));
  }

  claim(claim: ClaimRecord): void {
    this.lastClaim = claim.number;
    this.slice.claims.push(claim);
  }

  refusal(refusal: Refusal): void {
    const { claims, refusals } = this.slice;
    const firstHeld = claims[0]?.number ?? refusal.last + 1;
    if (refusal.first < firstHeld) refusals.push({ ...refusal, last: Math.min(refusal.last, firstHeld - 1) });
    for (let at = Math.max(0, refusal.first - firstHeld); at <= refusal.last - firstHeld; at++) {
      const claim = claims[at];
      if (claim) claims[at] = refused(claim, refusal);
    }
  }

  set({ number, interchange, group, st02, bht03, verdict }: SetRecord): void {
    this.setsEnded = number;
    this.envelope("sets", number, interchange, group, text(st02), text(bht03), verdict);
  }

  group({ number, interchange, gs06, version, verdict }: GroupRecord): void {
    this.envelope("groups", number, interchange, text(gs06), text(version), verdict);
  }

  interchange(record: InterchangeRecord): void {
    const { number, test, noteCode, accepted, acceptedClaims } = record;
    const header = [record.isa13, record.senderId, record.receiverId, record.usage].map(text);
    this.envelope("interchanges", number, ...header, test, text(noteCode), accepted, acceptedClaims);
  }

  async drain(): Promise<void> {
    if (this.slice.rows >= SLICE_ROWS) await this.startSlice();
  }

  /** Writes what is left. */
  async finish(): Promise<void> {
    await this.startSlice();
    await this.writing;
  }

  /** Waits until the connection is free again, so that a failed run can roll back. */
  async settle(): Promise<void> {
    await this.writing.catch(() => {});
  }

  private async startSlice(): Promise<void> {
    await this.writing;
    this.writing = this.write(this.slice);
    // A failure surfaces when the next slice waits for this one.
    this.writing.catch(() => {});
    this.slice = new Slice();
  }

  private async write(slice: Slice): Promise<void> {
    const claims = slice.claims.map((claim) => this.claimRow(claim));
    await copyRows(this.transaction, TARGETS.claims, claims);
    for (const table of ["findings", "sets", "groups", "interchanges"] as const) {
      await copyRows(this.transaction, TARGETS[table], slice[table]);
    }
    for (const refusal of slice.refusals) await refuseClaims(this.transaction, this.submissionId, refusal);
  }

  private claimRow(claim: ClaimRecord): string {
    return this.row(
      claim.number,
      this.partnerId,
      claim.interchange,
      claim.group,
      claim.set,
      claim.index,
      claim.id,
      text(claim.type),
      firstStatus(claim.accepted),
      text(claim.patientControlNumber),
      text(claim.charge),
      text(claim.billingNpi),
      text(claim.payerId),
      text(claim.patientLastName),
      text(claim.patientFirstName),
      text(claim.memberId),
      date(claim.serviceFrom),
      date(claim.serviceTo),
      text(claim.fingerprint),
      claim.voids,
      json(claim.statuses),
      `{${claim.findings.join()}}`,
    );
  }

  private envelope(level: keyof typeof this.firstClaim, number: number, ...fields: Field[]): void {
    this.slice[level].push(this.row(number, this.firstClaim[level], this.lastClaim, ...fields));
    this.firstClaim[level] = this.lastClaim + 1;
  }

  private row(...fields: Field[]): string {
    return `${this.submissionId}\t${fields.join("\t")}`;
  }
}

function refused(claim: ClaimRecord, { statuses, finding }: Refusal): ClaimRecord {
  return {
    ...claim,
    accepted: false,
    statuses: claim.accepted ? statuses : claim.statuses,
    findings: finding === undefined ? claim.findings : [...claim.findings, finding],
  };
}
