import { type Day, fromIsoDay } from "./dates.js";

/** What a wall clock shows. X12's dates and times name no zone. */
export interface LocalTime {
  readonly day: Day;
  /** HHMM. */
  readonly time: string;
  /** HHMMSS. */
  readonly seconds: string;
}

export const DEFAULT_TIME_ZONE = "America/New_York";

const clocks = new Map<string, Intl.DateTimeFormat>();

function clockIn(timeZone: string): Intl.DateTimeFormat {
  // Swedish dates are ISO 8601: "2026-09-16 17:05:09".
  const clock =
    clocks.get(timeZone) ?? new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "medium" });
  clocks.set(timeZone, clock);
  return clock;
}

/** Whether it is an IANA name, such as America/Chicago. */
export function isTimeZone(name: string): boolean {
  try {
    new Intl.DateTimeFormat("en-US", { timeZone: name });
    return true;
  } catch {
    return false;
  }
}

export function localTime(instant: Date, timeZone: string): LocalTime {
  const [date = "", clock = ""] = clockIn(timeZone).format(instant).split(" ");
  const seconds = clock.replaceAll(":", "");
  return { day: fromIsoDay(date).padStart(8, "0"), time: seconds.slice(0, 4), seconds };
}
