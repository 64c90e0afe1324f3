import { describe, expect, onTestFinished, test } from "vitest";
import { echoed, forward, passTime, provider } from "../support/forwarding/payer-responses.js";
import { startReceiver } from "../support/receiver.js";
import { expectProblem, useService } from "../support/service.js";
import { claimFile, unbalanced } from "../support/uploads.js";

const service = useService({ CLAIMGATE_WEBHOOK_ALLOW: "127.0.0.1" });
const [A, B] = [{ id: "A" }, { id: "B" }];
const setPayer = (payerId, settings) =>
  service.operator.call("PUT", `/v1/payers/${payerId}`, { body: JSON.stringify(settings) });
const listed = async (api, query = "") =>
  (await api.items(`/v1/claims?attention=true${query}`)).map((claim) => claim.patientControlNumber);

test("a claim that falls due is announced once, with ids only, to the endpoints that ask", async () => {
  const batch = await forward(service, [A, B]);
  const [{ api, ids, submission }] = batch.partners;
  const hooks = [];
  for (const events of [["claim.attention"], null]) {
    const receiver = await startReceiver();
    const { id } = (await api.post("/v1/webhooks", JSON.stringify({ url: receiver.url, events }))).json;
    onTestFinished(() => api.call("DELETE", `/v1/webhooks/${id}`));
    hooks.push({
      receiver,
      types: async () => (await api.items(`/v1/webhooks/${id}/deliveries`)).map(({ type }) => type),
    });
  }
  const heard = () => hooks[0].receiver.requests.map(({ event }) => event.data);
  const about = (claimId, reason) => ({ claimId, reason, submissionId: submission.id, partnerId: api.id });
  await batch.answer([...provider(), ...echoed(A, "A7:33")]);
  await expect.poll(heard).toEqual([about(ids[0], "payer_rejected")]);
  expect((await setPayer(batch.payerId, { answerHours: 0.0003 })).json.answerHours).toBe(0.0003);
  await expect.poll(heard).toEqual([about(ids[0], "payer_rejected"), about(ids[1], "no_verdict")]);
  expect(await hooks[1].types()).toEqual(["acknowledgment.created"]);

  const { text } = await service.operator.get("/metrics");
  for (const line of [
    'attention_claims{reason="no_verdict"} 1',
    'attention_claims{reason="payer_rejected"} 1',
    'forwarding_claims{state="overdue"} 1',
  ]) {
    expect(text).toContain(`claimgate_${line}\n`);
  }
  await setPayer(batch.payerId, { answerHours: 10 });
  expect([await listed(api), await hooks[0].types()]).toEqual([["A"], ["claim.attention", "claim.attention"]]);
});

test("however slow its payer, a claim waits three days at most to go out", async () => {
  const api = await service.partner();
  await setPayer("SLOW", { answerHours: 720 });
  await api.submit(claimFile({ claims: [{ id: "A", payerId: "SLOW" }] }));
  await passTime(service, "SLOW", 71);
  expect(await listed(api)).toEqual([]);
  await passTime(service, "SLOW", 2);
  expect(await listed(api)).toEqual(["A"]);
});

test("the list of claims that need attention is each partner's own, and pages and filters", async () => {
  const batch = await forward(service, [A, B, { id: "C" }, unbalanced("D")], [{ id: "E" }]);
  const [{ api, sender }, other] = batch.partners;
  await api.submit(claimFile({ sender, usage: "T", claims: [unbalanced("F"), { id: "G" }] }));
  await batch.answer([...provider(), ...echoed(A, "A7:33"), ...echoed(B, "A2:20")]);
  await passTime(service, batch.payerId, 49);
  expect([await listed(api), await listed(other.api)]).toEqual([["F", "D", "C", "A"], ["E"]]);
  expect(await listed(api, "&test=false&status=rejected,payer_rejected")).toEqual(["D", "A"]);
  expect(await listed(service.operator, `&status=accepted,forwarded&payerId=${batch.payerId}`)).toEqual(["E", "C"]);
  const { nextCursor } = (await api.get("/v1/claims?attention=true&limit=3")).json;
  expect(await listed(api, `&cursor=${nextCursor}`)).toEqual(["A"]);
  const numbers = async (query) => (await api.items(`/v1/claims?${query}`)).map((claim) => claim.patientControlNumber);
  expect([await numbers("attention=false"), await numbers("status=forwarded,accepted")]).toEqual([
    ["G", "B"],
    ["G", "C"],
  ]);
  expectProblem(await api.get("/v1/claims?status=accepted,lost"), 400, /must be one of/);
});

describe("resolving", () => {
  const resolve = (api, id, note) => api.post(`/v1/claims/${id}/resolve`, JSON.stringify({ note }));

  test("takes a claim off the list until there is news, and cannot silence one that is still moving", async () => {
    const batch = await forward(service, [A], [B]);
    const [{ api, ids }, other] = batch.partners;
    await resolve(api, ids[0]);
    await passTime(service, batch.payerId, 49);
    expectProblem(await resolve(other.api, ids[0]), 404);
    expect(await listed(api)).toEqual(["A"]);
    expect((await resolve(api, ids[0], "The payer has it")).json.attention).toBeNull();
    expect((await api.get(`/v1/claims/${ids[0]}`)).json.events.at(-1)).toMatchObject({
      type: "resolved",
      message: "The payer has it",
    });
    await batch.answer([...provider(), ...echoed(A, "A7:33")]);
    expect(await listed(api)).toEqual(["A"]);
  });

  test("leaves a claim that never went on the operator's list", async () => {
    const api = await service.partner();
    await api.submit(claimFile({ claims: [{ id: "A", payerId: "UNSENT" }] }));
    await passTime(service, "UNSENT", 49);
    await resolve(api, (await api.items("/v1/claims"))[0].id);
    expect([await listed(api), await listed(service.operator, "&payerId=UNSENT")]).toEqual([[], ["A"]]);
  });
});

test.each([
  ["the same visit, corrected", { id: "A" }, []],
  ["the same visit, with the charge that was the fault", { id: "A", charge: "60" }, []],
  ["the same visit, still faulty", unbalanced("A"), ["A"]],
  ["the next visit on the account", { id: "A", day: "20260908" }, ["A"]],
  ["another patient with that number", { id: "A", lastName: "BIRCH", memberId: "B1" }, ["A"]],
  ["a test of the correction", { id: "A", usage: "T" }, ["A"]],
])("a rejected claim, and then %s", async (_name, claim, expected) => {
  const api = await service.partner();
  await api.submit(claimFile({ claims: [unbalanced("A")] }));
  await api.submit(claimFile({ usage: claim.usage, claims: [claim] }));
  expect(await listed(api)).toEqual(expected);
});
