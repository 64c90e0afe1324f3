import { CronExpressionParser } from "cron-parser";
import type { Schedule } from "../../store/forwarding/payer-routes/route.js";

const FIRST_RETRY_MS = 30_000;
const LONGEST_RETRY_MS = 60 * 60_000;

/** It throws for a cron expression that cannot be read or never comes true. */
export function nextRun({ everyMinutes, cron = "", timeZone = "UTC" }: Schedule, after: Date): Date {
  if (everyMinutes !== undefined) return new Date(after.getTime() + everyMinutes * 60_000);
  return CronExpressionParser.parse(cron, { currentDate: after, tz: timeZone }).next().toDate();
}

/** After failures the wait doubles, whatever the schedule: a daily run is not lost, and a dead server is left in peace. */
export function nextTry(failures: number, after: Date): Date {
  return new Date(after.getTime() + Math.min(FIRST_RETRY_MS * 2 ** (failures - 1), LONGEST_RETRY_MS));
}
