import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { runner } from "node-pg-migrate";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { archive } from "../../src/store/postgres/backup/archive.js";
import { skipFor } from "../../src/store/postgres/backup/skip.js";
import { attachEmbedded } from "../../src/store/postgres/embedded/index.js";
import { claimgate } from "../support/command.js";
import { queryOnce } from "../support/database.js";
import { client, createSite, installTraps, launch, newPartner, OPERATOR_KEY } from "../support/service.js";
import { claimFile, controlNumbersIn, manyClaims } from "../support/uploads.js";

const folder = mkdtempSync(join(tmpdir(), "claimgate-backup-"));
const file = join(folder, "monday.backup");
const embedded = (name) => ({ CLAIMGATE_DATA_DIR: join(folder, name), CLAIMGATE_OPERATOR_KEY: OPERATOR_KEY });
const firstFile = claimFile({ claims: manyClaims(1500) });
let service, api, first, firstAnswer, midRun, cursor;
const issued = [];

async function newSite() {
  const site = await createSite();
  onTestFinished(() => site.close());
  return site;
}

async function numbersOf(partner, submission) {
  const texts = await Promise.all(["999", "277ca"].map((type) => partner.acknowledgment(submission, type)));
  return controlNumbersIn(texts.join("")).map(Number);
}

function succeeds(env, ...args) {
  const { status, stdout, stderr } = claimgate(env, ...args);
  expect(status, stderr).toBe(0);
  return stdout;
}

function refused(env, args, message) {
  expect(claimgate(env, ...args)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
}

// A backup of the embedded database, taken while a file is in mid-transaction. The service then goes on.
beforeAll(async () => {
  service = launch(embedded("live"));
  await service.started();
  const server = await attachEmbedded(join(folder, "live"));
  const sql = (text) => queryOnce(server.url, text);
  try {
    await installTraps({ sql });
    api = await newPartner(service.url);
    first = await api.submit(firstFile);
    firstAnswer = await api.acknowledgment(first, "277ca");
    await sql(
      "insert into traps values ('MID', 'while exists (select from traps) loop perform pg_sleep(0.05); end loop')",
    );
    midRun = await api.upload(claimFile({ claims: [{ id: "MID" }] }));
    const held = async () => (await sql("select from pg_stat_activity where wait_event = 'PgSleep'")).length > 0;
    await vi.waitUntil(held, { timeout: 60_000 });
    succeeds(embedded("live"), "backup", file);
    await sql("delete from traps");
  } finally {
    await server.stop();
  }
  for (const submission of [await api.finished(midRun), await api.submit(claimFile())]) {
    issued.push(...(await numbersOf(api, submission)));
  }
  cursor = (await api.get("/v1/acknowledgments")).json.nextCursor;
});

afterAll(async () => {
  await service?.stop();
  rmSync(folder, { recursive: true, force: true });
});

test("it moves to a server of one's own, with no superuser, and no number or cursor is used again", async () => {
  const site = await newSite();
  const url = new URL(site.databaseUrl);
  const owner = url.pathname.slice(1);
  await site.sql(`create role ${owner} login password 'own'; alter database ${owner} owner to ${owner}`);
  Object.assign(url, { username: owner, password: "own" });
  const env = { DATABASE_URL: url.href };
  expect(succeeds(env, "restore", file)).toMatch(/Left out.*traps.*Waiting to go to payers: 1500 claims/s);
  expect(await site.sql("select count(*)::integer from claims")).toEqual([{ count: 1500 }]);

  const restored = await site.start("all", env);
  const again = client(restored.url, api.key);
  expect(await again.acknowledgment(first, "277ca")).toBe(firstAnswer);
  expect((await again.get(`/v1/submissions/${first.id}/file`)).text).toBe(firstFile);
  expect((await again.finished(midRun)).outcome).toBe("accepted");
  expect((await again.get("/v1/stats/volume")).json.totals.submissions).toBe(2);
  expect(await again.items(`/v1/acknowledgments?cursor=${cursor}`)).toHaveLength(2);
  expect((await again.submit(firstFile)).outcome).toBe("rejected");

  // A partner that is entered anew may be one that the lost database knew.
  const entered = await newPartner(restored.url);
  const [{ next }] = await site.sql("select nextval('outbound_control_numbers')::integer as next");
  const numbers = [
    ...(await numbersOf(again, midRun)),
    ...(await numbersOf(entered, await entered.submit(claimFile()))),
  ];
  expect(numbers).toHaveLength(4);
  expect(Math.min(next, ...numbers)).toBeGreaterThan(Math.max(...issued));
  await expect(site.sql("delete from audit_records")).rejects.toThrow(/append-only/);
});

test("it goes into a new data folder with the same rows and rules, and overwrites nothing", async () => {
  succeeds(embedded("new"), "restore", file);
  const [live, copy] = await Promise.all(["live", "new"].map((name) => attachEmbedded(join(folder, name))));
  onTestFinished(() => Promise.all([live.stop(), copy.stop()]));
  for (const sql of [
    `select * from claims where submission_id = '${first.id}' order by number`,
    "select conname, pg_get_constraintdef(oid) from pg_constraint where connamespace = 'public'::regnamespace order by 1, 2",
    `select tgname, tgenabled from pg_trigger t join pg_class c on c.oid = tgrelid
     where not tgisinternal and tgname <> 'traps' and relnamespace = 'public'::regnamespace order by 1, 2`,
  ]) {
    expect(await queryOnce(copy.url, sql)).toEqual(await queryOnce(live.url, sql));
  }
  refused(embedded("live"), ["restore", file], /overwrites nothing/);
  refused(embedded("live"), ["backup", file], /overwrites nothing/);
  refused(embedded("live"), ["backup", join(folder, "none", "file")], /no such file or folder/);
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(readdirSync(folder).filter((name) => name.endsWith(".partial"))).toEqual([]);
});

test("a bad file is refused, and leaves the database empty", async () => {
  const site = await newSite();
  const env = { DATABASE_URL: site.databaseUrl };
  const bytes = readFileSync(file);
  const manifest = { takenAt: new Date().toISOString(), migrations: ["9999_future"], tables: [], sequences: [] };
  const newer = [];
  for await (const chunk of archive(manifest, () => [])) newer.push(chunk);
  const bad = join(folder, "bad");
  for (const [content, message] of [
    [bytes.subarray(0, bytes.length >> 1), /cut short/],
    [Buffer.concat([bytes.subarray(0, -8), Buffer.alloc(8)]), /damaged/],
    [firstFile, /not a claimgate backup/],
    [gzipSync(Buffer.concat(newer)), /newer claimgate/],
  ]) {
    writeFileSync(bad, content);
    refused(env, ["restore", bad], message);
  }
  refused(env, ["restore", file, "--skip", "999999999"], /lower --skip/);
  expect(await site.sql("select from pg_tables where schemaname = 'public'")).toEqual([]);
  refused(env, ["backup", join(folder, "empty")], /holds nothing/);
  expect(existsSync(join(folder, "empty"))).toBe(false);
});

test("a backup of an older schema is brought up to date", async () => {
  const [old, fresh] = [await newSite(), await newSite()];
  const options = { dir: "migrations", direction: "up", migrationsTable: "schema_migrations", log: () => {} };
  await runner({ ...options, databaseUrl: old.databaseUrl, count: 8 });
  await old.sql("insert into partners (id, name, mode, sender_ids) values (gen_random_uuid(), 'Old', 'test', '{}')");
  succeeds({ DATABASE_URL: old.databaseUrl }, "backup", join(folder, "old"));
  expect(await old.sql("select from schema_migrations")).toHaveLength(8);
  succeeds({ DATABASE_URL: fresh.databaseUrl }, "restore", join(folder, "old"), "--skip", "7");
  expect(await fresh.sql("select name, last from partners, control_number_floor")).toEqual([{ name: "Old", last: 7 }]);
  expect(await runner({ ...options, databaseUrl: fresh.databaseUrl })).toEqual([]);
});

test("the gap grows with the backup's age, and a clock that is behind is refused", () => {
  expect(skipFor(new Date("2026-09-15"), new Date("2026-09-16"))).toBe(964_000);
  expect(() => skipFor(new Date("2026-09-16"), new Date("2026-09-15"))).toThrow(/future/);
});
