import type { LoopNode, SegmentNode } from "../guides/nodes.js";
import type { Period } from "../x12/dates.js";
import type { Decimal } from "../x12/decimal.js";
import type { ClaimType } from "./claim-set.js";
import { dateIn, decimalAt, referenceIn } from "./values.js";

/** Where each guide keeps the facts of a service. 0: it has no such element. */
export interface ServiceLayout {
  readonly segment: string;
  readonly procedure: number;
  readonly charge: number;
  readonly units: number;
  readonly revenueCode: number;
  readonly placeOfService: number;
  readonly pointers: number;
}

export const LAYOUTS: Readonly<Record<ClaimType, ServiceLayout>> = {
  professional: { segment: "SV1", procedure: 1, charge: 2, units: 4, revenueCode: 0, placeOfService: 5, pointers: 7 },
  institutional: { segment: "SV2", procedure: 2, charge: 3, units: 5, revenueCode: 1, placeOfService: 0, pointers: 0 },
  dental: { segment: "SV3", procedure: 1, charge: 2, units: 6, revenueCode: 0, placeOfService: 3, pointers: 11 },
};

/** Loop 2400. */
export class ServiceLine {
  readonly loop: LoopNode;
  /** Its true place in the claim, from 1. */
  readonly number: number;
  readonly layout: ServiceLayout;
  /** The SV1, SV2 or SV3. */
  readonly service: SegmentNode | undefined;
  /** Such as HC for HCPCS and CPT, or AD for CDT. */
  readonly procedureQualifier: string | undefined;
  readonly procedureCode: string | undefined;
  readonly charge: Decimal | undefined;
  /** The line's own DTP*472. */
  readonly period: Period | undefined;

  constructor(layout: ServiceLayout, loop: LoopNode, number: number) {
    this.loop = loop;
    this.number = number;
    this.layout = layout;
    this.service = loop.segment(this.layout.segment);
    this.procedureQualifier = this.service?.value(this.layout.procedure, 1);
    this.procedureCode = this.service?.value(this.layout.procedure, 2);
    this.charge = decimalAt(this.service, this.layout.charge);
    this.period = dateIn(loop, "472");
  }

  /** REF*6R. */
  get controlNumber(): string | undefined {
    return referenceIn(this.loop, "6R");
  }

  /** What the sender knows the line by: its control number, or else its LX01. */
  get id(): string {
    return this.controlNumber ?? this.loop.segment("LX")?.value(1) ?? String(this.number);
  }

  /** The four modifier components, with gaps. */
  get modifiers(): (string | undefined)[] {
    return [3, 4, 5, 6].map((component) => this.service?.value(this.layout.procedure, component));
  }

  get units(): Decimal | undefined {
    return decimalAt(this.service, this.layout.units);
  }

  get revenueCode(): string | undefined {
    return this.layout.revenueCode ? this.service?.value(this.layout.revenueCode) : undefined;
  }
}
