import type { ClaimStatus } from "../../engine/records.js";
import { copyRows, json } from "../postgres/copy.js";
import type { Queryable, Session } from "../postgres/database.js";
import { isoTime } from "../search.js";
import type { ClaimPlace } from "./claims.js";

/** What happens to a claim after our own verdict. */
export const HOPS = [
  "held",
  "requeued",
  "forwarded",
  "delivered",
  "payer_received",
  "payer_refused",
  "payer_accepted",
  "payer_rejected",
  "rejected_back",
] as const;

export interface ClaimEvent {
  readonly type: (typeof HOPS)[number];
  readonly at: string;
  readonly detail: { readonly statuses?: readonly ClaimStatus[] };
}

export function insertEvents(
  transaction: Session,
  type: ClaimEvent["type"],
  events: readonly { readonly claim: ClaimPlace; readonly detail: object }[],
  at: Date,
): Promise<void> {
  const time = at.toISOString();
  const rows = events.map(({ claim, detail }) =>
    [claim.submissionId, claim.number, type, time, json(detail)].join("\t"),
  );
  return copyRows(transaction, "claim_events (submission_id, claim_number, type, at, detail)", rows);
}

/** Oldest first. A delivery is recorded once for its whole batch, and stands after the event that names the batch. */
export function listEvents(db: Queryable, { submissionId, number }: ClaimPlace): Promise<ClaimEvent[]> {
  return db.query<ClaimEvent>(
    `select hop.type, ${isoTime("hop.at")} as at, e.detail from claim_events e, lateral (
       select 1 as step, e.type, e.at
       union all
       select 2, 'delivered', least(t.sent_at, (select answered_at from outbound_batches where id = t.id))
       from payer_transfers t
       where e.type = 'forwarded' and t.id = (e.detail ->> 'batchId')::uuid and t.sent_at is not null
     ) hop where e.submission_id = $1 and e.claim_number = $2 order by e.id, step`,
    [submissionId, number],
  );
}
