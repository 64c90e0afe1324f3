import { FileWriter, type StoredFile } from "../files.js";
import type { Database, Queryable } from "../postgres/database.js";

export interface FolderEntry {
  readonly name: string;
  readonly bytes: number;
  /** In seconds since 1970. */
  readonly modified: number;
}

export interface InboundEntry extends FolderEntry {
  /** Set while the file is held under a temporary name. Null once it is submitted. */
  readonly fileId: string | null;
  /** A submitted file shows for an hour: long enough to check on it, and gone before tomorrow's of the same name. */
  readonly shown: boolean;
}

const SHOWN = "(file_id is not null or closed_at > now() - interval '1 hour')";

const INBOUND = `name, bytes::float8 as bytes, floor(extract(epoch from closed_at))::float8 as modified,
  file_id as "fileId", ${SHOWN} as shown`;

export async function findInbound(db: Queryable, partnerId: string, name: string): Promise<InboundEntry | undefined> {
  const sql = `select ${INBOUND} from sftp_inbound where partner_id = $1 and name = $2`;
  return (await db.query<InboundEntry>(sql, [partnerId, name]))[0];
}

export function listInbound(db: Queryable, partnerId: string, after: string, limit: number): Promise<InboundEntry[]> {
  return db.query<InboundEntry>(
    `select ${INBOUND} from sftp_inbound where partner_id = $1 and name > $2 and ${SHOWN} order by name limit $3`,
    [partnerId, after, limit],
  );
}

export async function countHeld(db: Queryable, partnerId: string): Promise<number> {
  return (await db.query("select from sftp_inbound where partner_id = $1 and file_id is not null", [partnerId])).length;
}

/** Deletes entries with their held bytes. A submission has bytes of its own. */
const deleting = (condition: string): string =>
  `with gone as (delete from sftp_inbound where ${condition} returning file_id)
   delete from files where id in (select file_id from gone)`;

export async function removeInbound(db: Queryable, partnerId: string, name: string): Promise<void> {
  await db.query(deleting("partner_id = $1 and name = $2"), [partnerId, name]);
}

/** Runs `work` with a name cleared. A partner's changes take turns, so that two files cannot claim one name. */
function replacing<T>(
  db: Database,
  partnerId: string,
  name: string,
  work: (transaction: Queryable) => Promise<T>,
): Promise<T> {
  return db.transaction(async (transaction) => {
    await transaction.query("select pg_advisory_xact_lock(hashtext('claimgate sftp'), hashtext($1))", [partnerId]);
    await removeInbound(transaction, partnerId, name);
    return work(transaction);
  });
}

/** Commits a file under a temporary name, where it waits to be renamed. */
export async function holdInbound(
  db: Database,
  partnerId: string,
  name: string,
  source: AsyncIterable<Uint8Array>,
): Promise<void> {
  const file = new FileWriter(db);
  for await (const chunk of source) await file.write(chunk);
  await replacing(db, partnerId, name, async (transaction) => {
    await file.finish(transaction);
    const values = [partnerId, name, file.fileId, file.bytes];
    await transaction.query("insert into sftp_inbound values ($1, $2, $3, $4)", values);
  });
}

/** Remembers the name of a file that was submitted, and lets go of the held file that it was made from. */
export function noteSubmitted(
  db: Database,
  partnerId: string,
  name: string,
  { bytes, fileId }: Partial<StoredFile>,
): Promise<void> {
  return replacing(db, partnerId, name, async (transaction) => {
    await transaction.query(deleting("file_id = $1"), [fileId]);
    await transaction.query("insert into sftp_inbound values ($1, $2, null, $3)", [partnerId, name, bytes]);
  });
}

/** Thrown to roll back a rename whose file another session took first. */
export class InboundGone extends Error {}

export function renameInbound(db: Database, partnerId: string, from: string, to: string): Promise<void> {
  return replacing(db, partnerId, to, async (transaction) => {
    const renamed = await transaction.query(
      "update sftp_inbound set name = $3, closed_at = now() where partner_id = $1 and name = $2 returning name",
      [partnerId, from, to],
    );
    if (renamed.length === 0) throw new InboundGone();
  });
}

/** Forgets files a week after they were closed. A few at a time, since a held one may be large. */
export async function removeOldInbound(db: Queryable): Promise<void> {
  await db.query(
    deleting(`(partner_id, name) in (select partner_id, name from sftp_inbound
      where closed_at < now() - interval '7 days' limit 10 for update skip locked)`),
  );
}

export interface OutboundEntry extends FolderEntry, StoredFile {
  readonly id: string;
  readonly position: number;
}

/** A gateway may give two acknowledgments one name. Later ones get their position in front, after which comes a "~". */
const OUTBOUND = `select a.id, a.position::float8 as position, a.file_id as "fileId", a.bytes::float8 as bytes,
    floor(extract(epoch from a.created_at))::float8 as modified,
    case when a.position > (select min(position) from acknowledgments where partner_id = $1 and file_name = a.file_name)
      then a.position || '~' else '' end || a.file_name as name
  from acknowledgments a where a.partner_id = $1 and a.in_mailbox and not a.sftp_hidden`;

/** Oldest first. */
export function listOutbound(db: Queryable, partnerId: string, after: number, limit: number): Promise<OutboundEntry[]> {
  const sql = `${OUTBOUND} and a.position > $2 order by a.position limit $3`;
  return db.query<OutboundEntry>(sql, [partnerId, after, limit]);
}

export async function findOutbound(db: Queryable, partnerId: string, name: string): Promise<OutboundEntry | undefined> {
  const [, position, fileName = name] = /^(\d{1,15})~(.+)$/.exec(name) ?? [];
  const [entry] = await db.query<OutboundEntry>(
    `${OUTBOUND} and a.file_name = $2 and a.position =
       coalesce($3, (select min(position) from acknowledgments where partner_id = $1 and file_name = $2))`,
    [partnerId, fileName, position],
  );
  return entry;
}

export async function hideOutbound(db: Queryable, id: string): Promise<void> {
  await db.query("update acknowledgments set sftp_hidden = true where id = $1", [id]);
}
