import type { Claim } from "../../claims/claim.js";
import type { BillingProvider, ClaimType } from "../../claims/claim-set.js";
import type { ServiceLine } from "../../claims/line.js";
import type { CodeSets } from "../../codes/code-sets.js";
import type { SegmentNode } from "../../guides/nodes.js";
import type { Day } from "../../x12/dates.js";
import type { Edit } from "../edit.js";
import type { Severity, Status } from "../finding.js";
import type { Place } from "./places.js";

/** What an edit may know beyond the thing that it checks. */
export interface Context {
  readonly type: ClaimType;
  /** The latest day that it can be anywhere that the provider may be. No date up to it is in the future. */
  readonly today: Day;
  /** The received date that providers are told. */
  readonly receivedOn: Day;
  readonly codes: CodeSets;
  /** The providers that the sender is enrolled for, if it has a list. */
  readonly billingNpis: ReadonlySet<string> | undefined;
  /** Set while a claim is checked, its subscriber's and patient's segments included. */
  readonly claim: Claim | undefined;
  /** Set while a line, or a segment in one, is checked. */
  readonly line: ServiceLine | undefined;
}

export interface ClaimContext extends Context {
  readonly claim: Claim;
}

/** The place decides the level of the 277CA at which the fault is reported: set, billing provider, claim or line. */
export type Report = (place: Place, message: string) => void;

interface Declaration<Subject, Known extends Context> {
  readonly id: string;
  readonly snip: number;
  readonly summary: string;
  /** "error" unless given. A warning stays out of the 277CA, and so needs no status. */
  readonly severity?: Severity;
  /**
   * Up to three. "A7:562:{entity}" takes the entity of the loop at fault, and "A7:{subject}" the most specific status for
   * the element at fault.
   */
  readonly status?: readonly Status[];
  readonly fix: string;
  /** All three unless given. */
  readonly types?: readonly ClaimType[];
  check(subject: Subject, report: Report, context: Known): void;
}

interface Declared<Level extends string, Subject, Known extends Context> extends Edit {
  readonly level: Level;
  readonly types: readonly ClaimType[];
  /** For a segment edit, paths such as "N4", "DTP*573" or "2400.DTP*472". */
  readonly on: readonly string[];
  check(subject: Subject, report: Report, context: Known): void;
}

export type ProviderEdit = Declared<"provider", BillingProvider, Context>;
export type ClaimEdit = Declared<"claim", Claim, ClaimContext>;
export type LineEdit = Declared<"line", ServiceLine, ClaimContext>;
export type SegmentEdit = Declared<"segment", SegmentNode, Context>;
export type BusinessEdit = ProviderEdit | ClaimEdit | LineEdit | SegmentEdit;

const ALL_TYPES: readonly ClaimType[] = ["professional", "institutional", "dental"];

function declare<Level extends string, Subject, Known extends Context>(
  level: Level,
  { id, snip, summary, severity = "error", status, fix, types = ALL_TYPES, check }: Declaration<Subject, Known>,
  on: readonly string[] = [],
): Declared<Level, Subject, Known> {
  const codes = status && severity === "error" ? { statuses: status } : {};
  return { id, stage: "business", snip, severity, summary, codes, fix, level, types, on, check };
}

export const providerEdit = (edit: Declaration<BillingProvider, Context>): ProviderEdit => declare("provider", edit);
export const claimEdit = (edit: Declaration<Claim, ClaimContext>): ClaimEdit => declare("claim", edit);
export const lineEdit = (edit: Declaration<ServiceLine, ClaimContext>): LineEdit => declare("line", edit);

/** Runs on each segment that `on` names, and costs nothing for a claim that has none. */
export const segmentEdit = (
  edit: Declaration<SegmentNode, Context> & { readonly on: readonly string[] },
): SegmentEdit => declare("segment", edit, edit.on);
