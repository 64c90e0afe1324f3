import { change, I, P } from "../../support/claims.js";
import { addressTo } from "../../support/profiles/profiles.js";

const toExcellus = (text, receiver) => addressTo(text, { receiver, name: "EXCELLUS", ta1: "1" });
const TAXONOMY = "PRV*PE*PXC*207Q00000X~";
const ADDRESS = "N3*31 DEPOT SQ~N4*NORTHFIELD*VT*05663~";

export const professional = change(
  toExcellus(P, "00804"),
  ...["1888888884~", `1888888884~${TAXONOMY}`],
  ...["1777777776~", `1777777776~${TAXONOMY}`],
  ...["Z900100~", `Z900100~${ADDRESS}`],
);
export const institutional = toExcellus(I, "00304");
const p = (...pairs) => change(professional, ...pairs);
const i = (...pairs) => change(institutional, ...pairs);

const NO_LINE_PAYMENT = [/SVD.*\n(CAS.*\n)+DTP\*573.*\n/, ""];
const paidByClaim = (amounts) =>
  p(...NO_LINE_PAYMENT, "AMT*D*130~", amounts, "PI*OM002~", "PI*OM002~DTP*573*D8*20260825~");
const ADJUSTED = "CAS*CO*45*40~CAS*PR*3*30~AMT*D*130~";
const practitioner = (more = "") => p(TAXONOMY, `PRV*PE*PXC*363LF0000X~${more}`);
const weighing = (grams) => ["BE:80:::3", `BE:80:::3*BE:54:::${grams}`];
const NEWBORN = ["CL1*1*1*01", "CL1*4*5*01", "19520415", "20260810"];
const NO_TAXONOMY = ["PRV*BI*PXC*282N00000X~", ""];
const elsewhere = "$1NM1*77*2*BAY CLINIC*****XX*1888888884~\nN3*1 BAY ST~\nN4*UTICA*NY*135011234~\n";

export const clean = [professional, institutional, toExcellus(I, "00306")];

export const cases = {
  "upper-case": { fires: [i("ELM*WALTER", "Elm*WALTER")] },
  chargeable: { fires: [i("0930*CH", "0930*RP")] },
  "professional-billing-taxonomy": {
    fires: [p("PRV*BI*PXC*207R00000X~", ""), p("XX*1999999984", "XX*1234567893")],
    also: ["provider.rendering-same-as-billing"],
  },
  "filing-indicator": { fires: [i("**CI", "**12")], passes: [i("**CI", "**BL")] },
  "rendering-taxonomy": {
    fires: [p(TAXONOMY, "")],
    passes: [p("HI*ABK:M5450~", "HI*ABK:M5450~NM1*82*1*HOLT*DANA****XX*1999999984~")],
  },
  supervising: {
    fires: [practitioner(), p("BI*PXC*207R00000X", "BI*PXC*363A00000X")],
    passes: [practitioner("NM1*DQ*1*SATO*KEN****XX*1444444446~")],
  },
  "earlier-adjustments": {
    fires: [paidByClaim("AMT*D*120~")],
    passes: [paidByClaim("AMT*D*200~")],
    also: ["other-payer.adjustments-missing"],
  },
  "earlier-payment": {
    fires: [p(...NO_LINE_PAYMENT, "AMT*D*130~", "")],
    passes: [
      p(...NO_LINE_PAYMENT, "AMT*D*130~", "AMT*A8*200~"),
      p(...NO_LINE_PAYMENT, "AMT*D*130~", "", "SBR*S*18*G300", "SBR*P*18*G300", "SBR*P*18*G900", "SBR*S*18*G900"),
    ],
    also: ["other-payer.not-adjudicated"],
  },
  "remaining-liability": { fires: [paidByClaim(ADJUSTED)], passes: [paidByClaim(`${ADJUSTED}AMT*EAF*30~`)] },
  "other-subscriber-address": { fires: [p(`Z900100~${ADDRESS}`, "Z900100~")] },
  "institutional-billing-taxonomy": {
    fires: [i(...NO_TAXONOMY)],
    passes: [i(...NO_TAXONOMY, /(PRV\*AT.*\n)/g, elsewhere)],
  },
  "birth-weight": {
    fires: [i(...NEWBORN), i(...NEWBORN, "HI*BE:80:::3~", ""), i("ABK:J189", "ABK:Z3800")],
    passes: [i(...NEWBORN, ...weighing("3200"))],
  },
  "birth-weight-grams": { fires: [i(...weighing("7.5")), i(...weighing("0"))], passes: [i(...weighing("9999"))] },
  "sender-qualifier": { fires: [i("ZZ*1234", "30*1234")] },
  "receiver-qualifier": { fires: [i("ZZ*00304", "33*00304")] },
  "acknowledgment-request": { fires: [i("*1*P*", "*0*P*")] },
  "professional-receiver": { fires: [p("HC*1234*00804", "HC*1234*00802"), p("ZZ*00804", "ZZ*00304")] },
  "professional-receiver-code": { fires: [p("46*00804", "46*00304")], passes: [p("46*00804", "46*00805")] },
  "institutional-receiver": { fires: [i("HC*1234*00304", "HC*1234*00804"), i("ZZ*00304", "ZZ*00804")] },
  "institutional-receiver-code": { fires: [i("46*00304", "46*00804")] },
};
