import type { Claim } from "./claim.js";
import { type Hash, Hasher } from "./hasher.js";

const whole = new Hasher();
const part = new Hasher();

/**
 * What makes two claims the same: billing provider, payer and its turn to pay, member, patient, CLM01, charge, dates, and
 * lines in any order. Test claims never match production ones. Stored history depends on this staying as it is.
 */
export function fingerprint(claim: Claim, test: boolean, payerId = claim.payerId): Hash {
  const { billingProvider, patient, servicePeriod } = claim;
  let [a, b, c, d] = [0, 0, 0, 0];
  for (const { service, layout, period } of claim.lines) {
    part.reset().text(period?.from).text(period?.to);
    if (service) {
      const procedure = service.source.components(layout.procedure);
      for (let i = 1; i < procedure.length && i < 6; i++) if (procedure[i] !== "") part.text(procedure[i]);
      if (layout.revenueCode) part.text(service.at(layout.revenueCode));
      part.number(service.value(layout.charge)).number(service.value(layout.units) ?? "1");
    }
    const line = part.digest();
    a = (a + line[0]) | 0;
    b = (b + line[1]) | 0;
    c = (c + line[2]) | 0;
    d = (d + line[3]) | 0;
  }
  whole.reset().word(test ? 1 : 0);
  whole.text(billingProvider.party?.id ?? billingProvider.taxId?.value(2));
  whole.text(payerId).text(claim.subscriberLevel.segment("SBR")?.at(1)).text(claim.subscriber?.id);
  whole.text(patient?.lastName).text(patient?.firstName).text(patient?.loop.segment("DMG")?.at(2));
  whole.text(claim.patientControlNumber).number(claim.clm.value(2)).text(servicePeriod?.from).text(servicePeriod?.to);
  return whole.word(a).word(b).word(c).word(d).digest();
}
