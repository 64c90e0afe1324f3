import { isNoDate, looksLikeDate } from "../../tables/dates.js";
import type { Places, TableSpec } from "../../tables/layout.js";
import type { CsvRecord } from "../../tables/records.js";
import { Refusal } from "../../tables/refusal.js";
import { readTable } from "../../tables/table.js";
import type { Bytes } from "../../tables/text.js";
import { definitionOf, type SetName } from "../catalog.js";
import type { Collector } from "./collector.js";

type Key = "code" | "start" | "end" | "grouping";

const dateNames = (words: string): string[] =>
  words.split(",").flatMap((word) => [`${word} date`, word, `${word} dt`, `date ${word}`, `${word} on`]);

const START = dateNames("start,from,effective,effective from,effective start,valid from,eff,begin,added,add");
const END = dateNames(
  "end,to,through,thru,stop,effective to,effective end,effective through,valid to,valid through,valid until,until," +
    "termination,terminated,term,expiration,expiry,expires,deactivation,deactivated,deleted",
);

/** Licensed lists may end in their owner's notice. */
const NOTICE = /^(\S+ )?(copyright\b|©)/i;

/** A cell as claims carry the code. */
function normalize(set: SetName, cell: string): string {
  const code = cell.toUpperCase();
  if (set === "icd10cm") return code.replace(/^(\w{3})\./, "$1");
  const { zeros } = definitionOf(set);
  const whole = code.replace(/^(\d+)\.0$/, "$1");
  return zeros?.lost.test(whole) ? whole.padStart(zeros.width, "0") : whole;
}

/** With no header the code comes first, and of two columns of dates the first is the start. */
function guessPlaces(rows: readonly CsvRecord[]): Places<Key> {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const columns = Array.from({ length: width }, (_, at) =>
    rows.map(({ cells }) => cells[at] ?? "").filter((cell) => !isNoDate(cell)),
  );
  const dates = columns.flatMap((cells, at) => (at > 0 && cells.some(looksLikeDate) ? [at] : []));
  const [first, second] = dates;
  if (first === undefined) return { code: 0 };
  if (dates.length === 2) return { code: 0, start: first, end: second };
  if (dates.length === 1 && columns[first + 1]?.length === 0) return { code: 0, start: first, end: first + 1 };
  if (dates.length === 1 && columns[first - 1]?.length === 0) return { code: 0, start: first - 1, end: first };
  const advice = 'Add a header that names the columns "code", and "start" or "end".';
  throw new Refusal(
    `It is not clear whether the dates in column ${first + 1} start or end a code. ${advice}`,
    rows[0]?.line,
  );
}

function specOf(set: SetName): TableSpec<Key> {
  const { headings, shape } = definitionOf(set);
  const names = ["code", ...headings.flatMap((name) => [`${name} code`, `${name} cd`]), ...headings, "codes"];
  return {
    columns: {
      code: { names, required: true },
      start: { names: START },
      end: { names: END },
      grouping: { names: ["grouping"] },
    },
    headerless: { isData: ([first = ""]) => shape.test(normalize(set, first)), places: guessPlaces },
  };
}

/** Reads a plain CSV of any set. NUCC's taxonomy file is one. */
export async function readCodeTable(source: Bytes, codes: Collector): Promise<void> {
  let fromNucc = false;
  for await (const row of readTable(source, specOf(codes.set))) {
    if (NOTICE.test(row.cells.find(Boolean) ?? "")) continue;
    if (row.text("code") === "") throw new Refusal("The row has no code.", row.line);
    codes.add(row.line, normalize(codes.set, row.text("code")), row.day("start"), row.day("end"));
    fromNucc = codes.set === "taxonomy" && row.has("grouping");
  }
  // Transportation services, near the end of NUCC's file.
  if (fromNucc) codes.expectCodesStarting("34");
}
