import { quoted, Refusal } from "../../tables/refusal.js";
import { type Day, isDay } from "../../x12/dates.js";
import type { Collector } from "./collector.js";

/**
 * A code, or three spaces and a modifier; a sequence number; and the kind of record. Kinds 3 and 7 open a code and a
 * modifier. Kinds 4 and 8 only carry its description on.
 */
export const HCPCS_LINE = /^([0-9A-Z]{5}| {3}[0-9A-Z]{2})\d{5}([3478])/;

/** Columns, from 1, as in CMS's record layout. The termination date is the last day of use. */
const ADDED = 269;
const TERMINATED = 285;

/** The contractors' edition has CPT codes and modifiers as well. */
const LEVEL_ONE = /^(\d{4}[0-9A-Z]|\d\d)$/;

function dayAt(text: string, column: number, line: number): Day | undefined {
  const field = text.slice(column - 1, column + 7).trim();
  if (field === "" || field === "00000000") return undefined;
  if (isDay(field)) return field;
  throw new Refusal(`${quoted(field)} in columns ${column} to ${column + 7} is not a date as YYYYMMDD.`, line);
}

/** Reads CMS's fixed-width ANWEB file. */
export function readHcpcsFile(lines: readonly string[], codes: Collector): void {
  for (const [at, text] of lines.entries()) {
    if (text.trim() === "") continue;
    const line = at + 1;
    const [, field, kind] = HCPCS_LINE.exec(text) ?? [];
    if (field === undefined) {
      throw new Refusal("The line does not start with a code, a sequence number and a record type.", line);
    }
    const code = field.trim();
    if (kind === "4" || kind === "8" || LEVEL_ONE.test(code)) continue;
    if (text.length < ADDED + 7)
      throw new Refusal(`The line for ${code} ends before its dates. Is it cut short?`, line);
    const [added, terminated] = [dayAt(text, ADDED, line), dayAt(text, TERMINATED, line)];
    // A code that is withdrawn before it takes effect ends before it starts, and is valid on no day.
    if (added === undefined || terminated === undefined || added <= terminated)
      codes.add(line, code, added, terminated);
  }
  codes.expectCodesStarting("V53");
}
