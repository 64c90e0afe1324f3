import { join } from "node:path";
import { expect, test } from "vitest";
import { payerPages } from "../../../scripts/generate/payer-pages.js";
import { loadProfiles, profileFiles } from "../../../src/profiles/load.js";
import { Profiles } from "../../../src/profiles/profile.js";
import { claimgate } from "../../support/command.js";
import { BROKEN, MAPLE, profileFolder } from "../../support/profiles/profile-folders.js";

const good = profileFolder({ maple: MAPLE, oak: "title: Oak Health\n" });
const bad = profileFolder({ broken: BROKEN });
const child = profileFolder({ birch: "title: Birch Health\nextends: maple\n" });
const empty = profileFolder({});
const env = { CLAIMGATE_PROFILES_DIR: good };

test("the list and a profile read as text", () => {
  expect(claimgate(env, "profiles").stdout).toMatch(/^amerihealth-nj .*^maple +Maple Health +MAPLE1$/ms);
  const { stdout } = claimgate(env, "profiles", "show", "maple");
  expect(stdout).toContain("maple.charge-limit (277CA A7:178; our choice of level; section 4.1)");
  expect(stdout).toMatch(/fileNames.999 +\{stem\}.ack.*Left out.*Only the payer knows/s);
});

test("check names each mistake by file and line", () => {
  const checked = claimgate({}, "profiles", "check", good, bad);
  expect(checked.status).toBe(1);
  expect(checked.stdout).toContain(`${join(bad, "broken.yaml")}:5: `);
  expect(checked.stdout).toContain("3 profiles checked: 1 mistake.");
  expect(claimgate({ CLAIMGATE_PROFILES_DIR: bad }, "profiles", "check").status).toBe(1);
});

test.each([
  ["the shipped profiles", {}, []],
  ["a file that is named twice", {}, [good, join(good, "maple.yaml")]],
  ["a file that extends another of the operator's", env, [join(child, "birch.yaml")]],
])("check passes %s", (_, settings, paths) => {
  expect(claimgate(settings, "profiles", "check", ...paths)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("no mistakes"),
  });
});

test.each([
  ["an unknown name", ["show", "elm"], /no profile "elm"/],
  ["a path that is not there", ["check", join(good, "elm.yaml")], /no such file/],
  ["an empty folder", ["check", empty], /no .yaml file/],
])("%s is wrong usage", (_, args, message) => {
  expect(claimgate({}, "profiles", ...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test.each([
  ["a mistake in a profile", { CLAIMGATE_PROFILES_DIR: bad }, /broken\.yaml:5: /],
  ["a folder that is not there", { CLAIMGATE_PROFILES_DIR: join(good, "elm") }, /CLAIMGATE_PROFILES_DIR.*no such/],
  ["an unknown gateway", { ...env, CLAIMGATE_GATEWAYS: "maple, elm" }, /CLAIMGATE_GATEWAYS.*no profile "elm"/],
  ["a gateway that no ISA08 chooses", { ...env, CLAIMGATE_GATEWAYS: "oak" }, /oak has no gateway.receiverIds/],
])("%s stops the start", (_, settings, message) => {
  const started = claimgate({ ...settings, CLAIMGATE_DATA_DIR: empty }, "serve", "--role", "worker");
  expect(started).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test("a payer's page tells what is enforced, covered and left out", () => {
  const pages = Object.fromEntries(payerPages(new Profiles(loadProfiles(profileFiles(good)).profiles)));
  expect(pages["docs/billers/payers.md"]).toContain("| [Maple Health](payers/maple.md) | `maple` | 1 | 0 | 1 | 1 |");
  expect(pages["docs/billers/payers/maple.md"].split("\n")).toEqual(
    expect.arrayContaining([
      "| `maple.charge-limit` | 4.1 | A claim may charge $500 at most. (For dates of service from 2020-01-01.) | 277CA A7:178 | level |",
      "| `claim.charges-balance` | 4.4 | off, for some claims |",
      "| `retentionDays` | `30` |",
      "| 5.1 | Charges balance. | `claim.charges-balance` |",
      "| 6.1 | A referral is on file. | Only the payer knows. |",
    ]),
  );
});
