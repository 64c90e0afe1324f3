import { describe, expect, test } from "vitest";
import { PayerDirectory } from "../../../src/edits/payers/directory.js";
import { answer, D } from "../../support/claims.js";
import { directory } from "../../support/payer-directory.js";
import { profilesOf } from "../../support/profiles/profiles.js";
import { claimFile } from "../../support/uploads.js";

const payers = directory(
  ["EX001", "Example Health", { aliases: ["EXHLT"] }],
  ["EX002", "Second Plan"],
  ["00417", "Elm", { otherNames: ["Acorn Trust (Elm)"] }],
  ["41700", "Fir Mutual, Inc."],
  ["61425", "Gum Health"],
  ["61426", "Hazel Health"],
  ["37-1000188", "Ivy Médical – 100%"],
  ["AB", "Juniper"],
);

describe("the nearest payer", () => {
  test.each([
    ["EXO01", "", ["EX001"]],
    ["exooi", "", ["EX001"]],
    ["XE001", "", ["EX001"]],
    ["EX01", "", ["EX001"]],
    ["EX1", "EXAMPLE", ["EX001"]],
    ["EX0001", "", ["EX001"]],
    ["EXHTL", "", ["EX001"]],
    ["417", "", ["00417"]],
    ["371000188", "", ["37-1000188"]],
    ["64125", "", ["61425"]],
    ["61429", "SOME HEALTH", ["61425", "61426"]],
    ["61429", "HAZEL", ["61426"]],
    ["EXO01", "SECOND PLAN", ["EX002"]],
    ["EXO01", "FIR MUTUAL", ["EX001"]],
    ["99999", "FIR MUTUAL", ["41700"]],
    ["61429", "ACORN TRUST", ["00417"]],
    ["ZZZZZ", "NOBODY HEALTH", []],
    ["61999", "", []],
    ["AC", "", []],
    ["--", "", []],
  ])("to %s, named %j, is %j", (id, name, nearest) => {
    expect(payers.neighbors.nearest(id, name, "professional").map(({ payerId }) => payerId)).toEqual(nearest);
  });

  test("is found among 10,000", () => {
    const many = directory(...Array.from({ length: 10_000 }, (_, n) => [String(n * 7).padStart(5, "0"), `Plan ${n}`]));
    for (let n = 1; n < 1000; n += 7) {
      const [first] = many.neighbors.nearest(String(n * 7), "", "dental");
      expect(first.payerId).toBe(String(n * 7).padStart(5, "0"));
    }
  });
});

test("a claim of a type that its payer does not take is told the payer's id for that type", async () => {
  const split = directory(
    ["EX003", "Example Dental", { claimTypes: ["professional", "institutional"] }],
    ["EXD77", "Example Dental", { claimTypes: ["dental"] }],
  );
  const { findings, outcome } = await answer(D, { payers: split });
  expect(outcome).toBe("accepted");
  expect(findings[0].message).toBe(
    'The payer "EX003" (Example Dental) takes only professional and institutional claims, and this one is dental. Did you mean "EXD77" (Example Dental)?',
  );
});

test("a search takes its text as it is, and shows the name that matched", () => {
  const found = (text) => payers.search(text).map(({ payerId, name }) => `${payerId} ${name}`);
  expect(found(" acorn ")).toEqual(["00417 Acorn Trust (Elm)"]);
  expect(found("exhl")).toEqual(["EX001 Example Health"]);
  expect([found("%"), found("medical")]).toEqual(Array(2).fill(["37-1000188 Ivy Médical – 100%"]));
  expect([found(".*"), found("E_001")]).toEqual([[], []]);
});

test("profiles name their ids, but do not switch the edit on", async () => {
  const titled = new PayerDirectory([], new Map([["78284", "Driscoll"]]));
  expect(titled.find("78284").name).toBe("Driscoll");
  expect((await answer(claimFile(), { payers: titled, unknownPayers: "reject" })).edits).toEqual([]);
});

describe("a claim under an alias", () => {
  test("gets its payer's rules, even those that read the payer id", async () => {
    const profiles = profilesOf({
      own: `title: Own
sources: [A guide]
payerIds: [EX001]
rules:
  - { id: sees-id, source: "1", require: { at: 2010BB.NM109, equals: EX001 }, status: "A7:116", message: No., fix: No. }
  - { id: fires, source: "1", require: { at: 2010BB.NM103, equals: OWN }, status: "A7:116", message: No., fix: No. }
`,
    });
    const { edits } = await answer(claimFile({ claims: [{ id: "A", payerId: "exhlt" }] }), { profiles, payers });
    expect(edits).toEqual([expect.stringMatching(/fires$/)]);
  });

  test("repeats the same claim under the real id, whose fingerprint stays", async () => {
    const file = claimFile({ claims: ["ex001", "EXHLT"].map((payerId) => ({ id: "A", payerId })) });
    const [plain, { claims, edits }] = [await answer(file), await answer(file, { payers })];
    expect(edits).toEqual(["claim.duplicate"]);
    expect(claims.map(({ payerId }) => payerId)).toEqual(["ex001", "EXHLT"]);
    expect(claims[0].fingerprint).toBe(plain.claims[0].fingerprint);
  });
});
