import { fold } from "../x12/text.js";
import { type CsvRecord, sampleRecords } from "./records.js";
import { quoted, Refusal } from "./refusal.js";

export interface Column {
  /** What a header may call it, best first. Case, spaces, punctuation and remarks in brackets do not count. */
  readonly names: readonly string[];
  readonly required?: boolean;
}

/** Each column's place in a row, from 0. */
export type Places<Key extends string> = Partial<Record<Key, number>>;

export interface TableSpec<Key extends string> {
  readonly columns: Readonly<Record<Key, Column>>;
  /** Lets a file do without a header. */
  readonly headerless?: {
    isData(cells: readonly string[]): boolean;
    /** Tells the columns from the first rows. */
    places(rows: readonly CsvRecord[]): Places<Key>;
  };
}

export interface Layout<Key extends string> {
  readonly delimiter: string;
  /** Where the header is, or else the first row. */
  readonly line: number;
  readonly header?: readonly string[];
  readonly places: Places<Key>;
}

const DELIMITERS = [",", ";", "\t", "|"];

/** How many rows of titles and notes may stand above the header. */
const MAX_ROWS_ABOVE = 20;

const spelling = (name: string): string =>
  fold(name)
    .toLowerCase()
    .replace(/\(.*?\)|\[.*?\]|[^a-z0-9]/g, "");

const filled = ({ cells }: CsvRecord): string[] => cells.filter(Boolean);

/** A title or a comment, as against a row of data that is merely wrong. */
const isTitle = (row: CsvRecord): boolean =>
  /^#/.test(row.cells[0] ?? "") || (filled(row).length === 1 && /^\D\S*\s/.test(filled(row).join("")));

function columnsOf<Key extends string>({ columns }: TableSpec<Key>): [Key, Column][] {
  return Object.entries(columns) as [Key, Column][];
}

function placesIn<Key extends string>(cells: readonly string[], spec: TableSpec<Key>): Places<Key> {
  const headings = cells.map(spelling);
  const places: Places<Key> = {};
  for (const [key, { names }] of columnsOf(spec)) {
    const place = names.map((name) => headings.indexOf(spelling(name))).find((at) => at >= 0);
    if (place !== undefined) places[key] = place;
  }
  return places;
}

interface Sample {
  readonly delimiter: string;
  readonly rows: readonly CsvRecord[];
  /** The place in `rows` of the first that is known to be data, or -1. */
  readonly firstData: number;
}

/** Finds the delimiter and the header, from the start of a file. */
export function findLayout<Key extends string>(head: string, spec: TableSpec<Key>): Layout<Key> {
  const declared = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i.exec(head);
  const text = head.slice(declared?.[0].length ?? 0);
  const samples = (declared?.[1] ? [declared[1]] : DELIMITERS).map((delimiter): Sample => {
    const rows = sampleRecords(text, delimiter);
    return { delimiter, rows, firstData: rows.findIndex(({ cells }) => spec.headerless?.isData(cells)) };
  });
  const header = bestHeader(samples, spec);
  const missing = columnsOf(spec).find(([key, { required }]) => required && header?.places[key] === undefined);
  if (header && !missing) return refuseTwins(header);

  const [sample] = samples
    .filter(({ rows, firstData }) => firstData >= 0 && rows.slice(0, firstData).every(isTitle))
    .sort((a, b) => a.firstData - b.firstData);
  const rows = sample?.rows.slice(sample.firstData) ?? [];
  if (spec.headerless && sample && rows[0]) {
    return { delimiter: sample.delimiter, line: rows[0].line, places: spec.headerless.places(rows) };
  }

  const first = samples[0]?.rows.find((row) => !isTitle(row)) ?? samples[0]?.rows[0];
  const found = header?.header ?? first?.cells;
  if (found === undefined) throw new Refusal("The file has no complete row.");
  const wanted = `a header with a column named ${quoted((missing ?? columnsOf(spec)[0])?.[1].names[0] ?? "")}`;
  const problem = spec.headerless ? `is neither ${wanted} nor a row of this list` : `is not ${wanted}`;
  throw new Refusal(`${quoted(found.join(","))} ${problem}.`, header?.line ?? first?.line);
}

/** The row that names the most columns. Between equals the fuller one wins, since a title may be a column's name too. */
function bestHeader<Key extends string>(samples: readonly Sample[], spec: TableSpec<Key>): Layout<Key> | undefined {
  let best: Layout<Key> | undefined;
  let bestScore = 0;
  for (const { delimiter, rows, firstData } of samples) {
    for (const row of rows.slice(0, Math.min(firstData < 0 ? rows.length : firstData, MAX_ROWS_ABOVE + 1))) {
      const places = placesIn(row.cells, spec);
      const named = Object.keys(places).length;
      const score = named === 0 ? 0 : named + 1 - 1 / filled(row).length;
      if (score <= bestScore) continue;
      best = { delimiter, line: row.line, header: row.cells, places };
      bestScore = score;
    }
  }
  return best;
}

function refuseTwins<Key extends string>(layout: Layout<Key>): Layout<Key> {
  const { header = [], places, line } = layout;
  const headings = header.map(spelling);
  for (const place of Object.values(places) as number[]) {
    if (headings.lastIndexOf(headings[place] ?? "") === place) continue;
    throw new Refusal(`Two columns are named ${quoted(header[place] ?? "")}. Remove or rename one.`, line);
  }
  return layout;
}
