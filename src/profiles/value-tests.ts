import { formatDecimal, parseDecimal } from "../x12/decimal.js";
import type { Binder } from "./binder.js";
import { compileComparison, ORDERS, textsAt, totalOf, type ValueTest } from "./comparisons.js";
import { listOf, ProfileMistake, type Where } from "./problem.js";
import type { Condition, Range } from "./schema.js";
import type { ValueKind } from "./view.js";

/** The spelling by which values are equal: numbers by their value, text whatever its case. */
export function canonical(text: string, kind: ValueKind): string {
  const number = kind === "number" ? parseDecimal(text) : undefined;
  return number === undefined ? text.toUpperCase() : formatDecimal(number);
}

export function within(bounds: number | Range): (size: number) => boolean {
  const { min = 0, max = Number.POSITIVE_INFINITY } =
    typeof bounds === "number" ? { min: bounds, max: bounds } : bounds;
  return (size) => size >= min && size <= max;
}

function memberOf(codes: readonly string[], kind: ValueKind, where: Where): ValueTest {
  const spelled = codes.map((code) => (kind === "date" ? code.replace(/^(\d{4})-(\d\d)-(\d\d)$/, "$1$2$3") : code));
  const isRange = (code: string): boolean => /.\.\../.test(code);
  const single = new Set(spelled.filter((code) => !isRange(code)).map((code) => canonical(code, kind)));
  const ranges = spelled.filter(isRange).map((code) => {
    const [low = "", high = ""] = code.toUpperCase().split("..");
    if (low.length !== high.length || low > high) {
      throw new ProfileMistake(where, `The range ${code} must run upward between two codes of one length.`);
    }
    return { low, high };
  });
  return (text) => {
    const value = canonical(text, kind);
    return (
      single.has(value) || ranges.some(({ low, high }) => value.length === low.length && value >= low && value <= high)
    );
  };
}

function regularExpression(source: string, whole: boolean, where: Where): RegExp {
  try {
    const found = new RegExp(source);
    return whole ? new RegExp(`^(?:${source})$`) : found;
  } catch (error) {
    throw new ProfileMistake(where, `${(error as Error).message}.`);
  }
}

/** The tests of a condition that judge one value at a time. */
export function compileValueTests(condition: Condition, kind: ValueKind, binder: Binder, where: Where): ValueTest[] {
  const {
    equals,
    in: allowed,
    notIn,
    pattern,
    without,
    length,
    decimals,
    sameAs,
    differsFrom,
    total = false,
  } = condition;
  const tests: ValueTest[] = [];
  const not =
    (test: ValueTest): ValueTest =>
    (text, view) =>
      !test(text, view);
  if (equals !== undefined) tests.push(memberOf([equals], kind, [...where, "equals"]));
  if (allowed !== undefined) tests.push(memberOf(listOf(allowed), kind, [...where, "in"]));
  if (notIn !== undefined) tests.push(not(memberOf(listOf(notIn), kind, [...where, "notIn"])));
  if (pattern !== undefined) {
    const expression = regularExpression(pattern, true, [...where, "pattern"]);
    tests.push((text) => expression.test(text));
  }
  if (without !== undefined) {
    const expression = regularExpression(without, false, [...where, "without"]);
    tests.push((text) => !expression.test(text));
  }
  if (length !== undefined) {
    const fits = within(length);
    tests.push((text) => fits(text.length));
  }
  if (decimals !== undefined) tests.push((text) => (/\.(\d*?)0*$/.exec(text)?.[1]?.length ?? 0) <= decimals);
  for (const [name, holds] of Object.entries(ORDERS)) {
    const operand = condition[name as keyof typeof ORDERS];
    if (operand !== undefined) tests.push(compileComparison({ operand, holds, kind, total }, binder, [...where, name]));
  }
  for (const [name, paths] of Object.entries({ sameAs, differsFrom })) {
    if (paths === undefined) continue;
    const selectors = listOf(paths).map((path) => binder.bind(path, [...where, name]));
    tests.push((text, view) => {
      const sent = textsAt(selectors, view);
      const others = total ? [formatDecimal(totalOf(sent))] : sent;
      const same = others.some((other) => canonical(other, kind) === canonical(text, kind));
      return name === "sameAs" ? same || others.length === 0 : !same;
    });
  }
  if (kind === "structure" && (tests.length > 0 || condition.unique)) {
    throw new ProfileMistake(
      [...where, "at"],
      "A loop, segment or composite has no value to test. Name an element or a component, or use present or count.",
    );
  }
  return tests;
}
