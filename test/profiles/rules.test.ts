import { describe, expect, test } from "vitest";
import { answer, change, D, I, lines, P } from "../support/claims.js";
import { profilesOf } from "../support/profiles/profiles.js";

const profile = (body) => `title: Example Health\npayerIds: [EX001, EX003]\n${body}`;
const rule = (fields) => profile(`rules:\n  - { id: r, source: "1", status: "A7:275", message: No., ${fields} }`);
const run = (text, yaml) => answer(text, { profiles: profilesOf({ ex: yaml }) });
const hits = async (text, fields) =>
  (await run(text, rule(fields))).findings
    .map(({ patientControlNumber, location }) => `${patientControlNumber} ${location.element ?? location.segment}`)
    .join(", ");

// biome-ignore format: a table
test.each([
  [P, "require: { at: 2000B.SBR01, equals: P }", "P3 SBR01"],
  [P, "require: { at: 2400.SV101-2, in: [99212..99213] }", "P1 SV101-2, P3 SV101-2"],
  [I, "require: { at: 2400.SV201, notIn: [0250, 0730] }", "I1 SV201, I2 SV201"],
  [P, "require: { at: 2010BA.NM109, pattern: 'W[14]\\d+' }", "P3 NM109"],
  [P, "require: { at: any.NM103, without: 'CH$' }", "P2 NM103, P2 NM103"],
  [P, "require: { at: 2010BA.NM104, length: { max: 3 } }", "P1 NM104, P2 NM104, P3 NM104"],
  [P, "require: { at: all.amounts, decimals: 0 }", "P1 CLM02, P1 SV102"],
  [P, "require: { at: 2300.CLM02, above: 120, max: 185.50 }", "P2 CLM02, P3 CLM02"],
  [P, "require: { at: 2400.SV102, equals: 120.00 }, when: { at: 2000C, present: true }", ""],
  [P, "require: { at: 2300.REF*D9, present: true }", "P2 REF, P3 REF"],
  [P, "require: { at: 2320, present: false }", "P3 SBR"],
  [P, "require: { at: 2330B.N403, present: true }", "P1 SBR, P2 SBR, P3 N4"],
  [P, "require: { at: 2400, count: { max: 1 } }", "P1 LX"],
  [P, "require: { at: 2400.SV102, above: 100, count: 1 }", ""],
  [P, "when: { at: 2400.SV101-3..6, equals: 25 }, require: { at: 2300.NTE, present: true }", "P1 NTE"],
  [P, "when: { at: 2310B.PRV, present: false }, require: { at: 2300.HI01..12-2, in: [E119], match: some }", "P2 HI01-2"],
  [P, "each: 2400, when: { at: 2400.SV101-2, equals: 94640 }, require: { at: 2400.SV101-3, present: true }", "P1 SV101-3"],
  [P, "each: 2430.CAS, when: { at: 2430.CAS01, equals: PR }, require: { at: 2430.CAS03, max: 35 }", ""],
  [P, "each: 2300.HI01..12, when: { at: 2300.HI01..12-1, equals: ABF }, require: { at: 2300.HI01..12-2, length: 4 }", "P3 HI02-2"],
  [P, "require: { at: 2330A.NM109, differsFrom: 2010BA.NM109 }", ""],
  [P, "require: { at: 2010CA.N401, sameAs: 2010AA.N401 }", "P2 N401"],
  [P, "require: { at: 2400.SV104, unique: true }", "P1 SV104"],
  [P, "when: { at: 2430, present: true }, require: { at: [2430.SVD02, 2430.CAS03], total: true, sameAs: 2300.CLM02 }", ""],
  [P, "require: { at: 2400.DTP*472.03, min: today - 1 month }", "P3 DTP03"],
  [P, "require: { at: 2430.DTP03, max: claim.serviceTo + 20 days }", "P3 DTP03"],
  [I, "require: { at: 2300.DTP*434.03, below: 2026-08-13 }", "I1 DTP03, I2 DTP03"],
  [I, "require: { at: 2300.DTP*435.03, min: 2300.DTP*434.03 }", ""],
  [I, "when: { at: claim.setting, equals: outpatient }, require: { at: claim.billType, pattern: 14. }", "I2 CLM05"],
  [P, "require: { at: claim.patientAge, min: 12 }", "P2 CLM"],
  [P, "require: { any: [{ at: 2300.REF*D9, present: true }, { at: 2000C, present: true }] }", "P3 REF"],
  [P, "require: { not: { all: [{ at: 2300.HI01..12-2, equals: E119 }, { at: 2300.HI01..12-2, equals: I10 }] } }", "P3 HI01-2"],
  [P, "from: 2026-09-01, until: 2026-09-02, require: { at: 2300.NTE, present: true }", "P1 NTE"],
  [P, "by: receipt, until: 2026-09-15, require: { at: 2300.NTE, present: true }", ""],
  [P + D, "types: [dental], require: { at: 2300.CLM02, max: 200 }", "D1 CLM02"],
  [P + D, "require: { at: 2400.TOO02, equals: 15 }", "D1 TOO02"],
])("%#: %2$s", async (text, fields, expected) => {
  expect(await hits(text, fields)).toBe(expected);
});

test("a finding quotes the value, names the source, and reports at the line unless told otherwise", async () => {
  const fields = "require: { at: 2400.SV101-2, notIn: [94640] }, fix: Bill another.";
  const { findings, claims } = await run(P, rule(fields));
  expect(findings).toMatchObject([
    {
      edit: "ex.r",
      message: 'No. Procedure Code (SV101-2) is "94640".',
      fix: "Bill another. The rule is from Example Health (1).",
    },
  ]);
  expect(claims[0].statuses).toEqual([{ code: "A7:275", line: "P1-2" }]);
  expect((await run(P, rule(`${fields}, level: claim`))).claims[0].statuses).toEqual([{ code: "A7:275" }]);
  expect((await run(P, rule(`${fields}, severity: warning`))).outcome).toBe("accepted");
});

test("a rule adds nothing to a syntax error or a national error", async () => {
  const needsDiagnosis = "require: { at: 2300.HI01-2, present: true, without: '[.]' }";
  for (const pair of [
    ["HI*ABK:J45909~", ""],
    ["J45909", "J\t"],
    ["J45909", "J45.909"],
  ]) {
    expect((await run(change(P, ...pair), rule(needsDiagnosis))).findings).toHaveLength(1);
  }
  const shortZip = change(P, "056411234", "05641");
  expect((await run(shortZip, rule("require: { at: 2010AA.N403, length: 9 }"))).edits).toEqual([
    "address.nine-digit-zip",
  ]);
});

test("a payer's error takes the place of a national warning", async () => {
  const padded = change(P, "P2*", `${"2".repeat(21)}*`);
  expect((await answer(padded)).edits).toContain("claim.control-number-long");
  const { edits } = await run(padded, rule("require: { at: 2300.CLM01, length: { max: 20 } }"));
  expect(edits).toEqual(["ex.r"]);
});

describe("overrides", () => {
  const override = (fields) => profile(`overrides:\n  - { source: "2", ${fields} }`);
  const unbalanced = change(P, "P1*185.5", "P1*190", "P2*120", "P2*121", "P4*95", "P4*96");

  test("turn an edit off or into a warning, for that payer's claims alone", async () => {
    const off = await run(
      unbalanced,
      override("edit: claim.charges-balance, severity: off, when: { at: 2000C, present: true }"),
    );
    expect(off.claims.map((claim) => claim.accepted)).toEqual([false, true, true, false]);
    const warned = await run(unbalanced, override("edit: claim.charges-balance, severity: warning"));
    expect(warned.findings.map((finding) => finding.severity)).toEqual(["warning", "warning", "error"]);
  });

  test("reach a billing provider's fault, which then rejects only other payers' claims", async () => {
    const text = change(P, "056411234", "05641", /(CEDAR[\s\S]*?)EX001/, "$1EX002");
    const { claims, acks } = await run(text, override("edit: address.nine-digit-zip, severity: off"));
    expect(claims.map((claim) => claim.accepted)).toEqual([true, true, false, true]);
    expect(lines(acks["277ca"], /HL/).filter((hl) => hl.includes("*19*"))).toEqual([
      "HL*3*2*19*1",
      "HL*6*2*19*0",
      "HL*7*2*19*1",
    ]);
  });

  test("reach duplicates", async () => {
    const { claims } = await run(
      P + P.replaceAll("000000101", "000000999"),
      override("edit: claim.duplicate, severity: warning"),
    );
    expect(claims.map((claim) => claim.accepted).slice(4)).toEqual([true, true, true, false]);
  });
});

test("a profile inherits rules, replaces them by id or turns them off, and does not inherit payer ids", async () => {
  const forbid = (id, at) =>
    `  - { id: ${id}, source: "1", status: "A7:275", message: No., require: { at: ${at}, present: false } }\n`;
  const profiles = profilesOf({
    child: `title: Child\nextends: base\npayerIds: [EX001]\nrules:\n${forbid("two", "2000C")}overrides:\n  - { edit: base.three, source: "2", severity: off }`,
    base: `title: Base\npayerIds: [EX009]\nrules:\n${forbid("one", "2300.REF*D9")}${forbid("two", "2310B")}${forbid("three", "2320")}`,
  });
  expect((await answer(P, { profiles })).edits).toEqual(["base.one", "child.two"]);
  expect(profiles.forPayer("ex009").data.name).toBe("base");
});
