// Walks openapi.yaml. A new route is the operator's until it is listed here, and needs a real id for each parameter.
import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { parse } from "yaml";
import { P } from "../support/claims.js";
import { MEMBERS } from "../support/codes/rosters.js";
import { addressTo } from "../support/profiles/profiles.js";
import { startReceiver } from "../support/receiver.js";
import { client, expectProblem, useService } from "../support/service.js";
import { addLogin } from "../support/sftp.js";
import { claimFile, unbalanced } from "../support/uploads.js";

const service = useService({ CLAIMGATE_WEBHOOK_ALLOW: "127.0.0.1" });

const operations = Object.entries(parse(readFileSync("openapi.yaml", "utf8")).paths).flatMap(([template, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({ ...operation, method: method.toUpperCase(), template })),
);
const keyed = operations.filter(({ security }) => security?.length !== 0);

/** What any partner may call. It shows that partner's data, or the rules. */
const SHARED =
  /^\/v1\/(submissions|acknowledgments|claims|search|validations|webhooks|edits|me|payer-directory|profiles(\/\{name\})?|stats\/(?!forwarding)\w+)$/;

let owner, other, revoked, values, secrets;

beforeAll(async () => {
  const { operator } = service;
  [owner, other] = [await service.partner({ name: "Owner Billing" }), await service.partner()];
  revoked = (await operator.post(`/v1/partners/${owner.id}/keys`)).json;
  expect((await client(service.url, revoked.key).get("/v1/me")).status).toBe(200);
  await operator.call("DELETE", `/v1/partners/${owner.id}/keys/${revoked.id}`);

  const submission = await owner.submit(claimFile({ claims: [{ id: "OWNED1" }, unbalanced("OWNED2")] }));
  const [claim] = await owner.items("/v1/claims");
  await owner.submit(addressTo(P, { receiver: "CLAIMGATE", id: "PLAN1", name: "SOME PLAN", sender: "LARCH" }));
  await operator.call("PUT", "/v1/payers/PLAN1", { body: "{}" });
  await operator.call("POST", "/v1/rosters/PLAN1/members", { body: MEMBERS });
  const batch = (await operator.post("/v1/outbound-batches", '{"payerId":"PLAN1"}')).json;
  const response = (await operator.post("/v1/payer-responses", await owner.acknowledgment(submission, "277ca"))).json;
  const login = await addLogin(service, owner);
  values = {
    submissions: submission.id,
    acknowledgments: submission.acknowledgments[0].id,
    claims: claim.id,
    "held-claims": claim.id,
    partners: owner.id,
    "outbound-batches": batch.id,
    "payer-transfers": batch.id,
    "payer-responses": response.id,
    keyId: owner.keyId,
    loginId: login.id,
    payerId: "PLAN1",
    kind: "members",
    type: "999",
    name: "ucare",
  };
  secrets = [owner.id, submission.id, claim.id, batch.id, "OWNED1", "Owner Billing"];
});

async function pathOf(template) {
  if (template.includes("/webhooks")) {
    const { id } = (await owner.post("/v1/webhooks", JSON.stringify({ url: (await startReceiver()).url }))).json;
    if (values.webhooks) await owner.call("DELETE", `/v1/webhooks/${values.webhooks}`);
    Object.assign(values, { webhooks: id, deliveryId: (await owner.post(`/v1/webhooks/${id}/test`)).json.id });
    secrets.push(id);
  }
  return template.replace(/\{(\w+)\}/g, (_, name) => {
    const value = values[name === "id" ? template.split("/")[2] : name];
    expect(value, `a real {${name}} for ${template}`).toBeDefined();
    return value;
  });
}

test("only health and metrics need no key", () => {
  const open = operations.filter((operation) => !keyed.includes(operation)).map(({ template }) => template);
  expect(open.sort()).toEqual(["/healthz", "/metrics", "/readyz"]);
});

test.each(keyed)("$method $template", async ({ method, template, parameters = [] }) => {
  const takes = (name) => parameters.some((parameter) => parameter.name === name);
  const path = await pathOf(template);
  for (const key of [undefined, "cg_unknown", revoked.key]) {
    const response = await client(service.url, key).call(method, path);
    expectProblem(response, 401);
    expect(response.headers.get("www-authenticate")).toBe("Bearer");
  }

  if (!SHARED.test(template)) {
    expectProblem(await other.call(method, path), 404);
    // The address is real, so the 404 was a refusal.
    if (method === "GET") expect((await service.operator.get(path)).status).toBe(200);
    return;
  }
  for (const asked of takes("partnerId") ? [path, `${path}?partnerId=${owner.id}`] : [path]) {
    const { status, text, json } = await other.call(method, asked);
    expect(asked === path ? [method === "GET" ? 200 : 400] : [200, 404], text).toContain(status);
    for (const secret of secrets) expect(text).not.toContain(secret);
    if (takes("partnerId")) expect(JSON.stringify(json)).not.toMatch(/"(files|claims|accepted|rejected)":[1-9]/);
  }
});

test("a search finds only the partner's own claims", async () => {
  const body = '{"field":"patientControlNumber","value":"OWNED1"}';
  expect((await owner.post("/v1/search", body)).json.items).toHaveLength(1);
  expect((await other.post("/v1/search", body)).json.items).toEqual([]);
});

test("a partner cannot manage even its own keys, and the operator can filter by partner", async () => {
  expectProblem(await owner.post(`/v1/partners/${owner.id}/keys`), 404, /operator/);
  expect(await service.operator.items(`/v1/submissions?partnerId=${owner.id}`)).toHaveLength(2);
  expect(await service.operator.items(`/v1/claims?partnerId=${other.id}`)).toEqual([]);
});
