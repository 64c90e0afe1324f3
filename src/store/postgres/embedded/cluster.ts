import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { chown, mkdtemp, open, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { accountFor } from "./account.js";
import type { Folder } from "./folder.js";
import { runProgram } from "./program.js";

const USER = "claimgate";

/** Creates the cluster on first use. It is built in a draft folder, so an interrupted start leaves nothing half made. */
export async function ensureCluster(folder: Folder): Promise<void> {
  await removeDrafts(folder);
  if (existsSync(folder.cluster)) return;

  const password = randomBytes(24).toString("hex");
  await rm(folder.password, { force: true });
  await writeFile(folder.password, `${password}\n`, { mode: 0o600, flush: true });

  const draft = await mkdtemp(join(folder.root, "draft-"));
  try {
    await writeFile(join(draft, "password"), password, { mode: 0o600 });
    const account = accountFor(folder.cluster);
    if (account) {
      for (const path of [join(draft, "password"), draft]) await chown(path, account.uid >>> 0, account.gid >>> 0);
    }
    await runProgram(folder, "initdb", draft, (path) => ({
      cluster: join(path, "data"),
      args: ["-U", USER, "-E", "UTF8", "--locale=C", "--auth=scram-sha-256", `--pwfile=${join(path, "password")}`],
    }));
    await rename(join(draft, "data"), folder.cluster);
    await syncFolder(folder.root);
  } finally {
    await removeDrafts(folder);
  }
}

export async function connectionUrl(folder: Folder, port: number): Promise<string> {
  const password = (await readFile(folder.password, "utf8")).trim();
  // Without sslmode, a PGSSLMODE meant for another server would apply.
  return `postgres://${USER}:${encodeURIComponent(password)}@127.0.0.1:${port}/postgres?sslmode=disable`;
}

async function removeDrafts(folder: Folder): Promise<void> {
  for (const name of await readdir(folder.root)) {
    // A killed process's initdb may still be writing to its draft; the next start removes that one.
    if (name.startsWith("draft-")) await rm(join(folder.root, name), { recursive: true, force: true }).catch(() => {});
  }
}

/** A rename lost in a power cut would turn a cluster with accepted files back into a draft. */
export async function syncFolder(dir: string): Promise<void> {
  if (process.platform === "win32") return;
  const handle = await open(dir, "r");
  await handle.sync().finally(() => handle.close());
}
