import type { ClaimAnswer, ProviderAnswer } from "../../acks/json-types.js";
import type { SentClaim } from "../../store/forwarding/responses/sent.js";
import { claimStatuses, type PayerVerdict, withoutText } from "../../tracking/verdict.js";
import { parseDecimal } from "../../x12/decimal.js";
import { fold } from "../../x12/text.js";

/* Weighs what a payer returns of a claim against claims that we sent. Each detail agrees, differs, or says nothing. */

export const DETAILS = ["patientControlNumber", "provider", "patient", "member", "charge", "dates"] as const;
export type Detail = (typeof DETAILS)[number];

/** What a 277CA says of one claim's identity. */
export interface Echoed {
  readonly claim: Pick<
    ClaimAnswer,
    | "patientControlNumber"
    | "clearinghouseTraceNumber"
    | "payerClaimControlNumber"
    | "patient"
    | "charge"
    | "serviceDates"
  >;
  readonly provider: Pick<ProviderAnswer, "id" | "taxId">;
}

export interface Candidate {
  readonly claim: SentClaim;
  readonly agrees: readonly Detail[];
  readonly differs: readonly Detail[];
  /** It went in the set that the answer names. */
  readonly inSet: boolean;
  /** Nothing more is awaited for it, and the answer does not give the payer's number for it. */
  readonly closed: boolean;
}

/** All that a payer must return of a CLM01. */
const KEPT_CHARACTERS = 20;
const ID_LENGTH = 20;

const plain = (value: string): string => fold(value).trim().toUpperCase();
const lettersAndDigits = (value: string | null | undefined): string => plain(value ?? "").replace(/[^A-Z0-9]/g, "");

/** As the SQL function `account_key` does. */
const withoutPadding = (value: string | null | undefined): string =>
  lettersAndDigits(value).replace(/(?<![0-9])0+(?=.)/g, "");

/** Each run of a REF*D9 that could be a claim id of ours: a payer may put its own number around it. */
export function idsWithin(traceNumber: string | undefined): string[] {
  const text = plain(traceNumber ?? "").slice(0, 80);
  const runs = Array.from({ length: text.length - ID_LENGTH + 1 }, (_, at) => text.slice(at, at + ID_LENGTH));
  return runs.filter((run) => /^[A-Z0-9]+$/.test(run));
}

/** Whether a payer's CLM01 may be ours, whole or cut. One that is spelled as ours may still be another's, stripped. */
export function isSameNumber(sent: string, returned: string): boolean {
  return [sent, sent.slice(0, KEPT_CHARACTERS)].map(withoutPadding).includes(withoutPadding(returned));
}

export function isBilledBy(claim: SentClaim, { id, taxId }: Echoed["provider"]): boolean {
  if (claim.billingNpi !== null && claim.billingNpi === id) return true;
  // One tax id can cover several NPIs, so it counts only where no NPI is given.
  const byNpi = claim.billingNpi !== null && id?.length === claim.billingNpi.length;
  return !byNpi && claim.billingTaxId !== null && [id, taxId].includes(claim.billingTaxId);
}

/** Equal, or one begins the other and has at least `least` characters: payers cut names short. */
function startAlike(one: string, other: string, least: number): boolean {
  const [shorter = "", longer = ""] = [one, other].sort((a, b) => a.length - b.length);
  return shorter === longer || (shorter.length >= least && longer.startsWith(shorter));
}

/** Undefined where either side has nothing to compare. */
const TESTS: Readonly<Record<Detail, (sent: SentClaim, echoed: Echoed) => boolean | undefined>> = {
  patientControlNumber: (sent, { claim: { patientControlNumber: number } }) =>
    number.trim() === "" ? undefined : isSameNumber(sent.patientControlNumber, number),
  provider(sent, { provider }) {
    if (isBilledBy(sent, provider)) return true;
    // An id of any other form is the payer's own.
    return [sent.billingNpi, sent.billingTaxId].some((ours) => ours && ours.length === provider.id?.length)
      ? false
      : undefined;
  },
  patient(sent, { claim: { patient } }) {
    const [ours, theirs] = [lettersAndDigits(sent.patientLastName), lettersAndDigits(patient?.name)];
    if (ours === "" || theirs === "") return undefined;
    // A family shares a last name, and often an account and a member id.
    return (
      startAlike(ours, theirs, 8) &&
      startAlike(lettersAndDigits(sent.patientFirstName), lettersAndDigits(patient?.firstName), 0)
    );
  },
  member(sent, { claim: { patient } }) {
    const [ours, theirs] = [withoutPadding(sent.memberId), withoutPadding(patient?.id)];
    return ours === "" || theirs === "" ? undefined : ours === theirs;
  },
  charge(sent, { claim }) {
    // Some payers write 0 for the charge of what they reject.
    const charge = parseDecimal(claim.charge ?? "");
    return charge ? charge === parseDecimal(sent.charge) : undefined;
  },
  dates(sent, { claim: { serviceDates: dates } }) {
    if (dates === undefined || sent.serviceFrom === null) return undefined;
    // Some payers return only the first day of a period.
    return sent.serviceFrom === dates.from && (dates.from === dates.to || sent.serviceTo === dates.to);
  },
};

export function weigh(claim: SentClaim, echoed: Echoed, inSet: boolean): Candidate {
  const [agrees, differs]: [Detail[], Detail[]] = [[], []];
  for (const detail of DETAILS) {
    const same = TESTS[detail](claim, echoed);
    if (same !== undefined) (same ? agrees : differs).push(detail);
  }
  const closed = claim.closed && claim.payerClaimNumber !== echoed.claim.payerClaimControlNumber?.trim();
  return { claim, agrees, differs, inSet, closed };
}

/** Many payers return their own id for the member, so that alone raises no doubt. */
export const isBeyondDoubt = ({ differs }: Candidate): boolean => differs.every((detail) => detail === "member");

/** The name is another, and the member id does not speak for the claim. */
const isOtherPatient = ({ agrees, differs }: Candidate): boolean =>
  differs.includes("patient") && !agrees.includes("member");

/**
 * What a claim's provider may see of a verdict. A payer may name the subscriber in place of the patient, or somebody
 * else of the family, so under another name its words are kept only if they do not use that name.
 */
export function fitToShow(verdict: PayerVerdict, candidate: Candidate, { patient }: Echoed["claim"]): PayerVerdict {
  if (isOtherPatient(candidate)) return { ...withoutText(verdict), claimNumber: undefined };
  if (!candidate.differs.includes("patient")) return verdict;
  const words = claimStatuses(verdict)
    .map(({ message }) => lettersAndDigits(message))
    .join();
  const names = [patient?.name, patient?.firstName].map(lettersAndDigits);
  return names.some((name) => name !== "" && words.includes(name)) ? withoutText(verdict) : verdict;
}

/** For a claim that was found by its CLM01, which other partners use too. */
function isPlausible(candidate: Candidate): boolean {
  const { agrees, differs, inSet } = candidate;
  if (!inSet && (agrees.length < 3 || !(agrees.includes("patient") || agrees.includes("member")))) return false;
  if (isOtherPatient(candidate)) return false;
  return differs.length <= 1 || (differs.length === 2 && inSet && differs.includes("member"));
}

const differsNoMore = (one: Candidate, other: Candidate): boolean =>
  one.differs.every((detail) => other.differs.includes(detail));

/** Between claims that fit equally, being in the set that is named counts as much as being open. */
const precedence = ({ inSet, closed }: Candidate): number => Number(inSet) + Number(!closed);

const patientOf = ({ claim }: Candidate): string =>
  [claim.patientLastName, claim.patientFirstName].map(lettersAndDigits).join();

/** The claim's own details count first. Nothing else may choose between two partners' patients. */
function beats(one: Candidate, other: Candidate): boolean {
  if (!differsNoMore(one, other)) return false;
  if (one.differs.length < other.differs.length) return true;
  const areStrangers = one.claim.partnerId !== other.claim.partnerId && patientOf(one) !== patientOf(other);
  return !areStrangers && precedence(one) > precedence(other);
}

export type Mismatch = "unknown_claim" | "ambiguous" | "conflict";

export type Match =
  /** With a `twin`, no detail told the two apart. */
  | { readonly found: SentClaim; readonly twin: boolean; readonly candidates: readonly Candidate[] }
  | { readonly found?: undefined; readonly mismatch: Mismatch; readonly candidates: readonly Candidate[] };

/** `traced` is the claim whose id is in REF*D9, and `namesakes` are the others with the CLM01. */
export function choose(traced: Candidate | undefined, namesakes: readonly Candidate[]): Match {
  const ranked = namesakes.toSorted((a, b) => a.differs.length - b.differs.length || precedence(b) - precedence(a));
  const candidates = traced ? [traced, ...ranked] : ranked;
  const plausible = ranked.filter(isPlausible);
  if (traced) {
    const { claim, differs } = traced;
    const odd = differs.filter((detail) => detail !== "member");
    const isDisputed = (differs.length > 1 || differs.includes("patientControlNumber")) && odd.length > 0;
    const hasRival = plausible.some((other) => other.differs.length < differs.length);
    // Our id in an answer is all the proof there is that a claim left which we never sent.
    const isContradicted = claim.batchId === null ? odd.length > 0 : differs.length >= 3;
    if (isContradicted || (isDisputed && hasRival)) return { mismatch: "conflict", candidates };
    return { found: claim, twin: false, candidates };
  }
  const [best, ...others] = plausible;
  if (best === undefined) return { mismatch: ranked.length > 0 ? "conflict" : "unknown_claim", candidates };
  if (!others.every((other) => beats(best, other))) return { mismatch: "ambiguous", candidates };
  return { found: best.claim, twin: others.some((other) => differsNoMore(other, best)), candidates };
}
