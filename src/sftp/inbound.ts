import ssh2 from "ssh2";
import type { Intake, Upload as Submittable } from "../intake/intake.js";
import type { Quotas } from "../intake/quotas.js";
import { scratchFile } from "../intake/scratch-file.js";
import { isTemporary, suspended, tooLarge } from "../intake/upload.js";
import { audited, recordAudit } from "../store/audit.js";
import { readFile } from "../store/files.js";
import {
  countHeld,
  type FolderEntry,
  findInbound,
  holdInbound,
  listInbound,
  noteSubmitted,
  removeInbound,
  renameInbound,
} from "../store/intake/sftp-folders.js";
import { refusesUpload } from "../store/partners/partners.js";
import type { Database } from "../store/postgres/database.js";
import type { User } from "./authenticate.js";
import { noSuchFile, SftpRefusal } from "./refusal.js";
import { Upload } from "./upload.js";

const { APPEND, CREAT, EXCL, TRUNC } = ssh2.utils.sftp.OPEN_MODE;

const MOST_HELD = 1000;
const PAGE = 100;

const empty = (): SftpRefusal => new SftpRefusal("FAILURE", "The file is empty, so it was not taken.");

/** A partner's inbound/, as one session sees it. */
export class Inbound {
  /** Each with the function that gives back its place in the partner's quota. */
  private readonly open = new Map<Upload, () => void>();

  constructor(
    private readonly db: Database,
    private readonly intake: Intake,
    private readonly quotas: Quotas,
    private readonly user: User,
  ) {}

  async stat(name: string): Promise<FolderEntry | undefined> {
    const upload = this.openAs(name);
    if (upload) return { name, bytes: upload.bytes, modified: Date.now() / 1000 };
    const entry = await findInbound(this.db, this.user.partnerId, name);
    return entry?.shown ? entry : undefined;
  }

  async *list(): AsyncGenerator<FolderEntry[]> {
    await recordAudit(this.db, { actor: this.user, action: "sftpList" }, "done");
    for (let after: string | undefined = ""; after !== undefined; ) {
      const page: FolderEntry[] = await listInbound(this.db, this.user.partnerId, after, PAGE);
      if (page.length > 0) yield page;
      after = page[PAGE - 1]?.name;
    }
  }

  async create(name: string, flags: number, announcedBytes = 0): Promise<Upload> {
    const release = await this.quotas.admit(this.user.partnerId);
    try {
      const upload = await this.begin(name, flags, announcedBytes);
      this.open.set(upload, release);
      return upload;
    } catch (error) {
      release();
      throw error;
    }
  }

  private async begin(name: string, flags: number, announcedBytes: number): Promise<Upload> {
    const { db, intake, user } = this;
    if (await refusesUpload(db, user.partnerId, undefined)) throw suspended();
    if (announcedBytes > intake.maxFileBytes) throw tooLarge(intake.maxFileBytes);
    const earlier = await findInbound(db, user.partnerId, name);
    if (earlier?.fileId && flags & EXCL) throw new SftpRefusal("FAILURE", "A file of that name is already here.");
    if (!earlier?.shown && !(flags & (CREAT | TRUNC))) throw noSuchFile();
    if (earlier?.shown && !earlier.fileId && flags & APPEND && !(flags & TRUNC)) {
      throw new SftpRefusal("FAILURE", "That file is already submitted, so nothing can be added. Send a new file.");
    }
    if (isTemporary(name) && !earlier?.fileId && (await countHeld(db, user.partnerId)) >= MOST_HELD) {
      throw new SftpRefusal("FAILURE", `${MOST_HELD} files wait under temporary names. Rename or remove some first.`);
    }
    const resumed = earlier?.fileId && !(flags & TRUNC) ? { ...earlier, fileId: earlier.fileId } : undefined;
    // Or, should this transfer break, the older file would pass for it.
    if (earlier && !resumed) await removeInbound(db, user.partnerId, name);
    const upload = new Upload(name, await scratchFile(), intake.maxFileBytes, (flags & APPEND) !== 0);
    try {
      if (resumed) for await (const chunk of readFile(db, resumed)) await upload.write(upload.bytes, chunk);
    } catch (error) {
      await this.abandon(upload);
      throw error;
    }
    return upload;
  }

  /** When this returns, the file is committed: as a submission, or to wait for its real name. */
  async close(upload: Upload): Promise<void> {
    const { db, user } = this;
    const { name, bytes } = upload;
    try {
      const source = upload.content();
      if (name === undefined) return;
      if (isTemporary(name)) {
        await audited(db, { actor: user, action: "sftpHold" }, () => holdInbound(db, user.partnerId, name, source));
        return;
      }
      await this.submit(bytes, { source, fileName: name });
      // The file is in. A failure now would make the client send it again.
      await noteSubmitted(db, user.partnerId, name, { bytes }).catch(() => {});
    } finally {
      await this.abandon(upload);
    }
  }

  abandon(upload: Upload): Promise<void> {
    this.open.get(upload)?.();
    this.open.delete(upload);
    return upload.release();
  }

  async rename(from: string, to: string): Promise<void> {
    const { db, user } = this;
    const upload = this.openAs(from);
    if (upload) {
      upload.name = to;
      // A resumed file's earlier part must not be left to be submitted too.
      return removeInbound(db, user.partnerId, from);
    }
    const entry = await findInbound(db, user.partnerId, from);
    if (!entry) throw noSuchFile();
    if (from === to) return;
    const { fileId, bytes } = entry;
    if (fileId === null || isTemporary(to)) {
      return audited(db, { actor: user, action: "sftpRename" }, () => renameInbound(db, user.partnerId, from, to));
    }
    // The key makes one submission of a rename that is repeated after a crash, or that two sessions make at once.
    await this.submit(bytes, {
      source: readFile(db, { fileId, bytes }),
      fileName: to,
      idempotencyKey: `sftp:${fileId}`,
    });
    await noteSubmitted(db, user.partnerId, to, { fileId, bytes }).catch(() => {});
  }

  /** It takes no submission back. */
  async remove(name: string): Promise<void> {
    const { db, user } = this;
    const upload = this.openAs(name);
    if (upload) upload.name = undefined;
    else if (!(await findInbound(db, user.partnerId, name))) throw noSuchFile();
    await audited(db, { actor: user, action: "sftpRemove" }, () => removeInbound(db, user.partnerId, name));
  }

  openAs(name: string): Upload | undefined {
    return [...this.open.keys()].findLast((upload) => upload.name === name);
  }

  private async submit(bytes: number, file: Omit<Submittable, "partnerId">): Promise<void> {
    if (bytes === 0) throw empty();
    await audited(
      this.db,
      { actor: this.user, action: "sftpUpload" },
      () => this.intake.receive({ ...file, partnerId: this.user.partnerId }),
      ({ submissions }) => submissions.map(({ id }) => id),
    );
  }
}
