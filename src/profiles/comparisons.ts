import { addDays, type Day, fromIsoDay, isDay, parsePeriod } from "../x12/dates.js";
import { type Decimal, parseDecimal, sum } from "../x12/decimal.js";
import type { Binder } from "./binder.js";
import { ProfileMistake, type Where } from "./problem.js";
import type { Hit, Selector, ValueKind, View } from "./view.js";

export type ValueTest = (text: string, view: View) => boolean;

export const ORDERS = {
  min: (order: number) => order >= 0,
  max: (order: number) => order <= 0,
  above: (order: number) => order > 0,
  below: (order: number) => order < 0,
};

const OFFSET = /^(.*?)\s+([+-])\s*(\d{1,5})\s*(day|month|year)s?$/;

const compare = <Value extends Day | Decimal>(a: Value, b: Value): number => (a < b ? -1 : a > b ? 1 : 0);

export function textsAt(selectors: readonly Selector[], view: View): string[] {
  const hits: Hit[] = [];
  for (const selector of selectors) selector.select(view, hits);
  return hits.map((hit) => hit.text);
}

export const totalOf = (texts: readonly string[]): Decimal => sum(texts.map((text) => parseDecimal(text) ?? 0n));

/** The last day of a short month stands in for a day that it lacks. */
function addMonths(day: Day, months: number): Day {
  const month = Number(day.slice(0, 4)) * 12 + Number(day.slice(4, 6)) - 1 + months;
  const start = `${String(Math.floor(month / 12)).padStart(4, "0")}${String((month % 12) + 1).padStart(2, "0")}`;
  return [day.slice(6), "30", "29", "28"].map((date) => start + date).find(isDay) ?? start + day.slice(6);
}

interface Comparison {
  readonly operand: string;
  readonly holds: (order: number) => boolean;
  /** Of the values that are compared with the operand. */
  readonly kind: ValueKind;
  readonly total: boolean;
}

export function compileComparison(comparison: Comparison, binder: Binder, where: Where): ValueTest {
  return comparison.kind === "date"
    ? compareDates(comparison, binder, where)
    : compareNumbers(comparison, binder, where);
}

function compareNumbers({ operand, holds, total }: Comparison, binder: Binder, where: Where): ValueTest {
  const fixed = parseDecimal(operand);
  if (fixed === undefined && /^(today|\d{4}-\d\d-\d\d)/.test(operand)) {
    throw new ProfileMistake(where, `"${operand}" is a date, but the value that it is compared with is not.`);
  }
  const selectors = fixed === undefined ? [binder.bind(operand, where)] : [];
  return (text, view) => {
    const value = parseDecimal(text);
    if (value === undefined) return false;
    if (fixed !== undefined) return holds(compare(value, fixed));
    const others = textsAt(selectors, view);
    return (total ? [totalOf(others)] : others.map(parseDecimal)).every(
      (other) => other === undefined || holds(compare(value, other)),
    );
  };
}

function compareDates({ operand, holds }: Comparison, binder: Binder, where: Where): ValueTest {
  const [, base = operand, sign = "+", amount = "0", unit = "day"] = OFFSET.exec(operand) ?? [];
  const steps = Number(sign + amount);
  const shift = (day: Day): Day =>
    steps === 0 ? day : unit === "day" ? addDays(day, steps) : addMonths(day, steps * (unit === "year" ? 12 : 1));
  let daysOf: (view: View) => readonly string[];
  // A filing limit counts back from the local day, or it would close early on its last evening.
  if (base === "today") daysOf = (view) => [steps < 0 && holds(1) ? view.receivedOn : view.today];
  else if (/^[\d-]+$/.test(base)) {
    const fixed = [fromIsoDay(base)];
    if (!isDay(fixed[0] as string)) throw new ProfileMistake(where, `"${base}" is not a real date as YYYY-MM-DD.`);
    daysOf = () => fixed;
  } else {
    const selector = binder.bind(base, where);
    if (selector.kind !== "date") throw new ProfileMistake(where, `${base} is not a date.`);
    daysOf = (view) => textsAt([selector], view);
  }
  // Against a range, "not before" means its first day and "not after" its last; "after" and "before" mean all of it.
  const edge = holds(1) === holds(0) ? "from" : "to";
  return (text, view) => {
    const period = parsePeriod(text);
    return (
      period !== undefined &&
      daysOf(view).every((other) => {
        const day = parsePeriod(other)?.[edge];
        return day === undefined || (holds(compare(period.from, shift(day))) && holds(compare(period.to, shift(day))));
      })
    );
  };
}
