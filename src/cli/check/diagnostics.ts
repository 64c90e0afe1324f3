import type { Finding } from "../../edits/finding.js";
import { codeLabels, count } from "../../edits/wording.js";
import type { EngineResult } from "../../engine/options.js";

/** A finding as a compiler would print it. The number after the file name is the segment's place in the file. */
export function diagnostic(file: string, finding: Finding): string {
  const { location, codes, patientControlNumber, segmentText } = finding;
  const place = [location.loop, location.element ?? location.segment].filter(Boolean).join(" ");
  const facts = [patientControlNumber && `claim ${patientControlNumber}`, place, ...codeLabels(codes)]
    .filter(Boolean)
    .join(", ");
  const lines = [
    `${file}${location.index ? `:${location.index}` : ""}: ${finding.severity}: ${finding.message} [${finding.edit}]`,
    segmentText && `    ${segmentText}`,
    facts && `    at:  ${facts}`,
    `    fix: ${finding.fix}`,
  ];
  return `${lines.filter(Boolean).join("\n")}\n`;
}

export function summary(file: string, { outcome, counts, findingsOmitted }: EngineResult): string {
  if (outcome === "accepted" && counts.claims === 0) return `${file}: acknowledgments only, no claims to check\n`;
  const claims = `${count(counts.claims, "claim")}, ${counts.accepted} accepted, ${counts.rejected} rejected`;
  const omitted = findingsOmitted > 0 ? `; ${count(findingsOmitted, "more finding")} not shown` : "";
  return `${file}: ${outcome.replace("_", " ")}${outcome === "unreadable" ? "" : ` (${claims}${omitted})`}\n`;
}
