import { CLAIM_TYPES, type ClaimType } from "../claims/claim-set.js";
import type { Edit, Issue } from "../edits/edit.js";
import type { Codes } from "../edits/finding.js";
import { CLAIM_GUIDES, guideOf } from "../guides/catalog.js";
import type { Guide } from "../guides/rules.js";
import { type Day, fromIsoDay } from "../x12/dates.js";
import { Binder } from "./binder.js";
import { compileCondition, type Predicate, type Witness } from "./conditions.js";
import { listOf, type Where } from "./problem.js";
import { ruleIssue } from "./reporting.js";
import type { RuleDocument } from "./schema.js";
import { type Depth, deeper, type Hit, type Selector, type View } from "./view.js";

/** A rule with the profile that it was written in, which an inherited rule keeps. */
export interface OwnedRule extends RuleDocument {
  readonly owner: string;
  readonly title: string;
  readonly types: ClaimType[];
}

export const guidesOf = (types: readonly ClaimType[]): Guide[] =>
  CLAIM_GUIDES.filter((spec) => types.includes(CLAIM_TYPES[spec.name] as ClaimType)).map(guideOf);

export function editOf(rule: OwnedRule): Edit {
  const { owner, title, id, source, severity = "error", status, ta105, ak905, ik502, message, fix } = rule;
  const codes: Codes = { ta105, ak905, ik502, statuses: status === undefined ? undefined : listOf(status) };
  return {
    id: `${owner}.${id}`,
    stage: (ta105 ?? ak905 ?? ik502) ? "envelope" : "business",
    snip: 7,
    severity,
    summary: message.trim(),
    codes: severity === "error" ? JSON.parse(JSON.stringify(codes)) : {},
    fix: `${fix?.trim() ?? "Correct this and send it again."} The rule is from ${title} (${source}).`,
  };
}

/** A profile's rule, compiled for one guide. */
export class Rule {
  readonly edit: Edit;
  /** When it runs. A claim rule always runs for each claim. */
  readonly depth: Depth;
  readonly readsEnvelope: boolean;
  /** How deep its paths reach. */
  readonly reach: Depth;
  private readonly document: OwnedRule;
  private readonly each: Selector | undefined;
  private readonly when: Predicate | undefined;
  private readonly require: Predicate;
  private readonly from: Day | undefined;
  private readonly until: Day | undefined;

  constructor(document: OwnedRule, guide: Guide, atGateway: boolean, where: Where = []) {
    const { each, when, require, level, status } = document;
    const binder = new Binder(guide, guidesOf(document.types));
    this.document = document;
    this.edit = editOf(document);
    this.each = each === undefined ? undefined : binder.bind(each, [...where, "each"]);
    this.when = when && compileCondition(when, "some", binder, [...where, "when"]);
    this.require = compileCondition(require, "every", binder, [...where, "require"]);
    this.from = document.from && fromIsoDay(document.from);
    this.until = document.until && fromIsoDay(document.until);
    this.reach = binder.depth;
    this.readsEnvelope = binder.readsEnvelope;
    const earliest = document.ak905 ? "group" : (status ?? document.ik502) ? "set" : "interchange";
    const own = deeper(binder.depth === "provider" ? "claim" : binder.depth, earliest);
    this.depth = atGateway ? (level ?? own) : "claim";
  }

  check(view: View, issues: Issue[]): void {
    if (!this.inForce(view)) return;
    view.inDoubt = false;
    if (this.each === undefined) {
      this.checkOne(view, issues);
      return;
    }
    const items: Hit[] = [];
    this.each.select(view, items);
    for (const item of items) {
      const isLoop = item.label !== undefined;
      this.checkOne(
        { ...view, loop: item.node?.loop ?? view.loop, item: isLoop ? undefined : item, inDoubt: false },
        issues,
      );
    }
  }

  private inForce({ claim, receivedOn }: View): boolean {
    const { from, until } = this;
    if (from === undefined && until === undefined) return true;
    const day = (this.document.by !== "receipt" && claim?.servicePeriod?.from) || receivedOn;
    return day >= (from ?? day) && day <= (until ?? day);
  }

  private checkOne(view: View, issues: Issue[]): void {
    if ((this.when && !this.when(view)) || this.require(view) || view.inDoubt) return;
    const witnesses: Witness[] = [];
    this.require(view, witnesses);
    if (witnesses.length === 0) witnesses.push({ place: undefined, sent: false });
    const { level, reason } = this.document;
    for (const witness of witnesses) {
      const issue = ruleIssue(this.edit, witness, view, level === "claim");
      if (!issues.some((earlier) => covers(earlier, issue)))
        issues.push({ ...issue, reasonCode: reason, ofPayer: true });
    }
  }
}

export function samePlace(a: Issue, b: Issue): boolean {
  const [here, there] = [a.finding.location, b.finding.location];
  return a.rule === b.rule && here.index === there.index && here.element === there.element;
}

/** One fault gives one finding: a national error at the same place has said it already. */
function covers(earlier: Issue, issue: Issue): boolean {
  const [a, b] = [earlier.finding, issue.finding];
  return (
    samePlace(earlier, issue) &&
    (a.edit === b.edit ? a.message === b.message : a.severity === "error" && !earlier.ofPayer)
  );
}
