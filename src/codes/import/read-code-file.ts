import { createReadStream } from "node:fs";
import { basename } from "node:path";
import { buffer } from "node:stream/consumers";
import { inFile, Refusal } from "../../tables/refusal.js";
import { readText } from "../../tables/text.js";
import { isZip, withZip, type ZippedFile } from "../../tables/zip.js";
import { displayable } from "../../x12/text.js";
import { definitionOf, type SetName } from "../catalog.js";
import type { ReleaseCodes } from "../code-sets.js";
import { readCodeTable } from "./code-table.js";
import { Collector } from "./collector.js";
import { FORMATS, type Format, formatOf } from "./formats.js";

export interface CodeFile {
  /** The file that was read, without its folders: for a zip, the one inside. */
  readonly name: string;
  /** Of different codes. */
  readonly count: number;
  readonly codes: ReleaseCodes;
}

/** Six times the largest published release. */
const MAX_MIB = 128;
const LIMITS = { files: 1000, bytes: MAX_MIB * 1024 ** 2 };

const TEXT = /\.(txt|csv|tsv|tab|dat)$|(^|\/)[^./]+$/i;
const COMPANION = /addend|readme|licen[sc]e|layout|notes/i;

/** Reads one release of a set from a publisher's file or a CSV, zipped or not. Throws a `Refusal` for a bad one. */
export function readCodeFile(set: SetName, path: string): Promise<CodeFile> {
  return inFile(path, async () => {
    const bytes = await buffer(createReadStream(path, { end: LIMITS.bytes, highWaterMark: 1024 ** 2 }));
    if (bytes.length > LIMITS.bytes) throw new Refusal(`The file is over ${MAX_MIB} MiB, too large for a code set.`);
    if (!isZip(bytes)) return readList(set, path, bytes);
    const chosen = await withZip(bytes, LIMITS, (files) => choose(set, files));
    return inFile(`${path} (${chosen.name})`, () => readList(set, chosen.name, chosen.bytes));
  });
}

async function readList(set: SetName, name: string, bytes: Buffer): Promise<CodeFile> {
  const codes = new Collector(set);
  const format = await formatOf(bytes);
  if (format === undefined) await readCodeTable([bytes], codes);
  else if (format.sets.includes(set)) {
    let text = "";
    for await (const piece of readText([bytes])) text += piece;
    format.read(text.split("\n"), codes);
  } else {
    const advice = `Give it as ${format.sets.join(" or ")}, or give a CSV of ${definitionOf(set).title} codes.`;
    throw new Refusal(`This is laid out as ${format.name}. ${advice}`, 1);
  }
  return { name: basename(name), count: codes.count, codes: codes.finish() };
}

/** Lowest first: the set's own layouts, CSV, other text, and the layouts of other sets. */
function rankOf(set: SetName, name: string, format: Format | undefined): number {
  if (format === undefined) return /\.[ct]sv$/i.test(name) ? 100 : 200;
  return FORMATS.indexOf(format) + (format.sets.includes(set) ? 0 : 300);
}

/** The list in a zip, among the addenda, layouts and notes that come with it. */
async function choose(set: SetName, files: readonly ZippedFile[]): Promise<{ name: string; bytes: Buffer }> {
  if (files.some(({ name }) => name === "[Content_Types].xml" || name === "content.xml")) {
    throw new Refusal("This is a workbook. Save the sheet as CSV.");
  }
  const candidates = [];
  for (const file of files.filter(({ name }) => TEXT.test(name) && !COMPANION.test(basename(name)))) {
    const bytes = await buffer(file.read());
    // What is wrong with the chosen file is said when it is read.
    const format = await formatOf(bytes).catch(() => undefined);
    candidates.push({ name: displayable(file.name, 200), bytes, rank: rankOf(set, file.name, format) });
  }
  const [best, rival] = candidates.sort((a, b) => a.rank - b.rank);
  if (best === undefined) {
    throw new Refusal("The zip holds no list of codes as text or CSV. Addenda, PDFs and workbooks are passed over.");
  }
  if (rival?.rank === best.rank) {
    throw new Refusal(`The zip holds both ${best.name} and ${rival.name}. Unzip it, and give one file.`);
  }
  return best;
}
