import { spawn } from "node:child_process";
import { once } from "node:events";
import { type FileHandle, open, readFile } from "node:fs/promises";
import { join, parse } from "node:path";
import { type Account, accountFor, canReach } from "./account.js";
import { findBinaries } from "./binaries.js";
import type { Folder } from "./folder.js";

const LOG_LIMIT_BYTES = 1024 * 1024;

/** What a program is told, given the path by which it can reach its working folder. */
type Invocation = (workPath: string) => { cluster: string; args: string[] };

/** Runs one of PostgreSQL's programs to its end. Its output goes to the log, and into the error if it fails. */
export async function runProgram(
  folder: Folder,
  name: "initdb" | "pg_ctl",
  workDir: string,
  invocation: Invocation,
): Promise<void> {
  const account = accountFor(folder.cluster);
  const program = join(await findBinaries(folder, account), name);
  const log = await open(folder.log, "a", 0o600);
  let handed: FileHandle | undefined;
  try {
    if ((await log.stat()).size > LOG_LIMIT_BYTES) await log.truncate();
    const logStart = (await log.stat()).size;
    handed = await openIfOutOfReach(account, workDir);
    const { cluster, args } = invocation(handed ? "/proc/self/fd/3" : workDir);
    const child = spawn(program, args, {
      ...account,
      cwd: parse(workDir).root,
      // Our own environment holds keys, and may hold PG* variables meant for another server.
      env: { PGDATA: cluster, LC_ALL: "C", TZ: "UTC", PATH: process.env.PATH, COMSPEC: process.env.COMSPEC },
      // In a session of its own, Ctrl-C in the terminal reaches only Node, which drains and then stops the server.
      detached: true,
      windowsHide: true,
      stdio: ["ignore", log.fd, log.fd, ...(handed ? [handed.fd] : [])],
    });
    const [code, signal] = await once(child, "exit").catch((cause: Error) => {
      throw new Error(`${program} does not run here (${cause.message}). On Linux it needs glibc.`, { cause });
    });
    if (code === 0) return;
    const output = (await readFile(folder.log)).subarray(logStart).toString().trim();
    throw new Error(`${name} failed (${signal ?? `exit code ${code}`}):\n${output}`);
  } finally {
    await handed?.close();
    await log.close();
  }
}

/** A folder under a private one, such as /root, is handed over open, so that no parent's permissions need change. */
async function openIfOutOfReach(account: Account | undefined, dir: string): Promise<FileHandle | undefined> {
  if (canReach(account, dir)) return undefined;
  if (process.platform === "linux") return open(dir, "r");
  throw new Error(`PostgreSQL cannot run as root, and other users cannot reach ${dir}.`);
}
