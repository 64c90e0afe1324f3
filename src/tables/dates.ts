import { type Day, isDay } from "../x12/dates.js";

/** Why a cell is no date, as the end of a sentence that starts with the cell. */
export interface DateProblem {
  readonly problem: string;
}

const MONTHS = "january february march april may june july august september october november december".split(" ");

/** What exports put where there is no date. */
const NO_DATE = /^(|null|none|n\/?a|nan|nat|\\N|-+|0{8}|0000-00-00)$/i;

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const TIME = /(T|,? )\d\d?:\d\d(:\d\d([.,]\d+)?)? ?([ap]m)? ?(Z|UTC|GMT|[-+]\d\d(:?\d\d)?)?$/i;

const SPELLINGS = [
  /^(?<year>\d{4})[-/.](?<month>\d\d?|[a-z]{3,9})[-/.](?<day>\d\d?)$/i,
  /^(?<year>(1[89]|[2-9]\d)\d\d)(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<month>\d\d?)[-/](?<day>\d\d?)[-/](?<year>\d{4}|\d\d)$/,
  /^(?<month>\d\d)(?<day>\d\d)(?<year>\d{4})$/,
  /^(?<month>[a-z]{3,9})\.?[- /](?<day>\d\d?)(st|nd|rd|th)?(, ?|[- /])(?<year>\d{4}|\d\d)$/i,
  /^(?<day>\d\d?)(st|nd|rd|th|\.)?[- /]?(?<month>[a-z]{3,9})\.?,?[- /]?(?<year>\d{4}|\d\d)$/i,
];

const DOTTED = /^\d\d?\. ?\d\d?\. ?\d{2,4}$/;

const bare = (cell: string): string => cell.replace(/\s+/g, " ").replace(WEEKDAY, "").replace(TIME, "");

function partsOf(text: string): Record<string, string> | undefined {
  for (const spelling of SPELLINGS) {
    const parts = spelling.exec(text)?.groups;
    if (parts) return parts;
  }
  return undefined;
}

export const isNoDate = (cell: string): boolean => NO_DATE.test(cell);

/** Whether a cell is meant as a date, be it one that `readDay` takes or not. */
export const looksLikeDate = (cell: string): boolean => partsOf(bare(cell)) !== undefined || DOTTED.test(bare(cell));

/** The day in a cell, or undefined where it has none. Numbers with the year last are in US order; nothing else is guessed. */
export function readDay(cell: string): Day | DateProblem | undefined {
  if (isNoDate(cell)) return undefined;
  const text = bare(cell);
  if (DOTTED.test(text)) return { problem: "could have the day or the month first" };
  if (/^\d{5}(\.\d+)?$/.test(text)) return { problem: "is a number, perhaps a spreadsheet's count of days" };
  const parts = partsOf(text);
  if (parts === undefined) return { problem: "is not a date" };
  const { year = "", month = "", day = "" } = parts;
  if (year.length === 2) return { problem: "does not say its century" };
  const number = /^\d/.test(month) ? month : MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1;
  const [mm, dd] = [String(number).padStart(2, "0"), day.padStart(2, "0")];
  if (isDay(year + mm + dd)) return year + mm + dd;
  const dayFirst = text.endsWith(year) && isDay(year + dd + mm);
  return { problem: dayFirst ? "has the day first, but such dates are read month first" : "is not a real date" };
}
