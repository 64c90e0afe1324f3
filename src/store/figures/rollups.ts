import { only, type Queryable } from "../postgres/database.js";
import { REASONS_OF_CLAIM } from "./reasons.js";

/* Writes the sums that figures.ts reads. The migration describes the two tables. */

export const ALL_PARTNERS = "00000000-0000-0000-0000-000000000000";

/** Latency bucket N holds the times up to 2^(N/4) milliseconds, so each is 19% wider than the last. */
export const BUCKETS_PER_DOUBLING = 4;

const KEY = "kind, span, partner_id, payer, start, test, label";
const MEASURES = ["files", "accepted", "rejected", "accepted_charges", "rejected_charges", "seconds"];
const FOLD_ROWS = 5000;

/** SQL for changes in the shape of `figures`: each goes to its hour, its day and all time, for its partner and for all. */
function spread(changes: string): string {
  return `select kind, span, whose.partner_id, payer,
      case span when 'ever' then 'epoch' else date_trunc(span, received_at, 'UTC') end as start, test, label, ${MEASURES}
    from ${changes} c, (values ('hour'), ('day'), ('ever')) spans (span),
      lateral (values (c.partner_id), ('${ALL_PARTNERS}')) whose (partner_id)
    where span = 'ever' or kind not in ('outcome', 'uncollected', 'waiting')`;
}

/** One statement sees each change exactly once, whether it has been folded or not. */
export const FIGURES = `(select ${KEY}, ${MEASURES} from figures union all ${spread("figure_changes")}) f`;

/** Counts a submission's claims, by payer and by reason. Call it in the transaction that stores them. */
export async function countClaims(transaction: Queryable, id: string): Promise<void> {
  const payer = "':' || coalesce(left(payer_id, 80), '')";
  await transaction.query(
    `with sums as (
       select 'volume' as kind, '' as label, interchange_number, ${payer} as payer,
         count(*) filter (where status <> 'rejected') as accepted, count(*) filter (where status = 'rejected') as rejected,
         sum(charge) filter (where status <> 'rejected') as accepted_charges,
         sum(charge) filter (where status = 'rejected') as rejected_charges
       from claims where submission_id = $1 group by interchange_number, payer_id
       union all
       select 'reason', label, interchange_number, ${payer}, 0, count(*), 0, sum(charge)
       from claims c, ${REASONS_OF_CLAIM} where submission_id = $1 and status = 'rejected'
       group by label, interchange_number, payer_id
     ), by_mode as (
       select kind, label, whose.payer, test, sum(accepted) as accepted, sum(rejected) as rejected,
         coalesce(sum(accepted_charges), 0) as accepted_charges, coalesce(sum(rejected_charges), 0) as rejected_charges
       from (
         select *, coalesce((select test from interchanges where submission_id = $1 and number = interchange_number), true)
           as test from sums
       ) sums, lateral (values (sums.payer), ('')) whose (payer)
       group by kind, label, whose.payer, test
     )
     insert into figure_changes
       (kind, partner_id, payer, received_at, test, label, files, accepted, rejected, accepted_charges, rejected_charges)
     select kind, s.partner_id, payer, s.received_at, test, label,
       (kind = 'volume' and payer <> '' and row_number() over (partition by kind, payer order by test) = 1)::integer,
       accepted, rejected, by_mode.accepted_charges, by_mode.rejected_charges
     from by_mode, submissions s where s.id = $1`,
    [id],
  );
}

/** Counts a submission that this transaction has completed. With no interchange, its partner's mode says if it is a test. */
export async function countSubmission(transaction: Queryable, id: string): Promise<void> {
  await transaction.query(
    `insert into figure_changes (kind, partner_id, received_at, test, label, files, seconds)
     select kind, partner_id, received_at, test, label, 1, seconds
     from (
       select partner_id, received_at, outcome, greatest(extract(epoch from completed_at - received_at), 0.001) as took,
         coalesce((select bool_and(test) from interchanges where submission_id = $1),
           (select mode = 'test' from partners p where p.id = partner_id)) as test
       from submissions where id = $1 offset 0
     ) s, lateral (values ('volume', '', 0), ('outcome', outcome, 0),
       ('latency', ceil(${BUCKETS_PER_DOUBLING} * ln(took::float8 * 1000) / ln(2))::text, took)) change (kind, label, seconds)`,
    [id],
  );
}

/** Moves changes into the sums, in one statement and one process at a time. True when more may be waiting. */
export async function foldChanges(db: Queryable): Promise<boolean> {
  const { moved } = only(
    await db.query<{ moved: number }>(
      `with taken as (
         delete from figure_changes where ctid = any(array(
           select ctid from figure_changes where (select pg_try_advisory_xact_lock(hashtext('figures'), 0)) limit ${FOLD_ROWS}
         )) returning *
       ), added as (
         insert into figures as f (${KEY}, ${MEASURES})
         select ${KEY}, ${MEASURES.map((name) => `sum(${name})`)} from (${spread("taken")}) changes group by ${KEY}
         on conflict (${KEY}) do update set ${MEASURES.map((name) => `${name} = f.${name} + excluded.${name}`)}
       )
       select count(*)::integer as moved from taken`,
    ),
  );
  return moved === FOLD_ROWS;
}
