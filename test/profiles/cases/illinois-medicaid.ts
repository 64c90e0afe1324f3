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

const base = change(
  addressTo(I, { receiver: "37-1320188", name: "ILLINOIS MEDICAID", sender: "234567891" }),
  /\*CI~/g,
  "*MC~",
  /MI\*W/g,
  "MI*",
);
const file = (...pairs) => change(base, ...pairs);
const ATTACHMENT = "PWK*OZ*FT***AC*456456456082020260001";
const nursingHome = ["11:A:1", "21:A:1"];
const dateOnly = ["DT*202608100815", "D8*20260810"];
const leave = ["SV2*0250", "SV2*0183"];
const values = (codes) => ["BE:80:::3", `BE:80:::3*${codes}`];
const secondary = (payer) => [...billedAs("S"), ...otherPayer({ date: "20260901", more: "REF*2U*90901~", ...payer })];
const charged = (total, room) => ["I1*9400", `I1*${total}`, "**7500", `**${room}`];
const causes = (count) => [
  "HI*APR:I10~",
  `HI*APR:I10~HI*${["W19XXXA", "Y92009", "Y9301", "Y998"]
    .slice(0, count)
    .map((code) => `ABN:${code}`)
    .join("*")}~`,
];

// The last has the other payer's date on both the claim and its lines, which the payer requires.
export const clean = [base, file(...afterCl1(ATTACHMENT)), file(...secondary({}), ...linesPaid("20260901"))];

export const cases = {
  "billing-taxonomy": { fires: [file("PRV*BI*PXC*282N00000X~", "")] },
  "payer-order": { fires: [file(...billedAs("U"))] },
  "recipient-id": { fires: [file("MI*456", "MI*W456"), file("MI*456", "MI*56")] },
  "payer-name": { fires: [file("PR*2*ILLINOIS MEDICAID", "PR*2*HFS")] },
  frequency: {
    fires: ["7", "8"].map((code) => file("13:A:1", `13:A:${code}`, ...afterCl1("REF*F8*9001"))),
    passes: [file("13:A:1", "13:A:5")],
  },
  "admission-hour": {
    fires: [file(...dateOnly), file(...dateOnly, "11:A:1", "81:A:1")],
    passes: [file(...dateOnly, ...nursingHome)],
    also: ["institutional.admission-hour-expected"],
  },
  "one-attachment-number": { fires: [file(...afterCl1(`${ATTACHMENT}~${ATTACHMENT.replace(/1$/, "2")}`))] },
  "attachment-transmission": { fires: [file(...afterCl1(ATTACHMENT.replace("FT", "BM")))] },
  "attachment-number": { fires: [file(...afterCl1(ATTACHMENT.slice(0, -1)))] },
  "medical-record-number": { fires: [file("REF*EA*MR5502~", "")] },
  "leave-of-absence-span": {
    fires: [file(...nursingHome, ...leave)],
    passes: [file(...nursingHome, ...leave, "HI*BE", "HI*BI:74:RD8:20260811-20260812~HI*BE"), file(...leave)],
  },
  "training-agency-code": {
    fires: ["1.25", "12345"].map((code) => file(...nursingHome, ...values(`BE:24:::${code}`))),
    passes: [file(...nursingHome, ...values("BE:24:::100*BE:23:::12.5")), file(...values("BE:24:::1.25"))],
  },
  "covered-days": { fires: [file("HI*BE:80:::3~", ""), file(...nursingHome, "BE:80", "BE:81")] },
  "other-payer-date": { fires: [file(...secondary({ date: "", paid: true }), ...linesPaid("20260901"))] },
  "other-payer-code-missing": {
    fires: [file(...secondary({ more: "" })), file(...secondary({ more: "REF*NF*90901~" }))],
  },
  "other-payer-code": { fires: [file(...secondary({ more: "REF*2U*909~" }))] },
  "outpatient-procedure": {
    fires: [file("HC:G0463", "", "HC:93005", "")],
    passes: [file("0730*HC:93005", "0250*")],
    also: ["institutional.line-procedure-expected"],
  },
  "line-date-range": { fires: [file("472*D8*20260820", "472*RD8*20260820-20260820")] },
  "amount-too-large": {
    fires: [file(...charged("10000000", "9998100"))],
    passes: [file(...charged("9999999.99", "9998099.99"))],
  },
  "codes-ignored": { fires: [file(...causes(4))], passes: [file(...causes(3))] },
  "billing-npi": { fires: [file(...billingWithoutNpi)] },
  "patient-is-subscriber": { fires: [file(...dependent())] },
  "cost-share-value-codes": { fires: [file(...values("BE:A1:::100"))], passes: [file(...values("BE:A3:::100"))] },
  "submitter-id": { fires: [file("46*234567891", "46*LARCH")], passes: [file("46*234567891", "46*23-4567891")] },
  "receiver-name": { fires: [file("40*2*ILLINOIS MEDICAID", "40*2*HFS")] },
  "receiver-code": { fires: [file("46*37-1320188", "46*371320188")] },
  "payer-id": { fires: [file("PI*37-1320188", "PI*EX001")] },
};
