import type { Counts, Outcome } from "../../engine/options.js";
import type { StoredAcknowledgment } from "../delivery/mailbox.js";
import type { StoredFile } from "../files.js";
import { newId, timeOf } from "../ids.js";
import { only, type Queryable } from "../postgres/database.js";
import {
  Conditions,
  type ControlNumbers,
  isoTime,
  type Page,
  type PageRequest,
  type Period,
  toPage,
  type Visibility,
} from "../search.js";
import { SWEEP_DELAY } from "./work.js";

export type SubmissionStatus = "queued" | "processing" | "completed" | "failed";

export interface FirstError {
  readonly edit: string;
  readonly message: string;
  readonly fix: string;
}

/** The results are null until the submission is completed. */
export interface Submission extends StoredFile {
  readonly id: string;
  readonly partnerId: string;
  readonly status: SubmissionStatus;
  readonly fileName: string | null;
  readonly sha256: string;
  readonly receivedAt: string;
  readonly completedAt: string | null;
  readonly outcome: Outcome | null;
  readonly counts: Counts | null;
  readonly charges: { readonly accepted: string; readonly rejected: string } | null;
  readonly findingCounts: { readonly errors: number; readonly warnings: number; readonly omitted: number } | null;
  readonly firstError: FirstError | null;
  /** Oldest first. */
  readonly acknowledgments: readonly StoredAcknowledgment[];
}

const SUBMISSION = `s.id, s.partner_id as "partnerId", s.status, s.file_id as "fileId", s.file_name as "fileName",
  s.bytes::float8 as bytes, encode(s.sha256, 'hex') as sha256, ${isoTime("s.received_at")} as "receivedAt",
  ${isoTime("s.completed_at")} as "completedAt", s.outcome, s.first_error as "firstError",
  case when s.status = 'completed' then json_build_object('claims', s.accepted_claims + s.rejected_claims,
    'accepted', s.accepted_claims, 'rejected', s.rejected_claims) end as counts,
  case when s.status = 'completed' then json_build_object('accepted', s.accepted_charges::text,
    'rejected', s.rejected_charges::text) end as charges,
  case when s.status = 'completed' then json_build_object('errors', s.errors, 'warnings', s.warnings,
    'omitted', s.findings_omitted) end as "findingCounts",
  (select coalesce(json_agg(json_build_object('id', a.id, 'type', a.type, 'fileName', a.file_name,
     'fileId', a.file_id, 'bytes', a.bytes, 'relayed', a.relayed) order by a.position), '[]')
   from acknowledgments a where a.submission_id = s.id) as acknowledgments`;

export interface NewSubmission {
  readonly partnerId: string;
  readonly file: StoredFile;
  readonly fileName: string | undefined;
  readonly sha256: Buffer;
  readonly idempotencyKey: string | undefined;
  /** The zip that it came in. */
  readonly zip?: { readonly id: string; readonly sha256: Buffer };
}

/** Undefined when the idempotency key is taken. A racing insert of the same key is waited for. */
export async function insertSubmission(db: Queryable, submission: NewSubmission): Promise<Submission | undefined> {
  const { partnerId, file, fileName, sha256, idempotencyKey, zip } = submission;
  const id = newId();
  const [inserted] = await db.query<Submission>(
    `insert into submissions as s
       (id, partner_id, file_id, file_name, bytes, sha256, idempotency_key, received_at, zip_id, zip_sha256, sweep_at)
     values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, now() + ${SWEEP_DELAY})
     on conflict (partner_id, idempotency_key) where idempotency_key is not null do nothing
     returning ${SUBMISSION}`,
    [id, partnerId, file.fileId, fileName, file.bytes, sha256, idempotencyKey, timeOf(id), zip?.id, zip?.sha256],
  );
  return inserted;
}

/** What an upload became. */
export interface TakenUpload {
  readonly zipped: boolean;
  /** One for a plain file. For a zip, one for each member, in its order. */
  readonly submissions: readonly Submission[];
}

/** The upload that took a key, and the hash of its bytes. */
export async function uploadWithKey(
  db: Queryable,
  partnerId: string,
  idempotencyKey: string,
): Promise<TakenUpload & { readonly firstId: string; readonly sha256: Buffer }> {
  const { id, zipId, sha256 } = only(
    await db.query<{ id: string; zipId: string | null; sha256: Buffer }>(
      `select id, zip_id as "zipId", coalesce(zip_sha256, sha256) as sha256 from submissions
       where partner_id = $1 and idempotency_key = $2`,
      [partnerId, idempotencyKey],
    ),
  );
  const submissions = await db.query<Submission>(
    `select ${SUBMISSION} from submissions s where ${zipId ? "s.zip_id" : "s.id"} = $1 order by s.id`,
    [zipId ?? id],
  );
  return { zipped: zipId !== null, submissions, firstId: id, sha256 };
}

export function submissionsWithIds(db: Queryable, ids: readonly string[]): Promise<Submission[]> {
  return db.query<Submission>(`select ${SUBMISSION} from submissions s where s.id = any($1)`, [ids]);
}

export async function findSubmission(
  db: Queryable,
  visibility: Visibility,
  id: string,
): Promise<Submission | undefined> {
  const where = new Conditions().add("s.id = ?", id).visible("s.partner_id", visibility);
  const [found] = await db.query<Submission>(
    `select ${SUBMISSION} from submissions s where ${where.sql}`,
    where.values,
  );
  return found;
}

export interface SubmissionFilter extends ControlNumbers, Period {
  readonly partnerId?: string;
  readonly status?: SubmissionStatus;
  readonly outcome?: Outcome;
}

/** Newest first. */
export async function listSubmissions(
  db: Queryable,
  visibility: Visibility,
  filter: SubmissionFilter,
  page: PageRequest<string>,
): Promise<Page<Submission, string>> {
  const where = new Conditions()
    .visible("s.partner_id", visibility)
    .period("s.id", filter)
    .add("s.partner_id = ?", filter.partnerId)
    .add("s.status = ?", filter.status)
    .add("s.outcome = ?", filter.outcome)
    .add("s.id in (select submission_id from interchanges where isa13 = ?)", filter.isa13)
    .add("s.id in (select submission_id from functional_groups where gs06 = ?)", filter.gs06)
    .add("s.id in (select submission_id from transaction_sets where st02 = ?)", filter.st02)
    .add("s.id in (select submission_id from transaction_sets where bht03 = ?)", filter.bht03)
    .add("s.id < ?", page.after);
  const rows = await db.query<Submission>(
    `select ${SUBMISSION} from submissions s
     where ${where.sql} order by s.id desc limit ${where.parameter(page.limit + 1)}`,
    where.values,
  );
  return toPage(rows, page.limit, (submission) => submission.id);
}
