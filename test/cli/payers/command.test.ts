import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { claimgate } from "../../support/command.js";
import { BY_TRANSACTION } from "../../support/payer-directory.js";
import { useService } from "../../support/service.js";
import { claimFile } from "../../support/uploads.js";

const service = useService({ CLAIMGATE_UNKNOWN_PAYERS: "reject" });
const folder = mkdtempSync(join(tmpdir(), "claimgate-payers-"));
afterAll(() => rmSync(folder, { recursive: true }));

function importing(text) {
  writeFileSync(join(folder, "payers.csv"), text);
  return claimgate({ DATABASE_URL: service.site.databaseUrl }, "payers", "import", join(folder, "payers.csv"));
}
const payer = async (id) => (await service.operator.get(`/v1/payers/${id}`)).json;
const put = (payerId, body) => service.operator.call("PUT", `/v1/payers/${payerId}`, { body: JSON.stringify(body) });
const batchFor = async (payerId) =>
  (await service.operator.post("/v1/outbound-batches", JSON.stringify({ payerId }))).json;

test("an import fills the directory of a running service, and later ones leave what was set by hand", async () => {
  const api = await service.partner();
  const send = (...ids) => api.submit(claimFile({ claims: ids.map((payerId) => ({ id: payerId, payerId })) }));
  expect((await send("OLD01", "GONE1")).outcome).toBe("accepted");

  expect(importing(BY_TRANSACTION).stdout).toMatch(/^Imported 2 payers, 2 of them new\.\nSkipped 5 rows/);
  expect(await payer("elmd1")).toMatchObject({ name: "Elm", claimTypes: ["dental"], sftp: null });
  expect(await service.operator.items("/v1/payers")).toEqual([]);
  expect((await send("00417", "417", "ELM-ELIG", "ELMD1")).counts).toEqual({ claims: 4, accepted: 1, rejected: 3 });
  expect(await batchFor("GONE1")).toMatchObject({ claimCount: 1 });

  await put("00417", { name: "Our Elm", aliases: ["MINE1"], senderId: "US" });
  const second = importing(
    "id,name,aliases,claim types\n00417,New Elm,OLD01,\nELMD1,Elm Dental,DEN01,D\nMINE1,Mine,,\n",
  );
  expect(second.stdout).toMatch(/0 of them new\.\nSkipped "MINE1" on line 4, which stays an alias of "00417"/);
  expect(await payer("00417")).toMatchObject({
    name: "Our Elm",
    aliases: ["MINE1", "OLD01"],
    claimTypes: null,
    senderId: "US",
  });
  expect(await batchFor("00417")).toMatchObject({ claimCount: 2 });

  const refused = importing("id,name,aliases\nNEW01,New,\nELMD1,Other,mine1\n");
  expect(refused.status).not.toBe(0);
  expect(refused.stderr).toMatch(/payers\.csv, line 3: The alias "MINE1" is already an alias of the payer "00417"/);
  expect(await payer("NEW01")).toMatchObject({ status: 404 });
  expect(await payer("ELMD1")).toMatchObject({ name: "Elm Dental", aliases: ["DEN01"] });

  importing("id,name,aliases\n00417,Elm,DEN01\nELMD1,Elm Dental,\n");
  expect(await payer("00417")).toMatchObject({ aliases: ["DEN01", "MINE1"] });
  expect(await payer("ELMD1")).toMatchObject({ aliases: [], claimTypes: ["dental"] });
  const audit = await service.operator.items("/v1/audit?action=importPayers");
  expect(audit.map(({ result }) => result === "done")).toEqual([true, false, true, true]);
});
