import type { ServiceLine } from "../claims/line.js";
import type { SegmentRule } from "../guides/rules.js";
import type { Segment } from "../x12/segment.js";
import { displayable } from "../x12/text.js";
import { withoutPasswords } from "../x12/window.js";
import type { Codes, Finding, Location, Severity, Stage } from "./finding.js";

/** What the catalog says about an edit. Its id is a promise to users and never changes. */
export interface Edit {
  readonly id: string;
  readonly stage: Stage;
  /** The WEDI SNIP type, from 1 to 7. */
  readonly snip: number;
  readonly severity: Severity;
  /** The rule, in one sentence. */
  readonly summary: string;
  readonly codes: Codes;
  readonly fix: string;
}

/** A finding, with what the acknowledgments need beyond its public form. */
export interface Issue {
  readonly finding: Finding;
  /** For the IK4. */
  readonly element?:
    | {
        readonly position: number;
        readonly component: number;
        readonly dataElement: string | undefined;
        readonly value: string | undefined;
      }
    | undefined;
  /** The service line that the fault lies in. */
  readonly line?: ServiceLine | undefined;
  /** For a business finding, the use of the segment at fault. */
  readonly rule?: SegmentRule | undefined;
  /** It comes from a payer's rule. */
  readonly ofPayer?: boolean;
  /** The payer's own code for it. */
  readonly reasonCode?: string | undefined;
}

export interface Occasion {
  readonly location: Location;
  readonly message: string;
  readonly source?: Segment | undefined;
  /** Where they are more exact than the edit's own. */
  readonly codes?: Codes | undefined;
  readonly fix?: string | undefined;
}

const SEGMENT_TEXT = 300;

export function findingOf(edit: Edit, { location, message, source, codes, fix }: Occasion): Finding {
  return {
    edit: edit.id,
    stage: edit.stage,
    severity: edit.severity,
    codes: codes ?? edit.codes,
    location,
    message,
    fix: fix ?? edit.fix,
    segmentText: source && displayable(withoutPasswords(source).join(source.delimiters.element), SEGMENT_TEXT),
  };
}
