import { change, I } from "../../support/claims.js";
import { addressTo } from "../../support/profiles/profiles.js";

const MBI = "2AC3DE4FG56";
const addressed = (receiver) =>
  change(
    addressTo(I, { receiver, name: "NOVITAS", ta1: "1" }),
    /\*CI~/g,
    "*MA~",
    "W123123123",
    "3HJ7KM2NP48",
    "W456456456",
    MBI,
  );
const M = addressed("04411");
const edit = (...pairs) => change(M, ...pairs);

// Places in the second claim, an outpatient visit.
const ATTENDING = "NM1*71*1*MOSS*ADA****XX*1333333338~PRV*AT*PXC*207RC0000X~";
const LAST_LINE = "REF*6R*I2-2~";
const PAYER = "19490702*F~NM1*PR*2*NOVITAS*****PI*04411~";
const after = (place, added, file = M) => change(file, place, place + added);
const inClaim = (added) => after(ATTENDING, added);
const inLine = (added) => after(LAST_LINE, added);
const values = (codes, file = M) => after("HI*APR:I10~", `HI*${codes}~`, file);
const order = (code, file = M) => change(file, "HL*3*1*22*0~SBR*P", `HL*3*1*22*0~SBR*${code}`);
const units = (count) => edit("250.25*UN*1~", `250.25*UN*${count}~`);
const drug = (count) => inLine(`LIN**N4*00002143380~CTP****${count}*UN~`);

const person = (role, middle = "", npi = "1999999984") => `NM1*${role}*1*HOLT*DANA*${middle}***XX*${npi}~`;
const SURGEON = person("72", "", "1888888884");
const facility = (id = "*****XX*1777777776") => `NM1*77*2*EAST CLINIC${id}~N3*9 EAST RD~N4*BARRE*VT*056419998~`;
const middleName = (role, before = "") => ({
  fires: [inClaim(before + person(role, "1")), inLine(before + person(role, "-A"))],
  passes: [inClaim(before + person(role, "a"))],
});
const REDUNDANT = ["provider.secondary-id-redundant"];
const secondaryId = (role, before = "") => ({
  fires: [inClaim, inLine].map((add) => add(`${before}${person(role)}REF*G2*A1~`)),
  also: REDUNDANT,
});

function otherPayer({
  place = "S",
  kind = "CI",
  amounts = "",
  middle = "",
  insured = "",
  id = "OM002",
  tail = "",
} = {}) {
  return `SBR*${place}*18*G900******${kind}~${amounts}OI***Y***Y~NM1*IL*1*FIR*JUNE*${middle}***MI*Z900100~${insured}NM1*PR*2*OTHER MUTUAL*****PI*${id}~${tail}`;
}
const withOther = (fields) => inClaim(otherPayer(fields));
const ssn = (number) => withOther({ insured: `REF*SY*${number}~` });
const REMITTED = "DTP*573*D8*20260901~";
const PAID = "CAS*CO*45*150.25~AMT*D*1000~";
const paidFirst = (amounts, tail = REMITTED) => order("S", withOther({ place: "P", amounts, tail }));
const secondary = (amounts, tail) => values("BE:12:::1000", paidFirst(amounts, tail));
const paidByLine = (procedure, count) =>
  change(
    secondary("AMT*D*1000~", ""),
    "REF*6R*I2-1~",
    `REF*6R*I2-1~SVD*OM002*800*HC:G0463*0510*1~CAS*CO*45*100~${REMITTED}`,
    LAST_LINE,
    `${LAST_LINE}SVD*OM002*200*${procedure}*0730*${count}~CAS*CO*45*50.25~${REMITTED}`,
  );

function withLines(count) {
  const added = Array.from({ length: count - 2 }, (_, i) => `LX*${i + 3}~SV2*0250**1*UN*1~`).join("");
  return edit("1900*UN*12~", `1900*UN*12~${added}`, "I1*9400", `I1*${9400 + count - 2}`);
}
const transport = (code) => edit("0510*HC:G0463", `0540*HC:${code}`, "0730*HC:93005", "0540*HC:A0425");
const unattended = (code) => change(transport(code), ATTENDING, "");
const free = (line) => edit("0730*HC:93005*250.25", `${line}*0`, "1150.25", "900");

export const clean = [M, addressed("07101"), addressed("04911"), addressed("12501"), secondary(PAID)];

export const cases = {
  "no-foreign-currency": { fires: [after("PXC*282N00000X~", "CUR*85*CAD~")] },
  "no-subscriber-ssn": {
    fires: [after("19490702*F~", "REF*SY*123456789~")],
    passes: [after("19490702*F~", "REF*Y4*C1~")],
  },
  "no-second-payer-id": { fires: [after(PAYER, "REF*2U*X1~")] },
  "no-dependent": {
    fires: [
      change(
        after(PAYER, "HL*4*3*23*0~PAT*01~NM1*QC*1*FIR*ROY~N3*62 LAKE AVE~N4*BARRE*VT*05641~DMG*D8*19480101*M~"),
        "HL*3*1*22*0~SBR*P*18",
        "HL*3*1*22*1~SBR*P*",
      ),
    ],
  },
  "no-contract": { fires: [after("CL1*3*1*01~", "CN1*09~")] },
  "no-other-payer-providers": {
    fires: ["71*1", "72*1", "ZZ*1", "77*2", "82*1", "DN*1", "85*2"].map((role) =>
      withOther({ tail: `NM1*${role}~REF*G2*A1~` }),
    ),
    passes: [withOther()],
  },
  chargeable: { fires: [edit("*CH~", "*RP~")] },
  "payer-order": { fires: [order("U")], passes: [secondary(PAID)] },
  "filing-indicator": { fires: [edit("*MA~", "*MB~")] },
  "subscriber-middle-name": { fires: [edit("JUNE*", "JUNE*.")], passes: [edit("JUNE*", "JUNE*R.")] },
  "member-id-qualifier": { fires: [edit(`MI*${MBI}`, `II*${MBI}`)], also: ["party.national-id-not-issued"] },
  mbi: {
    fires: ["2SC3DE4FG56", "0AC3DE4FG56", "2AC3DE4FG5", "2AC3-DE4-FG56", "2AC3DE41G56", "456456456A"].map((id) =>
      edit(MBI, id),
    ),
    passes: [edit(MBI, "2A13D14FG56"), edit(MBI, MBI.toLowerCase())],
    says: /2SC3DE4FG56/,
  },
  "payer-id-qualifier": { fires: [edit("PI*04411", "XV*04411")], also: ["party.national-id-not-issued"] },
  "secondary-balance": {
    fires: [secondary("AMT*D*1000~")],
    passes: [secondary("AMT*D*1150.25~"), secondary("CAS*PR*1*100**2*50.25~AMT*D*1000~"), paidByLine("HC:93005", 1)],
    also: ["other-payer.adjustments-missing"],
  },
  "attachment-transmission": {
    fires: [after("CL1*3*1*01~", "PWK*OZ*EM***AC*A1~"), after("CL1*3*1*01~", "PWK*OZ*AA~")],
    passes: [after("CL1*3*1*01~", "PWK*OZ*FX***AC*A1~")],
  },
  "attending-middle-name": { fires: [edit("ADA*", "ADA*1")], passes: [edit("ADA*", "ADA*B")] },
  "operating-middle-name": middleName("72"),
  "other-operating-middle-name": middleName("ZZ", SURGEON),
  "rendering-middle-name": middleName("82"),
  "referring-middle-name": middleName("DN"),
  "referring-secondary-id": secondaryId("DN"),
  "other-payer-order": {
    fires: [inClaim(otherPayer({ place: "U" }) + otherPayer({ place: "U", id: "OM003" }))],
    passes: [inClaim(otherPayer() + otherPayer({ place: "U", id: "OM003" }))],
  },
  "other-payer-not-medicare": {
    fires: [withOther({ kind: "MA" }), withOther({ kind: "MB" })],
    passes: [withOther({ kind: "MC" })],
  },
  "no-adjustments-when-primary": { fires: [withOther({ amounts: PAID, tail: REMITTED })], passes: [secondary(PAID)] },
  "primary-payment": { fires: [secondary("AMT*A8*1150.25~", "")], passes: [secondary("CAS*PR*1*1150.25~AMT*D*0~")] },
  "other-insured-middle-name": { fires: [withOther({ middle: "1" })], passes: [withOther({ middle: "A" })] },
  "other-insured-ssn": {
    fires: ["273456789", "000456789", "123006789", "123450000"].map(ssn),
    passes: [ssn("272456789")],
  },
  "line-count": { fires: [withLines(450)], passes: [withLines(449)], says: /There are 450/ },
  "procedure-qualifier": { fires: [edit("HC:93005", "ER:93005")] },
  "no-attending-on-transport": {
    fires: [transport("A0429"), transport("A0428:RH:QL")],
    passes: [transport("A0428:RH"), transport("A0426"), edit("0510*HC:G0463", "0540*HC:A0429")],
  },
  "attending-on-scheduled-transport": {
    fires: [unattended("A0426"), unattended("A0428:RH")],
    passes: [unattended("A0429"), unattended("A0428:RH:QL")],
  },
  "line-charge": { fires: [free("0730*HC:93005")], passes: [free("0023*HP:1AA11")] },
  "units-range": { fires: [units(1000000)], passes: [units(999999.9)] },
  "units-decimals": { fires: [units(1.25)], passes: [units(1.5)] },
  "drug-quantity": { fires: [drug(10000000)], passes: [drug(9999999), drug(1.125)] },
  "paid-procedure-qualifier": { fires: [paidByLine("ER:93005", 1)] },
  "paid-units": {
    fires: [0, 1.25, 1000000].map((count) => paidByLine("HC:93005", count)),
    passes: [paidByLine("HC:93005", 999999.9)],
  },
  "day-counts": { fires: [values("BE:A8:::70*BE:81:::10000")], passes: [values("BE:A3:::10000*BE:81:::1")] },
  "basic-characters": {
    fires: [edit("62 LAKE AVE", "62 LAKE AVE #2")],
    passes: [edit("62 LAKE AVE", "62 O'Neil Ave. @ Rear")],
  },
  "billing-npi": {
    fires: [edit("*****XX*1555555550", "", /PI\*04411~\n/g, "$&REF*G2*A1~\n")],
    also: ["medicare-part-a.billing-secondary-id"],
  },
  "facility-npi": { fires: [inClaim(facility(""))], passes: [inClaim(facility())] },
  "secondary-value-code": { fires: [paidFirst(PAID)], passes: [secondary(PAID)] },
  "value-amount-negative": { fires: [values("BE:A3:::-5")], passes: [values("BE:A3:::0")] },
  "remitted-amount-negative": {
    fires: [change(secondary(PAID), "OI***Y***Y~", "OI***Y***Y~MOA**-5~")],
    passes: [secondary("CAS*CO*45*160.25~CAS*OA*94*-10~AMT*D*1000~")],
  },
  "repriced-saving-negative": {
    fires: [after("HI*APR:I10~", "HCP*02*1160.25*-10~")],
    passes: [after("HI*APR:I10~", "HCP*02*1140.25*10~")],
  },
  "billing-secondary-id": { fires: [after(PAYER, "REF*G2*A1~")], also: REDUNDANT },
  "no-original-number": {
    fires: [after("CL1*3*1*01~", "REF*F8*C1~")],
    passes: ["7", "8"].map((frequency) => after("CL1*3*1*01~", "REF*F8*C1~", edit("13:A:1", `13:A:${frequency}`))),
    also: ["claim.original-number-unexpected"],
  },
  "attending-secondary-id": { fires: [inClaim("REF*G2*A1~")], also: REDUNDANT },
  "operating-secondary-id": secondaryId("72"),
  "other-operating-secondary-id": secondaryId("ZZ", SURGEON),
  "rendering-secondary-id": secondaryId("82"),
  "facility-secondary-id": { fires: [inClaim(`${facility()}REF*G2*A1~`)], also: REDUNDANT },

  "authorization-qualifier": { fires: [edit("ISA*00*          ", "ISA*03*ABCDEFGHIJ")] },
  "authorization-blank": { fires: [edit("ISA*00*          ", "ISA*00*ABCDEFGHIJ")] },
  "security-qualifier": {
    fires: [edit(" *00*          ", " *01*ABCDEFGHIJ")],
    passes: [edit(" *00*          ", " *00*ABCDEFGHIJ")],
  },
  "sender-qualifier": { fires: [edit("ZZ*1234", "30*1234")], passes: [edit("ZZ*1234", "28*1234")] },
  "receiver-qualifier": { fires: [edit("ZZ*04411", "30*04411")], passes: [edit("ZZ*04411", "28*04411")] },
  "acknowledgment-request": { fires: [edit("*1*P*", "*0*P*")] },
  "group-sender": { fires: [edit("GS*HC*1234", "GS*HC*4321")] },
  "group-receiver": { fires: [edit("1234*04411", "1234*04111")] },
  "group-date": {
    fires: [edit("04411*20260915", "04411*20260917")],
    passes: [edit("04411*20260915", "04411*20260916")],
  },
  "guide-version": { fires: [edit(/X223A2/g, "X223A3")] },
  "original-transmission": { fires: [edit("0019*00", "0019*18")] },
  "submitter-middle-name": {
    fires: [edit("41*2*LARCH BILLING**", "41*1*LARCH*LEE*1")],
    passes: [edit("41*2*LARCH BILLING**", "41*1*LARCH*LEE*A")],
  },
  "submitter-id": { fires: [edit("46*1234", "46*4321")] },
  "receiver-id": { fires: [edit("46*04411", "46*04111")] },
  "set-number": { fires: [edit(/\*0001\b/g, "*0000")], passes: [edit(/\*0001\b/g, "*PR00A")] },
  delimiters: { fires: [edit(/:/g, "\\"), edit("*^*", "*_*")], passes: [edit(/:/g, ">")] },
  "payer-id": { fires: [edit("PI*04411", "PI*04011")], passes: [edit("PI*04411", "PI*04111")] },
};

export const overridden = {
  "date.service-in-future": change(I, "13:A:1", "32:A:2", "CL1*3*1*01", "CL1*3*1*30", /20260820/g, "20260920"),
};
