/* What a release stored opens whole in every later one. Within each `describe`, the tests build on one another. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Webhook } from "standardwebhooks";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { renumber } from "../support/claims.js";
import { interchange } from "../support/forwarding/payer-responses.js";
import { payerAt, startPayerServer } from "../support/forwarding/payer-server.js";
import { startReceiver } from "../support/receiver.js";
import { client, createSite } from "../support/service.js";
import { connectSftp, SFTP_ON } from "../support/sftp.js";
import { claimFile } from "../support/uploads.js";
import { dataBreaks } from "./compare.js";
import { accepted, element, receiptFor, unknownDiagnosis } from "./files.js";
import { rebuild } from "./rebuild.js";
import { commandOf, contentOf, HERE, node, ROOT, readBackup, recorded, releases } from "./releases.js";

/** Differences that are no loss. A corrected wrong result belongs here too, with its reason. */
const NO_LOSS = [
  // These follow the clock.
  /^\/v1\/stats\/queue\S+\.seconds:/,
  /^\/v1\/stats\/forwarding\S+\.overdue\w*:/,
  /^\/v1\/outbound-batches\S*\.overdue:/,
  // A restore moves the end of each mailbox on. That old cursors work is tested.
  /^\/v1\/acknowledgments\S*\.nextCursor: was "[\w-]+", is "/,
  // A restore cannot know whether a file that was queued has gone since. That it can be sent is tested.
  /\.(status|delivery): was "queued", is "uncertain"$|^\/v1\/payer-transfers\S+\.reason: was null/,
  // A later release may know more code sets.
  /^\/v1\/code-sets\.json\.items\.length:/,
];

const SETTINGS = {
  ...SFTP_ON,
  // Unset, so that the stored key has to work.
  CLAIMGATE_OPERATOR_KEY: "",
  CLAIMGATE_WEBHOOK_ALLOW: "127.0.0.1",
  // So that nothing ages out, however old the recording is.
  CLAIMGATE_MAILBOX_DAYS: "36500",
  CLAIMGATE_PURGE_DAYS: "36500",
};

async function restore(DATABASE_URL, file) {
  // The default gap grows with the backup's age, and would outgrow nine digits in three years.
  const { status, stderr } = await node([commandOf(ROOT), "restore", file, "--skip", "1000"], { DATABASE_URL });
  expect(status, stderr).toBe(0);
}

describe.each(releases())("what release %s stored", (release) => {
  const file = join(HERE, release, "backup.gz");
  const backup = readBackup(file);
  const old = recorded(release, "stored.json.gz");

  test("has rows in every table", () => {
    const sql = backup.migrations.map((name) => readFileSync(join(ROOT, "migrations", `${name}.sql`), "utf8"));
    const tables = new Set();
    for (const [, verb, name] of sql.join("\n").matchAll(/^(create|drop) table (\w+)/gm)) {
      tables[verb === "create" ? "add" : "delete"](name);
    }
    expect(new Set(backup.tables.filter(({ rows }) => rows > 0).map(({ name }) => name))).toEqual(tables);
  });

  describe.each([
    ["restored from its backup", restore],
    ["upgraded in place", rebuild],
  ])("%s", (_way, open) => {
    let site;
    let api;
    let operator;
    let larch;
    beforeAll(async () => {
      site = await createSite(SETTINGS);
      await open(site.databaseUrl, file);
      api = await site.start("api");
      [operator, larch] = [client(api.url, old.keys.operator), client(api.url, old.keys.larch)];
    });
    afterAll(() => site?.close());

    let isa13 = 900;
    const newFile = (claim, options) => claimFile({ isa13: `000000${++isa13}`, claims: [claim], ...options });
    const claim = async (clm01) => (await larch.items(`/v1/claims?patientControlNumber=${clm01}`))[0];
    const becomes = (clm01, status) =>
      expect.poll(async () => (await claim(clm01))?.status, { message: clm01, timeout: 30_000 }).toBe(status);
    async function errorsOf(x12) {
      const { id } = await larch.submit(x12);
      return (await larch.items(`/v1/submissions/${id}/findings?severity=error`)).map(({ edit }) => edit);
    }

    test("reads back, with the old keys and cursor", async () => {
      const breaks = [];
      for (const { as, path, ...answer } of old.answers) {
        const now = contentOf(await client(api.url, old.keys[as]).get(path));
        // A refusal's wording may change.
        breaks.push(...dataBreaks(answer.status < 400 ? answer : { status: answer.status }, now, path));
      }
      expect(breaks.filter((one) => !NO_LOSS.some((pattern) => pattern.test(one)))).toEqual([]);
    });

    // Both ways run the same migrations, so the slow tests are run once.
    if (open === rebuild) return;

    test("lets in the old SFTP logins, under the old host keys", async () => {
      const { username, password, privateKey, hostKeys } = old.sftp;
      const hostVerifier = (key) => hostKeys.includes(key.toString("base64"));
      const names = (await larch.items("/v1/acknowledgments")).map(({ fileName }) => fileName);
      for (const secret of [{ password }, { privateKey }]) {
        const sftp = await connectSftp(api, { username, hostVerifier, ...secret });
        expect(await sftp.names("/outbound")).toEqual(names);
      }
    });

    // One test, since a worker must not outlive the mocks.
    test("goes on with the work in flight", async () => {
      const receiver = await startReceiver();
      const server = await startPayerServer({ hostKeys: [old.route.hostKey] });
      server.put(old.route.collected.path, old.route.collected.text);
      const body = JSON.stringify({ url: receiver.url });
      await larch.call("PATCH", `/v1/webhooks/${old.webhook.id}`, { body });
      // The API drops the stored password when the port changes, and that password is under test.
      await site.sql("update payers set sftp = jsonb_set(sftp, '{port}', $1)", [server.route.port]);
      // The recorded ports may be anybody's by now.
      expect(await operator.items("/v1/webhooks")).toMatchObject([{ url: receiver.url }]);
      expect(await operator.items("/v1/payers")).toMatchObject([
        { sftp: { host: "127.0.0.1", port: server.route.port } },
      ]);

      const [pending] = await larch.items(`/v1/webhooks/${old.webhook.id}/deliveries?status=pending`);
      const mailbox = (await larch.get(`/v1/acknowledgments?cursor=${old.mailboxCursor}`)).json;
      const worker = await site.start("worker");
      onTestFinished(() => worker.stop("SIGKILL"));

      await intakeGoesOn();
      await historyStillCounts();
      await forwardingGoesOn(server);

      const delivery = () => receiver.requests.find(({ headers }) => headers["webhook-id"] === pending.id);
      await expect.poll(delivery).toBeDefined();
      const event = new Webhook(old.webhook.secret).verify(delivery().body, delivery().headers);
      expect(event.data.acknowledgmentId).toBe(mailbox.items.at(-1).id);

      // The old cursor leads on to what is new, which repeats no control number.
      const all = await larch.items(`/v1/acknowledgments?limit=1000&cursor=${old.mailboxCursor}`);
      const texts = await Promise.all(all.map(async ({ url }) => (await larch.get(url)).text));
      const [before, news] = [texts.slice(0, mailbox.items.length), texts.slice(mailbox.items.length)];
      const numbers = (some) => some.map((text) => Number(element(text, "ISA", 13)));
      expect(Math.min(...numbers(news))).toBeGreaterThan(Math.max(...numbers(before)));
      expect(news.join("")).toMatch(/TRN\*2\*UNANSWERED~\s*STC\*A2:20/);
      expect(news.join("")).toMatch(/TRN\*2\*UNAPPLIED~\s*STC\*A2:20/);
      expect(news.join("")).toMatch(/TRN\*2\*REFUSED~\s*STC\*A3:481[^~]*CLM/);

      await expect.poll(() => claim("PURGED")).toBeUndefined();
    });

    async function intakeGoesOn() {
      await becomes("QUEUED", "accepted");

      const sftp = await connectSftp(api, { username: old.sftp.username, password: old.sftp.password });
      await sftp.rename("/inbound/half.x12.part", "/inbound/half.x12");
      await becomes("RENAMED", "accepted");

      const again = await larch.post("/v1/submissions", old.keyed.file, { "idempotency-key": old.keyed.key });
      expect(again.json.id).toBe(old.keyed.id);

      const submissionId = old.originals[1];
      await larch.submit(receiptFor(await larch.acknowledgment({ id: submissionId }, "277ca"), "000000802"));
      expect(await larch.items("/v1/acknowledgments?type=277ca")).toContainEqual(
        expect.objectContaining({ submissionId, receiptStatus: "accepted" }),
      );
    }

    async function historyStillCounts() {
      for (const id of old.originals) {
        const { text } = await larch.get(`/v1/submissions/${id}/file`);
        expect(await errorsOf(text)).toEqual(["interchange.duplicate"]);
        expect(await errorsOf(renumber(text, ++isa13))).toEqual(text.match(/^CLM/gm).map(() => "claim.duplicate"));
      }
      expect(await errorsOf(newFile({ id: "VOIDED", payerId: "VOIDS" }))).toEqual([]);
      expect(await errorsOf(newFile({ id: "PAYERREJECTED", payerId: "JUDGES" }))).toEqual([]);

      expect(await errorsOf(newFile({ id: "MEMBER", payerId: "ROSTERED" }))).toEqual([]);
      const strangers = newFile({ id: "STRANGER", payerId: "ROSTERED" }, { npi: "1999999984" }).replace("W100", "W999");
      expect((await errorsOf(strangers)).sort()).toEqual(["roster.member-unknown", "roster.provider-unknown"]);
      expect(await errorsOf(unknownDiagnosis(newFile({ id: "CODED" })))).toEqual([expect.stringMatching(/^code\./)]);
    }

    /** Everything that goes to a payer or comes from one. Nothing outside this needs forwarding to run. */
    async function forwardingGoesOn(server) {
      const [unsure] = await operator.items("/v1/payer-transfers?status=uncertain");
      expect((await operator.post(`/v1/payer-transfers/${unsure.id}/retry`)).status).toBe(200);
      expect((await operator.post("/v1/forwarding/resume", '{"waiting": "send"}')).status).toBe(200);
      await operator.post("/v1/payers/ROUTED/run");
      const sent = () => server.arrived.map(({ text }) => element(text, "CLM", 1));
      await expect.poll(sent, { timeout: 30_000 }).toEqual(["TRANSFER", "WAITING"]);
      await becomes("WAITING", "forwarded");
      const payer = payerAt(operator, "ROUTED");
      await expect
        .poll(async () => new Set((await payer.transfers()).map(({ status }) => status)))
        .toEqual(new Set(["sent"]));
      expect((await payer.run()).lastError).toBeNull();
      expect({ sent: sent(), readAgain: server.reads }).toEqual({ sent: ["TRANSFER", "WAITING"], readAgain: [] });

      const byHand = await operator.post("/v1/outbound-batches", JSON.stringify({ payerId: "EX003" }));
      expect(byHand.json, byHand.text).toMatchObject({ claimCount: 2 });

      await becomes("UNAPPLIED", "payer_accepted");
      await operator.post("/v1/payer-responses", accepted(old.unanswered, "UNANSWERED"));
      await becomes("UNANSWERED", "payer_accepted");
      const repeated = await operator.post("/v1/payer-responses", interchange("277", [old.judged], { time: "1100" }));
      expect(repeated.json.repeatedCount).toBe(1);

      await operator.post(`/v1/outbound-batches/${old.refused}/reject-back`, "{}");
      await becomes("REFUSED", "payer_rejected");
      await operator.post(`/v1/held-claims/${(await claim("HELD")).id}/reject-back`, "{}");
      await becomes("HELD", "payer_rejected");
    }
  });
});
