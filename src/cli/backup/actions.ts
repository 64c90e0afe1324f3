import { randomBytes } from "node:crypto";
import { createWriteStream, existsSync } from "node:fs";
import { link, open, rename, rm } from "node:fs/promises";
import { dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import { constants, createGunzip, createGzip } from "node:zlib";
import { causeOf } from "../../service/file-errors.js";
import { hasSchema } from "../../store/postgres/backup/catalog.js";
import { dump } from "../../store/postgres/backup/dump.js";
import { restore } from "../../store/postgres/backup/restore.js";
import { syncFolder } from "../../store/postgres/embedded/cluster.js";
import { recorded } from "../audit.js";
import { withDatabase } from "../with-store.js";

function explain(error: unknown, doing: string): never {
  throw (error as NodeJS.ErrnoException).syscall ? new Error(`Cannot ${doing}: ${causeOf(error)}.`) : error;
}

/** The file gets its name once it is whole and on the disk. */
async function writeNew(file: string, bytes: AsyncIterable<Buffer>): Promise<void> {
  const draft = `${file}.${randomBytes(4).toString("hex")}.partial`;
  try {
    const output = createWriteStream(draft, { flags: "wx", mode: 0o600, flush: true });
    await pipeline(bytes, createGzip({ level: constants.Z_BEST_SPEED }), output);
    // Unlike a rename, a link replaces nothing. Not every file system has links.
    await link(draft, file).catch((error: unknown) => (existsSync(file) ? Promise.reject(error) : rename(draft, file)));
    await syncFolder(dirname(file));
  } catch (error) {
    explain(error, `write ${file}`);
  } finally {
    await rm(draft, { force: true });
  }
}

/** It does not migrate, so a new version can back up a database before it upgrades it. */
export async function backUp(file: string): Promise<void> {
  if (existsSync(file)) throw new Error(`${file} exists, and a backup overwrites nothing. Choose another name.`);
  const { takenAt } = await withDatabase(async (db) => {
    if (!(await hasSchema(db))) {
      throw new Error("This database holds nothing of claimgate's. Check DATABASE_URL or CLAIMGATE_DATA_DIR.");
    }
    return recorded(db, { action: "backup" }, () => dump(db, (bytes) => writeNew(file, bytes)));
  });
  console.log(`Wrote ${file}, as of ${takenAt}. It holds patient data and secrets, and is not encrypted.`);
}

export async function restoreFrom(file: string, { skip }: { skip?: number }): Promise<void> {
  const input = await open(file).catch((error: unknown) => explain(error, `read ${file}`));
  async function* unzipped(): AsyncGenerator<Buffer> {
    const gunzip = createGunzip({ chunkSize: 256 * 1024 });
    // A failure reaches the reader through `gunzip`.
    pipeline(input.createReadStream(), gunzip).catch(() => {});
    try {
      yield* gunzip;
    } catch (error) {
      explain(error, `read ${file}`);
    }
  }
  const { takenAt, skipped, leftOut, unsent } = await withDatabase(async (db) => {
    const restored = await restore(db, unzipped(), skip);
    await recorded(db, { action: "restore", target: restored.takenAt }, async () => {});
    return restored;
  }).finally(() => input.close());
  console.log(`Restored the backup of ${takenAt}. Control numbers go on after a gap of ${skipped}.`);
  if (leftOut.length > 0) console.log(`Left out, since they are not claimgate's: ${leftOut.join(", ")}.`);
  console.log(
    `Waiting to go to payers: ${unsent.claims} claims, ${unsent.files} files. They may have gone since the backup, so ` +
      "forwarding is paused. Settle them, and then resume it on the console's Forwarding screen.",
  );
}
