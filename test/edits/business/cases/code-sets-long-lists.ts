import { change, D, I, P } from "../../../support/claims.js";
import { against } from "../../../support/codes/code-releases.js";

const billed = (procedure) => change(P, "HC:99212*95", `${procedure}*95`);
const medicaid = (text) => change(text, "G400******CI", "G400******MC");
const atWork = (text) =>
  change(
    text,
    "G400******CI",
    "G400******WC",
    "19840127*F~",
    "19840127*F~REF*Y4*CASE77~",
    "P4*95***11:B:1*Y*A*Y*Y~",
    "P4*95***11:B:1*Y*A*Y*Y**EM~DTP*439*D8*20260901~",
  );
const in2026 = (text, set, codes) => against(text, set, ["20260101", "20261231", codes]);
const surgery = (code) =>
  change(P, "HI*ABK:M5450~", `HI*ABK:M5450~HI*BP:${code}~`, "HC:99212*95*UN*1", "HC:00630:AA*95*MJ*60");
const before = (hi) => change(I, "HI*BE:80:::3~", `HI*${hi}~HI*BE:80:::3~`);
const drg = (code) => change(I, "HI*ABF:E119", `HI*DR:${code}~HI*ABF:E119`);
const reason = (code) => change(P, "CAS*CO*45*40", `CAS*CO*45*30**${code}*10`);
const remark = (code) => change(P, "OI***Y***Y~", `OI***Y***Y~MOA***MA01*${code}~`);
const claimLevel = change(P, "AMT*D*130", "CAS*OA*23*10~AMT*D*120");

const CPT = "99212 99213 99214 94640";
const TAXONOMIES = "207Q00000X 207R00000X";
const rental = change(billed("HC:A4253"), "D8*20260908", "RD8*20260825-20260908");

export const cases = {
  "code.procedure-format": {
    fires: [
      ...["HC:9921", "HC:9921225", "HC:g0463", "HC:0001A1", "HC:WC002"].map(billed),
      change(D, "D1110", "01110"),
      change(I, "HC:G0463", "HC:G463"),
      change(P, "130*HC:99214", "130*HC:9921"),
    ],
    passes: [
      ...["HC:3074F", "HC:0042T", "HC:0037U", "HC:0002M", "HC:G2211", "HC:D0120", "HC:0001A"].map(billed),
      atWork(billed("HC:WC002")),
    ],
    says: /"9921", which is not a CPT or HCPCS code/,
    statuses: "A7:454",
  },
  "code.procedure": {
    fires: [
      in2026(billed("HC:99201"), "cpt", CPT),
      in2026(I, "hcpcs", "G0464"),
      in2026(D, "cdt", "D2392 D0120"),
      in2026(billed("HC:Z1032"), "hcpcs", "G0463"),
      against(P, "cpt", ["20260101", "20260901", CPT], ["20260902", "20261231", "99212 99213 99214"]),
    ],
    passes: [
      in2026(P, "cpt", CPT),
      in2026(I, "hcpcs", "G0463"),
      in2026(D, "hcpcs", "G0463"),
      in2026(billed("HC:D0120"), "hcpcs", "G0463"),
      in2026(medicaid(billed("HC:Z1032")), "hcpcs", "G0463"),
      in2026(atWork(billed("HC:99201")), "cpt", CPT),
      against(billed("HC:99201"), "cpt", ["20250101", "20251231", CPT]),
      against(rental, "hcpcs", ["20260101", "20260831", "A4253"], ["20260901", "20261231", "G0463"]),
    ],
    says: /"99201", which is not a CPT code on 2026-09-08/,
    statuses: "A7:454 A7:507 A7:796",
  },
  "code.anesthesia-related-procedure": {
    fires: [surgery("6303"), in2026(surgery("63031"), "cpt", `${CPT} 00630 63030`)],
    passes: [in2026(surgery("63030"), "cpt", `${CPT} 00630 63030`)],
    says: /"6303"/,
    statuses: "A7:666 A7:454",
  },
  "code.modifier-format": {
    fires: [billed("HC:99212:lt"), billed("HC:99212:25:-5"), change(I, "HC:93005", "HC:93005:5 ")],
    passes: [billed("HC:99212:LT"), billed("HC:3074F:8P")],
    says: /"lt".*Did you mean LT\?/,
    statuses: "A7:453",
  },
  "code.modifier": {
    fires: [in2026(billed("HC:99212:25:ZQ"), "hcpcs", "LT RT")],
    passes: [
      ...["25", "RT", "8P", "P3", "RH"].map((code) => in2026(billed(`HC:99212:${code}`), "hcpcs", "LT RT")),
      in2026(medicaid(billed("HC:99212:ZQ")), "hcpcs", "LT RT"),
      in2026(billed("HC:99212:RT"), "hcpcs", "G0463"),
    ],
    says: /"ZQ", which is not a HCPCS modifier on 2026-09-08/,
    statuses: "A7:453",
  },
  "code.revenue-format": {
    fires: [change(I, "SV2*0250", "SV2*250"), change(I, "SV2*0250", "SV2*025X")],
    passes: [change(I, "SV2*0250", "SV2*0259")],
    says: /"250".*Did you mean 0250\?/,
    statuses: "A7:455",
  },
  "code.revenue": {
    fires: [in2026(I, "revenue", "0120 0510 0730")],
    passes: [in2026(I, "revenue", "0120 0250 0510 0730")],
    says: /"0250".*2026-08-10 to 2026-08-13/,
    statuses: "A7:455",
  },
  "code.condition-format": {
    fires: [change(I, "HI*BE:80:::3~", "HI*BE:80:::3~HI*BG:C1*BG:9~"), change(P, "ABK:M5450~", "ABK:M5450~HI*BG:W22~")],
    passes: [change(I, "HI*BE:80:::3~", "HI*BE:80:::3~HI*BG:C1*BG:09~")],
    says: /"9"/,
    statuses: "A7:460",
  },
  "code.occurrence-format": {
    fires: [before("BH:011:D8:20260809")],
    passes: [before("BH:11:D8:20260809")],
    says: /"011"/,
    statuses: "A7:719",
  },
  "code.occurrence-span-format": {
    fires: [before("BI:7:RD8:20260701-20260705")],
    passes: [before("BI:71:RD8:20260701-20260705")],
    says: /"7"/,
    statuses: "A7:721",
  },
  "code.value-format": {
    fires: [change(I, "BE:80:::3", "BE:80:::3*BE:1:::2500")],
    passes: [change(I, "BE:80:::3", "BE:80:::3*BE:01:::2500")],
    says: /"1".*Did you mean 01\?/,
    statuses: "A7:725",
  },
  "code.drg-format": { fires: [drg("MS195")], passes: [drg("195"), drg("1391")], says: /"MS195"/, statuses: "A7:256" },
  "code.taxonomy-format": {
    fires: [change(P, "207Q00000X", "207Q0000X"), change(D, "1223G0001X", "DENTIST")],
    passes: [change(P, "207Q00000X", "390200000X")],
    says: /"207Q0000X"/,
    statuses: "A7:145:82",
  },
  "code.taxonomy": {
    fires: [in2026(P, "taxonomy", "207Q00000X"), in2026(P, "taxonomy", "207R00000X")],
    passes: [
      in2026(P, "taxonomy", TAXONOMIES),
      against(P, "taxonomy", ["20250701", "20260909", TAXONOMIES], ["20260910", "20261231", "208D00000X"]),
      against(P, "taxonomy", ["20250701", "20260909", "208D00000X"], ["20260910", "20261231", TAXONOMIES]),
    ],
    says: /"207R00000X"/,
    statuses: "A7:145:85",
  },
  "code.adjustment-reason-format": {
    fires: ["CO253", "059", "1234"].map(reason),
    passes: ["253", "B10", "P12"].map(reason),
    says: /"CO253"/,
    statuses: "A7:521",
  },
  "code.adjustment-reason": {
    fires: [
      against(P, "adjustment-reason", ["20260101", "20260824", "3 45"], ["20260825", "20261231", "3"]),
      in2026(claimLevel, "adjustment-reason", "3 45"),
    ],
    passes: [
      against(
        P,
        "adjustment-reason",
        ["20260101", "20260824", "3"],
        ["20260825", "20260825", "3 45"],
        ["20260826", "20261231", "3"],
      ),
      in2026(claimLevel, "adjustment-reason", "3 23 45"),
    ],
    says: /"45".*2026-08-25/,
    statuses: "A7:521 A7:516:PR",
  },
  "code.remark-format": {
    fires: [remark("45")],
    passes: ["N130", "M15", "MA130"].map(remark),
    says: /"45"/,
    statuses: "A7:634",
  },
};
