/* A program written against a release keeps working in every later one. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";
import { client, createSite, OPERATOR_KEY } from "../support/service.js";
import { apiBreaks, commandBreaks, missing, schemaBreaks } from "./compare.js";
import { commandOf, HERE, node, ROOT, recorded, releases, scratchFolder } from "./releases.js";
import { commandsOf, editsOf, migrationsOf, runConsumer } from "./surface.js";

/** What the comparison reports but is no break, such as a pattern that takes more. Each needs its reason. */
const NO_BREAK: RegExp[] = [
  // Only a route that is set to collect nothing lacks it, and no earlier release could set one.
  /\.sftp: may now lack responseFolder$/,

  // It takes fractions too. A program gets one back only if somebody has set one.
  /\.answerHours: (may now be number|exclusiveMinimum is now 0)$/,
];
const real = (breaks) => breaks.filter((one) => !NO_BREAK.some((pattern) => pattern.test(one)));

/** Values at the edge of what was taken, which must still start the service. */
const EXTREMES = {
  HOST: "localhost",
  CLAIMGATE_SFTP_PORT: "0",
  CLAIMGATE_RECEIVER_ID: "A.b-c_012345678",
  CLAIMGATE_SUBMITTER_NAME: "Oak & O'Dell, Inc.",
  CLAIMGATE_SUBMITTER_CONTACT: "edi+desk@oak.example",
  CLAIMGATE_MAX_FILE_BYTES: "4294967296",
  CLAIMGATE_REQUESTS_PER_MINUTE: "0",
  CLAIMGATE_MAX_OPEN_REQUESTS: "1000000",
  CLAIMGATE_CERTIFICATION_MIN_CLAIMS: "1",
  CLAIMGATE_CERTIFICATION_MAX_SYNTAX_ERRORS: "100000",
  CLAIMGATE_CERTIFICATION_MIN_ACCEPTED_PERCENT: "0",
  CLAIMGATE_MAILBOX_DAYS: "36500",
  CLAIMGATE_PURGE_DAYS: "1",
  CLAIMGATE_WEBHOOK_ALLOW: "127.0.0.1, 127.1.0.0/16",
  CLAIMGATE_LOG_LEVEL: "debug",
};

const read = (path) => readFileSync(join(ROOT, path), "utf8");

let site;
let now;
beforeAll(async () => {
  site = await createSite();
  // One traced start, since a start for each setting's refusal would take longer than all the other tests here.
  const NODE_OPTIONS = `--require ${JSON.stringify(join(HERE, "trace-settings.cjs"))}`;
  const [commands, service] = await Promise.all([commandsOf(ROOT), site.start("api", { NODE_OPTIONS })]);
  const settings = service.stderr.match(/(?<=^asked for )\w+/gm);
  now = { commands, settings, ...(await editsOf(client(service.url, OPERATOR_KEY))) };
});
afterAll(() => site?.close());

test("a release is recorded", () => {
  expect(releases()).toContain("181ce8a");
});

test("the settings take all that they took", async () => {
  const service = await site.start("api", EXTREMES);
  expect(new URL(service.url).hostname).toBe(EXTREMES.HOST);
  expect(service.stderr).toContain("sftpPort");
});

describe.each(releases())("of release %s", (release) => {
  const old = recorded(release, "surface.json");
  const profiles = recorded(release, "profiles.json.gz");

  test("no migration is edited, and none is put before them", () => {
    const first = Object.entries(migrationsOf(ROOT)).slice(0, Object.keys(old.migrations).length);
    expect(Object.fromEntries(first)).toEqual(old.migrations);
  });

  test("the routes and their fields are still there", () => {
    expect(real(apiBreaks(recorded(release, "openapi.json.gz"), parse(read("openapi.yaml"))))).toEqual([]);
  });

  test("the commands and their flags are still there", () => {
    expect(real(commandBreaks(old.commands, now.commands))).toEqual([]);
  });

  test("the settings are still read", () => {
    expect(missing(old.settings, now.settings)).toEqual([]);
  });

  test("the edit ids are still there", () => {
    expect(missing(old.edits, now.edits)).toEqual([]);
  });

  test("the shipped profiles and their rule ids are still there", () => {
    const names = (all) => Object.entries(all).flatMap(([name, ids]) => [name, ...ids.map((id) => `${name}: ${id}`)]);
    expect(real(missing(names(old.profiles), names(now.profiles)))).toEqual([]);
  });

  test("the profile format takes all that it took", () => {
    const schema = JSON.parse(read("profiles/schema.json"));
    expect(real(schemaBreaks(profiles.schema, schema, "input", "profile"))).toEqual([]);
  });

  test("the profile files still load", async () => {
    const folder = scratchFolder();
    for (const [name, text] of Object.entries(profiles.files)) writeFileSync(join(folder, name), text);
    const { status, stdout, stderr } = await node([commandOf(ROOT), "profiles", "check", folder]);
    expect(status, stdout + stderr).toBe(0);
    expect(stdout).toContain(`${Object.keys(profiles.files).length} profiles`);
  });

  test("a program that uses the exports still compiles and runs", async () => {
    const result = await runConsumer(ROOT, join(HERE, release, "consumer.mts"), old.exports);
    expect(result).toMatchObject({ status: 0, stdout: "unreadable\n" });
  });
});
