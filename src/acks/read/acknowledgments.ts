import { readX12 } from "../../x12/reader.js";
import type { Segment } from "../../x12/segment.js";
import type { AcknowledgmentEvent, Emit, SetReader } from "./events.js";
import { interchangeAnswerOf, interchangeOf } from "./interchange.js";
import { Reader277ca } from "./reader-277ca.js";
import { Reader999 } from "./reader-999.js";

const SET_READERS = new Map<string, new (emit: Emit) => SetReader>([
  ["999", Reader999],
  ["997", Reader999],
  ["277", Reader277ca],
]);

export const ENVELOPE = new Set(["ISA", "TA1", "GS", "ST", "SE", "GE", "IEA"]);

/**
 * Reads every TA1, 999 and 277CA in a file, ours or a payer's, as slices of records. It validates nothing and never
 * throws on content: other transactions and unknown segments are skipped. With `admits`, each TA1 and set is announced
 * by a `start`, and one that it does not admit is skipped too.
 */
export async function* readAcknowledgments(
  source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  admits?: (index: number) => boolean,
): AsyncGenerator<AcknowledgmentEvent[]> {
  const events: AcknowledgmentEvent[] = [];
  const emit: Emit = (event) => events.push(event);
  let set: SetReader | undefined;

  function endSet(hasTrailer: boolean): void {
    if (set === undefined) return;
    set.end();
    set = undefined;
    if (!hasTrailer) emit({ kind: "damage", record: { cause: "no-trailer" } });
  }

  function readEnvelope(segment: Segment): void {
    endSet(segment.id === "SE");
    if (admits && (segment.id === "TA1" || segment.id === "ST")) {
      if (!admits(segment.index)) return;
      emit({ kind: "start", record: { index: segment.index } });
    }
    if (segment.id === "ISA") emit({ kind: "interchange", record: interchangeOf(segment) });
    else if (segment.id === "TA1") emit({ kind: "interchangeAnswer", record: interchangeAnswerOf(segment) });
    else if (segment.id === "ST") {
      const Reader = SET_READERS.get(segment.at(1));
      set = Reader && new Reader(emit);
    }
  }

  for await (const tokens of readX12(source)) {
    for (const token of tokens) {
      if ("notice" in token) emit({ kind: "damage", record: { cause: token.notice } });
      else if (ENVELOPE.has(token.id)) readEnvelope(token);
      else set?.read(token);
    }
    if (events.length > 0) yield events.splice(0);
  }
  endSet(false);
  if (events.length > 0) yield events;
}
