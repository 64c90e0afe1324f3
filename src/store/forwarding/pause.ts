import type { Queryable } from "../postgres/database.js";
import { isoTime } from "../search.js";
import { claimOf } from "../tracking/open-claims.js";

/** After a restore, nothing goes to a payer that may have gone since the backup. */
export interface Pause {
  readonly since: string;
  readonly backupTakenAt: string;
  readonly resumedPayers: readonly string[];
}

export async function currentPause(db: Queryable): Promise<Pause | undefined> {
  const [pause] = await db.query<Pause>(
    `select ${isoTime("since")} as since, ${isoTime("backup_taken_at")} as "backupTakenAt", resumed_payers as "resumedPayers"
     from forwarding_pause`,
  );
  return pause;
}

export const holdsBack = (pause: Pause | undefined, payerId: string): pause is Pause =>
  pause !== undefined && !pause.resumedPayers.includes(payerId);

/** For one payer, or for all. Their scheduled routes run at once. */
export async function endPause(transaction: Queryable, payerId: string | undefined): Promise<void> {
  if (payerId === undefined) await transaction.query("delete from forwarding_pause");
  else {
    await transaction.query(
      "update forwarding_pause set resumed_payers = resumed_payers || $1::text where $1 <> all(resumed_payers)",
      [payerId],
    );
  }
  await transaction.query(
    "update payers set due_at = now() where schedule is not null and due_at > now() and payer_id = coalesce($1, payer_id)",
    [payerId],
  );
}

/** The claims that wait, and that the operator has not let go. Those that `arrived` came after the restore. */
export function claimsInDoubt(
  db: Queryable,
  pause: Pause,
  payerId: string | undefined,
): Promise<{ id: string; arrived: boolean }[]> {
  return db.query(
    `select c.id, o.since >= $1 as arrived from open_claims o, ${claimOf("o")}
     where o.stage = 'waiting' and o.payer_id = coalesce($2, o.payer_id) and o.payer_id <> all($3)
       and not ${requeuedSince("o", "$1")}`,
    [pause.since, payerId, pause.resumedPayers],
  );
}

/** SQL: whether the operator has sent the open claim `row` again since `time`. */
export const requeuedSince = (row: string, time: string): string => `exists (
  select from claim_events e where e.submission_id = ${row}.submission_id and e.claim_number = ${row}.claim_number
    and e.type = 'requeued' and e.at >= ${time})`;
