/** Claim status categories (code source 507). The labels are model-written, not X12's text. */
export const CATEGORIES: Readonly<Record<string, string>> = {
  A0: "Passed on to another entity",
  A1: "Received, not yet accepted for adjudication",
  A2: "Accepted into the adjudication system",
  A3: "Returned as unprocessable, never entered adjudication",
  A4: "Not found in the adjudication system",
  A5: "Split when accepted for adjudication",
  A6: "Rejected because information is missing",
  A7: "Rejected because information is invalid",
  A8: "Rejected because related fields conflict",
  R0: "General request for more information",
  R1: "Request for information about an entity",
  R3: "Request for claim or line data",
  R4: "Request for supporting documents",
  R5: "Follow-up request for more specific detail",
  R6: "Request made for regulatory reasons",
  R7: "Request to confirm care fits plan coverage",
  R8: "Request to confirm care fits coverage exceptions",
  R9: "Request to decide medical necessity",
  R10: "Request supporting a grievance or appeal",
  R11: "Request for review before payment",
  R12: "Request to justify a procedure code",
  R13: "Repeat request; documents were unreadable",
  R14: "Repeat request; wrong documents were sent",
  R15: "Request to decide workers' compensation coverage",
  R16: "Request to decide eligibility",
  R17: "Replaces an earlier request",
};

/** The parties that a status can be about, each worded to follow "the". */
export const ENTITIES: Readonly<Record<string, string>> = {
  "03": "dependent",
  "1P": "provider",
  "1Z": "home health care provider",
  "36": "employer",
  "40": "receiver",
  "41": "submitter",
  "71": "attending physician",
  "72": "operating physician",
  "73": "other physician",
  "77": "service location",
  "82": "rendering provider",
  "85": "billing provider",
  "87": "pay-to provider",
  AY: "clearinghouse",
  DK: "ordering physician",
  DN: "referring provider",
  DQ: "supervising physician",
  FA: "facility",
  GB: "other insured person",
  HK: "plan subscriber",
  IL: "subscriber",
  LI: "independent laboratory",
  MSC: "mammography screening center",
  PR: "payer",
  PRP: "primary payer",
  QB: "purchased service provider",
  QC: "patient",
  QD: "responsible party",
  SEP: "secondary payer",
  TL: "testing laboratory",
  TTP: "tertiary payer",
  TU: "third-party repricing organization",
};

export interface Scenario {
  readonly number: number;
  readonly name: string;
}

/** The business scenarios of the CAQH CORE Health Care Claim Acknowledgment (277CA) Data Content Rule, by category. */
export const SCENARIOS: Readonly<Record<string, Scenario>> = {
  A3: { number: 1, name: "Claim Rejected: Will Not be Adjudicated" },
  A6: { number: 2, name: "Claim Rejected: Missing Information" },
  A7: { number: 3, name: "Claim Rejected: Invalid Information" },
  A8: { number: 4, name: "Claim Rejected: Data Relationship Error" },
};

/** Categories of later stages and of faults, which payers put in their acknowledgments too. We never write them. */
export const OTHER_CATEGORIES: Readonly<Record<string, string>> = {
  D0: "Not found by the payer's search",
  E0: "No answer is possible, for an error in the request",
  E1: "No answer is possible, for a fault of the payer's system",
  E2: "No answer yet; ask again later",
  E3: "No answer is possible, for fields that conflict",
  E4: "No answer is possible under the trading partner agreement",
  F0: "Adjudicated",
  F1: "Adjudicated and paid",
  F2: "Adjudicated and denied",
  F3: "Adjudicated again, with changes",
  F4: "Adjudicated, with no payment to come",
  P0: "Pending",
  P1: "Pending, in process",
  P2: "Pending, under review",
  P3: "Pending, for information from the provider",
  P4: "Pending, for information from the patient",
  P5: "Pending, on hold at the payer",
};
