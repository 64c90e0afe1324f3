import { expect, test } from "vitest";
import { rosterLookup } from "../../../src/edits/rosters/lookup.js";
import { change, lines } from "../../support/claims.js";
import { answerAs } from "../../support/profiles/profiles.js";
import { professional, withLines } from "../cases/superior.js";

const run = (file) => answerAs("superior", file);
const p = (...pairs) => change(professional, ...pairs);

test("an ISA13 may come again at another time, on another day or to another receiver", async () => {
  const notes = async (...pairs) => {
    const { acks } = await run(professional + p(/CLM\*P/g, "CLM*Q", ...pairs));
    return lines(acks.ta1, /^TA1$/).map((ta1) => ta1.slice(-3));
  };
  expect(await notes()).toEqual(["000", "025"]);
  expect(await notes("*260915*0930", "*260915*0931")).toEqual(["000", "000"]);
  expect(await notes("*260915*", "*260914*")).toEqual(["000", "000"]);
  expect(await notes("ZZ*68069", "ZZ*68068")).toEqual(["000", "000"]);
});

test.each([
  ["01", p("19710304", "20260910")],
  ["17", p("ABK:J069", "ABK:J06.9")],
  ["34", p("HC:94640", "HC:9464")],
  ["37", p("D8*20260902", "D8*20261002")],
  ["75", p("45.5*UN*1", "45.5*UN*0")],
  ["76", p("185.5***11:B:1", "185.5***11:B:7")],
  ["78", p("***1:2", "***1::2")],
  ["91", p("1999999984", "1999999985")],
  ["A2", p("***1:2", "***1:3")],
  ["A3", withLines(98)],
  ["B5", p("REF*D9", "REF*X4*123~REF*D9")],
  ["HP", p("ABK:M5450", "BK:7242")],
])("STC12 starts with rejection code %s", async (code, file) => {
  const texts = lines((await run(file)).acks["277ca"], /^STC$/).map((stc) => stc.split("*")[12]);
  expect(texts).toContainEqual(expect.stringMatching(`^${code}\\b`));
});

test.each([
  ["members", "02"],
  ["providers", "06"],
])("someone who is not on the roster of %s is %s", async (kind, code) => {
  const lookup = rosterLookup({ has: (_, asked) => asked === kind, find: async (keys) => keys.map(() => []) });
  const { acks } = await answerAs("superior", professional, { lookup });
  expect(lines(acks["277ca"], /^STC$/).at(-1).split("*")[12]).toMatch(new RegExp(`^${code}\\b`));
});

test("takes no birth date before 1800", async () => {
  expect((await run(p("19710304", "17991231"))).counts.rejected).toBe(1);
});
