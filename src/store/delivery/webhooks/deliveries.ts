import { newId } from "../../ids.js";
import { only, type Queryable } from "../../postgres/database.js";
import { Conditions, isoTime, type Page, type PageRequest, toPage } from "../../search.js";

export type DeliveryStatus = "pending" | "delivered" | "failed";

export interface DeliveryAttempt {
  readonly at: string;
  readonly milliseconds: number;
  readonly responseStatus: number | null;
  /** Null when it was delivered. */
  readonly error: string | null;
}

interface StoredEvent {
  readonly id: string;
  readonly type: string;
  readonly data: Readonly<Record<string, unknown>>;
}

export interface Delivery extends StoredEvent {
  readonly status: DeliveryStatus;
  readonly nextAttemptAt: string | null;
  readonly attempts: readonly DeliveryAttempt[];
}

const DELIVERY = `id, type, data, status, attempts,
  case when status = 'pending' then ${isoTime("due_at")} end as "nextAttemptAt"`;

const ATTEMPTS_KEPT = 50;

export async function findDelivery(db: Queryable, webhookId: string, id: string): Promise<Delivery | undefined> {
  const sql = `select ${DELIVERY} from webhook_deliveries where webhook_id = $1 and id = $2`;
  return (await db.query<Delivery>(sql, [webhookId, id]))[0];
}

/** Newest first. */
export async function listDeliveries(
  db: Queryable,
  webhookId: string,
  status: DeliveryStatus | undefined,
  page: PageRequest<string>,
): Promise<Page<Delivery, string>> {
  const where = new Conditions().add("webhook_id = ?", webhookId).add("status = ?", status).add("id < ?", page.after);
  const rows = await db.query<Delivery>(
    `select ${DELIVERY} from webhook_deliveries
     where ${where.sql} order by id desc limit ${where.parameter(page.limit + 1)}`,
    where.values,
  );
  return toPage(rows, page.limit, (delivery) => delivery.id);
}

const REPLAY = `update webhook_deliveries
  set status = 'pending', queued_at = now(), due_at = now(), failures = 0, lease = null where webhook_id = $1`;

export async function replayDelivery(db: Queryable, webhookId: string, id: string): Promise<Delivery | undefined> {
  return (await db.query<Delivery>(`${REPLAY} and id = $2 returning ${DELIVERY}`, [webhookId, id]))[0];
}

/** Gives how many there were. */
export async function replayFailed(db: Queryable, webhookId: string): Promise<number> {
  const sql = `with replayed as (${REPLAY} and status = 'failed' returning 1) select count(*)::integer from replayed`;
  return only(await db.query<{ count: number }>(sql, [webhookId])).count;
}

export interface LeasedDelivery extends StoredEvent {
  readonly webhookId: string;
  readonly lease: string;
  readonly url: string;
  /** The current one first. */
  readonly secrets: readonly string[];
  readonly failures: number;
  /** Since it was queued or replayed. */
  readonly ageSeconds: number;
}

/** Takes what is due, up to `perEndpoint` for each endpoint, less what `sending` says is under way there. */
export function leaseDue(
  db: Queryable,
  perEndpoint: number,
  sending: ReadonlyMap<string, number>,
  leaseSeconds: number,
): Promise<LeasedDelivery[]> {
  return db.query<LeasedDelivery>(
    `with due as materialized (
       select d.webhook_id, d.id, w.url, array_remove(
         array[w.secret, case when w.previous_secret_until > now() then w.previous_secret end], null) as secrets
       from webhooks w, lateral (
         select webhook_id, id from webhook_deliveries where webhook_id = w.id and status = 'pending' and due_at <= now()
         order by due_at limit $1::integer - coalesce(($2::jsonb ->> w.id::text)::integer, 0) for update skip locked
       ) d where w.enabled
     )
     update webhook_deliveries d set lease = $3, due_at = now() + make_interval(secs => $4)
     from due where d.webhook_id = due.webhook_id and d.id = due.id
     returning d.webhook_id as "webhookId", d.id, d.type, d.data, d.lease, d.failures, due.url, due.secrets,
       extract(epoch from now() - d.queued_at)::float8 as "ageSeconds"`,
    [perEndpoint, JSON.stringify(Object.fromEntries(sending)), newId(), leaseSeconds],
  );
}

/** The attempt is always logged. The rest is left alone if the delivery was replayed or taken over meanwhile. */
export async function recordAttempt(
  db: Queryable,
  { webhookId, id, lease }: LeasedDelivery,
  attempt: DeliveryAttempt,
  status: DeliveryStatus,
  retrySeconds: number,
): Promise<void> {
  await db.query(
    `update webhook_deliveries set
       attempts = case when jsonb_array_length(attempts) < ${ATTEMPTS_KEPT} then attempts else attempts - 0 end || $4::jsonb,
       status = case when lease = $3 then $5 else status end,
       failures = failures + case when lease = $3 and $5 <> 'delivered' then 1 else 0 end,
       due_at = case when lease = $3 then now() + make_interval(secs => $6) else due_at end
     where webhook_id = $1 and id = $2`,
    [webhookId, id, lease, JSON.stringify(attempt), status, retrySeconds],
  );
}

/** Removes a slice of what has been in the log for 30 days. True when there may be more. */
export async function pruneDeliveries(db: Queryable): Promise<boolean> {
  const slice = 1000;
  const removed = await db.query(
    `delete from webhook_deliveries where ctid = any(array(
       select ctid from webhook_deliveries where queued_at < now() - interval '30 days'
       order by queued_at limit ${slice} for update skip locked
     )) returning 1`,
  );
  return removed.length === slice;
}
