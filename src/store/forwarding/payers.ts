import { only, type Queryable } from "../postgres/database.js";
import { isoTime, type Page, type PageRequest, toPage } from "../search.js";

/** For a payer with no settings too. */
export const DEFAULT_ANSWER_HOURS = 48;

export interface PayerTerms {
  /** Our ISA06, GS02 and submitter id at the payer. Null leaves it to the service's own id. */
  readonly senderId: string | null;
  /** Our ISA05 there. Null leaves it to the payer's profile. */
  readonly senderQualifier: string | null;
  /** After this, a batch counts as unanswered. */
  readonly answerHours: number;
}

export async function payerTerms(db: Queryable, payerId: string): Promise<PayerTerms> {
  const [terms] = await db.query<PayerTerms>(
    `select sender_id as "senderId", sender_qualifier as "senderQualifier", answer_hours as "answerHours"
     from payers where payer_id = upper($1)`,
    [payerId],
  );
  return terms ?? { senderId: null, senderQualifier: null, answerHours: DEFAULT_ANSWER_HOURS };
}

export interface PayerRoute {
  readonly host: string;
  readonly port: number;
  readonly username: string;
  readonly hostKeyFingerprint: string;
  readonly uploadFolder: string;
  readonly responseFolder: string;
  readonly removeCollected: boolean;
}

export interface SftpSecret {
  readonly password?: string;
  readonly privateKey?: string;
  readonly passphrase?: string;
}

/** An interval, or else a cron expression. */
export interface Schedule {
  readonly everyMinutes?: number;
  readonly cron?: string;
  readonly timeZone?: string;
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

const PAYER = `payer_id as "payerId", sender_id as "senderId", sender_qualifier as "senderQualifier",
  answer_hours as "answerHours", sftp, schedule, coalesce(leased_until > now(), false) as running,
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

/** The stored secret, if it is for this account on this server. */
export async function secretFor(db: Queryable, payerId: string, route: PayerRoute): Promise<SftpSecret | undefined> {
  const { host, port, username } = route;
  const [row] = await db.query<{ secret: SftpSecret }>(
    "select sftp_secret as secret from payers where payer_id = upper($1) and sftp @> $2",
    [payerId, { host, port, username }],
  );
  return row?.secret;
}

/** A run that is due stays due, and any other moves to `dueAt`. */
export async function savePayer(
  db: Queryable,
  { payerId, senderId, senderQualifier, answerHours, sftp, schedule }: PayerSettings,
  secret: SftpSecret | null,
  dueAt: Date | null,
): Promise<Payer> {
  const rows = await db.query<Payer>(
    `insert into payers as p (payer_id, sender_id, sender_qualifier, answer_hours, sftp, sftp_secret, schedule, due_at)
     values (upper($1), $2, $3, $4, $5, $6, $7, $8)
     on conflict (payer_id) do update set sender_id = $2, sender_qualifier = $3, answer_hours = $4, sftp = $5,
       sftp_secret = $6, schedule = $7, failures = 0,
       due_at = case when excluded.sftp is not null and p.due_at <= now() then p.due_at else excluded.due_at end,
       last_error = case when excluded.sftp is not null then p.last_error end
     returning ${PAYER}`,
    [payerId, senderId, senderQualifier, answerHours, sftp, secret, schedule, dueAt],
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
