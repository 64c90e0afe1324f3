import type { Claim } from "../../claims/claim.js";
import type { BillingProvider } from "../../claims/claim-set.js";
import { type Fault, isWarning } from "../../guides/faults.js";
import type { LoopNode, SegmentNode } from "../../guides/nodes.js";
import { opener } from "../../guides/rules.js";
import { elementName, type Segment } from "../../x12/segment.js";
import { writable } from "../../x12/writer.js";
import { findingOf, type Issue } from "../edit.js";
import { sent } from "../wording.js";
import { ECHO_EDITS, NO_CLAIM } from "./declarations.js";
import { codesOf, loopId } from "./issues.js";

/** A value that the 277CA must echo and cannot. It rejects the set in the 999 (RFI 1575). */
export interface Gap {
  /** Completes "without its …". */
  readonly what: string;
  /** Whether a fault is the cause. */
  explainedBy(fault: Fault): boolean;
  /** The guide alone finds nothing wrong here. */
  readonly standsAlone: boolean;
  /** What to report when no fault is the cause. */
  issue(): Issue;
}

const NO_GAPS: readonly Gap[] = [];
const WHY = "The 277CA cannot name a claim without it, so the whole transaction set is rejected.";

/** The gap left by an element, or by the absence of its segment. `unit` is the level or claim that it belongs to. */
function gapAt(what: string, unit: LoopNode, loop: string, segment: string, element: number): Gap {
  const node = (unit.id === loop ? unit : unit.loop(loop))?.segment(segment);
  const explainedBy = ({ kind, rule, element: atFault }: Fault): boolean =>
    !isWarning(kind) &&
    rule !== undefined &&
    opener(rule).id === segment &&
    opener(rule).parent.id === loop &&
    (atFault === 0 ? node === undefined : atFault === element);
  const standsAlone = node !== undefined && !node.hasError(element);
  const anchor = unit.segments[0];
  const issue = (): Issue =>
    node
      ? missingElement(node, element)
      : missingSegment(loop, segment, anchor?.position ?? 1, anchor?.source.index, `The ${what} is missing. ${WHY}`);
  return { what, explainedBy, standsAlone, issue };
}

export function providerGaps({ loop, party, taxId }: BillingProvider): readonly Gap[] {
  const gaps: Gap[] = [];
  if (party?.lastName === undefined) gaps.push(gapAt("billing provider's name", loop, "2010AA", "NM1", 3));
  if (party?.nm1.hasError(9)) gaps.push(gapAt("billing provider's id", loop, "2010AA", "NM1", 9));
  else if (party && party.id === undefined && !writable(taxId?.value(2), 2, 80)) {
    gaps.push(gapAt("billing provider's id", loop, "2010AA", "REF", 2));
  }
  return gaps;
}

/** CLM01 as the 277CA can carry it. One that is a little too long for the 837 still fits there. */
export function usableControlNumber({ clm }: Claim): string | undefined {
  if (!clm.hasError(1)) return clm.value(1);
  return clm.source.hasComponents(1) || !clm.source.plain ? undefined : writable(clm.at(1), 1, 50);
}

export function claimGaps(claim: Claim): readonly Gap[] {
  const { subscriber, patient } = claim;
  // An employer as subscriber, under workers' compensation, rightly has no member id.
  const lacksMember =
    subscriber?.id === undefined && (!subscriber || subscriber.isPerson || subscriber.nm1.hasError(9));
  const lacksDate = claim.servicePeriod === undefined && (claim.type !== "dental" || hasFlawedDate(claim));
  const lacksNumber = usableControlNumber(claim) === undefined;
  if (!lacksMember && !lacksDate && !lacksNumber && claim.charge !== undefined && patient?.lastName !== undefined)
    return NO_GAPS;

  const gaps: Gap[] = [];
  const { loop, subscriberLevel, patientLevel } = claim;
  if (lacksNumber) gaps.push(gapAt("patient control number", loop, "2300", "CLM", 1));
  if (claim.charge === undefined) gaps.push(gapAt("total charge", loop, "2300", "CLM", 2));
  if (patient?.lastName === undefined) {
    gaps.push(gapAt("patient's name", patientLevel ?? subscriberLevel, patientLevel ? "2010CA" : "2010BA", "NM1", 3));
  }
  if (lacksMember) gaps.push(gapAt("member id", subscriberLevel, "2010BA", "NM1", 9));
  if (lacksDate) {
    gaps.push({
      what: "date of service",
      explainedBy: concernsServiceDate,
      standsAlone: false,
      issue: () => missingDate(claim),
    });
  }
  return gaps;
}

/** The dental guide lets a claim have no service date, and then the 277CA carries the BHT04. */
const hasFlawedDate = ({ loop, lines }: Claim): boolean =>
  [loop, ...lines.map((line) => line.loop)].some((one) => one.segment("DTP", "472")?.hasError(3));

function concernsServiceDate({ kind, rule, source }: Fault): boolean {
  if (isWarning(kind)) return false;
  if (rule === undefined) return source.id === "DTP";
  return rule.id === "2400" || (rule.id === "DTP" && /472|434/.test(String(opener(rule).qualifier?.codes)));
}

function missingElement(segment: SegmentNode, element: number): Issue {
  const rule = segment.rule.elements[element - 1];
  const ref = elementName(segment.id, element);
  const location = {
    loop: segment.loop.id,
    segment: segment.id,
    element: ref,
    position: segment.position,
    index: segment.source.index,
  };
  const edit = ECHO_EDITS.element;
  const message = `${rule?.name} (${ref}) is ${sent(segment.at(element))}. ${WHY}`;
  return {
    finding: findingOf(edit, { location, message, source: segment.source, codes: codesOf(edit, true, undefined) }),
    element: { position: element, component: 0, dataElement: rule?.dataElement, value: undefined },
  };
}

function missingSegment(
  loop: string,
  segment: string,
  position: number,
  index: number | undefined,
  message: string,
): Issue {
  const edit = ECHO_EDITS.segment;
  return {
    finding: findingOf(edit, {
      location: { loop, segment, position, index },
      message,
      codes: codesOf(edit, true, undefined),
    }),
  };
}

function missingDate({ clm }: Claim): Issue {
  const message = `The claim has no date of service. ${WHY}`;
  return missingSegment("2300", "DTP", clm.position + 1, clm.source.index, message);
}

export const noClaims = (se: Segment, position: number): Issue =>
  missingSegment("2300", "CLM", position, se.index, "The transaction set holds no claim.");

export function subscriberWithoutClaim(level: LoopNode, hl: SegmentNode): Issue {
  const location = { loop: loopId(level), segment: "HL", position: hl.position, index: hl.source.index };
  return { finding: findingOf(NO_CLAIM, { location, message: "This subscriber has no claim.", source: hl.source }) };
}
