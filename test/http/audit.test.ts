import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { expectProblem, useService } from "../support/service.js";
import { claimFile } from "../support/uploads.js";

const service = useService();

const audit = (query) => service.operator.items(`/v1/audit?${query}`);
const actions = async (query) => (await audit(query)).map(({ action }) => action).reverse();

/** These reveal no patient data and change nothing. */
const EXEMPT = /^GET \/v1\/(edits|profiles|code-sets|payer-directory|stats)\b/;

const routes = Object.entries(parse(readFileSync("openapi.yaml", "utf8")).paths)
  .filter(([path]) => path.startsWith("/v1/"))
  .flatMap(([path, all]) => Object.entries(all).map(([method, one]) => [method.toUpperCase(), path, one.operationId]));

test.each(routes)("%s %s is recorded unless it is exempt", async (method, template, action) => {
  const api = await service.partner();
  const { status } = await api.call(method, template.replace(/\{\w+\}/g, randomUUID()));
  const actor = { via: "http", keyId: api.keyId, partnerId: api.id, origin: "127.0.0.1" };
  const record = { action, actor, result: status < 400 ? "done" : "refused" };
  expect(await audit(`keyId=${api.keyId}`)).toMatchObject(EXEMPT.test(`${method} ${template}`) ? [] : [record]);
});

test("a search is found from the claims that it listed, and holds none of its values", async () => {
  const api = await service.partner();
  const { id } = await api.upload(
    claimFile({ claims: [{ id: "SECRET1" }, { id: "SECRET2" }] }),
    "?wait=99&fileName=SECRET",
  );
  const [first] = await service.operator.items("/v1/claims?patientControlNumber=SECRET1");
  const [second] = await api.items("/v1/claims?patientControlNumber=SECRET2");
  await api.get(`/v1/claims/${second.id}`);
  await api.get(`/v1/submissions/${id}/file`);
  await api.get("/v1/claims/SECRET1");

  expect(await actions(`claimId=${first.id}`)).toEqual(["createSubmission", "listClaims", "getSubmissionFile"]);
  expect(await actions(`submissionId=${id.toUpperCase()}`)).toHaveLength(5);
  expect(await audit(`partnerId=${api.id}&action=listClaims`)).toMatchObject([
    { actor: { partnerId: api.id }, claimIds: [second.id] },
    { actor: { partnerId: null }, claimIds: [first.id], submissionIds: [id], partnerIds: [api.id] },
  ]);
  const rows = await service.site.sql("select r::text from audit_records r union select s::text from audit_subjects s");
  expect(JSON.stringify(rows)).not.toMatch(/SECRET|ALDER|cg_/);
});

test("an attempt on another partner's file shows as refused", async () => {
  const [owner, other] = [await service.partner(), await service.partner()];
  const { id } = await owner.upload(claimFile());
  await other.get(`/v1/submissions/${id}/file`);
  expect(await audit(`submissionId=${id}&keyId=${other.keyId}`)).toMatchObject([{ result: "refused" }]);
  expectProblem(await owner.get("/v1/audit"), 404);
});

test("is searched by time, a page at a time", async () => {
  const api = await service.partner();
  const [key, partner] = await audit(`partnerId=${api.id}`);
  expect([partner, key]).toMatchObject([{ action: "createPartner" }, { action: "createKey", otherIds: [api.keyId] }]);
  const { nextCursor } = (await service.operator.get(`/v1/audit?partnerId=${api.id}&limit=1`)).json;
  expect(await audit(`partnerId=${api.id}&cursor=${nextCursor}`)).toEqual([partner]);
  expect(await audit(`partnerId=${api.id}&from=${partner.at}&to=${key.at}`)).toHaveLength(2);
  expect(await audit(`partnerId=${api.id}&to=2020-01-01`)).toEqual([]);
});

test("without a record no data leaves and nothing changes", async () => {
  const api = await service.partner();
  const { id } = await api.submit(claimFile());
  await service.site.sql(`alter table audit_records add constraint broken check (key_id <> '${api.keyId}') not valid`);
  for (const path of ["/v1/claims", `/v1/submissions/${id}/file`, `/v1/submissions/${id}/acknowledgments/277ca`]) {
    expectProblem(await api.get(path), 500);
  }
  expectProblem(await api.post("/v1/submissions", claimFile()), 500);
  await service.site.sql("alter table audit_records drop constraint broken");
  expect(await api.items("/v1/submissions")).toHaveLength(1);
  expect(
    await service.site.sql("select from acknowledgments where partner_id = $1 and collected_at is not null", [api.id]),
  ).toEqual([]);
});

test.each([
  ["audit_records", "action = 'x'"],
  ["audit_results", "result = 'done'"],
  ["audit_subjects", "id = 'x'"],
])("Postgres keeps %s append-only", async (table, assignment) => {
  for (const sql of [`update ${table} set ${assignment}`, `delete from ${table}`, `truncate ${table}`]) {
    await expect(service.site.sql(sql)).rejects.toThrow(/append-only/);
  }
});
