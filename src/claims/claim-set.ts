import type { LoopNode, SegmentNode } from "../guides/nodes.js";
import { Party } from "./party.js";

export type ClaimType = "professional" | "institutional" | "dental";

/** By the name of the guide. */
export const CLAIM_TYPES: Readonly<Record<string, ClaimType>> = {
  "837P": "professional",
  "837I": "institutional",
  "837D": "dental",
};

/** The header of one 837 transaction set. */
export class ClaimSet {
  readonly type: ClaimType;
  readonly loop: LoopNode;
  readonly bht: SegmentNode | undefined;
  /** Loop 1000A. */
  readonly submitter: Party | undefined;
  /** Loop 1000B. */
  readonly receiver: Party | undefined;

  constructor(type: ClaimType, loop: LoopNode) {
    this.type = type;
    this.loop = loop;
    this.bht = loop.segment("BHT");
    this.submitter = Party.in(loop, "1000A");
    this.receiver = Party.in(loop, "1000B");
  }
}

/** Loop 2000A. */
export class BillingProvider {
  readonly set: ClaimSet;
  readonly loop: LoopNode;
  /** Loop 2010AA. */
  readonly party: Party | undefined;
  /** The REF with the employer id (EI) or the social security number (SY). */
  readonly taxId: SegmentNode | undefined;

  constructor(set: ClaimSet, loop: LoopNode) {
    this.set = set;
    this.loop = loop;
    this.party = Party.in(loop, "2010AA");
    this.taxId = this.party?.loop.segment("REF", "EI") ?? this.party?.loop.segment("REF", "SY");
  }
}
