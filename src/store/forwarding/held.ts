import type { ClaimKey, ClaimPlace } from "../claims/claims.js";
import { insertEvents } from "../claims/events.js";
import type { StoredFile } from "../files.js";
import { newId } from "../ids.js";
import { copyRows, json, text } from "../postgres/copy.js";
import type { Queryable, Session } from "../postgres/database.js";
import { Conditions, isoTime, type Page, type PageRequest, toPage } from "../search.js";
import { claimOf, removeWaiting, WAITING_COLUMNS } from "./waiting.js";

export interface HoldReason {
  readonly edit: string | null;
  readonly message: string;
  /** For the 277CA, should the operator reject the claim back. */
  readonly statuses?: readonly string[];
}

export interface Hold {
  readonly claim: ClaimPlace;
  readonly reasons: readonly HoldReason[];
}

export interface HeldClaim extends ClaimPlace {
  readonly claimId: string;
  readonly partnerId: string;
  readonly payerId: string;
  readonly patientControlNumber: string;
  readonly charge: string | null;
  readonly heldAt: string;
  readonly reasons: readonly HoldReason[];
}

/** Takes claims out of those that wait, until the operator releases them or rejects them back. */
export async function holdClaims(transaction: Session, payerId: string, holds: readonly Hold[]): Promise<void> {
  await removeWaiting(
    transaction,
    holds.map(({ claim }) => claim),
  );
  const rows = holds.map(({ claim, reasons }) =>
    [claim.submissionId, claim.number, text(payerId), json(reasons)].join("\t"),
  );
  await copyRows(transaction, "held_claims (submission_id, claim_number, payer_id, reasons)", rows);
  const events = holds.map(({ claim, reasons }) => ({ claim, detail: { payerId, message: reasons[0]?.message } }));
  await insertEvents(transaction, "held", events, new Date());
}

/** Oldest first. */
export async function listHeld(
  db: Queryable,
  payerId: string | undefined,
  page: PageRequest<ClaimKey>,
): Promise<Page<HeldClaim, ClaimKey>> {
  const where = new Conditions()
    .add("payer_id = ?", payerId?.toUpperCase())
    .add("(submission_id, claim_number) > (?, ?)", page.after?.[0], page.after?.[1]);
  const rows = await db.query<HeldClaim>(
    `select c.id as "claimId", c.submission_id as "submissionId", c.number, c.partner_id as "partnerId",
       h.payer_id as "payerId", c.patient_control_number as "patientControlNumber", c.charge,
       ${isoTime("held_at")} as "heldAt", reasons
     from (
       select * from held_claims where ${where.sql}
       order by submission_id, claim_number limit ${where.parameter(page.limit + 1)}
     ) h, ${claimOf("h")} order by h.submission_id, h.claim_number`,
    where.values,
  );
  return toPage(rows, page.limit, (claim) => [claim.submissionId, claim.number]);
}

/** Lets a held claim wait for the next batch, which checks it again. False when it is not held. */
export async function releaseHeld(db: Queryable, claimId: string): Promise<boolean> {
  const rows = await db.query(
    `with released as (
       delete from held_claims where (submission_id, claim_number) = (select submission_id, number from claims where id = $1)
       returning *
     ), queued as (
       insert into waiting_claims select ${WAITING_COLUMNS} from claims where id = $1 and exists (select from released)
     )
     insert into claim_events (submission_id, claim_number, type, detail)
     select submission_id, claim_number, 'requeued', json_build_object('payerId', payer_id) from released returning 1`,
    [claimId],
  );
  return rows.length > 0;
}

export interface UnheldClaim extends StoredFile {
  readonly payerId: string;
  readonly reasons: readonly HoldReason[];
  /** The CLM's place in the file. */
  readonly segmentIndex: number;
}

/** Takes a claim off the list for good, and gives it with its submission's file. Undefined when it is not held. */
export async function takeHeld(transaction: Queryable, claimId: string): Promise<UnheldClaim | undefined> {
  const [claim] = await transaction.query<UnheldClaim>(
    `delete from held_claims h using claims c, submissions s
     where c.id = $1 and (h.submission_id, h.claim_number) = (c.submission_id, c.number) and s.id = c.submission_id
     returning h.payer_id as "payerId", h.reasons, c.segment_index as "segmentIndex", s.file_id as "fileId",
       s.bytes::float8 as bytes`,
    [claimId],
  );
  return claim;
}

/** A verdict is kept with a claim's trip, so a claim that never left gets a refused one, under an id that no batch has. */
export async function insertLoneTrip(transaction: Queryable, claimId: string, echo: object | null): Promise<string> {
  const id = newId();
  await transaction.query(
    `insert into forwarded_claims (batch_id, number, set_number, provider_level, claim_id, submission_id, claim_number,
       partner_id, patient_control_number, billing_npi, charge, state, echo)
     select $2, 1, 0, 0, id, submission_id, number, partner_id, patient_control_number, billing_npi,
       coalesce(charge, 0), 'refused', $3
     from claims where id = $1`,
    [claimId, id, JSON.stringify(echo)],
  );
  return id;
}
