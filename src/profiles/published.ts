import type { ClaimType } from "../claims/claim-set.js";
import { type PublishedEdit, publishedEdits } from "../edits/catalog.js";
import { quote } from "../edits/wording.js";
import type { GatewaySettings, ProfileData } from "./inherit.js";
import { listOf } from "./problem.js";
import type { Profiles } from "./profile.js";
import { editOf, type OwnedRule } from "./rule.js";

/* A profile as the API, the command line and the docs publish it. */

export interface ProfileSummary {
  readonly name: string;
  readonly title: string;
  readonly extends: string | null;
  readonly payerIds: readonly string[];
  readonly claimTypes: readonly ClaimType[];
  readonly sources: readonly string[];
}

export interface PublishedRule extends PublishedEdit {
  readonly source: string;
  /** What the payer's guide gives. The rest is our choice. */
  readonly stated: readonly ("code" | "level")[];
  readonly reason?: string;
  readonly from?: string;
  readonly until?: string;
  readonly by?: "service" | "receipt";
}

export interface PublishedOverride {
  readonly edit: string;
  readonly source: string;
  readonly severity?: "warning" | "off";
  readonly reason?: string;
  /** It holds only for some claims. */
  readonly conditional: boolean;
}

export interface PublishedProfile extends ProfileSummary {
  readonly notes: readonly string[];
  readonly rules: readonly PublishedRule[];
  readonly gatewayRules: readonly PublishedRule[];
  readonly gateway: GatewaySettings;
  readonly overrides: readonly PublishedOverride[];
  readonly covered: readonly { readonly source: string; readonly rule: string; readonly edits: readonly string[] }[];
  readonly omitted: readonly { readonly source: string; readonly rule: string; readonly reason: string }[];
}

export function noSuchProfile(name: string, profiles: Profiles): string {
  const names = profiles.all.map(({ data }) => data.name).sort();
  return `There is no profile ${quote(name)}. The profiles are: ${names.join(", ")}.`;
}

function summaryOf({
  name,
  title,
  extends: parent,
  payerIds = [],
  claimTypes,
  sources = [],
}: ProfileData): ProfileSummary {
  return { name, title, extends: parent ?? null, payerIds, claimTypes, sources };
}

/** By name. */
export function profileSummaries(profiles: Profiles): ProfileSummary[] {
  return profiles.all.map(({ data }) => summaryOf(data)).sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** What is left of an edit under the profile's overrides that hold for every claim. */
function overridden<One extends PublishedEdit>(edit: One, { overrides = [] }: ProfileData): One[] {
  const severity = overrides.find((one) => one.edit === edit.id && one.severity && !one.when)?.severity;
  return severity === "off" ? [] : [severity ? { ...edit, severity, codes: {} } : edit];
}

function narrowed<One extends PublishedEdit>(edit: One, types: readonly ClaimType[]): One[] {
  const claimTypes = edit.claimTypes.filter((type) => types.includes(type));
  return claimTypes.length > 0 ? [{ ...edit, claimTypes }] : [];
}

function publishedRule(rule: OwnedRule): PublishedRule {
  const { types, source, stated = [], reason, from, until, by = "service" } = rule;
  return {
    ...editOf(rule),
    claimTypes: types,
    source,
    stated,
    reason,
    from,
    until,
    by: (from ?? until) ? by : undefined,
  };
}

export function publishedProfile(data: ProfileData): PublishedProfile {
  const inForce = (rules: readonly OwnedRule[]): PublishedRule[] =>
    rules.flatMap((rule) => overridden(publishedRule(rule), data));
  return {
    ...summaryOf(data),
    notes: data.notes ?? [],
    rules: inForce(data.rules).flatMap((rule) => narrowed(rule, data.claimTypes)),
    gatewayRules: inForce(data.gatewayRules),
    gateway: data.gateway,
    overrides: (data.overrides ?? []).map(({ edit, source, severity, reason, when }) => ({
      edit,
      source,
      severity,
      reason,
      conditional: when !== undefined,
    })),
    covered: (data.covered ?? []).map(({ source, rule, edit }) => ({ source, rule, edits: listOf(edit) })),
    omitted: data.omitted ?? [],
  };
}

/** All that a payer's claims are judged by: the national edits as the profile leaves them, and then its own rules. */
export function editsUnder(data: ProfileData): PublishedEdit[] {
  const { rules, gatewayRules } = publishedProfile(data);
  const national = publishedEdits().flatMap((edit) => narrowed(edit, data.claimTypes));
  return [...national.flatMap((edit) => overridden(edit, data)), ...rules, ...gatewayRules];
}
