import { CLAIM_TYPES, type ClaimType } from "../claims/claim-set.js";
import type { OwnedRule } from "./rule.js";
import type { GatewayDocument, ProfileDocument, RuleDocument } from "./schema.js";

export type GatewaySettings = Omit<GatewayDocument, "rules">;

/** A profile with all that it inherits. It is plain data, so it can be stored and sent to a thread. */
export interface ProfileData extends Omit<ProfileDocument, "rules" | "gateway" | "define" | "claimTypes"> {
  readonly name: string;
  readonly claimTypes: ClaimType[];
  readonly rules: readonly OwnedRule[];
  readonly gatewayRules: readonly OwnedRule[];
  readonly gateway: GatewaySettings;
}

const isGroup = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Groups of settings merge field by field. A list or a value replaces the inherited one. */
function merge<Settings>(inherited: Settings, own: Settings): Settings {
  if (!isGroup(inherited) || !isGroup(own)) return own ?? inherited;
  const keys = new Set([...Object.keys(inherited), ...Object.keys(own)]);
  return Object.fromEntries([...keys].map((key) => [key, merge(inherited[key], own[key])])) as Settings;
}

export function inherit(name: string, document: ProfileDocument, parent: ProfileData | undefined): ProfileData {
  const { define: _, rules, gateway: { rules: gatewayRules, ...gateway } = {}, ...rest } = document;
  const claimTypes = document.claimTypes ?? parent?.claimTypes ?? Object.values(CLAIM_TYPES);
  const ownIds = new Set([...(rules ?? []), ...(gatewayRules ?? [])].map((rule) => rule.id));
  const combine = (inherited: readonly OwnedRule[] = [], own: readonly RuleDocument[] = []): OwnedRule[] => [
    ...inherited.filter((rule) => !ownIds.has(rule.id)),
    ...own.map((rule) => ({ ...rule, owner: name, title: document.title, types: rule.types ?? claimTypes })),
  ];
  return {
    ...rest,
    name,
    claimTypes,
    rules: combine(parent?.rules, rules),
    gatewayRules: combine(parent?.gatewayRules, gatewayRules),
    overrides: [...(document.overrides ?? []), ...(parent?.overrides ?? [])],
    gateway: merge(parent?.gateway ?? {}, gateway),
    outbound: merge(parent?.outbound, document.outbound),
  };
}
