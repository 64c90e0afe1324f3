import type { Acknowledgment, AcknowledgmentType } from "../../engine/options.js";
import { FileWriter, type StoredFile } from "../files.js";
import { newId } from "../ids.js";
import { only, type Queryable } from "../postgres/database.js";
import { signal } from "../postgres/signals.js";
import { Conditions, isoTime, type PageRequest, type Visibility } from "../search.js";
import { recordEnvelopes } from "./receipts.js";
import { publish } from "./webhooks/outbox.js";

export interface StoredAcknowledgment extends StoredFile {
  readonly id: string;
  readonly type: AcknowledgmentType;
  readonly fileName: string;
  /** A gateway's retention, on the way in. It is stored as a time of expiry. */
  readonly retentionDays?: number;
  /** It carries a payer's verdicts, and is not our own answer. */
  readonly relayed?: boolean;
}

/** Stores an acknowledgment's bytes. Nobody sees it until it is posted. A gateway's name for it wins over ours. */
export async function storeAcknowledgment(
  transaction: Queryable,
  partnerId: string,
  acknowledgment: Acknowledgment,
  ourFileName: string,
): Promise<StoredAcknowledgment> {
  const file = new FileWriter(transaction);
  // Copied, since the writer holds on to a piece and a spool may reuse its buffer.
  for (const chunk of acknowledgment.chunks()) await file.write(Buffer.from(chunk));
  await file.finish(transaction);
  const { type, fileName = ourFileName, retentionDays } = acknowledgment;
  const id = newId();
  await recordEnvelopes(transaction, partnerId, id, acknowledgment.envelopes());
  return { id, type, fileName, retentionDays, fileId: file.fileId, bytes: file.bytes };
}

/**
 * Gives acknowledgments the next positions in the partner's mailbox, and signals the partner's id. It locks the mailbox:
 * commit right after it.
 */
export async function postAcknowledgments(
  transaction: Queryable,
  partnerId: string,
  submissionId: string,
  acknowledgments: readonly StoredAcknowledgment[],
): Promise<void> {
  if (acknowledgments.length === 0) return;
  await publish(
    transaction,
    partnerId,
    acknowledgments.map(({ id, type }) => ({
      type: "acknowledgment.created",
      data: { acknowledgmentId: id, submissionId, type },
    })),
  );
  await signal(transaction, partnerId);
  await transaction.query(
    `with mailbox as (
       insert into mailboxes as m values ($1, $3::integer)
       on conflict (partner_id) do update set last = m.last + excluded.last returning last
     )
     insert into acknowledgments (id, submission_id, partner_id, position, type, file_id, file_name, bytes, expires_at)
     select a.id, $2, $1, mailbox.last - $3::integer + a.place, a.type, a.file_id, a.file_name, a.bytes,
       clock_timestamp() + make_interval(days => a.days)
     from mailbox, rows from (
       json_to_recordset($4) as (id uuid, type text, "fileId" uuid, "fileName" text, bytes bigint, "retentionDays" integer)
     ) with ordinality as a (id, type, file_id, file_name, bytes, days, place)`,
    [partnerId, submissionId, acknowledgments.length, JSON.stringify(acknowledgments)],
  );
}

/** Tells posted 277CAs that carry payers' verdicts from our own answers. */
export async function markRelayed(transaction: Queryable, ids: readonly string[]): Promise<void> {
  await transaction.query("update acknowledgments set relayed = true where id = any($1)", [ids]);
}

/** An acknowledgment that was posted. */
export interface MailboxEntry extends StoredFile {
  readonly id: string;
  readonly submissionId: string;
  readonly partnerId: string;
  readonly position: number;
  readonly type: AcknowledgmentType;
  readonly fileName: string;
  readonly createdAt: string;
  readonly collectedAt: string | null;
  /** What the partner's own TA1s and 999s say of it. Rejected when any part is. */
  readonly receiptStatus: "accepted" | "rejected" | null;
}

const ENTRY = `a.id, a.submission_id as "submissionId", a.partner_id as "partnerId", a.position::float8 as position,
  a.type, a.file_name as "fileName", a.file_id as "fileId", a.bytes::float8 as bytes,
  ${isoTime("a.created_at")} as "createdAt", ${isoTime("a.collected_at")} as "collectedAt",
  (select case bool_and(r.accepted) when true then 'accepted' when false then 'rejected' end
   from receipts r where r.acknowledgment_id = a.id) as "receiptStatus"`;

export interface MailboxFilter {
  readonly type?: AcknowledgmentType;
  readonly collected?: boolean;
}

export interface MailboxPage {
  readonly items: MailboxEntry[];
  /** The position to go on from. Unless the page is full it is the mailbox's last, so no poll reads a row twice. */
  readonly next: number;
}

/** What is in a partner's mailbox after a position, oldest first. A page shorter than the limit is the last for now. */
export async function listMailbox(
  db: Queryable,
  partnerId: string,
  filter: MailboxFilter,
  { after = 0, limit }: PageRequest<number>,
): Promise<MailboxPage> {
  const where = new Conditions([partnerId])
    .add("a.partner_id = $1 and a.in_mailbox and a.position > ?", after)
    .add("a.type = ?", filter.type);
  if (filter.collected !== undefined) where.add(`a.collected_at is ${filter.collected ? "not null" : "null"}`);
  // One statement, so that the last position and the entries are of the same moment.
  const { items, last } = only(
    await db.query<{ items: MailboxEntry[]; last: number }>(
      `select coalesce(json_agg(page order by position), '[]') as items,
         coalesce((select last from mailboxes where partner_id = $1), 0)::float8 as last
       from (select ${ENTRY} from acknowledgments a
             where ${where.sql} order by a.position limit ${where.parameter(limit)}) page`,
      where.values,
    ),
  );
  return { items, next: items[limit - 1]?.position ?? last };
}

/** Also finds one that has left the mailbox. */
export async function findAcknowledgment(
  db: Queryable,
  visibility: Visibility,
  id: string,
): Promise<MailboxEntry | undefined> {
  const where = new Conditions().add("a.id = ?", id).visible("a.partner_id", visibility);
  const [found] = await db.query<MailboxEntry>(
    `select ${ENTRY} from acknowledgments a where ${where.sql}`,
    where.values,
  );
  return found;
}

/** Call it once the last byte has gone to the partner. The first time stands. */
export async function markCollected(db: Queryable, id: string): Promise<void> {
  await db.query("update acknowledgments set collected_at = now() where id = $1 and collected_at is null", [id]);
}
