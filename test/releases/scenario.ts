/* What the recorder has a release store: rows in every table, claims in every state, and work in flight. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { codesFile, zipOf } from "../support/codes/code-files.js";
import { claimSet, interchange, patient, provider, stc } from "../support/forwarding/payer-responses.js";
import { newKey, payerAt, startPayerServer } from "../support/forwarding/payer-server.js";
import { startReceiver } from "../support/receiver.js";
import { client, newPartner, OPERATOR_KEY } from "../support/service.js";
import { connectSftp } from "../support/sftp.js";
import { claimFile, unbalanced } from "../support/uploads.js";
import { accepted, element, receiptFor, unknownDiagnosis } from "./files.js";
import { scratchFolder } from "./releases.js";

async function ok(request) {
  const { status, text, json } = await request;
  expect(status, text).toBeLessThan(300);
  return json;
}

const send = (api, path, fields = {}) => ok(api.post(path, JSON.stringify(fields)));

/** Gives the secrets and ids that the tests need. `read` gives a file of the release. */
export async function fill(site, api, read) {
  const worker = await site.start("worker");
  const operator = client(api.url, OPERATOR_KEY);
  const sandbox = client(api.url, /Sandbox key: +(\S+)/.exec(api.stdout)[1]);
  const larch = await newPartner(api.url, { senderIds: ["LARCH", "SANDBOX"] });
  const fir = await newPartner(api.url, {
    ...{ name: "Fir Billing", senderIds: ["FIR"], mode: "test" },
    ...{ claimTypes: ["professional"], billingNpis: ["1234567893"], gateway: "ucare" },
  });
  const revoked = await send(operator, `/v1/partners/${larch.id}/keys`);
  await ok(operator.call("DELETE", `/v1/partners/${larch.id}/keys/${revoked.id}`));
  const login = await send(operator, `/v1/partners/${larch.id}/sftp-logins`, { username: "larch" });
  const userKey = newKey();
  const publicKey = `${userKey.parsed.type} ${userKey.parsed.getPublicSSH().toString("base64")}`;
  await send(operator, `/v1/partners/${larch.id}/sftp-logins`, { username: "larch", publicKey });
  const receiver = await startReceiver();
  const webhook = await send(larch, "/v1/webhooks", { url: receiver.url, events: ["acknowledgment.created"] });

  const fileFor = (payerId, ...ids) => claimFile({ claims: ids.map((id) => ({ id, payerId })) });
  const claimId = async (clm01) => (await larch.items(`/v1/claims?patientControlNumber=${clm01}`))[0].id;
  const respond = (file) => ok(operator.post("/v1/payer-responses", file));
  async function batch(payerId) {
    const { id } = await send(operator, "/v1/outbound-batches", { payerId });
    const { text } = await operator.get(`/v1/outbound-batches/${id}/file`);
    return { id, text, bht03: element(text, "BHT", 3) };
  }
  async function forward(payerId, ...ids) {
    await larch.submit(fileFor(payerId, ...ids));
    return batch(payerId);
  }
  const answer999 = ({ text }, ...verdict) =>
    respond(
      interchange("999", [[`AK1*HC*${element(text, "GS", 6)}`, `AK2*837*${element(text, "ST", 2)}`, ...verdict]]),
    );
  const refuse = (sent) => answer999(sent, "IK3*CLM*20*2300*8", "IK5*R*5", "AK9*R*1*1*0");

  // Our own verdicts.
  const originals = [];
  for (const type of ["professional", "institutional", "dental"]) {
    originals.push(await larch.submit(read(`examples/${type}.x12`).replace("*T*:~", "*P*:~")));
  }
  expect(originals.map(({ outcome }) => outcome)).toEqual(["accepted", "accepted", "accepted"]);
  await sandbox.submit(read("examples/faulty/set.x12"));
  await sandbox.submit(read("examples/faulty/interchange.x12"));
  await fir.submit(claimFile({ sender: "FIR", usage: "T", isa14: 1, claims: [{ id: "TEST" }] }));
  await larch.submit(claimFile({ claims: [unbalanced("REJECTED"), unbalanced("CORRECTED")] }));
  await larch.submit(fileFor("NOROUTE", "CORRECTED"));
  await larch.submit(fileFor("VOIDS", "VOIDED"));
  await larch.submit(
    fileFor("VOIDS", "VOIDED")
      .replace("11:B:1*Y*A*Y*Y~", "11:B:8*Y*A*Y*Y~\nREF*F8*THEIRS1~")
      .replace(/(?<=^SE\*)\d+/m, (count) => Number(count) + 1),
  );
  const zip = await zipOf({ "one.x12": fileFor("NOROUTE", "ZIPPED"), "notes.txt": "Not X12." });
  await ok(larch.post("/v1/submissions?wait=100", zip));
  const keyed = { key: "once-only", file: fileFor("NOROUTE", "KEYED") };
  keyed.id = (await ok(larch.post("/v1/submissions?wait=100", keyed.file, { "idempotency-key": keyed.key }))).id;
  await larch.submit(receiptFor(await larch.acknowledgment(originals[0], "277ca"), "000000801"));
  await larch.get((await larch.items("/v1/acknowledgments"))[0].url);
  const purged = await larch.submit(claimFile({ claims: [unbalanced("PURGED")] }));
  const mailboxCursor = (await larch.get("/v1/acknowledgments")).json.nextCursor;

  // Payers without a route.
  const unanswered = await forward("SILENT", "UNANSWERED");
  await answer999(await forward("ONLY999", "RECEIVED"), "IK5*A", "AK9*A*1*1*1");
  const refused = await forward("REFUSES", "REFUSED");
  await refuse(refused);
  const resent = await forward("AGAIN", "RESENT");
  await refuse(resent);
  await ok(operator.post(`/v1/outbound-batches/${resent.id}/resend`));
  await batch("AGAIN");
  const returned = await forward("RETURNS", "RETURNED");
  await refuse(returned);
  await send(operator, `/v1/outbound-batches/${returned.id}/reject-back`, { message: "The payer id has ended." });
  const judged = claimSet((await forward("JUDGES", "PAYERACCEPTED", "PAYERREJECTED")).bht03, [
    ...provider(),
    ...patient("PAYERACCEPTED", stc("A2:20"), "REF*1K*THEIRS2"),
    ...patient("PAYERREJECTED", stc("A7:21")).with(0, "HL*5*3*PT"),
  ]);
  await respond(interchange("277", [judged]));
  await respond(accepted("999999", "NOBODY"));
  await send(operator, `/v1/payer-responses/${(await respond("Not X12 either.")).id}/dismiss`);
  const late = await forward("LATE", "UNAPPLIED");

  // A code set that comes after two claims holds them.
  await larch.submit(unknownDiagnosis(fileFor("HOLDS", "HELD", "HELDRETURNED")));
  const codes = join(scratchFolder(), "icd10cm-codes-2025.txt");
  writeFileSync(codes, codesFile(["J069"]));
  await site.run("codes", "import", "icd10cm", codes, "--from", "2025-01-01", "--to", "2025-12-31");
  await send(operator, "/v1/outbound-batches", { payerId: "HOLDS" });
  await send(operator, `/v1/held-claims/${await claimId("HELDRETURNED")}/reject-back`);
  const members = "Member ID,Last Name,First Name,DOB,Start,End\nW100200300,Alder,Ruth,1971-03-04,2026-01-01,\n";
  await ok(operator.post("/v1/rosters/ROSTERED/members", members));
  await ok(operator.post("/v1/rosters/ROSTERED/providers", "NPI,Tax ID\n1234567893,123456789\n"));

  // A payer with a route, which has been there and back once.
  const hostKey = newKey();
  const server = await startPayerServer({ hostKeys: [hostKey] });
  const payer = payerAt(operator, "ROUTED");
  await payer.set({ answerHours: 24, sftp: server.route });
  await larch.submit(fileFor("ROUTED", "DELIVERED"));
  await payer.run();
  const collected = { path: "/out/first.277", text: accepted(element(server.arrived[0].text, "BHT", 3), "DELIVERED") };
  server.put(collected.path, collected.text);
  expect((await payer.run()).lastError).toBeNull();
  await larch.submit(fileFor("ROUTED", "TRANSFER"));
  await batch("ROUTED");
  await larch.submit(fileFor("ROUTED", "WAITING"));
  const last = await forward("LAST", "ANNOUNCED");
  await expect.poll(() => larch.items(`/v1/webhooks/${webhook.id}/deliveries?status=pending`)).toEqual([]);

  // With no worker, the rest stays in flight.
  await worker.stop();
  await payer.start();
  await respond(accepted(last.bht03, "ANNOUNCED"));
  const queued = await larch.upload(fileFor("NOROUTE", "QUEUED"));
  const sftp = await connectSftp(api, login);
  await sftp.put("/inbound/half.x12.part", fileFor("NOROUTE", "RENAMED"));
  await site.sql("alter table response_parts add constraint crash check (false) not valid");
  expect((await operator.post("/v1/payer-responses", accepted(late.bht03, "UNAPPLIED"))).status).toBe(500);
  await site.sql("alter table response_parts drop constraint crash");
  // No door stops halfway through a purge.
  await site.sql(
    `with answers as (delete from acknowledgments where submission_id = $1 returning file_id),
       gone as (delete from submissions where id = $1 returning id, file_id)
     insert into purges select id, file_id || array(select file_id from answers) from gone`,
    [purged.id],
  );
  // These age out within a year, and the recording must not.
  await site.sql(`
    update webhook_deliveries set queued_at = '2999-01-01Z' where status = 'pending';
    update used_interchanges set used_at = '2999-01-01Z';
    update sftp_inbound set closed_at = '2999-01-01Z'`);

  const claims = await operator.items("/v1/claims?limit=1000");
  const statuses = (clm01) => claims.filter((one) => one.patientControlNumber === clm01).map(({ status }) => status);
  for (const [status, names] of Object.entries({
    rejected: "REJECTED",
    "accepted rejected": "CORRECTED",
    "accepted accepted": "VOIDED",
    accepted: "TEST WAITING HELD ZIPPED KEYED",
    forwarded: "UNANSWERED RECEIVED REFUSED RESENT UNAPPLIED TRANSFER",
    payer_accepted: "PAYERACCEPTED DELIVERED ANNOUNCED",
    payer_rejected: "PAYERREJECTED RETURNED HELDRETURNED",
  })) {
    for (const clm01 of names.split(" ")) expect(statuses(clm01).sort().join(" "), clm01).toBe(status);
  }

  return {
    keys: { operator: OPERATOR_KEY, sandbox: sandbox.key, larch: larch.key, fir: fir.key, revoked: revoked.key },
    sftp: {
      ...{ username: login.username, password: login.password, privateKey: userKey.privateKey },
      hostKeys: await site.run("sftp", "host-keys"),
    },
    webhook: { id: webhook.id, secret: webhook.secret },
    route: { hostKey: { privateKey: hostKey.privateKey }, collected },
    ...{ mailboxCursor, keyed, judged, originals: originals.map(({ id }) => id), queued: queued.id },
    ...{ unanswered: unanswered.bht03, refused: refused.id },
  };
}
