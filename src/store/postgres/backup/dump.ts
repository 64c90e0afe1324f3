import { PG_MIGRATE_LOCK_ID } from "node-pg-migrate";
import { to as copyTo } from "pg-copy-streams";
import { type Database, only, type Queryable } from "../database.js";
import { archive, type Manifest } from "./archive.js";
import { COPY_SETTINGS, copyTarget, listTables } from "./catalog.js";

/** Streams the database as of one moment to `write`. It holds up nothing but a migration. */
export function dump(db: Database, write: (bytes: AsyncIterable<Buffer>) => Promise<void>): Promise<Manifest> {
  return db.session(async (session) => {
    // Closing the connection ends the lock, the transaction, and a COPY that was left halfway.
    session.broken = true;
    await session.query(COPY_SETTINGS);
    await session.query("select pg_advisory_lock_shared($1)", [PG_MIGRATE_LOCK_ID]);
    await session.query("begin isolation level repeatable read read only");
    const manifest = await describe(session);
    await write(archive(manifest, (table) => session.client.query(copyTo(`copy ${copyTarget(table)} to stdout`))));
    return manifest;
  });
}

async function describe(db: Queryable): Promise<Manifest> {
  const { now } = only(await db.query<{ now: Date }>("select now()"));
  const migrations = await db.query<{ name: string }>("select name from schema_migrations order by id");
  return {
    takenAt: now.toISOString(),
    migrations: migrations.map(({ name }) => name),
    tables: await listTables(db),
    sequences: await db.query(
      `select sequencename as name, last_value::text as last from pg_sequences
       where schemaname = current_schema() and last_value is not null and sequencename <> 'schema_migrations_id_seq'`,
    ),
  };
}
