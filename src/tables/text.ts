import { Decoder } from "../x12/decoder.js";
import { Refusal } from "./refusal.js";

export type Bytes = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const PIECE_BYTES = 64 * 1024;

/** Byte-order marks, which joined files have in the middle too, zero-width spaces, and the end mark of DOS. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: that mark is one
const INVISIBLE = /[\ufeff\u200b\x1a]/g;

const NOT_TEXT: readonly (readonly [RegExp, string])[] = [
  [/^%PDF-/, "This is a PDF document, not a list that can be read."],
  [/^(PK\cC\cD|ÐÏ\cQà)/, "This is a workbook or an archive, not text. Save the sheet as CSV."],
  [/^\s*<(!doctype|html|\?xml)/i, "This is a web page or XML, not a list that can be read."],
  [/\0/, "This is not a text file."],
];

async function* decode(source: Bytes): AsyncGenerator<string> {
  const decoder = new Decoder();
  for await (const chunk of source) {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) yield decoder.push(chunk.subarray(at, at + PIECE_BYTES));
  }
  yield decoder.push(new Uint8Array(), true);
}

/** The text of a file in any common encoding, piece by piece, with every line end as "\n". */
export async function* readText(source: Bytes): AsyncGenerator<string> {
  let held = "";
  for await (const piece of decode(source)) {
    const text = held + piece.replace(INVISIBLE, "");
    held = text.endsWith("\r") ? "\r" : "";
    yield text.slice(0, text.length - held.length).replace(/\r\n?/g, "\n");
  }
  if (held !== "") yield "\n";
}

/** Takes enough from the start of `text` to tell its layout. Refuses what is empty or is no text at all. */
export async function takeHead(text: AsyncIterator<string>): Promise<{ head: string; whole: boolean }> {
  let head = "";
  let whole = false;
  while (!whole && head.length < PIECE_BYTES) {
    const next = await text.next();
    if (next.done) whole = true;
    else head += next.value;
  }
  if (whole && head.trim() === "") throw new Refusal("The file is empty.");
  for (const [sign, reason] of NOT_TEXT) if (sign.test(head)) throw new Refusal(reason);
  return { head, whole };
}
