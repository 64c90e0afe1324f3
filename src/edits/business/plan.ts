import { CLAIM_TYPES } from "../../claims/claim-set.js";
import type { Guide, SegmentRule } from "../../guides/rules.js";
import type { BusinessEdit, ClaimEdit, LineEdit, ProviderEdit, SegmentEdit } from "./declare.js";
import { onPath, parsePath } from "./places.js";

/** The edits that apply to one guide, sorted by what they check. */
export interface Plan {
  readonly guide: Guide;
  readonly provider: readonly ProviderEdit[];
  readonly claim: readonly ClaimEdit[];
  readonly line: readonly LineEdit[];
  /** By the slot of the segment's rule. */
  readonly segment: readonly (readonly SegmentEdit[])[];
}

export function planFor(guide: Guide, all: readonly BusinessEdit[]): Plan {
  const edits = all.filter((edit) => edit.types.some((type) => type === CLAIM_TYPES[guide.name]));
  const bySlot: SegmentEdit[][] = guide.rules.map(() => []);
  const segmentRules = guide.rules.filter((rule) => rule.kind === "segment");
  for (const edit of edits) {
    if (edit.level !== "segment") continue;
    const paths = edit.on.map(parsePath);
    for (const rule of segmentRules) {
      const qualifiers = paths.filter((path) => onPath(rule, path)).map((path) => path.qualifier);
      if (qualifiers.length > 0) bySlot[rule.slot]?.push(narrowed(edit, rule, qualifiers));
    }
  }
  return {
    guide,
    provider: edits.filter((edit) => edit.level === "provider"),
    claim: edits.filter((edit) => edit.level === "claim"),
    line: edits.filter((edit) => edit.level === "line"),
    segment: bySlot,
  };
}

/** One rule may stand for several qualifiers, of which the edit wants only some. */
function narrowed(edit: SegmentEdit, rule: SegmentRule, qualifiers: readonly (string | undefined)[]): SegmentEdit {
  if (qualifiers.includes(undefined) || rule.qualifier?.codes?.every((code) => qualifiers.includes(code))) return edit;
  return {
    ...edit,
    check(segment, report, context) {
      if (qualifiers.includes(segment.qualifier)) edit.check(segment, report, context);
    },
  };
}
