import { change, I, P } from "../../support/claims.js";
import { addressTo } from "../../support/profiles/profiles.js";

const toSuperior = (text, receiver = "68069") =>
  addressTo(text, { receiver, name: "SUPERIOR", sender: "987654321", senderQualifier: "30" });

export const professional = toSuperior(P);
export const institutional = toSuperior(I);
const p = (...pairs) => change(professional, ...pairs);
const i = (...pairs) => change(institutional, ...pairs);

export const withLines = (count) =>
  i(
    "1900*UN*12~",
    `1900*UN*12~${Array.from({ length: count - 2 }, (_, n) => `LX*${n + 3}~SV2*0250**1*UN*1~`).join("")}`,
    "I1*9400",
    `I1*${9400 + count - 2}`,
  );
const MORE_DIAGNOSES = ["I10", "E119", "E785", "K219", "M5450", "F419", "G4700", "R509"].map((code) => `*ABF:${code}`);
const pointingTo = (pointer) => p("ABF:R051", `ABF:R051${MORE_DIAGNOSES.join("")}`, "***1:2", `***1:${pointer}`);
const facility = (phone) =>
  p("207Q00000X~", `207Q00000X~NM1*77*2*BAY CLINIC~N3*1 BAY ST~N4*ALICE*TX*783321234~PER*IC*DESK*TE*${phone}~`);
const ordering = (phone) => p("P1-1~", `P1-1~NM1*DK*1*SATO*KEN****XX*1444444446~PER*IC*DESK*TE*${phone}~`);
const atypical = ["****XX*1666666668", "", "BI*PXC*207R00000X", "BI*PXC*343900000X"];
const also = ["contact.number"];

export const clean = [professional, institutional, toSuperior(P, "68068"), p(...atypical)];

export const cases = {
  "negative-adjustment": { fires: [p("CO*45*40", "CO*45*50**94*-10")], passes: [p("CO*45*40", "CO*45*30**94*10")] },
  "negative-adjustment-units": { fires: [p("CO*45*40", "CO*45*40*-1")], passes: [p("CO*45*40", "CO*45*40*1")] },
  "negative-value-amount": {
    fires: [i("BE:80:::3", "BE:80:::3*BE:01:::-5")],
    passes: [i("BE:80:::3", "BE:80:::3*BE:02:::0")],
  },
  "negative-remittance-amount": {
    fires: [p("OI***Y***Y~", "OI***Y***Y~MOA**-5~")],
    passes: [p("OI***Y***Y~", "OI***Y***Y~MOA**5~")],
  },
  "negative-saving": {
    fires: [p("ABK:M5450~", "ABK:M5450~HCP*02*100*-5~")],
    passes: [p("ABK:M5450~", "ABK:M5450~HCP*02*90*5~")],
  },
  "billing-phone": {
    fires: [i("8025550111", "802-555-0111"), i("8025550111", "8025550111*EX*12*TE*5550111")],
    passes: [i("8025550111", "8025550111*EX*12"), i("TE*8025550111", "EM*DESK@EXAMPLE.COM")],
    also,
  },
  "facility-phone": { fires: [facility("5550111")], passes: [facility("8025550111")], also },
  "ordering-phone": { fires: [ordering("18025550111")], passes: [ordering("8025550111")], also },
  "line-limit": { fires: [withLines(98)], passes: [withLines(97)], says: /98/ },
  "pointer-one-digit": { fires: [pointingTo(10)], passes: [pointingTo(9)] },
  "trace-number-length": { fires: [p("TRACE-P1", "T".repeat(31))], passes: [p("TRACE-P1", "T".repeat(30))] },
  "billing-npi": {
    fires: [p(...atypical, "ABK:M5450~", "ABK:M5450~NM1*DN*1*SATO*KEN****XX*1444444446~"), i("*****XX*1555555550", "")],
  },
  "submitter-phone": { fires: [i("8025550100", "(802)5550100")], also },
  "sender-qualifier": { fires: [i("30*987654321", "01*987654321")], passes: [i("30*987654321", "ZZ*LARCHBILL")] },
  "sender-tax-id": { fires: [i("30*987654321 ", "30*98-7654321")] },
  "application-receiver": { fires: [i("987654321*68069", "987654321*SUPERIOR")] },
};
