import { ALL_PARTNERS, FIGURES } from "../figures/rollups.js";
import { timeOf } from "../ids.js";
import type { Queryable } from "../postgres/database.js";
import { isoTime } from "../search.js";
import { IS_MOVING, needingAttention } from "../tracking/open-claims.js";
import { OVERDUE, UNANSWERED } from "./batches.js";

export const BACKLOG_COUNTS = [
  "waitingClaims",
  "heldClaims",
  "refusedClaims",
  "overdueClaims",
  "unansweredBatches",
  "overdueBatches",
] as const;

export interface PayerBacklog extends Readonly<Record<(typeof BACKLOG_COUNTS)[number], number>> {
  readonly payerId: string;
  readonly waitingCharges: string;
  readonly oldestWaitingAt: string | null;
  readonly oldestUnansweredAt: string | null;
}

/** Every payer that has anything open, those with most waiting first. It reads nothing that is settled. */
export async function backlogByPayer(db: Queryable): Promise<PayerBacklog[]> {
  const rows = await db.query<Omit<PayerBacklog, "oldestWaitingAt"> & { oldest: string | null }>(
    `with waiting as (
       select substr(payer, 2) as payer_id, sum(accepted) as claims, sum(accepted_charges) as charges from ${FIGURES}
       where kind = 'waiting' and span = 'ever' and partner_id = $1 group by payer having sum(accepted) > 0
     ), stuck as (
       select payer_id, count(*) filter (where stage = 'held') as held, count(*) filter (where stage = 'refused') as refused,
         count(*) filter (where ${IS_MOVING}) as overdue
       from (${needingAttention("stage <> 'rejected'", false)}) o group by payer_id
     ), unanswered as (
       select payer_id, count(*) as batches, count(*) filter (where ${OVERDUE}) as overdue, min(created_at) as oldest
       from outbound_batches b where ${UNANSWERED} group by payer_id
     ), joined as (
       select payer_id as "payerId", coalesce(w.claims, 0)::float8 as "waitingClaims",
         (coalesce(w.charges, 0) + 0.00)::text as "waitingCharges", coalesce(s.held, 0)::float8 as "heldClaims",
         coalesce(s.refused, 0)::float8 as "refusedClaims",
         coalesce(s.overdue, 0)::float8 as "overdueClaims", coalesce(u.batches, 0)::float8 as "unansweredBatches",
         coalesce(u.overdue, 0)::float8 as "overdueBatches", ${isoTime("u.oldest")} as "oldestUnansweredAt"
       from waiting w full join stuck s using (payer_id)
         full join unanswered u using (payer_id)
     )
     select *, (
       select submission_id from open_claims where payer_id = any(array["payerId"]) and stage = 'waiting'
       order by payer_id, stage, submission_id limit 1
     ) as oldest from joined order by "waitingClaims" desc, "payerId"`,
    [ALL_PARTNERS],
  );
  return rows.map(({ oldest, ...row }) => ({ ...row, oldestWaitingAt: oldest && timeOf(oldest).toISOString() }));
}
