import { setTimeout as sleep } from "node:timers/promises";
import { Database, DatabaseUnavailable } from "../store/postgres/database.js";
import { migrate } from "../store/postgres/migrate.js";
import type { Logger } from "../workers/log.js";

/** A server that is started along with us gets this long to come up. */
const PATIENCE_MS = 15_000;

/** Refused, reset, or "the database system is starting up". A wrong name or password is reported at once. */
const STARTING = /^(ECONNREFUSED|ECONNRESET|EAI_AGAIN|57P03)$/;

/** Waits for the database and brings its schema up to date. */
export async function prepareDatabase(url: string, log: Logger): Promise<void> {
  // A pool of its own, with no time limit: a migration may be long, or wait for another process's.
  const db = new Database(url, { connections: 1 });
  try {
    await reach(db, log);
    const migrations = await migrate(db);
    if (migrations.length > 0) log.info({ migrations }, "database migrated");
  } finally {
    await db.close();
  }
}

export async function reach(db: Database, log: Logger): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  for (let tries = 0; ; tries++) {
    try {
      return await db.ping();
    } catch (err) {
      if (!(err instanceof DatabaseUnavailable)) throw err;
      if (!STARTING.test(err.code ?? "") || Date.now() > deadline) {
        throw new Error(`Cannot connect to PostgreSQL: ${err.message}. Check DATABASE_URL.`);
      }
      if (tries === 0) log.warn({ err }, "waiting for PostgreSQL");
    }
    await sleep(250);
  }
}
