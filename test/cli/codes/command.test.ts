import { spawnSync } from "node:child_process";
import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { P, renumber } from "../../support/claims.js";
import { DIAGNOSES, orderFile, useFiles, zipOf } from "../../support/codes/code-files.js";
import { client, expectProblem, launch, OPERATOR_KEY, useService } from "../../support/service.js";

const write = useFiles();
const service = useService();

const run = (env, ...args) =>
  spawnSync(process.execPath, ["dist/cli/main.js", "codes", ...args], {
    encoding: "utf8",
    env: { ...process.env, ...env },
  });
const codes = (...args) => run({ DATABASE_URL: service.site.databaseUrl }, ...args);

test("a running service rejects a code only while an import lacks it", async () => {
  let isa13 = 0;
  async function rejected() {
    const file = renumber(P, ++isa13).replaceAll("CLM*P", `CLM*R${isa13}P`);
    const dryRun = (await service.sandbox.post("/v1/validations", file)).json;
    const submission = await service.sandbox.submit(file);
    expect(submission.counts).toEqual(dryRun.counts);
    return submission.counts.rejected;
  }
  const year = ["--from", "2025-10-01", "--to", "2026-09-30"];
  const lacking = write("cm.zip", await zipOf({ "order.txt": orderFile([...DIAGNOSES, "M5450-"]) }));
  expect(await rejected()).toBe(0);

  expect(codes("import", "icd10cm", lacking, ...year).stdout).toContain(
    "Imported 5 codes from order.txt as icd10cm, for 2025-10-01 to 2026-09-30.",
  );
  expect(await rejected()).toBe(1);

  const bad = codes("import", "icd10cm", write("bad.csv", "code\nM54.50\n250.00\n"), ...year);
  expect(bad).toMatchObject({ status: 1, stderr: expect.stringMatching(/bad.csv, line 3: .* Nothing was imported/) });
  expect(await rejected()).toBe(1);

  const whole = write("whole.txt", orderFile([...DIAGNOSES, "M5450"]));
  expect(codes("import", "icd10cm", whole, ...year).stdout).toContain("It replaces the release for 2025-10-01 to");
  expect(await rejected()).toBe(0);

  expect(codes("import", "icd10cm", lacking, "--from", "2026-04-01").stdout).toMatch(/It ends on \d{4}-0[39]-3[01]/);
  expect(await rejected()).toBe(1);

  expect(codes("remove", "icd10cm", "--from", "2026-04-01").status).toBe(0);
  expect(codes("remove", "icd10cm", "--from", "2026-04-01").status).toBe(1);
  expect(await rejected()).toBe(0);
});

test("the route and the list show what is missing, current and out of date", async () => {
  codes("import", "cdt", write("cdt.csv", "D0120\nD0140\n"), "--from", "2020-01-01", "--to", "2020-12-31");
  codes("import", "revenue", write("revenue.csv", "450\n"), "--from", "2020-01-01", "--to", "2999-12-31");
  const items = await service.operator.items("/v1/code-sets");
  const release = { from: "2020-01-01", to: "2020-12-31", codeCount: 2, fileName: "cdt.csv" };
  expect(items.slice(3, 7)).toMatchObject([
    { set: "cpt", status: "missing", releases: [] },
    { set: "cdt", status: "out_of_date", releases: [release] },
    { set: "taxonomy", status: "missing" },
    { set: "revenue", status: "current" },
  ]);
  expect(codes("list").stdout).toMatch(
    /cpt +missing\ncdt +out of date\n {2}2020-01-01 to 2020-12-31 {2}2 codes {2}cdt.csv/,
  );

  const { nextCursor } = (await service.operator.get("/v1/code-sets?limit=5")).json;
  const rest = await service.operator.get(`/v1/code-sets?limit=5&cursor=${nextCursor}`);
  expect(rest.json).toEqual({ items: items.slice(5), nextCursor: null });
  expectProblem(await service.sandbox.get("/v1/code-sets"), 404);
});

test("the embedded database takes an import before the service starts, and while it runs", async () => {
  const folder = mkdtempSync(join(tmpdir(), "claimgate-codes-data-"));
  chmodSync(folder, 0o755);
  const env = { DATABASE_URL: "", CLAIMGATE_DATA_DIR: join(folder, "data"), CLAIMGATE_OPERATOR_KEY: OPERATOR_KEY };
  const file = write("embedded.csv", "D0120\n");
  const first = run(env, "import", "cdt", file, "--from", "2025-01-01");
  const own = launch(env);
  onTestFinished(() => own.stop().then(() => rmSync(folder, { recursive: true })));
  expect(first).toMatchObject({ status: 0, stderr: "" });
  await own.started();
  expect(run(env, "import", "cdt", file, "--from", "2026-01-01").status).toBe(0);
  const items = await client(own.url, OPERATOR_KEY).items("/v1/code-sets");
  expect(items.find(({ set }) => set === "cdt").releases.map(({ from }) => from)).toEqual(["2025-01-01", "2026-01-01"]);
});
