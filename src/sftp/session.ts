import type { Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import ssh2, { type Attributes, type FileEntry, type SFTPWrapper } from "ssh2";
import type { Intake } from "../intake/intake.js";
import type { Quotas } from "../intake/quotas.js";
import { UploadRefused } from "../intake/upload.js";
import { InboundGone } from "../store/intake/sftp-folders.js";
import { isRevoked } from "../store/partners/sftp-logins.js";
import { type Database, DatabaseUnavailable } from "../store/postgres/database.js";
import type { Logger } from "../workers/log.js";
import { listingOf } from "./attributes.js";
import type { User } from "./authenticate.js";
import { announcePosixRename, endChannel, isBackedUp, POSIX_RENAME, stringsIn, tellOpenSsh } from "./channel.js";
import { Files } from "./files.js";
import { Inbound } from "./inbound.js";
import { Outbound } from "./outbound.js";
import { absolute, FOLDERS } from "./paths.js";
import { noSuchFile, SftpRefusal } from "./refusal.js";

const { STATUS_CODE } = ssh2.utils.sftp;

export interface SftpServices {
  readonly db: Database;
  readonly intake: Intake;
  readonly quotas: Quotas;
  readonly log: Logger;
}

/** The socket is not read while this much waits to be handled, so memory does not grow with a fast sender. */
const BACKLOG_BYTES = 8 * 1024 * 1024;
const REQUEST_BYTES = 256;

/** Within a transfer, the login is checked again this often. Every other request checks it. */
const RECHECK_MS = 1000;

interface Traits {
  /** A read or a write, with its size. */
  readonly transfers?: number;
  /** The upload that must not count if the request fails. */
  readonly spoils?: Buffer;
}

/** One SFTP channel. Requests are handled one at a time, in order, so a close follows its writes. */
export class Session {
  private readonly files: Files;
  private queue: Promise<void> = Promise.resolve();
  private backlog = 0;
  private checkedAt = 0;
  private lastTold: unknown;
  private gone = false;
  private revoked = false;
  private stopping = false;
  /** When it last finished a request. */
  activeAt = Date.now();

  constructor(
    private readonly sftp: SFTPWrapper,
    private readonly socket: Socket,
    private readonly user: User,
    private readonly services: SftpServices,
  ) {
    const { db, intake, quotas } = services;
    this.files = new Files({ inbound: new Inbound(db, intake, quotas, user), outbound: new Outbound(db, user) });
    announcePosixRename(sftp);
    this.listen();
    sftp.on("error", () => socket.destroy());
    // OpenSSH's client hangs on exit unless we end the channel when it does.
    sftp.once("end", () => this.enqueue(0, async () => endChannel(sftp)));
  }

  get busy(): boolean {
    return this.backlog > 0 || this.files.transferring;
  }

  /** Lets the open files be finished, and no others be started. */
  stop(): void {
    this.stopping = true;
  }

  /** Call it when the client is gone. What it asked for is still done: some do not wait for the answer to a close. */
  end(): Promise<void> {
    this.gone = true;
    this.enqueue(0, () => this.files.abandon());
    return this.queue;
  }

  private listen(): void {
    const { sftp, files } = this;
    const ok = (id: number, work: () => unknown, traits?: Traits): void =>
      this.answer(id, work, () => sftp.status(id, STATUS_CODE.OK), traits);
    const handle = (id: number, work: () => Promise<Buffer>): void =>
      this.answer(id, work, (opened) => sftp.handle(id, opened));
    const attributes = (id: number, work: () => Attributes | Promise<Attributes>): void =>
      this.answer(id, work, (found) => sftp.attrs(id, found));
    const names = (id: number, work: () => Promise<FileEntry[] | undefined>): void =>
      this.answer(id, work, (entries) => (entries ? sftp.name(id, entries) : sftp.status(id, STATUS_CODE.EOF)));

    sftp.on("OPEN", (id, path, flags, given) =>
      handle(id, () => {
        if (this.stopping) throw new SftpRefusal("FAILURE", "The server is stopping. Connect again shortly.");
        return files.open(path, flags, given);
      }),
    );
    sftp.on("WRITE", (id, file, offset, data) =>
      ok(id, () => files.write(file, offset, data), { transfers: data.length, spoils: file }),
    );
    sftp.on("READ", (id, file, offset, length) => {
      // Bytes that cannot be sent must not count as collected.
      const read = (): Promise<Buffer | undefined> | undefined =>
        this.gone ? undefined : files.read(file, offset, length);
      this.answer(id, read, (data) => (data ? sftp.data(id, data) : sftp.status(id, STATUS_CODE.EOF)), {
        transfers: 0,
      });
    });
    sftp.on("CLOSE", (id, file) => ok(id, () => files.close(file), { spoils: file }));
    sftp.on("OPENDIR", (id, path) => handle(id, () => files.openFolder(path)));
    sftp.on("READDIR", (id, folder) => names(id, () => files.readFolder(folder)));
    sftp.on("REALPATH", (id, path) => names(id, async () => [listingOf(absolute(path))]));
    sftp.on("STAT", (id, path) => attributes(id, () => files.stat(path)));
    sftp.on("LSTAT", (id, path) => attributes(id, () => files.stat(path)));
    sftp.on("FSTAT", (id, file) => attributes(id, () => files.statOpen(file)));
    sftp.on("SETSTAT", (id, path, given) => ok(id, () => files.change(path, given)));
    sftp.on("FSETSTAT", (id, file, given) => ok(id, () => files.changeOpen(file, given), { spoils: file }));
    sftp.on("REMOVE", (id, path) => ok(id, () => files.remove(path)));
    sftp.on("RENAME", (id, from, to) => ok(id, () => files.rename(from, to)));
    sftp.on("EXTENDED", (id: number, name: string, data?: Buffer) =>
      ok(id, () => {
        const [from, to] = name === POSIX_RENAME ? stringsIn(data) : [];
        if (from !== undefined && to !== undefined) return files.rename(from, to);
        throw new SftpRefusal("OP_UNSUPPORTED", "That extension is not supported.");
      }),
    );
    const fixed = (): never => {
      throw new SftpRefusal("PERMISSION_DENIED", "The folders are /inbound and /outbound, and cannot be changed.");
    };
    // Some clients make sure of their folder before each upload.
    sftp.on("MKDIR", (id, path) => ok(id, () => FOLDERS.some((name) => absolute(path) === `/${name}`) || fixed()));
    sftp.on("RMDIR", (id) => ok(id, fixed));
  }

  private answer<T>(id: number, work: () => T | Promise<T>, reply: (result: T) => void, traits: Traits = {}): void {
    const { transfers, spoils } = traits;
    this.enqueue(transfers ?? 0, async () => {
      // A client that does not read its answers gets no more of them.
      while (!this.gone && (isBackedUp(this.sftp) || this.socket.writableNeedDrain)) await sleep(5);
      if (this.revoked) return;
      let result: T;
      try {
        if (transfers === undefined || Date.now() - this.checkedAt > RECHECK_MS) await this.checkLogin();
        result = await work();
      } catch (error) {
        if (spoils) this.files.spoil(spoils, error);
        return this.refuse(id, error);
      }
      if (!this.gone) reply(result);
    });
  }

  private enqueue(bytes: number, step: () => Promise<void>): void {
    this.backlog += bytes + REQUEST_BYTES;
    if (this.backlog > BACKLOG_BYTES) this.socket.pause();
    this.queue = this.queue
      .then(step)
      // ssh2 throws when it is asked to write to a connection that has ended.
      .catch(() => void this.socket.destroy())
      .then(() => {
        this.backlog -= bytes + REQUEST_BYTES;
        this.activeAt = Date.now();
        if (this.backlog < BACKLOG_BYTES / 2) this.socket.resume();
      });
  }

  private async checkLogin(): Promise<void> {
    if (await isRevoked(this.services.db, this.user.keyId)) {
      this.revoked = true;
      setImmediate(() => this.socket.end());
      throw new SftpRefusal("PERMISSION_DENIED", "This login was revoked. Ask the operator for a new one.");
    }
    this.checkedAt = Date.now();
  }

  private refuse(id: number, error: unknown): void {
    // Every write after a failed one fails with the same error.
    const repeated = error === this.lastTold;
    this.lastTold = error;
    const known = refusalOf(error);
    if (!repeated && (!known || error instanceof DatabaseUnavailable)) {
      this.services.log.error({ err: error, loginId: this.user.keyId }, "an SFTP request failed");
    }
    const { status, message } = known ?? new SftpRefusal("FAILURE", "Something went wrong on our side. Try again.");
    if (this.gone) return;
    // Clients look for files as a matter of course, and have their own words for a missing one.
    if (!repeated && status !== "NO_SUCH_FILE") tellOpenSsh(this.sftp, message);
    this.sftp.status(id, STATUS_CODE[status], message);
  }
}

function refusalOf(error: unknown): SftpRefusal | undefined {
  if (error instanceof SftpRefusal) return error;
  if (error instanceof InboundGone) return noSuchFile();
  if (error instanceof UploadRefused) {
    return new SftpRefusal(error.reason === "suspended" ? "PERMISSION_DENIED" : "FAILURE", error.message);
  }
  if (!(error instanceof DatabaseUnavailable)) return undefined;
  return new SftpRefusal("FAILURE", "The database is not available. Try again shortly.");
}
