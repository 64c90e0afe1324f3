import { type PublishedEdit, publishedEdits } from "../../src/edits/catalog.js";
import { codeLabels } from "../../src/edits/wording.js";
import { table } from "./markdown.js";

const INTRODUCTION = `# Edits

These are the rules that claimgate applies to all payers. \`GET /v1/edits\` and \`claimgate edits\` give the same list, with
each edit's fix. An error rejects; a warning is only in the findings. P, I and D are the professional, institutional and
dental 837. The [glossary](../glossary.md#rules-and-codes) explains the SNIP types, and its other sections explain the
codes in the answers.

In a status, \`{entity}\` stands for the party at fault and \`{subject}\` for the most specific status of the element at
fault. A syntax error adds that status too. A business edit reports at the level where its fault lies: set, billing
provider, claim or line.

A rule that cannot be decided from the file and our own data is a warning or is left out, because rejecting a valid
claim is the worse fault.`;

const sectionOf = ({ id, stage }: PublishedEdit): string =>
  stage === "business" ? `Business: ${id.split(".")[0]}` : stage === "syntax" ? "Syntax" : "Envelope";

const row = ({ id, snip, severity, claimTypes, summary, codes }: PublishedEdit): string[] => [
  `\`${id}\``,
  String(snip),
  claimTypes.map((type) => type.charAt(0).toUpperCase()).join(" "),
  summary,
  severity === "warning" ? "warning" : codeLabels(codes).join(", ") || "no acknowledgment",
];

export function editsPage(): string {
  const edits = publishedEdits();
  const sections = [...new Set(edits.map(sectionOf))].map((name) => {
    const rows = edits.filter((edit) => sectionOf(edit) === name).map(row);
    return `## ${name}\n\n${table(["Id", "SNIP", "837", "Rule", "Answer"], rows)}`;
  });
  return [INTRODUCTION, ...sections].join("\n\n");
}
