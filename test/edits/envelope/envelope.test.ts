import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ALL_EDITS } from "../../../src/edits/catalog.js";
import { addSet, answer, change, D, lines, P, renumber, replace } from "../../support/claims.js";

const isa = (element, value) => P.replace(/^.*(?=~)/, (line) => line.split("*").with(element, value).join("*"));
const twoGroups = (gs06) => {
  const group = D.slice(D.indexOf("GS*"), D.indexOf("IEA")).replaceAll("*103", `*${gs06}`);
  return replace(P, "IEA*1", `${group.replaceAll("~\n", "~")}IEA*2`);
};

const INTERCHANGES = [
  ["authorization-qualifier", "010", isa(1, "99")],
  ["authorization-information", "011", isa(2, "12345678901")],
  ["security-qualifier", "012", isa(3, "99")],
  ["security-information", "013", isa(4, "SECRETSECRET")],
  ["sender-qualifier", "005", isa(5, "QQ")],
  ["sender-id", "006", isa(6, " ".repeat(15))],
  ["receiver-qualifier", "007", isa(7, "")],
  ["receiver-id", "008", isa(8, "X".repeat(16))],
  ["date", "014", isa(9, "261332")],
  ["time", "015", isa(10, "2460")],
  ["repetition-separator", "016", isa(11, "U")],
  ["repetition-separator", "016", isa(11, ":")],
  ["version", "003", change(P, "^*00501", "U*00401", /005010X222A1/g, "004010X098A1")],
  ["control-number", "018", isa(13, "101")],
  ["acknowledgment-request", "019", isa(14, "Y")],
  ["usage-indicator", "020", isa(15, "X")],
  ["component-separator", "027", isa(16, "A")],
  ["component-separator", "027", P.replace(":~", "~")],
  ["structure", "022", replace(P, "IEA*1*000000101", "IEA*1*000000101*X")],
  ["terminator", "004", P.replace(":~\nGS", ":GS")],
  ["trailer-number", "001", replace(P, "IEA*1*000000101", "IEA*1*000000102")],
  ["group-count", "021", replace(P, "IEA*1*", "IEA*2*")],
  ["cut-off", "023", P.slice(0, 1200)],
  ["cut-off", "023", P.slice(0, P.indexOf("IEA"))],
  ["structure", "022", replace(P, /ST\*.*\n/, "")],
  ["structure", "022", replace(P, /GS\*.*\n/, "")],
  ["empty", "024", replace(P, /GS\*[\s\S]*IEA\*1/, "IEA*0")],
].map(([id, ...rest]) => [`interchange.${id}`, ...rest]);
INTERCHANGES.push(
  ["group.header", "024", replace(P, "*20260915*0930*101", "*20260945*0930*101")],
  ["file.segment-too-long", "004", replace(P, "4 MILL ST", "X".repeat(70_000))],
);

const GROUPS = [
  ["group.not-claims", "1", replace(P, "GS*HC", "GS*HP")],
  ["group.not-claims", "1", replace(P, "GS*HC", "GS*PO")],
  ["group.version", "2", replace(P, /X222A1/g, "X222")],
  ["group.version", "2", replace(P, "*101*X*", "*101*T*")],
  ["group.trailer-missing", "3", replace(P, "GE*1*101~", "")],
  ["group.trailer-number", "4", replace(P, "GE*1*101", "GE*1*7")],
  ["group.set-count", "5", replace(P, "GE*1*", "GE*2*")],
  ["group.control-number", "6", replace(P, /\*101([*~])/g, "*A1$1")],
];

const SETS = [
  ["set.not-a-claim", "1", replace(P, "ST*837", "ST*835")],
  ["set.identifier", "6", replace(P, "ST*837", "ST*")],
  ["set.control-number", "7", replace(P, /\*0001/g, "*1")],
  ["set.version", "19", replace(P, "0001*005010X222A1", "0001")],
  ["set.version", "19", replace(P, "0001*005010X222A1", "0001*005010X224A2")],
  ["set.trailer-missing", "2", replace(P, /SE\*.*\n/, "")],
  ["set.trailer-number", "3", replace(P, "SE*87*0001", "SE*87*0002")],
  ["set.segment-count", "4", replace(P, "SE*87", "SE*X")],
];

test.each(INTERCHANGES)("%s is TA105 %s and nothing else", async (edit, code, text) => {
  const { edits, acks, outcome, counts, findings } = await answer(text);
  expect(edits).toEqual([edit]);
  expect(lines(acks.ta1, /TA1/)).toEqual([expect.stringMatching(new RegExp(`^TA1\\*000000101\\*.*\\*R\\*${code}$`))]);
  expect([Object.keys(acks), outcome, counts.accepted]).toEqual([["ta1"], "rejected", 0]);
  expect(JSON.stringify(findings)).not.toContain("SECRET");
});

test.each(GROUPS)("%s is AK905 %s and nothing else", async (edit, code, text) => {
  const { edits, acks, counts } = await answer(text);
  expect(edits).toEqual([edit]);
  expect(lines(acks[999], /AK9/)[0]).toMatch(new RegExp(`^AK9\\*R\\*\\d\\*1\\*0\\*${code}$`));
  expect([Object.keys(acks), counts]).toEqual([["999"], { claims: 4, accepted: 0, rejected: 4 }]);
});

test.each(SETS)("%s is IK502 %s and nothing else", async (edit, code, text) => {
  const { edits, acks, refusals } = await answer(text);
  expect(edits).toEqual([edit]);
  expect(lines(acks[999], /IK|AK9/)).toEqual([`IK5*R*${code}`, "AK9*R*1*1*0"]);
  expect(refusals).toEqual([{ first: 1, last: 4, statuses: [{ code: "A3:684" }], finding: 1 }]);
});

test("a repeated ST02 rejects only the second set", async () => {
  const { edits, acks, counts } = await answer(addSet(P, "0001"));
  expect([edits, counts.accepted]).toEqual([["set.control-number-repeats"], 4]);
  expect(lines(acks[999], /IK5|AK9/)).toEqual(["IK5*A", "IK5*R*23", "AK9*P*2*2*1"]);
});

test("a repeated GS06 rejects only the second group", async () => {
  expect((await answer(twoGroups(102))).outcome).toBe("accepted");
  const { edits, acks } = await answer(twoGroups(101));
  expect(edits).toEqual(["group.control-number-repeats"]);
  expect(lines(acks[999], /AK9/)).toEqual(["AK9*A*1*1*1", "AK9*R*1*1*0*19"]);
  expect(lines(acks["277ca"], /^ST$/)).toHaveLength(1);
});

describe("who may send", () => {
  test.each([
    ["interchange.sender-not-allowed", "006", { senderIds: ["OTHER"] }],
    ["interchange.receiver-unknown", "009", { receiverIds: ["OTHER"] }],
  ])("%s is TA105 %s", async (edit, noteCode, access) => {
    expect(await answer(P, { access })).toMatchObject({ edits: [edit], interchanges: [{ noteCode }] });
  });

  test("the right ids pass", async () => {
    expect((await answer(P, { access: { senderIds: ["SANDBOX"], receiverIds: ["CLAIMGATE"] } })).outcome).toBe(
      "accepted",
    );
  });
});

describe("an ISA13", () => {
  test("that history knows is refused, and the finding names the submission", async () => {
    const { findings } = await answer(P, {
      history: { interchange: async (key) => `${Object.values(key)}`, claims: async () => new Map() },
    });
    expect(findings).toMatchObject([
      { codes: { ta105: "025" }, message: expect.stringContaining("SANDBOX,000000101,true") },
    ]);
  });

  test("is used up within a file only by an accepted claim", async () => {
    expect((await answer(P + renumber(D, 101))).edits).toEqual(["interchange.duplicate"]);
    expect((await answer(replace(P, "SE*87", "SE*1") + P)).edits).toEqual(["set.segment-count"]);
  });
});

describe("a file with no usable ISA is unreadable", () => {
  test.each([
    ["file.not-x12", "", /empty/],
    ["file.not-x12", "%PDF-1.4", /PDF/],
    ["file.not-x12", P.slice(P.indexOf("ST*837")), /without its ISA/],
    ["file.isa-unreadable", P.slice(0, 90), /cut short/],
    ["file.isa-unreadable", isa(13, "         "), /ISA13/],
    ["file.isa-unreadable", isa(9, ""), /ISA09/],
  ])("%s", async (edit, text, says) => {
    const { outcome, acks, findings } = await answer(text);
    expect([outcome, acks]).toEqual(["unreadable", {}]);
    expect(findings).toMatchObject([{ edit, message: expect.stringMatching(says) }]);
  });
});

test.each([
  ["interchange.padding", P.replace(/ {2,}/g, "")],
  ["file.text-outside", `Batch for Monday\n${P}`],
  ["file.text-outside", `${P.slice(0, -2)}\n-- end of file`],
])("%s is repaired with a warning", async (edit, text) => {
  expect(await answer(text)).toMatchObject({ outcome: "accepted", findings: [{ edit, severity: "warning" }] });
});

test("claims after the IEA are not passed over as text", async () => {
  const { outcome, edits } = await answer(P + D.slice(D.indexOf("GS*")));
  expect([outcome, edits]).toEqual(["partially_accepted", ["file.not-x12"]]);
});

test("a part in another encoding is not passed over as text", async () => {
  const wide = Buffer.from(`\ufeff${D}`, "utf16le");
  for (const parts of [
    [Buffer.from(P), wide],
    [wide, Buffer.from(P)],
  ]) {
    expect(await answer(parts)).toMatchObject({ outcome: "partially_accepted", edits: ["file.not-x12"] });
  }
});

test("every envelope edit is tried here", async () => {
  const source = [import.meta.url, "../../engine/gateway.test.ts", "../../engine/answering/receipts.test.ts"]
    .map((path) => readFileSync(new URL(path, import.meta.url), "utf8"))
    .join();
  const tried = [...INTERCHANGES.map(([id]) => id), ...(source.match(/(?<=")\w+\.[\w-]+(?=")/g) ?? [])];
  expect(ALL_EDITS.filter((edit) => edit.stage === "envelope" && !tried.includes(edit.id))).toEqual([]);
});
