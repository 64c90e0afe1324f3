import { Decoder } from "./decoder.js";
import { ISA_WINDOW, readIsa, resemblesIsa, startsLikeIsa } from "./isa.js";
import { type Delimiters, Segment } from "./segment.js";
import { isDocument } from "./sniff.js";
import { codesOf, pieceOf } from "./strings.js";

export const MAX_SEGMENT_LENGTH = 64 * 1024;

/** Input that is no segment. */
export interface Notice {
  /**
   * `text` lies outside every interchange. `broken-isa` is such text that holds the start of an ISA. `overlong` is a
   * segment past the limit, which is skipped. `unterminated` is what follows the last terminator of a file that stops
   * inside an interchange.
   */
  readonly notice: "text" | "broken-isa" | "overlong" | "unterminated";
  /** How it starts. */
  readonly sample: string;
}

export type Token = Segment | Notice;

/** Small pieces keep few segments alive at once, which keeps garbage collection cheap. */
const PIECE = 16 * 1024;
const SAMPLE = 256;

/** Reads X12 as slices of tokens. The tokens do not depend on how the input is cut into chunks. */
export async function* readX12(source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): AsyncGenerator<Token[]> {
  const decoder = new Decoder();
  const scanner = new Scanner();
  for await (const chunk of source) {
    for (let at = 0; at < chunk.length; at += PIECE) {
      const tokens = scanner.push(decoder.push(chunk.subarray(at, at + PIECE)), false);
      if (tokens.length > 0) yield tokens;
    }
  }
  yield scanner.push(decoder.push(new Uint8Array(), true), true);
}

const ORDINARY = 0;
const ELEMENT = 1;
const COMPONENT = 2;
const TERMINATOR = 3;
const LINE_BREAK = 4;
const UNUSUAL = 5;

/** An IEA up to the end of its control number, wrapped or not, and the next character that is not blank. */
const IEA = /^I\s*E\s*A[\r\n]*(.)[\d\r\n]+\1(?:[\r\n]*\d){9}(?=\s*(\S))/;

const LETTER_I = 73;
const WAIT = -1;

/** White space, and the marks that editors and transfers leave: NUL, end-of-file, byte order. */
const isBlank = (code: number): boolean =>
  code === 32 || (code >= 9 && code <= 13) || code === 0 || code === 0x1a || code === 0xfeff;

class Scanner {
  private rest = "";
  /** The characters of the text in hand. */
  private codes = codesOf("");
  private tokens: Token[] = [];
  private count = 0;
  /** Set while inside an interchange. */
  private delimiters: Delimiters | undefined;
  /** What each character is under the current delimiters. */
  private readonly roles = new Uint8Array(0x10000).fill(UNUSUAL).fill(ORDINARY, 32, 127);
  private marked = "";
  private skipping = false;
  private outside = "";
  private brokenIsa = false;
  /** Where each element of the segment in hand ends. */
  private readonly ends = new Int32Array(MAX_SEGMENT_LENGTH + 2);

  push(chunk: string, last: boolean): Token[] {
    const text = this.rest === "" ? chunk : [this.rest, chunk].join("");
    this.codes = codesOf(text);
    this.tokens = [];
    let at = 0;
    while (at < text.length) {
      const next = this.step(text, at, last);
      if (next === WAIT) break;
      at = next;
    }
    this.rest = text.slice(at);
    if (last) this.reportOutside();
    return this.tokens;
  }

  private step(text: string, from: number, last: boolean): number {
    const { delimiters } = this;
    if (delimiters === undefined) return this.findIsa(text, from, last);
    if (this.skipping) return this.skipSegment(text, from);
    let at = from;
    const { codes, roles } = this;
    while (at < text.length && (isBlank(codes[at] as number) || roles[codes[at] as number] === TERMINATOR)) at++;
    if (at === text.length) return at;
    if (codes[at] === LETTER_I) {
      if (!last && text.length - at < ISA_WINDOW) return at > from ? at : WAIT;
      const end = this.envelopeEdge(text, at, delimiters);
      if (end !== undefined) return end;
    }
    const end = this.segment(text, at, delimiters, last);
    return end === WAIT && at > from ? at : end;
  }

  /** An ISA that comes with no IEA before it, or an IEA that lost its terminator. Returns where to go on. */
  private envelopeEdge(text: string, at: number, delimiters: Delimiters): number | undefined {
    const window = text.slice(at, at + ISA_WINDOW);
    if (startsLikeIsa(window)) {
      this.delimiters = undefined;
      return at;
    }
    const iea = IEA.exec(window);
    if (!iea || delimiters.segment === "\n") return undefined;
    const next = iea[2] as string;
    if (/\d/.test(next) || next === delimiters.segment || next === delimiters.element) return undefined;
    return this.segment(text.slice(0, at + iea[0].length), at, delimiters, true);
  }

  /** The hot loop: one pass over the characters of one segment. */
  private segment(text: string, start: number, delimiters: Delimiters, last: boolean): number {
    const { codes, roles, ends } = this;
    const limit = Math.min(text.length, start + MAX_SEGMENT_LENGTH + 1);
    let count = 0;
    let composites = 0;
    let plain = true;
    let wrapped = false;
    let at = start;
    for (; at < limit; at++) {
      const role = roles[codes[at] as number];
      if (role === ORDINARY) continue;
      if (role === ELEMENT) ends[count++] = at;
      else if (role === TERMINATOR) break;
      else if (role === COMPONENT) composites |= count > 0 && count <= 32 ? 1 << (count - 1) : 0;
      else if (role === LINE_BREAK) wrapped = true;
      else plain = false;
    }
    if (at - start > MAX_SEGMENT_LENGTH) {
      this.tokens.push({ notice: "overlong", sample: text.slice(start, start + SAMPLE) });
      this.skipping = true;
      return at;
    }
    if (at === text.length && !last) return WAIT;
    ends[count++] = at;
    const elements = new Array<string>(count);
    for (let i = 0, from = start; i < count; from = (ends[i++] as number) + 1)
      elements[i] = pieceOf(text, codes, from, ends[i] as number);
    if (wrapped) for (let i = 0; i < count; i++) elements[i] = (elements[i] as string).replace(/[\r\n]/g, "");
    if (at === text.length || delimiters.segment === "\n") elements[count - 1] = trimEnd(elements[count - 1] as string);
    if (at === text.length && elements[0] !== "IEA") {
      this.tokens.push({ notice: "unterminated", sample: text.slice(start, start + SAMPLE) });
      return at;
    }

    while (elements.length > 1 && elements[elements.length - 1] === "") elements.pop();
    const segment = new Segment(elements, ++this.count, delimiters);
    segment.plain = plain;
    segment.composites = composites;
    segment.trailingSeparators = elements.length < count;
    this.tokens.push(segment);
    if (segment.id === "IEA") this.delimiters = undefined;
    return Math.min(at + 1, text.length);
  }

  private skipSegment(text: string, from: number): number {
    let at = from;
    while (at < text.length && this.roles[text.charCodeAt(at)] !== TERMINATOR) at++;
    this.skipping = at === text.length;
    return at;
  }

  private findIsa(text: string, from: number, last: boolean): number {
    const limit = last ? text.length : text.length - ISA_WINDOW;
    if (limit <= from) return WAIT;
    const candidate = /I[\r\n]{0,8}S[\r\n]{0,8}A/g;
    candidate.lastIndex = from;
    const at = Math.min(candidate.exec(text)?.index ?? limit, limit);
    this.passOver(text, from, at);
    if (at === limit) return at;

    const window = text.slice(at, at + ISA_WINDOW);
    // X12 inside a PDF or an archive is not what the sender meant to send, and is likely mangled.
    const wanted = this.count > 0 || !isDocument(this.outside);
    const isa = wanted ? readIsa(window) : undefined;
    if (isa === undefined) {
      this.brokenIsa ||= wanted && resemblesIsa(window);
      this.passOver(text, at, at + 1);
      return at + 1;
    }
    this.reportOutside();
    this.tokens.push(new Segment(isa.elements, ++this.count, isa.delimiters));
    if (isa.delimiters.segment !== "") this.enter(isa.delimiters);
    return at + isa.length;
  }

  private enter(delimiters: Delimiters): void {
    const mark = (characters: string, role: (code: number) => number): void => {
      for (let i = 0; i < characters.length; i++) this.roles[characters.charCodeAt(i)] = role(characters.charCodeAt(i));
    };
    mark(this.marked, (code) => (code >= 32 && code < 127 ? ORDINARY : UNUSUAL));
    mark("\r\n", () => (delimiters.segment === "\n" ? TERMINATOR : LINE_BREAK));
    mark(delimiters.repetition, () => UNUSUAL);
    mark(delimiters.component, () => COMPONENT);
    mark(delimiters.element, () => ELEMENT);
    mark(delimiters.segment, () => TERMINATOR);
    this.marked = Object.values(delimiters).join("");
    this.delimiters = delimiters;
  }

  private passOver(text: string, from: number, to: number): void {
    let at = from;
    if (this.outside === "") while (at < to && isBlank(text.charCodeAt(at))) at++;
    this.outside += text.slice(at, Math.min(to, at + SAMPLE - this.outside.length));
  }

  private reportOutside(): void {
    if (this.outside !== "") this.tokens.push({ notice: this.brokenIsa ? "broken-isa" : "text", sample: this.outside });
    this.outside = "";
    this.brokenIsa = false;
  }
}

function trimEnd(value: string): string {
  let end = value.length;
  while (end > 0 && isBlank(value.charCodeAt(end - 1))) end--;
  return value.slice(0, end);
}
