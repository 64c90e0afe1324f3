import type { StoredFile } from "../files.js";
import type { Database, Queryable } from "../postgres/database.js";
import { Conditions, isoTime, type Page, type PageRequest, toPage } from "../search.js";
import type { TransferStatus } from "./payer-routes/transfers.js";
import { DEFAULT_ANSWER_HOURS } from "./payers.js";
import { lockVerdicts } from "./responses/verdicts.js";

export const BATCH_FILTERS = ["unanswered", "overdue", "refused"] as const;
export const TRIP_STATES = ["sent", "refused", "accepted", "rejected", "returned", "superseded"] as const;
export type TripState = (typeof TRIP_STATES)[number];

export interface StoredBatch extends StoredFile {
  readonly id: string;
  readonly payerId: string;
  readonly isa13: string;
  readonly senderId: string;
  readonly receiverId: string;
  readonly fileName: string;
  readonly sha256: string;
  readonly claimCount: number;
  readonly charge: string;
  readonly createdAt: string;
  readonly delivery: TransferStatus | null;
  readonly answeredAt: string | null;
  readonly overdue: boolean;
  /** Claims that wait for the operator. */
  readonly refusedClaims: number;
}

/** SQL: the payer of the batch `b` has let its time to answer pass. */
export const OVERDUE = `(b.answered_at is null and b.created_at < now() - interval '1 hour' * (
  coalesce((select answer_hours from payers p where p.payer_id = b.payer_id), ${DEFAULT_ANSWER_HOURS})))`;

const BATCH = `id, payer_id as "payerId", isa13, sender_id as "senderId", receiver_id as "receiverId", charge,
  file_id as "fileId", file_name as "fileName", bytes::float8 as bytes, encode(sha256, 'hex') as sha256,
  claim_count as "claimCount", ${isoTime("created_at")} as "createdAt", ${isoTime("answered_at")} as "answeredAt",
  (select status from payer_transfers t where t.id = b.id) as delivery,
  ${OVERDUE} as overdue,
  (select count(*)::integer from forwarded_claims where batch_id = b.id and state = 'refused') as "refusedClaims"`;

const FILTERS: Record<(typeof BATCH_FILTERS)[number], string> = {
  unanswered: "answered_at is null",
  overdue: OVERDUE,
  refused: "id = any(array(select distinct batch_id from forwarded_claims where state = 'refused'))",
};

export async function findBatch(db: Queryable, id: string): Promise<StoredBatch | undefined> {
  const [batch] = await db.query<StoredBatch>(`select ${BATCH} from outbound_batches b where id = $1`, [id]);
  return batch;
}

/** Newest first. */
export async function listBatches(
  db: Queryable,
  { payerId, isa13, state }: { payerId?: string; isa13?: string; state?: keyof typeof FILTERS },
  page: PageRequest<string>,
): Promise<Page<StoredBatch, string>> {
  const where = new Conditions()
    .add("payer_id = ?", payerId?.toUpperCase())
    .add("isa13 = ?", isa13)
    .add("id < ?", page.after);
  if (state) where.add(FILTERS[state]);
  const rows = await db.query<StoredBatch>(
    `select ${BATCH} from outbound_batches b where ${where.sql} order by id desc limit ${where.parameter(page.limit + 1)}`,
    where.values,
  );
  return toPage(rows, page.limit, (batch) => batch.id);
}

export interface BatchSet {
  readonly gs06: string;
  readonly st02: string;
  readonly bht03: string;
  readonly version: string;
  readonly claimCount: number;
  readonly charge: string;
}

export function setsOfBatch(db: Queryable, id: string): Promise<BatchSet[]> {
  return db.query<BatchSet>(
    `select gs06, st02, bht03, version, last_claim - first_claim + 1 as "claimCount", charge
     from outbound_sets where batch_id = $1 order by number`,
    [id],
  );
}

export interface Trip {
  readonly number: number;
  readonly claimId: string;
  readonly submissionId: string;
  readonly partnerId: string;
  readonly patientControlNumber: string;
  readonly charge: string;
  readonly bht03: string;
  readonly state: TripState;
  readonly payerClaimControlNumber: string | null;
}

/** In the file's order. */
export async function claimsOfBatch(
  db: Queryable,
  id: string,
  state: TripState | undefined,
  page: PageRequest<number>,
): Promise<Page<Trip, number>> {
  const where = new Conditions().add("batch_id = ?", id).add("state = ?", state).add("number > ?", page.after);
  const rows = await db.query<Trip>(
    `select number, claim_id as "claimId", submission_id as "submissionId", partner_id as "partnerId", charge, state,
       patient_control_number as "patientControlNumber", payer_claim_number as "payerClaimControlNumber",
       (select bht03 from outbound_sets s where s.batch_id = f.batch_id and s.number = f.set_number)
     from forwarded_claims f where ${where.sql} order by number limit ${where.parameter(page.limit + 1)}`,
    where.values,
  );
  return toPage(rows, page.limit, (trip) => trip.number);
}

/** Lets a batch's refused claims wait for the next one, in their old places in the line. Gives how many. */
export function resendRefused(db: Database, { id, payerId }: StoredBatch): Promise<number> {
  return db.transaction(async (transaction) => {
    await lockVerdicts(transaction);
    const rows = await transaction.query(
      `with ended as (
         update forwarded_claims set state = 'superseded' where batch_id = $1 and state = 'refused'
         returning claim_id, submission_id, claim_number, partner_id, charge
       ), queued as (
         insert into waiting_claims select $2, submission_id, claim_number, partner_id, charge from ended
       ), restored as (
         update claims set status = 'accepted'
         where ctid = any(array(select (select ctid from claims where id = claim_id) from ended))
       )
       insert into claim_events (submission_id, claim_number, type, at, detail)
       select submission_id, claim_number, 'requeued', clock_timestamp(), $3 from ended returning 1`,
      [id, payerId, JSON.stringify({ batchId: id, payerId })],
    );
    return rows.length;
  });
}
