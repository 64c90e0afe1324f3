import type { AcknowledgmentJson } from "./json-types.js";
import { readAcknowledgments } from "./read/acknowledgments.js";
import type { AcknowledgmentEvent } from "./read/events.js";

const PIECE = 32 * 1024;

/** Where a record goes in its document, which is itself at depth 0. */
interface Slot {
  readonly depth: number;
  /** The name of the list that holds its children. */
  readonly list?: string;
  /** Its fields end the object at that depth, after the children, as a trailer does in X12. */
  readonly closes?: true;
}

type Layout = Readonly<Partial<Record<AcknowledgmentEvent["kind"], Slot>>>;

const LAYOUTS: Readonly<Record<AcknowledgmentJson["type"], Layout>> = {
  ta1: {
    interchange: { depth: 1, list: "answers" },
    interchangeAnswer: { depth: 2 },
  },
  999: {
    interchange: { depth: 1, list: "groups" },
    group: { depth: 2, list: "sets" },
    set: { depth: 3, list: "errors" },
    segmentError: { depth: 4, list: "elements" },
    elementError: { depth: 5 },
    setVerdict: { depth: 3, closes: true },
    groupVerdict: { depth: 2, closes: true },
  },
  "277ca": {
    interchange: { depth: 1, list: "sets" },
    claimSet: { depth: 2, list: "providers" },
    provider: { depth: 3, list: "claims" },
    claim: { depth: 4, list: "lines" },
    line: { depth: 5 },
  },
};

/** Writes nested JSON from records that come in document order, holding none of them. No record may be empty. */
class NestedJson {
  text = "";
  /** The depth of the next entry of the innermost open list. */
  private depth = 0;
  private listIsEmpty = true;

  add(record: object, { depth, list, closes }: Slot): void {
    const json = JSON.stringify(record);
    if (closes) {
      this.closeTo(depth + 1);
      this.close(`,${json.slice(1)}`);
      return;
    }
    this.closeTo(depth);
    if (!this.listIsEmpty) this.text += ",";
    this.text += list === undefined ? json : `${json.slice(0, -1)},"${list}":[`;
    this.listIsEmpty = list !== undefined;
    if (list !== undefined) this.depth++;
  }

  closeTo(depth: number): void {
    while (this.depth > depth) this.close("}");
  }

  private close(ending: string): void {
    this.text += `]${ending}`;
    this.depth--;
    this.listIsEmpty = false;
  }
}

/**
 * Streams the JSON form of an acknowledgment file, in pieces that join into one `AcknowledgmentJson` document. The
 * fields of `about` lead it.
 */
export async function* acknowledgmentJson(
  type: AcknowledgmentJson["type"],
  source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  about: object = {},
): AsyncGenerator<string> {
  const layout = LAYOUTS[type];
  const json = new NestedJson();
  json.add({ ...about, type }, { depth: 0, list: "interchanges" });
  for await (const events of readAcknowledgments(source)) {
    for (const { kind, record } of events) {
      const slot = layout[kind];
      if (slot) json.add(record, slot);
      if (json.text.length < PIECE) continue;
      yield json.text;
      json.text = "";
    }
  }
  json.closeTo(0);
  yield json.text;
}
