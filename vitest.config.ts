import { defineConfig } from "vitest/config";

/** The engine touches no database, so its tests start none. Nor do those of the launcher, which bring their own. */
const unit = [
  "test/{x12,tables,guides,claims,codes,edits,profiles,acks,engine}/**/*.test.ts",
  "test/store/postgres/embedded/**/*.test.ts",
  "test/cli/check/*.test.ts",
  "test/architecture.test.ts",
  "test/docs.test.ts",
];

export default defineConfig({
  test: {
    // Generous, for a busy machine: a test that passes does not wait for them.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    teardownTimeout: 60_000,
    expect: { poll: { timeout: 60_000, interval: 100 } },
    projects: [
      { extends: true, test: { name: "unit", include: unit } },
      {
        extends: true,
        test: {
          name: "integration",
          include: ["test/**/*.test.ts"],
          exclude: unit,
          globalSetup: "test/support/global-setup.ts",
        },
      },
    ],
  },
});
