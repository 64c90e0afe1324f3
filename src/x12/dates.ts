/** A real date as CCYYMMDD. Such strings compare as their dates do. */
export type Day = string;

export interface Period {
  readonly from: Day;
  readonly to: Day;
}

const DAYS_IN_MONTH = [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const FIRST_YEAR = 1800;
export const DAY_MS = 86_400_000;

/** The number in a run of digits, or -1. */
function number(text: string, from: number, length: number): number {
  let value = 0;
  for (let at = from; at < from + length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (!(digit >= 0 && digit <= 9)) return -1;
    value = value * 10 + digit;
  }
  return value;
}

function isDayAt(text: string, from: number): boolean {
  const year = number(text, from, 4);
  const month = number(text, from + 4, 2);
  const day = number(text, from + 6, 2);
  if (year < FIRST_YEAR || month < 1 || month > 12 || day < 1) return false;
  const leap = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day <= (leap ? 29 : (DAYS_IN_MONTH[month] as number));
}

export const isDay = (text: string): boolean => text.length === 8 && isDayAt(text, 0);

/** CCYYMMDD-CCYYMMDD. The order of the two is a business rule. */
export const isRange = (text: string): boolean =>
  text.length === 17 && text[8] === "-" && isDayAt(text, 0) && isDayAt(text, 9);

/** HHMM, then optionally seconds and their tenths and hundredths. */
export const isTime = (text: string): boolean => /^([01]\d|2[0-3])[0-5]\d([0-5]\d\d{0,2})?$/.test(text);

/** CCYYMMDDHHMM. */
export const isDayAndTime = (text: string): boolean => text.length === 12 && isDayAt(text, 0) && isTime(text.slice(8));

/** The days that a date, a range or a date with a time covers. */
export function parsePeriod(text: string): Period | undefined {
  if (isDay(text)) return { from: text, to: text };
  if (isRange(text)) return { from: text.slice(0, 8), to: text.slice(9) };
  return isDayAndTime(text) ? { from: text.slice(0, 8), to: text.slice(0, 8) } : undefined;
}

/** In UTC. */
export const dayOf = (time: Date): Day =>
  String(time.getUTCFullYear() * 10_000 + (time.getUTCMonth() + 1) * 100 + time.getUTCDate()).padStart(8, "0");

/** YYYY-MM-DD. */
export const isoDay = (day: Day): string => `${day.slice(0, 4)}-${day.slice(4, 6)}-${day.slice(6, 8)}`;

/** The reverse of `isoDay`. It does not check the date. */
export const fromIsoDay = (iso: string): Day => iso.replaceAll("-", "");

export const daysBetween = (from: Day, to: Day): number => (Date.parse(isoDay(to)) - Date.parse(isoDay(from))) / DAY_MS;

export const addDays = (day: Day, days: number): Day => dayOf(new Date(Date.parse(isoDay(day)) + days * DAY_MS));
