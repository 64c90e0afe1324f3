import { fileNameOf } from "../acks/file-names.js";
import { timeOf } from "../store/ids.js";
import { localTime } from "../x12/local-time.js";

/* What the files that we make for a payer are called. The same file and settings always give the same name. */

export interface OutgoingFile {
  /** Of the batch, or of the response that our 999 answers. It holds the time. */
  readonly id: string;
  /** ISA06. */
  readonly senderId: string;
  readonly isa13: string;
  /** The payer's. */
  readonly timeZone: string;
}

export function batchName(pattern: string | undefined, payerId: string, file: OutgoingFile): string {
  return named(pattern, `${payerId.replace(/[^A-Z0-9-]/g, "_")}_${file.isa13}.837`, file);
}

export function receiptName(pattern: string | undefined, file: OutgoingFile): string {
  return named(pattern, `${file.id}.999`, file);
}

/** Whether a pattern tells files apart. A time does not, since two files can be made in one second. */
export function isNumbered(pattern: string): boolean {
  return /\{(number(:\d)?|name|stem)\}/.test(pattern);
}

function named(pattern: string | undefined, name: string, { id, senderId, isa13, timeZone }: OutgoingFile): string {
  if (pattern === undefined) return name;
  const { day, seconds } = localTime(timeOf(id), timeZone);
  return fileNameOf(pattern, { name, sender: senderId, date: day, time: seconds, number: Number(isa13) });
}
