import type { Codes, Finding, Status } from "../../edits/finding.js";

/* What the report is rendered from. Amounts are decimal strings and days are YYYY-MM-DD. */

export interface ReportFile {
  readonly id: string;
  readonly fileName: string | null;
  readonly partnerName: string;
  readonly receivedAt: string;
  readonly timeZone: string;
  readonly outcome: "accepted" | "partially_accepted" | "rejected" | "unreadable";
  /** It has interchanges, and all are tests. */
  readonly test: boolean;
  readonly counts: { readonly claims: number; readonly accepted: number; readonly rejected: number };
  readonly charges: { readonly accepted: string; readonly rejected: string };
  /** Accepted claims that came back: from their payer, or from the operator. */
  readonly returned: { readonly claims: number; readonly charges: string };
  readonly findingCounts: { readonly errors: number; readonly warnings: number; readonly omitted: number };
}

export interface ReportClaim {
  readonly patientControlNumber: string;
  readonly patientLastName: string | null;
  readonly patientFirstName: string | null;
  readonly memberId: string | null;
  readonly payerId: string | null;
  readonly serviceFrom: string | null;
  readonly serviceTo: string | null;
  readonly charge: string | null;
}

/** One edit with one set of codes, and the claims that it rejects. */
export interface Reason {
  readonly edit: string;
  readonly codes: Codes;
  readonly claims: number;
  readonly charges: string;
}

/** An error of the file or an envelope, or one that several claims share. */
export interface SharedFault {
  readonly number: number;
  readonly finding: Finding;
  readonly claims: number;
  readonly charges: string;
}

export interface RejectedClaim extends ReportClaim {
  readonly errors: readonly Finding[];
  /** The numbers of the shared faults that reject it. */
  readonly faults: readonly number[];
  /** All that is known of a claim whose findings were past the cap. */
  readonly statuses: readonly Status[];
}

export interface ReturnedClaim extends ReportClaim {
  /** The operator rejected it back, so no payer judged it. */
  readonly byOperator: boolean;
  readonly payerClaimControlNumber: string | null;
  readonly statuses: readonly { readonly code: Status; readonly line?: string; readonly message?: string }[];
}

export interface Warning {
  readonly finding: Finding;
  readonly claims: number;
  /** The first that it concerns. */
  readonly claim: ReportClaim | undefined;
}

/** A report, or one page of it. Each list comes in slices, and is read once, in this order. */
export interface Report {
  readonly file: ReportFile;
  /** Of the whole file, most claims first. `summary` is the edit's rule. */
  readonly reasons: readonly (Reason & { readonly summary: string | undefined })[];
  readonly page: { readonly number: number; readonly of: number; readonly claimsBefore: number };
  readonly faults: AsyncIterable<readonly SharedFault[]>;
  readonly claims: AsyncIterable<readonly RejectedClaim[]>;
  readonly returned: AsyncIterable<readonly ReturnedClaim[]>;
  readonly warnings: AsyncIterable<readonly Warning[]>;
}
