import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { cleanFileName, UploadRefused } from "../../intake/upload.js";
import { FileWriter, readChunk, readFile } from "../../store/files.js";
import {
  type Copy,
  copiesOf,
  insertCopy,
  releaseCopy,
  removeCopy,
} from "../../store/forwarding/payer-routes/copies.js";
import { insertResponse } from "../../store/forwarding/responses/responses.js";
import type { Queryable } from "../../store/postgres/database.js";
import { type ResponseServices, receiveResponses } from "../responses/receive.js";
import { PayerRouteFault } from "./connect.js";
import type { OpenFile } from "./remote.js";

/* Some servers remove a file once it has been opened, so every byte that we read is committed before it is judged. */

/** A file must keep its size for this long. */
export const SETTLE_SECONDS = 2;

/** For a server that lists a small file and then sends without end. */
const MOST_BYTES_OVER_LIMIT = 2 ** 28;

/** The last segment, perhaps wrapped, and padding; or the record that ends a zip's directory. */
const TRAILER = /IEA(\W)\d+\1\d{9}[^A-Za-z0-9]*$/;
const ZIP_END = "PK\x05\x06";
const TAIL_BYTES = 2048;

/** Stores what an open file gives. When the reading fails, it stores what came and then throws. Undefined if empty. */
export async function makeCopy(
  { db, maxFileBytes }: ResponseServices,
  open: OpenFile,
  { payerId, name }: Pick<Copy, "payerId" | "name">,
  mayGrow: boolean,
): Promise<Copy | undefined> {
  const [file, hash] = [new FileWriter(db), createHash("sha256")];
  let tail = "";
  let fault: unknown;
  async function* content(): AsyncGenerator<Buffer> {
    try {
      for (let before = -1; file.bytes > before && !looksComplete(tail); ) {
        // Its writer may only have paused, and this may be our one chance to read the rest.
        if (before >= 0 && mayGrow) await sleep(SETTLE_SECONDS * 1000);
        before = file.bytes;
        for await (const chunk of open.content(before)) {
          yield chunk;
          if (file.bytes > maxFileBytes + MOST_BYTES_OVER_LIMIT) throw new PayerRouteFault(`${name} has no end.`);
        }
      }
    } catch (error) {
      fault = error;
    }
  }
  for await (const chunk of content()) {
    hash.update(chunk);
    tail = (tail + chunk.subarray(-TAIL_BYTES).toString("latin1")).slice(-TAIL_BYTES);
    await file.write(chunk);
  }
  const { fileId, bytes } = file;
  const copy = { fileId, bytes, payerId, name, sha256: hash.digest(), complete: looksComplete(tail) };
  if (bytes > 0) {
    const earlier = await copiesOf(db, payerId, name);
    await db.transaction(async (transaction) => {
      await file.finish(transaction);
      await insertCopy(transaction, copy);
    });
    for (const other of earlier) if (await startsWith(db, copy, other)) await removeCopy(db, other);
  }
  if (fault) throw fault;
  return bytes > 0 ? copy : undefined;
}

/** Makes responses of a copy. One that is too large, or a zip that cannot be unpacked, becomes a response as it is. */
export async function receiveCopy(services: ResponseServices, copy: Copy): Promise<void> {
  const { db } = services;
  const { payerId, name, sha256 } = copy;
  try {
    await receiveResponses(services, { source: readFile(db, copy), fileName: name, payerId });
    await removeCopy(db, copy);
  } catch (error) {
    if (!(error instanceof UploadRefused)) throw error;
    const response = { file: copy, fileName: cleanFileName(name), sha256, payerId };
    const stored = await db.transaction(
      async (transaction) => (await releaseCopy(transaction, copy)) && insertResponse(transaction, response),
    );
    if (stored) await services.apply(stored.id);
  }
}

function looksComplete(tail: string): boolean {
  return TRAILER.test(tail.replace(/[\r\n\0]/g, "")) || tail.includes(ZIP_END);
}

/** A payer may use one name for many files, so only its bytes show that a copy holds an earlier one. */
async function startsWith(db: Queryable, copy: Copy, start: Copy): Promise<boolean> {
  if (start.bytes >= copy.bytes) return start.sha256.equals(copy.sha256);
  let number = 0;
  for await (const chunk of readFile(db, start)) {
    if (!chunk.equals((await readChunk(db, copy, number++)).subarray(0, chunk.length))) return false;
  }
  return true;
}
