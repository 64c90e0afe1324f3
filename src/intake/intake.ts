import { createHash, type Hash } from "node:crypto";
import { FileWriter } from "../store/files.js";
import { newId } from "../store/ids.js";
import {
  insertSubmission,
  type NewSubmission,
  type Submission,
  type TakenUpload,
  uploadWithKey,
} from "../store/intake/submissions.js";
import { retryFailed, type Ticket } from "../store/intake/work.js";
import { refusesUpload } from "../store/partners/partners.js";
import type { Database } from "../store/postgres/database.js";
import { unpack } from "./unpack.js";
import { cleanFileName, suspended, UploadRefused, withinLimits } from "./upload.js";

export interface Upload {
  readonly partnerId: string;
  /** Must throw, not end, when the transfer breaks. */
  readonly source: AsyncIterable<Uint8Array>;
  readonly fileName?: string;
  readonly idempotencyKey?: string;
}

/** Rolls back an upload whose idempotency key belongs to an earlier one. */
class KeyTaken extends Error {}

interface StagedFile extends Pick<NewSubmission, "fileName" | "sha256"> {
  readonly file: FileWriter;
}

async function* hashed(source: AsyncIterable<Uint8Array>, hash: Hash): AsyncGenerator<Uint8Array> {
  for await (const chunk of source) {
    hash.update(chunk);
    yield chunk;
  }
}

/** The one way in for files, whichever door they come through. */
export class Intake {
  constructor(
    private readonly db: Database,
    /** Tells the workers. It may fail quietly, since the sweeper finds every stored submission. */
    private readonly announce: (ticket: Ticket) => void,
    readonly maxFileBytes: number,
  ) {}

  /** When this returns, the file, or every member of a zip, is committed. When it throws, nothing is visible. */
  async receive({ partnerId, source, fileName, idempotencyKey }: Upload): Promise<TakenUpload> {
    if (await refusesUpload(this.db, partnerId, idempotencyKey)) throw suspended();
    const writers: FileWriter[] = [];
    const uploadHash = createHash("sha256");
    const upload = hashed(withinLimits(source, this.maxFileBytes), uploadHash);
    try {
      return await unpack(upload, this.maxFileBytes, async ({ zipped, files }) => {
        const staged: StagedFile[] = [];
        for (const { name = fileName, source } of files) {
          const file = new FileWriter(this.db);
          writers.push(file);
          const hash = zipped ? createHash("sha256") : undefined;
          for await (const chunk of hash ? hashed(source, hash) : source) await file.write(chunk);
          if (zipped) await file.stage();
          staged.push({ file, fileName: cleanFileName(name), sha256: (hash ?? uploadHash.copy()).digest() });
        }
        const zip = zipped ? { id: newId(), sha256: uploadHash.copy().digest() } : undefined;
        const submissions = await this.commit(staged, { partnerId, idempotencyKey, zip });
        for (const { id, bytes } of submissions) this.announce({ id, bytes, attempts: 0 });
        return { zipped, submissions };
      });
    } catch (error) {
      try {
        for (const file of writers) await file.discard();
      } catch {
        // The sweeper removes what is left.
      }
      if (!(error instanceof KeyTaken) || idempotencyKey === undefined) throw error;
      return this.replay(partnerId, idempotencyKey, uploadHash.digest());
    }
  }

  /** Queues a failed submission again. False when it had not failed. */
  async retry(id: string): Promise<boolean> {
    const ticket = await retryFailed(this.db, id);
    if (ticket) this.announce(ticket);
    return ticket !== undefined;
  }

  private commit(files: readonly StagedFile[], upload: Omit<NewSubmission, keyof StagedFile>): Promise<Submission[]> {
    return this.db.transaction(async (transaction) => {
      const submissions: Submission[] = [];
      for (const staged of files) {
        await staged.file.finish(transaction);
        const idempotencyKey = submissions.length === 0 ? upload.idempotencyKey : undefined;
        const inserted = await insertSubmission(transaction, { ...upload, ...staged, idempotencyKey });
        if (!inserted) throw new KeyTaken();
        submissions.push(inserted);
      }
      return submissions;
    });
  }

  private async replay(partnerId: string, idempotencyKey: string, sha256: Buffer): Promise<TakenUpload> {
    const { zipped, submissions, ...first } = await uploadWithKey(this.db, partnerId, idempotencyKey);
    if (first.sha256.equals(sha256)) return { zipped, submissions };
    throw new UploadRefused(
      "key_reused",
      `This Idempotency-Key belongs to submission ${first.firstId}, whose bytes differ. Use a new key for a new file.`,
    );
  }
}
