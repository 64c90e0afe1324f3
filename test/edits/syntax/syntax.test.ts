import { describe, expect, test } from "vitest";
import { ALL_EDITS } from "../../../src/edits/catalog.js";
import { FINDING_CAPS } from "../../../src/engine/answering/finding-log.js";
import { answer, change, D, I, lines, P } from "../../support/claims.js";

const errors = (acks) => lines(acks[999], /IK[345]/).join(" ");
const line = "LX*1~SV1*HC:99212*120*UN*1***1~DTP*472*D8*20260903~";

/** One fault in claim P2: its edit, the 999's account of it, its most specific status, and words from its message. */
// biome-ignore format: a table
const IN_CLAIM = [
  ["segment-foreign", ["HI*ABK:J45909~", "HI*ABK:J45909~TOO*JP*14~"], "IK3*TOO*43*2300*6", undefined, /837P has no TOO/],
  ["segment-unexpected", ["D8*20260903~", "D8*20260903~N3*LOST~"], "IK3*N3*47*2400*2", undefined, /Service Line/],
  ["segment-out-of-order", ["HI*ABK:J45909~", "HI*ABK:J45909~REF*EA*1~REF*G1*2~"], "IK3*REF*43*2300*7", "A7:588", /REF\*EA/],
  ["segment-missing", ["HI*ABK:J45909~", ""], "IK3*HI*42*2300*3", "A6:254", /is missing/],
  ["segment-repeats", ["HI*ABK:J45909~", "REF*EA*1~REF*EA*2~REF*EA*3~HI*ABK:J45909~"], "IK3*REF*43*2300*5", "A7:588", /once/],
  ["loop-missing", ["NM1*PR*2*EXAMPLE HEALTH*****PI*EX001~HL*4", "HL*4"], "IK3*NM1*34*2010*3", "A6:125:PR", /2010BB/],
  ["loop-repeats", ["NM1*82*1*REYES", "NM1*82*1*HOLT*DANA****XX*1999999984~NM1*82*1*REYES"], "IK3*NM1*44*2310*4", undefined, /2310B/],
  ["element-missing", ["20150620*F", "20150620"], "IK3*DMG*40*2010*8 IK4*3*1068*1", "A6:157:QC", /DMG03/],
  ["element-conditional", ["MARCO****XX*1888888884", "MARCO****XX"], "IK3*NM1*43*2310*8 IK4*9*67*2", "A6:562:82", /because .*NM108/],
  ["element-excluded", ["STOWE*VT*05672", "STOWE*ON*K1A0B1*CA***ON"], "IK3*N4*39*2010*8 IK4*7*1715*10", "A8:695:QC", /N402.*N407/],
  ["element-unused", ["P2*120**", "P2*120*MB*"], "IK3*CLM*41*2300*8 IK4*3*1032*I10*MB", undefined, /does not use/],
  ["element-repeats", ["88 ORCHARD", "88^ORCHARD"], "IK3*N3*38*2010*8 IK4*1*166*12", "A7:503:QC", /repetition/],
  ["too-many-elements", ["ORCHARD LN", "ORCHARD LN*A*B"], "IK3*N3*38*2010*8 IK4*3**3*B", undefined, /3 elements/],
  ["too-many-components", ["120***11:B:1", "120***11:B:1:9"], "IK3*CLM*41*2300*8 IK4*5:4**13", undefined, /3 components/],
  ["too-short", ["N4*STOWE", "N4*S"], "IK3*N4*39*2010*8 IK4*1*19*4*S", "A7:502:QC", /at least 2/],
  ["too-long", ["N4*STOWE", `N4*${"S".repeat(100)}`], "IK3*N4*39*2010*8 IK4*1*19*5", "A7:502:QC", /at most 30/],
  ["character", ["88 ORCHARD", "88\tORCHARD"], "IK3*N3*38*2010*8 IK4*1*166*6", "A7:503:QC", /U\+0009/],
  ["character", ["88 ORCHARD", "APT:8"], "IK3*N3*38*2010*8 IK4*1*166*6", "A7:503:QC", /component separator/],
  ["character", ["HI*ABK:J45909~", "REF*G1*É1~HI*ABK:J45909~"], "IK3*REF*42*2300*8 IK4*2*127*6", "A7:252:PR", /U\+00C9/],
  ["number", ["99212*120*", "99212*$120*"], "IK3*SV1*45*2400*8 IK4*2*782*6*$120", "A7:583", /not a number/],
  ["code", ["120***11:B", "120***11:Z"], "IK3*CLM*41*2300*8 IK4*5:2*1332*7*Z", undefined, /must be B/],
  ["code", ["HI*ABK:J45909~", "REF*ZZ*1~HI*ABK:J45909~"], "IK3*REF*42*2300*8 IK4*1*128*7*ZZ", undefined, /4N, F5/],
  ["date", ["20150620", "20150229"], "IK3*DMG*40*2010*8 IK4*2*1251*8*20150229", "A7:158:QC", /real date/],
];

test.each(IN_CLAIM)("syntax.%s rejects only its claim", async (id, pairs, ik3, status, says) => {
  const { findings, acks, claims } = await answer(change(P, ...pairs));
  expect(findings).toMatchObject([
    { edit: `syntax.${id}`, patientControlNumber: "P2", message: expect.stringMatching(says) },
  ]);
  expect(errors(acks)).toBe(`${ik3} IK5*E*5`);
  expect(lines(acks[999], /CTX/)).toEqual(["CTX*CLM01:P2"]);
  expect(claims.map((claim) => claim.accepted)).toEqual([true, false, true, true]);
  const codes = claims[1].statuses.map(({ code }) => code);
  expect(codes).toEqual(expect.arrayContaining([expect.stringMatching(/^A[678]:684$/), ...(status ? [status] : [])]));
});

test("syntax.time", async () => {
  expect(errors((await answer(change(I, "TM*1130", "TM*2530"))).acks)).toBe(
    "IK3*DTP*21*2300*8 IK4*3*1251*9*2530 IK5*E*5",
  );
});

// biome-ignore format: a table
const IN_SET = [
  ["segment-unknown", P, ["PAT*19~", "PAT*19~QQQ*1~"], ""],
  ["element-missing", P, ["*BATCH-P*", "**"], "IK3*BHT*2**8 IK4*3*127*1"],
  ["segment-missing", P, ["PER*IC*EDI DESK*TE*8025550100~", ""], "IK3*PER*4*1000*3"],
  ["level-number", P, ["HL*5*1", "HL*9*1"], "IK3*HL*47*2000*8 IK4*1*628*I12*9"],
  ["level-parent", P, ["HL*7*6", "HL*7*1"], "IK3*HL*75*2000*8 IK4*2*734*I12*1"],
  ["level-children", P, ["HL*3*1*22*1", "HL*3*1*22*0"], "IK3*HL*31*2000*8 IK4*4*736*I6*0"],
  ["segment-missing", P, ["HL*5*1*22*0~", ""], "IK3*HL*47*2000*3"],
  ["segment-missing", P, ["CLM*P2*120***11:B:1*Y*A*Y*Y~", ""], "IK3*CLM*41*2300*3"],
  ["element-missing", P, ["CLM*P2*", "CLM**"], "IK3*CLM*41*2300*8 IK4*1*1028*1"],
  ["character", P, ["CLM*P2*", "CLM*PÉ*"], "IK3*CLM*41*2300*8 IK4*1*1028*6"],
  ["number", P, ["P2*120*", "P2*1,20*"], "IK3*CLM*41*2300*8 IK4*2*782*6*1,20"],
  ["element-missing", P, ["1*BIRCH*TESS", "1**TESS"], "IK3*NM1*37*2010*8 IK4*3*1035*1"],
  ["element-conditional", P, ["MI*W400500600", "MI"], "IK3*NM1*33*2010*8 IK4*9*67*2"],
  ["identity-missing", P, ["OWEN****MI*W400500600", "OWEN"], "IK3*NM1*33*2010*8 IK4*9*67*I9"],
  ["date", P, ["20260903", "20260931"], "IK3*DTP*46*2400*8 IK4*3*1251*8*20260931"],
  ["loop-missing", P, [line, ""], "IK3*LX*44*2400*3"],
  ["date", D, ["20260909", "2026"], "IK3*DTP*34*2300*8 IK4*3*1251*8*2026"],
  ["element-missing", P, ["1*VANCE", "1*"], "IK3*NM1*71*2010*8 IK4*3*1035*1"],
  ["too-short", P, ["XX*1666666668", "XX*1"], "IK3*NM1*71*2010*8 IK4*9*67*4*1"],
];

test.each(IN_SET)("syntax.%s rejects the set where no 277CA can be trusted (%#)", async (id, text, pairs, ik3) => {
  const { findings, acks, outcome } = await answer(change(text, ...pairs));
  expect(findings).toMatchObject([{ edit: `syntax.${id}`, message: expect.stringContaining("whole transaction set") }]);
  expect([errors(acks), acks["277ca"], outcome]).toEqual([`${ik3} IK5*R*5`.trim(), undefined, "rejected"]);
});

test("a set with no claim: syntax.claim-incomplete and syntax.level-without-claim", async () => {
  const { edits, acks } = await answer(change(D, /CLM\*D1[\s\S]*?(?=HL)/, "", /CLM\*D2[\s\S]*?(?=SE\*)/, ""));
  expect(edits).toEqual(["syntax.level-without-claim", "syntax.level-without-claim", "syntax.claim-incomplete"]);
  expect(errors(acks)).toBe("IK3*CLM*26*2300*I6 IK5*R*5");
});

test.each([
  ["trailing-separators", change(P, "PAT*19~", "PAT*19**~")],
  ["trailing-separators", change(P, "ABK:J45909", "ABK:J45909::")],
  ["trailing-spaces", change(P, "CLM*P2*", `CLM*${"P2".padEnd(40)}*`)],
  ["text-folded", change(P, "BIRCH*TESS", "D’AUBÉ*TESS")],
  ["segment-expected", change(D, "DTP*472*D8*20260909~", "DTP*472*D8*20260909~NM1*82*1*HOLT*DANA****XX*1999999984~")],
  ["element-expected", change(D, "DTP*472*D8*20260909~", "DTP*472*D8*20260909~DN2*8*M~")],
])("syntax.%s is a warning", async (id, text) => {
  const { findings, acks, outcome } = await answer(text);
  expect([outcome, errors(acks)]).toEqual(["accepted", "IK5*A"]);
  expect(findings).toMatchObject([{ edit: `syntax.${id}`, severity: "warning" }]);
});

describe("a fault rejects the claims beneath it", () => {
  const second = (id) =>
    `CLM*${id}*95***11:B:1*Y*A*Y*Y~HI*ABK:M5450~LX*1~SV1*HC:99212*95*UN*1***1~DTP*472*D8*20260908~`;

  test("in a subscriber, with one finding for all of them", async () => {
    const { claims, findings } = await answer(change(P, "19840127*F", "19840127*X", "SE*", `${second("P5")}SE*`));
    expect(findings).toHaveLength(1);
    expect(claims.map((claim) => claim.findings)).toEqual([[], [], [], [1], [1]]);
    expect(claims[4].statuses).toEqual([{ code: "A7:684" }, { code: "A7:157:IL" }]);
  });

  test("in a billing provider, with no patients in the 277CA", async () => {
    const { acks, counts } = await answer(change(P, "N3*12 QUARRY RD~", ""));
    expect(counts).toEqual({ claims: 4, accepted: 1, rejected: 3 });
    expect(lines(acks["277ca"], /HL|STC/).slice(3, 6)).toEqual([
      "HL*3*2*19*0",
      "STC*A6:684**U*505.5******A6:126:85",
      "HL*4*2*19*1",
    ]);
  });

  test("each claim past a subscriber's hundredth", async () => {
    const more = Array.from({ length: 101 }, (_, i) => second(`X${i}`)).join("");
    const { findings } = await answer(change(P, "SE*", `${more}SE*`));
    expect(findings.map((finding) => finding.patientControlNumber)).toEqual(["X99", "X100"]);
  });
});

test.each([P, I, D])("a line that lost its LX does not unbalance the claim (%#)", async (text) => {
  expect((await answer(change(text, "LX*2~", ""))).findings).toMatchObject([{ stage: "syntax" }]);
});

test("element errors of one segment share an IK3, and CTX cuts CLM01 to 35", async () => {
  const { acks } = await answer(change(P, "P2*120***11:B:1*Y*A", `${"7".repeat(38)}*120***11:B:1*Q*Q`));
  expect(lines(acks[999], /IK[34]|CTX/)).toEqual([
    "IK3*CLM*41*2300*8",
    `CTX*CLM01:${"7".repeat(35)}`,
    "IK4*6*1073*7*Q",
    "IK4*7*1359*7*Q",
  ]);
});

test("a bad date leaves a claim with another one to the 277CA", async () => {
  const { acks } = await answer(change(P, "20260902", "20260932"));
  expect(lines(acks["277ca"], /^(SVC|DTP|REF)$/).slice(3, 7)).toEqual([
    "REF*D9*TRACE-P1",
    "DTP*472*D8*20260901",
    "SVC*HC:94640*45.5*****1",
    "REF*FJ*P1-2",
  ]);
});

test("findings stop at the cap, and the verdict does not", async () => {
  const many = "TOO*JP*1~".repeat(FINDING_CAPS.claim + 50);
  const capped = await answer(change(P, "HI*ABK:J45909~", `HI*ABK:J45909~${many}`));
  expect([capped.findings.length, capped.findingsOmitted, capped.counts.accepted]).toEqual([FINDING_CAPS.claim, 50, 3]);
  for (const pairs of [
    ["D8*20260903~", "D8*20260903~QQQ~"],
    ["20260903", "X"],
  ]) {
    expect((await answer(change(P, "HI*ABK:J45909~", `HI*ABK:J45909~${many}`, ...pairs))).sets[0].verdict).toBe("R");
  }
});

test("every syntax edit is tried here", async () => {
  const source = (await import("node:fs")).readFileSync(new URL(import.meta.url), "utf8");
  const tried = (id) => source.includes(id) || source.includes(`["${id.replace("syntax.", "")}",`);
  expect(ALL_EDITS.filter((edit) => edit.stage === "syntax" && !tried(edit.id))).toEqual([]);
});
