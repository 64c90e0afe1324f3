import { codeLabels } from "../../edits/wording.js";
import type { PublishedOverride, PublishedProfile, PublishedRule } from "../../profiles/published.js";
import { columns } from "../output.js";

/* A profile in words, for `profiles show` and the payers' pages. */

/** Nested settings as rows such as ["limits.claims", "5000"]. */
export function settingRows(settings: object, prefix = ""): [name: string, value: string][] {
  return Object.entries(settings).flatMap(([key, value]): [string, string][] => {
    if (Array.isArray(value)) return [[prefix + key, value.join(", ")]];
    return typeof value === "object" ? settingRows(value, `${prefix}${key}.`) : [[prefix + key, String(value)]];
  });
}

export function answerOf({ severity, codes, reason }: PublishedRule): string {
  return [...(severity === "warning" ? ["warning"] : codeLabels(codes)), ...(reason ? [`reason ${reason}`] : [])].join(
    ", ",
  );
}

/** Which of a rejection's code and level the payer's guide leaves to us. */
export function ourChoice({ severity, stated }: PublishedRule): string {
  if (severity === "warning") return "";
  return (["code", "level"] as const).filter((part) => !stated.includes(part)).join(" and ");
}

/** The rule, and where it holds for fewer claims than the profile does, for which. */
export function wordingOf(rule: PublishedRule, profile: PublishedProfile): string {
  const { summary, claimTypes, from, until, by } = rule;
  const days = [from && `from ${from}`, until && `until ${until}`].filter(Boolean).join(" ");
  const limits = [
    claimTypes.length < profile.claimTypes.length && `${claimTypes.join(" and ")} claims`,
    days && `${by === "receipt" ? "files received" : "dates of service"} ${days}`,
  ].filter(Boolean);
  return limits.length > 0 ? `${summary} (For ${limits.join(", ")}.)` : summary;
}

export function effectOf({ severity, reason, conditional }: PublishedOverride): string {
  return [severity, reason && `reason ${reason}`, conditional && "for some claims"].filter(Boolean).join(", ");
}

export function profileText(profile: PublishedProfile): string {
  const section = (title: string, entries: readonly string[]): string[] =>
    entries.length > 0 ? [`${title}\n${entries.join("\n").trimEnd().replace(/^/gm, "  ")}`] : [];
  const rule = (one: PublishedRule): string => {
    const facts = [answerOf(one), ourChoice(one) && `our choice of ${ourChoice(one)}`, `section ${one.source}`];
    return `${one.id} (${facts.filter(Boolean).join("; ")})\n    ${wordingOf(one, profile)}`;
  };
  const settings = settingRows(profile.gateway);
  return [
    `${profile.name}: ${profile.title}\n${columns([
      ["Payer ids", profile.payerIds.join(", ") || "none"],
      ["Claim types", profile.claimTypes.join(", ")],
      ...(profile.extends ? [["Extends", profile.extends]] : []),
    ])}`,
    ...section("Sources", profile.sources),
    ...section("Notes", profile.notes),
    ...section("Claim rules", profile.rules.map(rule)),
    ...section(
      "Overrides",
      profile.overrides.map((one) => `${one.edit}: ${effectOf(one)} (section ${one.source})`),
    ),
    ...section("Gateway settings", settings.length > 0 ? [columns(settings)] : []),
    ...section("Gateway rules", profile.gatewayRules.map(rule)),
    ...section(
      "Covered by national edits",
      profile.covered.map((one) => `${one.rule} (section ${one.source})\n    ${one.edits.join(", ")}`),
    ),
    ...section(
      "Left out",
      profile.omitted.map((one) => `${one.rule} (section ${one.source})\n    ${one.reason}`),
    ),
  ].join("\n\n");
}
