import { expect, test } from "vitest";
import { useConsole } from "../support/browser.js";
import { zipOf } from "../support/codes/code-files.js";
import { useService } from "../support/service.js";
import { claimFile, manyClaims, unbalanced } from "../support/uploads.js";

const service = useService();
const open = useConsole(service);

test("the key stays in the tab's session storage, until sign-out or revocation", async () => {
  const api = await service.partner();
  const { page, signIn, see, press, follow } = await open();
  const stored = () => page.evaluate(() => [Object.values(sessionStorage), localStorage.length, document.cookie]);
  await signIn("cg_wrong");
  await see("The key is unknown or revoked.");
  await signIn(api.key);
  await see("No files yet");
  await page.reload();
  await see("Larch Billing");
  expect(await stored()).toEqual([[api.key], 0, ""]);
  await press("Sign out");
  expect(await stored()).toEqual([[], 0, ""]);

  await signIn(api.key);
  await see("No files yet");
  await page.waitForLoadState("networkidle");
  await service.operator.call("DELETE", `/v1/partners/${api.id}/keys/${api.keyId}`);
  await follow("Submissions");
  await see("Your key no longer works.");
  expect(await stored()).toEqual([[], 0, ""]);
});

test("a dropped file completes, shows its fault in the file, downloads, and counts in the figures", async () => {
  const api = await service.partner();
  const { page, drop, see, follow, card, download, urls } = await open(api.key, "#/send");
  const file = claimFile({ claims: [{ id: "PRIVATE-1" }, unbalanced("PRIVATE-2")] });
  const hold = await service.site.hold("PRIVATE-1");
  await drop("PRIVATE.x12", file);
  await see("being checked");
  await hold.release();
  await see("1 of 2 claims accepted, for $100.00");

  await follow("PRIVATE.x12");
  expect(await page.locator(".faulty code").textContent()).toBe("CLM*PRIVATE-2*100***11:B:1*Y*A*Y*Y~");
  expect(await page.locator("mark").textContent()).toBe("100");
  expect(await download("Original")).toEqual({ name: "PRIVATE.x12", text: file });
  expect((await download("999")).text).toContain("AK9*A");
  expect((await download("277CA")).text).toContain("TRN*2*PRIVATE-2");
  expect((await download("Report")).text).toMatch(/<html.*PRIVATE-2/s);
  expect((await download("CSV")).text).toMatch(/,"?PRIVATE-2"?,/);

  await follow("PRIVATE-2");
  await card("Timeline").getByText("A7:400").waitFor();
  expect(await card("Timeline").getByRole("heading", { level: 3 }).allTextContents()).toEqual(["Received", "Rejected"]);

  await follow("Overview");
  await page.getByRole("img", { name: "2 claims over time, 50% accepted" }).waitFor();
  await card("Top rejection reasons").getByText("1 claim", { exact: true }).waitFor();
  expect(urls.join()).not.toMatch(/PRIVATE|ALDER/);
});

test("each member of a zip completes, and a refused upload says why", async () => {
  const { drop, see } = await open((await service.partner()).key, "#/send");
  await drop("week.zip", await zipOf({ "a.x12": claimFile({ claims: manyClaims(3) }), "b.txt": "Dear sirs" }));
  await see("3 of 3 claims accepted");
  await see("Unreadable");
  await drop("nothing.x12", "");
  await see(/is empty/);
});

test("a component is marked by itself, and so is a value that is missing", async () => {
  const api = await service.partner();
  const component = await api.submit(claimFile().replace("11:B:1", "11:Q:1"));
  const missing = await api.submit(claimFile().replace("19710304*F", "19710304"));
  const { page } = await open(api.key, `#/submissions/${component.id}`);
  expect(await page.locator("mark").textContent()).toBe("Q");
  await page.goto(`${service.url}/console#/submissions/${missing.id}`);
  expect(await page.locator(".faulty:has(mark.absent) code").textContent()).toBe("DMG*D8*19710304*~");
});

test("one box finds each kind of number, by keyboard, and puts none in a URL", async () => {
  const api = await service.partner();
  const numbers = { isa13: "000770001", st02: "7702", bht03: "RUN7703", claims: [{ id: "ACCT7704" }] };
  await api.upload(claimFile(numbers), "?wait=100&fileName=found.x12");
  const { page, card, search, see, urls } = await open(api.key);
  await see("found.x12");
  await page.keyboard.press("/");
  await page.keyboard.type("ACCT7704\n");
  await card("Claims with this patient control number").getByText("ALDER, RUTH").waitFor();
  for (const [name, text] of Object.entries({ ISA13: "770001", ST02: "7702", BHT03: "RUN7703" })) {
    await search(text);
    await card(`Files with this ${name}`).getByText("found.x12").waitFor();
  }
  await search("ACCT");
  await see("Nothing matches");
  expect(urls.join()).not.toMatch(/ACCT|RUN7703/);
});

test("hostile text in a claim file and in its name stays text", async () => {
  const markup = "<img src=x onerror=alert(1)>";
  const script = "<script>alert(1)</script>";
  const api = await service.partner({ name: markup });
  // Without the policy, so that this tests the console and not the browser's second line of defense.
  const { page, drop, follow, search, card } = await open(api.key, "#/send", { bypassCSP: true });
  async function expectText(where, text) {
    await where.getByText(text).first().waitFor();
    expect(await page.locator("body script, img:not(.brand img), [onerror]").count()).toBe(0);
  }
  await drop(`${markup}.x12`, claimFile({ claims: [{ ...unbalanced(script), lastName: markup }] }));
  await expectText(card("Sent from this tab"), `${markup}.x12`);
  await follow(`${markup}.x12`);
  await expectText(page.locator(".faulty"), script);
  await expectText(card("Claims"), `${markup}, RUTH`);
  await follow(script);
  await expectText(card("Details"), markup);
  await search(script);
  await expectText(card("Claims with this patient control number"), script);
  await follow("Overview");
  await expectText(card("Latest files"), markup);
});

test("a partner sees nothing of another's, and none of the operator's screens", async () => {
  const theirs = await (await service.partner()).submit(claimFile({ claims: [{ id: "THEIRS" }] }));
  const { page, see, search } = await open((await service.partner()).key, `#/submissions/${theirs.id}`);
  await see("This could not be loaded");
  await search("THEIRS");
  await see("Nothing matches");
  const menu = await page.getByRole("navigation", { name: "Main" }).getByRole("link").allTextContents();
  expect(menu).toEqual(["Overview", "Send files", "Submissions", "Payer directory", "Account"]);
  await page.goto(`${service.url}/console#/partners`);
  await see("There is no such page");
});

test("long lists come in pages, and fit a phone", async () => {
  const api = await service.partner();
  const { id } = await api.submit(claimFile({ claims: [unbalanced("FIRST"), ...manyClaims(29, "ROW")] }));
  const { page, see, press, card } = await open(api.key, `#/submissions/${id}`, {
    viewport: { width: 360, height: 700 },
  });
  await see("ROW24");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  await press("Next");
  await see("ROW29");
  expect(await card("Claims").getByRole("link").count()).toBe(5);
});

test("a failure to load can be retried, and an unknown kind of event is shown", async () => {
  const api = await service.partner();
  await api.submit(claimFile());
  const [{ id }] = await api.items("/v1/claims");
  const claim = (await api.get(`/v1/claims/${id}`)).json;
  const { page, see, press } = await open(api.key, "#/send");
  await page.route(`**/v1/claims/${id}`, (route) => route.abort());
  await page.goto(`${service.url}/console#/claims/${id}`);
  await see("The service cannot be reached.");
  claim.events.push({ type: "sent_by_pigeon", at: claim.receivedAt, loftNumber: 7 });
  await page.route(`**/v1/claims/${id}`, (route) => route.fulfill({ json: claim }));
  await press("Try again");
  await see("Sent by pigeon");
  await see("Loft number 7");
});
