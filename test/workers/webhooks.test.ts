import { Webhook } from "standardwebhooks";
import { expect, onTestFinished, test } from "vitest";
import { zipOf } from "../support/codes/code-files.js";
import { startReceiver } from "../support/receiver.js";
import { expectProblem, useService } from "../support/service.js";
import { claimFile } from "../support/uploads.js";

const service = useService({ CLAIMGATE_WEBHOOK_ALLOW: "127.0.0.1" });

const status = (code) => (response) => response.writeHead(code).end();

async function subscribe(partner, fields = {}, answer = undefined) {
  const receiver = await startReceiver(answer);
  const created = await partner.post("/v1/webhooks", JSON.stringify({ url: receiver.url, ...fields }));
  expect(created.status, created.text).toBe(201);
  const path = created.headers.get("location");
  // The receiver's port is not ours once the test is over.
  onTestFinished(() => partner.call("DELETE", path));
  return Object.assign(receiver, {
    id: created.json.id,
    secret: created.json.secret,
    path,
    log: (query = "") => partner.items(`${path}/deliveries${query}`),
    ping: async () => (await partner.post(`${path}/test`)).json,
    change: async (changes) => (await partner.call("PATCH", path, { body: JSON.stringify(changes) })).json,
    received: (count) => expect.poll(() => receiver.requests).toHaveLength(count),
    age: (set) => service.site.sql(`update webhook_deliveries set ${set} where webhook_id = $1`, [created.json.id]),
  });
}

const verify = (secret, { body, headers }) => new Webhook(secret).verify(body, headers);

test("a file gives signed events with ids and counts only, to its own partner", async () => {
  const partner = await service.partner();
  const [all, some] = [await subscribe(partner), await subscribe(partner, { events: ["submission.completed"] })];
  const stranger = await subscribe(await service.partner());
  const [{ id, acknowledgments }] = (await partner.submit(await zipOf({ "ruth-alder.x12": claimFile() }))).items;
  await all.received(3);
  const ids = { submissionId: id, partnerId: partner.id };
  const event = (type, data) => ({ type, timestamp: expect.any(String), data: { ...ids, ...data } });
  expect(all.requests.map((request) => verify(all.secret, request))).toEqual(
    expect.arrayContaining([
      event("submission.completed", { outcome: "accepted", counts: { claims: 1, accepted: 1, rejected: 0 } }),
      ...acknowledgments.map((ack) => event("acknowledgment.created", { acknowledgmentId: ack.id, type: ack.type })),
    ]),
  );
  await expect
    .poll(some.log)
    .toMatchObject([
      { type: "submission.completed", status: "delivered", nextAttemptAt: null, attempts: [{ responseStatus: 204 }] },
    ]);
  expect(await stranger.log()).toEqual([]);
});

test("a submission that fails is announced once, and its rolled-back results never", async () => {
  const partner = await service.partner();
  const hook = await subscribe(partner);
  // The last step of completing a submission, after its events were written.
  await service.site.sql(`alter table acknowledgments add check (partner_id <> '${partner.id}')`);
  const { id } = await partner.submit(claimFile());
  await hook.received(1);
  expect(await hook.log()).toMatchObject([{ type: "submission.failed", data: { submissionId: id } }]);
});

test("so is one whose worker died on its last run", async () => {
  const partner = await service.partner();
  const { id } = await partner.submit("not a claim file");
  const hook = await subscribe(partner);
  await service.site.sql("update submissions set status = 'processing', attempts = 5 where id = $1", [id]);
  await hook.received(1);
  expect(hook.requests[0].event).toMatchObject({ type: "submission.failed", data: { submissionId: id } });
});

test("a failure is retried under the same id for two days, and can then be replayed", async () => {
  const partner = await service.partner();
  const hook = await subscribe(partner, {}, (response) => response.writeHead(503, { "retry-after": "3600" }).end());
  const { id } = await hook.ping();
  await expect.poll(hook.log).toMatchObject([{ status: "pending", attempts: [{ responseStatus: 503 }] }]);
  const [{ nextAttemptAt, timestamp }] = await hook.log();
  expect(Date.parse(nextAttemptAt) - Date.parse(timestamp)).toBeGreaterThanOrEqual(3_600_000);
  await hook.age("due_at = now(), queued_at = now() - interval '48 hours'");
  await expect.poll(() => hook.log("?status=failed")).toMatchObject([{ attempts: [{}, {}] }]);

  hook.answer = status(200);
  expect((await partner.post(`${hook.path}/replay`)).json).toEqual({ replayed: 1 });
  await expect.poll(hook.log).toMatchObject([{ status: "delivered", attempts: [{}, {}, { error: null }] }]);
  expect((await partner.post(`${hook.path}/deliveries/${id}/replay`)).status).toBe(202);
  await hook.received(4);
  expect(hook.requests.map(({ headers }) => headers["webhook-id"])).toEqual([id, id, id, id]);
  expect(new Set(hook.requests.map(({ body }) => body)).size).toBe(1);
});

test("a silent endpoint holds up no other", async () => {
  const partner = await service.partner();
  const [silent, quick] = [await subscribe(partner, {}, () => {}), await subscribe(partner)];
  for (let n = 0; n < 12; n++) await silent.ping();
  await silent.received(4);
  await quick.ping();
  await quick.received(1);
  expect(silent.requests).toHaveLength(4);
});

test("what was being sent when its lease ran out is sent again, and the late answer decides nothing", async () => {
  const open = [];
  const hook = await subscribe(await service.partner(), {}, (response) => open.push(response));
  await hook.ping();
  await hook.received(1);
  hook.answer = status(200);
  await hook.age("due_at = now()");
  await expect.poll(hook.log).toMatchObject([{ status: "delivered" }]);
  status(500)(open[0]);
  await expect.poll(hook.log).toMatchObject([{ status: "delivered", attempts: [{}, { responseStatus: 500 }] }]);
});

test("both secrets sign during an overlap, and only the new one after it", async () => {
  const partner = await service.partner();
  const hook = await subscribe(partner);
  const second = (await partner.post(`${hook.path}/rotate`)).json;
  expect(second.previousSecretUntil).toEqual(expect.any(String));
  await hook.ping();
  await hook.received(1);
  for (const { secret } of [hook, second]) expect(verify(secret, hook.requests[0]).type).toBe("webhook.test");
  const third = (await partner.post(`${hook.path}/rotate`, '{"overlapSeconds":0}')).json;
  await hook.ping();
  await hook.received(2);
  expect(verify(third.secret, hook.requests[1]).type).toBe("webhook.test");
  expect(() => verify(second.secret, hook.requests[1])).toThrow(/signature/);
  for (const path of [hook.path, "/v1/webhooks"]) expect((await partner.get(path)).text).not.toContain("whsec_");
});

test("410 disables an endpoint until the partner enables it", async () => {
  const partner = await service.partner();
  const hook = await subscribe(partner, {}, status(410));
  await hook.ping();
  await expect.poll(hook.log).toMatchObject([{ attempts: [{ responseStatus: 410 }] }]);
  expectProblem(await partner.post(`${hook.path}/test`), 409, /disabled/);
  await partner.submit(claimFile());
  hook.answer = status(200);
  await hook.change({ enabled: true });
  await expect.poll(hook.log).toMatchObject([{ type: "webhook.test", status: "delivered" }]);
});

test("endpoints are changed, limited and removed", async () => {
  const partner = await service.partner();
  const hook = await subscribe(partner, { events: ["submission.failed"] });
  expect(await hook.change({ url: `${hook.url}2` })).toMatchObject({
    url: `${hook.url}2`,
    events: ["submission.failed"],
  });
  expect(await hook.change({ events: null })).toMatchObject({ url: `${hook.url}2`, events: null });
  for (const bad of [{ url: "hook" }, { events: [] }, { events: ["claim"] }])
    expect((await hook.change(bad)).status).toBe(400);
  const add = (caller) => caller.post("/v1/webhooks", JSON.stringify({ url: hook.url }));
  expectProblem(await add(service.operator), 403);
  const added = await Promise.all(Array.from({ length: 12 }, () => add(partner)));
  expect(added.filter((response) => response.status === 409)).toHaveLength(3);
  expect(await (await service.partner()).items(`/v1/webhooks?partnerId=${partner.id}`)).toEqual([]);
  expect((await partner.call("DELETE", hook.path)).status).toBe(204);
  expect(await partner.items("/v1/webhooks")).toHaveLength(9);
});
