import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { client, expectProblem, useService } from "../../../support/service.js";
import { claimFile, manyClaims, unbalanced } from "../../../support/uploads.js";

const service = useService();

const change = ({ id }, fields) =>
  service.operator.call("PATCH", `/v1/partners/${id}`, { body: JSON.stringify(fields) });
const act = ({ id }, action, body) => service.operator.post(`/v1/partners/${id}/${action}`, JSON.stringify(body));
const sandbox = async () => (await service.sandbox.get("/v1/partners/me")).json;

describe("a partner's record", () => {
  test("changes only where asked, and null lifts a restriction", async () => {
    const partner = await service.partner({ claimTypes: ["dental"], billingNpis: [" 1234567893", "1234567893"] });
    const before = (await partner.get("/v1/partners/me")).json;
    expect(before).toMatchObject({
      claimTypes: ["dental"],
      billingNpis: ["1234567893"],
      gateway: null,
      suspended: false,
    });
    expect((await change(partner, {})).json).toEqual(before);
    const fields = { name: 'O\'Larch; "Sons"', senderIds: ['A,"{}'], billingNpis: null, gateway: "amerihealth-nj" };
    expect((await change(partner, fields)).json).toEqual({ ...before, ...fields });
    expect((await partner.get(`/v1/partners/${partner.id.toUpperCase()}`)).json).toEqual({ ...before, ...fields });
  });

  test.each([
    [{ billingNpis: ["1234567890"] }, /"1234567890".*check digit/],
    [{ billingNpis: ["123"] }, /10 digits/],
    [{ billingNpis: [] }, /empty/],
    [{ claimTypes: [] }, /empty/],
    [{ claimTypes: ["vision"] }, /professional, institutional, dental/],
    [{ gateway: "nobody" }, /no profile "nobody".*amerihealth-nj/],
    [{ name: "  " }, /name/],
    [{ senderIds: null }, /senderIds/],
    [{ sandbox: true }, /no field "sandbox"/],
  ])("%j is refused, and changes nothing", async (fields, detail) => {
    const partner = await service.partner();
    expectProblem(await change(partner, { name: "Other", ...fields }), 400, detail);
    expect((await partner.get("/v1/partners/me")).json.name).toBe("Larch Billing");
  });

  test("is the operator's to change", async () => {
    const partner = await service.partner({ mode: "test" });
    const own = `/v1/partners/${partner.id}`;
    expectProblem(await partner.call("PATCH", own, { body: '{"name":"Mine"}' }), 404, /operator/);
    for (const action of ["promote", "resume", `keys/${partner.keyId}/rotate`]) {
      expectProblem(await partner.post(`${own}/${action}`), 404, /operator/);
    }
    expectProblem(await service.operator.get("/v1/partners/me"), 404);
    expectProblem(await change({ id: randomUUID() }, { name: "Nobody" }), 404);
    expectProblem(await change(await sandbox(), { senderIds: ["A"] }), 409, /sandbox/);
  });
});

describe("what a partner may send", () => {
  test("in test mode, production gets TA105 020, but not in the sandbox", async () => {
    const partner = await service.partner({ mode: "test" });
    expect(await partner.acknowledgment(await partner.submit(claimFile()), "ta1")).toContain("*R*020~");
    expect((await partner.post("/v1/validations", claimFile())).json.findings).toMatchObject([
      { codes: { ta105: "020" } },
    ]);
    expect((await partner.submit(claimFile({ usage: "T" }))).outcome).toBe("accepted");
    expect((await service.sandbox.submit(claimFile())).outcome).toBe("accepted");
  });

  test("another claim type gets AK905 2", async () => {
    const partner = await service.partner({ claimTypes: ["dental"] });
    expect(await partner.acknowledgment(await partner.submit(claimFile()), "999")).toMatch(/AK9\*R\*1\*1\*0\*2~/);
    await change(partner, { claimTypes: ["dental", "professional"] });
    expect((await partner.submit(claimFile())).outcome).toBe("accepted");
  });

  test("a billing provider that is not enrolled gets A8:496:85", async () => {
    const partner = await service.partner({ billingNpis: ["1555555550"] });
    expect(await partner.acknowledgment(await partner.submit(claimFile()), "277ca")).toContain("STC*A8:496:85*");
    expect((await partner.submit(claimFile({ npi: "1555555550" }))).outcome).toBe("accepted");
    await change(partner, { billingNpis: null });
    expect((await partner.submit(claimFile())).outcome).toBe("accepted");
  });

  test("while suspended, nothing new, but its answers stay within reach", async () => {
    const partner = await service.partner();
    const file = claimFile();
    const send = (bytes, key) => partner.post("/v1/submissions?wait=100", bytes, { "idempotency-key": key });
    const earlier = (await send(file, "first")).json;
    expect((await act(partner, "suspend")).json.suspended).toBe(true);

    expectProblem(await partner.post("/v1/submissions", claimFile()), 403, /suspended/);
    expectProblem(await send(claimFile(), "second"), 403, /suspended/);
    expectProblem(await send(claimFile(), "first"), 422);
    expect((await send(file, "first")).json.id).toBe(earlier.id);
    expect(await partner.items("/v1/submissions")).toHaveLength(1);
    expect(await partner.acknowledgment(earlier, "277ca")).toContain("ST*277*");

    await act(partner, "resume");
    expect((await send(claimFile(), "second")).json.outcome).toBe("accepted");
  });
});

describe("certification", () => {
  const progress = async (partner) => (await partner.get("/v1/partners/me/certification")).json;
  const sendTest = (partner, claims, more = {}) => partner.submit(claimFile({ usage: "T", claims, ...more }));

  test("leaves an early mistake behind, and then the partner can be promoted", async () => {
    const partner = await service.partner({ mode: "test" });
    expect(await progress(partner)).toEqual({
      passed: false,
      reasons: ["It has sent 0 test claims and needs 25."],
      claims: 0,
      accepted: 0,
      acceptedPercent: null,
      syntaxErrors: 0,
      thresholds: { minClaims: 25, maxSyntaxErrors: 0, minAcceptedPercent: 95 },
      submissionIds: [],
    });
    await sendTest(partner, [{ id: "BAD", lastName: "A".repeat(61) }]);
    const first = await sendTest(partner, manyClaims(24, "A"));
    expect(await progress(partner)).toMatchObject({ passed: false, claims: 25, acceptedPercent: 96, syntaxErrors: 1 });
    expectProblem(await act(partner, "promote"), 409, /1 envelope or syntax error and may have none/);
    expectProblem(await change(partner, { mode: "production" }), 409, /promot/);

    const second = await sendTest(partner, manyClaims(1, "B"));
    expect(await progress(partner)).toMatchObject({ passed: true, reasons: [], submissionIds: [second.id, first.id] });
    expect((await act(partner, "promote")).json.mode).toBe("production");
    expect((await partner.submit(claimFile({ claims: [unbalanced("LIVE")] }))).acknowledgments).toMatchObject([
      { type: "999" },
      { type: "277ca" },
    ]);
    expect(await progress(partner)).toMatchObject({ passed: true, claims: 25, accepted: 25 });
  });

  test.each([
    [38, true, 95],
    [37, false, 94.8],
  ])("%i accepted and 2 rejected: passed is %s", async (good, passed, acceptedPercent) => {
    const partner = await service.partner({ mode: "test" });
    await sendTest(partner, [...manyClaims(good), unbalanced("X"), unbalanced("Y")]);
    expect(await progress(partner)).toMatchObject({ passed, acceptedPercent, syntaxErrors: 0 });
  });

  test("counts an unreadable file as an error", async () => {
    const partner = await service.partner({ mode: "test" });
    await sendTest(partner, manyClaims(25));
    await partner.submit("not a claim file");
    expect(await progress(partner)).toMatchObject({ passed: false, accepted: 25, syntaxErrors: 1 });
  });

  test("can be overruled and undone, but the sandbox stays in test", async () => {
    const partner = await service.partner({ mode: "test" });
    expect((await act(partner, "promote", { force: true })).json.mode).toBe("production");
    expect((await act(partner, "promote")).status).toBe(200);
    expect((await change(partner, { mode: "test" })).json.mode).toBe("test");
    expectProblem(await act(await sandbox(), "promote", { force: true }), 409, /sandbox/);
  });
});

describe("rotating a key", () => {
  const status = async (key) => (await client(service.url, key).get("/v1/partners/me")).status;
  const rotate = (partner, body) => act(partner, `keys/${partner.keyId}/rotate`, body);

  test("ends the old one at once, and of two rotations one wins", async () => {
    const partner = await service.partner();
    const [won, lost] = (await Promise.all([rotate(partner), rotate(partner)])).sort((a, b) => a.status - b.status);
    expect([await status(partner.key), await status(won.json.key)]).toEqual([401, 200]);
    expectProblem(lost, 409, /already/);
    expectProblem(await rotate({ ...partner, keyId: randomUUID() }), 404);
  });

  test("keeps the old one for the overlap, which revoking cuts short", async () => {
    const partner = await service.partner();
    expectProblem(await rotate(partner, { overlapSeconds: -1 }), 400, /overlapSeconds/);
    const { json } = await rotate(partner, { overlapSeconds: 3600 });
    expect(Date.parse(json.replaces.revokedAt) - Date.parse(json.createdAt)).toBe(3_600_000);
    expect([await status(partner.key), await status(json.key)]).toEqual([200, 200]);
    await service.operator.call("DELETE", `/v1/partners/${partner.id}/keys/${partner.keyId}`);
    expect([await status(partner.key), await status(json.key)]).toEqual([401, 200]);
  });

  test("ends the old one when the overlap is over", async () => {
    const partner = await service.partner();
    await rotate(partner, { overlapSeconds: 1 });
    await expect.poll(() => status(partner.key)).toBe(401);
  });
});
