import type { ClaimStatus } from "../../engine/records.js";
import { type ClaimState, refusalsOf, tripStateOf, watchOf } from "../../tracking/state.js";
import { claimStatuses } from "../../tracking/verdict.js";
import type { Queryable } from "../postgres/database.js";
import { realPayer, upsertOpen } from "./open-claims.js";

/* Writes what follows from claims' states into the tables that are read: claims, open claims, trips and history. */

export interface TrackedClaim {
  readonly id: string;
  readonly submissionId: string;
  readonly number: number;
  readonly partnerId: string;
  /** In capitals, and never an alias. */
  readonly payerId: string;
  readonly state: ClaimState;
}

export interface Move {
  readonly claim: TrackedClaim;
  readonly after: ClaimState;
}

/** What a claim shows of its payer's or the operator's verdict. */
export interface ShownVerdict {
  readonly statuses: readonly ClaimStatus[];
  readonly claimNumber: string | null;
  readonly byOperator: boolean;
}

function shownVerdict({ verdict, returned }: ClaimState): ShownVerdict | null {
  if (!verdict) return null;
  return { statuses: claimStatuses(verdict), claimNumber: verdict.claimNumber ?? null, byOperator: !!returned };
}

const differ = (one: unknown, other: unknown): boolean => JSON.stringify(one) !== JSON.stringify(other);

/** Whether the provider has something new to hear. */
export function isNews(before: ClaimState, after: ClaimState): boolean {
  const told = (state: ClaimState): unknown => [state.status, shownVerdict(state)];
  return after.verdict !== undefined && differ(told(before), told(after));
}

/** For each move that changes it, the row that `rowOf` makes of the new state. */
function changed<Row extends object>(
  moves: readonly Move[],
  rowOf: (state: ClaimState) => Row,
): (Row & { id: string })[] {
  return moves.flatMap(({ claim, after }) => {
    if (claim.state === after) return [];
    const row = rowOf(after);
    return differ(rowOf(claim.state), row) ? { ...row, id: claim.id } : [];
  });
}

/** The claim `c` of each row `r`. The planner is left only a look-up by key, as in claims.ts. */
const rowsWithClaims = (columns: string): string =>
  `json_to_recordset($1) r (id text, ${columns}), lateral (select ctid, * from claims where id = r.id limit 1) c`;

export async function project(transaction: Queryable, moves: readonly Move[]): Promise<void> {
  async function write(rows: readonly object[], sql: string): Promise<void> {
    if (rows.length > 0) await transaction.query(sql, [JSON.stringify(rows)]);
  }
  await write(
    changed(moves, (state) => ({ status: state.status, verdict: shownVerdict(state), successor: state.supersededBy })),
    `update claims set status = n.status, payer_verdict = n.verdict, superseded_by = n.successor
     from (select c.ctid as place, r.* from ${rowsWithClaims("status text, verdict json, successor text")} offset 0) n
     where claims.ctid = n.place`,
  );
  const open = changed(moves, (state) => {
    const { stage, since, resolved } = state;
    const reason = watchOf(state);
    return reason ? { reason, stage, since, resolved } : { reason };
  });
  const finished = open.filter(({ reason }) => reason === undefined);
  const places = `select (
      select ctid from open_claims where submission_id = c.submission_id and claim_number = c.number for update
    ) from ${rowsWithClaims("reason text")}`;
  // A worker may be flagging the row, which moves it. Only a statement that starts after the lock is sure to find it.
  await write(finished, places);
  await write(finished, `delete from open_claims where ctid = any(array(${places}))`);
  await write(
    open.filter(({ reason }) => reason !== undefined),
    `${upsertOpen(
      `select c.submission_id, c.number as claim_number, c.partner_id, ${realPayer("c.payer_id")} as payer_id, c.charge,
         c.patient_control_number, r.stage, r.reason, r.since, r.resolved
       from ${rowsWithClaims("reason text, stage text, since timestamptz, resolved boolean")}`,
    )}
     on conflict (submission_id, claim_number) do update
     set (payer_id, stage, reason, since, resolved, account, due_at, flagged) = (excluded.payer_id, excluded.stage,
       excluded.reason, excluded.since, excluded.resolved, excluded.account, excluded.due_at, excluded.flagged)`,
  );
  await write(
    moves.flatMap(tripRows),
    `update forwarded_claims set state = n.state, payer_claim_number = n.number, named = n.named
     from (
       select r.*, (
         select ctid from forwarded_claims
         where submission_id = c.submission_id and claim_number = c.number and (batch_id = r.batch) is true
       ) as place
       from ${rowsWithClaims("batch uuid, state text, number text, named boolean")} offset 0
     ) n where forwarded_claims.ctid = n.place`,
  );
  const turned = diedOrRevived(moves);
  for (const statement of HISTORY) await write(turned, statement);
}

const diedOrRevived = (moves: readonly Move[]): object[] =>
  changed(moves, ({ stage }) => ({ rejected: stage === "rejected" }));

/** The claims that wait, and that these moves have made duplicates by bringing an earlier claim back to life. */
export async function waitingCopies(transaction: Queryable, moves: readonly Move[]): Promise<string[]> {
  const turned = diedOrRevived(moves);
  if (turned.length === 0) return [];
  const living = (row: string): string =>
    `${row}.patient_control_number = c.patient_control_number and (${row}.partner_id = c.partner_id) is true
     and ${row}.fingerprint = c.fingerprint and (${row}.status not in ('rejected', 'payer_rejected')) is true`;
  const copies = await transaction.query<{ id: string }>(
    `select n.id from ${rowsWithClaims("rejected boolean")}, lateral (
       select * from claims n
       where r.rejected = c.voids and ${living("n")} and (n.submission_id, n.number) > (c.submission_id, c.number)
       order by n.submission_id, n.number limit 1
     ) n
     where n.status = 'accepted' and not n.voids and not (
       select voids from claims o where ${living("o")} and (o.submission_id, o.number) < (n.submission_id, n.number)
       order by o.submission_id desc, o.number desc limit 1)`,
    [JSON.stringify(turned)],
  );
  return copies.map(({ id }) => id);
}

/** A trip's row is written with its batch, as that of a claim that is just sent. */
function tripRows({ claim: { id, state: before }, after }: Move): object[] {
  const rowOf = (state: ClaimState): object => ({
    id,
    batch: state.trip?.batchId,
    state: tripStateOf(state),
    number: state.verdict?.claimNumber,
    named: refusalsOf(state).some(({ named }) => named),
  });
  if (before === after || before.trip?.batchId === undefined) return [];
  if (before.trip.batchId !== after.trip?.batchId) return [{ ...rowOf(before), state: "superseded" }];
  return differ(rowOf(before), rowOf(after)) ? [rowOf(after)] : [];
}

/**
 * Of the claims with one fingerprint, history holds the newest that nobody has rejected, unless that is a void. So when a
 * void or a replacement is rejected, the claim before it counts again.
 */
const HISTORY = [
  `delete from claim_history where ctid = any(array(
     select (select ctid from claim_history where partner_id = c.partner_id and fingerprint = c.fingerprint and claim_id = c.id)
     from ${rowsWithClaims("rejected boolean")} where r.rejected))`,
  `with newest as (
     select distinct n.* from ${rowsWithClaims("rejected boolean")}, lateral (
       select partner_id, fingerprint, submission_id, id, voids from claims
       where patient_control_number = c.patient_control_number and (partner_id = c.partner_id) is true
         and fingerprint = c.fingerprint and (status not in ('rejected', 'payer_rejected')) is true
       order by submission_id desc, number desc limit 1
     ) n
   ), voided as (
     delete from claim_history where ctid = any(array(
       select (select ctid from claim_history h
         where (h.partner_id, h.fingerprint) = (n.partner_id, n.fingerprint) and h.submission_id <= n.submission_id)
       from newest n where voids))
   )
   insert into claim_history select partner_id, fingerprint, submission_id, id from newest where not voids
   on conflict do nothing`,
];
