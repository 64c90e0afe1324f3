import { Refusal } from "../../tables/refusal.js";
import { definitionOf } from "../catalog.js";
import type { Collector } from "./collector.js";

/** The order number, the code, 1 if it is billable or 0 if it is a heading, then the descriptions. */
export const ORDER_LINE = /^(\d{5}) ([0-9A-Z]{3,7}) +([01]) +\S/;

/** A billable code, then its description. */
export const CODES_LINE = /^((?=[A-Z]{0,6}\d)[0-9A-Z]{3,7}) +[^\s,;|]/;

export const ADDENDA_LINE = /^(Add|Delete|Revise from|Revise to):/;

const LONG_DESCRIPTION_AT = 77;

/** How the first and the last codes of every release start. */
const LANDMARKS = { icd10cm: ["A000", "Z998"], icd10pcs: ["00160", "XY0"] } as const;

type IcdSet = keyof typeof LANDMARKS;

const setOf = (codes: Collector): IcdSet => (codes.set === "icd10pcs" ? "icd10pcs" : "icd10cm");

function add(codes: Collector, line: number, code: string): void {
  const other = setOf(codes) === "icd10cm" ? "icd10pcs" : "icd10cm";
  const [ours, theirs] = [definitionOf(codes.set), definitionOf(other)];
  if (codes.count === 0 && !ours.shape.test(code) && theirs.shape.test(code)) {
    throw new Refusal(`${code} is a code of ${theirs.title}, not of ${ours.title}. Give this file as ${other}.`, line);
  }
  codes.add(line, code);
}

function expectWhole(codes: Collector): void {
  for (const prefix of LANDMARKS[setOf(codes)]) codes.expectCodesStarting(prefix);
}

/** Reads CMS's order file, which lists headings too. */
export function readOrderFile(lines: readonly string[], codes: Collector): void {
  let previous = 0;
  let gap: Refusal | undefined;
  for (const [at, text] of lines.entries()) {
    if (text.trim() === "") continue;
    const [, number, code, billable] = ORDER_LINE.exec(text) ?? [];
    // Only a last line that has no line end is the last of `lines`.
    const cut = at === lines.length - 1 && (lines[at - 1]?.length ?? 0) > LONG_DESCRIPTION_AT;
    if (code === undefined || (cut && text.length <= LONG_DESCRIPTION_AT)) {
      throw new Refusal("The line is cut short, or is not an order number, a code, 0 or 1, and descriptions.", at + 1);
    }
    if (Number(number) !== previous + 1) {
      gap ??= new Refusal(`Order number ${number} stands where ${previous + 1} is due. Are lines missing?`, at + 1);
    }
    previous = Number(number);
    if (billable === "1") add(codes, at + 1, code);
  }
  if (gap && !codes.isSample) throw gap;
  expectWhole(codes);
}

/** Reads CMS's codes file, which lists billable codes only. */
export function readCodesFile(lines: readonly string[], codes: Collector): void {
  for (const [at, text] of lines.entries()) {
    if (text.trim() === "") continue;
    const code = /^([0-9A-Z]{3,7}) +\S/.exec(text)?.[1];
    if (code === undefined) throw new Refusal("The line is cut short, or is not a code and its description.", at + 1);
    add(codes, at + 1, code);
  }
  expectWhole(codes);
}
