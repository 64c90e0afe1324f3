import { fileURLToPath } from "node:url";
import { runner } from "node-pg-migrate";
import { type Database, only, type Queryable } from "./database.js";

export const MIGRATIONS = fileURLToPath(new URL("../../../migrations", import.meta.url));

export async function requireUtf8(db: Queryable): Promise<void> {
  const { server_encoding } = only(await db.query<{ server_encoding: string }>("show server_encoding"));
  if (server_encoding !== "UTF8") {
    throw new Error(`The database's encoding is ${server_encoding}. Create it with ENCODING 'UTF8'.`);
  }
}

/** Brings the schema up to date and names the migrations that ran. Processes that start at once take turns. */
export function migrate(db: Database): Promise<string[]> {
  return db.session(async (session) => {
    await requireUtf8(session);
    const applied = await runner({
      dbClient: session.client,
      dir: MIGRATIONS,
      direction: "up",
      migrationsTable: "schema_migrations",
      singleTransaction: true,
      advisoryLockMode: "wait",
      log: () => {},
    });
    return applied.map((migration) => migration.name);
  });
}
