import { spawnSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { scheduledEnd } from "../../../src/codes/catalog.js";
import { dayOf, isoDay } from "../../../src/x12/dates.js";
import { codesFile, DIAGNOSES, useFiles } from "../../support/codes/code-files.js";

const write = useFiles();
const lacking = write("old@home.txt", codesFile(DIAGNOSES));
const whole = write("new.txt", codesFile([...DIAGNOSES, "M5450"]));

function check(...codes) {
  const args = [
    "check",
    "examples/professional.x12",
    "--as-of",
    "2026-09-16",
    ...codes.flatMap((one) => ["--codes", one]),
  ];
  return spawnSync(process.execPath, ["dist/cli/main.js", ...args], { encoding: "utf8" });
}

test("a file with no dates covers every day", () => {
  const { status, stdout } = check(`ICD-10-CM=${lacking}`);
  expect(stdout).toMatch(/M54\.?50.*4 claims, 3 accepted, 1 rejected/s);
  expect(status).toBe(1);
});

test("a release with no end stops with its fiscal year, or else at the next update from now, and says so", () => {
  const ofYear = join(dirname(lacking), "icd10cm_codes_2025.txt");
  copyFileSync(lacking, ofYear);
  expect(check(`icd10cm=${ofYear}@2024-10-01`)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("to 2025-09-30"),
  });
  const end = isoDay(scheduledEnd("icd10cm", dayOf(new Date())));
  expect(check(`icd10cm=${lacking}@2024-10-01`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`to ${end}`),
  });
});

test("the later of two releases decides", () => {
  const year = `icd10cm=${lacking}@2025-10-01..2026-09-30`;
  expect(check(year).status).toBe(1);
  expect(check(`icd10cm=${whole}@2026-04-01`, year).status).toBe(0);
});

test("a file that may reject valid codes draws warnings", () => {
  const { stderr } = check(`icd10cm=${write("icd10cm_codes_2025.txt", codesFile(DIAGNOSES))}@2025-10-01`);
  expect(stderr).toMatch(/has only 5 codes.*is for the fiscal year 2024-10-01 to 2025-09-30/s);
});

test.each([
  [["icd10cm"], "Give SET=FILE"],
  [[`icd9=${whole}`], "The sets are icd10cm,"],
  [[`icd10cm=${whole}@2026-02-30`], "Give a real date"],
  [[`icd10cm=${whole}@2026-02-02..2026-02-01`], "before it starts"],
  [["icd10cm=nowhere.txt"], "Cannot read nowhere.txt: no such file"],
  [[`icd10pcs=${whole}`], "new.txt, line 1: E119 is a code of ICD-10-CM"],
  [[`icd10cm=${whole}`, `icd10cm=${lacking}`], "Give each its own start"],
])("wrong usage %# checks nothing", (codes, message) => {
  expect(check(...codes)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
