import type { TripState } from "../../tracking/state.js";
import type { StoredFile } from "../files.js";
import type { Queryable } from "../postgres/database.js";
import { Conditions, isoTime, type Page, type PageRequest, toPage } from "../search.js";
import { answerHours } from "../tracking/open-claims.js";
import type { TransferStatus } from "./payer-routes/transfers.js";

export const BATCH_FILTERS = ["unanswered", "overdue", "refused", "undelivered"] as const;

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
  /** Those of them in which the 999 puts an error. */
  readonly namedClaims: number;
  /** Claims that wait for the payer's verdict. */
  readonly unansweredClaims: number;
}

/** SQL: the batch `b` has had no answer of any kind, and the operator has not settled its claims. */
export const UNANSWERED = `(b.answered_at is null
  and exists (select from forwarded_claims where batch_id = b.id and state = 'sent' offset 0))`;

/** SQL: and its payer has let its time to answer pass. */
export const OVERDUE = `(${UNANSWERED} and b.created_at < now() - interval '1 hour' * ${answerHours("b.payer_id")})`;

const BATCH = `id, payer_id as "payerId", isa13, sender_id as "senderId", receiver_id as "receiverId", charge,
  file_id as "fileId", file_name as "fileName", bytes::float8 as bytes, encode(sha256, 'hex') as sha256,
  claim_count as "claimCount", ${isoTime("created_at")} as "createdAt", ${isoTime("answered_at")} as "answeredAt",
  (select status from payer_transfers t where t.id = b.id) as delivery,
  ${OVERDUE} as overdue,
  (select count(*)::integer from forwarded_claims where batch_id = b.id and state = 'refused') as "refusedClaims",
  (select count(*)::integer from forwarded_claims where batch_id = b.id and state = 'refused' and named) as "namedClaims",
  (select count(*)::integer from forwarded_claims where batch_id = b.id and state = 'sent') as "unansweredClaims"`;

const FILTERS: Record<(typeof BATCH_FILTERS)[number], string> = {
  unanswered: UNANSWERED,
  undelivered: `${UNANSWERED} and not exists (select from payer_transfers t where t.id = b.id and status = 'sent')`,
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
  readonly named: boolean;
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
    `select number, claim_id as "claimId", submission_id as "submissionId", partner_id as "partnerId", charge, state, named,
       patient_control_number as "patientControlNumber", payer_claim_number as "payerClaimControlNumber",
       (select bht03 from outbound_sets s where s.batch_id = f.batch_id and s.number = f.set_number)
     from forwarded_claims f where ${where.sql} order by number limit ${where.parameter(page.limit + 1)}`,
    where.values,
  );
  return toPage(rows, page.limit, (trip) => trip.number);
}
