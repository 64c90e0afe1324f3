import { answerOf, effectOf, ourChoice, settingRows, wordingOf } from "../../src/cli/profiles/text.js";
import type { Profiles } from "../../src/profiles/profile.js";
import { type PublishedProfile, type PublishedRule, publishedProfile } from "../../src/profiles/published.js";
import { code, plain, table } from "./markdown.js";

const INTRODUCTION = `# Payers

claimgate ships a [profile](../operators/profiles.md) for each of these payers. A payer's page lists the rules that are
enforced on top of the [national edits](edits.md), and those that are left out, with the reason.
\`claimgate profiles show NAME\` and \`GET /v1/profiles/{name}\` give the same facts, and cover your own profiles too.

Claim rules apply to each claim with one of the payer's ids. Gateway settings and rules apply only where the service
[stands in for that payer](../operators/profiles.md#the-gateway).`;

const OUR_CHOICE = `"Our choice" says where the payer's guide names no code or no level for a rejection, so that we chose it.`;

const section = (title: string, head: readonly string[], rows: readonly (readonly string[])[]): string[] =>
  rows.length > 0 ? [`## ${title}\n\n${table(head, rows)}`] : [];

const bullets = (title: string, items: readonly string[]): string[] =>
  items.length > 0 ? [`## ${title}\n\n${items.map((item) => `- ${plain(item)}`).join("\n")}`] : [];

function payerPage(profile: PublishedProfile): string {
  const rules = (title: string, list: readonly PublishedRule[]): string[] =>
    section(
      title,
      ["Id", "Section", "Rule", "Answer", "Our choice"],
      list.map((rule) => [code(rule.id), rule.source, wordingOf(rule, profile), answerOf(rule), ourChoice(rule)]),
    );
  const facts = [
    `- Profile: ${code(profile.name)}${profile.extends ? `, which extends [${profile.extends}](${profile.extends}.md)` : ""}`,
    `- Payer ids: ${profile.payerIds.map(code).join(", ") || "none"}`,
    `- Claim types: ${profile.claimTypes.join(", ")}`,
  ];
  return [
    `# ${plain(profile.title)}`,
    facts.join("\n"),
    OUR_CHOICE,
    ...bullets("Sources", profile.sources),
    ...bullets("Notes", profile.notes),
    ...rules("Claim rules", profile.rules),
    ...section(
      "Overrides",
      ["Edit", "Section", "Effect"],
      profile.overrides.map((one) => [code(one.edit), one.source, effectOf(one)]),
    ),
    ...section(
      "Gateway settings",
      ["Setting", "Value"],
      settingRows(profile.gateway).map(([name, value]) => [code(name), code(value)]),
    ),
    ...rules("Gateway rules", profile.gatewayRules),
    ...section(
      "Covered by national edits",
      ["Section", "Rule", "Edits"],
      profile.covered.map((one) => [one.source, one.rule, one.edits.map(code).join(", ")]),
    ),
    ...section(
      "Left out",
      ["Section", "Rule", "Reason"],
      profile.omitted.map((one) => [one.source, one.rule, one.reason]),
    ),
  ].join("\n\n");
}

/** The index and a page for each payer, by path. */
export function payerPages(profiles: Profiles): [path: string, text: string][] {
  const payers = profiles.all.map(({ data }) => publishedProfile(data));
  const index = table(
    ["Payer", "Profile", "Claim rules", "Gateway rules", "Covered by national edits", "Left out"],
    payers.map(({ name, title, rules, gatewayRules, covered, omitted }) => [
      `[${title}](payers/${name}.md)`,
      code(name),
      ...[rules, gatewayRules, covered, omitted].map(({ length }) => String(length)),
    ]),
  );
  return [
    ["docs/billers/payers.md", `${INTRODUCTION}\n\n${index}`],
    ...payers.map((payer): [string, string] => [`docs/billers/payers/${payer.name}.md`, payerPage(payer)]),
  ];
}
