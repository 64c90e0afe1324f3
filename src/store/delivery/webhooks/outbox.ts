import type { AcknowledgmentType, Counts, Outcome } from "../../../engine/options.js";
import type { AttentionReason } from "../../../tracking/state.js";
import { newId } from "../../ids.js";
import type { Queryable } from "../../postgres/database.js";

/** All that a webhook may say: ids and counts. Never a file's name, which can name a patient. */
export type WebhookEvent =
  | { type: "submission.completed"; data: { submissionId: string; outcome: Outcome; counts: Counts } }
  | { type: "claim.attention"; data: { claimId: string; submissionId: string; reason: AttentionReason } }
  | { type: "submission.failed"; data: { submissionId: string } }
  | {
      type: "acknowledgment.created";
      data: { acknowledgmentId: string; submissionId: string; type: AcknowledgmentType };
    };

export type EventType = WebhookEvent["type"];

export const EVENT_TYPES: readonly EventType[] = [
  "submission.completed",
  "submission.failed",
  "acknowledgment.created",
  "claim.attention",
];

/** There can be one for every claim, so an endpoint gets it only by naming it. */
const ON_REQUEST: EventType = "claim.attention";

export const TEST_EVENT = "webhook.test";

/** Queues events for the partner's endpoints that want them. Call it in the transaction that makes them true. */
export async function publish(
  transaction: Queryable,
  partnerId: string,
  events: readonly WebhookEvent[],
): Promise<void> {
  const rows = events.map(({ type, data }) => ({ id: newId(), type, data: { ...data, partnerId } }));
  // The lock passes over an endpoint that is being deleted, whose foreign key would fail the transaction.
  await transaction.query(
    `insert into webhook_deliveries (webhook_id, id, type, data)
     select w.id, e.id, e.type, e.data
     from (select id, events from webhooks where partner_id = $1 and enabled for key share) w
     join json_to_recordset($2) as e (id uuid, type text, data json) 
       on w.events is null and e.type <> '${ON_REQUEST}' or e.type = any(w.events)`,
    [partnerId, JSON.stringify(rows)],
  );
}

/** Gives the event's id. */
export async function publishTest(db: Queryable, webhookId: string): Promise<string> {
  const id = newId();
  await db.query(
    `insert into webhook_deliveries (webhook_id, id, type, data)
     select id, $2, $3, json_build_object('webhookId', id, 'partnerId', partner_id) from webhooks
     where id = $1 for key share`,
    [webhookId, id, TEST_EVENT],
  );
  return id;
}
