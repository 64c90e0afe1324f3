import type { EarlierClaim, History, HistoryChanges, InterchangeKey } from "../../engine/options.js";
import { sentEnvelopes } from "../delivery/receipts.js";
import { timeOf } from "../ids.js";
import { inSlices } from "../in-slices.js";
import { DEADLOCK, only, type Queryable } from "../postgres/database.js";

/*
 * History is optimistic. A run reads what is committed and takes no lock. At its end it records what it used up, under
 * a unique key. If a racing file got there first, the run's answers are wrong: it rolls back and starts again.
 */

/** Another file committed something that this run took to be unused. */
export class HistoryConflict extends Error {
  override readonly name = "HistoryConflict";
}

/** Reading and recording must agree on this, or a run would conflict for ever. */
const windowOf = (days: string): string => `coalesce(${days} * interval '1 day', interval '1 year')`;

const READ_AHEAD = 100;

/** All of one sender's used ISA13s from `first` to `last`, or to the end when there is no `last`. */
interface UsedRange {
  readonly senderId: string;
  readonly test: boolean;
  readonly days: number | undefined;
  readonly first: string;
  readonly last: string | undefined;
  readonly submissions: ReadonlyMap<string, string>;
}

/** History for one run. It reads ahead, so a file of many interchanges does not cost a query for each. */
export function readHistory(db: Queryable, partnerId: string, receivedAt: Date): History {
  async function read({ senderId, key: first, test, days }: InterchangeKey): Promise<UsedRange> {
    const rows = await db.query<{ key: string; id: string }>(
      `select key, submission_id as id from used_interchanges
       where partner_id = $1 and sender_id = $2 and test = $3 and key >= $4
         and used_at > $5::timestamptz - ${windowOf("$6::integer")}
       order by key limit ${READ_AHEAD}`,
      [partnerId, senderId, test, first, receivedAt, days],
    );
    const submissions = new Map(rows.map(({ key, id }) => [key, id]));
    return { senderId, test, days, first, last: rows[READ_AHEAD - 1]?.key, submissions };
  }

  let range: UsedRange | undefined;
  return {
    sent: sentEnvelopes(db, partnerId),
    async interchange(wanted) {
      const { senderId, key, test, days } = wanted;
      const sameKind = range?.senderId === senderId && range.test === test && range.days === days;
      if (!range || !sameKind || key < range.first || key > (range.last ?? key)) range = await read(wanted);
      return range.submissions.get(key);
    },
    async claims(fingerprints) {
      // One probe of the key for each, whatever the planner believes about a table that grows fast.
      const rows = await db.query<Omit<EarlierClaim, "receivedAt"> & { fingerprint: string }>(
        `select replace(wanted::text, '-', '') as fingerprint, h.claim_id as "claimId", h.submission_id as "submissionId"
         from unnest($2::uuid[]) wanted,
           lateral (select * from claim_history where partner_id = $1 and fingerprint = wanted limit 1) h`,
        [partnerId, `{${fingerprints.join()}}`],
      );
      return new Map(rows.map((row) => [row.fingerprint, { ...row, receivedAt: timeOf(row.submissionId) }]));
    },
  };
}

const UNIQUE_VIOLATION = "23505";

/** For `catch`. Two long files that share claims can each hold one that the other wants. */
export function asConflict(error: unknown): never {
  const { code } = error as { code?: string };
  throw code === UNIQUE_VIOLATION || code === DEADLOCK ? new HistoryConflict() : error;
}

/** Records what a submission uses up or frees, or throws `HistoryConflict`. */
export async function recordHistory(
  transaction: Queryable,
  partnerId: string,
  submissionId: string,
  changes: HistoryChanges,
): Promise<void> {
  try {
    for (const slice of inSlices(changes.released())) {
      await transaction.query("delete from claim_history where partner_id = $1 and fingerprint = any($2::uuid[])", [
        partnerId,
        slice,
      ]);
    }
    for (const slice of inSlices(changes.accepted())) {
      const column = (at: 0 | 1): string => `{${slice.map((row) => row[at]).join()}}`;
      // A race ends the transaction anyway, and "on conflict" would probe the key twice for every claim.
      await transaction.query(
        `insert into claim_history select $1, fingerprint, $2, id from unnest($3::uuid[], $4::text[]) as u(fingerprint, id)
         order by fingerprint`,
        [partnerId, submissionId, column(0), column(1)],
      );
    }
    for (const slice of inSlices(changes.interchanges())) await recordInterchanges(transaction, submissionId, slice);
  } catch (error) {
    asConflict(error);
  }
}

async function recordInterchanges(
  transaction: Queryable,
  submissionId: string,
  keys: readonly InterchangeKey[],
): Promise<void> {
  for (const days of new Set(keys.map((one) => one.days))) {
    const wanted = keys.filter((one) => one.days === days);
    const rows = await transaction.query<{ recorded: number }>(
      `with recorded as (
         insert into used_interchanges as u
         select s.partner_id, w.sender_id, w.test, w.key, s.id, s.received_at
         from submissions s, unnest($2::text[], $3::boolean[], $4::text[]) as w(sender_id, test, key)
         where s.id = $1 order by 2, 3, 4
         on conflict (partner_id, sender_id, test, key) do update
           set submission_id = excluded.submission_id, used_at = excluded.used_at
           where u.used_at <= excluded.used_at - ${windowOf("$5::integer")}
         returning 1
       ) select count(*)::integer as recorded from recorded`,
      [submissionId, ...(["senderId", "test", "key"] as const).map((field) => wanted.map((one) => one[field])), days],
    );
    if (only(rows).recorded < wanted.length) throw new HistoryConflict();
  }
}
