import { createWriteStream } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { pathToFileURL } from "node:url";
import { freePort } from "../src/store/postgres/embedded/free-port.js";
import type * as Embedded from "../src/store/postgres/embedded/index.js";
import { claimFile, type FileShape } from "./claims.js";
import type { Row } from "./measure.js";
import { Program, stopPrograms } from "./program.js";

export type Part = (lab: Lab) => AsyncGenerator<Row>;

export interface ClaimFile {
  readonly path: string;
  readonly claims: number;
}

const QUICK_DIVISOR = 10;

/** The files and servers of one run. Each is made when first wanted, and `close` removes them all. */
export class Lab {
  closed = false;
  private readonly folders: string[] = [];
  private readonly files = new Map<string, ClaimFile>();
  private postgres: ReturnType<typeof Embedded.startEmbedded> | undefined;

  constructor(private readonly quick: boolean) {}

  /** A number of claims, files or samples, which a quick run cuts down. */
  size(full: number): number {
    return this.quick ? Math.ceil(full / QUICK_DIVISOR) : full;
  }

  async folder(): Promise<string> {
    if (this.closed) throw new Error("The run was interrupted.");
    const folder = await mkdtemp(join(tmpdir(), "claimgate-bench-"));
    this.folders.push(folder);
    return folder;
  }

  async file({ claims, seed = 1, claimsPerSet = 5000, faulty = 3 }: Omit<FileShape, "sender">): Promise<ClaimFile> {
    const shape = { claims, seed, claimsPerSet, faulty };
    const key = JSON.stringify(shape);
    let file = this.files.get(key);
    if (!file) {
      file = { path: join(await this.folder(), "claims.x12"), claims };
      await pipeline(claimFile(shape), createWriteStream(file.path, { highWaterMark: 1 << 20, flush: true }));
      this.files.set(key, file);
    }
    return file;
  }

  /** The service's own embedded PostgreSQL, with its settings, fsync included. */
  async postgresUrl(): Promise<string> {
    const { startEmbedded }: typeof Embedded = await import(
      pathToFileURL("dist/store/postgres/embedded/index.js").href
    );
    this.postgres ??= startEmbedded(await this.folder());
    return (await this.postgres).url;
  }

  /** An empty Redis, which lasts until the part ends. */
  async redisUrl(): Promise<string> {
    const port = String(await freePort());
    const args = ["--bind", "127.0.0.1", "--port", port, "--save", "", "--dir", await this.folder()];
    await new Program("redis-server", args).printed(/Ready to accept connections/);
    return `redis://127.0.0.1:${port}`;
  }

  async close(): Promise<void> {
    this.closed = true;
    await stopPrograms();
    await this.postgres?.then(({ stop }) => stop()).catch(console.error);
    for (const folder of this.folders) await rm(folder, { recursive: true, force: true });
  }
}
