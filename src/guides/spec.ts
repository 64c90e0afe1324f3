/** What an implementation guide says, as plain data. The notation builds it and the compiler turns it into tables. */

/** `expected` is required by some sources and situational by others: its absence is a warning. */
export type Usage = "required" | "expected" | "situational" | "unused";

export type DataType = "AN" | "ID" | "DT" | "TM" | "N0" | "R";

export interface SimpleSpec {
  readonly kind: "simple";
  readonly name: string;
  readonly usage: Usage;
  /** The number in X12's element dictionary, such as "1035". */
  readonly dataElement: string;
  readonly type: DataType;
  readonly min: number;
  readonly max: number;
  readonly repeat: number;
  /** The closed list that the guide allows here. */
  readonly codes?: readonly string[];
  /** The outside list that the value comes from. Business edits check those. */
  readonly external?: string;
}

export interface CompositeSpec {
  readonly kind: "composite";
  readonly name: string;
  readonly usage: Usage;
  /** Such as "C003". */
  readonly dataElement: string;
  readonly repeat: number;
  /** Every component, in order. May be empty where the composite is unused. */
  readonly components: readonly SimpleSpec[];
  readonly syntaxNotes: readonly string[];
}

export type ElementSpec = SimpleSpec | CompositeSpec;

export interface Occurrence {
  readonly usage: Usage;
  /** `Infinity` where the guide says ">1". */
  readonly repeat: number;
}

export interface SegmentSpec extends Occurrence {
  readonly kind: "segment";
  readonly id: string;
  readonly name: string;
  /** Every element of the base segment, in order, unused ones too. */
  readonly elements: readonly ElementSpec[];
  /** X12's relational conditions, such as "P0809". */
  readonly syntaxNotes: readonly string[];
}

/**
 * The first child is the segment that opens the loop. Neighbors that start with the same segment id share a position
 * and may come in any order, HL loops aside.
 */
export interface LoopSpec extends Occurrence {
  readonly kind: "loop";
  readonly id: string;
  readonly name: string;
  readonly children: readonly (SegmentSpec | LoopSpec)[];
}

export interface GuideSpec {
  /** Such as "837P" or "277CA". */
  readonly name: string;
  /** The label that GS08 and ST03 carry, then later labels of the same guide. */
  readonly versions: readonly string[];
  /** Loop `HEADER`, from ST to SE. */
  readonly root: LoopSpec;
}
