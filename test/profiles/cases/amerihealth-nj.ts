import { change } from "../../support/claims.js";
import { amerihealthFiles } from "../../support/profiles/highmark.js";

const [I, P] = amerihealthFiles();
const after = (file, segment, added) => change(file, `${segment}~`, `${segment}~${added}~`);

const correctedP = (frequency, segments) =>
  change(P, "185.5***11:B:1", `185.5***11:B:${frequency}`, "REF*D9*TRACE-P1~", `REF*F8*9001~${segments}`);
const correctedI = (frequency, segments) => change(I, "13:A:1", `13:A:${frequency}`, "REF*EA*MR5502~", segments);
const [ORIGINAL, RECORD, NOTE] = ["REF*F8*9001~", "REF*EA*MR5502~", "NTE*ADD*UNITS CORRECTED~"];

const facility = (street, zip) => `NM1*77*2*EAST CLINIC~N3*${street}~N4*BARRE*VT*${zip}`;
const facilityP = (street, zip = "056412222") => after(P, "PRV*PE*PXC*207Q00000X", facility(street, zip));
const facilityI = (street, zip = "056412222") => after(I, "PRV*AT*PXC*207RC0000X", facility(street, zip));

/** The inpatient claim, of 9400, after another payer. */
const secondaryI = (filing, payment, values = "") =>
  change(
    after(
      I,
      "PRV*AT*PXC*207R00000X",
      `SBR*P*18*******${filing}~${payment}OI***Y***Y~NM1*IL*1*ELM*WALTER****MI*Z1~NM1*PR*2*FIRST PLAN*****PI*FP1${
        payment.includes("AMT*D") ? "~DTP*573*D8*20260901" : ""
      }`,
    ),
    "SBR*P*18",
    "SBR*S*18",
    ...(values ? ["BE:80:::3", `BE:80:::3*${values}`] : []),
  );
const DEDUCTIBLE = "CAS*PR*1*400~AMT*D*9000~";
const laboratory = change(P, "95***11:B", "95***81:B");
const drug = change(I, "0730*HC:93005", "0636*HC:J1885");

export const clean = [I, P, ...amerihealthFiles("60061"), secondaryI("MA", DEDUCTIBLE), I.replaceAll("~\n", "\n")];

export const cases = {
  "no-currency": { fires: [after(I, "PRV*BI*PXC*282N00000X", "CUR*85*CAD")] },
  "professional-filing-indicator": { fires: [change(P, "G100******BL", "G100******CI")] },
  "institutional-filing-indicator": { fires: [change(I, "*CI~", "*BL~")] },
  "subscriber-is-person": { fires: [change(P, "IL*1*BIRCH*OWEN", "IL*2*BIRCH MILLS*")] },
  "member-id-characters": { fires: [change(I, "W123123123", "W123-123123"), change(P, "W100200300", "W100 200300")] },
  "payer-name": { fires: [change(I, "PR*2*AMERIHEALTH NEW JERSEY", "PR*2*AHNJ")] },
  "control-number-length": {
    fires: [change(P, "CLM*P1", `CLM*${"1".repeat(21)}`)],
    passes: [change(P, "CLM*P1", `CLM*${"1".repeat(20)}`)],
    also: ["claim.control-number-long"],
  },
  "professional-correction-note": {
    fires: [correctedP(7, ""), correctedP(8, "NTE*CER*SIGNED~")],
    passes: [correctedP(7, NOTE)],
  },
  "late-charge-original-number": {
    fires: [correctedI(5, RECORD + NOTE)],
    passes: [correctedI(5, ORIGINAL + RECORD + NOTE)],
  },
  "correction-medical-record": {
    fires: [5, 7, 8].map((frequency) => correctedI(frequency, ORIGINAL + NOTE)),
    passes: [change(I, RECORD, "")],
  },
  "institutional-correction-note": {
    fires: [5, 7, 8].map((frequency) => correctedI(frequency, ORIGINAL + RECORD)),
    passes: [correctedI(7, ORIGINAL + RECORD + NOTE)],
  },
  "present-on-admission-in-k3": {
    fires: [after(I, "REF*EA*MR5501", "K3*POAYYZ")],
    passes: [after(I, "REF*EA*MR5501", "K3*POA ON FILE")],
  },
  "no-abc-procedure": {
    fires: [after(I, "HI*ABF:E119:::::::Y", "HI*CAH:AAAAA:D8:20260811")],
    passes: [after(I, "HI*ABF:E119:::::::Y", "HI*BBR:0BJ08ZZ:D8:20260811")],
  },
  "medicare-value-codes": {
    fires: [secondaryI("MA", DEDUCTIBLE, "BE:A1:::400")],
    passes: [secondaryI("CI", DEDUCTIBLE, "BE:A1:::400")],
  },
  "laboratory-referring-provider": {
    fires: [laboratory],
    passes: [after(laboratory, "HI*ABK:M5450", "NM1*DN*1*HOLT*DANA****XX*1999999984")],
  },
  "facility-box-in-second-line": {
    fires: ["PO BOX 4", "P.O. Box 4", "LOCKBOX 4"].map((box) => facilityP(`9 ELM ST*${box}`)),
    passes: [facilityP("9 ELM ST*BOXWOOD WING")],
    also: ["address.box-in-second-line"],
  },
  "facility-zip": {
    fires: [facilityP("9 ELM ST", "056410000")],
    passes: [facilityP("9 ELM ST")],
    also: ["address.zip-padded"],
  },
  "institutional-facility-box-in-second-line": {
    fires: [facilityI("9 ELM ST*POST OFFICE BOX 4")],
    passes: [facilityI("9 ELM ST*SUITE 4")],
    also: ["address.box-in-second-line"],
  },
  "institutional-facility-zip": {
    fires: [facilityI("9 ELM ST", "056410000")],
    passes: [facilityI("9 ELM ST")],
    also: ["address.zip-padded"],
  },
  "other-payer-adjustments": {
    fires: [secondaryI("CI", "AMT*D*9000~"), secondaryI("MA", "AMT*D*9000~")],
    passes: [secondaryI("CI", "AMT*D*9400~"), secondaryI("CI", "AMT*A8*9400~")],
    also: ["other-payer.adjustments-missing"],
  },
  "other-payer-paid-amount": {
    fires: [secondaryI("MA", "", "BE:09:::400")],
    passes: [secondaryI("CI", "CAS*PR*1*9400~AMT*D*0~")],
    also: ["other-payer.not-adjudicated"],
  },
  "remaining-patient-liability": {
    fires: [change(P, "AMT*EAF*30~", "")],
    passes: [after(change(P, "AMT*EAF*30~", ""), "DTP*573*D8*20260825", "AMT*EAF*30")],
  },
  "part-b-coinsurance-on-lines": {
    fires: [secondaryI("MB", "CAS*PR*1*100**2*300~AMT*D*9000~")],
    passes: [secondaryI("MB", "CAS*PR*1*100~CAS*OA*2*300~AMT*D*9000~"), secondaryI("CI", "CAS*PR*2*400~AMT*D*9000~")],
  },
  "other-payer-city": { fires: [change(P, "N4*TRENTON*NJ*08608~", "")] },
  "procedure-qualifier": { fires: [change(P, "HC:94640", "ER:94640")] },
  "drug-code": { fires: [drug], passes: [after(drug, "REF*6R*I2-2", "LIN**N4*00409379301~CTP****1*ML")] },
  "application-receiver": { fires: [change(I, "1234*95044", "1234*54704")] },
  "receiver-name": { fires: [change(I, "40*2*AMERIHEALTH NEW JERSEY", "40*2*HIGHMARK")] },
  "receiver-id": { fires: [I, P].map((file) => change(file, "46*95044", "46*54704")) },
  "receiver-matches-group": { fires: [change(P, "46*95044", "46*60061")], passes: [change(I, "46*95044", "46*60061")] },
  "payer-id": { fires: [change(I, "PI*95044", "PI*54704")] },
  "payer-matches-group": { fires: [change(I, "PI*95044", "PI*60061")] },
};
