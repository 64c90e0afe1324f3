import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { change, P } from "../../support/claims.js";

const folder = mkdtempSync(join(tmpdir(), "claimgate-check-"));
afterAll(() => rmSync(folder, { recursive: true }));

const check = (args, input?) =>
  spawnSync(process.execPath, ["dist/cli/main.js", "check", ...args], { input, encoding: "utf8" });

test("a finding is printed like a compiler's, and the exit code is 1", () => {
  const { status, stdout } = check(["-"], change(P, "P1*185.5", "P1*190"));
  expect(status).toBe(1);
  expect(stdout.split("\n")).toEqual([
    "stdin:20: error: The claim's total charge is $190.00, but its lines add up to $185.50. [claim.charges-balance]",
    "    CLM*P1*190***11:B:1*Y*A*Y*Y",
    "    at:  claim P1, 2300 CLM02, 277CA A7:400 A7:178",
    "    fix: Make the claim total equal the sum of its lines.",
    "stdin: partially accepted (4 claims, 3 accepted, 1 rejected)",
    "",
  ]);
});

test("files are judged independently, and --json gives a line for each", () => {
  const { status, stdout } = check(["--json", "examples/dental.x12", "examples/dental.x12"]);
  const report = {
    file: "examples/dental.x12",
    outcome: "accepted",
    counts: { claims: 2, accepted: 2, rejected: 0 },
    findings: [],
  };
  expect(status).toBe(0);
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([report, report]);
});

test("--out holds what is due, and nothing from an earlier run", () => {
  const [file, out] = [join(folder, "monday.x12"), join(folder, "new", "out")];
  writeFileSync(file, P);
  check([file, "--out", out]);
  expect(readdirSync(out)).toEqual(["monday.x12.277ca", "monday.x12.999", "monday.x12.json"]);
  writeFileSync(file, P.slice(0, 900));
  check([file, "--out", out]);
  expect(readdirSync(out)).toEqual(["monday.x12.json", "monday.x12.ta1"]);
  expect(JSON.parse(readFileSync(join(out, "monday.x12.json"), "utf8")).findings).toMatchObject([
    { codes: { ta105: "023" } },
  ]);
});

test("--as-of fixes today", () => {
  expect(check(["examples/dental.x12", "--as-of", "2026-09-08"]).stdout).toContain("date.service-in-future");
  expect(check(["examples/dental.x12", "--as-of", "2026-09-09"]).status).toBe(0);
});

test.each([
  [[], /missing required argument/],
  [["nowhere.x12"], /nowhere.x12: no such file/],
  [["examples"], /is a folder/],
  [["-", "--as-of", "2026-02-30"], /real date/],
  [["-", "--colour"], /unknown option/],
  [["-", "--out", "package.json"], /Cannot write/],
  [["examples/dental.x12", "./examples/dental.x12", "--out", folder], /same files/],
])("%j is wrong usage", (args, says) => {
  expect(check(args, "")).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(says) });
});

test.each([
  ["professional", "accepted", []],
  ["institutional", "accepted", []],
  ["dental", "accepted", []],
  ["faulty/claims", "partially_accepted", ["claim.charges-balance", "provider.npi", "syntax.date"]],
  ["faulty/set", "rejected", ["set.segment-count"]],
  ["faulty/interchange", "rejected", ["interchange.cut-off"]],
])("examples/%s.x12 is %s", (name, outcome, edits) => {
  const report = JSON.parse(check(["--json", `examples/${name}.x12`]).stdout);
  expect([report.outcome, report.findings.map((finding) => finding.edit)]).toEqual([outcome, edits]);
});
