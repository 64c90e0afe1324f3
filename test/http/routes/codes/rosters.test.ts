import { spawnSync } from "node:child_process";
import { afterEach, expect, test } from "vitest";
import { P, renumber } from "../../../support/claims.js";
import { useFiles } from "../../../support/codes/code-files.js";
import { MEMBERS, PROVIDERS, withRows } from "../../../support/codes/rosters.js";
import { expectProblem, useService } from "../../../support/service.js";

const write = useFiles();
const service = useService();
afterEach(() => service.site.sql("truncate rosters, roster_entries"));

const ROUTE = "/v1/rosters/EX001/members";
const LAPSED = withRows(MEMBERS, "W100200300,Alder,Ruth,1971-03-04,,2026-06-30");
const filler = (rows) => Array.from({ length: rows }, (_, at) => `F${at},Gum,Noah,,,\n`).join("");
const stored = async () => (await service.site.sql("select count(*)::int from roster_entries"))[0].count;
const openImports = () =>
  service.site.sql("select from pg_locks where relation = 'roster_entries'::regclass and mode = 'RowExclusiveLock'");

let isa13 = 0;
/** The edits that a new copy of the example meets, in a dry run and in a submission alike. */
async function edits() {
  const file = renumber(P, ++isa13).replaceAll("CLM*P", `CLM*R${isa13}P`);
  const dryRun = (await service.sandbox.post("/v1/validations", file)).json;
  expect((await service.sandbox.submit(file)).counts).toEqual(dryRun.counts);
  return dryRun.findings.map(({ edit }) => edit);
}

test("a running service follows each import and removal", async () => {
  const { operator } = service;
  expect((await operator.post(ROUTE, LAPSED)).json).toMatchObject({ rowCount: 5, fileName: null, replacedRows: 0 });
  expect(await edits()).toEqual(["roster.member-not-covered"]);

  const form = new FormData();
  form.set("file", new Blob([`${MEMBERS}X1,"Tab\tand \\ slash",\\.,,,\n`]), "september.csv");
  expect((await operator.post("/v1/rosters/ex001/members", form)).json).toMatchObject({ replacedRows: 5 });
  expect([await edits(), await stored()]).toEqual([[], 6]);

  await operator.post("/v1/rosters/EX001/providers", withRows(PROVIDERS, "1999999984,,207R00000X,,"));
  expect(await edits()).toEqual(["roster.provider-taxonomy"]);
  expect(await operator.items("/v1/rosters")).toMatchObject([
    { payerId: "EX001", kind: "members", rowCount: 6, fileName: "september.csv" },
    { payerId: "EX001", kind: "providers", rowCount: 5 },
  ]);

  expect((await operator.call("DELETE", "/v1/rosters/EX001/providers")).status).toBe(204);
  expectProblem(await operator.call("DELETE", "/v1/rosters/EX001/providers"), 404);
  expect([await edits(), await stored()]).toEqual([[], 6]);
});

test("a bad row far down leaves the old roster, and its cells stay out of the log", async () => {
  await service.operator.post(ROUTE, LAPSED);
  const refused = await service.operator.post(ROUTE, `${MEMBERS}${filler(12_000)}A1,Elm,Al,SECRETDAY,,\n`);
  expectProblem(refused, 422, /^Nothing was imported\. 1 row is bad\.\nline 12007: "SECRETDAY" in column "DOB"/);
  expect([await edits(), await stored()]).toEqual([["roster.member-not-covered"], 5]);
  expect(service.process.stderr).not.toContain("SECRETDAY");
});

test("the old roster holds while an upload is under way, and after it breaks off", async () => {
  await service.operator.post(ROUTE, LAPSED);
  const { request } = service.operator.open(ROUTE);
  request.write(MEMBERS + filler(20_000));
  await expect.poll(openImports).toHaveLength(1);
  expect(await edits()).toEqual(["roster.member-not-covered"]);
  request.destroy();
  await expect.poll(openImports).toHaveLength(0);
  expect(await stored()).toBe(5);
});

test("of imports at once, one stays whole", async () => {
  const answers = await Promise.all([1, 2, 3, 4].map((n) => service.operator.post(ROUTE, MEMBERS + filler(n * 2000))));
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
  expect(await service.operator.items("/v1/rosters")).toMatchObject([{ rowCount: await stored() }]);
});

test("only the operator reaches rosters, and a wrong upload is told why", async () => {
  expectProblem(await service.sandbox.get("/v1/rosters"), 404);
  expectProblem(await service.sandbox.post(ROUTE, MEMBERS), 404);
  expectProblem(await service.sandbox.call("DELETE", ROUTE), 404, /operator/);
  expectProblem(await service.operator.post(ROUTE, ""), 400, /empty/);
  expectProblem(await service.operator.post(ROUTE, PROVIDERS), 422, /member id/);
});

test("the command line imports, lists and removes", async () => {
  const env = { ...process.env, DATABASE_URL: service.site.databaseUrl };
  const rosters = (...args) =>
    spawnSync(process.execPath, ["dist/cli/main.js", "rosters", ...args], { encoding: "utf8", env });
  const file = write("members.csv", LAPSED.replace("End\n", "End,Plan\n"));
  expect(rosters("import", "members", "EX001", file).stdout).toBe(
    'Imported 5 rows as the roster of members for payer EX001.\nColumns not used: "Plan".\n',
  );
  expect(await edits()).toEqual(["roster.member-not-covered"]);
  expect(rosters("list").stdout).toMatch(/^EX001 +members +5 rows +members\.csv/);
  expect(rosters("import", "providers", "EX001", file)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/npi/),
  });
  expect(rosters("import", "members", "EX001", `${file}.gone`).status).toBe(2);
  expect(rosters("import", "people", "EX001", file).status).toBe(2);
  expect([1, 2].map(() => rosters("remove", "members", "ex001").status)).toEqual([0, 1]);
  expect(await edits()).toEqual([]);
});
