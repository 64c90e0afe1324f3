import { expect, test } from "vitest";
import { rosterLookup } from "../../../src/edits/rosters/lookup.js";
import { namesAgree } from "../../../src/edits/rosters/names.js";
import { answer, change, D, lines, P } from "../../support/claims.js";
import { fakeRoster, MEMBERS, PROVIDERS, withRows } from "../../support/codes/rosters.js";

const run = (text, source) => answer(text, { lookup: rosterLookup(source) });

test("a batch takes one query with each key once, and a payer with no roster takes none", async () => {
  const source = fakeRoster("EX001", "providers", PROVIDERS);
  await run(D, source);
  expect(source.asked).toEqual([]);
  await run(P, source);
  expect(source.asked).toEqual([["1234567893", "1999999984", "1888888884", "1777777776"]]);
});

test("a roster that is removed while a file is checked rejects nothing", async () => {
  const { counts } = await run(P, { has: () => true, find: async (keys) => keys.map(() => undefined) });
  expect(counts.rejected).toBe(0);
});

test("an unknown billing provider is reported at each claim to that payer", async () => {
  const { acks, counts } = await run(P, fakeRoster("EX001", "providers", PROVIDERS.replace(/1234567893.*\n/, "")));
  expect(counts).toEqual({ claims: 4, accepted: 1, rejected: 3 });
  expect(lines(acks["277ca"], /STC/).filter((stc) => stc.startsWith("STC*A7:26:85"))).toHaveLength(3);
});

test("a finding tells nothing that the roster holds", async () => {
  const csv = withRows(withRows(MEMBERS, "W100200300,Spruce,Kim,1966-06-06,,"), "W700800900,Cedar,Hugh,,,2019-05-05");
  const { findings, acks } = await run(P, fakeRoster("EX001", "members", csv));
  expect(findings.map(({ codes }) => codes.statuses.join(" "))).toEqual(["A7:30 A7:504:IL", "A3:88:IL"]);
  expect(JSON.stringify([findings, acks])).not.toMatch(/spruce|kim|1966|2019/i);
});

test.each([
  ["providers", "1999999984", "1999999985", "provider.npi"],
  ["providers", "1234567893", "1234567890", "provider.npi"],
  ["providers", "EI*123456789", "EI*12345678", "provider.tax-id"],
  ["providers", "207Q00000X", "207Q", "code.taxonomy-format"],
  ["members", "19710304", "20710304", "date.birth-or-death-in-future"],
  ["members", "19710304", "19710399", "syntax.date"],
  ["members", "D8*20260804", "D8*20270804", "date.service-in-future"],
  ["members", "D8*20260901", "RD8*20250901-20250801", "date.range-reversed"],
])("with %s, %s as %s has only its own finding", async (kind, from, to, edit) => {
  const { edits } = await run(change(P, from, to), fakeRoster("EX001", kind, kind === "members" ? MEMBERS : PROVIDERS));
  expect(edits).toContain(edit);
  expect(edits.filter((id) => id.startsWith("roster."))).toEqual([]);
});

test.each([
  ["OBRIEN", "O’Brien", true],
  ["O BRIEN", "Ruth OBrien", true],
  ["DELACRUZ", "de la Cruz, Ana", true],
  ["GARCIA LOPEZ", "García-Marín", true],
  ["MUELLER", "Müller", true],
  ["SMITH JR", "Smith III", true],
  ["SMITHJR", "Smith", true],
  ["LE", "Thanh Le", true],
  ["PEREZ", "P?rez", true],
  ["PEREZ", "PŽrez", true],
  ["WANG", "王", true],
  ["SUZUKI", "ƒXƒYƒL‚³‚ñ", true],
  ["FEATHERSTONEHAUGH", "Featherstone", true],
  ["DE LA CRUZ", "de la Rosa", false],
  ["SMITH JR", "Jones Jr", false],
  ["LEE", "Leeson", false],
  ["LOPEZ", "Pérez", false],
])("%s and %s agree: %s", (sent, listed, agree) => {
  expect(namesAgree(sent, listed)).toBe(agree);
});
