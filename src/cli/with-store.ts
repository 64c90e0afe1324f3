import { prepareDatabase, reach } from "../service/prepare-database.js";
import { readSettings } from "../service/settings.js";
import { Database } from "../store/postgres/database.js";
import { attachEmbedded } from "../store/postgres/embedded/index.js";
import { createLogger } from "../workers/log.js";

/** Runs a command's `work` on the service's database, with its schema up to date, whether or not the service runs. */
export function withStore<T>(work: (db: Database) => Promise<T>): Promise<T> {
  return withDatabase(async (db, url) => {
    await prepareDatabase(url, createLogger("silent"));
    return work(db);
  });
}

/** Like `withStore`, but leaves the schema as it is. */
export async function withDatabase<T>(work: (db: Database, url: string) => Promise<T>): Promise<T> {
  const { databaseUrl, dataDir } = readSettings(process.env);
  const server = databaseUrl === undefined ? await attachEmbedded(dataDir) : { url: databaseUrl, stop: undefined };
  const db = new Database(server.url, { connections: 1 });
  try {
    await reach(db, createLogger("silent"));
    return await work(db, server.url);
  } finally {
    await db.close().finally(() => server.stop?.());
  }
}
