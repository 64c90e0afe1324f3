import ssh2, { type Client, type FileEntryWithStats, type SFTPWrapper, type Stats } from "ssh2";
import type { RemoteFile } from "../../store/forwarding/payer-routes/files.js";
import type { SftpSecret } from "../../store/forwarding/payer-routes/route.js";
import { ResponseNotApplied } from "../responses/receive.js";
import { logIn, PayerRouteFault, type Server } from "./connect.js";

const { EOF, NO_SUCH_FILE, OP_UNSUPPORTED } = ssh2.utils.sftp.STATUS_CODE;

const ANSWER_MS = 60_000;

/** The size that every server must take. Several are under way at once, or the distance would set the speed. */
const PIECE_BYTES = 32 * 1024;
const READ_BYTES = 16 * PIECE_BYTES;

const MOST_LISTED = 100_000;

/** The server answered a request with a failure. The connection still works. */
export class RequestRefused extends PayerRouteFault {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }

  get isMissing(): boolean {
    return this.status === NO_SUCH_FILE;
  }
}

/** A file that we cannot take, and leave on the server. */
export class FileLeft extends PayerRouteFault {}

/** For `catch`: a refusal becomes undefined. */
export function unlessRefused(error: unknown): undefined {
  if (!(error instanceof RequestRefused)) throw error;
}

export interface OpenFile {
  /** From a position to what is now the end. */
  content(from?: number): AsyncGenerator<Buffer>;
}

type Callback<T> = (error: Error | null | undefined, value?: T) => void;

/** A payer's SFTP server. Every request has a time limit, and one that gets no answer ends the connection. */
export class Remote {
  private sftp!: SFTPWrapper;
  private readonly waiting = new Set<(fault: unknown) => void>();
  private ended: unknown;
  private readonly abort = (): void => this.end(this.stop.reason);

  private constructor(
    private readonly client: Client,
    private readonly stop: AbortSignal,
    private readonly answerMs: number,
  ) {
    stop.addEventListener("abort", this.abort);
    client.on("error", this.broke).on("close", this.broke);
  }

  static async open(server: Server, secret: SftpSecret, stop: AbortSignal, answerMs = ANSWER_MS): Promise<Remote> {
    const remote = new Remote(await logIn(server, secret, answerMs, stop), stop, answerMs);
    remote.sftp = await remote.ask<SFTPWrapper>("start SFTP", (done) => remote.client.sftp(done));
    remote.sftp.on("error", remote.broke).on("close", remote.broke);
    return remote;
  }

  close(): void {
    if (!this.ended) this.client.end();
    this.end(new PayerRouteFault("The connection was closed."), 1000);
  }

  /** Undefined when there is no such file. */
  async stat(path: string): Promise<Omit<RemoteFile, "name"> | undefined> {
    try {
      return sizeAndTime(await this.ask<Stats>(`look at ${path}`, (done) => this.sftp.stat(path, done)));
    } catch (error) {
      if (error instanceof RequestRefused && error.isMissing) return undefined;
      throw error;
    }
  }

  /** Without folders and links. */
  list(folder: string): Promise<RemoteFile[]> {
    const what = `list ${folder}`;
    const open = this.ask<Buffer>(what, (done) => this.sftp.opendir(folder, done));
    return this.holding(open, what, async (handle) => {
      const files = new Map<string, RemoteFile>();
      for (let listed = 0; listed <= MOST_LISTED; ) {
        const page = await this.ask<FileEntryWithStats[]>(what, (done) => this.sftp.readdir(handle, done)).catch(atEnd);
        if (!page) return [...files.values()];
        listed += page.length;
        for (const { filename: name, attrs } of page) {
          const plain = !attrs.isDirectory() && !attrs.isSymbolicLink() && !/^\.{0,2}$|[/\0]/.test(name);
          if (plain) files.set(name, { name, ...sizeAndTime(attrs) });
        }
      }
      throw new PayerRouteFault(`${folder} holds more than ${MOST_LISTED} files. Remove those that were collected.`);
    });
  }

  /** A `final` name replaces no file. Only a `temporary` one is closed after a refused write, lest the payer take a part. */
  upload(
    path: string,
    source: AsyncIterable<Buffer>,
    name: "temporary" | "final" | "replacing" = "temporary",
  ): Promise<void> {
    const what = `write ${path}`;
    const openWith = (flags: "w" | "wx"): Promise<Buffer> =>
      this.ask(what, (done) => this.sftp.open(path, flags, done));
    const open = openWith(name === "final" ? "wx" : "w").catch((error: unknown) => {
      if (name === "final" && error instanceof RequestRefused && error.status === OP_UNSUPPORTED) return openWith("w");
      throw error;
    });
    return this.holding(open, what, async (handle) => {
      let position = 0;
      for await (const chunk of source) {
        const write = ([start, length]: Piece): Promise<unknown> =>
          this.ask(what, (done) => this.sftp.write(handle, chunk, start, length, position + start, done));
        await Promise.all(piecesOf(chunk.length).map(write)).catch((error: unknown) => {
          throw name !== "temporary" && error instanceof RequestRefused ? new PayerRouteFault(error.message) : error;
        });
        position += chunk.length;
      }
    });
  }

  /** The file is closed only after `work`, since some servers remove a file once its download is closed. */
  download<T>(path: string, work: (file: OpenFile) => Promise<T>): Promise<T> {
    const what = `read ${path}`;
    const open = this.ask<Buffer>(what, (done) => this.sftp.open(path, "r", done));
    return this.holding(open, what, (handle) => {
      const read = async (position: number, length: number): Promise<Buffer> => {
        const buffer = Buffer.alloc(length);
        let filled = 0;
        while (filled < length) {
          const more = await this.ask<number>(what, (done) =>
            this.sftp.read(handle, buffer, filled, length - filled, position + filled, done),
          );
          if (!more) break;
          filled += more;
        }
        return buffer.subarray(0, filled);
      };
      async function* content(from = 0): AsyncGenerator<Buffer> {
        for (let position = from; ; position += READ_BYTES) {
          const pieces = piecesOf(READ_BYTES).map(([start, length]) => read(position + start, length));
          for (const piece of await Promise.allSettled(pieces)) {
            if (piece.status === "rejected") throw piece.reason;
            yield piece.value;
            if (piece.value.length < PIECE_BYTES) return;
          }
        }
      }
      return work({ content });
    });
  }

  /** SFTP's own rename, which replaces no file. */
  rename(from: string, to: string): Promise<void> {
    return this.ask(`rename ${from} to ${to}`, (done) => this.sftp.rename(from, to, done));
  }

  remove(path: string): Promise<void> {
    return this.ask(`remove ${path}`, (done) => this.sftp.unlink(path, done));
  }

  private async holding<T>(open: Promise<Buffer>, what: string, work: (handle: Buffer) => Promise<T>): Promise<T> {
    const handle = await open;
    const close = (): Promise<void> => this.ask(what, (done) => this.sftp.close(handle, done));
    const result = await work(handle).catch(async (error: unknown) => {
      // A close would tell the server that the transfer is complete, so after a fault of ours we hang up.
      if (isAboutTheFile(error)) await close().catch(() => {});
      else this.end(error);
      throw error;
    });
    await close();
    return result;
  }

  private ask<T = void>(what: string, request: (done: Callback<T>) => void): Promise<T> {
    if (this.ended) return Promise.reject(this.ended);
    return new Promise<T>((resolve, reject) => {
      const late = (): void =>
        this.end(new PayerRouteFault(`The server did not answer in time when asked to ${what}.`));
      const timer = setTimeout(late, this.answerMs);
      const settle = (fault: unknown, value?: T): void => {
        clearTimeout(timer);
        this.waiting.delete(settle);
        if (fault) reject(fault);
        else resolve(value as T);
      };
      this.waiting.add(settle);
      const done: Callback<T> = (error, value) => {
        if (!error) return settle(undefined, value);
        const { code, message } = error as Error & { code?: unknown };
        const said = message.replace(/\.$/, "");
        if (typeof code === "number") settle(new RequestRefused(`The server refused to ${what}: ${said}.`, code));
        else this.end(new PayerRouteFault(`The connection broke when the server was asked to ${what}: ${said}.`));
      };
      try {
        request(done);
      } catch (error) {
        done(error as Error);
      }
    });
  }

  private readonly broke = (): void => this.end(new PayerRouteFault("The connection to the server broke."));

  private end(fault: unknown, lingerMs = 0): void {
    if (this.ended) return;
    this.ended = fault;
    this.stop.removeEventListener("abort", this.abort);
    for (const settle of this.waiting) settle(fault);
    setTimeout(() => this.client.destroy(), lingerMs).unref();
  }
}

type Piece = readonly [start: number, length: number];

function piecesOf(bytes: number): Piece[] {
  const starts = Array.from({ length: Math.ceil(bytes / PIECE_BYTES) }, (_, place) => place * PIECE_BYTES);
  return starts.map((start) => [start, Math.min(PIECE_BYTES, bytes - start)]);
}

/** A server may leave either out. */
function sizeAndTime({ size, mtime }: Partial<Stats>): Omit<RemoteFile, "name"> {
  return { bytes: size ?? 0, modified: mtime ?? 0 };
}

function atEnd(error: unknown): undefined {
  if (!(error instanceof RequestRefused) || error.status !== EOF) throw error;
}

/** The fault lies with one file, and the others can still be moved. */
export function isAboutTheFile(error: unknown): error is Error {
  return error instanceof RequestRefused || error instanceof FileLeft || error instanceof ResponseNotApplied;
}
