import type { ClaimStatus } from "../../engine/records.js";
import type { ClaimEvent } from "../../tracking/events.js";
import type { Queryable } from "../postgres/database.js";
import { isoTime } from "../search.js";
import type { ClaimPlace } from "./claims.js";

export interface ShownEvent {
  readonly type: ClaimEvent["type"];
  readonly at: string;
  readonly detail: { readonly statuses?: readonly ClaimStatus[] };
}

/** Oldest first. A delivery is recorded once for its whole batch, and stands after the event that names the batch. */
export function listEvents(db: Queryable, { submissionId, number }: ClaimPlace): Promise<ShownEvent[]> {
  return db.query<ShownEvent>(
    `select hop.type, ${isoTime("hop.at")} as at, e.detail from claim_events e, lateral (
       select 1 as step, e.type, e.at
       union all
       select 2, 'delivered', least(t.sent_at, (select answered_at from outbound_batches where id = t.id))
       from payer_transfers t
       where e.type = 'forwarded' and t.id = (e.detail ->> 'batchId')::uuid and t.sent_at is not null
     ) hop where e.submission_id = $1 and e.claim_number = $2 and not e.hidden order by e.id, step`,
    [submissionId, number],
  );
}
