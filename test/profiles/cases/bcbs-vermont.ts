import { change, I } from "../../support/claims.js";
import {
  afterCl1,
  billedAs,
  billingWithoutNpi,
  dependent,
  linesPaid,
  otherPayer,
} from "../../support/institutional-changes.js";
import { addressTo } from "../../support/profiles/profiles.js";

const base = change(addressTo(I, { receiver: "BCBSVT", name: "BCBSVT" }), /\*CI~/g, "*BL~", /MI\*W/g, "MI*ABC");
const file = (...pairs) => change(base, ...pairs);
const payerAddress = (street) => ["CLM*I2", `N3*${street}~N4*MONTPELIER*VT*056010186~CLM*I2`];
const surgeons = (segments) => ["207RC0000X~", `207RC0000X~${segments}~`];
const SURGEON = "NM1*72*1*SATO*KEN****XX*1444444446";
const excluded = ["HC:93005", "HC:93005:GY"];
const secondary = (payer) => [...billedAs("S"), ...otherPayer(payer)];
const twoLater = (id) => [...otherPayer({ order: "S", filing: "CI" }), ...otherPayer({ order: "T", filing: "CI", id })];
const noDischargeHour = ["DTP*096*TM*1130~", ""];
const createdOn = (day) => ["BATCH-I*20260915", `BATCH-I*${day}`];

export const clean = [base, file(...dependent())];

export const cases = {
  "upper-case": { fires: [file("FIR*JUNE", "Fir*JUNE"), file("HOSPITAL DR", "Hospital Dr")] },
  "billing-taxonomy": { fires: [file("PRV*BI*PXC*282N00000X~", "")] },
  "billing-npi": { fires: [file(...billingWithoutNpi)] },
  "payer-order": {
    fires: [file(...billedAs("A"))],
    passes: [file(...billedAs("U"))],
    also: ["other-payer.missing"],
  },
  "filing-indicator": { fires: [file("*BL~", "*CI~")], passes: [file("*BL~", "*MA~")] },
  "member-id-prefix": { fires: [file("ABC456", "456")], passes: [file("ABC456", "A2C456")] },
  "subscriber-first-name": { fires: [file("FIR*JUNE", "FIR*")], also: ["name.first-name-missing"] },
  "subscriber-address": { fires: [file("N3*62 LAKE AVE~N4*MONTPELIER*VT*05602~", "", ...dependent())] },
  "payer-address": {
    fires: [file(...payerAddress("1 MAIN ST"))],
    passes: [file(...payerAddress("P O BOX 186")), file(...payerAddress("PO BOX 186"))],
  },
  "late-charge-original-number": {
    fires: [file("13:A:1", "13:A:5")],
    passes: [file("13:A:1", "13:A:5", ...afterCl1("REF*F8*9001"))],
  },
  "discharge-hour": {
    fires: [file("11:A:1", "21:A:1", ...noDischargeHour)],
    passes: [file("11:A:1", "21:A:1"), file("11:A:1", "21:A:2", "CL1*1*1*01", "CL1*1*1*30", ...noDischargeHour)],
  },
  "point-of-origin": { fires: [file("13:A:1", "14:A:1", "CL1*3*1*01", "CL1*3**01")] },
  "attending-npi": { fires: [file("ADA****XX*1333333338", "ADA", ...surgeons("REF*G2*4455"))] },
  "operating-npi": {
    fires: [file(...surgeons("NM1*72*1*SATO*KEN~REF*G2*4455"))],
    passes: [file(...surgeons(SURGEON))],
  },
  "other-operating-npi": {
    fires: [file(...surgeons(`${SURGEON}~NM1*ZZ*1*REED*AL~REF*G2*4455`))],
    passes: [file(...surgeons(`${SURGEON}~NM1*ZZ*1*REED*AL****XX*1333333338`))],
  },
  "excluded-service-needs-medicare": {
    fires: [file(...excluded), file(...excluded, ...secondary({ filing: "CI", date: "20260901" }))],
    passes: [file(...excluded, ...secondary({ date: "20260901" }))],
  },
  "other-payer-id-repeated": { fires: [file(...twoLater("OTHER1"))], passes: [file(...twoLater("OTHER2"))] },
  // Received on September 16, a remittance of August 17 is 30 days old.
  "crossover-too-early": {
    fires: [file(...secondary({ date: "20260817" }), /20260820/g, "20260801")],
    passes: [
      file(...secondary({ date: "20260816" }), /20260820/g, "20260801"),
      file(...secondary({ filing: "CI", date: "20260901" })),
    ],
  },
  "crossover-line-too-early": {
    fires: [file(...secondary({ paid: true }), ...linesPaid("20260901"))],
    passes: [
      file(...secondary({ paid: true }), ...linesPaid("20260816"), /20260820/g, "20260801"),
      file(...secondary({ filing: "CI", paid: true }), ...linesPaid("20260901")),
    ],
  },
  "header-upper-case": { fires: [file("LARCH BILLING", "Larch Billing")] },
  "authorization-qualifier": { fires: [file("ISA*00", "ISA*03")] },
  "authorization-information": { fires: [file("ISA*00*    ", "ISA*00*USER")] },
  "security-qualifier": { fires: [file(" *00*", " *01*")] },
  "security-information": { fires: [file(" *00*    ", " *00*WORD")] },
  "sender-qualifier": { fires: [file("ZZ*1234", "30*1234")] },
  "sender-id": { fires: [file("ZZ*1234 ", "ZZ*12345")] },
  "receiver-qualifier": { fires: [file("ZZ*BCBSVT", "30*BCBSVT")] },
  "application-sender": { fires: [file("HC*1234", "HC*LARCH")] },
  "application-receiver": { fires: [file("1234*BCBSVT", "1234*VERMONT")] },
  version: { fires: [file(/X223A2/g, "X223A3")] },
  "payer-id": { fires: [file("PI*BCBSVT", "PI*EX001")] },
  "statement-after-transaction": { fires: [file(...createdOn("20260819"))], passes: [file(...createdOn("20260820"))] },
  "admission-after-transaction": {
    fires: [file(...createdOn("20260809"))],
    also: ["bcbs-vermont.statement-after-transaction"],
  },
};
