import { expect, test } from "vitest";
import { claimgate } from "../../support/command.js";
import { client, expectProblem, useService } from "../../support/service.js";
import { claimFile, manyClaims, unbalanced } from "../../support/uploads.js";

const thresholds = {
  CLAIMGATE_CERTIFICATION_MIN_CLAIMS: "4",
  CLAIMGATE_CERTIFICATION_MAX_SYNTAX_ERRORS: "1",
  CLAIMGATE_CERTIFICATION_MIN_ACCEPTED_PERCENT: "75",
};
const service = useService(thresholds);

const run = (...args) => claimgate({ ...thresholds, DATABASE_URL: service.site.databaseUrl }, ...args);
const json = (...args) => JSON.parse(run(...args, "--json").stdout);
const failure = (status, message) => ({ status, stderr: expect.stringMatching(message) });

test("a partner goes from creation to production, by the thresholds that are set", async () => {
  const created = json("partners", "create", "Birch Billing", "--sender-ids", "B1,B2", "--sender-ids", "LARCH");
  expect(created).toMatchObject({ senderIds: ["B1", "B2", "LARCH"], mode: "test" });
  const partner = client(service.url, /cg_\w+/.exec(run("keys", "issue", "birch billing").stdout)[0]);
  expect((await partner.get("/v1/partners/me")).json).toEqual(created);
  expect(run("partners", "promote", created.id)).toMatchObject(failure(1, /0 test claims and needs 4/));

  await partner.submit(claimFile({ usage: "T", claims: [...manyClaims(3), unbalanced("X")] }));
  expect(json("partners", "certification", created.id)).toEqual(
    (await partner.get("/v1/partners/me/certification")).json,
  );
  expect(run("partners", "certification", created.id).stdout).toMatch(/^Passed.*at most 1.*3 \(75%\) +at least 75%/s);
  expect(run("partners", "promote", created.id).stdout).toMatch(/Mode +production/);
  expect((await partner.submit(claimFile())).outcome).toBe("accepted");
});

test("a partner is changed, suspended and resumed", async () => {
  const partner = await service.partner({ mode: "test" });
  const flags = [
    "--name",
    "Fir",
    "--claim-types",
    "dental",
    "--billing-npis",
    "1555555550",
    "--gateway",
    "amerihealth-nj",
  ];
  run("partners", "change", partner.id, ...flags);
  expect(run("partners", "show", "Fir").stdout).toMatch(/types +dental\n.*NPIs +1555555550\nGateway +amerihealth-nj\n/);
  const lifted = json(
    "partners",
    "change",
    "Fir",
    "--claim-types",
    "any",
    "--billing-npis",
    "any",
    "--gateway",
    "none",
  );
  expect(lifted).toMatchObject({ name: "Fir", claimTypes: null, billingNpis: null, gateway: null });

  run("partners", "suspend", "Fir");
  expectProblem(await partner.post("/v1/submissions", claimFile()), 403, /suspended/);
  expect(run("partners", "list").stdout).toMatch(/Fir +test +suspended +LARCH/);
  run("partners", "resume", "Fir");
  run("partners", "promote", "Fir", "--force");
  expect((await partner.submit(claimFile())).outcome).toBe("accepted");
  expect(json("partners", "list")).toEqual((await service.operator.get("/v1/partners")).json);
});

test("keys are rotated, listed and revoked", async () => {
  const partner = await service.partner();
  const next = json("keys", "rotate", partner.id, partner.keyId, "--overlap", "2h");
  expect(Date.parse(next.replaces.revokedAt) - Date.parse(next.createdAt)).toBe(7_200_000);
  expect(run("keys", "list", partner.id).stdout).toMatch(/works until.*\n.*active/);
  expect(run("keys", "revoke", partner.id, partner.keyId).status).toBe(0);
  expectProblem(await partner.get("/v1/partners/me"), 401);
  expect((await client(service.url, next.key).get("/v1/partners/me")).status).toBe(200);
  expect(run("keys", "rotate", partner.id, partner.keyId)).toMatchObject(failure(1, /already/));
});

test("a name that two partners share is not guessed at", async () => {
  const twins = [await service.partner({ name: "Twin" }), await service.partner({ name: "Twin" })];
  expect(run("partners", "suspend", "Twin")).toMatchObject(failure(2, twins.map(({ id }) => id).join(", ")));
});

test.each([
  [["partners", "show", "nobody"], 1, /no partner "nobody"/],
  [["partners", "create", "A"], 2, /--sender-ids/],
  [["partners", "create", "A", "--sender-ids", "A", "--billing-npis", "1234567890"], 2, /check digit/],
  [["partners", "change", "sandbox", "--claim-types", "vision"], 2, /not a claim type/],
  [["partners", "change", "sandbox"], 2, /what to change/],
  [["keys", "revoke", "sandbox", "12"], 1, /no key with that id/],
  [["keys", "rotate", "sandbox", "12", "--overlap", "soon"], 2, /30m/],
  [["keys", "rotate", "sandbox", "12", "--overlap", "91d"], 2, /90d/],
])("%j is refused", (args, status, message) => {
  expect(run(...args)).toMatchObject(failure(status, message));
});
