import type { Day } from "../x12/dates.js";
import { readDay } from "./dates.js";
import { findLayout, type Layout, type TableSpec } from "./layout.js";
import { readRecords } from "./records.js";
import { quoted, Refusal } from "./refusal.js";
import { type Bytes, readText, takeHead } from "./text.js";

export class Row<Key extends string> {
  constructor(
    readonly line: number,
    readonly cells: readonly string[],
    private readonly layout: Layout<Key>,
  ) {}

  /** Whether the file has the column at all. */
  has(column: Key): boolean {
    return this.layout.places[column] !== undefined;
  }

  /** The headings of the file's columns that were not asked for. */
  otherHeadings(): string[] {
    const known = Object.values(this.layout.places);
    return (this.layout.header ?? []).filter((heading, at) => heading !== "" && !known.includes(at));
  }

  /** Trimmed, and empty where the file has no such column. */
  text(column: Key): string {
    const place = this.layout.places[column];
    return place === undefined ? "" : (this.cells[place] ?? "");
  }

  /** Undefined where the cell has no date. Refuses a date that is wrong or unclear. */
  day(column: Key): Day | undefined {
    const day = readDay(this.text(column));
    if (typeof day !== "object") return day;
    const place = this.layout.places[column] ?? 0;
    const heading = this.layout.header?.[place];
    const where = `column ${heading ? quoted(heading) : place + 1}`;
    throw new Refusal(`${quoted(this.text(column))} in ${where} ${day.problem}. Write it as YYYY-MM-DD.`, this.line);
  }
}

function fromLine(text: string, line: number): string {
  let at = 0;
  for (let passed = 1; passed < line; passed++) at = text.indexOf("\n", at) + 1;
  return text.slice(at);
}

/**
 * Streams the rows of a CSV file as people and spreadsheets save it. Throws a `Refusal` that names the line, or hands it
 * to `onBadRow` where the rows after it can still be read.
 */
export async function* readTable<Key extends string>(
  source: Bytes,
  spec: TableSpec<Key>,
  onBadRow?: (refusal: Refusal) => void,
): AsyncGenerator<Row<Key>> {
  const text = readText(source);
  try {
    const { head, whole } = await takeHead(text);
    const layout = findLayout(whole ? head : head.slice(0, head.lastIndexOf("\n") + 1), spec);
    const { header } = layout;
    let endsLine = head.endsWith("\n");
    async function* body(): AsyncGenerator<string> {
      yield fromLine(head, layout.line);
      for await (const piece of text) {
        if (piece !== "") endsLine = piece.endsWith("\n");
        yield piece;
      }
    }

    let width: number | undefined;
    const short = { rows: 0, line: 0 };
    let lastLine = 0;
    for await (const { line, cells } of readRecords(body(), layout.delimiter, layout.line)) {
      width ??= cells.length;
      // Files that were joined, or printed in pages, repeat their header.
      if (header?.every((heading, at) => heading === cells[at])) continue;
      if (header && cells.length > width && cells.slice(width).some(Boolean)) {
        const advice = `Put quotation marks around a cell that holds ${JSON.stringify(layout.delimiter)}.`;
        const refusal = new Refusal(`The row has ${cells.length} cells, but the header has ${width}. ${advice}`, line);
        if (!onBadRow) throw refusal;
        onBadRow(refusal);
        continue;
      }
      if (cells.length < width) Object.assign(short, { rows: short.rows + 1, line });
      lastLine = line;
      yield new Row(line, cells, layout);
    }
    if (!endsLine && short.rows === 1 && short.line === lastLine) {
      throw new Refusal("The file ends in the middle of this row. Is it cut short?", lastLine);
    }
  } finally {
    await text.return(undefined);
  }
}
