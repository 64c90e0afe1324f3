import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readSettings } from "../../src/service/settings.js";

test("an empty value means the default", () => {
  expect(readSettings({ DATABASE_URL: "", PORT: " ", HOST: "" })).toMatchObject({
    databaseUrl: undefined,
    redisUrl: undefined,
    host: "127.0.0.1",
    port: 8370,
    receiverId: "CLAIMGATE",
    maxFileBytes: 512 * 1024 * 1024,
  });
});

test.each([
  ["DATABASE_URL", "mysql://me:secret@db/claims"],
  ["REDIS_URL", "secret:6379"],
  ["PORT", "65536"],
  ["CLAIMGATE_OPERATOR_KEY", "a secret"],
  ["CLAIMGATE_RECEIVER_ID", "A*B"],
  ["CLAIMGATE_RECEIVER_ID", "SIXTEEN-LETTERS-"],
  ["CLAIMGATE_MAX_FILE_BYTES", "10MB"],
  ["CLAIMGATE_CERTIFICATION_MIN_CLAIMS", "0"],
  ["CLAIMGATE_CERTIFICATION_MIN_ACCEPTED_PERCENT", "101"],
  ["CLAIMGATE_WEBHOOK_ALLOW", "10.0.0.0/8,secret"],
  ["CLAIMGATE_REQUESTS_PER_MINUTE", "off"],
  ["CLAIMGATE_MAX_OPEN_REQUESTS", "0"],
  ["CLAIMGATE_LOG_LEVEL", "loud"],
])("a bad %s is named, and its value is not shown", (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name} must be (?!.*secret)`));
});

test("docs/operators/configuration.md names every setting", () => {
  const read = new Set();
  readSettings(new Proxy({}, { get: (_, name) => void read.add(name) }));
  const manual = readFileSync("docs/operators/configuration.md", "utf8");
  expect(read.size).toBeGreaterThan(6);
  for (const name of read) expect(manual).toContain(`| \`${name}\` |`);
});
