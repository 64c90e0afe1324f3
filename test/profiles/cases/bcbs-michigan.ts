import { change, I } from "../../support/claims.js";
import { afterCl1, billedAs, dependent, otherPayer } from "../../support/institutional-changes.js";
import { addressTo } from "../../support/profiles/profiles.js";

const base = change(
  addressTo(I, { receiver: "382069753", id: "00210", name: "BCBSM", sender: "234567891" }),
  /\*CI~/g,
  "*BL~",
  /MI\*W/g,
  "MI*XYZ",
  "BE:80:::3",
  "BE:80:::3*BE:01:::2500*BE:A3:::9400",
  "HI*APR:I10~",
  "HI*APR:I10~HI*BE:A3:::1150.25~",
);
const file = (...pairs) => change(base, ...pairs);
/** Bills I2 to another plan. */
const plan = (filing, member = "XYZ456456456", payer = "00210") => [
  /BL(~\nNM1\*IL\*1\*FIR.*)XYZ456456456([\s\S]*?PI\*)00210/,
  (_, before, between) => `${filing}${before}${member}${between}${payer}`,
];
const fep = plan("FI", "R12345678");
const medicare = plan("MA", "2AC3DE4FG56", "08201");
const correction = (number, frequency = "7") => ["13:A:1", `13:A:${frequency}`, ...afterCl1(`REF*F8*${number}`)];
const withLines = (count) => [
  "CLM*I2*1150.25",
  `CLM*I2*${1148.25 + count}`,
  "I2-2~",
  `I2-2~${Array.from({ length: count - 2 }, (_, i) => `LX*${i + 3}~SV2*0250**1*UN*1~`).join("")}`,
];
const conditions = (count) => [
  "HI*APR:I10~",
  `HI*APR:I10~HI${Array.from({ length: count }, (_, i) => `*BG:0${i + 1}`).join("")}~`,
];
const line = (text) => ["0730*HC:93005", text];
const supplemental = (filing) => [...billedAs("S"), ...otherPayer({ filing, date: "20260901" })];
const payTo = ["HL*2*", "NM1*87*2~N3*PO BOX 9~N4*BERLIN*VT*05602~HL*2*"];
const noEstimate = ["HI*BE:A3:::1150.25~", ""];
const names = (named) => ({
  fires: ["OAK--ELM", "O'HARA", "OAK  ELM", "OAK -ELM", "OAK- ELM", "A-B C-D E"].map((name) => file(...named(name))),
  passes: ["A-B C-D", "Oak-Elm"].map((name) => file(...named(name))),
});

export const clean = [base, file(...fep), file(...medicare), file(...plan("MC", "0012345678", "D00111"))];

export const cases = {
  "medicare-primary-indicator": {
    fires: [file(...supplemental("MB")), file(...supplemental("16"))],
    passes: [file(...supplemental("MA")), file(...supplemental("CI"))],
  },
  "blue-cross-lines": {
    fires: [file(...withLines(100))],
    passes: [file(...withLines(99)), file(...withLines(100), ...fep)],
    says: /There are 100/,
  },
  "medicare-lines": {
    fires: [file(...withLines(451), ...plan("MA"))],
    passes: [file(...withLines(450), ...plan("MA"))],
  },
  "complete-filing-indicator": {
    fires: [file("XYZ456", "XYU456")],
    passes: [file(...plan("HM", "XYU456456456"))],
  },
  "payer-order": { fires: [file(...billedAs("U"))], passes: [file(...billedAs("U"), ...plan("HM"))] },
  "filing-indicator": { fires: [file(...plan("CI"))] },
  "pay-to-ignored": { fires: [file(...payTo)] },
  "subscriber-last-name": names((name) => ["FIR*JUNE", `${name}*JUNE`]),
  "subscriber-first-name": names((name) => ["FIR*JUNE", `FIR*${name}`]),
  "subscriber-first-name-missing": {
    fires: [file("FIR*JUNE", "FIR*")],
    passes: [file("FIR*JUNE", "FIR*J")],
    also: ["name.first-name-missing"],
  },
  "member-id-characters": { fires: [file("XYZ456", "XYZ 456"), file("XYZ456", "XYZ-456")] },
  "member-id-prefix": {
    fires: [file("XYZ456", "456"), file(...plan("HM", "456456456")), file(...plan("BL", "0012345678"))],
    passes: [file("XYZ456", "X2Z456"), file(...plan("HM", "0012345678"))],
  },
  "fep-member-id": { fires: [file(...plan("FI")), file(...plan("FI", "R1234567"))] },
  "payer-id-by-filing-indicator": {
    fires: [file(...plan("MC")), file(...plan("BL", "2AC3DE4FG56", "08201")), file(...plan("MA", "X1", "D00111"))],
    passes: [file(...plan("MA")), file(...plan("TV", "0012345678", "D00111"))],
  },
  "patient-last-name": names((name) => dependent(`${name}*ROSE`)),
  "patient-first-name": names((name) => dependent(`FIR*${name}`)),
  "patient-first-name-missing": { fires: [file(...dependent("FIR"))], also: ["name.first-name-missing"] },
  "attachment-transmission": {
    fires: [file(...afterCl1("PWK*OZ*EL***AC*A1")), file("250.25*UN*1~", "250.25*UN*1~PWK*OZ*EM***AC*A1~")],
    passes: [file(...afterCl1("PWK*OZ*FX***AC*A1")), file(...afterCl1("PWK*OZ*EL***AC*A1"), ...plan("HM"))],
  },
  "original-number": {
    fires: [file(...correction("1".repeat(15)))],
    passes: [14, 17].map((digits) => file(...correction("1".repeat(digits)))),
  },
  "network-original-number": {
    fires: [file(...correction("123456789012"), ...plan("HM"))],
    passes: [file(...correction("E12345678901"), ...plan("HM"))],
  },
  "complete-original-number": {
    fires: [file(...correction("E12345678901"), ...plan("HM", "XYU456456456"))],
    passes: [file(...correction("123456789012"), ...plan("HM", "0012345678"))],
  },
  "estimated-responsibility": {
    fires: [file(...noEstimate), file("*BE:A3:::9400", "")],
    passes: [file(...noEstimate, ...plan("HM")), file("BE:A3", "BE:B3")],
  },
  "room-rate": { fires: [file("*BE:01:::2500", "")], passes: [file("BE:01:::2500", "BE:02:::0")] },
  "room-rate-conflict": { fires: [file("BE:01:::2500", "BE:01:::2500*BE:02:::0")] },
  "void-estimate": {
    fires: [file(...correction("1".repeat(14), "8"))],
    passes: [file(...correction("1".repeat(14), "8"), "A3:::1150.25", "A3:::0.00*BE:45:::12")],
  },
  "condition-codes-ignored": { fires: [file(...conditions(8))], passes: [file(...conditions(7))] },
  "dialysis-condition-code": {
    fires: [file(...line("0821*HC:90935"))],
    passes: [file(...line("0821*HC:90935"), "HI*APR:I10~", "HI*APR:I10~HI*BG:71~")],
  },
  "therapy-revenue-code": {
    fires: [file("13:A:1", "74:A:1", ...line("0420*HC:97110"))],
    passes: [file("13:A:1", "74:A:1", ...line("0421*HC:97110")), file(...line("0420*HC:97110"))],
  },
  "revenue-code-needs-procedure": {
    fires: ["0730", "0300", "0255", "0636", "2101"].map((code) => file(...line(`${code}*`))),
    passes: [...["0250", "0270", "0370", "0637"].map((code) => file(...line(`${code}*`))), file("0250**", "0300**")],
    also: ["institutional.line-procedure-expected"],
  },
  "sender-qualifier": { fires: [file("ZZ*234567891", "30*234567891")] },
  "sender-id": { fires: [file("ZZ*234567891", "ZZ*LARCH    ")] },
  "receiver-qualifier": { fires: [file("ZZ*382069753", "30*382069753")] },
  "application-sender": { fires: [file("HC*234567891", "HC*LARCH")] },
  "application-receiver": { fires: [file("234567891*382069753", "234567891*00210")] },
  version: { fires: [file(/X223A2/g, "X223A3")] },
  "submitter-id": { fires: [file("46*234567891", "46*LARCH")] },
  "receiver-name": { fires: [file("40*2*BCBSM", "40*2*BLUE CROSS")] },
  "receiver-code": { fires: [file("46*00210", "46*382069753")] },
  "medicare-member-id": { fires: [file(...plan("MA", "123456789A", "08201"))] },
};
