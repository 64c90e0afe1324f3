import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { readdir, rename, rm, symlink, writeFile } from "node:fs/promises";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

// A lock is a listening socket in the locks folder. The system closes it however its process ends, so a lock never
// goes stale, depends on no pid or clock, and holds between containers that share the folder.

/** `service`: the one service. `client`: each process that uses the server. `control`: starting or stopping it. */
export type LockKind = "service" | "client" | "control";

export interface Lock {
  name: string;
  release(): Promise<void>;
}

/** Systems cut a socket's path short at a little over 100 bytes. */
const MAX_SOCKET_PATH_BYTES = 100;

/** Takes a lock that others may hold too. */
export async function shareLock(dir: string, kind: LockKind): Promise<Lock> {
  const name = `${kind}-${process.pid}-${randomBytes(6).toString("hex")}`;
  const server = createServer((socket) => socket.destroy()).unref();
  // It gets its name only once it answers, or another process could take it for dead.
  const windows = process.platform === "win32";
  await atAddress(dir, windows ? name : `new-${name}`, async (path) => {
    await once(server.listen({ path, readableAll: true, writableAll: true }), "listening");
  });
  await (windows ? writeFile(join(dir, name), "") : rename(join(dir, `new-${name}`), join(dir, name)));
  return {
    name,
    async release(): Promise<void> {
      server.close();
      await rm(join(dir, name), { force: true });
    },
  };
}

/** Takes a lock alone, if nobody holds it. Two that try at the same moment may both be refused. */
export async function tryLock(dir: string, kind: LockKind): Promise<Lock | undefined> {
  const lock = await shareLock(dir, kind);
  let alone = false;
  try {
    alone = (await holders(dir, kind, lock)).length === 0;
  } finally {
    if (!alone) await lock.release();
  }
  return alone ? lock : undefined;
}

/** Waits for the lock, and holds it alone while `work` runs. */
export async function withLock<T>(dir: string, kind: LockKind, work: () => Promise<T>): Promise<T> {
  for (;;) {
    const lock = await tryLock(dir, kind);
    if (lock) return work().finally(() => lock.release());
    await sleep(20 + Math.random() * 100);
  }
}

/** The pids of the processes that hold this kind of lock, apart from `own`. Dead processes' locks are removed. */
export async function holders(dir: string, kind: LockKind, own?: Lock): Promise<number[]> {
  const pids: number[] = [];
  for (const name of await readdir(dir)) {
    if (!name.startsWith(`${kind}-`) || name === own?.name) continue;
    if (await atAddress(dir, name, answers)) pids.push(Number(name.split("-")[1]));
    else await rm(join(dir, name), { force: true });
  }
  return pids;
}

async function answers(path: string): Promise<boolean> {
  const socket = connect(path);
  try {
    await once(socket, "connect");
    return true;
  } catch (error) {
    return !["ECONNREFUSED", "ENOENT", "ENOTSOCK"].includes((error as NodeJS.ErrnoException).code ?? "");
  } finally {
    socket.destroy();
  }
}

async function atAddress<T>(dir: string, name: string, use: (path: string) => Promise<T>): Promise<T> {
  if (process.platform === "win32") return use(`\\\\.\\pipe\\claimgate-${name}`);
  if (Buffer.byteLength(join(dir, name)) <= MAX_SOCKET_PATH_BYTES) return use(join(dir, name));
  // Not the user's temporary folder, whose own path may be too long.
  const shortcut = `/tmp/claimgate-${randomBytes(8).toString("hex")}`;
  await symlink(dir, shortcut);
  return use(join(shortcut, name)).finally(() => rm(shortcut, { force: true }));
}
