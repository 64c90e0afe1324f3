import type { Claim } from "../../claims/claim.js";
import type { LoopNode, SegmentNode } from "../../guides/nodes.js";
import type { Value } from "../../x12/writer.js";

/** A segment's id and values, free of the delimiters that it came with. */
export type Line = readonly [id: string, ...values: Value[]];

/** The walker repairs a composite in its components, and any other element in its place. */
function lineOf({ id, source, rule }: SegmentNode): Line {
  const line: [string, ...Value[]] = [id];
  for (let element = 1; element < source.elements.length; element++) {
    const text = source.at(element);
    const isComposite = source.hasComponents(element) || rule.elements[element - 1]?.format === "composite";
    line.push(text !== "" && isComposite ? source.components(element) : text);
  }
  return line;
}

/** Where a segment gives a payer's id, as element and component. */
function payerIdIn({ id, loop, source }: SegmentNode): readonly [number, number] | undefined {
  if (id === "NM1" && source.at(1) === "PR") return [9, 0];
  if (id === "SVD") return [1, 0];
  if (id !== "REF") return undefined;
  if (source.at(4, 1) === "2U") return [4, 2];
  return source.at(1) === "2U" && ["2010BB", "2330B"].includes(loop.id) ? [2, 0] : undefined;
}

/** Writes segments with the payer's real id in place of the alias that the claim was sent under. */
function unaliased({ payer, payerId }: Claim): (node: SegmentNode) => Line {
  if (payerId === undefined || payerId === payer?.id) return lineOf;
  const alias = payer?.id?.toUpperCase();
  return (node) => {
    const line = lineOf(node);
    const place = payerIdIn(node);
    if (place === undefined || node.at(...place).toUpperCase() !== alias) return line;
    const [element, component] = place;
    const value = component === 0 ? payerId : node.source.components(element).with(component - 1, payerId);
    const [id, ...values] = line;
    return [id, ...values.with(element - 1, value)];
  };
}

const linesOf = (loop: LoopNode, write: (node: SegmentNode) => Line): Line[] => [
  ...loop.segments.map(write),
  ...loop.loops.flatMap((inner) => linesOf(inner, write)),
];

/** A billing provider, subscriber or patient, without its HL. */
export const levelLines = (level: LoopNode, claim: Claim): Line[] => linesOf(level, unaliased(claim)).slice(1);

/** The claim with our id in REF*D9: where the provider had its own, or else where the guide lists it. */
export function claimLines(claim: Claim, id: string): Line[] {
  const { loop, payer, payerId } = claim;
  // The ids of other payers link them to their payments, so two that differ must not become one.
  const keepsIds = payerId !== payer?.id && claim.otherPayers.all.some((other) => other.id?.toUpperCase() === payerId);
  const lines = linesOf(loop, keepsIds ? lineOf : unaliased(claim));
  const ours: Line = ["REF", "D9", id];
  const theirs = loop.segment("REF", "D9");
  if (theirs) return lines.with(loop.segments.indexOf(theirs), ours);
  const slot = loop.rule.children.find(
    (rule) => rule.kind === "segment" && rule.id === "REF" && rule.qualifier?.codes?.includes("D9"),
  )?.slot as number;
  const before = loop.segments.findIndex(({ rule }) => rule.slot > slot);
  return lines.toSpliced(before < 0 ? loop.segments.length : before, 0, ours);
}

/** At most this many bytes once written, with separators, terminators and line feeds. */
export function sizeOf(lines: readonly Line[]): number {
  let size = lines.length;
  for (const line of lines) {
    for (const value of line) size += 1 + (typeof value === "object" ? value.join(":") : (value ?? "")).length;
  }
  return size;
}
