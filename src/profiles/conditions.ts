import { formatDecimal } from "../x12/decimal.js";
import type { Binder } from "./binder.js";
import { totalOf } from "./comparisons.js";
import { listOf, ProfileMistake, type Where } from "./problem.js";
import type { Condition } from "./schema.js";
import { canonical, compileValueTests, within } from "./value-tests.js";
import type { Hit, Lack, Selector, View } from "./view.js";

/** What made a condition come out as it did. */
export interface Witness {
  readonly place: Lack | undefined;
  /** It is there, or it is what should have been. */
  readonly sent: boolean;
  /** Says more than the value does, such as a count. */
  readonly remark?: string;
}

/** With `witnesses`, it also adds the reasons for its answer. */
export type Predicate = (view: View, witnesses?: Witness[]) => boolean;

type Quantifier = NonNullable<Condition["match"]>;

/** `usual` is how many values must pass where the condition does not say. */
export function compileCondition(condition: Condition, usual: Quantifier, binder: Binder, where: Where): Predicate {
  const { all, any, not, ...tests } = condition;
  const forms = [all, any, not, Object.keys(tests).length > 0 ? tests : undefined].filter(Boolean);
  if (forms.length !== 1)
    throw new ProfileMistake(where, "A condition is one of these: at with its tests, all, any, or not.");
  if (not) {
    // "Not (a value is X)" reads as "no value is X", in a requirement too.
    const inner = compileCondition(not, "some", binder, [...where, "not"]);
    return (view, witnesses) => !inner(view, witnesses);
  }
  const parts = all ?? any;
  if (parts === undefined) return compileTests(condition, usual, binder, where);
  const predicates = parts.map((part, i) => compileCondition(part, usual, binder, [...where, all ? "all" : "any", i]));
  return (view, witnesses) => {
    const holds = all ? predicates.every((one) => one(view)) : predicates.some((one) => one(view));
    if (witnesses === undefined) return holds;
    const reasons: Witness[] = [];
    for (const one of predicates) if (one(view) === holds) one(view, reasons);
    // Failed alternatives are one fault, best shown at a value that was sent.
    const alternatives = holds === Boolean(all);
    witnesses.push(...(alternatives ? listOf(reasons.find((reason) => reason.sent) ?? reasons[0]) : reasons));
    return holds;
  };
}

function compileTests(condition: Condition, usual: Quantifier, binder: Binder, where: Where): Predicate {
  const { at, present, count, unique, total, match = usual } = condition;
  if (at === undefined) throw new ProfileMistake(where, "A test needs at, the path that it tests.");
  const selectors = listOf(at).map((path) => binder.bind(path, [...where, "at"]));
  const { kind } = selectors[0] as Selector;
  const tests = compileValueTests(condition, kind, binder, where);
  if (tests.length === 0 && present === undefined && count === undefined && !unique) {
    throw new ProfileMistake(where, "The condition tests nothing. Add a test such as present, equals or in.");
  }
  const counted = count === undefined ? undefined : within(count);
  const most = typeof count === "number" ? count : count?.max;

  return (view, witnesses) => {
    let hits: Hit[] = [];
    for (const selector of selectors) selector.select(view, hits);
    const answer = (holds: boolean, culprits: readonly Hit[], remark?: string): boolean => {
      if (witnesses === undefined) return holds;
      witnesses.push(...culprits.map((place) => ({ place, sent: true, remark })));
      if (culprits.length === 0)
        witnesses.push({
          place: selectors.map((one) => one.lack(view)).find(Boolean),
          sent: false,
          remark: remark ?? (hits.length > 0 ? "" : undefined),
        });
      return holds;
    };
    if (present !== undefined && present !== hits.length > 0)
      return answer(false, hits.slice(0, kind === "structure" ? 1 : undefined));
    if (total)
      hits = [
        { ...(hits[0] ?? NOWHERE), text: formatDecimal(totalOf(hits.map((hit) => hit.text))), label: "The total" },
      ];
    if (unique) {
      const seen = new Set<string>();
      const repeats = hits.filter((hit) => seen.size === seen.add(canonical(hit.text, kind)).size);
      if (repeats.length > 0) return answer(false, repeats);
    }
    const passes = (hit: Hit): boolean => tests.every((test) => test(hit.text, view));
    if (counted) {
      const passing = hits.filter(passes);
      const excess = passing[most ?? passing.length];
      return answer(
        counted(passing.length),
        listOf(excess),
        `There ${passing.length === 1 ? "is" : "are"} ${passing.length}.`,
      );
    }
    if (tests.length === 0) return answer(true, hits);
    const holds = match === "every" ? hits.every(passes) : hits.some(passes) === (match === "some");
    if (witnesses === undefined) return holds;
    return answer(
      holds,
      hits.filter((hit) => passes(hit) === (match === "every" ? holds : true)),
    );
  };
}

const NOWHERE: Hit = { text: "", node: undefined, element: 0, component: 0 };
