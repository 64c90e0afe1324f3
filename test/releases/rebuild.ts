import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { ROOT, readBackup } from "./releases.js";

/** Leaves the database as the release did, so that the service's start has to migrate it. */
export async function rebuild(url, file) {
  const { migrations, tables, sequences } = readBackup(file);
  const db = new pg.Client(url);
  await db.connect();
  try {
    await db.query(
      "create table schema_migrations (id serial primary key, name varchar(255) not null, run_on timestamp not null)",
    );
    for (const name of migrations) {
      await db.query(readFileSync(join(ROOT, "migrations", `${name}.sql`), "utf8"));
      await db.query("insert into schema_migrations (name, run_on) values ($1, now())", [name]);
    }
    // Turns off triggers and foreign keys.
    await db.query("set session_replication_role = replica");
    for (const { name, columns, text } of tables) {
      if ((await db.query(`select from ${name}`)).rowCount > 0) await db.query(`delete from ${name}`);
      await pipeline([text], db.query(copyFrom(`copy ${name} (${columns.map(pg.escapeIdentifier)}) from stdin`)));
    }
    for (const { name, last } of sequences) await db.query("select setval($1, $2)", [name, last]);
  } finally {
    await db.end();
  }
}
