import { DAY_MS } from "../../x12/dates.js";
import { firstIdAt } from "../ids.js";
import type { Database, Queryable } from "../postgres/database.js";

/* Each function does one bounded slice, and says whether more may be due. Several workers may run them at once. */

const ROWS = 5000;
const SUBMISSIONS = 100;
/** 64 MiB. */
const CHUNKS = 256;

/** Takes acknowledgments out of the mailboxes: at their gateway's time, or else after `days`. */
export async function expireAcknowledgments(db: Queryable, days: number): Promise<boolean> {
  const expire = (due: string, values?: unknown[]): Promise<object[]> =>
    db.query(
      `update acknowledgments set in_mailbox = false where id = any(array(
         select id from acknowledgments where in_mailbox and ${due} limit ${ROWS} for no key update skip locked
       )) returning 1`,
      values,
    );
  const byGateway = await expire("expires_at <= now()");
  const byDefault = await expire("expires_at is null and created_at <= now() - make_interval(days => $1)", [days]);
  return byGateway.length === ROWS || byDefault.length === ROWS;
}

/**
 * What keeps the submission `s` although it was received before the time $2. This is the one place for such rules.
 */
const KEPT = [
  // Also a failed one, which can still be retried.
  "s.status <> 'completed'",
  "s.completed_at >= $2",
  "exists (select from acknowledgments a where a.submission_id = s.id and a.created_at >= $2)",
  "exists (select from open_claims where submission_id = s.id and stage <> 'rejected')",
];

/** The other tables that hold rows of a submission. They go after the claims, which are shown with them. */
const RECORDS = [
  "claim_events",
  "forwarded_claims",
  "findings",
  "transaction_sets",
  "functional_groups",
  "interchanges",
];

/**
 * Purges submissions whose last news is older than `days`. A submission and its acknowledgments go at once, and the rows
 * of a large one over the next slices. `control_numbers`, `mailboxes` and `used_interchanges` are never touched.
 */
export function purgeSubmissions(db: Database, days: number): Promise<boolean> {
  return db.transaction(async (transaction) => {
    const unfinished = await transaction.query<Purge>(
      `select ${PURGE} from purges limit ${SUBMISSIONS} for update skip locked`,
    );
    const purges =
      unfinished.length > 0 ? unfinished : await startPurges(transaction, new Date(Date.now() - days * DAY_MS));
    if (purges.length === 0) return false;
    await deleteRemains(transaction, purges);
    return true;
  });
}

/** Purges an old batch's file once every claim in it has been purged. */
export async function purgeBatch(db: Queryable, days: number): Promise<boolean> {
  const gone = await db.query(
    `with gone as (
       delete from outbound_batches where id = (
         select id from outbound_batches b
         where id < $1 and not exists (select from forwarded_claims where batch_id = b.id offset 0)
         order by id limit 1 for update skip locked
       ) returning file_id
     ) delete from files where id = (select file_id from gone) returning 1`,
    [firstIdAt(new Date(Date.now() - days * DAY_MS))],
  );
  return gone.length > 0;
}

interface Purge {
  readonly id: string;
  readonly fileIds: readonly string[];
}

const PURGE = `submission_id as id, file_ids as "fileIds"`;

async function startPurges(transaction: Queryable, before: Date): Promise<Purge[]> {
  const due = await transaction.query<{ id: string }>(
    `select id from submissions s where id < $1 and not (${KEPT.join(" or ")})
     order by id limit ${SUBMISSIONS} for update skip locked`,
    [firstIdAt(before), before],
  );
  if (due.length === 0) return [];
  return transaction.query<Purge>(
    `with answers as (delete from acknowledgments where submission_id = any($1) returning submission_id, file_id),
       gone as (delete from submissions where id = any($1) returning id, file_id),
       unlisted as (delete from open_claims where submission_id = any($1))
     insert into purges (submission_id, file_ids)
     select id, file_id || array(select a.file_id from answers a where a.submission_id = gone.id) from gone
     returning ${PURGE}`,
    [due.map(({ id }) => id)],
  );
}

async function deleteRemains(transaction: Queryable, purges: readonly Purge[]): Promise<void> {
  const ids = purges.map(({ id }) => id);
  const fileIds = purges.flatMap((purge) => purge.fileIds);
  const slice = (table: string, key: string, limit: number): string =>
    `delete from ${table} where ctid = any(array(select ctid from ${table} where ${key} = any($1) limit ${limit}))`;

  // A fingerprint is made from patient data, so it goes with its claim, unless a later claim has taken it over.
  const claims = await transaction.query(
    `with gone as (${slice("claims", "submission_id", ROWS)} returning id, partner_id, fingerprint),
       forgotten as (
         delete from claim_history where ctid = any(array(
           select (select h.ctid from claim_history h
                   where h.partner_id = gone.partner_id and h.fingerprint = gone.fingerprint and h.claim_id = gone.id)
           from gone
         ))
       )
     select from gone`,
    [ids],
  );
  if (claims.length === ROWS) return;
  for (const table of RECORDS) {
    if ((await transaction.query(`${slice(table, "submission_id", ROWS)} returning 1`, [ids])).length === ROWS) return;
  }
  const chunks = await transaction.query(`${slice("file_chunks", "file_id", CHUNKS)} returning 1`, [fileIds]);
  if (chunks.length === CHUNKS) return;
  await transaction.query("delete from files where id = any($1)", [fileIds]);
  await transaction.query("delete from purges where submission_id = any($1)", [ids]);
}
