import { change, D, I, P } from "../../../support/claims.js";
import { against } from "../../../support/codes/code-releases.js";

const coded = (hi, day = "") => change(P, "ABK:M5450", hi, ...(day ? ["D8*20260908", `D8*${day}`] : []));
const filedAs = (text, indicator) =>
  change(text, "G400******CI", `G400******${indicator}`, "19840127*F~", "19840127*F~REF*Y4*CASE77~");
const injured = (hi, indicator, cause) =>
  change(
    filedAs(coded(hi), indicator),
    "P4*95***11:B:1*Y*A*Y*Y~",
    `P4*95***11:B:1*Y*A*Y*Y**${cause}~DTP*439*D8*20260901~`,
  );
const twoVisits = (hi, first, second) =>
  change(P, "ABK:J069*ABF:R051", hi, "D8*20260901", `D8*${first}`, "D8*20260902", `D8*${second}`);
const stay = (from, to) => change(I, "20260810-20260813", `${from}-${to}`, "DT*20260810", `DT*${from}`);
const inIcd9 = (text) => change(text, "ABK:J189", "BK:486", "ABJ:R0602", "BJ:78605", "ABF:E119", "BF:25000");
const operated = (hi) =>
  change(
    I,
    "HI*BE:80",
    `HI*${hi}:D8:20260811~HI*BE:80`,
    "PRV*AT*PXC*207R00000X~",
    "PRV*AT*PXC*207R00000X~NM1*72*1*MOSS*ADA****XX*1333333338~",
  );

const OTHERS = "J45909 E119 I10 M5450 R051 R0602";
const cm = (text, ...releases) =>
  against(text, "icd10cm", ...releases.map(([from, to, codes]) => [from, to, `${OTHERS} ${codes}`]));
const year = (codes) => ["20251001", "20260930", codes];
const changeOn = (last, first, before, after) => [
  ["20251001", last, before],
  [first, "20260930", after],
];

export const cases = {
  "code.diagnosis-format": {
    fires: [
      ...["ABK:M54.50", "ABK:m5450", "ABK:MO450", "ABK:M5", "ABK:M5450123", "ABK:7242", "BK:M5450"].map((hi) =>
        coded(hi),
      ),
      coded("BK:724.2", "20150930"),
      change(I, "ABJ:R0602", "ABJ:R06.02"),
      change(I, "APR:I10", "APR:110"),
      cm(coded("ABK:M54.50"), year("J069")),
    ],
    passes: ["ABK:QA00101", "ABK:U071", "ABK:C4A0", "ABK:M1A0110"].map((hi) => coded(hi)),
    says: /"M54\.50".*no dot\. Did you mean M5450\?/,
    statuses: "A7:254 A7:255",
  },
  "code.diagnosis": {
    fires: [
      cm(coded("ABK:M545"), year("J069")),
      cm(I, ...changeOn("20260811", "20260812", "J189", "J188")),
      cm(change(I, "APR:I10", "APR:I11"), year("J189")),
      cm(change(D, "D8*20260909~", "D8*20260909~HI*ABK:K02~", "D1110*110", "D1110*110*********1"), year("K029")),
    ],
    passes: [
      cm(P, year("J069")),
      cm(coded("ABK:M545", "20250930"), year("J069")),
      cm(I, ...changeOn("20260811", "20260812", "J188", "J189")),
      cm(P, ...changeOn("20260901", "20260902", "J069", "J00")),
      cm(P, ...changeOn("20260901", "20260902", "J00", "J069")),
      cm(P, ["20251001", "20260901", "J00"]),
    ],
    says: /"M545", which is not a billable ICD-10-CM code on 2026-09-08/,
    statuses: "A7:254 A7:255",
  },
  "code.icd-procedure-format": {
    fires: ["BBR:OBJ08ZZ", "BBR:31622", "BBR:3322", "BR:0BJ08ZZ"].map(operated),
    passes: [operated("BBR:0BJ08ZZ")],
    says: /"OBJ08ZZ".*no letter I or O/,
    statuses: "A7:465",
  },
  "code.icd-procedure": {
    fires: [against(operated("BBR:0BJ08ZZ"), "icd10pcs", ...changeOn("20260811", "20260812", "0BJ08ZZ", "0BJ07ZZ"))],
    passes: [against(operated("BBR:0BJ08ZZ"), "icd10pcs", ...changeOn("20260811", "20260812", "0BJ07ZZ", "0BJ08ZZ"))],
    says: /"0BJ08ZZ".*2026-08-13/,
    statuses: "A7:465",
  },
  "code.external-cause-as-principal": {
    fires: [
      coded("ABK:W19XXXA"),
      coded("ABK:Y939"),
      coded("BK:E8889", "20150930"),
      change(I, "ABK:I10", "ABK:V892XXA"),
    ],
    passes: [coded("ABK:M5450*ABF:W19XXXA"), coded("ABK:Z0000"), coded("ABK:E119"), coded("BK:V700", "20150930")],
    says: /"W19XXXA"/,
    statuses: "A7:254 A7:509",
  },
  "code.icd-9-too-late": {
    fires: [
      coded("BK:7242", "20151001"),
      coded("ABK:M5450*BF:4019"),
      twoVisits("BK:4659*BF:7862", "20150930", "20151001"),
      inIcd9(stay("20150928", "20151001")),
      operated("BR:3322"),
    ],
    passes: [
      coded("BK:7242", "20150930"),
      inIcd9(stay("20150927", "20150930")),
      injured("BK:7242", "WC", "EM"),
      injured("BK:7242", "AM", "AA:::VT"),
    ],
    says: /"7242", which is sent as ICD-9, but the service was on 2015-10-01/,
    statuses: "A7:254 A7:508",
  },
  "code.icd-10-too-early": {
    fires: [
      coded("ABK:M545", "20150930"),
      stay("20150927", "20150930"),
      twoVisits("ABK:J069*ABF:R05", "20150930", "20151001"),
    ],
    passes: [coded("ABK:M545", "20151001"), stay("20150928", "20151001")],
    says: /"M545".*2015-09-30/,
    statuses: "A7:254 A7:700",
  },
  "code.icd-versions-mixed": {
    fires: [injured("ABK:M5450*BF:4019", "WC", "EM")],
    passes: [injured("BK:7242*BF:4019", "WC", "EM")],
    says: /"4019".*"M5450"/,
    statuses: "A8:255 A8:508 A8:700",
  },
};
