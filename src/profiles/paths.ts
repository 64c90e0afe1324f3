import type { LoopNode, SegmentNode } from "../guides/nodes.js";
import { type ElementRule, elementRule, type Guide, type LoopRule, opener, type SegmentRule } from "../guides/rules.js";
import { envelopeElement, FACTS } from "./facts.js";
import type { Depth, Hit, Lack, Selector, ValueKind, View } from "./view.js";

interface Path {
  /** "any" for every loop. */
  readonly loop: string;
  readonly segment: string | undefined;
  readonly qualifiers: readonly string[] | undefined;
  /** Empty for a loop or a segment. */
  readonly elements: readonly number[];
  /** [0] for a whole element. */
  readonly components: readonly number[];
}

const LOOP = "(?<loop>\\d{4}[A-Z]{0,2}|any)";
const SEGMENT = "(?<segment>[A-Z][A-Z0-9]{1,2}?)(?:\\*(?<qualifiers>[A-Z0-9|]+))?";
const ELEMENTS = "(?<elements>\\d\\d(?:\\.\\.\\d\\d)?)(?:-(?<components>\\d+(?:\\.\\.\\d+)?))?";
const PATH = new RegExp(`^(?:${LOOP}(?:\\.(?!$)|$))?(?:${SEGMENT}(?:(?:(?<!\\*[A-Z0-9|]*)|\\.)${ELEMENTS})?)?$`);

function numbers(range: string | undefined): number[] {
  if (range === undefined) return [];
  const [first = 0, last = first] = range.split("..").map(Number);
  return Array.from({ length: Math.min(last - first + 1, 99) }, (_, i) => first + i);
}

function parse(text: string): Path | undefined {
  const groups = PATH.exec(text)?.groups;
  if (!groups || text === "" || text === "any") return undefined;
  const components = groups.components ? numbers(groups.components) : [0];
  const elements = numbers(groups.elements);
  if (components.length === 0 || (groups.elements && elements.length === 0)) return undefined;
  return {
    loop: groups.loop ?? "HEADER",
    segment: groups.segment,
    qualifiers: groups.qualifiers?.split("|"),
    elements,
    components,
  };
}

/** The selector for a path in a guide or, as text, why there is none. */
export function compilePath(text: string, guide: Guide): Selector | string {
  const special = Object.hasOwn(FACTS, text) ? FACTS[text] : envelopeElement(text);
  if (special) return special;
  const path = parse(text);
  if (!path) return `"${text}" is not a path. Paths look like 2310B, 2300.REF*F8, 2300.CLM05-3 or 2300.REF*F8.02.`;

  const loops = guide.rules
    .filter((rule) => rule.kind === "loop")
    .filter((rule) => path.loop === "any" || rule.id === path.loop);
  if (loops.length === 0) return `The ${guide.name} has no loop ${path.loop}.`;
  if (path.segment === undefined) return new GuidePath(path, loops.map(opener), "structure");

  const named = loops
    .flatMap((loop) => loop.children)
    .filter((rule): rule is SegmentRule => rule.kind === "segment" && rule.id === path.segment);
  const place = path.loop === "HEADER" ? "The header" : `Loop ${path.loop}`;
  if (named.length === 0) return `${place} of the ${guide.name} has no ${path.segment} segment.`;
  const allows = (rule: SegmentRule, code: string): boolean => qualifierOf(rule)?.codes?.includes(code) ?? false;
  const unknown = path.qualifiers?.find((code) => !named.some((rule) => allows(rule, code)));
  if (unknown) return `${place} of the ${guide.name} has no ${path.segment}*${unknown}.`;
  const rules = named.filter((rule) => path.qualifiers?.some((code) => allows(rule, code)) ?? true);
  if (path.elements.length === 0) return new GuidePath(path, rules, "structure");

  const used = rules
    .flatMap((rule) =>
      path.elements.flatMap((element) => path.components.map((component) => elementRule(rule, element, component))),
    )
    .filter((rule): rule is ElementRule => rule !== undefined && rule.usage !== "unused");
  return used[0] ? new GuidePath(path, rules, kindOf(used[0])) : `The ${guide.name} does not use ${text}.`;
}

/** In a path, the qualifier is always the first element, as an analyst writes it. */
const qualifierOf = (rule: SegmentRule): ElementRule | undefined => rule.elements[0]?.components[0] ?? rule.elements[0];

function kindOf({ format }: ElementRule): ValueKind {
  if (format === "date" || format === "period") return "date";
  return format === "decimal" || format === "integer" ? "number" : format === "composite" ? "structure" : "text";
}

function depthOf(loop: LoopRule): Depth {
  if (loop.isUnit) return loop.parent === undefined ? "set" : loop.id === "2000A" ? "provider" : "claim";
  return depthOf(loop.parent as LoopRule);
}

class GuidePath implements Selector {
  readonly kind: ValueKind;
  readonly depth: Depth;
  private readonly path: Path;
  private readonly rules: readonly SegmentRule[];
  /** One for each loop id. */
  private readonly loops: readonly LoopRule[];

  constructor(path: Path, rules: readonly SegmentRule[], kind: ValueKind) {
    this.path = path;
    this.rules = rules;
    this.kind = kind;
    const loops = [...new Map(rules.map((rule) => [rule.parent.id, rule.parent])).values()];
    // A fault in the header would be told to every claim of the set.
    this.loops =
      path.loop === "any" && loops.some((loop) => depthOf(loop) !== "set")
        ? loops.filter((loop) => depthOf(loop) !== "set")
        : loops;
    this.depth = path.loop === "any" ? "claim" : depthOf(this.loops[0] as LoopRule);
  }

  select(view: View, hits: Hit[]): void {
    for (const rule of this.loops) {
      for (const loop of occurrences(rule, view)) {
        if (this.path.segment === undefined)
          hits.push({
            text: "",
            node: loop.segments[0],
            element: 0,
            component: 0,
            label: `${rule.name} (loop ${rule.id})`,
          });
        else this.selectIn(loop, view, hits);
      }
    }
  }

  lack(view: View): Lack | undefined {
    const rule = this.rules[0] as SegmentRule;
    const { elements, components } = this.path;
    for (
      let wanted: SegmentRule | LoopRule = this.path.segment ? rule : rule.parent;
      wanted.parent;
      wanted = wanted.parent
    ) {
      const [loop] = occurrences(wanted.parent, view);
      if (loop === undefined) continue;
      const segment = wanted === rule ? loop.segments.find((node) => this.names(node, view)) : undefined;
      const [element = 0, component = 0] = segment ? [elements[0], components[0]] : [];
      return { loop, rule: segment?.rule ?? opener(wanted), segment, element, component };
    }
    return undefined;
  }

  private names(node: SegmentNode, { item }: View): boolean {
    const { segment, qualifiers } = this.path;
    if (node.id !== segment || (qualifiers && !qualifiers.includes(node.at(1, 1)))) return false;
    return node === item?.node || !this.isAbout(item);
  }

  /** Whether the path could name the item of `each`, and so means that one alone. */
  private isAbout(item: Hit | undefined): boolean {
    const node = item?.node;
    return (
      node !== undefined && this.rules.includes(node.rule) && (this.path.qualifiers?.includes(node.at(1, 1)) ?? true)
    );
  }

  private selectIn(loop: LoopNode, view: View, hits: Hit[]): void {
    const { segment, elements, components } = this.path;
    if (loop.unit.doubtful?.has(segment as string)) view.inDoubt = true;
    const { item } = view;
    for (const node of loop.segments) {
      if (node.id !== segment) continue;
      if (this.path.qualifiers && node.hasError(1, 1)) view.inDoubt = true;
      if (!this.names(node, view)) continue;
      if (elements.length === 0) hits.push({ text: "", node, element: 0, component: 0 });
      const only = node === item?.node && elements.includes(item.element) ? item.element : 0;
      for (const element of elements) {
        if (only !== 0 && element !== only) continue;
        for (const component of components) {
          // Rules see the id that the payer will get, and not an alias.
          const isPayerId = element === 9 && node === view.claim?.payer?.nm1;
          const text = (isPayerId ? view.claim?.payerId : undefined) ?? node.at(element, component);
          if (node.hasError(element, component)) view.inDoubt = true;
          else if (text !== "") hits.push({ text, node, element, component });
        }
      }
    }
  }
}

const NOWHERE: readonly LoopNode[] = [];

/** The loop that the view lies in, or else those beneath the nearest loop that it does lie in. */
function occurrences(rule: LoopRule, view: View): readonly LoopNode[] {
  for (let around = view.loop; around; around = around.parent) if (around.id === rule.id) return [around];
  if (rule.isUnit || rule.parent === undefined) return NOWHERE;
  const parents = occurrences(rule.parent, view);
  if (parents.length === 0) return NOWHERE;
  if ((parents[0] as LoopNode).unit.doubtful?.has(opener(rule).id)) view.inDoubt = true;
  let found: LoopNode[] | undefined;
  for (let i = 0; i < parents.length; i++) {
    const { loops } = parents[i] as LoopNode;
    for (let k = 0; k < loops.length; k++) {
      const loop = loops[k] as LoopNode;
      if (loop.id !== rule.id) continue;
      found ??= [];
      found.push(loop);
    }
  }
  return found ?? NOWHERE;
}
