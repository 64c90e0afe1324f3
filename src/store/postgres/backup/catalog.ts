import pg from "pg";
import { only, type Queryable } from "../database.js";
import type { Table } from "./archive.js";

/** Text that any server reads back the same, and no time limit that the server may have for ordinary work. */
export const COPY_SETTINGS = `set datestyle = 'ISO, YMD'; set intervalstyle = postgres; set extra_float_digits = 3;
  set statement_timeout = 0; set idle_in_transaction_session_timeout = 0`;

export async function hasSchema(db: Queryable): Promise<boolean> {
  return only(await db.query<{ found: boolean }>("select to_regclass('schema_migrations') is not null as found")).found;
}

/** Asked of the server, so that no new table can be forgotten. The queue's tables are in another schema. */
export function listTables(db: Queryable): Promise<Table[]> {
  return db.query<Table>(
    `select c.relname as name, array_agg(a.attname::text order by a.attnum) as columns
     from pg_class c join pg_attribute a on a.attrelid = c.oid
     where c.relnamespace = (select oid from pg_namespace where nspname = current_schema())
       and c.relkind = 'r' and c.relname <> 'schema_migrations'
       and a.attnum > 0 and not a.attisdropped and a.attgenerated = ''
     group by c.relname order by c.relname`,
  );
}

export function copyTarget({ name, columns }: Table): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(", ")})`;
}
