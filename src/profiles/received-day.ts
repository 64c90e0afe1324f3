import { addDays, type Day, isoDay } from "../x12/dates.js";
import { localTime } from "../x12/local-time.js";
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

/** The day on which a file counts as received: by its gateway's calendar, or else in the service's zone. */
export function receivedDay(receivedAt: Date, ownZone: string, receipt: GatewaySettings["receipt"]): Day {
  if (receipt === undefined) return localTime(receivedAt, ownZone).day;
  const { timeZone, cutOff, businessDays = WEEKDAYS, holidays = [] } = receipt;
  const { day: arrived, time } = localTime(receivedAt, timeZone);
  const closed = (day: Day): boolean =>
    !(businessDays as readonly string[]).includes(weekday(day)) ||
    holidays.includes(isoDay(day)) ||
    (holidays.includes("us-federal") && isFederalHoliday(day));
  let day = addDays(arrived, cutOff !== undefined && time >= cutOff.replace(":", "") ? 1 : 0);
  while (closed(day)) day = addDays(day, 1);
  return day;
}
