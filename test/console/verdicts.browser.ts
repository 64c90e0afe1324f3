import { expect, test } from "vitest";
import { useConsole } from "../support/browser.js";
import { forward, patient, provider, rewriteStored, stc } from "../support/forwarding/payer-responses.js";
import { OPERATOR_KEY, useService } from "../support/service.js";
import { claimFile } from "../support/uploads.js";

const service = useService();
const open = useConsole(service);

test("every 277CA of a submission can be downloaded, and the report has the payer's reason", async () => {
  const batch = await forward(service, [{ id: "A" }]);
  await batch.answer([...provider(), ...patient("A", stc("A1:19"))]);
  await batch.answer([...provider(), ...patient("A", stc("A7:33", "20260918", "********Not on file"))]);
  const [{ api, submission, verdicts }] = batch.partners;
  const { download } = await open(api.key, `#/submissions/${submission.id}`);
  expect((await download("277CA")).text).toBe(await api.acknowledgment(submission, "277ca"));
  expect([(await download("Payer 277CA 1")).text, (await download("Payer 277CA 2")).text]).toEqual(await verdicts());
  expect((await download("Report")).text).toContain("Not on file");
});

test("the operator rejects a held claim back", async () => {
  const api = await service.partner();
  const file = claimFile({ claims: [{ id: "HELD", payerId: "ELM1" }] });
  await rewriteStored(service, await api.submit(file), file.replace("99213*100", "99213*160"));
  await service.operator.post("/v1/outbound-batches", '{"payerId":"ELM1"}');
  const { page, card, press } = await open(OPERATOR_KEY, "#/forwarding");
  await card("Held claims").getByRole("button", { name: "Reject back" }).click();
  await page.getByLabel("Message").fill("Call us.");
  await press("Reject to the provider");
  await card("Held claims").waitFor({ state: "detached" });
  expect((await api.items("/v1/claims"))[0].statuses[0]).toMatchObject({ code: "A7:400", message: "Call us." });
});

test("the operator reopens a claim whose verdict was a mistake", async () => {
  const batch = await forward(service, [{ id: "A" }]);
  await batch.answer([...provider(), ...patient("A", stc("A2:20"))]);
  const [partner] = batch.partners;
  const { page, press } = await open(OPERATOR_KEY, `#/claims/${partner.ids[0]}`);
  await press("Reopen");
  await press("Set the verdict aside");
  await page.getByRole("button", { name: "Send again" }).waitFor();
  expect(await partner.states()).toEqual(["forwarded"]);
});
