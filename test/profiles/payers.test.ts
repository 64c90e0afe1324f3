// cases/NAME.ts exports, for the profile NAME:
//   clean: files that its gateway accepts with no finding.
//   cases: by rule id, { fires: [file], passes?: [file], says? }. A file that fires may also trip the edits in `also`.
//   overridden: by edit id, a file that trips that edit at our own door, and not as an error at the payer's.
// A file is X12 text, or { text, options } with options for the engine.
import { describe, expect, test } from "vitest";
import { answer } from "../support/claims.js";
import { answerAs, loaded } from "../support/profiles/profiles.js";

const modules = import.meta.glob("./cases/*.ts");

test("the shipped profiles have no mistakes, and each has cases", () => {
  expect(loaded.mistakes).toEqual([]);
  expect(Object.keys(modules).toSorted()).toEqual(loaded.profiles.map(({ name }) => `./cases/${name}.ts`).toSorted());
});

const load = (name) => modules[`./cases/${name}.ts`]?.().catch((error) => ({ error })) ?? {};
const profiles = await Promise.all(loaded.profiles.map(async (data) => [data.name, data, await load(data.name)]));

describe.each(profiles)("profile %s", (name, data, { clean = [], cases = {}, overridden = {}, error }) => {
  const run = (file) => answerAs(name, file.text ?? file, file.options);
  const said = ({ findings }) => findings.map((finding) => `${finding.edit}: ${finding.message}`);

  test("accepts its clean files", async () => {
    if (error) throw error;
    expect(clean.length).toBeGreaterThan(0);
    for (const file of clean) {
      const result = await run(file);
      expect([result.outcome, said(result)]).toEqual(["accepted", []]);
    }
  });

  test("has a case for each rule of its own", () => {
    const own = [...data.rules, ...data.gatewayRules].filter((rule) => rule.owner === name);
    expect(Object.keys(cases).toSorted()).toEqual(own.map((rule) => rule.id).toSorted());
  });

  test.each(Object.entries(cases))("%s", async (id, { fires, passes = [], says = /./, also = [] }) => {
    expect(fires.length).toBeGreaterThan(0);
    for (const [i, file] of fires.entries()) {
      const result = await run(file);
      const own = result.findings.filter((finding) => !also.includes(finding.edit));
      expect([...new Set(own.map((finding) => finding.edit))], `fires[${i}]: ${said(result)}`).toEqual([
        `${name}.${id}`,
      ]);
      if (own[0].severity === "error") expect(result.counts.rejected, `fires[${i}] rejects`).toBeGreaterThan(0);
      if (i === 0) expect(own[0].message).toMatch(says);
    }
    for (const [i, file] of passes.entries()) expect(said(await run(file)), `passes[${i}]`).toEqual([]);
  });

  test.each(Object.entries(overridden))("overrides %s", async (edit, file) => {
    const errors = ({ findings }) =>
      findings.filter((finding) => finding.severity === "error").map((finding) => finding.edit);
    expect(errors(await answer(file))).toContain(edit);
    expect(errors(await run(file))).not.toContain(edit);
  });
});
