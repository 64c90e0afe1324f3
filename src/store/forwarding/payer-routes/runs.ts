import { only, type Queryable } from "../../postgres/database.js";
import type { PayerRoute, SftpSecret } from "./route.js";

/** One worker's turn at a payer's route. */
export interface Run {
  readonly payerId: string;
  readonly lease: string;
  readonly route: PayerRoute;
  readonly secret: SftpSecret;
}

/** Takes payers that are due, and those whose worker has died. A request to run that comes later sets `due_at` anew. */
export function leaseDuePayers(db: Queryable, most: number, seconds: number): Promise<Run[]> {
  return db.query<Run>(
    `with due as materialized (
       select payer_id from payers
       where sftp is not null and case when lease is null then due_at else leased_until end <= now()
       order by due_at nulls first limit $1 for update skip locked)
     update payers p set lease = gen_random_uuid(), leased_until = now() + make_interval(secs => $2), due_at = null
     from due where p.payer_id = due.payer_id
     returning p.payer_id as "payerId", lease, sftp as route, sftp_secret as secret`,
    [most, seconds],
  );
}

/** False when another worker has taken over, or the route is gone. No seconds leave the run to the next worker. */
export async function renewLease(db: Queryable, { payerId, lease }: Run, seconds: number): Promise<boolean> {
  const rows = await db.query(
    `update payers set leased_until = now() + make_interval(secs => $3)
     where payer_id = $1 and lease = $2 and sftp is not null returning 1`,
    [payerId, lease, seconds],
  );
  return rows.length > 0;
}

export interface RunResult {
  readonly error: string | null;
  readonly failures: number;
  readonly dueAt: Date | null;
}

export async function finishRun(db: Queryable, { payerId, lease }: Run, result: RunResult): Promise<void> {
  await db.query(
    `update payers set lease = null, leased_until = null, last_run_at = now(), last_error = $3, failures = $4,
       due_at = least(due_at, $5)
     where payer_id = $1 and lease = $2`,
    [payerId, lease, result.error, result.failures, result.dueAt],
  );
}

/** Those whose last run reported an error. */
export async function countFailingRoutes(db: Queryable): Promise<number> {
  const sql = "select count(*)::integer as count from payers where sftp is not null and last_error is not null";
  return only(await db.query<{ count: number }>(sql)).count;
}
