import type { Finding } from "../../edits/finding.js";
import type { Sink } from "../records.js";

/** Findings kept for one claim, and for one file. Warnings have a cap of their own, so they never crowd out an error. */
export const FINDING_CAPS = { claim: 100, error: 100_000, warning: 10_000 } as const;

type Correlation = Pick<Finding, "isa13" | "gs06" | "st02" | "patientControlNumber">;

/** Numbers the findings of one file and passes on those under the caps. */
export class FindingLog {
  omitted = 0;
  readonly made = { error: 0, warning: 0 };
  private kept = 0;
  private readonly sink: Sink | undefined;

  constructor(sink: Sink | undefined) {
    this.sink = sink;
  }

  /** Returns the numbers of those that were kept, with 0 in the place of each that was not. */
  add(findings: readonly Finding[], { isa13, gs06, st02, patientControlNumber }: Correlation): number[] {
    const room = { error: FINDING_CAPS.claim, warning: FINDING_CAPS.claim };
    return findings.map((finding) => {
      const { severity } = finding;
      if (room[severity]-- <= 0 || this.made[severity]++ >= FINDING_CAPS[severity]) {
        this.omitted++;
        return 0;
      }
      // Written out, as spreading two objects takes ten times as long.
      const { edit, stage, codes, location, message, fix, segmentText } = finding;
      const whole = {
        edit,
        stage,
        severity,
        codes,
        location,
        message,
        fix,
        segmentText,
        isa13,
        gs06,
        st02,
        patientControlNumber,
      };
      this.sink?.finding?.(whole satisfies Record<keyof Finding, unknown>, this.kept + 1);
      return ++this.kept;
    });
  }
}
