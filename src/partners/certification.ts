import { count } from "../edits/wording.js";
import { recentTestResults, type TestResults } from "../store/partners/certification.js";
import { type Partner, updatePartner } from "../store/partners/partners.js";
import type { Queryable } from "../store/postgres/database.js";
import { PartnerRefused } from "./partners.js";

/** What a partner's test files must show before it may send production claims. */
export interface Thresholds {
  readonly minClaims: number;
  readonly maxSyntaxErrors: number;
  readonly minAcceptedPercent: number;
}

export interface Certification extends TestResults {
  readonly passed: boolean;
  /** Why it has not passed, as sentences. */
  readonly reasons: readonly string[];
  readonly acceptedPercent: number | null;
  readonly thresholds: Thresholds;
}

export async function certify(db: Queryable, partnerId: string, thresholds: Thresholds): Promise<Certification> {
  const { minClaims, maxSyntaxErrors, minAcceptedPercent } = thresholds;
  const results = await recentTestResults(db, partnerId, minClaims);
  const { claims, accepted, syntaxErrors } = results;
  // Rounded down, so that a share that falls short never reads as enough.
  const acceptedPercent = claims === 0 ? null : Math.floor((accepted * 1000) / claims) / 10;
  const reasons = [
    claims < minClaims && `It has sent ${count(claims, "test claim")} and needs ${minClaims}.`,
    syntaxErrors > maxSyntaxErrors &&
      `Its latest test files have ${count(syntaxErrors, "envelope or syntax error")} and may have ${maxSyntaxErrors || "none"}.`,
    accepted * 100 < claims * minAcceptedPercent &&
      `It has ${acceptedPercent}% of its latest test claims accepted (${accepted} of ${claims}) and needs ${minAcceptedPercent}%.`,
  ].filter((reason) => reason !== false);
  return { passed: reasons.length === 0, reasons, ...results, acceptedPercent, thresholds };
}

/** Puts a partner in production mode, if it has passed or the operator insists. */
export async function promote(
  db: Queryable,
  partner: Partner,
  thresholds: Thresholds,
  force: boolean,
): Promise<Partner> {
  if (partner.sandbox) throw new PartnerRefused("conflict", "The sandbox stays in test mode. Create a partner.");
  if (partner.mode === "production") return partner;
  const { passed, reasons } = await certify(db, partner.id, thresholds);
  if (!passed && !force) {
    throw new PartnerRefused(
      "conflict",
      `The partner has not passed certification. ${reasons.join(" ")} To promote it anyway, use force.`,
    );
  }
  return updatePartner(db, partner.id, { mode: "production" });
}
