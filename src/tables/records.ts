import { pipeline, Readable } from "node:stream";
import { CsvError, type Options, Parser } from "csv-parse";
import { parse } from "csv-parse/sync";
import { Refusal } from "./refusal.js";

/** A row of the file that is not empty, and the line on which it starts. */
export interface CsvRecord {
  readonly line: number;
  readonly cells: readonly string[];
}

/** Bounds what a quotation mark that is never closed can swallow. */
const MAX_ROW_BYTES = 1024 * 1024;

const UNCLOSED = "A quotation mark in this row is never closed. Is the file cut short?";

const optionsFor = (delimiter: string): Options => ({
  delimiter,
  record_delimiter: "\n",
  ltrim: true,
  relax_quotes: true,
  relax_column_count: true,
  skip_records_with_error: true,
  max_record_size: MAX_ROW_BYTES,
});

/** Takes off the wrappings, ="0450" and '0450, by which people keep a spreadsheet from making a number. */
function clean(cell: string): string {
  const text = cell.trim();
  if (text.startsWith('="') && text.endsWith('"')) return text.slice(2, -1).trim();
  return text.startsWith("'") && /^'\d\w*$/.test(text) ? text.slice(1) : text;
}

function linesIn(cells: readonly string[]): number {
  let lines = 1;
  for (const cell of cells) if (cell.includes("\n")) lines += cell.split("\n").length - 1;
  return lines;
}

/** The parser forgives a stray quotation mark and keeps it. One that took in a line end has swallowed rows. */
const swallowsRows = (cell: string): boolean => cell.startsWith('"') && /^"[^"]*\n/.test(cell);

/** The records at the start of a file, read loosely. */
export function sampleRecords(head: string, delimiter: string): CsvRecord[] {
  const records: CsvRecord[] = [];
  let line = 1;
  for (const raw of parse(head, optionsFor(delimiter))) {
    const cells = raw.map(clean);
    if (cells.some(Boolean)) records.push({ line, cells });
    line += linesIn(raw);
  }
  return records;
}

/** Streams the records of `text`, which starts on line `firstLine` of its file. */
export async function* readRecords(
  text: AsyncIterable<string>,
  delimiter: string,
  firstLine: number,
): AsyncGenerator<CsvRecord> {
  const parser = new Parser(optionsFor(delimiter));
  // An error takes its turn behind the rows before it, so that its line is known.
  parser.on("skip", (error) => parser.push(error));
  // A failure of the source reaches the loop below through the parser.
  pipeline(Readable.from(text), parser, () => {});
  let line = firstLine;
  for await (const raw of parser as AsyncIterable<string[] | CsvError>) {
    if (raw instanceof CsvError) {
      const tooLong = raw.code === "CSV_MAX_RECORD_SIZE";
      throw new Refusal(tooLong ? "The row is over 1 MiB long. Is a quotation mark not closed?" : UNCLOSED, line);
    }
    if (raw.some(swallowsRows)) throw new Refusal(UNCLOSED, line);
    const cells = raw.map(clean);
    if (cells.some(Boolean)) yield { line, cells };
    line += linesIn(raw);
  }
}
