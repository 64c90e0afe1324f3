import { mkdir, realpath } from "node:fs/promises";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { isRoot } from "./account.js";

/** Where the embedded PostgreSQL keeps its files, all under `postgres/` in the data folder. */
export interface Folder {
  root: string;
  /** PostgreSQL's own data directory. It exists only once it is complete. */
  cluster: string;
  password: string;
  log: string;
  locks: string;
}

/** This user's data folder. Root's is outside its home, which the account that runs PostgreSQL cannot enter. */
export function defaultDataDir(): string {
  if (isRoot()) return "/var/lib/claimgate";
  const { LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (process.platform === "win32") return join(LOCALAPPDATA || join(homedir(), "AppData", "Local"), "claimgate");
  if (XDG_DATA_HOME && isAbsolute(XDG_DATA_HOME)) return join(XDG_DATA_HOME, "claimgate");
  if (process.platform === "darwin") return join(homedir(), "Library", "Application Support", "claimgate");
  return join(homedir(), ".local", "share", "claimgate");
}

export async function openFolder(dataDir: string): Promise<Folder> {
  // Under root, the account that runs PostgreSQL may pass through these folders but not list them.
  await mkdir(join(dataDir, "postgres"), { recursive: true, mode: isRoot() ? 0o711 : 0o700 });
  const root = await realpath(join(dataDir, "postgres"));
  const locks = join(root, "locks");
  await mkdir(locks, { recursive: true, mode: 0o700 });
  return { root, locks, cluster: join(root, "data"), password: join(root, "password"), log: join(root, "server.log") };
}
