import { execSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { client, createSite, installTraps, launch, newPartner } from "../support/service.js";
import { claimFile } from "../support/uploads.js";

const hasCurl = spawnSync("curl", ["--version"]).status === 0;
const GENERATED = { CLAIMGATE_OPERATOR_KEY: "" };

const printedKey = ({ stdout }, name) => new RegExp(`${name} key: +(cg_\\w+)`).exec(stdout)?.[1];
const curlLines = ({ stdout }) => stdout.match(/curl .*/g);
const paste = (line, env) =>
  JSON.parse(execSync(line, { cwd: tmpdir(), env: { ...process.env, ...env }, stdio: "pipe" }));

async function newSite() {
  const site = await createSite();
  onTestFinished(site.close);
  return site;
}

test.skipIf(!hasCurl)("with no database set, the printed lines work as pasted, across a restart", async () => {
  const dataDir = mkdtempSync(join(tmpdir(), "claimgate-serve-"));
  let service = launch({ CLAIMGATE_DATA_DIR: dataDir });
  onTestFinished(async () => {
    await service.stop();
    rmSync(dataDir, { recursive: true, force: true });
  });
  await service.started();
  const OPERATOR_KEY = printedKey(service, "Operator");
  const first = paste(curlLines(service)[0]);
  expect(first).toMatchObject({ status: "completed", outcome: "accepted" });
  expect(await service.stop("SIGINT")).toBe(0);

  service = launch({ CLAIMGATE_DATA_DIR: dataDir });
  await service.started();
  expect(service.stdout).not.toContain("cg_");
  const [send, makeKey] = curlLines(service);
  const second = paste(send, { SANDBOX_KEY: paste(makeKey, { OPERATOR_KEY }).key });
  expect(second.outcome).toBe("rejected");
  expect(second.firstError.message).toContain(first.id);
});

test("processes that start at once migrate once, and one of them prints the keys", async () => {
  const site = await newSite();
  const services = await Promise.all(["all", "api", "api", "worker"].map((role) => site.start(role, GENERATED)));
  expect(services.filter(({ stderr }) => stderr.includes("database migrated"))).toHaveLength(1);
  const printers = services.filter(({ stdout }) => stdout.includes("cg_"));
  expect(printers).toHaveLength(1);
  expect(await client(services[1].url, printedKey(printers[0], "Operator")).items("/v1/partners")).toHaveLength(1);
  const sandbox = client(services[2].url, printedKey(printers[0], "Sandbox"));
  expect((await sandbox.submit(claimFile())).outcome).toBe("accepted");
});

test("CLAIMGATE_OPERATOR_KEY replaces a lost key, for every process and for good", async () => {
  const site = await newSite();
  const service = await site.start("api", GENERATED);
  const status = async (key) => (await client(service.url, key).get("/v1/partners")).status;
  const lost = printedKey(service, "Operator");
  expect(await status(lost)).toBe(200);

  const rescue = await site.start("api", { CLAIMGATE_OPERATOR_KEY: "a-new-key-for-the-operator" });
  expect(await rescue.stop()).toBe(0);
  expect(rescue.stdout + rescue.stderr).not.toContain("a-new-key");
  expect([await status(lost), await status("a-new-key-for-the-operator")]).toEqual([401, 200]);
});

test("a start that fails says why, and uses up no key", async () => {
  const [site, other] = [await newSite(), await newSite()];
  const { port } = new URL((await other.start("api")).url);
  const failures = [
    [site.launch("all", { ...GENERATED, PORT: port }), /port is in use.*PORT/],
    [
      site.launch("all", { DATABASE_URL: site.databaseUrl.replace("claimgate_test_", "absent_") }),
      /does not exist.*DATABASE_URL/,
    ],
    [site.launch("all", { PORT: "http" }), /PORT must be a whole number/],
  ];
  for (const [service, message] of failures) {
    expect(await service.exited).toBe(1);
    expect(service.stderr).toMatch(message);
  }
  expect(printedKey(await site.start("api", GENERATED), "Operator")).toBeDefined();
});

test("SIGTERM lets an upload arrive and a running file finish, and answers those who wait", async () => {
  const site = await newSite();
  const service = await site.start();
  await installTraps(site);
  const api = await newPartner(service.url);
  const hold = await site.hold("RUNNING");
  const running = api.submit(claimFile({ claims: [{ id: "RUNNING" }] }));
  const arriving = api.open("/v1/submissions?wait=100");
  arriving.request.write("\n".repeat(300_000));
  await hold.reached();
  await expect.poll(() => site.sql("select from files where staged_at is not null")).toHaveLength(1);

  const exited = service.stop();
  await expect.poll(() => service.stderr).toContain("draining");
  await hold.release();
  expect((await running).outcome).toBe("accepted");
  arriving.request.end(claimFile());
  const { status, json } = await arriving.answer;
  expect([status, await exited]).toEqual([202, 0]);
  expect(service.stderr).not.toContain("stopping now");

  expect((await client((await site.start()).url, api.key).finished(json)).outcome).toBe("accepted");
});
