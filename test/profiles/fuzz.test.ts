import fc from "fast-check";
import { expect, test } from "vitest";
import { loadProfiles, profileFiles } from "../../src/profiles/load.js";
import { Profiles } from "../../src/profiles/profile.js";
import { mutated, RUNS } from "../support/fuzz.js";
import { MAPLE } from "../support/profiles/profile-folders.js";

const shipped = profileFiles("profiles");
const base = loadProfiles(shipped).profiles;
const YAML = [
  "&a ",
  "*a",
  "<<: *a\n",
  "[]",
  "{}",
  "[[",
  "!!binary ",
  "!!set ",
  "? ",
  "\t",
  "---\n",
  '"',
  "(",
  "2300",
  "{x}",
];

test.each([
  ["a small profile", [MAPLE], RUNS.numRuns],
  ["a shipped profile", shipped.map(({ bytes }) => bytes), Math.ceil(RUNS.numRuns / 5)],
])("%s, mutated, compiles or is refused by file and line", (_name, files, numRuns) => {
  const property = fc.property(mutated(files, YAML), (bytes) => {
    const { profiles, mistakes } = loadProfiles([{ path: "mutant.yaml", bytes }], base);
    for (const mistake of mistakes) expect(mistake).toMatch(/^mutant\.yaml:[1-9]\d*: \S/);
    expect(new Profiles(profiles).named("mutant") !== undefined).toBe(mistakes.length === 0);
  });
  fc.assert(property, { ...RUNS, numRuns });
});
