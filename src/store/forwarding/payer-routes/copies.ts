import type { StoredFile } from "../../files.js";
import type { Queryable } from "../../postgres/database.js";

/** What was read of a file on a payer's server, until it is a response. */
export interface Copy extends StoredFile {
  readonly payerId: string;
  readonly name: string;
  readonly sha256: Buffer;
  /** It ends as an interchange or a zip does. */
  readonly complete: boolean;
}

const COPY = `file_id as "fileId", payer_id as "payerId", name, bytes::float8, sha256, complete`;

export async function insertCopy(transaction: Queryable, copy: Copy): Promise<void> {
  await transaction.query(
    "insert into payer_copies (file_id, payer_id, name, bytes, sha256, complete) values ($1, $2, $3, $4, $5, $6)",
    [copy.fileId, copy.payerId, copy.name, copy.bytes, copy.sha256, copy.complete],
  );
}

/** Oldest first. */
export function copiesOf(db: Queryable, payerId: string, name?: string): Promise<Copy[]> {
  return db.query<Copy>(
    `select ${COPY} from payer_copies where payer_id = $1 and name = coalesce($2, name) order by file_id`,
    [payerId, name],
  );
}

export function copiesWithoutRoute(db: Queryable): Promise<Copy[]> {
  return db.query<Copy>(
    `select ${COPY} from payer_copies c
     where not exists (select from payers where payer_id = c.payer_id and sftp is not null) order by file_id`,
  );
}

/** Leaves its file to the caller. False when another worker came first. */
export async function releaseCopy(transaction: Queryable, { fileId }: Copy): Promise<boolean> {
  return (await transaction.query("delete from payer_copies where file_id = $1 returning 1", [fileId])).length > 0;
}

export async function removeCopy(db: Queryable, { fileId }: Copy): Promise<void> {
  await db.query(
    `with gone as (delete from payer_copies where file_id = $1 returning file_id)
     delete from files where id in (table gone)`,
    [fileId],
  );
}
