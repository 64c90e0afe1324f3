import type { Issue } from "../../edits/edit.js";
import type { Finding } from "../../edits/finding.js";
import { SEGMENT_ERRORS } from "../../edits/syntax/issues.js";
import type { GatewaySettings } from "../../profiles/inherit.js";

export const rejectsWholeFile = ({ guideErrors, claimErrors }: GatewaySettings): boolean =>
  guideErrors === "file" || claimErrors === "file";

export const reachOf = (finding: Finding, settings: GatewaySettings): GatewaySettings["guideErrors"] =>
  finding.severity === "warning"
    ? undefined
    : finding.stage === "business"
      ? settings.claimErrors
      : settings.guideErrors;

/** The nearest that a 999 can say of a business error: something is needed, is not wanted, or does not fit. */
function inA999({ finding, element }: Issue): { ik304: string; ik403?: string } {
  if (element) return { ik304: "8", ik403: element.value ? "I12" : "I9" };
  return { ik304: finding.segmentText === undefined ? "I6" : "I9" };
}

/** Where a gateway lets one claim's error reject its set or its file, moves the error from the 277CA to the 999. */
export function escalate(issues: readonly Issue[], settings: GatewaySettings): readonly Issue[] {
  if ((settings.guideErrors ?? "claim") === "claim" && (settings.claimErrors ?? "claim") === "claim") return issues;
  const escalated = issues.map((issue) => {
    const { finding } = issue;
    const reach = reachOf(finding, settings) ?? "claim";
    const { statuses, ...others } = finding.codes;
    if (reach === "claim" || statuses === undefined) return issue;
    const codes = { ik502: SEGMENT_ERRORS, ...(finding.stage === "business" ? inA999(issue) : others) };
    const message = `${finding.message} For one such error this payer rejects the whole ${reach === "set" ? "transaction set" : "file"}.`;
    return { ...issue, finding: { ...finding, codes, message } };
  });
  return escalated.sort((a, b) => (a.finding.location.position ?? 0) - (b.finding.location.position ?? 0));
}
