import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { PG_MIGRATE_LOCK_ID } from "node-pg-migrate";
import pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { type Database, only, type Queryable, type Session } from "../database.js";
import { MIGRATIONS, requireUtf8 } from "../migrate.js";
import { ArchiveReader, type Manifest } from "./archive.js";
import { COPY_SETTINGS, copyTarget, hasSchema, listTables } from "./catalog.js";
import { skipFor, skipNumbers } from "./skip.js";

export interface Restored {
  readonly takenAt: string;
  readonly skipped: number;
  /** Tables that somebody else had put in the database. */
  readonly leftOut: readonly string[];
  /** They had not gone to payers when the backup was taken, and may have since. */
  readonly unsent: { readonly claims: number; readonly files: number };
}

/** Fills a database that claimgate has never used. It is one transaction, so a failure leaves the database as it was. */
export function restore(db: Database, source: AsyncIterable<Buffer>, skip?: number): Promise<Restored> {
  return db.session(async (session) => {
    // Closing the connection rolls back, also in the middle of a COPY.
    session.broken = true;
    const reader = new ArchiveReader(source);
    const manifest = await reader.manifest();
    const later = await migrationsAfter(manifest);
    const skipped = skip ?? skipFor(new Date(manifest.takenAt), new Date());
    await requireUtf8(session);
    await session.query(COPY_SETTINGS);
    // A service that starts meanwhile waits for us.
    await session.query("select pg_advisory_lock($1)", [PG_MIGRATE_LOCK_ID]);
    if (await hasSchema(session)) {
      throw new Error(
        "This database already holds claimgate's tables, and a restore overwrites nothing. " +
          "Name a new CLAIMGATE_DATA_DIR, or an empty database in DATABASE_URL.",
      );
    }
    return session.transaction(async () => {
      const others = new Set((await listTables(session)).map(({ name }) => name));
      await session.query(
        "create table schema_migrations (id serial primary key, name varchar(255) not null, run_on timestamp not null)",
      );
      await applyMigrations(session, manifest.migrations);
      const ours = new Set((await listTables(session)).map(({ name }) => name).filter((name) => !others.has(name)));
      await withoutRules(session, [...ours], () => load(session, reader, manifest, ours));
      await applyMigrations(session, later);
      await skipNumbers(session, skipped);
      await pauseForwarding(session, manifest.takenAt);
      await session.query("update submissions set status = 'queued' where status = 'processing'");
      // The later migrations may have added tables and dropped others.
      const present = (await listTables(session)).map(({ name }) => name).filter((name) => !others.has(name));
      await session.query(`analyze ${present.map(pg.escapeIdentifier).join(", ")}`);
      const leftOut = manifest.tables.map(({ name }) => name).filter((name) => !ours.has(name));
      return { takenAt: manifest.takenAt, skipped, leftOut, unsent: await countUnsent(session) };
    });
  });
}

async function migrationsAfter({ migrations }: Manifest): Promise<string[]> {
  const known = (await readdir(MIGRATIONS)).sort().map((file) => file.replace(/\.sql$/, ""));
  if (migrations.some((name) => !known.includes(name))) {
    throw new Error("The backup was made by a newer claimgate. Restore it with that version or a later one.");
  }
  return known.filter((name) => !migrations.includes(name));
}

/** As `migrate` does, whose runner would commit. */
async function applyMigrations(db: Queryable, names: readonly string[]): Promise<void> {
  for (const name of names) {
    await db.query(await readFile(join(MIGRATIONS, `${name}.sql`), "utf8"));
    await db.query("insert into schema_migrations (name, run_on) values ($1, now())", [name]);
  }
}

/** Triggers would count rows a second time, and foreign keys would dictate an order. Neither step needs a superuser. */
async function withoutRules(db: Queryable, tables: readonly string[], work: () => Promise<void>): Promise<void> {
  const rules = await db.query<{ lift: string; impose: string }>(
    `select format('alter table %s drop constraint %I', conrelid::regclass, conname) as lift,
       format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as impose
     from pg_constraint where contype = 'f' and conrelid = any($1::regclass[])
     union all
     select format('alter table %s disable trigger %I', tgrelid::regclass, tgname),
       format('alter table %s enable %s trigger %I', tgrelid::regclass, case tgenabled when 'A' then 'always' end, tgname)
     from pg_trigger where not tgisinternal and tgrelid = any($1::regclass[])`,
    [tables.map(pg.escapeIdentifier)],
  );
  for (const { lift } of rules) await db.query(lift);
  await work();
  for (const { impose } of rules) await db.query(impose);
}

async function load(session: Session, reader: ArchiveReader, manifest: Manifest, ours: Set<string>): Promise<void> {
  for (const table of manifest.tables) {
    if (!ours.has(table.name)) {
      for await (const _ of reader.section());
      continue;
    }
    // A migration may have put first rows in it.
    await session.query(`delete from ${pg.escapeIdentifier(table.name)}`);
    await pipeline(reader.section(), session.client.query(copyFrom(`copy ${copyTarget(table)} from stdin`))).catch(
      (error: unknown) => {
        if (!(error instanceof pg.DatabaseError && /^2[23]/.test(error.code ?? ""))) throw error;
        // PostgreSQL's own message would quote the row.
        throw new Error(`The backup is damaged: a row of ${table.name} is not valid (SQLSTATE ${error.code}).`);
      },
    );
  }
  await reader.end();
  for (const { name, last } of manifest.sequences) {
    await session.query("select setval(to_regclass(quote_ident($1)), $2)", [name, last]);
  }
}

const MAY_HAVE_GONE = "It had not gone when the backup was taken, and may have gone before the restore. Ask the payer.";

/** What was waiting in the backup may have gone since, and so may what partners now send again. */
async function pauseForwarding(db: Queryable, takenAt: string): Promise<void> {
  await db.query("delete from forwarding_pause");
  await db.query("insert into forwarding_pause (since, backup_taken_at) values (clock_timestamp(), $1)", [takenAt]);
  await db.query(
    "update payer_transfers set status = 'uncertain', reason = $1 where type = '837' and status not in ('sent', 'uncertain', 'withdrawn')",
    [MAY_HAVE_GONE],
  );
}

async function countUnsent(db: Queryable): Promise<Restored["unsent"]> {
  return only(
    await db.query<Restored["unsent"]>(
      `select (select count(*) from open_claims where stage = 'waiting')::integer as claims,
         (select count(*) from payer_transfers where status = 'uncertain')::integer as files`,
    ),
  );
}
