import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { claimgate } from "../support/command.js";
import { useService } from "../support/service.js";

const service = useService();

test("changes made by commands are recorded", async () => {
  const folder = mkdtempSync(join(tmpdir(), "claimgate-audit-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "roster.csv"), "npi\n1234567893\n");
  writeFileSync(join(folder, "codes.txt"), "A000    Cholera\n");
  const run = (line, ...more) => claimgate({ DATABASE_URL: service.site.databaseUrl }, ...line.split(" "), ...more);
  const { id } = JSON.parse(run("partners create Aspen --sender-ids ASPEN --json").stdout);
  const key = JSON.parse(run("keys issue Aspen --json").stdout);
  run(`keys revoke Aspen ${key.id}`);
  run(`keys rotate Aspen ${key.id}`);
  run("partners suspend Aspen");
  run("rosters import providers ZZ9", join(folder, "roster.csv"));
  run("codes import icd10cm", join(folder, "codes.txt"), "--from", "2001-10-01");
  run("codes remove icd10cm --from 2001-10-01");

  const records = (await service.operator.items("/v1/audit?limit=8")).reverse();
  expect(records).toMatchObject([
    { action: "createPartner", result: "done", partnerIds: [id], actor: { via: "command", keyId: null } },
    { action: "createKey", otherIds: [key.id] },
    { action: "revokeKey", otherIds: [key.id] },
    { action: "rotateKey", result: "refused" },
    { action: "suspendPartner", partnerIds: [id] },
    { action: "importRoster", target: "ZZ9/providers", result: "done" },
    { action: "importCodes", target: "icd10cm/2001-10-01", result: "done" },
    { action: "removeCodes", target: "icd10cm/2001-10-01", result: "done" },
  ]);
});
