import type { Claim } from "../../../claims/claim.js";
import type { SegmentNode } from "../../../guides/nodes.js";
import { quote } from "../../wording.js";
import { claimEdit, segmentEdit } from "../declare.js";
import { absent, at, type Place } from "../places.js";
import { isMedicare } from "./filing.js";
import { isAbroad } from "./postal.js";
import { PROVIDERS, roleOf, within } from "./roles.js";

/* Atypical providers (taxis, home helps) and those abroad have no NPI, so its absence alone is never an error. */

const paths = (roles: string): string[] => roles.split(" ").flatMap((role) => within(PROVIDERS, `NM1*${role}`));

/** Those who gave the care. The NPI of one who referred, ordered or supervised is required only when the biller has it. */
const TREATING = ["71", "72", "82", "DD", "ZZ"];

const hasNoId = (nm1: SegmentNode, claim: Claim): boolean =>
  nm1.at(9) === "" && !nm1.hasError() && !nm1.loop.segment("REF") && !claim.isInDoubt("REF");

const billsWithNpi = ({ billingProvider: { party } }: Claim): boolean => party?.npi !== undefined;

/** A plan that reports an encounter or seeks subrogation may never have been told the NPI. */
const isFromProvider = (claim: Claim): boolean => claim.billingProvider.set.bht?.value(6) === "CH";

const mustBeIdentified = (nm1: SegmentNode, claim: Claim): boolean =>
  isMedicare(claim.subscriberLevel.segment("SBR")) || (TREATING.includes(nm1.at(1)) && isFromProvider(claim));

function describe(nm1: SegmentNode): string {
  const name = nm1.at(3) === "" ? "" : ` ${quote(nm1.at(3))}`;
  return `The ${roleOf(nm1.loop)}${name} has no NPI (NM109) and no other id (REF).`;
}

const NAMED = paths("71 72 82 DD ZZ DN P3 DK DQ QB");

export const providerHasId = segmentEdit({
  id: "provider.id-missing",
  snip: 4,
  summary: "A provider who gave the care, and any provider on a Medicare claim, has an NPI or another id.",
  on: NAMED,
  status: ["A6:562:{entity}"],
  fix: "Add the NPI. For a provider who cannot have one, add the number that the payer assigned (REF*G2).",
  check(nm1, report, { claim }) {
    if (!claim || !hasNoId(nm1, claim) || !billsWithNpi(claim) || !mustBeIdentified(nm1, claim)) return;
    report(at(nm1, 9), describe(nm1));
  },
});

export const namedProviderHasId = segmentEdit({
  id: "provider.named-without-id",
  snip: 4,
  severity: "warning",
  summary: "A provider who referred, ordered or supervised has an NPI or another id.",
  on: NAMED,
  fix: "Look the provider up in the NPPES registry and add the NPI.",
  check(nm1, report, { claim }) {
    if (!claim || !hasNoId(nm1, claim) || !billsWithNpi(claim) || mustBeIdentified(nm1, claim)) return;
    report(at(nm1, 9), describe(nm1));
  },
});

/** Where the payer's number for the billing provider belongs, if nothing but a tax id identifies that provider. */
function unidentifiedBiller(claim: Claim): Place | undefined {
  const { party } = claim.billingProvider;
  if (party?.nm1.at(9) !== "" || party.nm1.hasError() || isAbroad(party.loop)) return undefined;
  const payer = claim.payer?.loop;
  if (!payer || payer.segment("REF", "G2") || payer.segment("REF", "LU")) return undefined;
  if (party.loop.segment("REF", "0B") || party.loop.segment("REF", "1G")) return undefined;
  return absent(payer, "REF*G2");
}

/** Medicare enrolls no atypical providers, and one that bills for a dentist or an NPI holder gives health care itself. */
function givesHealthCare(claim: Claim): boolean {
  if (!isFromProvider(claim)) return false;
  if (claim.type === "dental" || isMedicare(claim.subscriberLevel.segment("SBR"))) return true;
  return claim.loop.loops.some((loop) => {
    const nm1 = loop.segment("NM1");
    return nm1?.at(8) === "XX" && TREATING.includes(nm1.at(1));
  });
}

const describeBiller = ({ billingProvider: { party } }: Claim): string =>
  `The billing provider ${quote(party?.lastName ?? "")} has no NPI (loop 2010AA, NM109) and no number from the payer (REF*G2).`;

const BILLER_FIX =
  "Add the billing NPI (box 33a, form locator 56). For a provider who cannot have one, add the number that the payer assigned in loop 2010BB.";

export const billerHasNpi = claimEdit({
  id: "provider.billing-npi-missing",
  snip: 4,
  summary: "A billing provider that gives health care in the United States has an NPI or another id beside its tax id.",
  status: ["A6:562:85"],
  fix: BILLER_FIX,
  check(claim, report) {
    const place = unidentifiedBiller(claim);
    if (place && givesHealthCare(claim)) report(place, describeBiller(claim));
  },
});

export const atypicalBillerHasId = claimEdit({
  id: "provider.billing-tax-id-only",
  snip: 4,
  severity: "warning",
  summary: "A billing provider that may be atypical has some id beside its tax id.",
  fix: BILLER_FIX,
  check(claim, report) {
    const place = unidentifiedBiller(claim);
    if (place && !givesHealthCare(claim)) report(place, describeBiller(claim));
  },
});
