import { expect, test } from "vitest";
import { claimgate } from "../../support/command.js";
import { MAPLE, profileFolder } from "../../support/profiles/profile-folders.js";
import { expectProblem, useService } from "../../support/service.js";
import { claimFile } from "../../support/uploads.js";

const birch = "title: Birch Health\nextends: maple\ngateway: { receiverIds: [BIRCHDOOR] }\n";
const env = { CLAIMGATE_PROFILES_DIR: profileFolder({ maple: MAPLE, birch }), CLAIMGATE_GATEWAYS: "maple" };
const onlyOak = profileFolder({ oak: "title: Oak Health\n" });
const service = useService(env);

const dear = (id, payerId) => ({ id, charge: "900", payerId });

test("any key lists the shipped profiles and the operator's, as the command does", async () => {
  const { json } = await service.sandbox.get("/v1/profiles");
  expect(json.items.map(({ name }) => name)).toEqual(expect.arrayContaining(["amerihealth-nj", "birch", "maple"]));
  expect(JSON.parse(claimgate(env, "profiles", "--json").stdout)).toEqual(json);
  const first = (await service.operator.get("/v1/profiles?limit=1")).json;
  expect([...first.items, ...(await service.operator.items(`/v1/profiles?cursor=${first.nextCursor}`))]).toEqual(
    json.items,
  );
  for (const { name } of json.items) expect((await service.sandbox.get(`/v1/profiles/${name}`)).json.name).toBe(name);
});

test("one profile comes with its rules and settings", async () => {
  const { json } = await service.sandbox.get("/v1/profiles/maple");
  expect(json).toMatchObject({
    payerIds: ["MAPLE1"],
    rules: [{ id: "maple.charge-limit", source: "4.1", stated: ["code"], codes: { statuses: ["A7:178"] } }],
    gateway: { receiverIds: ["MAPLEDOOR"], fileNames: { "999": "{stem}.ack" } },
    omitted: [{ source: "6.1", reason: "Only the payer knows." }],
  });
  expect(JSON.parse(claimgate(env, "profiles", "show", "maple", "--json").stdout)).toEqual(json);
  expectProblem(await service.sandbox.get("/v1/profiles/oak"), 404, /no profile "oak".*maple/);
});

test("the edits under a profile are the national ones as it leaves them, and its own", async () => {
  const edits = await service.sandbox.items("/v1/edits?profile=birch&stage=business");
  const severityOf = (id) => edits.find((edit) => edit.id === id)?.severity;
  expect(edits.at(-1)).toMatchObject({ id: "maple.charge-limit", snip: 7, claimTypes: ["professional"] });
  expect(["claim.duplicate", "date.service-in-future", "claim.charges-balance"].map(severityOf)).toEqual([
    "warning",
    undefined,
    "error",
  ]);
  expectProblem(await service.sandbox.get("/v1/edits?profile=oak"), 404, /no profile/);
});

test("claim rules follow the payer id in a mixed file, and in a dry run", async () => {
  const partner = await service.partner();
  const file = claimFile({ claims: [dear("A", "MAPLE1"), dear("B", "EX001")] });
  const findings = [{ edit: "maple.charge-limit", patientControlNumber: "A" }];
  expect((await partner.post("/v1/validations", file)).json.findings).toMatchObject(findings);
  const submission = await partner.submit(file);
  expect(await partner.items(submission.links.findings)).toMatchObject(findings);
  expect(submission.acknowledgments[0].fileName).toBe(`${submission.id}.999`);
  expect(
    await service.site.sql("select distinct expires_at from acknowledgments where submission_id = $1", [submission.id]),
  ).toEqual([{ expires_at: null }]);
});

test("ISA08 chooses a gateway that is switched on, whose file names and retention are stored", async () => {
  const partner = await service.partner();
  const file = claimFile({ receiver: "MAPLEDOOR", claims: [dear("A", "EX001")] });
  const submission = await partner.upload(file, "?wait=100&fileName=monday.x12");
  expect(submission).toMatchObject({
    firstError: { edit: "maple.charge-limit" },
    acknowledgments: [{ fileName: "monday.ack" }, { fileName: `${submission.id}.277ca` }],
  });
  const kept =
    "select round(extract(epoch from expires_at - created_at) / 86400)::integer as days from acknowledgments";
  expect(await service.site.sql(`${kept} where submission_id = $1`, [submission.id])).toEqual([
    { days: 30 },
    { days: 30 },
  ]);
  const elsewhere = await partner.submit(claimFile({ receiver: "BIRCHDOOR" }));
  expect(await partner.acknowledgment(elsewhere, "ta1")).toContain("*R*009~");
});

test("a partner's gateway applies to all that it sends", async () => {
  const partner = await service.partner({ gateway: "birch" });
  const submission = await partner.submit(claimFile({ receiver: "BIRCHDOOR", claims: [dear("A", "EX001")] }));
  expect(submission.firstError.edit).toBe("maple.charge-limit");
  expect(await partner.acknowledgment(await partner.submit(claimFile()), "ta1")).toContain("*R*009~");
});

test("a gateway that the worker does not know fails the submission, which can be retried", async () => {
  const partner = await service.partner();
  const elsewhere = { DATABASE_URL: service.site.databaseUrl, CLAIMGATE_PROFILES_DIR: onlyOak };
  expect(claimgate(elsewhere, "partners", "change", partner.id, "--gateway", "oak").status).toBe(0);
  expectProblem(await partner.post("/v1/validations", claimFile()), 503, /gateway/);
  const submission = await partner.submit(claimFile());
  expect(submission).toMatchObject({ status: "failed", acknowledgments: [] });
  expect(service.process.stderr).toContain('"type":"UnknownGateway"');

  await service.operator.call("PATCH", `/v1/partners/${partner.id}`, { body: '{"gateway":null}' });
  await service.operator.post(`/v1/submissions/${submission.id}/retry`);
  expect((await partner.finished(submission)).outcome).toBe("accepted");
});
