import { change, I, P } from "../../support/claims.js";
import { addressTo } from "../../support/profiles/profiles.js";

export const toDriscoll = (text, receiver = "030240928") =>
  change(addressTo(text, { receiver, id: "78284", name: "DHP" }), "*^*", "*|*");
const TAXONOMY = "PRV*PE*PXC*207Q00000X~";

export const professional = change(
  toDriscoll(P),
  ...["HL*1**20*1~", "HL*1**20*1~PRV*BI*PXC*193200000X~"],
  ...["1888888884~", `1888888884~${TAXONOMY}`],
  ...["1777777776~", `1777777776~${TAXONOMY}`],
  ...[/G[1-4]00\*{6}CI/g, "******MC"],
);
export const institutional = toDriscoll(I);
const p = (...pairs) => change(professional, ...pairs);
const i = (...pairs) => change(institutional, ...pairs);

const ATTENDING = "NM1*71*1*MOSS*ADA****XX*1333333338~PRV*AT*PXC*207RC0000X~";
const NPI = "****XX*1888888884";
const afterAttending = (loop, ...pairs) => i(ATTENDING, ATTENDING + loop, ...pairs);
const facility = (id = "") => `NM1*77*2*BAY CLINIC${id}~N3*1 BAY ST~N4*ALICE*TX*783321234~`;
const place = (code, ...pairs) => p("185.5***11", `185.5***${code}`, ...pairs);
const withFacility = (id) => [TAXONOMY, TAXONOMY + facility(id)];
const procedure = (code) => ["HI*BE:80", `HI*BBR:${code}:D8:20260811~HI*BE:80`];
const atypical = ["****XX*1666666668", "", "BI*PXC*207R00000X", "BI*PXC*343900000X"];

export const clean = [professional, institutional, toDriscoll(I, "133052274"), toDriscoll(I, "617591011C21P")];

export const cases = {
  "billing-taxonomy": { fires: [i("PRV*BI*PXC*282N00000X~", ""), p("PRV*BI*PXC*193200000X~", "")] },
  "billing-npi": {
    fires: [p(...atypical)],
    passes: [p(...atypical, "CLM*P4", "REF*G2*A12345678~CLM*P4")],
    also: ["provider.billing-tax-id-only"],
  },
  "payer-order": { fires: [i("SBR*P", "SBR*U")] },
  "benefit-code": { fires: [p("SBR*P*18*", "SBR*P*18*G100")], passes: [p("SBR*P*18*", "SBR*P*18*EP1")] },
  "filing-indicator": { fires: [i("**CI", "**HM")], passes: [i("**CI", "**11")] },
  "member-id-qualifier": { fires: [i("MI*W123", "II*W123")], also: ["party.national-id-not-issued"] },
  "payer-name": { fires: [i("PR*2*DHP", "PR*2*MEDICAID")], passes: [i("PR*2*DHP", "PR*2*Driscoll Health Plan")] },
  "payer-id-qualifier": { fires: [i("PI*78284", "XV*78284")], also: ["party.national-id-not-issued"] },
  frequency: { fires: [i("13:A:1", "13:A:0")], passes: [i("13:A:1", "13:A:5")] },
  "medical-record-number": { fires: [i("REF*EA*MR5501~", "")], passes: [i("REF*EA*MR5502~", "")] },
  attending: { fires: [i(ATTENDING, "", "0510*HC:G0463", "0540*HC:A0429", "0730*HC:93005", "0540*HC:A0425")] },
  "attending-npi": { fires: [i(ATTENDING, "NM1*71*1*MOSS*ADA~PRV*AT*PXC*207RC0000X~REF*G2*A1~")] },
  "attending-taxonomy": { fires: [i("PRV*AT*PXC*207RC0000X~", "")] },
  operating: {
    fires: [i(...procedure("0DTJ4ZZ")), i("0510*HC:G0463", "0360*HC:47562")],
    passes: [
      i(...procedure("30233N1")),
      i("0510*HC:G0463", "0300*HC:36415"),
      afterAttending(`NM1*72*1*REYES*MARCO${NPI}~`, "0510*HC:G0463", "0360*HC:47562"),
    ],
    also: ["institutional.operating-expected"],
  },
  "operating-npi": { fires: [afterAttending("NM1*72*1*REYES*MARCO~REF*G2*A1~")] },
  "institutional-rendering-npi": {
    fires: [afterAttending("NM1*82*1*REYES*MARCO~REF*G2*A1~")],
    passes: [afterAttending(`NM1*82*1*REYES*MARCO${NPI}~`)],
  },
  "institutional-facility-npi": { fires: [afterAttending(facility())], passes: [afterAttending(facility(`*${NPI}`))] },
  "institutional-referring-npi": {
    fires: [afterAttending("NM1*DN*1*REYES*MARCO~REF*G2*A1~")],
    passes: [afterAttending(`NM1*DN*1*REYES*MARCO${NPI}~`)],
  },
  "professional-referring-npi": {
    fires: [p("NM1*82*1*HOLT", "NM1*DN*1*REYES*MARCO~REF*G2*A1~NM1*82*1*HOLT")],
    passes: [p("NM1*82*1*HOLT", `NM1*DN*1*REYES*MARCO${NPI}~NM1*82*1*HOLT`)],
  },
  "professional-rendering-npi": { fires: [p(`****XX*1999999984~${TAXONOMY}`, "~REF*G2*A1~")] },
  "rendering-taxonomy": { fires: [p(TAXONOMY, "")] },
  facility: { fires: [place("22")], passes: [place("12"), place("03"), place("22", ...withFacility(`*${NPI}`))] },
  "facility-expected": { fires: [place("10")], passes: [place("02", ...withFacility(`*${NPI}`))] },
  "professional-facility-npi": { fires: [p(...withFacility())] },
  "authorization-qualifier": { fires: [i("ISA*00*          ", "ISA*03*LARCH     ")] },
  "security-qualifier": { fires: [i("*00*          *ZZ", "*01*SECRET    *ZZ")] },
  "sender-qualifier": { fires: [i("ZZ*1234", "30*1234")] },
  "receiver-qualifier": { fires: [i("ZZ*030240928", "01*030240928")] },
  "repetition-separator": { fires: [i("*|*", "*^*")], passes: [i("*|*", "*>*")] },
  "application-receiver": { fires: [i("HC*1234*030240928", "HC*1234*133052274")] },
};
