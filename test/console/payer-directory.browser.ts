import { expect, test } from "vitest";
import { useConsole } from "../support/browser.js";
import { OPERATOR_KEY, useService } from "../support/service.js";

const service = useService();
const open = useConsole(service);

test("the operator lists a payer, and a partner finds it by its alias", async () => {
  const { page, press, see, follow } = await open(OPERATOR_KEY, "#/payers");
  await press("Add a payer");
  await page.getByLabel("Payer id").fill("elm01");
  await page.getByLabel("Payer name").fill("Elm <b>Health</b>");
  await page.getByLabel("Aliases").fill("elmx, 99001");
  await page.getByLabel("Dental").uncheck();
  await press("Save");
  await see("Elm <b>Health</b>");

  await follow("Payer directory");
  await see("Excellus");
  await page.getByLabel("Find a payer").fill("driscoll");
  await expect.poll(() => page.getByRole("row").count()).toBe(2);
  await press("Edit");
  await page.getByLabel("Aliases").fill("DHP01");
  await press("Save");
  await see("DHP01");
  expect(await service.site.sql("select name from payer_directory")).toEqual([{ name: "Elm <b>Health</b>" }]);

  const partner = await open((await service.partner()).key, "#/payer-directory");
  await partner.page.getByLabel("Find a payer").fill("elmx");
  await expect
    .poll(() => partner.page.getByRole("cell").allTextContents())
    .toEqual(["ELM01", "Elm <b>Health</b>", "99001, ELMX", "Professional, Institutional"]);
});
