import type { Claim } from "../../claims/claim.js";
import type { BillingProvider, ClaimSet, ClaimType } from "../../claims/claim-set.js";
import { fingerprint } from "../../claims/fingerprint.js";
import { BUSINESS_EDITS } from "../../edits/business/index.js";
import { type Plan, planFor } from "../../edits/business/plan.js";
import { Runner } from "../../edits/business/runner.js";
import { DUPLICATE_CLAIM, noveltyOf } from "../../edits/duplicate.js";
import type { Issue } from "../../edits/edit.js";
import { payerIssue } from "../../edits/payers/unknown.js";
import type { LoopNode } from "../../guides/nodes.js";
import type { Guide } from "../../guides/rules.js";
import type { Rulebook } from "../../profiles/profile.js";
import type { View } from "../../profiles/view.js";
import type { Segment } from "../../x12/segment.js";
import type { EngineOptions } from "../options.js";
import type { Door } from "./door.js";
import type { Afterwards } from "./events.js";

const plans = new Map<Guide, Plan>();

function nationalPlan(guide: Guide): Plan {
  const plan = plans.get(guide) ?? planFor(guide, BUSINESS_EDITS);
  plans.set(guide, plan);
  return plan;
}

/** The business edits for one set: the national ones, then the payer's. Each method returns `issues` and what it adds. */
export class BusinessChecker {
  private readonly guide: Guide;
  private readonly door: Door;
  private readonly gs: Segment;
  private readonly options: EngineOptions;
  private readonly runner: Runner;
  private readonly gateway: Rulebook | undefined;

  constructor(guide: Guide, type: ClaimType, door: Door, gs: Segment, options: EngineOptions) {
    this.guide = guide;
    this.door = door;
    this.gs = gs;
    this.options = options;
    this.runner = new Runner(nationalPlan(guide), type, options);
    this.gateway = door.profile?.rulebook(guide, true);
  }

  /** Each claim's payer may then judge the billing provider differently. */
  get followsPayerIds(): boolean {
    return this.gateway === undefined && this.options.profiles !== undefined;
  }

  checkHeader(set: ClaimSet, issues: Issue[]): Issue[] {
    this.runner.checkHeader(set, issues);
    return this.gateway?.check("set", this.view(set.loop, undefined), issues) ?? issues;
  }

  checkProvider(provider: BillingProvider, issues: Issue[]): Issue[] {
    this.runner.checkProvider(provider, issues);
    return this.gateway?.check("provider", this.view(provider.loop, undefined), issues) ?? issues;
  }

  /** A billing provider's issues as this claim's payer sees them. */
  adjustFor(claim: Claim, issues: readonly Issue[]): readonly Issue[] {
    return this.rulebookOf(claim)?.adjust(issues, this.view(claim.loop, claim)) ?? issues;
  }

  /** `ofProvider` is what its billing provider was told, which a payer's rule need not repeat. */
  checkClaim(claim: Claim, issues: Issue[], ofProvider: readonly Issue[]): Issue[] {
    this.runner.checkClaim(claim, issues);
    const { payers, unknownPayers } = this.options;
    const astray = payers && payerIssue(claim, payers, unknownPayers);
    if (astray) issues.push(astray);
    return this.rulebookOf(claim)?.check("claim", this.view(claim.loop, claim), issues, ofProvider) ?? issues;
  }

  /** What the second half of the engine needs for the edits that wait on history and rosters. */
  afterwards(claim: Claim, issues: readonly Issue[]): Afterwards {
    const question = this.options.lookup?.ask(claim, issues);
    const rulebook = this.rulebookOf(claim);
    const waiting = rulebook && (question !== undefined || rulebook.overrides(DUPLICATE_CLAIM.id));
    const sentTo = claim.payer?.id;
    return {
      hash: fingerprint(claim, this.door.test),
      formerHash: claim.payerId === sentTo ? undefined : fingerprint(claim, this.door.test, sentTo),
      novelty: noveltyOf(claim.frequency),
      position: claim.clm.position,
      question,
      adjust: waiting ? rulebook.adjuster(this.view(claim.loop, claim)) : undefined,
    };
  }

  private rulebookOf(claim: Claim): Rulebook | undefined {
    return this.gateway ?? this.options.profiles?.forPayer(claim.payerId)?.rulebook(this.guide, false);
  }

  private view(loop: LoopNode, claim: Claim | undefined): View {
    return {
      today: this.runner.today,
      receivedOn: this.runner.receivedOn,
      isa: this.door.isa,
      gs: this.gs,
      claim,
      loop,
      item: undefined,
      inDoubt: false,
    };
  }
}
