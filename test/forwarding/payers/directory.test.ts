import { expect, test } from "vitest";
import { change, lines, P } from "../../support/claims.js";
import { expectProblem, useService } from "../../support/service.js";
import { claimFile } from "../../support/uploads.js";

const service = useService();
const put = (payerId, body) => service.operator.call("PUT", `/v1/payers/${payerId}`, { body: JSON.stringify(body) });
const sentTo = (...ids) => claimFile({ claims: ids.map((payerId, at) => ({ id: `C${at}`, payerId })) });
const findings = async (api, file) => api.items((await api.submit(file)).links.findings);

async function batchFor(payerId) {
  const { json } = await service.operator.post("/v1/outbound-batches", JSON.stringify({ payerId }));
  return json && { ...json, text: (await service.operator.get(`/v1/outbound-batches/${json.id}/file`)).text };
}

test("a mistyped payer id is caught at the door, and the finding names the nearest payer (S1)", async () => {
  const api = await service.partner();
  await put("SETUP", {});
  expect(await findings(api, sentTo("EXO02"))).toEqual([]);

  await put("EX001", { name: "Example Health" });
  const warning = { edit: "payer.unknown", severity: "warning", message: expect.stringMatching(/"EXO01".*"EX001"/) };
  expect(await findings(api, sentTo("EXO01", "ex001", "setup"))).toMatchObject([warning]);
  expect((await api.post("/v1/validations", sentTo("EX001", "EXO01"))).json).toMatchObject({
    outcome: "accepted",
    findings: [warning],
  });
  expect(await batchFor("EXO01")).toMatchObject({ claimCount: 1 });
});

test("a listing is kept when it is left out, and partners see nothing else", async () => {
  const listing = {
    payerId: "OAK1",
    name: "Oak 100%",
    aliases: ["OAK2", "OAK3"],
    claimTypes: ["professional", "dental"],
  };
  await put("oak1", { name: " Oak 100% ", aliases: ["oak3", "OAK2", "oak2"], claimTypes: ["dental", "professional"] });
  expect((await put("OAK1", { senderId: "SECRET" })).json).toMatchObject(listing);
  const api = await service.partner();
  for (const q of ["oak3", "%25", "k 1"]) expect(await api.items(`/v1/payer-directory?q=${q}`)).toEqual([listing]);
  expect(await api.items("/v1/payer-directory?q=driscoll")).toMatchObject([{ payerId: "78284" }]);
  const { items, nextCursor } = (await api.get("/v1/payer-directory?limit=2")).json;
  const rest = await api.items(`/v1/payer-directory?cursor=${nextCursor}`);
  expect([...items, ...rest]).toEqual(await api.items("/v1/payer-directory"));

  const cleared = { name: null, aliases: [], claimTypes: null };
  expect((await put("OAK1", { name: null, aliases: null, claimTypes: [] })).json).toMatchObject(cleared);
  await put("OAK1", { name: "Oak", aliases: ["OAK2"] });
  await service.operator.call("DELETE", "/v1/payers/oak1");
  expect(await api.items("/v1/payer-directory?q=oak")).toEqual([]);
});

test("an id has one meaning", async () => {
  await put("ASH1", { aliases: ["ASH2"] });
  expectProblem(await put("ASH3", { aliases: ["ash1"] }), 400, /"ASH1" is the id of another payer/);
  expectProblem(await put("ASH3", { aliases: ["ash2"] }), 400, /already an alias of the payer "ASH1"/);
  expectProblem(await put("ASH3", { aliases: ["ash3"] }), 400, /own id/);
  expectProblem(await put("ASH3", { aliases: ["78284"] }), 400, /profile driscoll/);
  expectProblem(await put("ash2", {}), 400, /an alias of the payer "ASH1"/);
  expectProblem(await put("ASH3", { name: "  " }), 400, /name/);
  expectProblem(await service.operator.get("/v1/payers/ASH3"), 404);
});

test("claims under an alias go out under the real id, also those that were waiting", async () => {
  const api = await service.partner();
  await api.submit(claimFile({ claims: [{ id: "EARLY", payerId: "FIRX" }] }));
  await put("FIR01", { name: "Fir", aliases: ["FIRX"] });
  expect(await findings(api, sentTo("firx", "FIR01"))).toEqual([]);
  expect(await findings(api, sentTo("FIR01"))).toMatchObject([{ edit: "claim.duplicate" }]);
  const waiting = await service.operator.items("/v1/stats/forwarding?payerId=FIR01");
  expect(waiting).toMatchObject([{ waitingClaims: 3 }]);

  const batch = await batchFor("firx");
  expect(batch).toMatchObject({ payerId: "FIR01", claimCount: 3 });
  expect(batch.text.match(/PI\*FIR01~/g)).toHaveLength(3);
  expect(batch.text).not.toMatch(/FIRX/i);
  const shown = await api.items("/v1/claims?status=forwarded");
  expect(shown.map(({ payerId }) => payerId).sort()).toEqual(["FIR01", "FIRX", "firx"]);
});

test("a claim from before its id became an alias is still known, until it is voided", async () => {
  const api = await service.partner();
  const file = (frequency) => claimFile({ claims: [{ id: "A", payerId: "HAZX", frequency }] });
  await api.submit(file(1));
  await put("HAZ01", { aliases: ["HAZX"] });
  expect(await findings(api, file(1))).toMatchObject([{ edit: "claim.duplicate" }]);
  expect([await findings(api, file(8)), await findings(api, file(1))]).toEqual([[], []]);
});

test("a payer that also paid first gets its real id in the payments too", async () => {
  await put("GUM01", { aliases: ["GUMX"] });
  const file = change(P, /PI\*EX001/g, "PI*GUMX", /OM002/g, "GUMX");
  const api = await service.partner({ senderIds: ["SANDBOX"] });
  await api.submit(file.replace(/\*T\*:~/, "*P*:~"));
  const { text, claimCount } = await batchFor("GUM01");
  expect(claimCount).toBe(3);
  expect(lines(text, /SVD/)[0]).toMatch(/^SVD\*GUM01\*/);
  expect(text).not.toContain("GUMX");
});

test("a claim under an alias is checked against the real payer's roster", async () => {
  await put("IVY01", { aliases: ["IVYX"] });
  await service.operator.post("/v1/rosters/IVY01/members", "member id\nSOMEONE1\n");
  expect(await findings(await service.partner(), sentTo("IVYX"))).toMatchObject([{ edit: "roster.member-unknown" }]);
});
