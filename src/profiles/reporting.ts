import { at, issueAt, type Place } from "../edits/business/places.js";
import { type Edit, findingOf, type Issue } from "../edits/edit.js";
import { label } from "../edits/syntax/messages.js";
import { sent } from "../edits/wording.js";
import { elementRule } from "../guides/rules.js";
import { elementName } from "../x12/segment.js";
import type { Witness } from "./conditions.js";
import type { Hit, Lack, View } from "./view.js";

const isHit = (place: Lack | undefined): place is Hit => place !== undefined && "text" in place;

function placeOf(lack: Lack | undefined, view: View): Place | undefined {
  if (lack && !isHit(lack)) return lack;
  if (lack?.node) return at(lack.node, lack.element, lack.component);
  const first = view.item?.node ?? view.loop?.segments[0];
  return lack?.source === undefined && first ? at(first) : undefined;
}

function nameAt({ rule, segment, element, component }: Place): string {
  if (element > 0)
    return `${elementRule(rule, element, component)?.name} (${elementName(rule.id, element, component)})`;
  return label(segment === undefined && rule.rank === 0 ? rule.parent : rule);
}

/** What was sent, as a sentence to follow the rule's own. */
function observation({ place: lack, sent: isSent, remark }: Witness, place: Place | undefined): string {
  if (remark !== undefined || lack === undefined) return remark ?? "";
  if (!isHit(lack)) return `${nameAt(lack)} is missing.`;
  const name = lack.label ?? (place ? nameAt(place) : elementName(lack.source?.id ?? "", lack.element));
  // ISA02 and ISA04 may hold a password.
  const secret = lack.source?.id === "ISA" && (lack.element === 2 || lack.element === 4);
  return isSent && (lack.text === "" || secret) ? `${name} is sent.` : `${name} is ${sent(lack.text)}.`;
}

/** A rule's finding about one witness. */
export function ruleIssue(edit: Edit, witness: Witness, view: View, atClaim: boolean): Issue {
  const place = placeOf(witness.place, view);
  const message = `${edit.summary} ${observation(witness, place)}`.trim();
  if (place) {
    const issue = issueAt(edit, place, message, edit.codes, view.claim);
    return atClaim ? { ...issue, line: undefined } : issue;
  }
  const hit = isHit(witness.place) ? witness.place : undefined;
  const source = hit?.source ?? view.gs ?? view.isa;
  const location = {
    segment: source.id,
    element: hit?.element ? elementName(source.id, hit.element) : undefined,
    index: source.index,
  };
  return { finding: findingOf(edit, { location, message, source }) };
}
