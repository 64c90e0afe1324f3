import type { Queryable } from "../../postgres/database.js";

/** A file in a payer's response folder. */
export interface RemoteFile {
  readonly name: string;
  readonly bytes: number;
  /** In seconds, by the server's clock. 0 when the server does not tell. */
  readonly modified: number;
}

export interface SeenFile extends RemoteFile {
  readonly collected: boolean;
  /** For how long it has had this size and time. */
  readonly quietSeconds: number;
}

/** Notes what the folder lists, and forgets what it no longer does. A file that has changed is a new one. */
export async function noteListing(db: Queryable, payerId: string, files: readonly RemoteFile[]): Promise<SeenFile[]> {
  await db.query(
    `with listed as (select * from jsonb_to_recordset($2) as l (name text, bytes bigint, modified bigint)),
       gone as (delete from payer_files f where payer_id = $1 and not exists (select from listed where name = f.name))
     insert into payer_files as f (payer_id, name, bytes, modified)
     select $1, * from (table listed except select name, bytes, modified from payer_files where payer_id = $1) fresh
     on conflict (payer_id, name) do update
       set bytes = excluded.bytes, modified = excluded.modified, seen_at = now(), collected = false`,
    [payerId, JSON.stringify(files)],
  );
  return db.query<SeenFile>(
    `select name, bytes::float8, modified::float8, collected,
       extract(epoch from now() - seen_at)::float8 as "quietSeconds"
     from payer_files where payer_id = $1 order by modified, name`,
    [payerId],
  );
}

export async function noteCollected(db: Queryable, payerId: string, file: RemoteFile): Promise<void> {
  await db.query(
    "update payer_files set collected = true where payer_id = $1 and name = $2 and bytes = $3 and modified = $4",
    [payerId, file.name, file.bytes, file.modified],
  );
}
