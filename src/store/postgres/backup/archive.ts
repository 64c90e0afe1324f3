/*
 * A backup, before gzip: a signature, the manifest as JSON, and each table in COPY's text format, which every version of
 * PostgreSQL reads. Each of these is a run of frames (four bytes of length, then the bytes) that an empty frame ends.
 */

const SIGNATURE = Buffer.from("claimgate backup 1\n");
const LARGEST_FRAME = 1024 * 1024;

export interface Table {
  readonly name: string;
  readonly columns: readonly string[];
}

export interface Manifest {
  readonly takenAt: string;
  readonly migrations: readonly string[];
  /** In the order of their rows in the archive. */
  readonly tables: readonly Table[];
  readonly sequences: readonly { readonly name: string; readonly last: string }[];
}

class DamagedBackup extends Error {
  constructor() {
    super("The file is not a claimgate backup, or is damaged or cut short.");
  }
}

function lengthOf(bytes: number): Buffer {
  const length = Buffer.alloc(4);
  length.writeUInt32BE(bytes);
  return length;
}

async function* frames(source: AsyncIterable<Buffer> | Iterable<Buffer>): AsyncGenerator<Buffer> {
  for await (const chunk of source) {
    for (let start = 0; start < chunk.length; start += LARGEST_FRAME) {
      const frame = chunk.subarray(start, start + LARGEST_FRAME);
      yield Buffer.concat([lengthOf(frame.length), frame]);
    }
  }
  yield lengthOf(0);
}

export async function* archive(
  manifest: Manifest,
  rowsOf: (table: Table) => AsyncIterable<Buffer>,
): AsyncGenerator<Buffer> {
  yield SIGNATURE;
  yield* frames([Buffer.from(JSON.stringify(manifest))]);
  for (const table of manifest.tables) yield* frames(rowsOf(table));
}

/** Call `manifest`, then `section` for each table, then `end`. */
export class ArchiveReader {
  private readonly chunks: AsyncIterator<Buffer>;
  private pending: Buffer = Buffer.alloc(0);

  constructor(source: AsyncIterable<Buffer>) {
    this.chunks = source[Symbol.asyncIterator]();
  }

  async manifest(): Promise<Manifest> {
    if (!(await this.take(SIGNATURE.length)).equals(SIGNATURE)) throw new DamagedBackup();
    const parts: Buffer[] = [];
    for await (const frame of this.section()) parts.push(frame);
    try {
      return JSON.parse(Buffer.concat(parts).toString()) as Manifest;
    } catch {
      throw new DamagedBackup();
    }
  }

  async *section(): AsyncGenerator<Buffer> {
    for (;;) {
      const length = (await this.take(4)).readUInt32BE();
      if (length === 0) return;
      if (length > LARGEST_FRAME) throw new DamagedBackup();
      yield await this.take(length);
    }
  }

  /** Reading to the very end is what makes gzip compare its checksum. */
  async end(): Promise<void> {
    if (this.pending.length > 0 || (await this.next())) throw new DamagedBackup();
  }

  private async take(bytes: number): Promise<Buffer> {
    while (this.pending.length < bytes) {
      const chunk = await this.next();
      if (!chunk) throw new DamagedBackup();
      this.pending = Buffer.concat([this.pending, chunk]);
    }
    const taken = this.pending.subarray(0, bytes);
    this.pending = this.pending.subarray(bytes);
    return taken;
  }

  private async next(): Promise<Buffer | undefined> {
    try {
      return (await this.chunks.next()).value;
    } catch (error) {
      throw (error as NodeJS.ErrnoException).code?.startsWith("Z_") ? new DamagedBackup() : error;
    }
  }
}
