import { execFile } from "node:child_process";
import { readFile, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import type { Folder } from "./folder.js";
import { freePort } from "./free-port.js";
import { runProgram } from "./program.js";

/** Long enough for crash recovery after a large file on a slow disk. */
const PATIENCE_SECONDS = 600;

/** Failures that pass: the port was taken meanwhile, or a killed server's last processes have not yet ended. */
const PASSING_FAILURE = /could not bind|is still in use|lock file .* (already exists|is empty)/;
const START_ATTEMPTS = 20;

/** Given on the command line, where no configuration file overrides them. */
const SETTINGS = {
  listen_addresses: "127.0.0.1",
  unix_socket_directories: "",
  max_connections: "200",
  // An upload that was answered must survive a power cut.
  fsync: "on",
  synchronous_commit: "on",
  full_page_writes: "on",
  // Errors, their details and their statements quote patient data. This level logs only the server's own events.
  log_min_messages: "log",
  log_min_error_statement: "panic",
  log_error_verbosity: "terse",
  log_checkpoints: "off",
};

export interface Server {
  pid: number;
  port: number;
  ready: boolean;
}

/** The live server of this cluster, whoever started it. */
export async function findServer(folder: Folder): Promise<Server | undefined> {
  const [pid, , , port, , , , status] = (await readPidFile(folder))?.split("\n") ?? [];
  if (!(Number(pid) > 0 && (await isServerOf(folder, Number(pid))))) return undefined;
  return { pid: Number(pid), port: Number(port), ready: status?.trim() === "ready" };
}

/** Like `findServer`, but waits out a server that is starting, recovering or stopping. */
export async function settledServer(folder: Folder): Promise<Server | undefined> {
  const deadline = Date.now() + PATIENCE_SECONDS * 1000;
  for (;;) {
    const server = await findServer(folder);
    if (!server || server.ready) return server;
    if (Date.now() > deadline) throw new Error(`Its server (process ${server.pid}) is not ready. See ${folder.log}.`);
    await sleep(100);
  }
}

/** Starts the server, on `samePort` or else on a free one, and gives the port. */
export async function startServer(folder: Folder, samePort?: number): Promise<number> {
  for (let attempt = 1; ; attempt++) {
    const running = await settledServer(folder);
    if (running) return running.port;
    await disownPidFile(folder);
    const port = samePort ?? (await freePort());
    const options = Object.entries({ ...SETTINGS, port, cluster_name: await clusterName(folder) });
    try {
      await control(folder, "start", "-o", options.map(([name, value]) => `-c ${name}=${value}`).join(" "));
      return port;
    } catch (error) {
      if (attempt === START_ATTEMPTS || !PASSING_FAILURE.test(String(error))) throw error;
      await sleep(250);
    }
  }
}

export async function stopServer(folder: Folder): Promise<void> {
  if (await findServer(folder)) await control(folder, "stop", "--mode=fast");
}

function control(folder: Folder, ...args: string[]): Promise<void> {
  return runProgram(folder, "pg_ctl", folder.cluster, (cluster) => ({
    cluster,
    args: ["--silent", "--wait", `--timeout=${PATIENCE_SECONDS}`, ...args],
  }));
}

function pidFile(folder: Folder): string {
  return join(folder.cluster, "postmaster.pid");
}

function readPidFile(folder: Folder): Promise<string | undefined> {
  return readFile(pidFile(folder), "utf8").catch((error: NodeJS.ErrnoException) => {
    if (error.code === "ENOENT") return undefined;
    throw error;
  });
}

/** Marks the server's command line with this very folder, so that a copy of the folder does not claim it. */
async function clusterName(folder: Folder): Promise<string> {
  const { dev, ino } = await stat(folder.cluster, { bigint: true });
  return `claimgate-${dev}-${ino}-db`;
}

/**
 * PostgreSQL will not start while the pid in this file is alive, whoever has it now. Only the pid is replaced, by
 * one that no system hands out: the rest lets PostgreSQL check that no process of the dead server is still at work.
 */
async function disownPidFile(folder: Folder): Promise<void> {
  const text = await readPidFile(folder);
  if (text === undefined) return;
  const pid = /^\d+/.exec(text)?.[0];
  // A power cut can leave the file empty, which PostgreSQL refuses too.
  if (!pid) await rm(pidFile(folder), { force: true });
  else if (!(await isServerOf(folder, Number(pid)))) await writeFile(pidFile(folder), text.replace(pid, "2147483647"));
}

/** A live pid proves little: after a reboot or in a new container it is another program's, or it is a zombie. */
async function isServerOf(folder: Folder, pid: number): Promise<boolean> {
  try {
    const command = await commandOf(pid);
    return command.includes(process.platform === "win32" ? "postgres" : await clusterName(folder));
  } catch (error) {
    // Only "no such process" means no server (ps says it with exit code 1). Running out of files, say, does not.
    if (["ENOENT", "ESRCH", "1"].includes(String((error as NodeJS.ErrnoException).code))) return false;
    throw error;
  }
}

async function commandOf(pid: number): Promise<string> {
  if (process.platform === "linux") return readFile(`/proc/${pid}/cmdline`, "utf8");
  const run = promisify(execFile);
  if (process.platform === "win32") return (await run("tasklist", ["/FI", `PID eq ${pid}`])).stdout;
  return (await run("/bin/ps", ["-ww", "-o", "command=", "-p", String(pid)])).stdout;
}
