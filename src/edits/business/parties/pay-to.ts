import { Party } from "../../../claims/party.js";
import { quote } from "../../wording.js";
import { providerEdit } from "../declare.js";
import { at } from "../places.js";
import { sameAddress } from "./postal.js";

export const payToAddressDiffers = providerEdit({
  id: "pay-to.same-as-billing",
  snip: 4,
  severity: "warning",
  summary: "A pay-to address is sent only when it differs from the billing provider's.",
  fix: "Leave the pay-to address (loop 2010AB) out.",
  check({ loop, party }, report) {
    const street = loop.loop("2010AB")?.segment("N3");
    if (!street || !party || !sameAddress(street.loop, party.loop)) return;
    report(at(street, 1), `The pay-to address ${quote(street.at(1))} is the billing provider's own.`);
  },
});

export const payToPlanIsForSubrogation = providerEdit({
  id: "pay-to.plan-without-subrogation",
  snip: 4,
  summary: "A pay-to plan is named only in a subrogation demand.",
  status: ["A8:538", "A8:125:87"],
  fix: "Leave the pay-to plan (loop 2010AC) out, or send BHT06 as 31 if a plan is asking to be repaid.",
  check({ loop, set }, report) {
    const plan = Party.in(loop, "2010AC");
    const kind = set.bht?.value(6);
    if (!plan || kind === undefined || kind === "31") return;
    const named = `The pay-to plan ${quote(plan.nm1.at(3))} is named`;
    report(at(plan.nm1), `${named}, but the transaction type (BHT06) is ${quote(kind)}, not 31 for subrogation.`);
  },
});
