import type { EnvelopeSent } from "../../acks/envelope-log.js";
import type { ReceiptVerdict } from "../../acks/receipt.js";
import type { History, MatchedReceipt, SentEnvelope } from "../../engine/options.js";
import { timeOf } from "../ids.js";
import { inSlices } from "../in-slices.js";
import type { Queryable } from "../postgres/database.js";

/* A partner's TA1s and 999s for our acknowledgments, and the control numbers that they are matched by. */

/** The acknowledgment may be posted later in the same transaction. */
export async function recordEnvelopes(
  transaction: Queryable,
  partnerId: string,
  acknowledgmentId: string,
  envelopes: Iterable<EnvelopeSent>,
): Promise<void> {
  for (const slice of inSlices(envelopes)) {
    await transaction.query(
      `insert into sent_envelopes
       select $1, e."answeredBy", e.number, e.sets, $2
       from json_to_recordset($3) as e ("answeredBy" text, number integer, sets integer)`,
      [partnerId, acknowledgmentId, JSON.stringify(slice)],
    );
  }
}

export function sentEnvelopes(db: Queryable, partnerId: string): History["sent"] {
  return async (keys) => {
    const rows = await db.query<{ envelope: SentEnvelope | null }>(
      `select (select json_build_object('acknowledgmentId', acknowledgment_id, 'sets', sets) from sent_envelopes
               where partner_id = $1 and answered_by = w.type and control_number = w.number) as envelope
       from unnest($2::text[], $3::integer[]) with ordinality as w (type, number, place) order by place`,
      [partnerId, keys.map((key) => key.answeredBy), keys.map((key) => key.number)],
    );
    return rows.map(({ envelope }) => envelope ?? undefined);
  };
}

/** The one received last stands, in whichever order the files are checked. One for a purged acknowledgment is dropped. */
export async function recordReceipts(
  transaction: Queryable,
  submissionId: string,
  receipts: readonly MatchedReceipt[],
): Promise<void> {
  if (receipts.length === 0) return;
  const latest = new Map(receipts.map((receipt) => [`${receipt.type} ${receipt.controlNumber}`, receipt]));
  await transaction.query(
    `insert into receipts as old
     select a.id, r.type, r."controlNumber", $1, r.accepted, r.verdict
     from json_to_recordset($2)
         as r ("acknowledgmentId" uuid, type text, "controlNumber" integer, accepted boolean, verdict json),
       lateral (select id from acknowledgments where id = r."acknowledgmentId" for key share) a
     order by 1, 2, 3
     on conflict (acknowledgment_id, type, control_number) do update
       set submission_id = excluded.submission_id, accepted = excluded.accepted, verdict = excluded.verdict
       where old.submission_id < excluded.submission_id`,
    [submissionId, JSON.stringify([...latest.values()])],
  );
}

export interface StoredReceipt extends ReceiptVerdict {
  readonly type: MatchedReceipt["type"];
  /** Our ISA13 or GS06. */
  readonly controlNumber: string;
  readonly submissionId: string;
  readonly receivedAt: string;
}

export async function listReceipts(db: Queryable, acknowledgmentId: string): Promise<StoredReceipt[]> {
  const rows = await db.query<Omit<StoredReceipt, "receivedAt" | keyof ReceiptVerdict> & { verdict: ReceiptVerdict }>(
    `select type, case type when 'ta1' then lpad(control_number::text, 9, '0') else control_number::text end
       as "controlNumber", submission_id as "submissionId", verdict
     from receipts where acknowledgment_id = $1 order by control_number, type desc`,
    [acknowledgmentId],
  );
  return rows.map(({ verdict, ...row }) => ({
    ...row,
    receivedAt: timeOf(row.submissionId).toISOString(),
    ...verdict,
  }));
}
