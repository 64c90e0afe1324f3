import { defineConfig } from "vitest/config";

/** Vitest runs the recorder, since that takes the tests' PostgreSQL, mocks and claim files. */
export default defineConfig({
  test: {
    include: ["test/releases/record.ts"],
    globalSetup: "test/support/global-setup.ts",
    testTimeout: 300_000,
    expect: { poll: { timeout: 60_000, interval: 100 } },
  },
});
