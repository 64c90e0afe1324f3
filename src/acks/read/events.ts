import type { Notice } from "../../x12/reader.js";
import type { Segment } from "../../x12/segment.js";
import type {
  ClaimAnswer,
  ClaimSetAnswer,
  ElementError,
  GroupAnswer,
  GroupVerdict,
  InterchangeAnswer,
  InterchangeJson,
  LineAnswer,
  ProviderAnswer,
  SegmentError,
  SetAnswer,
  SetVerdict,
} from "../json-types.js";

interface Records {
  interchange: InterchangeJson;
  /** The place in the file of the TA1 or ST whose records follow. */
  start: { readonly index: number };
  interchangeAnswer: InterchangeAnswer;

  group: GroupAnswer;
  set: SetAnswer;
  segmentError: SegmentError;
  elementError: ElementError;
  setVerdict: SetVerdict;
  groupVerdict: GroupVerdict;

  claimSet: ClaimSetAnswer;
  provider: ProviderAnswer;
  claim: ClaimAnswer;
  line: LineAnswer;

  /** Input that was skipped, or a set that stopped before its SE: what was read around it may be incomplete. */
  damage: { readonly cause: Notice["notice"] | "no-trailer" };
}

/**
 * One whole record of an acknowledgment. Records come in the order of the X12, and each belongs to the latest record of
 * the level above it. Where the X12 skips a level, an empty record stands in.
 */
export type AcknowledgmentEvent = {
  [K in keyof Records]: { readonly kind: K; readonly record: Records[K] };
}[keyof Records];

export type Emit = (event: AcknowledgmentEvent) => void;

/** Reads the segments between one ST and its SE. It skips those that it has no use for. */
export interface SetReader {
  read(segment: Segment): void;
  end(): void;
}

/** A record that later segments are still filling in. */
export type Draft<T> = { -readonly [K in keyof T]: T[K] };
