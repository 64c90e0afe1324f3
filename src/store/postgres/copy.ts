import { finished } from "node:stream/promises";
import { from as copyFrom } from "pg-copy-streams";
import { classify, type Session } from "./database.js";

const NULL = "\\N";
const SPECIAL = /[\\\t\n\r\0]/g;
const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r", "\0": "" };

/** Far above any valid element, and short enough for an index entry at four bytes a character. */
const LONGEST_TEXT = 500;

function escaped(value: string): string {
  return value.replace(SPECIAL, (character) => ESCAPES[character] ?? character);
}

/** A text field in COPY's format. Postgres cannot store a NUL. */
export function text(value: string | undefined): string {
  return value === undefined ? NULL : escaped(value.slice(0, LONGEST_TEXT));
}

export function json(value: unknown): string {
  return escaped(JSON.stringify(value));
}

/** A value that is JSON already. */
export const jsonText = escaped;

export function integer(value: number | undefined): string {
  return value === undefined ? NULL : String(value);
}

/** From CCYYMMDD. Postgres has no year 0. */
export function date(value: string | undefined): string {
  return value?.startsWith("0000") ? NULL : text(value);
}

/** Writes rows, each of them fields joined by tabs, to a target such as "table (a, b)". */
export async function copyRows(session: Session, target: string, rows: readonly string[]): Promise<void> {
  if (rows.length === 0) return;
  const stream = session.client.query(copyFrom(`copy ${target} from stdin`));
  try {
    await finished(stream.end(`${rows.join("\n")}\n`));
  } catch (error) {
    session.broken = true;
    throw classify(error);
  }
}
