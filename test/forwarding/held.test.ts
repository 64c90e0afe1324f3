import { expect, test } from "vitest";
import { validate } from "../support/acknowledgments.js";
import { lines } from "../support/claims.js";
import { rewriteStored } from "../support/forwarding/payer-responses.js";
import { expectProblem, useService } from "../support/service.js";
import { claimFile } from "../support/uploads.js";

const service = useService();
const build = (payerId) => service.operator.post("/v1/outbound-batches", JSON.stringify({ payerId }));

async function held(payerId, spoil = (file) => file.replace("99213*100", "99213*160")) {
  const api = await service.partner();
  const file = () => claimFile({ claims: [{ id: "HELD", payerId }] });
  const first = file();
  const submission = await api.submit(first);
  await rewriteStored(service, submission, spoil(first));
  expect((await build(payerId)).status).toBe(204);
  const [{ claimId }] = await service.operator.items(`/v1/held-claims?payerId=${payerId}`);
  return {
    ...{ api, file, submission, claimId },
    settle: (how, body) => service.operator.post(`/v1/held-claims/${claimId}/${how}`, body),
    claim: async () => (await api.get(`/v1/claims/${claimId}`)).json,
    later: async () => (await api.items("/v1/acknowledgments?type=277ca")).slice(1),
  };
}

test("a held claim goes back once, with its edit's status, and may be sent again", async () => {
  const { api, file, submission, claimId, settle, claim, later } = await held("HELD1");
  const both = await Promise.all([settle("reject-back"), settle("reject-back")]);
  expect(both.map(({ status }) => status).sort()).toEqual([204, 404]);
  expectProblem(await settle("release"), 404);
  const { status, events } = await claim();
  expect([status, ...events.slice(2).map(({ type }) => type)]).toEqual(["payer_rejected", "held", "rejected_back"]);
  expect(events.at(-1)).not.toHaveProperty("batchId");
  expect((await service.operator.get("/v1/stats/forwarding?payerId=HELD1")).json).toMatchObject({
    heldClaims: 0,
    refusedClaims: 0,
  });

  const [only, ...more] = await later();
  const { text } = await api.get(only.url);
  await validate("277ca", text, true);
  expect(more).toEqual([]);
  expect(text).toMatch(/TRN\*2\*BATCH1~.*TRN\*2\*HELD~\nSTC\*A7:400\*\d+\*U\*100\*.*160/s);
  expect(text).toContain(`REF*D9*${claimId}`);
  expect((await api.get(`/v1/submissions/${submission.id}/report`)).text).toContain("Sent back by the clearinghouse");
  expect((await api.submit(file())).outcome).toBe("accepted");
  expect((await build("HELD1")).json.claimCount).toBe(1);
});

test("rejecting a held claim lets its replacement go", async () => {
  const { api, file, settle, claim } = await held("HELD2");
  const replacement = file().replace("11:B:1*Y*A*Y*Y~", "11:B:7*Y*A*Y*Y~\nREF*F8*ICN1~").replace("SE*23", "SE*24");
  expect((await api.submit(replacement)).outcome).toBe("accepted");
  expect((await build("HELD2")).status).toBe(204);
  await settle("reject-back", '{"message":"Call us"}');
  expect((await claim()).statuses[0]).toMatchObject({ code: "A7:400", message: "Call us" });
  const { text } = await service.operator.get(`/v1/outbound-batches/${(await build("HELD2")).json.id}/file`);
  expect(lines(text, /^CLM$/)).toEqual([expect.stringContaining("11:B:7")]);
});

test("a claim that cannot be read again is rejected too, without a 277CA", async () => {
  const { settle, claim, later } = await held("HELD3", (file) => file.replace("CLM*", "CLX*"));
  expect((await settle("reject-back")).status).toBe(204);
  expect(await claim()).toMatchObject({ status: "payer_rejected", statuses: [{ code: "A3:481" }] });
  expect(await later()).toEqual([]);
});
