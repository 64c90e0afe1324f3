import { describe, expect, test } from "vitest";
import { lines } from "../support/claims.js";
import { claimSet, echoed, forward, interchange, passTime, provider } from "../support/forwarding/payer-responses.js";
import { payerAt, startPayerServer } from "../support/forwarding/payer-server.js";
import { expectProblem, useService } from "../support/service.js";
import { claimFile } from "../support/uploads.js";

const service = useService();
const [A, B] = [{ id: "A" }, { id: "B" }];
const post = (path, body = {}) => service.operator.post(`/v1${path}`, JSON.stringify(body));
const build = (payerId) => post("/outbound-batches", { payerId });
const backlog = async (payerId) => (await service.operator.get(`/v1/stats/forwarding?payerId=${payerId}`)).json;
const batches = async (payerId, state) =>
  (await service.operator.items(`/v1/outbound-batches?payerId=${payerId}&state=${state}`)).map(({ id }) => id);

async function waiting(payerId, ...claims) {
  const api = await service.partner();
  const file = () => claimFile({ claims: claims.map((claim) => ({ ...claim, payerId })) });
  const { id } = await api.submit(file());
  const list = () => api.items(`/v1/submissions/${id}/claims`);
  return {
    api,
    file,
    list,
    ids: (await list()).map((claim) => claim.id),
    states: async () => (await list()).map(({ status }) => status),
  };
}

describe("one claim", () => {
  test("that nobody serves gets attention, goes back with a 277CA, and its resend takes over (S1)", async () => {
    const { api, ids, list } = await waiting("EXO01", A);
    await passTime(service, "EXO01", 49);
    expect(await list()).toMatchObject([{ status: "accepted", attention: { reason: "not_sent" } }]);
    expectProblem(await api.post(`/v1/claims/${ids[0]}/reject-back`), 404);
    expect((await post(`/claims/${ids[0]}/reject-back`)).json).toMatchObject({
      status: "payer_rejected",
      attention: { reason: "payer_rejected" },
    });
    expectProblem(await post(`/claims/${ids[0]}/requeue`), 409, /payer_rejected/);
    const { url } = (await api.items("/v1/acknowledgments?type=277ca"))[1];
    expect((await api.get(url)).text).toMatch(
      /TRN\*2\*A~\nSTC\*A3:23:41\*\d+\*U\*100\*+This claim did not reach its payer/,
    );
    expect([(await build("EXO01")).status, await backlog("EXO01")]).toMatchObject([
      204,
      { waitingClaims: 0, overdueClaims: 0 },
    ]);
    expect(await service.operator.items(`/v1/audit?action=rejectBackClaim&claimId=${ids[0]}`)).toContainEqual(
      expect.objectContaining({ result: "done" }),
    );

    await api.submit(claimFile({ claims: [A] }));
    const [resend, original] = await api.items("/v1/claims");
    expect(original).toMatchObject({ attention: null, supersededBy: resend.id });
  });

  test("goes back or goes again out of a batch, and leaves the others there", async () => {
    const batch = await forward(service, [A, B, { id: "C" }]);
    const [partner] = batch.partners;
    await post(`/claims/${partner.ids[0]}/reject-back`, { message: "Call\r\nus" });
    expect((await partner.claims())[0].statuses).toMatchObject([{ message: "Call us" }]);
    await post(`/claims/${partner.ids[1]}/requeue`);
    expect(await partner.states()).toEqual(["payer_rejected", "accepted", "forwarded"]);
    expect((await build(batch.payerId)).json.claimCount).toBe(1);
  });

  test("that is marked as sent never goes, and takes its payer's answer", async () => {
    const claim = { id: "BYHAND", lastName: "HAZEL" };
    const { api, ids, list } = await waiting("HAND", claim);
    expect((await post(`/claims/${ids[0]}/mark-sent`)).json).toMatchObject({ status: "forwarded", attention: null });
    expect((await build("HAND")).status).toBe(204);
    await passTime(service, "HAND", 49);
    expect(await list()).toMatchObject([{ attention: { reason: "no_verdict" } }]);
    await service.operator.post(
      "/v1/payer-responses",
      interchange("277", [claimSet("0", [...provider(), ...echoed(claim, "A2:20")])]),
    );
    expect(await list()).toMatchObject([{ status: "payer_accepted", attention: null }]);
    expect(await api.items("/v1/acknowledgments?type=277ca")).toHaveLength(2);
  });

  test("that is a test, or is not there, takes no order", async () => {
    await service.sandbox.submit(claimFile());
    const [{ id }] = await service.sandbox.items("/v1/claims");
    for (const order of ["reject-back", "requeue", "mark-sent"]) {
      expectProblem(await post(`/claims/${id}/${order}`), 409, /a test/);
      expectProblem(await post(`/claims/NOBODY/${order}`), 404);
    }
  });

  test("that is returned while its batch is being built does not go", async () => {
    const claims = Array.from({ length: 6 }, (_, at) => ({ id: `R${at}` }));
    const { ids, list } = await waiting("RACING", ...claims);
    await Promise.all([...ids.slice(0, 3).map((id) => post(`/claims/${id}/reject-back`)), build("RACING")]);
    await build("RACING");
    expect((await list()).map(({ status }) => status)).toEqual([
      ...Array(3).fill("payer_rejected"),
      ...Array(3).fill("forwarded"),
    ]);
    expect(await backlog("RACING")).toMatchObject({ waitingClaims: 0 });
  });
});

describe("a batch that was never delivered is listed, and can go again (S2)", () => {
  const sentTo = (server) =>
    server.arrived.flatMap(({ text }) => lines(text, /^CLM$/).map((line) => line.split("*")[1]));

  test("when it was built before its payer had a route", async () => {
    const batch = await forward(service, [A]);
    const [server, payer] = [await startPayerServer(), payerAt(service.operator, batch.payerId)];
    expect(await batches(batch.payerId, "undelivered")).toEqual([batch.id]);
    await payer.set({ sftp: server.route });
    expect((await post(`/outbound-batches/${batch.id}/resend`)).json).toEqual({ claimCount: 1 });
    await payer.run();
    expect([sentTo(server), await batches(batch.payerId, "undelivered")]).toEqual([["A"], []]);
  });

  test("when its payer lost its route, and the old file then never goes", async () => {
    const [server, payer] = [await startPayerServer(), payerAt(service.operator, "LOST")];
    await payer.set({ sftp: server.route });
    const { list } = await waiting("LOST", A);
    const { id } = (await build("LOST")).json;
    await payer.set({});
    await passTime(service, "LOST", 49);
    expect([await list(), await batches("LOST", "undelivered")]).toMatchObject([
      [{ attention: { reason: "not_sent" } }],
      [id],
    ]);
    await post(`/outbound-batches/${id}/resend`);
    await payer.set({ sftp: server.route });
    await payer.run();
    expect(sentTo(server)).toEqual(["A"]);
    await expect
      .poll(async () => (await passTime(service, "LOST", 49).then(list))[0].attention?.reason)
      .toBe("no_verdict");
  });

  test("when one of its claims is returned first, and the others go without it", async () => {
    const [server, payer] = [await startPayerServer(), payerAt(service.operator, "QUEUED")];
    await payer.set({ sftp: server.route });
    const { ids } = await waiting("QUEUED", A, B);
    const { id } = (await build("QUEUED")).json;
    await post(`/claims/${ids[0]}/reject-back`);
    await payer.run();
    expect([sentTo(server), (await service.operator.get(`/v1/outbound-batches/${id}`)).json.delivery]).toEqual([
      ["B"],
      "withdrawn",
    ]);
  });

  test("and a void in a later file still goes after its original", async () => {
    const [server, payer] = [await startPayerServer(), payerAt(service.operator, "VOIDED")];
    await payer.set({ sftp: server.route });
    const { api, ids } = await waiting("VOIDED", A, B);
    await build("VOIDED");
    await api.submit(claimFile({ claims: [{ ...B, payerId: "VOIDED", frequency: 8 }] }));
    await build("VOIDED");
    await post(`/claims/${ids[0]}/reject-back`);
    await payer.run();
    expect(server.arrived.map(({ text }) => text.match(/CLM\*B.*11:B:(\d)/)[1])).toEqual(["1", "8"]);
  });

  test("when the payer lost it: once it is overdue, or with `all`", async () => {
    const [early, late] = [await forward(service, [A]), await forward(service, [A, B])];
    expectProblem(await post(`/outbound-batches/${early.id}/resend`), 409, /"all"/);
    expect((await post(`/outbound-batches/${early.id}/resend`, { all: true })).json).toEqual({ claimCount: 1 });
    await late.answer([...provider(), ...echoed(A, "A2:20")]);
    await passTime(service, late.payerId, 49);
    expect((await post(`/outbound-batches/${late.id}/resend`)).json).toEqual({ claimCount: 1 });
    expect(await batches(early.payerId, "unanswered")).toEqual([]);
  });

  test("or is marked as sent, which gives the payer its time again", async () => {
    const batch = await forward(service, [A]);
    await passTime(service, batch.payerId, 49);
    expect((await post(`/outbound-batches/${batch.id}/mark-sent`)).json).toEqual({ claimCount: 1 });
    expect([await batch.partners[0].claims(), await batches(batch.payerId, "undelivered")]).toMatchObject([
      [{ attention: null }],
      [],
    ]);
  });
});
