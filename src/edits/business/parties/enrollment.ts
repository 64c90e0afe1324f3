import { isNpi } from "../../../codes/npi.js";
import { quote } from "../../wording.js";
import { providerEdit } from "../declare.js";
import { at } from "../places.js";

export const providerIsEnrolled = providerEdit({
  id: "provider.not-enrolled",
  snip: 7,
  summary: "Where a partner has a list of billing NPIs, it sends claims for those alone.",
  status: ["A8:496:85"],
  fix: "Check the billing NPI. If it is right, ask the operator to enroll the provider under your account.",
  check({ party }, report, { billingNpis }) {
    if (billingNpis === undefined || party === undefined || party.nm1.hasError(8)) return;
    const { npi } = party;
    if (npi !== undefined && (billingNpis.has(npi) || !isNpi(npi))) return;
    const provider = npi === undefined ? "a provider with no NPI" : `the billing NPI ${quote(npi)}`;
    report(at(party.nm1, 9), `Your account is not enrolled to send claims for ${provider}.`);
  },
});
