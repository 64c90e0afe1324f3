import type { LoopNode, SegmentNode } from "../guides/nodes.js";
import type { Period } from "../x12/dates.js";
import type { Decimal } from "../x12/decimal.js";
import type { BillingProvider, ClaimType } from "./claim-set.js";
import { LAYOUTS, ServiceLine } from "./line.js";
import { OtherPayers } from "./other-payers.js";
import { Party } from "./party.js";
import { dateIn, decimalAt, span } from "./values.js";

/** Gives the id of the payer that has this alias, and any other id as it is. */
export type RealPayerId = (sent: string) => string;

/**
 * Loop 2300 with the levels above it. A value is undefined where it is absent or has a syntax error, so an edit that
 * finds one undefined has nothing to compare.
 */
export class Claim {
  readonly type: ClaimType;
  readonly billingProvider: BillingProvider;
  readonly loop: LoopNode;
  readonly clm: SegmentNode;
  /** Loop 2000B. */
  readonly subscriberLevel: LoopNode;
  /** Loop 2000C, when the patient is not the subscriber. */
  readonly patientLevel: LoopNode | undefined;
  /** Loop 2010BA. */
  readonly subscriber: Party | undefined;
  /** Loop 2010CA, or else the subscriber. */
  readonly patient: Party | undefined;
  /** Loop 2010BB. */
  readonly payer: Party | undefined;
  /** The payer that gets the claim. It differs from `payer.id` when that is an alias. */
  readonly payerId: string | undefined;
  /** CLM02. */
  readonly charge: Decimal | undefined;
  /** CLM05-1: the place of service, or the first two digits of the bill type. */
  readonly facilityCode: string | undefined;
  /** CLM05-3: 1 for an original, 7 for a replacement, 8 for a void, and others. */
  readonly frequency: string | undefined;
  readonly lines: readonly ServiceLine[];
  /** The claim's own dates: the statement period of an 837I, or the service date of an 837D. */
  readonly period: Period | undefined;
  /** The statement period of an 837I; otherwise from the first day of service to the last. */
  readonly servicePeriod: Period | undefined;
  private joined: OtherPayers | undefined = undefined;

  constructor(billingProvider: BillingProvider, loop: LoopNode, clm: SegmentNode, realPayerId?: RealPayerId) {
    const type = billingProvider.set.type;
    this.type = type;
    this.billingProvider = billingProvider;
    this.loop = loop;
    this.clm = clm;
    this.subscriberLevel = loop.enclosing("2000B") as LoopNode;
    this.patientLevel = loop.parent === this.subscriberLevel ? undefined : loop.parent;
    this.subscriber = Party.in(this.subscriberLevel, "2010BA");
    this.patient = this.patientLevel ? Party.in(this.patientLevel, "2010CA") : this.subscriber;
    this.payer = Party.in(this.subscriberLevel, "2010BB");
    const sentTo = this.payer?.id;
    this.payerId = realPayerId && sentTo !== undefined ? realPayerId(sentTo) : sentTo;
    this.charge = decimalAt(clm, 2);
    this.facilityCode = clm.value(5, 1);
    this.frequency = clm.value(5, 3);

    const layout = LAYOUTS[type];
    const lines: ServiceLine[] = [];
    let ofLines: Period | undefined;
    for (const inner of loop.loops) {
      if (inner.id !== "2400") continue;
      const line = new ServiceLine(layout, inner, lines.length + 1);
      lines.push(line);
      ofLines = span(ofLines, line.period);
    }
    this.lines = lines;
    this.period = type === "professional" ? undefined : dateIn(loop, type === "dental" ? "472" : "434");
    this.servicePeriod = type === "institutional" ? (this.period ?? ofLines) : span(this.period, ofLines);
  }

  /** CLM01. */
  get patientControlNumber(): string {
    return this.clm.at(1);
  }

  /** Built on first use, since most claims have none. */
  get otherPayers(): OtherPayers {
    this.joined ??= new OtherPayers(this);
    return this.joined;
  }

  /** CLM19: a dentist asks what would be paid for work not yet done. */
  get isPredetermination(): boolean {
    return this.type === "dental" && this.clm.at(19) === "PB";
  }

  /** Whether a segment with this id is absent or out of place somewhere in the claim, so that counts and sums may be off. */
  isInDoubt(segmentId: string): boolean {
    return this.loop.unit.doubtful?.has(segmentId) ?? false;
  }
}
