import { setTimeout as sleep } from "node:timers/promises";
import { connectionUrl, ensureCluster } from "./cluster.js";
import { type Folder, openFolder } from "./folder.js";
import { holders, type Lock, shareLock, tryLock, withLock } from "./locks.js";
import { findServer, settledServer, startServer, stopServer } from "./server.js";

const WATCH_INTERVAL_MS = 500;
const RESTART_WAIT_MS = 30_000;

/** One process's use of the embedded server, which runs for as long as any process uses it. */
export interface EmbeddedPostgres {
  url: string;
  /** Ends this use. The last process to leave stops the server. */
  stop(): Promise<void>;
}

/** Starts or adopts the data folder's server for the service. A second service on the same folder is refused. */
export function startEmbedded(dataDir: string): Promise<EmbeddedPostgres> {
  return inFolder(dataDir, async (folder) => {
    const service = await withLock(folder.locks, "control", () => tryLock(folder.locks, "service"));
    if (!service) {
      const [pid] = await holders(folder.locks, "service");
      throw new Error(`Another claimgate service${pid ? ` (process ${pid})` : ""} is already using it.`);
    }
    try {
      return await lease(folder, service);
    } catch (error) {
      await service.release();
      throw error;
    }
  });
}

/** Uses the data folder's running server, or else starts one for the duration. */
export function attachEmbedded(dataDir: string): Promise<EmbeddedPostgres> {
  return inFolder(dataDir, lease);
}

async function inFolder<T>(dataDir: string, work: (folder: Folder) => Promise<T>): Promise<T> {
  try {
    return await work(await openFolder(dataDir));
  } catch (cause) {
    throw new Error(
      `Cannot use the embedded PostgreSQL in ${dataDir}. ${(cause as Error).message}\n` +
        "CLAIMGATE_DATA_DIR chooses another folder; DATABASE_URL uses a PostgreSQL server of your own.",
      { cause },
    );
  }
}

async function lease(folder: Folder, service?: Lock): Promise<EmbeddedPostgres> {
  const { port, client } = await join(folder);
  const stopWatching = watch(folder, port);
  const leave = async (): Promise<void> => {
    await stopWatching();
    try {
      await withLock(folder.locks, "control", async () => {
        await client.release();
        if ((await holders(folder.locks, "client")).length === 0) await stopServer(folder);
      });
    } finally {
      await service?.release();
    }
  };
  try {
    let left: Promise<void> | undefined;
    return { url: await connectionUrl(folder, port), stop: () => (left ??= leave()) };
  } catch (error) {
    await leave();
    throw error;
  }
}

/** Becomes a client of the server, starting it if it has no other. */
async function join(folder: Folder): Promise<{ port: number; client: Lock }> {
  const deadline = Date.now() + RESTART_WAIT_MS;
  for (;;) {
    const joined = await withLock(folder.locks, "control", async () => {
      let port = (await settledServer(folder))?.port;
      if (port === undefined) {
        // Its clients will restart it on the port they know. Or it runs in a container that we cannot see into,
        // and a second server would ruin the data.
        if ((await holders(folder.locks, "client")).length > 0) return undefined;
        await ensureCluster(folder);
        port = await startServer(folder);
      }
      return { port, client: await shareLock(folder.locks, "client") };
    });
    if (joined) return joined;
    if (Date.now() > deadline) {
      throw new Error(`Another process uses it, but its server is down or in another container. See ${folder.log}.`);
    }
    await sleep(WATCH_INTERVAL_MS);
  }
}

/** Restarts a dead server on the same port, so that connection pools recover. Gives the function that ends the watch. */
function watch(folder: Folder, port: number): () => Promise<void> {
  let check: Promise<void> | undefined;
  let warned = false;
  const revive = async (): Promise<void> => {
    try {
      if (!(await findServer(folder))) await withLock(folder.locks, "control", () => startServer(folder, port));
      warned = false;
    } catch (error) {
      if (!warned) process.emitWarning(`The embedded PostgreSQL did not restart. ${(error as Error).message}`);
      warned = true;
    }
    check = undefined;
  };
  const timer = setInterval(() => {
    check ??= revive();
  }, WATCH_INTERVAL_MS).unref();
  return async () => {
    clearInterval(timer);
    await check;
  };
}
