import { newId } from "./ids.js";
import type { Queryable } from "./postgres/database.js";

export const CHUNK_BYTES = 256 * 1024;

export interface StoredFile {
  readonly fileId: string;
  readonly bytes: number;
}

/**
 * Writes a file in chunks. Each full chunk is a statement of its own, so given the pool it holds no connection while it
 * waits for bytes. Until `finish` commits, the file is only staged, and the sweeper removes it if it is abandoned.
 */
export class FileWriter implements StoredFile {
  readonly fileId = newId();
  bytes = 0;
  private chunks = 0;
  private pending: Uint8Array[] = [];

  constructor(private readonly db: Queryable) {}

  async write(bytes: Uint8Array): Promise<void> {
    for (let start = 0; start < bytes.length; ) {
      const room = CHUNK_BYTES * (this.chunks + 1) - this.bytes;
      const piece = bytes.subarray(start, start + room);
      this.pending.push(piece);
      this.bytes += piece.length;
      start += piece.length;
      if (piece.length === room) await this.flush(this.db, true);
    }
  }

  /** Stages the last bytes too, so that many files can wait for one transaction without filling the memory. */
  stage(): Promise<void> {
    return this.flush(this.db, true);
  }

  /** Call it in the transaction that makes something refer to the file. */
  finish(transaction: Queryable): Promise<void> {
    return this.flush(transaction, false);
  }

  /** Removes what was staged. A file whose `finish` committed stays, even if the commit's answer was lost. */
  async discard(): Promise<void> {
    if (this.chunks === 0 && this.bytes < CHUNK_BYTES) return;
    await this.db.query("delete from files where id = $1 and staged_at is not null", [this.fileId]);
  }

  private async flush(db: Queryable, staged: boolean): Promise<void> {
    const stagedAt = "case when $2 then now() end";
    const file =
      this.chunks === 0
        ? `insert into files (id, staged_at) values ($1, ${stagedAt})`
        : `update files set staged_at = ${stagedAt} where id = $1`;
    const rows = await db.query(
      `with file as (${file} returning id) insert into file_chunks select id, $3, $4 from file returning number`,
      [this.fileId, staged, this.chunks, Buffer.concat(this.pending)],
    );
    if (rows.length === 0) throw new Error("The upload was idle for so long that its first part was removed.");
    this.chunks += 1;
    this.pending = [];
  }
}

/** Every chunk but the last has `CHUNK_BYTES`. */
export async function readChunk(db: Queryable, file: StoredFile, number: number): Promise<Buffer> {
  const [chunk] = await db.query<{ bytes: Buffer }>(
    "select bytes from file_chunks where file_id = $1 and number = $2",
    [file.fileId, number],
  );
  if (!chunk) throw new Error(`Chunk ${number} of file ${file.fileId} is missing.`);
  return chunk.bytes;
}

/** Reads a file a chunk at a time, and holds no connection in between. */
export async function* readFile(db: Queryable, file: StoredFile): AsyncGenerator<Buffer> {
  for (let number = 0, read = 0; read < file.bytes; number++) {
    const chunk = await readChunk(db, file, number);
    read += chunk.length;
    yield chunk;
  }
}

/** Removes what a crash left of uploads. A few at a time, since each may be large. */
export async function removeAbandonedFiles(db: Queryable): Promise<void> {
  await db.query(
    `delete from files where id in
       (select id from files where staged_at < now() - interval '1 hour' limit 4 for update skip locked)`,
  );
}
