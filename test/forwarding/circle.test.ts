import { expect, onTestFinished, test } from "vitest";
import { claimgate } from "../support/command.js";
import { newKey, payerAt } from "../support/forwarding/payer-server.js";
import { profileFolder } from "../support/profiles/profile-folders.js";
import { startReceiver } from "../support/receiver.js";
import { client, createSite, newPartner, OPERATOR_KEY, useService } from "../support/service.js";
import { addLogin, SFTP_ON, sftpPort } from "../support/sftp.js";
import { claimFile, unbalanced } from "../support/uploads.js";

/* A provider sends to the clearinghouse A, which forwards to B: a second claimgate that stands as the payer. */

const BIRCH = `title: Birch Health
payerIds: [BIRCH1]
rules:
  - id: charge-limit
    source: "4.1"
    require: { at: 2300.CLM02, max: 500 }
    status: A7:178
    message: A claim may charge $500 at most.
gateway:
  receiverIds: [BIRCH1]
  ta1: always
  claimAck: { acceptStatus: "A2:20" }
`;

const b = useService({
  ...SFTP_ON,
  CLAIMGATE_RECEIVER_ID: "BIRCH1",
  CLAIMGATE_PROFILES_DIR: profileFolder({ birch: BIRCH }),
  CLAIMGATE_GATEWAYS: "birch",
});

let enrolled = 0;

/** Starts an A, enrolls it at B, and gives it the route there. Its worker is a process of its own, to be killed. */
async function startClearinghouse() {
  const site = await createSite({ CLAIMGATE_WEBHOOK_ALLOW: "127.0.0.1" });
  onTestFinished(() => site.close());
  const { url } = await site.start("api");
  const worker = await site.start("worker");
  const senderId = `HOUSE${++enrolled}`;
  const atPayer = await b.partner({ name: "Clearinghouse A", senderIds: [senderId] });
  const { username, password } = await addLogin(b, atPayer);
  const [hostKeyFingerprint] = /SHA256:\S+/.exec(
    claimgate({ DATABASE_URL: b.site.databaseUrl }, "sftp", "host-keys").stdout,
  );
  const sftp = {
    ...{ host: "127.0.0.1", port: sftpPort(b.process), username, password, hostKeyFingerprint },
    ...{ uploadFolder: "/inbound", responseFolder: "/outbound", removeCollected: true },
  };
  const operator = client(url, OPERATOR_KEY);
  const payer = payerAt(operator, "BIRCH1");
  await payer.set({ senderId, sftp });
  const received = async () => (await atPayer.items("/v1/submissions")).reverse();
  return { site, url, worker, operator, payer, senderId, sftp, atPayer, received };
}

const toBirch = (...claims) => claims.map((claim) => ({ ...claim, payerId: "BIRCH1" }));

async function statusesOf(provider) {
  const claims = await provider.items("/v1/claims");
  return Object.fromEntries(claims.map((claim) => [claim.patientControlNumber, claim.status]));
}

/** Lets B check the batch, and runs the route until A has answered B's 277CA. */
async function exchange({ payer, atPayer, received }) {
  await atPayer.finished((await received())[0]);
  expect((await payer.run()).lastError).toBeNull();
  await Promise.all((await received()).map(atPayer.finished));
}

test("claims go to the payer, and its verdicts come back to each provider", async () => {
  const a = await startClearinghouse();
  const [larch, fir] = [await newPartner(a.url), await newPartner(a.url, { name: "Fir Billing", senderIds: ["FIR"] })];
  const hook = await startReceiver();
  await larch.post("/v1/webhooks", JSON.stringify({ url: hook.url, events: ["acknowledgment.created"] }));
  const claims = toBirch({ id: "SMALL" }, { id: "LARGE", charge: "900" }, unbalanced("WRONG"));
  const submission = await larch.submit(claimFile({ bht03: "MONDAY", claims }));
  await fir.submit(claimFile({ sender: "FIR", claims: toBirch({ id: "LARGE", charge: "450", lastName: "FIRST" }) }));
  expect(await statusesOf(larch)).toEqual({ SMALL: "accepted", LARGE: "accepted", WRONG: "rejected" });
  const { nextCursor } = (await larch.get("/v1/acknowledgments")).json;

  expect((await a.payer.run()).lastError).toBeNull();
  await exchange(a);

  // B took one batch, and our 999 for its 277CA.
  const [batchAtB, receiptAtB, ...more] = await a.received();
  expect([batchAtB.counts, receiptAtB.outcome, more]).toEqual([
    { claims: 3, accepted: 2, rejected: 1 },
    "accepted",
    [],
  ]);
  expect((await a.atPayer.get(receiptAtB.links.file)).text).toMatch(/AK2\*277\*.*IK5\*A/s);
  const mailboxAtB = await a.atPayer.items("/v1/acknowledgments");
  expect(mailboxAtB.find(({ type }) => type === "277ca").receiptStatus).toBe("accepted");
  const responses = await a.operator.items("/v1/payer-responses");
  expect(responses.map(({ status }) => status)).toEqual(mailboxAtB.map(() => "applied"));

  expect(await statusesOf(larch)).toEqual({ SMALL: "payer_accepted", LARGE: "payer_rejected", WRONG: "rejected" });
  expect(await statusesOf(fir)).toEqual({ LARGE: "payer_accepted" });

  const news = await larch.items(`/v1/acknowledgments?cursor=${nextCursor}`);
  expect(news).toMatchObject([{ type: "277ca", submissionId: submission.id }]);
  const { text } = await larch.get(news[0].url);
  expect(text).toMatch(/TRN\*2\*MONDAY~.*TRN\*2\*SMALL~\s*STC\*A2:20.*TRN\*2\*LARGE~\s*STC\*A7:178/s);
  expect(text).not.toMatch(/FIRST|WRONG/);
  await expect.poll(() => hook.requests.map(({ event }) => event.data.acknowledgmentId)).toContain(news[0].id);

  const isa13 = (await a.atPayer.items("/v1/claims"))[0].isa13;
  for (const [clm01, verdict] of [
    ["SMALL", "payer_accepted"],
    ["LARGE", "payer_rejected"],
  ]) {
    const [{ id }] = await larch.items(`/v1/claims?patientControlNumber=${clm01}`);
    const { events } = (await larch.get(`/v1/claims/${id}`)).json;
    expect(events.slice(0, 3)).toMatchObject([
      { type: "received" },
      { type: "accepted" },
      { type: "forwarded", isa13 },
    ]);
    const answers = events.slice(4).map(({ type }) => type);
    expect([events[3].type, new Set(answers)]).toEqual(["delivered", new Set(["payer_received", verdict])]);
  }

  // Another run moves nothing, and a claim that the payer rejected is no duplicate.
  await a.payer.run();
  expect(await a.received()).toHaveLength(2);
  expect((await larch.submit(claimFile({ claims: toBirch({ id: "LARGE", charge: "900" }) }))).outcome).toBe("accepted");
});

test("a server with another host key gets no credential and no claim", async () => {
  const a = await startClearinghouse();
  const provider = await newPartner(a.url);
  await provider.submit(claimFile({ claims: toBirch({ id: "WAITS" }) }));
  const logins = () => b.operator.items("/v1/audit?action=sftpLogin");
  const before = await logins();
  await a.payer.set({ senderId: a.senderId, sftp: { ...a.sftp, hostKeyFingerprint: newKey().fingerprint } });
  expect((await a.payer.run()).lastError).toContain(`The server showed ${a.sftp.hostKeyFingerprint}`);
  expect([await logins(), await a.received(), await statusesOf(provider)]).toEqual([before, [], { WAITS: "accepted" }]);

  await a.payer.set({ senderId: a.senderId, sftp: a.sftp });
  expect((await a.payer.run()).lastError).toBeNull();
  expect([(await logins()).length, (await a.received())[0].fileName]).toEqual([before.length + 1, expect.any(String)]);
});

test.each([
  ["upload and the record of its intent", "renaming", 0],
  ["rename and its record", "sent", 1],
])("a worker that is killed between the %s sends the batch once", async (_moment, status, arrived) => {
  const a = await startClearinghouse();
  const provider = await newPartner(a.url);
  await provider.submit(claimFile({ claims: toBirch({ id: "ONCE" }) }));
  await a.site.sql(`
    create function stall() returns trigger language plpgsql as $$ begin perform pg_sleep(600); return new; end $$;
    create trigger stall before update on payer_transfers for each row when (new.status = '${status}') execute function stall()`);
  const stalled = "from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'";
  const before = await a.payer.start();
  await expect.poll(() => a.site.sql(`select ${stalled}`)).toHaveLength(1);
  await a.worker.stop("SIGKILL");
  // Or the server would finish the statement of the dead worker.
  await a.site.sql(`select pg_terminate_backend(pid, 5000) ${stalled}`);
  await a.site.sql("drop trigger stall on payer_transfers; update payers set leased_until = now()");
  expect(await a.received()).toHaveLength(arrived);

  await a.site.start("worker");
  expect((await a.payer.after(before)).lastError).toBeNull();
  await exchange(a);
  expect((await a.received()).map(({ counts }) => counts.claims)).toEqual([1, 0]);
  expect(await a.payer.transfers()).toMatchObject([
    { type: "999", status: "sent" },
    { type: "837", status: "sent" },
  ]);
  expect(await statusesOf(provider)).toEqual({ ONCE: "payer_accepted" });
});
