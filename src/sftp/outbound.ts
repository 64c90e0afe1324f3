import { audited, recordAudit } from "../store/audit.js";
import { markCollected } from "../store/delivery/mailbox.js";
import { CHUNK_BYTES, readChunk } from "../store/files.js";
import { findOutbound, hideOutbound, listOutbound, type OutboundEntry } from "../store/intake/sftp-folders.js";
import type { Queryable } from "../store/postgres/database.js";
import type { User } from "./authenticate.js";
import { Ranges } from "./ranges.js";
import { noSuchFile } from "./refusal.js";

const PAGE = 100;

/** With its header, an answer must fit the 256 KiB that clients accept. */
const LONGEST_READ = 255 * 1024;

/** Keeps the bookkeeping of a reader that skips about from growing without end. */
const MOST_PIECES = 4096;

/** An acknowledgment that is open for reading. */
export class Download {
  private readonly sent = new Ranges();
  private chunk: { number: number; bytes: Buffer } | undefined;

  constructor(
    private readonly db: Queryable,
    readonly entry: OutboundEntry,
  ) {}

  /** Undefined at the end of the file. Some clients take a short answer for the end, so reads span chunks. */
  async read(offset: number, length: number): Promise<Buffer | undefined> {
    if (offset >= this.entry.bytes) return undefined;
    const end = Math.min(offset + Math.min(length, LONGEST_READ), this.entry.bytes);
    const pieces: Buffer[] = [];
    for (let number = Math.floor(offset / CHUNK_BYTES); number * CHUNK_BYTES < end; number++) {
      if (this.chunk?.number !== number) this.chunk = { number, bytes: await readChunk(this.db, this.entry, number) };
      const start = number * CHUNK_BYTES;
      pieces.push(this.chunk.bytes.subarray(Math.max(0, offset - start), end - start));
    }
    if (this.sent.pieces < MOST_PIECES) this.sent.add(offset, end);
    return Buffer.concat(pieces);
  }

  /** Only the close shows that the bytes arrived. */
  async close(): Promise<void> {
    if (this.sent.unbroken === this.entry.bytes) await markCollected(this.db, this.entry.id);
  }
}

/** A partner's outbound/: its mailbox, less what it has removed. */
export class Outbound {
  constructor(
    private readonly db: Queryable,
    private readonly user: User,
  ) {}

  stat(name: string): Promise<OutboundEntry | undefined> {
    return findOutbound(this.db, this.user.partnerId, name);
  }

  async *list(): AsyncGenerator<OutboundEntry[]> {
    for (let after: number | undefined = 0; after !== undefined; ) {
      const page: OutboundEntry[] = await listOutbound(this.db, this.user.partnerId, after, PAGE);
      if (page.length === 0) return;
      // A gateway's name for an acknowledgment repeats the upload's, which may name a patient.
      await recordAudit(this.db, { actor: this.user, action: "sftpList", listed: page.map(({ id }) => id) }, "done");
      yield page;
      after = page[PAGE - 1]?.position;
    }
  }

  async open(name: string): Promise<Download> {
    const entry = await this.existing(name);
    await recordAudit(this.db, { actor: this.user, action: "sftpDownload", ids: [entry.id] }, "done");
    return new Download(this.db, entry);
  }

  async remove(name: string): Promise<void> {
    const { id } = await this.existing(name);
    await audited(this.db, { actor: this.user, action: "sftpRemove", ids: [id] }, () => hideOutbound(this.db, id));
  }

  private async existing(name: string): Promise<OutboundEntry> {
    const entry = await this.stat(name);
    if (!entry) throw noSuchFile();
    return entry;
  }
}
