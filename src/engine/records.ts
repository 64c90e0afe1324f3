import type { ClaimType } from "../claims/claim-set.js";
import type { Finding, Status } from "../edits/finding.js";

/*
 * What the engine reports as it reads. Each kind of record is numbered from 1 through the file, and is reported when it
 * ends, so children come before their parents. Text is as sent, but cut to a sane length and free of NULs.
 */

export type { ClaimType };

export interface InterchangeRecord {
  readonly number: number;
  readonly isa13: string;
  /** ISA06 and ISA08, without padding. */
  readonly senderId: string;
  readonly receiverId: string;
  /** ISA15 as sent. */
  readonly usage: string;
  /** True unless ISA15 is P and the sender may send production files. History keeps the two apart. */
  readonly test: boolean;
  /** TA105; "000" when the interchange is accepted. Empty for a faulty one that holds only a partner's TA1s and 999s. */
  readonly noteCode: string;
  readonly accepted: boolean;
  /** After every envelope's verdict. One accepted claim uses up the ISA13. */
  readonly acceptedClaims: number;
}

export interface GroupRecord {
  readonly number: number;
  readonly interchange: number;
  readonly gs06: string;
  /** GS08. */
  readonly version: string;
  /** AK901. */
  readonly verdict: "A" | "E" | "P" | "R";
}

export interface SetRecord {
  readonly number: number;
  readonly interchange: number;
  readonly group: number;
  readonly st02: string;
  readonly bht03: string | undefined;
  /** IK501. */
  readonly verdict: "A" | "E" | "R";
}

export interface ClaimStatus {
  readonly code: Status;
  /** For a fault of one line: its control number, or else its LX01. */
  readonly line?: string;
  /** The payer's or the operator's own words. */
  readonly message?: string;
}

export interface ClaimRecord {
  readonly number: number;
  readonly interchange: number;
  readonly group: number;
  readonly set: number;
  /** Our id, which the 277CA returns in REF*D9 when the claim brought none. */
  readonly id: string;
  /** Unknown for a guide that we do not support. */
  readonly type: ClaimType | undefined;
  /** The CLM's place in the file. */
  readonly index: number;
  readonly patientControlNumber: string;
  /** A decimal string; undefined when CLM02 is no number. */
  readonly charge: string | undefined;
  readonly billingNpi: string | undefined;
  readonly payerId: string | undefined;
  readonly patientLastName: string | undefined;
  readonly patientFirstName: string | undefined;
  readonly memberId: string | undefined;
  /** Real dates, as CCYYMMDD. */
  readonly serviceFrom: string | undefined;
  readonly serviceTo: string | undefined;
  /** What the history of duplicates knows it by: 32 hex digits. */
  readonly fingerprint: string | undefined;
  readonly voids: boolean;
  /** The claim's own verdict. A `Refusal` that comes later overrides it. */
  readonly accepted: boolean;
  readonly statuses: readonly ClaimStatus[];
  /** The numbers of the kept findings about this claim, or about its patient, subscriber or billing provider. */
  readonly findings: readonly number[];
}

/** An envelope turned out bad after its claims were reported: claims `first` to `last` are all rejected. */
export interface Refusal {
  readonly first: number;
  readonly last: number;
  /** Replaces the statuses of those claims that had been accepted. */
  readonly statuses: readonly ClaimStatus[];
  /** The number of the first finding that says why, if it was kept. */
  readonly finding: number | undefined;
}

/** Takes the engine's records. The engine awaits `drain` between chunks of input, so that a slow sink holds it back. */
export interface Sink {
  finding?(finding: Finding, number: number): void;
  claim?(claim: ClaimRecord): void;
  refusal?(refusal: Refusal): void;
  set?(set: SetRecord): void;
  group?(group: GroupRecord): void;
  interchange?(interchange: InterchangeRecord): void;
  drain?(): Promise<void>;
}
