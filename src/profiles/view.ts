import type { Claim } from "../claims/claim.js";
import type { Place } from "../edits/business/places.js";
import type { LoopNode, SegmentNode } from "../guides/nodes.js";
import type { Day } from "../x12/dates.js";
import type { Segment } from "../x12/segment.js";

/** What a rule is looking at. */
export interface View {
  /** As for the national edits: the latest day that it can be, and the day in the service's zone. */
  readonly today: Day;
  readonly receivedOn: Day;
  readonly isa: Segment;
  readonly gs: Segment | undefined;
  readonly claim: Claim | undefined;
  /** Paths start from here: the header, a billing provider, a claim, or a loop that `each` names. */
  readonly loop: LoopNode | undefined;
  /** The segment or composite that `each` names. */
  readonly item: Hit | undefined;
  /** Set once a path has met a syntax error. The rule then says nothing. */
  inDoubt: boolean;
}

/** Something that a path found. */
export interface Hit {
  /** Empty for a loop or a segment. */
  readonly text: string;
  /** Its segment, or the first of its loop. Undefined in the envelope. */
  readonly node: SegmentNode | undefined;
  readonly element: number;
  readonly component: number;
  /** For the envelope. */
  readonly source?: Segment | undefined;
  /** For what is not an element, such as the bill type. */
  readonly label?: string;
}

export type ValueKind = "text" | "number" | "date" | "structure";

/** How much of the file must have been read before a path means anything. */
export const DEPTHS = ["interchange", "group", "set", "provider", "claim"] as const;
export type Depth = (typeof DEPTHS)[number];

export const deeper = (a: Depth, b: Depth): Depth => (DEPTHS.indexOf(a) >= DEPTHS.indexOf(b) ? a : b);

/** A path, compiled for one guide. */
export interface Selector {
  readonly kind: ValueKind;
  readonly depth: Depth;
  /** Adds what is sent at the path to `hits`. */
  select(view: View, hits: Hit[]): void;
  /** Where to point when nothing is sent. */
  lack(view: View): Lack | undefined;
}

export type Lack = Place | Hit;
