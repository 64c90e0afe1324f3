import { expect, test } from "vitest";
import { forward, patient, provider, stc } from "../../support/forwarding/payer-responses.js";
import { useService } from "../../support/service.js";
import { claimFile } from "../../support/uploads.js";

const service = useService();

test.each([
  ["the same claim", "A7:33", {}, true],
  ["a corrected member id", "A7:33", { memberId: "W999" }, true],
  ["a corrected last name", "A7:33", { lastName: "ADLER" }, true],
  ["the same claim to another payer", "A7:33", { payerId: "OTHER" }, true],
  ["a corrected first name", "A7:505", { firstName: "RUTHIE" }, true],
  ["a corrected charge", "A7:178", { charge: "90" }, true],
  ["a corrected day", "A7:187", { day: "20260902" }, true],
  ["a brother's claim", "A7:33", { firstName: "TOM" }, false],
  ["a brother's claim, after a wrong charge", "A7:178", { firstName: "TOM", charge: "300" }, false],
  ["a brother's claim, after a provider's wrong name", "A7:125:82", { firstName: "TOM" }, false],
  ["a stranger's claim", "A7:33", { lastName: "BIRCH", memberId: "B7" }, false],
  ["another visit", "A7:33", { day: "20260908" }, false],
  ["a visit that came after the claim with the wrong day", "A7:187", { day: "20260917" }, false],
  ["a void", "A7:33", { frequency: 8 }, false],
])("%s, after %s, takes over: %j %s", async (_name, status, changes, takesOver) => {
  const batch = await forward(service, [{ id: "FAMILY" }]);
  const [{ api, sender, claims, submission }] = batch.partners;
  await service.site.sql("update submissions set received_at = '2026-09-15T12:00Z' where id = $1", [submission.id]);
  await batch.answer([...provider(), ...patient("FAMILY", stc(status))]);
  await api.submit(claimFile({ sender, claims: [{ id: "FAMILY", payerId: batch.payerId, ...changes }] }));
  const [{ id }] = await api.items("/v1/claims");
  expect(await claims()).toMatchObject([
    takesOver ? { supersededBy: id, attention: null } : { supersededBy: null, attention: { reason: "payer_rejected" } },
  ]);
});
