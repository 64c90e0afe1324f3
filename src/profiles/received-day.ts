import { addDays, type Day, dayOf, fromIsoDay, isoDay } from "../x12/dates.js";
import type { GatewaySettings } from "./inherit.js";

const WEEK = ["sun", "mon", "tue", "wed", "thu", "fri", "sat"];
const WEEKDAYS = WEEK.slice(1, 6);

const weekday = (day: Day): string => WEEK[new Date(isoDay(day)).getUTCDay()] as string;

const FIXED_HOLIDAYS = ["0101", "0619", "0704", "1111", "1225"];
/** The others, each as a weekday and the seven dates on which it can fall. */
const FLOATING_HOLIDAYS = [
  ["mon", "0115", "0121"],
  ["mon", "0215", "0221"],
  ["mon", "0525", "0531"],
  ["mon", "0901", "0907"],
  ["mon", "1008", "1014"],
  ["thu", "1122", "1128"],
] as const;

/** By 5 U.S.C. 6103: a holiday on a Saturday is kept on the Friday, and one on a Sunday on the Monday. */
function isFederalHoliday(day: Day): boolean {
  const [name, date] = [weekday(day), day.slice(4)];
  const standsFor = addDays(day, name === "fri" ? 1 : name === "mon" ? -1 : 0).slice(4);
  if (FIXED_HOLIDAYS.includes(date) || FIXED_HOLIDAYS.includes(standsFor)) return true;
  return FLOATING_HOLIDAYS.some(([on, first, last]) => name === on && date >= first && date <= last);
}

const clocks = new Map<string, Intl.DateTimeFormat>();

/** The day on which a gateway counts a file as received. */
export function receivedDay(receivedAt: Date, receipt: GatewaySettings["receipt"]): Day {
  if (receipt === undefined) return dayOf(receivedAt);
  const { timeZone, cutOff, businessDays = WEEKDAYS, holidays = [] } = receipt;
  // Swedish dates are ISO 8601: "2026-09-16 17:05".
  const clock =
    clocks.get(timeZone) ?? new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "short" });
  clocks.set(timeZone, clock);
  const [date = "", time = ""] = clock.format(receivedAt).split(" ");
  const closed = (day: Day): boolean =>
    !(businessDays as readonly string[]).includes(weekday(day)) ||
    holidays.includes(isoDay(day)) ||
    (holidays.includes("us-federal") && isFederalHoliday(day));
  let day = addDays(fromIsoDay(date), cutOff !== undefined && time >= cutOff ? 1 : 0);
  while (closed(day)) day = addDays(day, 1);
  return day;
}
