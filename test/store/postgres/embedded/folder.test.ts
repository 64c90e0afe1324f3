import { afterEach, expect, test, vi } from "vitest";
import { attachEmbedded, defaultDataDir } from "../../../../src/store/postgres/embedded/index.js";

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test.runIf(process.platform === "linux").each([
  [0, "/root/xdg", "/var/lib/claimgate"],
  [1000, "/srv/xdg", "/srv/xdg/claimgate"],
  [1000, "", "/home/pat/.local/share/claimgate"],
  [1000, "relative", "/home/pat/.local/share/claimgate"],
])("the default data folder of user %i with XDG_DATA_HOME=%j is %s", (uid, xdg, expected) => {
  vi.spyOn(process as { geteuid(): number }, "geteuid").mockReturnValue(uid);
  vi.stubEnv("HOME", "/home/pat");
  vi.stubEnv("XDG_DATA_HOME", xdg);
  expect(defaultDataDir()).toBe(expected);
});

test("a data folder that is a file is named in the error, with the setting that changes it", async () => {
  await expect(attachEmbedded("package.json")).rejects.toThrow(/in package\.json\. .*\nCLAIMGATE_DATA_DIR/);
});
