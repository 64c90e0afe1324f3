import type { StoredFile } from "../../files.js";
import type { Queryable } from "../../postgres/database.js";
import { Conditions, isoTime, type Page, type PageRequest, toPage } from "../../search.js";

export const TRANSFER_STATUSES = ["queued", "renaming", "sent", "uncertain", "withdrawn"] as const;

export type TransferStatus = (typeof TRANSFER_STATUSES)[number];

export interface Transfer extends StoredFile {
  /** Of the batch, or of the response that our 999 answers. */
  readonly id: string;
  readonly payerId: string;
  readonly type: "837" | "999";
  readonly fileName: string;
  readonly status: TransferStatus;
  readonly temporaryPath: string | null;
  readonly sentAt: string | null;
  readonly reason: string | null;
}

const TRANSFER = `id, payer_id as "payerId", type, file_id as "fileId", file_name as "fileName", bytes::float8, status,
  temporary_path as "temporaryPath", ${isoTime("sent_at")} as "sentAt", reason`;

export async function findTransfer(db: Queryable, id: string): Promise<Transfer | undefined> {
  return (await db.query<Transfer>(`select ${TRANSFER} from payer_transfers where id = $1`, [id]))[0];
}

/** Newest first. */
export async function listTransfers(
  db: Queryable,
  { payerId, status }: { readonly payerId?: string; readonly status?: TransferStatus },
  page: PageRequest<string>,
): Promise<Page<Transfer, string>> {
  const where = new Conditions()
    .add("payer_id = upper(?)", payerId)
    .add("status = ?", status)
    .add("id < ?", page.after);
  const rows = await db.query<Transfer>(
    `select ${TRANSFER} from payer_transfers where ${where.sql} order by id desc limit ${where.parameter(page.limit + 1)}`,
    where.values,
  );
  return toPage(rows, page.limit, ({ id }) => id);
}

/** Oldest first. */
export function unfinishedTransfers(db: Queryable, payerId: string): Promise<Transfer[]> {
  return db.query<Transfer>(
    `select ${TRANSFER} from payer_transfers where payer_id = $1 and status in ('queued', 'renaming') order by id`,
    [payerId],
  );
}

/** Takes a step only from the state that the caller saw. Undefined when another worker, or the operator, came first. */
export async function advanceTransfer(
  db: Queryable,
  seen: Transfer,
  status: TransferStatus,
  { temporaryPath = seen.temporaryPath, reason }: Partial<Pick<Transfer, "temporaryPath" | "reason">> = {},
): Promise<Transfer | undefined> {
  const [transfer] = await db.query<Transfer>(
    `update payer_transfers set status = $4, temporary_path = $5, reason = $6
     where id = $1 and status = $2 and temporary_path is not distinct from $3 returning ${TRANSFER}`,
    [seen.id, seen.status, seen.temporaryPath, status, temporaryPath, reason],
  );
  return transfer;
}

/** Whoever knows that the file has arrived may say so, in any state. */
export async function markSent(db: Queryable, id: string): Promise<void> {
  await db.query(
    "update payer_transfers set status = 'sent', sent_at = now(), reason = null where id = $1 and status <> 'sent'",
    [id],
  );
}
