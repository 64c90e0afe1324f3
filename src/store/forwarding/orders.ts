import type { Queryable } from "../postgres/database.js";
import { claimOf } from "../tracking/open-claims.js";

/* What the operator's orders need to know of batches, and what they do to them. */

/** The batch of the claim's present trip. */
export async function batchOfClaim(db: Queryable, claimId: string): Promise<string | undefined> {
  const [batch] = await db.query<{ id: string }>(
    `select id from outbound_batches
     where id = (select batch_id from forwarded_claims where claim_id = $1 and state <> 'superseded')`,
    [claimId],
  );
  return batch?.id;
}

export interface ClaimToSettle {
  readonly id: string;
  readonly named: boolean;
  /** A 999 named some claims of its set, and refused others along with them. Those may have been settled since. */
  readonly inMixedSet: boolean;
}

/**
 * A batch's claims that have no verdict. Unless `all`, only those that are stuck: the ones that were refused, or if there
 * are none, the ones that are overdue or that the payer's route will never send.
 */
export async function claimsToSettle(
  db: Queryable,
  batchId: string,
  { all }: { readonly all: boolean },
): Promise<ClaimToSettle[]> {
  return db.query(
    `select claim_id as id, named, state = 'refused' and set_number in (
       select set_number from forwarded_claims m where batch_id = $1 and exists (
         select from claim_events e
         where (e.submission_id, e.claim_number, e.type) = (m.submission_id, m.claim_number, 'payer_refused')
           and coalesce(e.facts, e.detail) ->> 'batchId' = $1::text)
       group by set_number having bool_or(named) and not bool_and(named)) as "inMixedSet"
     from forwarded_claims f
     where batch_id = $1 and state in ('sent', 'refused') and (
       $2 or state = 'refused' or not exists (select from forwarded_claims where batch_id = $1 and state = 'refused') and (
         (select due_at <= now() from open_claims where submission_id = f.submission_id and claim_number = f.claim_number)
         or exists (
           select from outbound_batches b left join payer_transfers t using (id) left join payers p on p.payer_id = b.payer_id
           where b.id = $1 and b.answered_at is null
             and case when t.id is null then p.sftp is not null else t.status = 'queued' and p.sftp is null end)))
     order by number`,
    [batchId, all],
  );
}

/**
 * Keeps the payer's route from sending a batch. True when the payer cannot have it. One that it may have is withdrawn
 * only once none of its claims waits for an answer.
 */
export async function withdrawUnsent(transaction: Queryable, batchId: string): Promise<boolean> {
  const [transfer] = await transaction.query<{ status: string }>(
    "select status from payer_transfers where id = $1 for no key update",
    [batchId],
  );
  await transaction.query(
    `update payer_transfers set status = 'withdrawn', reason = null
     where id = $1 and (status = 'queued' or status <> 'sent'
       and not exists (select from forwarded_claims where batch_id = $1 and state in ('sent', 'refused')))`,
    [batchId],
  );
  return transfer?.status === "queued";
}

/** The payer's later batches that have yet to go, and that share a partner's CLM01 with a claim of this one that waits again. */
export async function queuedSequels(db: Queryable, batchId: string): Promise<string[]> {
  const rows = await db.query<{ id: string }>(
    `select t.id from payer_transfers t
     where t.payer_id = (select payer_id from outbound_batches where id = $1) and t.status = 'queued' and t.id > $1
       and exists (
         select partner_id, patient_control_number from forwarded_claims where batch_id = t.id intersect
         select partner_id, patient_control_number from forwarded_claims where batch_id = $1 and state = 'superseded')
     order by t.id`,
    [batchId],
  );
  return rows.map(({ id }) => id);
}

/** Also for a batch that was built while its payer had no route. */
export async function markBatchSent(transaction: Queryable, batchId: string): Promise<void> {
  await transaction.query(
    `insert into payer_transfers as t (id, payer_id, type, file_id, file_name, bytes, status, sent_at, tracked)
     select id, payer_id, '837', file_id, file_name, bytes, 'sent', now(), true from outbound_batches where id = $1
     on conflict (id) do update set status = 'sent', sent_at = coalesce(t.sent_at, now()), reason = null, tracked = true`,
    [batchId],
  );
}

/** Whether the operator has taken any of a batch's claims out of it. Its file must then never be sent. */
export async function hasSettledClaims(db: Queryable, batchId: string): Promise<boolean> {
  const sql = "select from forwarded_claims where batch_id = $1 and state in ('superseded', 'returned') limit 1";
  return (await db.query(sql, [batchId])).length > 0;
}

/** A claim that the operator vouches for gets a trip with no batch, by which its payer's answer finds it. */
export async function insertLoneTrips(
  transaction: Queryable,
  trips: readonly { readonly id: string; readonly batchId: string; readonly payerId: string }[],
): Promise<void> {
  if (trips.length === 0) return;
  await transaction.query(
    `insert into forwarded_claims (batch_id, number, set_number, provider_level, claim_id, submission_id, claim_number,
       partner_id, payer_id, patient_control_number, billing_npi, charge)
     select t.batch_id, 1, 0, 0, c.id, submission_id, number, partner_id, t.payer_id, patient_control_number, billing_npi,
       coalesce(charge, 0)
     from unnest($1::text[], $2::uuid[], $3::text[]) t (id, batch_id, payer_id),
       lateral (select * from claims where id = t.id limit 1) c`,
    (["id", "batchId", "payerId"] as const).map((field) => trips.map((trip) => trip[field])),
  );
}

/** Takes a batch whose arrival its claims have yet to hear of, and gives their ids. */
export async function takeDelivered(transaction: Queryable): Promise<{ batchId: string; ids: string[] } | undefined> {
  const [delivered] = await transaction.query<{ batchId: string; ids: string[] }>(
    `update payer_transfers t set tracked = true where id = (
       select id from payer_transfers where status = 'sent' and type = '837' and not tracked
       order by id limit 1 for no key update skip locked
     ) returning id as "batchId", array(select claim_id from forwarded_claims where batch_id = t.id and state = 'sent') as ids`,
  );
  return delivered;
}

export async function unansweredClaims(db: Queryable, payerId: string): Promise<string[]> {
  const rows = await db.query<{ id: string }>(
    `select c.id from open_claims o, ${claimOf("o")} where o.payer_id = $1 and o.stage = 'sent'`,
    [payerId],
  );
  return rows.map(({ id }) => id);
}
