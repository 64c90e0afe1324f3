import { claimEcho, providerEcho, setEcho } from "../../acks/echo.js";
import { claimVerdict, REFUSED } from "../../acks/verdicts.js";
import { Claim, type RealPayerId } from "../../claims/claim.js";
import { BillingProvider, CLAIM_TYPES, ClaimSet, type ClaimType } from "../../claims/claim-set.js";
import type { Issue } from "../../edits/edit.js";
import { claimGaps, type Gap, noClaims, providerGaps, subscriberWithoutClaim } from "../../edits/syntax/gaps.js";
import { isEnvelopeFault, syntaxIssue } from "../../edits/syntax/issues.js";
import type { LoopNode } from "../../guides/nodes.js";
import type { Guide } from "../../guides/rules.js";
import { type Listener, MAX_SURPLUS, Walker } from "../../guides/walker.js";
import type { Segment } from "../../x12/segment.js";
import type { EngineOptions } from "../options.js";
import { BusinessChecker } from "./business-checker.js";
import type { Door } from "./door.js";
import type { ClaimEvent, Event } from "./events.js";

const NO_GAPS: readonly Gap[] = [];
/** In a set that is rejected anyway, nobody reads past this many. */
const FAULTS_WORTH_CARE = 10_000;

/** A CLM that no guide could place still counts as a claim that was sent. */
export function lostClaim(clm: Segment, type: ClaimType | undefined): ClaimEvent {
  const verdict = { reasons: REFUSED, lines: [] };
  const unknown = { billingNpi: undefined, payerId: undefined, memberId: undefined, echo: undefined };
  return { kind: "claim", issues: [], omitted: 0, clm, type, ...unknown, verdict, afterwards: undefined };
}

/** Runs the syntax and business edits over one 837 set, a claim at a time. */
export class SetChecker implements Listener {
  claims = 0;
  private readonly guide: Guide;
  private readonly type: ClaimType;
  private readonly events: Event[];
  private readonly walker: Walker;
  private readonly business: BusinessChecker;
  private readonly realPayerId: RealPayerId | undefined;
  private set: ClaimSet | undefined = undefined;
  private provider: BillingProvider | undefined = undefined;
  /** What the national edits found in the billing provider, while a claim's payer may yet override it. */
  private providerIssues: readonly Issue[] | undefined = undefined;
  /** What the billing provider was told last. */
  private told: readonly Issue[] | undefined = undefined;
  /** Subscriber and patient levels whose first claim has not come yet. */
  private waiting: LoopNode[] = [];
  private faults = 0;
  private rejected = false;
  private cutOff = false;

  constructor(guide: Guide, door: Door, gs: Segment, st: Segment, options: EngineOptions, events: Event[]) {
    this.guide = guide;
    this.type = CLAIM_TYPES[guide.name] as ClaimType;
    this.events = events;
    this.business = new BusinessChecker(guide, this.type, door, gs, options);
    this.realPayerId = options.payers?.realId;
    this.walker = new Walker(guide, st, this);
  }

  push(segment: Segment): void {
    this.walker.push(segment);
  }

  /** `position` is the SE's. */
  end(se: Segment, position: number): void {
    this.walker.push(se);
    this.walker.end();
    if (this.claims > 0 || this.rejected) return;
    this.events.push({ kind: "afterthought", issues: [noClaims(se, position)], omitted: 0 });
  }

  /** The file stops here. What the open claim lacks is no fault of its own, so it is counted and not judged. */
  abandon(): void {
    this.cutOff = true;
    this.walker.end();
  }

  /** A segment could not be read, so the business edits would judge claims that are not whole. */
  skip(): void {
    this.cutOff = true;
  }

  unit(loop: LoopNode): void {
    if (loop.id === "2300") this.checkClaim(loop);
    else if (loop.id === "2000A") this.checkProvider(loop);
    else if (loop.parent === undefined) this.checkHeader(loop);
    else this.waiting.push(loop);
  }

  close(loop: LoopNode): void {
    if (loop.id === "2000A") this.tellProvider(undefined);
    if (this.waiting.length > 0) {
      const childless = loop.id === "2000B" && loop.unit.childLevels === 0 && loop.unit.faults.length === 0;
      const hl = childless && !this.cutOff ? loop.segment("HL") : undefined;
      this.flushLevels(undefined, NO_GAPS);
      if (hl) this.events.push({ kind: "afterthought", issues: [subscriberWithoutClaim(loop, hl)], omitted: 0 });
    }
    if (loop.unit.faults.length === 0) return;
    this.events.push({ kind: "afterthought", issues: this.syntaxIssues(loop, undefined, NO_GAPS), omitted: 0 });
  }

  lostClaim(clm: Segment): void {
    this.claims++;
    this.events.push(lostClaim(clm, this.type));
  }

  private checkHeader(loop: LoopNode): void {
    this.set = new ClaimSet(this.type, loop);
    const syntax = this.syntaxIssues(loop, undefined, NO_GAPS);
    const issues = this.cutOff ? syntax : this.business.checkHeader(this.set, syntax);
    this.events.push({ kind: "header", issues, omitted: loop.unit.omitted, echo: setEcho(this.set) });
  }

  private checkProvider(loop: LoopNode): void {
    const provider = new BillingProvider(this.set as ClaimSet, loop);
    this.provider = provider;
    const gaps = this.cutOff ? NO_GAPS : providerGaps(provider);
    const unexplained = this.unexplained(gaps, [loop]);
    const syntax = [...this.syntaxIssues(loop, undefined, gaps), ...unexplained];
    const hasSyntaxError = syntax.some(({ finding }) => finding.severity === "error");
    const issues = this.cutOff ? syntax : this.business.checkProvider(provider, syntax);
    this.providerIssues = issues;
    this.told = undefined;
    if (issues.length > 0 && !hasSyntaxError && this.business.followsPayerIds) return;
    this.tellProvider(undefined);
    this.providerIssues = undefined;
  }

  /** Hands the billing provider on, and again when the next claim's payer sees its faults differently. */
  private tellProvider(claim: Claim | undefined): void {
    const { provider, providerIssues, told } = this;
    if (provider === undefined || providerIssues === undefined || (told && !claim)) return;
    const issues = claim ? this.business.adjustFor(claim, providerIssues) : providerIssues;
    const same = (issue: Issue, i: number): boolean =>
      issue.finding.edit === told?.[i]?.finding.edit && issue.finding.severity === told[i].finding.severity;
    if (issues.length === told?.length && issues.every(same)) return;
    this.told = issues;
    this.events.push({
      kind: "provider",
      issues,
      omitted: told ? 0 : provider.loop.unit.omitted,
      echo: providerEcho(provider),
    });
  }

  private checkClaim(loop: LoopNode): void {
    const clm = loop.segment("CLM");
    if (clm === undefined) {
      this.flushLevels(undefined, NO_GAPS);
      return;
    }
    this.claims++;
    const claim = new Claim(this.provider as BillingProvider, loop, clm, this.realPayerId);
    const echo = claimEcho(claim);
    const gaps = this.cutOff ? NO_GAPS : claimGaps(claim);
    const unexplained = gaps.length > 0 ? this.unexplained(gaps, [...this.waiting, loop]) : undefined;
    if (this.waiting[0] === claim.subscriberLevel) this.tellProvider(claim);
    if (this.waiting.length > 0) this.flushLevels(echo.patientControlNumber, gaps);
    const syntax = this.syntaxIssues(loop, claim, gaps);
    if (unexplained) syntax.push(...unexplained);
    const whole = !this.cutOff && loop.unit.surplus <= MAX_SURPLUS;
    const issues = whole ? this.business.checkClaim(claim, syntax, this.told ?? []) : syntax;
    this.events.push({
      kind: "claim",
      issues,
      omitted: loop.unit.omitted,
      clm: clm.source,
      type: this.type,
      billingNpi: claim.billingProvider.party?.npi,
      payerId: claim.payer?.id,
      memberId: claim.subscriber?.id,
      echo,
      verdict: claimVerdict(claim, issues),
      afterwards: whole ? this.business.afterwards(claim, issues) : undefined,
    });
  }

  private flushLevels(patientControlNumber: string | undefined, gaps: readonly Gap[]): void {
    this.tellProvider(undefined);
    for (const level of this.waiting) {
      const issues = this.syntaxIssues(level, undefined, gaps);
      this.events.push({
        kind: "level",
        issues,
        omitted: level.unit.omitted,
        depth: level.rule.depth,
        patientControlNumber,
      });
    }
    this.waiting = [];
  }

  /** Issues for the gaps that no fault in `units` accounts for. */
  private unexplained(gaps: readonly Gap[], units: readonly LoopNode[]): Issue[] {
    const faults = units.flatMap((loop) => loop.unit.faults);
    const open = gaps.filter((gap) => !faults.some(gap.explainedBy));
    // A fault above an earlier claim has rejected the set already. One past the cap has not, and must.
    return open.filter((gap) => gap.standsAlone || !this.rejected).map((gap) => gap.issue());
  }

  /** Takes a unit's faults. */
  private syntaxIssues({ unit }: LoopNode, claim: Claim | undefined, gaps: readonly Gap[]): Issue[] {
    if (unit.faults.length === 0) return [];
    const faults = unit.faults.filter((fault) => !isEnvelopeFault(fault));
    unit.faults = [];
    const issues = faults.map((fault) =>
      syntaxIssue(fault, this.guide, claim, gaps.find((gap) => gap.explainedBy(fault))?.what),
    );
    this.rejected ||= issues.some(({ finding }) => finding.codes.ik502 !== undefined);
    this.faults += issues.length;
    this.walker.hurried = this.rejected && this.faults > FAULTS_WORTH_CARE;
    return issues;
  }
}
