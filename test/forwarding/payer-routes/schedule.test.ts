import { expect, test } from "vitest";
import { nextRun, nextTry } from "../../../src/forwarding/payer-routes/schedule.js";

const friday = new Date("2026-10-30T23:30:00Z");

test.each([
  [{ everyMinutes: 45 }, "2026-10-31T00:15:00.000Z"],
  [{ cron: "0 6 * * *" }, "2026-10-31T06:00:00.000Z"],
  [{ cron: "0 6 * * *", timeZone: "America/Chicago" }, "2026-10-31T11:00:00.000Z"],
  // Summer time ends on the Sunday between.
  [{ cron: "0 6 * * 1-5", timeZone: "America/Chicago" }, "2026-11-02T12:00:00.000Z"],
])("%j next runs at %s", (schedule, at) => {
  expect(nextRun(schedule, friday).toISOString()).toBe(at);
});

test("the wait after a failure doubles, up to an hour", () => {
  expect([1, 2, 3, 7, 8, 5000].map((failures) => (nextTry(failures, friday) - friday) / 1000)).toEqual([
    30, 60, 120, 1920, 3600, 3600,
  ]);
});
