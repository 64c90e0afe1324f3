import type { StoredFile } from "../../files.js";
import type { Queryable } from "../../postgres/database.js";
import { Conditions, isoTime, type Page, type PageRequest, toPage } from "../../search.js";
import type { PayerRoute } from "./route.js";

export const TRANSFER_STATUSES = ["queued", "uploading", "renaming", "sent", "uncertain", "withdrawn"] as const;

export type TransferStatus = (typeof TRANSFER_STATUSES)[number];

export interface Transfer extends StoredFile {
  /** Of the batch, or of the response that our 999 answers. */
  readonly id: string;
  readonly payerId: string;
  readonly type: "837" | "999";
  readonly fileName: string;
  readonly status: TransferStatus;
  /** Where it was last written. For a direct upload, that is its final path. */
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
    `select ${TRANSFER} from payer_transfers where payer_id = $1 and status in ('queued', 'uploading', 'renaming') order by id`,
    [payerId],
  );
}

/** The settings that decide whether a file can be delivered. A change to any of them is worth another try. */
function wayOf({ host, port, username, uploadFolder, upload, fileNames = {} }: PayerRoute): object {
  return { host, port, username, uploadFolder, upload, fileNames };
}

/** The uncertain file that keeps the route, as it is now, from sending more. */
export async function stoppingTransfer(
  db: Queryable,
  payerId: string,
  route: PayerRoute,
): Promise<Transfer | undefined> {
  const [transfer] = await db.query<Transfer>(
    `select ${TRANSFER} from payer_transfers where payer_id = $1 and status = 'uncertain' and stops_route = $2
     order by id limit 1`,
    [payerId, wayOf(route)],
  );
  return transfer;
}

export async function hasUncertainUpload(db: Queryable, payerId: string): Promise<boolean> {
  const sql = "select from payer_transfers where payer_id = $1 and status = 'uncertain' and temporary_path is not null";
  return (await db.query(sql, [payerId])).length > 0;
}

/** Gives a queued file another name, and its batch too. Undefined when it is no longer as the caller saw it. */
export async function nameTransfer(db: Queryable, seen: Transfer, fileName: string): Promise<Transfer | undefined> {
  // The batch is locked first, as it is when a payer's answer confirms it.
  const [transfer] = await db.query<Transfer>(
    `with batch as materialized (select from outbound_batches where id = $1 for no key update),
       named as (
         update payer_transfers set file_name = $3
         where id = $1 and status = 'queued' and temporary_path is not distinct from $2 and (select count(*) from batch) >= 0
         returning ${TRANSFER}),
       renamed as (update outbound_batches set file_name = $3 where id in (select id from named))
     table named`,
    [seen.id, seen.temporaryPath, fileName],
  );
  return transfer;
}

interface Step extends Partial<Pick<Transfer, "temporaryPath" | "reason">> {
  /** The route that cannot deliver it. */
  readonly stops?: PayerRoute;
}

/** Takes a step only from the state that the caller saw. Undefined when another worker, or the operator, came first. */
export async function advanceTransfer(
  db: Queryable,
  seen: Transfer,
  status: TransferStatus,
  { temporaryPath = seen.temporaryPath, reason, stops }: Step = {},
): Promise<Transfer | undefined> {
  const [transfer] = await db.query<Transfer>(
    `update payer_transfers set status = $4, temporary_path = $5, reason = $6, stops_route = $7
     where id = $1 and status = $2 and temporary_path is not distinct from $3 returning ${TRANSFER}`,
    [seen.id, seen.status, seen.temporaryPath, status, temporaryPath, reason, stops && wayOf(stops)],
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
