import { Refusal } from "../../tables/refusal.js";
import { readText, takeHead } from "../../tables/text.js";
import type { SetName } from "../catalog.js";
import type { Collector } from "./collector.js";
import { HCPCS_LINE, readHcpcsFile } from "./hcpcs.js";
import { ADDENDA_LINE, CODES_LINE, ORDER_LINE, readCodesFile, readOrderFile } from "./icd10.js";

/** A publisher's fixed-width layout. */
export interface Format {
  readonly name: string;
  readonly sets: readonly SetName[];
  /** Given the first lines that are not empty. */
  matches(first: string, second: string | undefined): boolean;
  read(lines: readonly string[], codes: Collector): void;
}

const ICD: readonly SetName[] = ["icd10cm", "icd10pcs"];

/** Best first: an order file numbers its lines, so a loss shows. */
export const FORMATS: readonly Format[] = [
  { name: "an ICD-10 order file", sets: ICD, matches: (first) => ORDER_LINE.test(first), read: readOrderFile },
  { name: "CMS's HCPCS file", sets: ["hcpcs"], matches: (first) => HCPCS_LINE.test(first), read: readHcpcsFile },
  {
    name: "an ICD-10 codes file",
    sets: ICD,
    // A title such as "FY2026 diagnoses" starts like a code too, but is not padded to the description's column.
    matches: (first, second = first) =>
      CODES_LINE.test(first) && (/^.{6} {2}\S/.test(first) || CODES_LINE.test(second)),
    read: readCodesFile,
  },
];

/** Tells a file's layout from its content. Undefined leaves CSV. */
export async function formatOf(bytes: Buffer): Promise<Format | undefined> {
  const { head } = await takeHead(readText([bytes]));
  const lines = head.split("\n");
  const [first = "", second] = lines.filter((line) => line.trim() !== "");
  if (ADDENDA_LINE.test(first) || /^ *\d+ (headers|codes) in \S+\.txt/.test(first)) {
    const advice = "Give the order file, the codes file or the whole zip.";
    throw new Refusal(`This is an addenda file, which lists only changes. ${advice}`, lines.indexOf(first) + 1);
  }
  return FORMATS.find((format) => format.matches(first, second));
}
