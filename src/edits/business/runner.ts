import type { Claim } from "../../claims/claim.js";
import type { BillingProvider, ClaimSet, ClaimType } from "../../claims/claim-set.js";
import type { ServiceLine } from "../../claims/line.js";
import { type CodeSets, NO_CODE_SETS } from "../../codes/code-sets.js";
import type { LoopNode, SegmentNode } from "../../guides/nodes.js";
import { type Day, dayOf } from "../../x12/dates.js";
import { localTime } from "../../x12/local-time.js";
import type { Issue } from "../edit.js";
import type { Status } from "../finding.js";
import { entityOf, subjectAt } from "../syntax/statuses.js";
import type { BusinessEdit, ClaimContext, Context, Report, SegmentEdit } from "./declare.js";
import { issueAt, type Place } from "./places.js";
import type { Plan } from "./plan.js";

/** Today is UTC's day, which no state is ahead of. Guam and the Northern Marianas are, by ten hours. */
const AHEAD_OF_UTC = ["GU", "MP"];
const TEN_HOURS = 10 * 3_600_000;

/** What the business edits are told of the world outside the file. */
export interface Surroundings {
  readonly receivedAt: Date;
  readonly timeZone: string;
  readonly codes?: CodeSets;
  readonly access?: { readonly billingNpis?: ReadonlySet<string> };
}

/** Runs the business edits over one transaction set. */
export class Runner implements Context {
  readonly type: ClaimType;
  readonly codes: CodeSets;
  readonly billingNpis: ReadonlySet<string> | undefined;
  readonly receivedOn: Day;
  today: Day;
  claim: Claim | undefined = undefined;
  line: ServiceLine | undefined = undefined;
  private readonly plan: Plan;
  private readonly receivedAt: Date;
  private edit: BusinessEdit | undefined = undefined;
  private issues: Issue[] = [];
  private readonly report: Report = (place, message) => this.add(place, message);

  constructor(plan: Plan, type: ClaimType, { receivedAt, timeZone, codes, access }: Surroundings) {
    this.billingNpis = access?.billingNpis;
    this.plan = plan;
    this.codes = codes ?? NO_CODE_SETS;
    this.type = type;
    this.receivedAt = receivedAt;
    this.receivedOn = localTime(receivedAt, timeZone).day;
    this.today = this.latestDay(receivedAt);
  }

  private latestDay(time: Date): Day {
    return [dayOf(time), this.receivedOn].sort()[1] as Day;
  }

  checkHeader(set: ClaimSet, issues: Issue[]): void {
    this.begin(undefined, issues);
    this.checkSegments(set.loop);
  }

  checkProvider(provider: BillingProvider, issues: Issue[]): void {
    const ahead = AHEAD_OF_UTC.includes(provider.party?.state ?? "");
    this.today = this.latestDay(ahead ? new Date(this.receivedAt.getTime() + TEN_HOURS) : this.receivedAt);
    this.begin(undefined, issues);
    for (const edit of this.plan.provider) this.run(edit).check(provider, this.report, this);
    this.checkSegments(provider.loop);
  }

  checkClaim(claim: Claim, issues: Issue[]): void {
    this.begin(claim, issues);
    const context = this as Context as ClaimContext;
    this.checkSegments(claim.subscriberLevel);
    if (claim.patientLevel) this.checkSegments(claim.patientLevel);
    for (const edit of this.plan.claim) this.run(edit).check(claim, this.report, context);
    this.checkSegments(claim.loop);
    for (const line of claim.lines) {
      this.line = line;
      for (const edit of this.plan.line) this.run(edit).check(line, this.report, context);
      this.checkSegments(line.loop);
    }
  }

  private begin(claim: Claim | undefined, issues: Issue[]): void {
    this.claim = claim;
    this.line = undefined;
    this.issues = issues;
  }

  private run<One extends BusinessEdit>(edit: One): One {
    this.edit = edit;
    return edit;
  }

  /** The loop and those inside it, service lines aside. */
  private checkSegments({ segments, loops }: LoopNode): void {
    for (let i = 0; i < segments.length; i++) {
      const segment = segments[i] as SegmentNode;
      const edits = this.plan.segment[segment.rule.slot] as readonly SegmentEdit[];
      for (let k = 0; k < edits.length; k++) this.run(edits[k] as SegmentEdit).check(segment, this.report, this);
    }
    for (let i = 0; i < loops.length; i++) {
      const loop = loops[i] as LoopNode;
      if (loop.id !== "2400") this.checkSegments(loop);
    }
  }

  private add(place: Place, message: string): void {
    const edit = this.edit as BusinessEdit;
    const { loop, rule, segment, element, component } = place;
    // One fault gives one finding: what syntax has already reported, or could not place, is not judged again.
    if (segment ? element > 0 && segment.hasError(element, component) : loop.unit.doubtful?.has(rule.id)) return;
    const statuses = edit.codes.statuses?.map((status) => this.resolve(status, place));
    const codes = statuses ? { statuses: [...new Set(statuses)] } : {};
    this.issues.push(issueAt(edit, place, message, codes, this.claim));
  }

  private resolve(status: Status, { rule, segment, element, component }: Place): Status {
    const guide = this.plan.guide.name;
    const loop = rule.parent.id;
    if (status.endsWith("{entity}")) return status.replace("{entity}", entityOf(guide, loop) ?? "1P");
    if (!status.endsWith("{subject}")) return status;
    return status.replace("{subject}", subjectAt(guide, rule, segment?.at(1, 1), element, component) ?? "275");
  }
}
