import type { AttentionReason } from "../../tracking/state.js";
import { publish } from "../delivery/webhooks/outbox.js";
import type { Database, Queryable } from "../postgres/database.js";
import { track } from "./ledger.js";
import { answerHours, claimOf, dueAt, IS_MOVING, needingAttention, realPayer } from "./open-claims.js";

/* A claim needs attention from the moment that it is due, whether or not any worker runs. */

const SLICE = 2000;

/** Announces a slice of the claims that have fallen due, each once. True when there may be more. */
export function flagDueClaims(db: Database): Promise<boolean> {
  return db.transaction(async (transaction) => {
    const due = await transaction.query<{
      claimId: string;
      submissionId: string;
      partnerId: string;
      reason: AttentionReason;
    }>(
      `with o as (
         update open_claims set flagged = true where ctid = any(array(
           select ctid from open_claims where not flagged and due_at <= now() order by due_at limit ${SLICE}
           for no key update skip locked
         )) returning *
       )
       select c.id as "claimId", o.submission_id as "submissionId", o.partner_id as "partnerId", o.reason
       from o, ${claimOf("o")}`,
    );
    for (const partner of new Set(due.map(({ partnerId }) => partnerId))) {
      const events = due.flatMap(({ partnerId, ...data }) =>
        partnerId === partner ? ({ type: "claim.attention", data } as const) : [],
      );
      await publish(transaction, partner, events);
    }
    return due.length === SLICE;
  });
}

/**
 * After a change of a payer's settings: its moving claims get its hours, and those that wait under one of its aliases
 * become its own. A claim that waits under an id which is no longer an alias goes back to that id.
 */
export async function reviewOpenClaims(db: Queryable, payerId: string): Promise<void> {
  const update = (change: string, condition: string): string =>
    `with picked as (
       select ctid from open_claims o where stage <> 'rejected' and ${condition} limit ${SLICE} for no key update
     ), changed as (update open_claims o set ${change} where ctid = any(array(table picked)))
     select from picked`;
  const named = `(select ${realPayer("c.payer_id")} from ${claimOf("o")})`;
  const due = dueAt(answerHours("o.payer_id"));
  const statements = [
    update(
      `payer_id = ${named}`,
      `stage in ('waiting', 'held') and payer_id = any(array(select alias from payer_aliases where payer_id = $1) || $1::text)
       and payer_id <> ${named}`,
    ),
    update(
      `due_at = ${due}, flagged = flagged and ${due} <= now()`,
      `payer_id = $1 and ${IS_MOVING} and due_at <> ${due}`,
    ),
  ];
  // A row that another writer has just moved is picked but not changed, so only an empty round shows the end.
  for (const statement of statements) while ((await db.query(statement, [payerId.toUpperCase()])).length > 0);
}

/** Takes a claim that needs attention off its partner's list. Any other stays as it is. */
export function resolveClaim(db: Database, id: string, note: string | undefined): Promise<void> {
  return db.transaction(async (transaction) => {
    await transaction.query("select from claims where id = $1 for no key update", [id]);
    const due = await transaction.query(
      `select from open_claims
       where (submission_id, claim_number) = (select submission_id, number from claims where id = $1) and due_at <= now()`,
      [id],
    );
    if (due.length > 0)
      await track(transaction, [id], () => [{ event: { type: "resolved" }, detail: { message: note } }]);
  });
}

export async function countAttention(db: Queryable): Promise<Partial<Record<AttentionReason, number>>> {
  const rows = await db.query<{ reason: AttentionReason; claims: number }>(
    `select reason, count(*)::float8 as claims from (${needingAttention("reason <> 'rejected'")}) o group by reason`,
  );
  return Object.fromEntries(rows.map(({ reason, claims }) => [reason, claims]));
}
