/*
 * Records a release into a new folder here, by driving a built checkout of it from outside:
 *
 *   RELEASE=NAME RELEASE_DIR=CHECKOUT npm run record-release
 */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { createDatabase, queryOnce } from "../support/database.js";
import { client, OPERATOR_KEY } from "../support/service.js";
import { commandOf, contentOf, HERE, node, readBackup, scratchFolder } from "./releases.js";
import { fill } from "./scenario.js";
import { commandsOf, editsOf, exportsOf, filesIn, migrationsOf, runConsumer } from "./surface.js";

/** A command puts its user and host on the audit record, and the recording is published. */
const ANONYMOUS = `data:text/javascript,import os from "node:os"; import { syncBuiltinESMExports } from "node:module";
  os.hostname = () => "example"; os.userInfo = () => ({ username: "operator" }); syncBuiltinESMExports();`;

async function siteOf(root) {
  const database = await createDatabase();
  onTestFinished(() => database.drop());
  const env = {
    ...{ DATABASE_URL: database.url, PORT: "0", CLAIMGATE_SFTP_PORT: "0" },
    ...{ CLAIMGATE_OPERATOR_KEY: OPERATOR_KEY, CLAIMGATE_WEBHOOK_ALLOW: "127.0.0.1" },
  };
  return {
    sql: (text, values) => queryOnce(database.url, text, values),
    async run(...args) {
      const { status, stdout, stderr } = await node(["--import", ANONYMOUS, commandOf(root), ...args], env);
      expect(status, stderr).toBe(0);
      return stdout;
    },
    async start(role) {
      const child = spawn(process.execPath, [commandOf(root), "serve", "--role", role], { env });
      const closed = once(child, "close");
      const service = { stdout: "", stderr: "", stop: () => child.kill() && closed };
      onTestFinished(service.stop);
      child.stdout.on("data", (text) => (service.stdout += text));
      child.stderr.on("data", (text) => (service.stderr += text));
      await expect.poll(() => service.stderr).toContain('"msg":"started"');
      return Object.assign(service, { url: /listening on (\S+)/.exec(service.stdout)?.[1] });
    },
  };
}

/** Everything that the API shows of what is stored. The tests ask in the same order, since a download leaves a mark. */
async function readAll(url, { keys, mailboxCursor }, until) {
  const answers = [];
  async function get(path, as = "operator") {
    const response = await client(url, keys[as]).get(path);
    // Such as for the findings of a queued file, or our 999 where none was due.
    const refusals = as === "revoked" ? [401] : [404, 409];
    expect([200, ...refusals], `${path}: ${response.text}`).toContain(response.status);
    answers.push({ as, path, ...contentOf(response) });
    return response.json?.items ?? [];
  }
  async function each(list, ...endings) {
    const items = await get(`/v1/${list}?limit=1000`);
    for (const { id, payerId } of items) {
      for (const ending of ["", ...endings]) await get(`/v1/${list}/${id ?? payerId}${ending}`);
    }
  }
  // The periods are explicit, since by default they end today.
  const period = `from=${new Date(Date.parse(until) - 86_400_000).toISOString()}&to=${until}`;
  await get(`/v1/audit?limit=1000&${period}`);
  for (const name of ["volume", "partners", "payers", "rejections", "latency"])
    await get(`/v1/stats/${name}?${period}`);
  for (const name of ["queue", "uncollected", "forwarding"]) await get(`/v1/stats/${name}`);
  for (const name of ["code-sets", "rosters", "held-claims", "payer-transfers"]) await get(`/v1/${name}`);
  for (const dismissed of [false, true]) await get(`/v1/payer-responses/unmatched?dismissed=${dismissed}`);
  await each("partners", "/keys", "/sftp-logins", "/certification");
  await each("submissions", "/file", "/findings", "/claims", "/segments", "/report?format=csv");
  await each("claims");
  await each("webhooks", "/deliveries");
  await each("outbound-batches", "/file", "/claims");
  await each("payers");
  await each("payer-responses", "/file", "/999");
  for (const as of Object.keys(keys).filter((name) => name !== "operator")) {
    for (const path of ["/v1/me", "/v1/submissions"]) await get(path, as);
    for (const { url } of await get("/v1/acknowledgments?limit=1000", as)) await get(url);
  }
  await get(`/v1/acknowledgments?cursor=${mailboxCursor}`, "larch");
  return answers;
}

test("record a release", async () => {
  const { RELEASE, RELEASE_DIR } = process.env;
  if (!RELEASE || !RELEASE_DIR) throw new Error("Set RELEASE to its name, and RELEASE_DIR to a built checkout of it.");
  if (existsSync(join(HERE, RELEASE))) throw new Error(`${RELEASE} is recorded already.`);
  const root = resolve(RELEASE_DIR);
  const read = (path) => readFileSync(join(root, path), "utf8");
  const out = scratchFolder();
  const write = (name, data) =>
    writeFileSync(
      join(out, name),
      name.endsWith(".gz") ? gzipSync(JSON.stringify(data), { level: 9 }) : `${JSON.stringify(data, null, 2)}\n`,
    );

  const site = await siteOf(root);
  const api = await site.start("api");
  const facts = await fill(site, api, read);
  const until = new Date().toISOString();
  await site.run("backup", join(out, "backup.gz"));
  const { tables } = readBackup(join(out, "backup.gz"));
  expect(tables.filter(({ rows }) => rows === 0).map(({ name }) => name)).toEqual([]);
  write("stored.json.gz", { ...facts, answers: await readAll(api.url, facts, until) });

  const exports = exportsOf(root);
  expect(await runConsumer(root, join(HERE, "consumer.mts"), exports)).toMatchObject({ status: 0 });
  cpSync(join(HERE, "consumer.mts"), join(out, "consumer.mts"));
  write("openapi.json.gz", parse(read("openapi.yaml")));
  write("profiles.json.gz", {
    schema: JSON.parse(read("profiles/schema.json")),
    files: filesIn(join(root, "profiles"), ".yaml"),
  });
  write("surface.json", {
    migrations: migrationsOf(root),
    commands: await commandsOf(root),
    settings: read("docs/configuration.md").match(/(?<=^\| `)[A-Z_]+(?=` \|)/gm),
    exports,
    ...(await editsOf(client(api.url, OPERATOR_KEY))),
  });
  cpSync(out, join(HERE, RELEASE), { recursive: true });
});
