import { publish } from "../delivery/webhooks/outbox.js";
import type { StoredFile } from "../files.js";
import { PARTNER, type Partner } from "../partners/partners.js";
import type { Database, Queryable, Session } from "../postgres/database.js";
import { signal } from "../postgres/signals.js";

/*
 * A submission's way from queued to completed or failed. The queue only says "look at this one": what is due, what is
 * running and how often it was tried is decided here.
 */

const MAX_FAILURES = 5;

/** Only for a file that takes its worker down even from quarantine, as when a whole container is killed for memory. */
const MAX_LOST_RUNS = 20;

const SPENT = `(failures >= ${MAX_FAILURES} or lost_runs >= ${MAX_LOST_RUNS})`;

/** How long the queue has to deliver a job before the sweeper offers it again. */
export const SWEEP_DELAY = "interval '3 seconds'";

const UNFINISHED = "status in ('queued', 'processing')";

/** What the queue needs to know of a submission. */
export interface Ticket {
  readonly id: string;
  readonly bytes: number;
  readonly attempts: number;
}

const TICKET = "id, bytes::float8 as bytes, attempts";

export interface Attempt extends StoredFile {
  readonly id: string;
  readonly partner: Partner;
  readonly receivedAt: Date;
  readonly fileName: string | null;
}

/** A worker died while it ran this submission, which from then on runs only in quarantine. */
export class Suspect extends Error {}

/**
 * Runs `work` unless the submission is finished or being run elsewhere. The lock belongs to the connection, so it ends
 * with a worker that dies, and no lease has to run out. May throw `Suspect`.
 */
export function withAttempt(
  db: Database,
  id: string,
  quarantined: boolean,
  work: (session: Session, attempt: Attempt) => Promise<void>,
): Promise<void> {
  return db.session(async (session) => {
    // The keepalives let the server notice a worker whose machine vanished.
    const [lock] = await session.query<{ held: boolean }>(
      `select pg_try_advisory_lock(hashtextextended($1, 0)) as held,
         set_config('tcp_keepalives_idle', '30', false), set_config('tcp_keepalives_interval', '5', false)`,
      [id],
    );
    if (!lock?.held) return;
    try {
      const attempt = await startAttempt(session, id, quarantined);
      if (attempt) await work(session, attempt);
    } finally {
      if (!session.broken) await session.query("select pg_advisory_unlock_all()").catch(() => {});
    }
  });
}

async function startAttempt(session: Session, id: string, quarantined: boolean): Promise<Attempt | undefined> {
  const [attempt] = await session.query<Attempt>(
    `update submissions s set status = 'processing', attempts = attempts + 1, sweep_at = now() + ${SWEEP_DELAY}
     from partners p where s.id = $1 and status = 'queued' and not ${SPENT} and (lost_runs = 0 or $2)
       and p.id = s.partner_id
     returning s.id, s.file_id as "fileId", s.bytes::float8 as bytes, s.received_at as "receivedAt",
       s.file_name as "fileName", ${PARTNER} as partner`,
    [id, quarantined],
  );
  if (attempt) return attempt;
  // We hold the lock, so a run that is still on the books is dead.
  const [left] = await session.query<{ lostRuns: number }>(
    `update submissions set status = 'queued', lost_runs = lost_runs + (status = 'processing')::integer
     where id = $1 and ${UNFINISHED} returning lost_runs as "lostRuns"`,
    [id],
  );
  if (!left || (await giveUp(session, id))) return undefined;
  if (left.lostRuns > 0 && !quarantined) throw new Suspect();
  return startAttempt(session, id, quarantined);
}

/** Fails a submission that has had all its tries. True when it did. */
function giveUp(session: Session, id: string): Promise<boolean> {
  return session.transaction(async () => {
    const [failed] = await session.query<{ partnerId: string }>(
      `update submissions set status = 'failed' where id = $1 and status = 'queued' and ${SPENT}
       returning partner_id as "partnerId"`,
      [id],
    );
    if (!failed) return false;
    await publish(session, failed.partnerId, [{ type: "submission.failed", data: { submissionId: id } }]);
    await signal(session, id);
    return true;
  });
}

/** After a run that threw: tries again a little later each time, and then gives up. True when it gave up. */
export async function recordFailure(db: Database, id: string): Promise<boolean> {
  await db.query(
    `update submissions set status = 'queued', failures = failures + 1,
       sweep_at = now() + (failures + 1) * interval '1 second'
     where id = $1 and status = 'processing'`,
    [id],
  );
  return db.session((session) => giveUp(session, id));
}

/** After a run that an outage or a shutdown cut short. It costs no try, but a full disk is not hammered either. */
export async function recordInterruption(db: Queryable, id: string): Promise<void> {
  await db.query(
    `update submissions set status = 'queued', sweep_at = now() + least(attempts, 60) * interval '1 second'
     where id = $1 and status = 'processing'`,
    [id],
  );
}

/** Undefined unless the submission had failed. */
export async function retryFailed(db: Queryable, id: string): Promise<Ticket | undefined> {
  const [ticket] = await db.query<Ticket>(
    `update submissions set status = 'queued', attempts = 0, failures = 0, lost_runs = least(lost_runs, 1),
       sweep_at = now() + ${SWEEP_DELAY}
     where id = $1 and status = 'failed' returning ${TICKET}`,
    [id],
  );
  return ticket;
}

/** Unfinished submissions whose time has come and that nobody is running. */
export function overdueTickets(db: Queryable, limit: number): Promise<Ticket[]> {
  return db.query<Ticket>(
    `select ${TICKET} from submissions
     where ${UNFINISHED} and sweep_at <= now() and (status = 'queued' or hashtextextended(id::text, 0) not in (
       select classid::bigint << 32 | objid::bigint from pg_locks where locktype = 'advisory' and objsubid = 1
     ))
     order by sweep_at limit $1`,
    [limit],
  );
}

/** A submission that has waited long is offered less often, so that a backlog does not keep the sweeper busy. */
export async function postponeSweep(db: Queryable, tickets: readonly Ticket[]): Promise<void> {
  await db.query(
    `update submissions
     set sweep_at = now() + least(greatest((now() - received_at) / 10, ${SWEEP_DELAY}), interval '30 seconds')
     where id in (select id from submissions where id = any($1) and ${UNFINISHED} for no key update skip locked)`,
    [tickets.map((ticket) => ticket.id)],
  );
}
