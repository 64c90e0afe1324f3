import { parse } from "csv-parse/sync";
import { Webhook } from "standardwebhooks";
import { expect, onTestFinished, test } from "vitest";
import { lines } from "../../support/claims.js";
import { zipOf } from "../../support/codes/code-files.js";
import { claimSet, forward, interchange, patient, provider, stc } from "../../support/forwarding/payer-responses.js";
import { profileFolder } from "../../support/profiles/profile-folders.js";
import { accepting, group999, interchange as receipt } from "../../support/receipts.js";
import { startReceiver } from "../../support/receiver.js";
import { useService } from "../../support/service.js";
import { addLogin, connectSftp, SFTP_ON } from "../../support/sftp.js";
import { manyClaims } from "../../support/uploads.js";

const DOOR = `title: Door
gateway:
  delimiters: { element: "|", component: ">", repetition: "{", segment: "~" }
  fileNames: { 277ca: "{sender}.{number}.277" }
  claimAck: { acceptStatus: "A2:20", rejectCategory: A3 }
`;
const service = useService({
  ...SFTP_ON,
  CLAIMGATE_WEBHOOK_ALLOW: "127.0.0.1",
  CLAIMGATE_PROFILES_DIR: profileFolder({ door: DOOR }),
});
const A = { id: "A" };
const verdict = (...said) => [...provider(), ...patient("A", ...said)];
const latest = async ({ api }) => (await api.items("/v1/acknowledgments?type=277ca")).at(-1);
const change = ({ api }, fields) =>
  service.operator.call("PATCH", `/v1/partners/${api.id}`, { body: JSON.stringify(fields) });

test("a verdict takes the form of the partner's gateway, and keeps the payer's codes", async () => {
  const batch = await forward(service, [A, { id: "B" }]);
  const [partner] = batch.partners;
  expect((await change(partner, { gateway: "door" })).status).toBe(200);
  await batch.answer([
    ...verdict(stc("A7:33", undefined, "********Age > 65 | see note")),
    ...patient("B", stc("A1:19")),
  ]);
  const { fileName, url } = await latest(partner);
  const { text } = await partner.api.get(url);
  expect(fileName).toMatch(new RegExp(`^${partner.sender}\\.\\d+\\.277$`));
  expect(text).toMatch(/^ISA\|.*\|>~/);
  expect(text).toContain("STC|A7>33|20260917|U|100||||||||Age   65   see note~");
  expect(text).toMatch(/TRN\|2\|B~\s*STC\|A1>19\|/);
});

test("each acknowledgment that a submission lists is at its own url", async () => {
  const batch = await forward(service, [A]);
  const [{ api, submission, verdicts }] = batch.partners;
  await batch.answer(verdict(stc("A1:19")));
  await batch.answer(verdict(stc("A7:33")));
  const { acknowledgments } = await api.finished(submission);
  expect(await Promise.all(acknowledgments.map(async ({ url }) => (await api.get(url)).text))).toEqual([
    await api.acknowledgment(submission, "999"),
    await api.acknowledgment(submission, "277ca"),
    ...(await verdicts()),
  ]);
});

test("a verdict is announced to its own partner's webhook, with ids only", async () => {
  const batch = await forward(service, [A], [{ id: "B" }]);
  const hooks = [];
  for (const { api } of batch.partners) {
    const receiver = await startReceiver();
    const { id, secret } = (await api.post("/v1/webhooks", JSON.stringify({ url: receiver.url }))).json;
    onTestFinished(() => api.call("DELETE", `/v1/webhooks/${id}`));
    hooks.push({ receiver, secret, log: () => api.items(`/v1/webhooks/${id}/deliveries`) });
  }
  await batch.answer(verdict(stc("A7:33")));
  const [[partner], [own, other]] = [batch.partners, hooks];
  await expect.poll(() => own.receiver.requests).toHaveLength(1);
  const [{ body, headers }] = own.receiver.requests;
  const ids = { acknowledgmentId: (await latest(partner)).id, submissionId: partner.submission.id };
  expect(new Webhook(own.secret).verify(body, headers)).toEqual({
    type: "acknowledgment.created",
    timestamp: expect.any(String),
    data: { ...ids, partnerId: partner.api.id, type: "277ca" },
  });
  expect(await other.log()).toEqual([]);
});

test("once a claim is sent again, only answers to its new batch change it", async () => {
  const { operator } = service;
  const batch = await forward(service, [A]);
  const [partner] = batch.partners;
  await batch.respond(interchange("999", [[`AK1*HC*${batch.gs06}`, "AK9*R*1*1*0"]]));
  await operator.post(`/v1/outbound-batches/${batch.id}/resend`);
  const { id } = (await operator.post("/v1/outbound-batches", JSON.stringify({ payerId: batch.payerId }))).json;
  const bht03 = lines((await operator.get(`/v1/outbound-batches/${id}/file`)).text, /^BHT$/)[0].split("*")[3];
  const trace = `REF*D9*${partner.ids[0]}`;

  expect((await batch.answer(verdict(stc("A7:33", "20260930"), trace))).unmatched).toMatchObject([
    { reason: "closed" },
  ]);
  const ta1 = [`TA1*${batch.isa13}*260916*1200*R*006`];
  expect((await batch.respond(interchange("999", [], { ta1 }))).changed.refused).toBe(0);
  expect([await partner.states(), await partner.verdicts()]).toEqual([["forwarded"], []]);
  await batch.respond(interchange("277", [claimSet(bht03, verdict(stc("A2:20"), trace))]));
  expect(await partner.states()).toEqual(["payer_accepted"]);
  expect(await partner.verdicts()).toHaveLength(1);
});

const doors = {
  "as an upload": (api, file) => api.submit(file),
  "in a zip": async (api, file) => api.submit(await zipOf({ "reply.999": file })),
  "by SFTP": async (api, file) => {
    const { username, password } = await addLogin(service, api);
    await (await connectSftp(service.process, { username, password })).put("/inbound/reply.999", file);
  },
};

test.each(Object.keys(doors))("a partner's 999 for a verdict is recorded and not answered: %s", async (door) => {
  const batch = await forward(service, [A]);
  const [partner] = batch.partners;
  const { api, sender } = partner;
  await batch.answer(verdict(stc("A2:20")));
  const [text] = await partner.verdicts();
  const [gs06, st02] = [lines(text, /^GS$/)[0].split("*")[6], lines(text, /^ST$/)[0].split("*")[2]];
  const file = receipt(group999(accepting(gs06, st02)));
  await doors[door](api, file.replace(/SANDBOX {8}/, sender.padEnd(15)).replace("SANDBOX", sender));
  const receipts = async () => (await api.items("/v1/acknowledgments")).map((one) => one.receiptStatus);
  await expect.poll(receipts).toEqual([null, null, "accepted"]);
});

test("a response may be uploaded with a submission's `wait`", async () => {
  const batch = await forward(service, [A]);
  const file = interchange("277", [claimSet(batch.bht03, verdict(stc("A2:20")))]);
  expect((await service.operator.post("/v1/payer-responses?wait=30", file)).json.changed.accepted).toBe(1);
});

test("the report shows what a payer rejected, with its words as text, until it accepts", async () => {
  const batch = await forward(service, [A, { id: "B" }]);
  const [{ api, submission }] = batch.partners;
  const report = async (query = "") => (await api.get(`/v1/submissions/${submission.id}/report${query}`)).text;
  const rejection = stc("A7:33", undefined, "********=<b>Not on file</b>");
  await batch.answer([
    ...verdict(rejection, "REF*1K*ICN7", "SVC*HC:99213*100", "STC*A7:454**U", "REF*FJ*1"),
    ...patient("B", stc("A2:20")),
  ]);
  expect(await report()).toMatch(
    /accepted here, and 1 came back later.*Rejected by the payer.*ICN7.*=&\S+b&\S+Not on file.*A7:33/s,
  );
  expect(await report()).not.toMatch(/Nothing needs to be sent|<b>Not/);
  expect(parse(await report("?format=csv"), { bom: true, columns: true }).slice(3)).toMatchObject([
    { Kind: "Total returned", Claims: "1", Charge: "100.00" },
    { Kind: "Returned claim", "Control number": "A", "What is wrong": "'=<b>Not on file</b>", Codes: "A7:33" },
    { Kind: "Same claim", "What is wrong": expect.stringMatching(/^Line 1: /), Codes: "A7:454" },
  ]);
  await batch.answer(verdict(stc("A2:20", "20260918")));
  expect(await report()).not.toContain("came back");
});

test("the report pages the claims that came back, and its CSV has them all", async () => {
  const batch = await forward(service, manyClaims(251));
  const [{ api, submission }] = batch.partners;
  await batch.answer([], { top: [stc("A3:24:41")] });
  const count = async (query, pattern) =>
    (await api.get(`/v1/submissions/${submission.id}/report?${query}`)).text.match(pattern).length;
  expect([await count("page=1", /<article/g), await count("page=2", /<article/g)]).toEqual([250, 1]);
  expect(await count("format=csv", /^Returned claim/gm)).toBe(251);
});
