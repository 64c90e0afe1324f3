import { describe, expect, test } from "vitest";
import { offlineOptions } from "../../src/engine/offline.js";
import { runEngine } from "../../src/engine/run.js";
import { addSet, answer, change, D, I, lines, P, renumber, replace, TODAY } from "../support/claims.js";
import { profilesOf } from "../support/profiles/profiles.js";

const gateway = (yaml, more = "") => profilesOf({ g: `title: Payer\n${more}\ngateway: { ${yaml} }` }).named("g");
const at = (yaml, text, options = {}) => answer(text, { gateway: gateway(yaml), ...options });
const twoGroups = (first) =>
  replace(first, "IEA*1", `${D.slice(D.indexOf("GS*"), D.indexOf("IEA")).replaceAll("~\n", "~")}IEA*2`);
const badCode = (text) => change(text, "20150620*F", "20150620*X");
const unbalanced = change(P, "P1*185.5", "P1*190");

describe("a partner's account", () => {
  test("in test mode may not send production", async () => {
    const access = { testOnly: true };
    expect(await answer(change(P, "*0*T*", "*0*P*"), { access })).toMatchObject({
      edits: ["interchange.production-not-allowed"],
      interchanges: [{ noteCode: "020" }],
    });
    expect((await answer(P, { access })).outcome).toBe("accepted");
  });

  test("may be limited to some claim types", async () => {
    expect(await answer(twoGroups(P), { access: { claimTypes: ["dental"] } })).toMatchObject({
      edits: ["group.claim-type-not-allowed"],
      counts: { accepted: 2 },
    });
  });
});

test("a gateway is chosen by ISA08, and among those that share one by GS03", async () => {
  const door = (gs03, ta1) => `title: T\ngateway: { receiverIds: [SHARED], applicationIds: [${gs03}], ta1: ${ta1} }`;
  const options = {
    gateways: profilesOf({ a: door("AA", "on-error"), b: door("BB", "always") }).all,
    access: { receiverIds: ["CLAIMGATE"] },
  };
  const to = (isa08, gs03) =>
    answer(
      change(
        P,
        /CLAIMGATE +\*260915\*0930/,
        `${isa08.padEnd(15)}*260915*0931`,
        "SANDBOX*CLAIMGATE",
        `SANDBOX*${gs03}`,
        "*0*T*",
        "*1*T*",
      ),
      options,
    );
  const ta1s = await Promise.all([to("SHARED", "AA"), to("SHARED", "BB"), to("CLAIMGATE", "AA"), to("OTHER", "AA")]);
  expect(ta1s.map(({ acks }) => lines(acks.ta1, /TA1/)[0]?.slice(-5))).toEqual([undefined, "A*000", "A*000", "R*009"]);
});

test.each([
  ["interchange.receiver-unknown", "receiverIds: [OTHER]", P, 0],
  ["group.claim-type-not-allowed", "claimTypes: [institutional]", P, 0],
  ["interchange.too-large", "limits: { claims: 3 }", P, 0],
  ["interchange.too-large", "limits: { sets: 1 }", addSet(P, "0002"), 0],
  ["interchange.too-large", "limits: { groups: 1 }", twoGroups(P), 0],
  ["interchange.too-large", `limits: { bytes: ${P.length - 1} }`, P, 0],
  ["interchange.too-large", "limits: { claims: 3, severity: warning }", P, 4],
  ["set.too-large", "limits: { claimsPerSet: 3 }", P + D, 2],
  ["interchange.not-alone", "singleInterchange: true", P + D, 0],
  ["interchange.same-content", "duplicates: { contentDays: 14 }", P + renumber(P, 999), 4],
  ["g.r", 'rules: [{ id: r, source: "1", ta105: 005, message: No., require: { at: ISA05, equals: 30 } }]', P, 0],
  [
    "g.r",
    'rules: [{ id: r, source: "1", ak905: 2, message: No., require: { at: GS08, pattern: .*X224.* } }]',
    twoGroups(P),
    2,
  ],
  [
    "g.r",
    'rules: [{ id: r, source: "1", status: "A7:153:41", message: No., require: { at: 1000A.NM109, differsFrom: GS02 } }]',
    P,
    0,
  ],
  [
    "g.r",
    'rules: [{ id: r, source: "1", status: "A7:145:85", level: provider, message: No., require: { at: 2000A.PRV, present: true } }]',
    P,
    1,
  ],
])("%s under %s", async (edit, yaml, text, accepted) => {
  const { edits, counts } = await at(yaml, text);
  expect([edits.filter((one) => one !== "claim.duplicate")[0], counts.accepted]).toEqual([edit, accepted]);
});

test("a file at its limits passes", async () => {
  expect(
    (
      await at(
        `singleInterchange: true, limits: { bytes: ${P.length}, groups: 1, sets: 1, claims: 4, claimsPerSet: 4 }`,
        P,
      )
    ).edits,
  ).toEqual([]);
});

test("a set that is rejected in the 277CA has nothing beneath it", async () => {
  expect(lines((await at("limits: { claimsPerSet: 3 }", P)).acks["277ca"], /HL|STC|QTY/)).toEqual([
    "HL*1**20*1",
    "HL*2*1*21*0",
    "STC*A3:481*20260916*U*600.5",
    "QTY*AA*4",
  ]);
});

test("a wider duplicate key lets an ISA13 come again on another day", async () => {
  const again = change(renumber(D, 101), "*260915*", "*260916*");
  expect(
    (await at("duplicates: { key: [ISA09] }", P + again + renumber(I, 101))).interchanges.map((one) => one.noteCode),
  ).toEqual(["000", "000", "025"]);
});

describe("one claim's error", () => {
  const verdicts = ({ acks }) =>
    lines(acks[999], /IK5|AK9/)
      .map((line) => line[4])
      .join("");

  test("may reject its set", async () => {
    const result = await at("guideErrors: set", addSet(unbalanced, "0002", "20150620*F", "20150620*X"));
    expect([verdicts(result), result.counts.accepted]).toEqual(["ARP", 3]);
  });

  test("may reject the file, the groups before and after it too", async () => {
    for (const text of [twoGroups(badCode(P)), change(twoGroups(P), "19900518*M", "19900518*X")]) {
      const result = await at("guideErrors: file", text + I);
      expect([verdicts(result), result.counts.accepted, lines(result.acks["277ca"], /^ST$/).length]).toEqual([
        "RRRRAA",
        2,
        1,
      ]);
    }
  });

  test("is told in the 999 where business errors reject the file", async () => {
    const { acks, outcome } = await at(
      "claimErrors: file, claimAck: { send: false }",
      change(unbalanced, "DMG*D8*19840127*F~", ""),
    );
    expect([outcome, Object.keys(acks)]).toEqual(["rejected", ["999"]]);
    expect(lines(acks[999], /IK|CTX/)).toEqual([
      "IK3*CLM*18*2300*8",
      "CTX*CLM01:P1",
      "IK4*2*782*I12*190",
      "IK3*DMG*77*2010*I6",
      "CTX*CLM01:P4",
      "IK5*R*5",
    ]);
    expect(Object.keys((await at("claimAck: { send: false }", P)).acks)).toEqual(["999"]);
  });
});

test("the 277CA takes the gateway's shape", async () => {
  const shape = `delimiters: { element: "^", component: ">", repetition: "{", segment: "~" }, receipt: { timeZone: UTC, cutOff: "11:00" }, claimAck: {
    source: { entity: PR, name: PAYER, qualifier: PI, id: "{GS03}" }, echoBatchNumber: true, batchStatus: "A1:19:PR", providerLevel: false, acceptStatus: "A2:20",
    rejectCategory: A3, warningCategory: R3, statusesPerStc: 1, text: true, dates: range, claimNumber: true, medicalRecordNumber: true }`;
  const overrides = "overrides: [{ edit: claim.charges-balance, source: x, reason: B7 }]";
  const { acks } = await answer(
    change(I, "WALTER", "WALTÉR", "REF*EA*MR5501~", "REF*EA*MR5501*~", "I2*1150.25", "I2*1"),
    { gateway: gateway(shape.replaceAll("\n", ""), overrides) },
  );
  const total = "B7 The claim's total charge is $1.00, but its lines add up to $1,150.25.";
  expect(
    acks["277ca"]
      .split("~\n")
      .slice(3, -4)
      .filter((line) => !/^(HL|QTY|AMT|NM1\^(41|QC)|REF\^(D9|BLT))/.test(line)),
  ).toEqual([
    "BHT^0085^08^BATCH-I^20260916^1200^TH",
    "NM1^PR^2^PAYER^^^^^PI^CLAIMGATE",
    "TRN^1^BATCH-I",
    "DTP^050^D8^20260917",
    "DTP^009^D8^20260916",
    "TRN^2^BATCH-I",
    "STC^A1>19>PR^20260916^WQ^9401",
    "NM1^85^2^GRANITE VALLEY HOSPITAL^^^^^XX^1555555550",
    "TRN^2^I1",
    "STC^A2>20^20260916^WQ^9400",
    "STC^R3>275^20260916^WQ^9400^^^^^^^^The REF segment ends in separators, which were ignored.",
    "REF^1K^TEST000001",
    "REF^EA^MR5501",
    "DTP^472^RD8^20260810-20260813",
    "TRN^2^I2",
    `STC^A3>400^20260916^U^1^^^^^^^^${total}`,
    `STC^A3>178^20260916^U^1^^^^^^^^${total}`,
    "REF^EA^MR5502",
    "DTP^472^RD8^20260820-20260820",
  ]);
});

test("with no loop 2200C, a provider's fault is told to each of its claims", async () => {
  const { acks } = await at("claimAck: { providerLevel: false }", change(P, "1234567893", "1234567890"));
  expect(lines(acks["277ca"], /STC/).filter((stc) => stc.includes("562:85"))).toHaveLength(3);
});

test("each set or group may have an envelope of its own, and a late rejection takes it back", async () => {
  const envelopes = async (split, text) =>
    lines((await at(`claimAck: { envelope: ${split} }`, text)).acks["277ca"], /ISA/).length;
  const text = twoGroups(addSet(P, "0002"));
  expect(await Promise.all(["interchange", "group", "set"].map((split) => envelopes(split, text)))).toEqual([1, 2, 3]);
  expect(await envelopes("set", I + replace(text, "GE*2", "GE*5"))).toBe(2);
  expect(await envelopes("set", I + replace(text, "IEA*2", "IEA*5"))).toBe(1);
});

test("a gateway may leave CTX out", async () => {
  expect((await at("context: false", badCode(P))).acks[999]).not.toContain("CTX");
});

test("a gateway names its files, safely", async () => {
  const names = gateway('retentionDays: 7, fileNames: { 999: "{stem}.{sender}.{date}{time}.{julian}.{number:5}.txt" }');
  const result = await runEngine([Buffer.from(P)], {
    ...offlineOptions(TODAY, "UTC"),
    nextControlNumber: () => 42,
    gateway: names,
    fileName: '../a "b".x12',
  });
  expect(result.acknowledgments).toMatchObject([
    { fileName: "_._a__b_.SANDBOX.20260916120000.259.00042.txt", retentionDays: 7 },
    { fileName: undefined },
  ]);
  result.close();
});
