import { billType, careSetting } from "../claims/bill-type.js";
import type { Claim } from "../claims/claim.js";
import type { LoopNode } from "../guides/nodes.js";
import type { ElementRule } from "../guides/rules.js";
import type { Delimiters } from "../x12/segment.js";
import type { Hit, Selector, ValueKind, View } from "./view.js";

/* Paths that are not a place in a guide: the envelope, what follows from several elements, and all elements of a kind. */

function claimFact(
  kind: ValueKind,
  label: string,
  element: number,
  read: (claim: Claim) => string | undefined,
): Selector {
  const hit = ({ claim }: View, text: string): Hit => ({ text, node: claim?.clm, element, component: 0, label });
  return {
    kind,
    depth: "claim",
    select(view, hits) {
      const { claim } = view;
      const text = claim && read(claim);
      if (claim === undefined || (element > 0 && claim.clm.hasError(element))) view.inDoubt = true;
      else if (text) hits.push(hit(view, text));
    },
    lack: (view) => hit(view, ""),
  };
}

function patientAge({ patient, servicePeriod }: Claim): string | undefined {
  const born = patient?.birthDate;
  return born && servicePeriod && String(Math.floor((Number(servicePeriod.from) - Number(born)) / 10_000));
}

function everyElement(kind: ValueKind, wanted: (rule: ElementRule) => boolean): Selector {
  const visit = (loop: LoopNode, hits: Hit[]): void => {
    for (const node of loop.segments) {
      const { elements } = node.rule;
      for (let i = 0; i < elements.length && i + 1 < node.source.elements.length; i++) {
        const whole = elements[i] as ElementRule;
        if (node.at(i + 1) === "") continue;
        for (const rule of whole.format === "composite" ? whole.components : [whole]) {
          const text = wanted(rule) ? node.value(rule.element, rule.component) : undefined;
          if (text !== undefined) hits.push({ text, node, element: rule.element, component: rule.component });
        }
      }
    }
    for (const inner of loop.loops) visit(inner, hits);
  };
  return {
    kind,
    depth: "claim",
    select({ claim }, hits) {
      for (let unit = claim?.loop; unit?.parent; unit = unit.parent) visit(unit, hits);
    },
    lack: () => undefined,
  };
}

function delimiter(name: keyof Delimiters): Selector {
  const label = `The ${name === "segment" ? "segment terminator" : `${name} separator`}`;
  return {
    kind: "text",
    depth: "interchange",
    select: ({ isa }, hits) =>
      void hits.push({ text: isa.delimiters[name], node: undefined, element: 0, component: 0, source: isa, label }),
    lack: () => undefined,
  };
}

export const FACTS: Readonly<Record<string, Selector>> = {
  "claim.billType": claimFact("text", "The bill type", 5, (claim) =>
    claim.type === "institutional" ? billType(claim) : undefined,
  ),
  "claim.setting": claimFact("text", "The kind of care", 5, careSetting),
  "claim.serviceFrom": claimFact("date", "The first day of service", 0, (claim) => claim.servicePeriod?.from),
  "claim.serviceTo": claimFact("date", "The last day of service", 0, (claim) => claim.servicePeriod?.to),
  "claim.patientAge": claimFact("number", "The patient's age", 0, patientAge),
  "all.text": everyElement("text", (rule) => rule.type === "AN"),
  "all.amounts": everyElement("number", (rule) => rule.dataElement === "782"),
  "all.quantities": everyElement("number", (rule) => rule.dataElement === "380"),
  "delimiters.element": delimiter("element"),
  "delimiters.component": delimiter("component"),
  "delimiters.repetition": delimiter("repetition"),
  "delimiters.segment": delimiter("segment"),
};

const ENVELOPE_ELEMENTS = { ISA: 16, GS: 8 };

/** For a path such as ISA06 or GS03. */
export function envelopeElement(path: string): Selector | undefined {
  const [, id, digits] = /^(ISA|GS)(\d\d)$/.exec(path) ?? [];
  const element = Number(digits);
  if ((id !== "ISA" && id !== "GS") || element < 1 || element > ENVELOPE_ELEMENTS[id]) return undefined;
  const hit = (view: View): Hit => {
    const source = id === "ISA" ? view.isa : view.gs;
    return { text: source?.at(element).trimEnd() ?? "", node: undefined, element, component: 0, source };
  };
  return {
    kind: path === "GS04" ? "date" : "text",
    depth: id === "ISA" ? "interchange" : "group",
    select(view, hits) {
      const found = hit(view);
      if (found.text !== "") hits.push(found);
    },
    lack: hit,
  };
}
