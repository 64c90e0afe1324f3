import { DAY_MS } from "../../../x12/dates.js";
import type { StoredFile } from "../../files.js";
import { firstIdAt, newId, timeOf } from "../../ids.js";
import { only, type Queryable } from "../../postgres/database.js";
import { Conditions, isoTime, type Page, type PageRequest, toPage } from "../../search.js";

export interface ResponseSummary {
  /** Those that the file holds. */
  readonly types: readonly ("ta1" | "999" | "277ca")[];
  readonly batchIds: readonly string[];
  /** Our envelopes and claims that it names. A claim also counts when a verdict above it covers it. */
  readonly matched: Readonly<Record<"interchanges" | "groups" | "sets" | "claims", number>>;
  /** Claims that it accepted, rejected, or left waiting for the operator, and that were not so before. */
  readonly changed: Readonly<Record<"accepted" | "rejected" | "refused", number>>;
  /** Its TA1s and sets that had come before, in this or another envelope. */
  readonly repeatedCount: number;
  readonly unmatchedCount: number;
  /** Absent where an earlier version applied it. */
  readonly warnings?: readonly string[];
}

export interface PayerResponse extends StoredFile {
  readonly id: string;
  readonly fileName: string | null;
  readonly sha256: string;
  readonly payerId: string | null;
  /** `received` until it has been read. */
  readonly status: "received" | "applied" | "unreadable";
  readonly receivedAt: string;
  readonly appliedAt: string | null;
  readonly summary: ResponseSummary | null;
  /** Our 999, when the file held a 277CA. */
  readonly answer: StoredFile | null;
}

const RESPONSE = `id, file_id as "fileId", file_name as "fileName", bytes::float8 as bytes,
  encode(sha256, 'hex') as sha256, payer_id as "payerId", status, ${isoTime("applied_at")} as "appliedAt", summary,
  case when answer_file_id is not null then json_build_object('fileId', answer_file_id, 'bytes', answer_bytes) end
    as answer`;

type Row = Omit<PayerResponse, "receivedAt">;

const dated = (row: Row): PayerResponse => ({ ...row, receivedAt: timeOf(row.id).toISOString() });

export interface NewResponse {
  readonly file: StoredFile;
  readonly fileName: string | undefined;
  readonly sha256: Buffer;
  readonly payerId: string | undefined;
}

/** When these bytes are stored already, it gives that response's id and removes the new file. */
export async function insertResponse(
  transaction: Queryable,
  { file, fileName, sha256, payerId }: NewResponse,
): Promise<{ id: string; repeated: boolean }> {
  const [inserted] = await transaction.query<{ id: string }>(
    `insert into payer_responses (id, file_id, file_name, bytes, sha256, payer_id) values ($1, $2, $3, $4, $5, $6)
     on conflict (sha256) do nothing returning id`,
    [newId(), file.fileId, fileName, file.bytes, sha256, payerId],
  );
  if (inserted) return { id: inserted.id, repeated: false };
  await transaction.query("delete from files where id = $1", [file.fileId]);
  const first = await transaction.query<{ id: string }>("select id from payer_responses where sha256 = $1", [sha256]);
  return { id: only(first).id, repeated: true };
}

export async function findResponse(db: Queryable, id: string): Promise<PayerResponse | undefined> {
  const [row] = await db.query<Row>(`select ${RESPONSE} from payer_responses where id = $1`, [id]);
  return row && dated(row);
}

/** Locks a response until the commit. Undefined when it has been applied, also by a run that this one waited for. */
export async function lockUnapplied(transaction: Queryable, id: string): Promise<PayerResponse | undefined> {
  const [row] = await transaction.query<Row>(
    `select ${RESPONSE} from payer_responses where id = $1 and status = 'received' for no key update`,
    [id],
  );
  return row && dated(row);
}

/** The oldest that is due and that nobody is applying. It is due again in 10 seconds, then twice as long, up to an hour. */
export async function takeLeftOver(db: Queryable): Promise<string | undefined> {
  const [row] = await db.query<{ id: string }>(
    `update payer_responses
     set retries = retries + 1, retry_at = now() + make_interval(secs => least(10 * 2 ^ least(retries, 10), 3600))
     where id = (
       select id from payer_responses where status = 'received' and retry_at <= now()
       order by id limit 1 for no key update skip locked
     ) returning id`,
  );
  return row?.id;
}

export async function completeResponse(
  transaction: Queryable,
  id: string,
  { status, summary, payerId, answer }: Pick<PayerResponse, "status" | "summary" | "payerId" | "answer">,
): Promise<void> {
  await transaction.query(
    `update payer_responses set status = $2, applied_at = clock_timestamp(), summary = $3, payer_id = $4,
       answer_file_id = $5, answer_bytes = $6
     where id = $1`,
    [id, status, JSON.stringify(summary), payerId, answer?.fileId, answer?.bytes],
  );
}

/** Newest first. */
export async function listResponses(
  db: Queryable,
  { payerId }: { readonly payerId?: string },
  page: PageRequest<string>,
): Promise<Page<PayerResponse, string>> {
  const where = new Conditions().add("payer_id = ?", payerId).add("id < ?", page.after);
  const rows = await db.query<Row>(
    `select ${RESPONSE} from payer_responses where ${where.sql} order by id desc limit ${where.parameter(page.limit + 1)}`,
    where.values,
  );
  return toPage(rows.map(dated), page.limit, ({ id }) => id);
}

/** Notes the content of a response's parts. Gives the digests that no earlier response had. */
export async function takeParts(transaction: Queryable, id: string, digests: readonly string[]): Promise<Set<string>> {
  // In order, so that two responses which share parts cannot each wait for the other.
  const rows = await transaction.query<{ digest: string }>(
    `insert into response_parts select digest, $1 from unnest($2::uuid[]) digest order by digest
     on conflict do nothing returning replace(digest::text, '-', '') as digest`,
    [id, digests],
  );
  return new Set(rows.map(({ digest }) => digest));
}

/** Purges one response older than `days`, unless the operator or a route still needs it. True when more may be due. */
export async function purgeResponse(db: Queryable, days: number): Promise<boolean> {
  const gone = await db.query(
    `with gone as (
       delete from payer_responses where id = (
         select id from payer_responses r
         where id < $1 and status <> 'received'
           and not exists (select from unmatched_items where response_id = r.id and dismissed_at is null)
           and not exists (select from payer_transfers where id = r.id and status <> 'sent')
         order by id limit 1 for update skip locked
       ) returning file_id, answer_file_id
     ) delete from files where id = any((select array[file_id, answer_file_id] from gone)::uuid[]) returning 1`,
    [firstIdAt(new Date(Date.now() - days * DAY_MS))],
  );
  return gone.length > 0;
}
