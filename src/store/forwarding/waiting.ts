import type { ClaimType } from "../../claims/claim-set.js";
import type { ClaimPlace } from "../claims/claims.js";
import type { StoredFile } from "../files.js";
import type { Queryable } from "../postgres/database.js";
import { claimOf } from "../tracking/open-claims.js";
import { requeuedSince } from "./pause.js";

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

const PAGE = { least: 1000, most: 50_000 } as const;

/**
 * Oldest first, reading about `expected` claims at a time. A submission with more may come in several parts. During a
 * pause, only the claims that the operator has sent again since it began.
 */
export async function* waitingSubmissions(
  db: Queryable,
  payerId: string,
  expected: number,
  pausedSince: string | undefined,
): AsyncGenerator<StoredFile & { readonly claims: WaitingClaim[] }> {
  const limit = Math.min(Math.max(expected, PAGE.least), PAGE.most);
  let after: ClaimPlace | undefined = { submissionId: "00000000-0000-0000-0000-000000000000", number: 0 };
  while (after) {
    const page: WaitingClaim[] = await db.query<WaitingClaim>(
      `select c.id, c.submission_id as "submissionId", c.number, c.partner_id as "partnerId", c.type, w.charge,
         c.segment_index as "segmentIndex", c.patient_control_number as "patientControlNumber",
         c.billing_npi as "billingNpi", c.fingerprint
       from (
         select * from open_claims o
         where payer_id = $1 and stage = 'waiting' and (submission_id, claim_number) > ($2, $3)
           and ($5::timestamptz is null or ${requeuedSince("o", "$5")})
         order by submission_id, claim_number limit $4
       ) w, ${claimOf("w")} order by w.submission_id, w.claim_number`,
      [payerId, after.submissionId, after.number, limit, pausedSince],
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
         select c.partner_id, c.patient_control_number, c.submission_id from open_claims o, ${claimOf("o")}
         where o.payer_id = $1 and o.stage in ('held', 'refused')
       ) stalled order by 1, 2, 3`,
      [payerId],
    ),
    unchecked: await db.query(
      `select distinct on (1) partner_id as "partnerId", id as "submissionId" from submissions
       where status in ('queued', 'processing') order by 1, 2`,
    ),
  };
}

export async function anyWaits(db: Queryable, payerId: string): Promise<boolean> {
  return (
    (await db.query("select from open_claims where payer_id = $1 and stage = 'waiting' limit 1", [payerId])).length > 0
  );
}
