import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** These touch no database, so they start none. */
const unit = [
  "test/{x12,tables,guides,claims,codes,edits,profiles,acks,engine,tracking}/**/*.test.ts",
  "test/cli/check/*.test.ts",
  "test/*.test.ts",
];

/** `npm run test:slow`: these start many processes, kill them, wait out real time limits, fuzz at length, or need a browser. */
const slow = [
  "test/{faults,releases,service,sftp,workers}/*.test.ts",
  "test/console/*.browser.ts",
  "test/cli/audit.test.ts",
  "test/cli/{codes,partners,payers,profiles}/*.test.ts",
  "test/codes/fuzz.test.ts",
  "test/delivery/mailbox.test.ts",
  "test/edits/business/no-cascade.test.ts",
  "test/forwarding/{circle,model,resume,outbound/build}.test.ts",
  "test/forwarding/payer-routes/{openssh,servers}.test.ts",
  "test/http/{limits,routes/profiles,routes/codes/rosters}.test.ts",
  "test/intake/{quotas,unpack}.test.ts",
  "test/store/postgres/embedded/lease.test.ts",
];

const globalSetup = "test/support/global-setup.ts";

export default defineConfig({
  test: {
    // Generous, for a busy machine: a test that passes does not wait for them.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    teardownTimeout: 60_000,
    expect: { poll: { timeout: 60_000, interval: 100 } },
    // A test of the service spends much of its time waiting. More than this would use up PostgreSQL's connections.
    maxWorkers: Math.min(availableParallelism() + 1, 6),
    // Test files share their modules, so the guides are compiled once and a service can go on to the next file.
    isolate: false,
    reporters: ["dot"],
    silent: "passed-only",
    projects: [
      { extends: true, test: { name: "unit", include: unit, exclude: slow } },
      {
        extends: true,
        test: { name: "service", include: ["test/**/*.test.ts"], exclude: [...unit, ...slow], globalSetup },
      },
      { extends: true, test: { name: "slow", include: slow, globalSetup } },
    ],
  },
});
