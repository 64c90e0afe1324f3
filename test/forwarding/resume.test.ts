import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { lines } from "../support/claims.js";
import { claimgate } from "../support/command.js";
import { claimSet, echoed, interchange, provider } from "../support/forwarding/payer-responses.js";
import { payerAt, startPayerServer } from "../support/forwarding/payer-server.js";
import { client, createSite, expectProblem, OPERATOR_KEY, useService } from "../support/service.js";
import { claimFile } from "../support/uploads.js";

const service = useService();

test("after a restore, nothing that may have gone goes again until the operator has settled it (S4)", async () => {
  const [folder, site, server] = [
    mkdtempSync(join(tmpdir(), "claimgate-resume-")),
    await createSite(),
    await startPayerServer(),
  ];
  onTestFinished(() => site.close().finally(() => rmSync(folder, { recursive: true })));
  const sent = () => server.arrived.flatMap(({ text }) => lines(text, /^CLM$/).map((line) => line.split("*")[1]));
  const toPayer = (payerId, ...ids) => claimFile({ claims: ids.map((id) => ({ id, payerId })) });

  const old = await service.partner();
  await payerAt(service.operator, "ONE").set({ sftp: server.route });
  await old.submit(toPayer("ONE", "QUEUED"));
  await service.operator.post("/v1/outbound-batches", '{"payerId": "ONE"}');
  await old.submit(toPayer("ONE", "ANSWERED", "LOST", "WENT"));
  await old.submit(toPayer("TWO", "OTHER"));
  const backup = join(folder, "backup");
  expect(claimgate({ DATABASE_URL: service.site.databaseUrl }, "backup", backup).status).toBe(0);
  await payerAt(service.operator, "ONE").run();
  expect(sent()).toEqual(["QUEUED", "ANSWERED", "LOST", "WENT"]);

  expect(claimgate({ DATABASE_URL: site.databaseUrl }, "restore", backup).stdout).toMatch(/4 claims, 1 files.*paused/);
  const { url } = await site.start();
  const [operator, partner] = [client(url, OPERATOR_KEY), client(url, old.key)];
  const payer = payerAt(operator, "ONE");
  const post = (path, body = {}) => operator.post(`/v1${path}`, JSON.stringify(body));
  const claim = async (clm01) => (await partner.items(`/v1/claims?patientControlNumber=${clm01}`))[0];
  await partner.submit(toPayer("ONE", "NEW"));
  expect((await payer.run()).lastError).toMatch(/paused/);
  expectProblem(await post("/outbound-batches", { payerId: "TWO" }), 409, /paused/);
  expect([sent().length, await payer.transfers()]).toMatchObject([4, [{ status: "uncertain" }]]);
  expect((await operator.get("/metrics")).text).toContain("claimgate_forwarding_paused 1");

  // The payer's answer to a batch that was lost settles one claim, and the operator lets another go.
  const answer = echoed({ id: "ANSWERED" }, "A2:20", `REF*D9*${(await claim("ANSWERED")).id}`);
  await operator.post("/v1/payer-responses", interchange("277", [claimSet("77", [...provider(), ...answer])]));
  await post(`/claims/${(await claim("LOST")).id}/requeue`);
  await payer.run();
  expect([sent().slice(4), (await claim("ANSWERED")).status]).toEqual([["LOST"], "payer_accepted"]);

  expect((await post("/forwarding/resume", { payerId: "one", waiting: "mark-sent", arrived: "send" })).json).toEqual({
    claimCount: 2,
  });
  expect((await payer.run()).lastError).toBeNull();
  expect([sent().slice(4), (await claim("WENT")).status]).toEqual([["LOST", "NEW"], "forwarded"]);
  expect((await operator.get("/v1/stats/forwarding")).json.pause).toMatchObject({ resumedPayers: ["ONE"] });
  expectProblem(await post("/outbound-batches", { payerId: "TWO" }), 409, /paused/);

  // It may be a file that was lost with the database, whose claim had gone.
  await partner.submit(toPayer("THREE", "AGAIN"));
  await post("/forwarding/resume", { payerId: "THREE", waiting: "mark-sent" });
  expect((await claim("AGAIN")).status).toBe("forwarded");

  expect((await post("/forwarding/resume", { waiting: "send" })).json).toEqual({ claimCount: 1 });
  expect((await post("/outbound-batches", { payerId: "TWO" })).status).toBe(201);
  expectProblem(await post("/forwarding/resume", { waiting: "send" }), 409, /not paused/);
});
