import type { ClaimAnswer, ProviderAnswer } from "../../acks/json-types.js";
import type { SentClaim } from "../../store/forwarding/responses/sent.js";
import { parseDecimal } from "../../x12/decimal.js";
import { fold } from "../../x12/text.js";

export type Mismatch = "unknown_claim" | "ambiguous" | "conflict";

/** All that a payer must return of a CLM01. */
const KEPT_CHARACTERS = 20;
const ID_LENGTH = 20;

const plain = (value: string): string => fold(value).trim().toUpperCase();
const cut = (value: string): string => value.slice(0, KEPT_CHARACTERS).trimEnd();

/** Each run of a REF*D9 that could be a claim id of ours: a payer may put its own number around it. */
export function idsWithin(traceNumber: string | undefined): string[] {
  const text = plain(traceNumber ?? "").slice(0, 80);
  const runs = Array.from({ length: text.length - ID_LENGTH + 1 }, (_, at) => text.slice(at, at + ID_LENGTH));
  return runs.filter((run) => /^[A-Z0-9]+$/.test(run));
}

function isSameNumber(claim: SentClaim, returned: string): boolean {
  const sent = plain(claim.patientControlNumber);
  return sent === returned || cut(sent) === returned;
}

export function isBilledBy(claim: SentClaim, { id, taxId }: ProviderAnswer): boolean {
  if (claim.billingNpi !== null && claim.billingNpi === id) return true;
  // One tax id can cover several NPIs, so it counts only where no NPI is given.
  const byNpi = claim.billingNpi !== null && id?.length === claim.billingNpi.length;
  return !byNpi && claim.billingTaxId !== null && [id, taxId].includes(claim.billingTaxId);
}

/** The claims of one set that we sent. */
export class SentClaims {
  private readonly byId = new Map<string, SentClaim>();
  private readonly byNumber = new Map<string, SentClaim[]>();

  constructor(readonly all: readonly SentClaim[]) {
    for (const claim of all) {
      this.byId.set(claim.id, claim);
      const whole = plain(claim.patientControlNumber);
      for (const number of new Set([whole, cut(whole)])) {
        const same = this.byNumber.get(number) ?? [];
        this.byNumber.set(number, same);
        same.push(claim);
      }
    }
  }

  /** The claim that a REF*D9 names. */
  traced({ clearinghouseTraceNumber }: ClaimAnswer): SentClaim | undefined {
    return idsWithin(clearinghouseTraceNumber).flatMap((id) => this.byId.get(id) ?? [])[0];
  }

  /** `oursElsewhere` holds ids of our claims that are not in this set. */
  match(answer: ClaimAnswer, provider: ProviderAnswer, oursElsewhere: ReadonlySet<string>): SentClaim | Mismatch {
    const number = plain(answer.patientControlNumber);
    const traced = this.traced(answer);
    if (traced) return number === "" || isSameNumber(traced, number) ? traced : "conflict";
    const [first, ...others] = this.byNumber.get(number) ?? [];
    if (first === undefined) return "unknown_claim";
    if (idsWithin(answer.clearinghouseTraceNumber).some((id) => oursElsewhere.has(id))) return "conflict";
    return others.length === 0 ? first : tellApart([first, ...others], answer, provider);
  }
}

/** A detail that fits none of them, such as the payer's own member id, says nothing. The others must leave one. */
function tellApart(claims: readonly SentClaim[], answer: ClaimAnswer, provider: ProviderAnswer): SentClaim | Mismatch {
  const { patient, serviceDates: dates } = answer;
  const [memberId, charge] = [patient?.id?.toUpperCase(), parseDecimal(answer.charge ?? "")];
  const details: ((claim: SentClaim) => boolean)[] = [
    (claim) => isBilledBy(claim, provider),
    (claim) => memberId !== undefined && claim.memberId?.toUpperCase() === memberId,
    (claim) => charge !== undefined && parseDecimal(claim.charge) === charge,
    // Some payers return only the first day of a period.
    (claim) => claim.serviceFrom === dates?.from && (dates.from === dates.to || claim.serviceTo === dates.to),
  ];
  const telling = details.filter((fits) => claims.some(fits));
  const [only, ...others] = claims.filter((claim) => telling.every((fits) => fits(claim)));
  return only && others.length === 0 ? only : "ambiguous";
}
