import type { ClaimSetAnswer, ProviderAnswer } from "../../acks/json-types.js";
import type { SentClaim } from "../../store/forwarding/responses/sent.js";
import { groupBy } from "../../store/groups.js";
import { parseDecimal } from "../../x12/decimal.js";
import { isBilledBy } from "./evidence.js";
import { wordOf } from "./verdict.js";

/* What a 277CA's set and provider levels say of the claims that it does not list. */

export interface Level<Answer extends ClaimSetAnswer | ProviderAnswer> {
  readonly answer: Answer;
  /** The claims listed beneath it that were matched in the set which is named. */
  readonly listed: Set<SentClaim>;
  /** Those that were not, or that have no verdict. */
  strays: number;
  /** It lists a claim of another set, so its totals are not those of this one. */
  foreign: boolean;
}

/** Some payers write U above a mix of verdicts. Their totals then show accepted claims. */
export const rejectsAll = ({ accepted, counts }: ClaimSetAnswer | ProviderAnswer): boolean =>
  accepted === false && !counts?.accepted;

const chargeOf = (claims: readonly SentClaim[]): bigint =>
  claims.reduce((sum, claim) => sum + (parseDecimal(claim.charge) ?? 0n), 0n);

export function fitsTotals(claims: readonly SentClaim[], { counts, charge }: ClaimSetAnswer | ProviderAnswer): boolean {
  const total = parseDecimal(charge ?? "");
  if (counts && counts.accepted + counts.rejected !== claims.length) return false;
  // Some payers write 0 for the charge of what they reject.
  return !total || total === chargeOf(claims);
}

/**
 * Our claims beneath a provider of the payer's. One billing provider has several loops in our set when several partners
 * bill for it, and the payer may answer them together or apart. `peers` are all its levels for that provider.
 */
export function claimsBeneath(
  level: Level<ProviderAnswer>,
  peers: readonly Level<ProviderAnswer>[],
  sent: readonly SentClaim[],
): readonly SentClaim[] | "unknown_provider" | "ambiguous" {
  const { answer, listed } = level;
  const billed = sent.filter((claim) => isBilledBy(claim, answer));
  const byLoop = groupBy(billed, ({ providerLevel }) => providerLevel);
  if (byLoop.size <= 1) return billed.length > 0 ? billed : "unknown_provider";

  const elsewhere = new Set(peers.flatMap((peer) => (peer === level ? [] : [...peer.listed])));
  const open = [...byLoop.values()].filter((loop) => !loop.every((claim) => elsewhere.has(claim)));
  if (fitsTotals(open.flat(), answer)) return open.flat();
  const fitting = open.filter((loop) => fitsTotals(loop, answer) && [...listed].every((one) => loop.includes(one)));
  if (fitting.length === 1) return fitting.flat();
  // Loops that look alike need no telling apart when the payer says the same of each.
  const words = ({ statuses, counts, charge }: ProviderAnswer): string => JSON.stringify([statuses, counts, charge]);
  const alike = peers.filter((peer) => peer.listed.size === 0 && words(peer.answer) === words(answer));
  return fitting.length > 0 && alike.length === fitting.length ? fitting.flat() : "ambiguous";
}

/** Whether the totals leave no doubt that every claim but the `rejected` ones, which were listed, is accepted. */
export function provesRestAccepted(
  { answer, listed, strays }: Level<ClaimSetAnswer | ProviderAnswer>,
  beneath: readonly SentClaim[],
  isRejected: (claim: SentClaim) => boolean,
): boolean {
  const { counts, charges } = answer;
  // A payer that lists accepted claims may list the others in its next file.
  if (!counts || answer.accepted !== true || !wordOf(answer) || strays > 0 || ![...listed].every(isRejected))
    return false;
  const rest = beneath.filter((claim) => !isRejected(claim));
  const charge = parseDecimal(charges?.accepted ?? "");
  if (charge && charge !== chargeOf(rest)) return false;
  return counts.accepted === rest.length && counts.rejected === beneath.length - rest.length;
}
