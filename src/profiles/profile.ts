import { CLAIM_TYPES, type ClaimType } from "../claims/claim-set.js";
import type { Issue } from "../edits/edit.js";
import type { Guide } from "../guides/rules.js";
import { Binder } from "./binder.js";
import { compileCondition, type Predicate } from "./conditions.js";
import type { GatewaySettings, ProfileData } from "./inherit.js";
import { guidesOf, type OwnedRule, Rule, samePlace } from "./rule.js";
import type { OverrideDocument } from "./schema.js";
import type { Depth, View } from "./view.js";

interface Override extends Omit<OverrideDocument, "when"> {
  readonly when: Predicate | undefined;
}

function overridden(issue: Issue, overrides: readonly Override[]): Issue[] {
  const severity = overrides.find((one) => one.severity)?.severity;
  if (severity === "off") return [];
  const reasonCode = overrides.find((one) => one.reason)?.reason ?? issue.reasonCode;
  return [{ ...issue, reasonCode, finding: severity ? { ...issue.finding, severity, codes: {} } : issue.finding }];
}

/** A profile's rules and overrides for one guide. */
export class Rulebook {
  private readonly rules: readonly Rule[];
  /** The profile's own overrides, then inherited ones. */
  private readonly all: readonly Override[];

  constructor(data: ProfileData, guide: Guide, atGateway: boolean) {
    const type = CLAIM_TYPES[guide.name] as ClaimType;
    const compile = (rules: readonly OwnedRule[], ofGateway: boolean): Rule[] =>
      rules.filter((rule) => rule.types.includes(type)).map((rule) => new Rule(rule, guide, ofGateway));
    const applies = data.claimTypes.includes(type);
    this.rules = [
      ...(applies ? compile(data.rules, false) : []),
      ...(atGateway ? compile(data.gatewayRules, true) : []),
    ];
    this.all = (applies ? (data.overrides ?? []) : []).map((override) => ({
      ...override,
      when: override.when && compileCondition(override.when, "some", new Binder(guide, guidesOf(data.claimTypes)), []),
    }));
  }

  /** Applies the overrides to what the national edits found, and adds what the rules of this depth find beyond that and `above`. */
  check(depth: Depth, view: View, national: readonly Issue[], above: readonly Issue[] = []): Issue[] {
    const issues = [...above, ...this.adjust(national, view)];
    const before = issues.length;
    for (const rule of this.rules) if (rule.depth === depth) rule.check(view, issues);
    const [ours, payers] = [issues.slice(above.length, before), this.adjust(issues.slice(before), view)];
    // A payer's error takes the place of a national warning about the same value.
    const tightened = (issue: Issue): boolean =>
      issue.finding.stage === "business" &&
      issue.finding.severity === "warning" &&
      payers.some((other) => other.finding.severity === "error" && samePlace(issue, other));
    return payers.length === 0 ? ours : [...ours.filter((issue) => !tightened(issue)), ...payers];
  }

  adjust(issues: readonly Issue[], view: View): Issue[] {
    return issues.flatMap((issue) => {
      const here = issue.line ? { ...view, loop: issue.line.loop } : view;
      return overridden(
        issue,
        this.all.filter(({ edit, when }) => edit === issue.finding.edit && (when?.(here) ?? true)),
      );
    });
  }

  overrides(edit: string): boolean {
    return this.all.some((override) => override.edit === edit);
  }

  /** Like `adjust`, for issues that come when the claim is gone. */
  adjuster(view: View): (issues: readonly Issue[]) => Issue[] {
    const applying = this.all.filter(({ when }) => when?.(view) ?? true);
    return (issues) =>
      issues.flatMap((issue) =>
        overridden(
          issue,
          applying.filter(({ edit }) => edit === issue.finding.edit),
        ),
      );
  }
}

/** One payer. Its rules are compiled once, when a claim first needs them. */
export class Profile {
  readonly data: ProfileData;
  private readonly rulebooks = new Map<string, Rulebook>();

  constructor(data: ProfileData) {
    this.data = data;
  }

  get gateway(): GatewaySettings {
    return this.data.gateway;
  }

  rulebook(guide: Guide, atGateway: boolean): Rulebook {
    const key = atGateway ? `${guide.name} gateway` : guide.name;
    const rulebook = this.rulebooks.get(key) ?? new Rulebook(this.data, guide, atGateway);
    this.rulebooks.set(key, rulebook);
    return rulebook;
  }
}

/** Every profile that is loaded. Where two list one payer id, the later has it. */
export class Profiles {
  readonly all: readonly Profile[];
  private readonly byPayerId: ReadonlyMap<string, Profile>;

  constructor(data: readonly ProfileData[]) {
    this.all = data.map((one) => new Profile(one));
    this.byPayerId = new Map(
      this.all.flatMap((profile) => (profile.data.payerIds ?? []).map((id) => [id.toUpperCase(), profile])),
    );
  }

  named(name: string): Profile | undefined {
    return this.all.find((profile) => profile.data.name === name);
  }

  forPayer(payerId: string | undefined): Profile | undefined {
    return payerId === undefined ? undefined : this.byPayerId.get(payerId.toUpperCase());
  }
}

/** The gateway that an interchange is addressed to. */
export function gatewayFor(gateways: readonly Profile[], isa08: string, gs03: string): Profile | undefined {
  const addressed = gateways.filter(({ gateway }) => gateway.receiverIds?.includes(isa08));
  return addressed.find(({ gateway }) => gateway.applicationIds?.includes(gs03)) ?? addressed[0];
}
