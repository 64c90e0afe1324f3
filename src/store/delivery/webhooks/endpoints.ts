import { randomBytes } from "node:crypto";
import { newId } from "../../ids.js";
import type { Database, Queryable } from "../../postgres/database.js";
import { Conditions, isoTime, type Page, type PageRequest, toPage, type Visibility } from "../../search.js";
import type { EventType } from "./outbox.js";

export const MAX_WEBHOOKS = 10;

export interface WebhookTerms {
  readonly url: string;
  /** Null for every type. */
  readonly events: readonly EventType[] | null;
  readonly enabled: boolean;
}

export interface Webhook extends WebhookTerms {
  readonly id: string;
  readonly partnerId: string;
  readonly createdAt: string;
  readonly previousSecretUntil: string | null;
}

export type WebhookWithSecret = Webhook & { readonly secret: string };

const WEBHOOK = `id, partner_id as "partnerId", url, events, enabled, ${isoTime("created_at")} as "createdAt",
  case when previous_secret_until > now() then ${isoTime("previous_secret_until")} end as "previousSecretUntil"`;

const newSecret = (): string => `whsec_${randomBytes(32).toString("base64")}`;

/** Undefined when the partner has as many as it may. */
export function insertWebhook(
  db: Database,
  partnerId: string,
  terms: WebhookTerms,
): Promise<WebhookWithSecret | undefined> {
  return db.transaction(async (transaction) => {
    // Two requests must not both take the last place.
    await transaction.query("select from partners where id = $1 for no key update", [partnerId]);
    const [webhook] = await transaction.query<WebhookWithSecret>(
      `insert into webhooks (id, partner_id, url, events, enabled, secret) select $1, $2, $3, $4, $5, $6
       where (select count(*) from webhooks where partner_id = $2) < $7 returning ${WEBHOOK}, secret`,
      [newId(), partnerId, terms.url, terms.events, terms.enabled, newSecret(), MAX_WEBHOOKS],
    );
    return webhook;
  });
}

export async function findWebhook(db: Queryable, visibility: Visibility, id: string): Promise<Webhook | undefined> {
  const where = new Conditions().add("id = ?", id).visible("partner_id", visibility);
  return (await db.query<Webhook>(`select ${WEBHOOK} from webhooks where ${where.sql}`, where.values))[0];
}

/** Oldest first. */
export async function listWebhooks(
  db: Queryable,
  visibility: Visibility,
  partnerId: string | undefined,
  page: PageRequest<string>,
): Promise<Page<Webhook, string>> {
  const where = new Conditions()
    .visible("partner_id", visibility)
    .add("partner_id = ?", partnerId)
    .add("id > ?", page.after);
  const rows = await db.query<Webhook>(
    `select ${WEBHOOK} from webhooks where ${where.sql} order by id limit ${where.parameter(page.limit + 1)}`,
    where.values,
  );
  return toPage(rows, page.limit, (webhook) => webhook.id);
}

export async function updateWebhook(
  db: Queryable,
  id: string,
  changes: Partial<WebhookTerms>,
): Promise<Webhook | undefined> {
  const { url, enabled, events } = changes;
  const [webhook] = await db.query<Webhook>(
    `update webhooks set url = coalesce($2, url), enabled = coalesce($3, enabled),
       events = case when $4 then $5 else events end
     where id = $1 returning ${WEBHOOK}`,
    [id, url, enabled, events !== undefined, events],
  );
  return webhook;
}

export async function rotateSecret(
  db: Queryable,
  id: string,
  overlapSeconds: number,
): Promise<WebhookWithSecret | undefined> {
  const [webhook] = await db.query<WebhookWithSecret>(
    `update webhooks set secret = $2, previous_secret = secret, previous_secret_until = now() + make_interval(secs => $3)
     where id = $1 returning ${WEBHOOK}, secret`,
    [id, newSecret(), overlapSeconds],
  );
  return webhook;
}

export async function deleteWebhook(db: Queryable, id: string): Promise<void> {
  // The log goes first: the partner's files cannot complete while the endpoint's row is locked.
  await db.query("delete from webhook_deliveries where webhook_id = $1 and status <> 'pending'", [id]);
  await db.query("delete from webhooks where id = $1", [id]);
}
