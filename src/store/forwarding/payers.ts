import { DEFAULT_ANSWER_HOURS } from "../../tracking/patience.js";
import { only, type Queryable } from "../postgres/database.js";
import { isoTime, type Page, type PageRequest, toPage } from "../search.js";
import type { PayerRoute, Schedule, SftpSecret } from "./payer-routes/route.js";

export interface PayerTerms {
  /** Our ISA06 at the payer. Null leaves it to the service's own id. */
  readonly senderId: string | null;
  /** Our ISA05 there. Null leaves it to the payer's profile. */
  readonly senderQualifier: string | null;
  /** Our GS02 and submitter id there. Null makes them the same as ISA06. */
  readonly groupSenderId: string | null;
  /** It dates the payer's batches. Null leaves it to the service's zone. */
  readonly timeZone: string | null;
  /** False when a 999 that accepts is the payer's last word. Null leaves it to the payer's profile. */
  readonly sendsClaimAcks: boolean | null;
  /** After this, a claim with no verdict is overdue. */
  readonly answerHours: number;
}

export const DEFAULT_TERMS: PayerTerms = {
  senderId: null,
  senderQualifier: null,
  groupSenderId: null,
  timeZone: null,
  sendsClaimAcks: null,
  answerHours: DEFAULT_ANSWER_HOURS,
};

const TERMS = `sender_id as "senderId", sender_qualifier as "senderQualifier", group_sender_id as "groupSenderId",
  time_zone as "timeZone", sends_claim_acks as "sendsClaimAcks", answer_hours as "answerHours"`;

export async function payerTerms(db: Queryable, payerId: string): Promise<PayerTerms> {
  const [terms] = await db.query<PayerTerms>(`select ${TERMS} from payers where payer_id = upper($1)`, [payerId]);
  return terms ?? DEFAULT_TERMS;
}

export interface PayerSettings extends PayerTerms {
  readonly payerId: string;
  readonly sftp: PayerRoute | null;
  readonly schedule: Schedule | null;
}

/** It holds no secret. */
export interface Payer extends PayerSettings {
  readonly running: boolean;
  readonly nextRunAt: string | null;
  readonly lastRunAt: string | null;
  readonly lastError: string | null;
  readonly failures: number;
}

const PAYER = `payer_id as "payerId", ${TERMS},
  sftp, schedule, coalesce(leased_until > now(), false) as running,
  ${isoTime("due_at")} as "nextRunAt", ${isoTime("last_run_at")} as "lastRunAt", last_error as "lastError", failures`;

export async function findPayer(db: Queryable, payerId: string): Promise<Payer | undefined> {
  return (await db.query<Payer>(`select ${PAYER} from payers where payer_id = upper($1)`, [payerId]))[0];
}

export async function listPayers(db: Queryable, page: PageRequest<string>): Promise<Page<Payer, string>> {
  const rows = await db.query<Payer>(`select ${PAYER} from payers where payer_id > $1 order by payer_id limit $2`, [
    page.after ?? "",
    page.limit + 1,
  ]);
  return toPage(rows, page.limit, ({ payerId }) => payerId);
}

/** A run that is due stays due, and any other moves to `dueAt`. */
export async function savePayer(
  db: Queryable,
  { payerId, sftp, schedule, ...terms }: PayerSettings,
  secret: SftpSecret | null,
  dueAt: Date | null,
): Promise<Payer> {
  const rows = await db.query<Payer>(
    `insert into payers as p (payer_id, sender_id, sender_qualifier, answer_hours, sftp, sftp_secret, schedule, due_at,
       group_sender_id, time_zone, sends_claim_acks)
     values (upper($1), $2, $3, $4, $5, $6, $7, $8, $9, $10, $11)
     on conflict (payer_id) do update set group_sender_id = $9, time_zone = $10, sends_claim_acks = $11,
       sender_id = $2, sender_qualifier = $3, answer_hours = $4, sftp = $5,
       sftp_secret = $6, schedule = $7, failures = 0,
       due_at = case when excluded.sftp is not null and p.due_at <= now() then p.due_at else excluded.due_at end,
       last_error = case when excluded.sftp is not null then p.last_error end
     returning ${PAYER}`,
    [
      payerId,
      terms.senderId,
      terms.senderQualifier,
      terms.answerHours,
      sftp,
      secret,
      schedule,
      dueAt,
      terms.groupSenderId,
      terms.timeZone,
      terms.sendsClaimAcks,
    ],
  );
  return only(rows);
}

export async function removePayer(db: Queryable, payerId: string): Promise<boolean> {
  return (await db.query("delete from payers where payer_id = upper($1) returning 1", [payerId])).length > 0;
}

/** When a run is under way, another follows it. Undefined for a payer with no route. */
export async function requestRun(db: Queryable, payerId: string): Promise<Payer | undefined> {
  const [payer] = await db.query<Payer>(
    `update payers set due_at = least(due_at, now()) where payer_id = upper($1) and sftp is not null returning ${PAYER}`,
    [payerId],
  );
  return payer;
}
