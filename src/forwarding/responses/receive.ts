import { createHash } from "node:crypto";
import { unpack } from "../../intake/unpack.js";
import { cleanFileName, withinLimits } from "../../intake/upload.js";
import { FileWriter } from "../../store/files.js";
import {
  findResponse,
  insertResponse,
  type NewResponse,
  type PayerResponse,
} from "../../store/forwarding/responses/responses.js";
import type { Database } from "../../store/postgres/database.js";

export interface ResponseServices {
  readonly db: Database;
  readonly maxFileBytes: number;
  /** Applies a stored response, wherever such work is done. */
  apply(id: string): Promise<unknown>;
}

/** A response is stored, and applying it failed through a fault of ours. A worker tries it again. */
export class ResponseNotApplied extends Error {
  constructor() {
    super("It is stored, but we failed to apply it.");
  }
}

export interface ResponseUpload {
  /** Must throw, not end, when the transfer breaks. */
  readonly source: AsyncIterable<Uint8Array>;
  readonly fileName?: string;
  /** The payer whose route it came by. It can then answer only that payer's batches. */
  readonly payerId?: string;
}

export interface ReceivedResponse extends PayerResponse {
  /** These bytes had come before, and this is that response. */
  readonly repeated: boolean;
}

/**
 * The one way in for a payer's file, whichever door it comes through. When it returns, the file, or every member of a
 * zip, is stored and applied. It throws `UploadRefused` for what cannot be kept. After any other error, hand the same
 * bytes in again: that finishes what is left, and repeats nothing.
 */
export async function receiveResponses(
  services: ResponseServices,
  upload: ResponseUpload,
): Promise<{ zipped: boolean; responses: ReceivedResponse[] }> {
  const { db, apply } = services;
  const { zipped, stored } = await store(services, upload);
  const responses: ReceivedResponse[] = [];
  for (const { id, repeated } of stored) {
    await apply(id);
    responses.push({ ...((await findResponse(db, id)) as PayerResponse), repeated });
  }
  return { zipped, responses };
}

async function store(
  { db, maxFileBytes }: ResponseServices,
  { source: upload, fileName, payerId }: ResponseUpload,
): Promise<{ zipped: boolean; stored: { id: string; repeated: boolean }[] }> {
  const writers: FileWriter[] = [];
  try {
    return await unpack(withinLimits(upload, maxFileBytes), maxFileBytes, async ({ zipped, files }) => {
      const staged: (NewResponse & { file: FileWriter })[] = [];
      for (const { name = fileName, source } of files) {
        const [file, hash] = [new FileWriter(db), createHash("sha256")];
        writers.push(file);
        for await (const chunk of source) {
          hash.update(chunk);
          await file.write(chunk);
        }
        if (zipped) await file.stage();
        staged.push({ file, fileName: cleanFileName(name), sha256: hash.digest(), payerId });
      }
      return db.transaction(async (transaction) => {
        const stored = [];
        for (const response of staged) {
          await response.file.finish(transaction);
          stored.push(await insertResponse(transaction, response));
        }
        return { zipped, stored };
      });
    });
  } catch (error) {
    // The sweeper removes what is left.
    await Promise.allSettled(writers.map((file) => file.discard()));
    throw error;
  }
}
