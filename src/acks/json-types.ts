/**
 * The JSON forms of the acknowledgments. They nest as the X12 does. Amounts are decimal strings and dates are
 * YYYY-MM-DD. A field that is absent or unreadable in the X12 is left out; a list is always there.
 */
import type { Coded, StatusDescription } from "../codes/acknowledgment-codes.js";

export type { Coded, StatusDescription };

/** The acknowledgment's own interchange, not the one that it answers. */
export interface InterchangeJson {
  readonly senderId: string;
  readonly receiverId: string;
  readonly controlNumber: string;
  readonly date?: string;
  /** HH:MM. */
  readonly time?: string;
  readonly test: boolean;
}

// TA1

export interface Ta1Json {
  readonly type: "ta1";
  readonly interchanges: readonly (InterchangeJson & { readonly answers: readonly InterchangeAnswer[] })[];
}

/** One TA1 segment. The number, date and time are those of the interchange that it answers. */
export interface InterchangeAnswer {
  readonly isa13: string;
  readonly date?: string;
  /** HH:MM. */
  readonly time?: string;
  /** TA104. */
  readonly result: Coded;
  /** TA105. */
  readonly note: Coded;
}

// 999

export interface Json999 {
  readonly type: "999";
  readonly interchanges: readonly (InterchangeJson & { readonly groups: readonly GroupJson[] })[];
}

/** AK1: the group that is answered. */
export interface GroupAnswer {
  readonly gs06: string;
  readonly functionalId: string;
  readonly version?: string;
}

/** AK9. */
export interface GroupVerdict {
  readonly result: Coded;
  readonly reasons: readonly Coded[];
  /** Transaction sets: as the group's trailer counted them, as received, and as accepted. */
  readonly counts: { readonly declared?: number; readonly received?: number; readonly accepted?: number };
}

/** The verdict is absent only when the 999 was cut short. */
export interface GroupJson extends GroupAnswer, Partial<GroupVerdict> {
  readonly sets: readonly SetJson[];
}

/** AK2: the transaction set that is answered. */
export interface SetAnswer {
  readonly st02: string;
  /** Such as "837". */
  readonly transaction: string;
  readonly version?: string;
}

/** IK5. */
export interface SetVerdict {
  readonly result: Coded;
  readonly reasons: readonly Coded[];
}

/** The verdict is absent only when the 999 was cut short. */
export interface SetJson extends SetAnswer, Partial<SetVerdict> {
  readonly errors: readonly SegmentErrorJson[];
}

/** A CTX that points at the data which made a situational rule apply. */
export interface Trigger {
  readonly segment: string;
  readonly position?: number;
  readonly loop?: string;
  /** Such as "CLM05-3". */
  readonly element?: string;
}

/** IK3, with its CTX segments. */
export interface SegmentError {
  readonly segment: string;
  /** The segment's place in its set, counting the ST as 1. */
  readonly position?: number;
  readonly loop?: string;
  readonly error: Coded;
  /** CLM01. */
  readonly patientControlNumber?: string;
  /** What the error belongs to, where that is not a claim: a name such as "SUBSCRIBER NAME NM109", and its value. */
  readonly businessUnit?: { readonly name: string; readonly value: string };
  readonly triggers?: readonly Trigger[];
}

export interface SegmentErrorJson extends SegmentError {
  readonly elements: readonly ElementError[];
}

/** IK4, with its CTX segments. */
export interface ElementError {
  /** Such as "CLM05-2". */
  readonly element?: string;
  readonly position?: number;
  readonly component?: number;
  readonly repetition?: number;
  /** The number in X12's element dictionary. */
  readonly dataElement?: string;
  readonly error: Coded;
  /** The value that was refused. */
  readonly value?: string;
  readonly triggers?: readonly Trigger[];
}

// 277CA

export interface Json277ca {
  readonly type: "277ca";
  readonly interchanges: readonly (InterchangeJson & { readonly sets: readonly ClaimSetJson[] })[];
}

/** One code of an STC, with what that STC says of all its codes. */
export interface StatusJson extends StatusDescription {
  /** Which of its level's STC segments the code came in, from 1. Codes of one STC describe one fault together. */
  readonly group: number;
  /** STC03: `WQ` accepts and `U` rejects. */
  readonly action?: Coded;
  readonly date?: string;
  /** STC12. */
  readonly message?: string;
}

/** What the STC segments of a set, a provider, a claim or a line say. */
export interface Standing {
  /** False when any STC rejects, by its action or by its category. Absent when there is no STC. */
  readonly accepted?: boolean;
  readonly statuses: readonly StatusJson[];
}

export interface Party {
  /** An organization's name, or a person's last name. */
  readonly name?: string;
  readonly firstName?: string;
  readonly middleName?: string;
  readonly suffix?: string;
  /** NM109: a billing provider's NPI or tax id, a patient's member id. */
  readonly id?: string;
  /** NM108. */
  readonly idType?: Coded;
}

/** Each is zero where the X12 gives only the other. */
export interface Totals {
  readonly counts?: { readonly accepted: number; readonly rejected: number };
  readonly charges?: { readonly accepted: string; readonly rejected: string };
}

export interface Period {
  readonly from: string;
  readonly to: string;
}

/** The answer to one 837 transaction set: loops 2000A and 2000B. */
export interface ClaimSetAnswer extends Standing, Totals {
  /** The BHT03 of the 837. */
  readonly bht03?: string;
  /** Who is answering. */
  readonly source?: Party;
  /** The source's own number for this answer. */
  readonly traceNumber?: string;
  readonly receivedDate?: string;
  readonly processedDate?: string;
  readonly submitter?: Party;
  readonly charge?: string;
}

export interface ClaimSetJson extends ClaimSetAnswer {
  readonly providers: readonly ProviderJson[];
}

/** Loop 2000C: a billing provider. */
export interface ProviderAnswer extends Party, Standing, Totals {
  readonly taxId?: string;
  readonly otherIds?: readonly { readonly idType: Coded; readonly id: string }[];
  readonly traceNumber?: string;
  readonly charge?: string;
}

export interface ProviderJson extends ProviderAnswer {
  readonly claims: readonly ClaimJson[];
}

/** Loop 2200D. */
export interface ClaimAnswer extends Standing {
  /** The CLM01 of the 837. */
  readonly patientControlNumber: string;
  readonly patient?: Party;
  readonly charge?: string;
  /** REF*1K. */
  readonly payerClaimControlNumber?: string;
  /** REF*D9. */
  readonly clearinghouseTraceNumber?: string;
  readonly billType?: string;
  readonly serviceDates?: Period;
}

export interface ClaimJson extends ClaimAnswer {
  readonly lines: readonly LineAnswer[];
}

/** Loop 2220D. Only rejected lines appear. */
export interface LineAnswer extends Standing {
  /** REF*FJ: the line's control number, or else its LX01. */
  readonly lineControlNumber?: string;
  readonly procedureCode?: string;
  /** SVC01-1. */
  readonly procedureCodeType?: Coded;
  readonly modifiers: readonly string[];
  readonly revenueCode?: string;
  readonly charge?: string;
  readonly units?: string;
  readonly prescriptionNumber?: string;
  readonly serviceDates?: Period;
}

export type AcknowledgmentJson = Ta1Json | Json999 | Json277ca;
