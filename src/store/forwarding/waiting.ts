import type { ClaimType } from "../../claims/claim-set.js";
import type { ClaimPlace } from "../claims/claims.js";
import type { StoredFile } from "../files.js";
import type { Queryable } from "../postgres/database.js";

/* The claims that are due to go to their payers. As in claims.ts, every query leaves the planner only look-ups by key. */

export interface WaitingClaim extends ClaimPlace {
  readonly id: string;
  readonly partnerId: string;
  readonly type: ClaimType;
  /** The CLM's place in its file. */
  readonly segmentIndex: number;
  readonly patientControlNumber: string;
  readonly billingNpi: string | null;
  readonly charge: string;
  readonly fingerprint: string | null;
}

export const WAITING_COLUMNS = "upper(payer_id), submission_id, number, partner_id, coalesce(charge, 0)";

/** SQL for the row of `claims` that `alias` refers to, as `c`. */
export const claimOf = (alias: string): string =>
  `lateral (select * from claims where submission_id = ${alias}.submission_id and number = ${alias}.claim_number limit 1) c`;

/** Call it in the transaction that stores the submission's claims. */
export async function queueClaims(transaction: Queryable, submissionId: string): Promise<void> {
  await transaction.query(
    `insert into waiting_claims select c.* from interchanges i, lateral (
       select ${WAITING_COLUMNS} from claims
       where submission_id = $1 and number between i.first_claim and i.last_claim
         and status = 'accepted' and payer_id is not null offset 0
     ) c where i.submission_id = $1 and not i.test and i.accepted_claims > 0`,
    [submissionId],
  );
}

export async function removeWaiting(transaction: Queryable, claims: readonly ClaimPlace[]): Promise<void> {
  await transaction.query(
    `delete from waiting_claims where ctid = any(array(
       select (select ctid from waiting_claims where submission_id = u.id and claim_number = u.number)
       from unnest($1::uuid[], $2::integer[]) u (id, number)
     ))`,
    [claims.map((claim) => claim.submissionId), claims.map((claim) => claim.number)],
  );
}

const PAGE = { least: 1000, most: 50_000 } as const;

/** Oldest first, reading about `expected` claims at a time. A submission with more may come in several parts. */
export async function* waitingSubmissions(
  db: Queryable,
  payerId: string,
  expected: number,
): AsyncGenerator<StoredFile & { readonly claims: WaitingClaim[] }> {
  const limit = Math.min(Math.max(expected, PAGE.least), PAGE.most);
  let after: ClaimPlace | undefined = { submissionId: "00000000-0000-0000-0000-000000000000", number: 0 };
  while (after) {
    const page: WaitingClaim[] = await db.query<WaitingClaim>(
      `select c.id, c.submission_id as "submissionId", c.number, c.partner_id as "partnerId", c.type, w.charge,
         c.segment_index as "segmentIndex", c.patient_control_number as "patientControlNumber",
         c.billing_npi as "billingNpi", c.fingerprint
       from (
         select * from waiting_claims where payer_id = $1 and (submission_id, claim_number) > ($2, $3)
         order by submission_id, claim_number limit $4
       ) w, ${claimOf("w")} order by w.submission_id, w.claim_number`,
      [payerId, after.submissionId, after.number, limit],
    );
    const bySubmission = new Map<string, WaitingClaim[]>(page.map(({ submissionId }) => [submissionId, []]));
    for (const claim of page) bySubmission.get(claim.submissionId)?.push(claim);
    const files = await db.query<StoredFile & { id: string }>(
      `select id, file_id as "fileId", bytes::float8 as bytes from submissions where id = any($1) order by id`,
      [[...bySubmission.keys()]],
    );
    for (const file of files) yield { ...file, claims: bySubmission.get(file.id) ?? [] };
    after = page[limit - 1];
  }
}

/** Where an original may be, that its replacement or void must wait for. */
export interface Obstacles {
  /** For each partner and CLM01, the first claim that is held or that the payer refused. */
  readonly stalled: readonly Pick<WaitingClaim, "partnerId" | "patientControlNumber" | "submissionId">[];
  /** Each partner's first submission that is still to be checked. */
  readonly unchecked: readonly Pick<WaitingClaim, "partnerId" | "submissionId">[];
}

export async function obstacles(db: Queryable, payerId: string): Promise<Obstacles> {
  return {
    stalled: await db.query(
      `select distinct on (1, 2) partner_id as "partnerId", patient_control_number as "patientControlNumber",
         submission_id as "submissionId"
       from (
         select c.partner_id, c.patient_control_number, c.submission_id from held_claims h, ${claimOf("h")}
         where h.payer_id = $1
         union all
         select partner_id, patient_control_number, submission_id from forwarded_claims f
         where state = 'refused' and (select payer_id from outbound_batches where id = f.batch_id) = $1
       ) stalled order by 1, 2, 3`,
      [payerId],
    ),
    unchecked: await db.query(
      `select distinct on (1) partner_id as "partnerId", id as "submissionId" from submissions
       where status in ('queued', 'processing') order by 1, 2`,
    ),
  };
}
