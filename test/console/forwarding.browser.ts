import { expect, test } from "vitest";
import { useConsole } from "../support/browser.js";
import { forward, passTime, patient, provider } from "../support/forwarding/payer-responses.js";
import { newKey, PASSWORD, payerAt, startPayerServer, ta1 } from "../support/forwarding/payer-server.js";
import { OPERATOR_KEY, useService } from "../support/service.js";
import { claimFile } from "../support/uploads.js";

const service = useService();
const open = useConsole(service);

async function submitFor(payerId, id) {
  const partner = await service.partner();
  await partner.submit(claimFile({ claims: [{ id, payerId }] }));
  return { partner, claimId: (await partner.items("/v1/claims"))[0].id };
}

const build = async (payerId) =>
  (await service.operator.post("/v1/outbound-batches", JSON.stringify({ payerId }))).json;
const refuse = ({ isa13 }) => service.operator.post("/v1/payer-responses", ta1(isa13, "R*006"));

test("waiting claims become a batch, which can be downloaded and shows when it is overdue", async () => {
  await submitFor("ASH1", "WAITING");
  const { card, press, follow, download } = await open(OPERATOR_KEY, "#/forwarding");
  await card("Claims that wait")
    .getByRole("row", { name: /ASH1.*\$100\.00/ })
    .getByRole("button")
    .click();
  await press("Build");
  await card("Claims").getByRole("link", { name: "WAITING" }).waitFor();
  const [{ id, fileName }] = await service.operator.items("/v1/outbound-batches?payerId=ASH1");
  const { text } = await service.operator.get(`/v1/outbound-batches/${id}/file`);
  expect(await download("837")).toEqual({ name: fileName, text });

  await service.site.sql("update outbound_batches set created_at = now() - interval '3 days' where id = $1", [id]);
  await follow("Forwarding");
  await card("Not answered in time")
    .getByRole("row", { name: /ASH1.*Overdue/ })
    .waitFor();
});

test("a refused batch is sent again, then rejected back, and the provider sees each hop", async () => {
  const { partner, claimId } = await submitFor("ASH2", "REFUSED");
  await refuse(await build("ASH2"));
  const { page, card, press } = await open(OPERATOR_KEY, "#/forwarding");
  await card("Refused batches").getByRole("button", { name: "Send again" }).click();
  await press("Send in the next batch");
  await card("Claims that wait").getByText("ASH2").waitFor();

  const second = await build("ASH2");
  await refuse(second);
  await page.reload();
  await card("Refused batches").getByRole("button", { name: "Reject back" }).click();
  await page.getByLabel("Message").fill("Enroll with <b>Ash</b> first.");
  await press("Reject to the provider");
  await card("Refused batches").waitFor({ state: "detached" });

  const provider = await open(partner.key, `#/claims/${claimId}`);
  await provider.see("Enroll with <b>Ash</b> first.");
  await provider.see(`ISA13 ${second.isa13}`);
  expect(await provider.card("Timeline").getByRole("heading", { level: 3 }).allTextContents()).toEqual([
    ...["Received", "Accepted", "Forwarded", "Payer refused our batch (TA1)", "Waiting for the next batch"],
    ...["Forwarded", "Payer refused our batch (TA1)", "Rejected back by the operator"],
  ]);
  expect(await provider.page.getByRole("link", { name: /Its batch|Forwarding|Payers/ }).count()).toBe(0);
});

test("an unmatched response is shown, downloaded and dismissed", async () => {
  await service.operator.post("/v1/payer-responses?fileName=stray.ta1", ta1("987654321"));
  const { page, card, press, see } = await open(OPERATOR_KEY, "#/responses");
  await card("Unmatched").getByText("ISA13 987654321").waitFor();
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    card("Files").getByRole("row", { name: /stray/ }).getByRole("button").click(),
  ]);
  expect(file.suggestedFilename()).toBe("stray.ta1");
  await press("Dismiss");
  await see("Nothing is unmatched");
});

test("a route is added, shows its last error, and works once it is mended", async () => {
  const server = await startPayerServer();
  await submitFor("ASH3", "ROUTED");
  const { page, press, see } = await open(OPERATOR_KEY, "#/payers");
  await press("Add a payer");
  await page.getByLabel("Deliver by SFTP").check();
  const fields = {
    ...{ "Payer id": "ash3", Host: "127.0.0.1", Port: String(server.route.port), "User name": "claimgate" },
    ...{ Password: PASSWORD, "Host key fingerprint": newKey().fingerprint, Schedule: "0 25 * * *" },
    ...{ "Upload folder": "/in", "Response folder": "/out", "Zone of the schedule": "America/Chicago" },
    ...{ "Names of batches": "{number}.dat", "Names to collect": "*.999\n!*.pdf", "Passphrase of the key": "sesame" },
  };
  for (const [label, value] of Object.entries(fields)) await page.getByLabel(label, { exact: true }).fill(value);
  const buffer = Buffer.from(newKey("prime256v1", "sesame").privateKey);
  await page.getByLabel("Private key").setInputFiles({ name: "key.pem", mimeType: "text/plain", buffer });
  await page.getByLabel("Way of uploading").selectOption("direct");
  await press("Save");
  await see("is not a schedule");
  await page.getByLabel("Schedule", { exact: true }).fill("0 6 * * 1-5");
  await press("Save");
  await see("0 6 * * 1-5 (America/Chicago)");
  await press("Run now");
  await see("no credential was sent");

  await press("Edit");
  expect(await page.getByLabel("Password").inputValue()).toBe("");
  await page.getByLabel("Host key fingerprint").fill(server.route.hostKeyFingerprint);
  await press("Save");
  await press("Run now");
  await see("Working");
  expect([server.logins.at(-1), server.names("/in")]).toEqual(["password", [expect.stringMatching(/^\d+\.dat$/)]]);
  expect((await payerAt(service.operator, "ASH3").get()).sftp).toMatchObject({
    upload: "direct",
    collect: ["*.999", "!*.pdf"],
  });
});

test("a file that may have arrived is settled by the operator", async () => {
  const [server, payer] = [await startPayerServer(), payerAt(service.operator, "ASH4")];
  await submitFor("ASH4", "UNSURE");
  await payer.set({ sftp: server.route });
  server.faults.RENAME = () => server.files.clear();
  await payer.run();
  const { card, press, see } = await open(OPERATOR_KEY, "#/payers");
  await see("under neither name");
  await press("It arrived");
  await press("Mark as sent");
  await card("Files that may have arrived").waitFor({ state: "detached" });
  expect(await payer.transfers()).toMatchObject([{ status: "sent" }]);
});

test("an answer that fits two claims is assigned to one", async () => {
  const batch = await forward(service, [{ id: "TWIN" }], [{ id: "TWIN", charge: "80" }]);
  await batch.answer([...provider(), ...patient("TWIN", "STC*A7:33*20260917*U")]);
  const { page, press, see } = await open(OPERATOR_KEY, "#/responses");
  await press("Assign");
  await page.getByRole("radio", { name: /\$80\.00/ }).check();
  await press("Assign to this claim");
  await see("Nothing is unmatched");
  expect(await Promise.all(batch.partners.map(({ states }) => states()))).toEqual([["forwarded"], ["payer_rejected"]]);
});

test("a claim that nobody sends is listed, is returned alone, and its provider resolves it", async () => {
  const { partner, claimId } = await submitFor("NOBODY", "LOST");
  await passTime(service, "NOBODY", 49);
  const { card, press } = await open(OPERATOR_KEY, "#/forwarding");
  const row = card("Claims that need you").getByRole("row", { name: /LOST.*Not sent/ });
  await row.getByRole("button", { name: "Reject back" }).click();
  await press("Reject to the provider");
  await row.waitFor({ state: "detached" });

  const biller = await open(partner.key, `#/claims/${claimId}`);
  await biller.see("did not reach its payer");
  await biller.press("Resolve");
  await biller.page.getByLabel("Note").fill("Billed on paper");
  await biller.press("Take it off");
  await biller.see("Billed on paper");
  expect(await partner.items("/v1/claims?attention=true")).toEqual([]);
});

test("a pause is shown until the operator says what became of the claims", async () => {
  const { partner } = await submitFor("ASH5", "DOUBTFUL");
  await service.site.sql("insert into forwarding_pause (backup_taken_at) values (now())");
  const { page, press, see } = await open(OPERATOR_KEY, "#/forwarding");
  await see("Forwarding is paused");
  await press("Resume");
  await page.getByLabel("The claims that were waiting").selectOption("mark-sent");
  await page.getByLabel("The claims that came during").selectOption("send");
  await press("Resume forwarding");
  await page.getByText("Forwarding is paused").waitFor({ state: "detached" });
  expect(await partner.items("/v1/claims")).toMatchObject([{ status: "forwarded" }]);
});
