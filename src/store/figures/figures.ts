import type { Reason } from "../../acks/report/model.js";
import type { AcknowledgmentType, Counts } from "../../engine/options.js";
import { only, type Queryable } from "../postgres/database.js";
import { Conditions, isoTime } from "../search.js";
import { readReason } from "./reasons.js";
import { ALL_PARTNERS, BUCKETS_PER_DOUBLING, FIGURES } from "./rollups.js";

export const SPAN_MS = { hour: 3_600_000, day: 86_400_000 } as const;
export type Interval = keyof typeof SPAN_MS;

export interface FigureFilter {
  /** Whole hours of arrival, `since` included and `before` not. */
  readonly since: Date;
  readonly before: Date;
  readonly partnerId?: string;
  readonly payerId?: string;
  readonly test?: boolean;
}

export interface Volume {
  readonly submissions: number;
  readonly counts: Counts;
  readonly charges: { readonly accepted: string; readonly rejected: string };
}

const total = (column: string): string => `coalesce(sum(${column}), 0)`;
const amount = (column: string): string => `(${total(column)} + 0.00)::text`;

const VOLUME = `${total("files")}::float8 as submissions,
  json_build_object('claims', ${total("accepted + rejected")}, 'accepted', ${total("accepted")},
    'rejected', ${total("rejected")}) as counts,
  json_build_object('accepted', ${amount("accepted_charges")}, 'rejected', ${amount("rejected_charges")}) as charges`;

const PARTNER_NAME = "(select name from partners p where p.id = partner_id) as name";

/** The fewest rows that cover a period: its whole days, and the hours at either end. */
function stretches({ since, before }: FigureFilter, by?: string): [Interval, Date, Date][] {
  const firstDay = new Date(Math.ceil(since.getTime() / SPAN_MS.day) * SPAN_MS.day);
  const lastDay = new Date(Math.floor(before.getTime() / SPAN_MS.day) * SPAN_MS.day);
  if (by === "hour" || firstDay >= lastDay) return [["hour", since, before]];
  return [
    ["hour", since, firstDay],
    ["day", firstDay, lastDay],
    ["hour", lastDay, before],
  ];
}

/** SQL for the rows of one kind that a filter picks, kept apart `by` one thing. It adds its parameters to `values`. */
function picked(kind: string, filter: FigureFilter, values: unknown[], by?: Interval | "partner" | "payer"): string {
  const { partnerId, payerId, test } = filter;
  const parts = stretches(filter, by).map((stretch) => {
    const where = new Conditions(values)
      .add("kind = ? and span = ? and start >= ? and start < ?", kind, ...stretch)
      .add(by === "partner" && !partnerId ? "partner_id <> ?" : "partner_id = ?", partnerId ?? ALL_PARTNERS)
      .add(by === "payer" ? "payer <> ?" : "payer = ?", payerId === undefined ? "" : `:${payerId}`)
      .add("test = ?", test);
    return `select * from ${FIGURES} where ${where.sql}`;
  });
  return `(${parts.join(" union all ")}) f`;
}

/** The totals, and the hours or days that had any volume. */
export async function volumeOverTime(
  db: Queryable,
  filter: FigureFilter,
  interval: Interval,
): Promise<{ totals: Volume; byStart: ReadonlyMap<string | null, Volume> }> {
  const values: unknown[] = [];
  const rows = await db.query<Volume & { start: string | null }>(
    `select ${isoTime(`date_trunc('${interval}', start, 'UTC')`)} as start, ${VOLUME}
     from ${picked("volume", filter, values, interval)} group by rollup (1)`,
    values,
  );
  return {
    totals: only(rows.filter(({ start }) => start === null)),
    byStart: new Map(rows.map((row) => [row.start, row])),
  };
}

export function volumeByPartner(
  db: Queryable,
  filter: FigureFilter,
  limit: number,
): Promise<(Volume & { partnerId: string; name: string })[]> {
  const values: unknown[] = [limit];
  return db.query(
    `select partner_id as "partnerId", ${PARTNER_NAME}, ${VOLUME} from ${picked("volume", filter, values, "partner")}
     group by partner_id order by sum(accepted + rejected) desc, partner_id limit $1`,
    values,
  );
}

export function volumeByPayer(
  db: Queryable,
  filter: FigureFilter,
  limit: number,
): Promise<(Volume & { payerId: string | null })[]> {
  const values: unknown[] = [limit];
  return db.query(
    `select nullif(substr(payer, 2), '') as "payerId", ${VOLUME} from ${picked("volume", filter, values, "payer")}
     group by payer order by sum(accepted + rejected) desc, payer limit $1`,
    values,
  );
}

export async function topReasons(db: Queryable, filter: FigureFilter, limit: number): Promise<Reason[]> {
  const values: unknown[] = [limit];
  const rows = await db.query<{ label: string; claims: number; charges: string }>(
    `select label, sum(rejected)::float8 as claims, ${amount("rejected_charges")} as charges
     from ${picked("reason", filter, values)} group by label order by claims desc, label limit $1`,
    values,
  );
  return rows.map(({ label, ...totals }) => ({ ...readReason(label), ...totals }));
}

/** The files that took at most `upTo` seconds, and longer than those of the bucket below. */
export interface LatencyBucket {
  readonly upTo: number;
  readonly files: number;
}

export const secondsOfBucket = (label: string): number => 2 ** (Number(label) / BUCKETS_PER_DOUBLING) / 1000;

/** Quickest first. */
export async function latencyBuckets(db: Queryable, filter: FigureFilter): Promise<LatencyBucket[]> {
  const values: unknown[] = [];
  const rows = await db.query<{ label: string; files: number }>(
    `select label, sum(files)::float8 as files from ${picked("latency", filter, values)}
     group by label order by label::integer`,
    values,
  );
  return rows.map(({ label, files }) => ({ upTo: secondsOfBucket(label), files }));
}

export interface QueueState {
  readonly queued: number;
  readonly processing: number;
  readonly failed: number;
  readonly oldestWaiting: { submissionId: string; receivedAt: string; seconds: number } | null;
}

/** Reads only the submissions that are not completed. */
export async function queueState(db: Queryable, partnerId?: string): Promise<QueueState> {
  const where = new Conditions().add("partner_id = ?", partnerId);
  const counts = ["queued", "processing", "failed"].map(
    (status) => `count(*) filter (where status = '${status}')::integer as ${status}`,
  );
  return only(
    await db.query<QueueState>(
      `with open as materialized (select id, partner_id, status, received_at from submissions where status <> 'completed')
       select ${counts}, (
         select json_build_object('submissionId', id, 'receivedAt', ${isoTime("received_at")},
           'seconds', round(greatest(extract(epoch from now() - received_at), 0), 3))
         from open where status = 'queued' and ${where.sql} order by id limit 1
       ) as "oldestWaiting" from open where ${where.sql}`,
      where.values,
    ),
  );
}

export interface Uncollected {
  readonly partnerId: string;
  readonly name: string;
  readonly count: number;
  readonly oldestAt: string;
}

/** Every partner that has any, most first. */
export function uncollectedByPartner(
  db: Queryable,
  filter: { partnerId?: string; type?: AcknowledgmentType },
): Promise<Uncollected[]> {
  const where = new Conditions()
    .add("kind = 'uncollected' and span = 'ever' and partner_id <> ?", ALL_PARTNERS)
    .add("partner_id = ?", filter.partnerId)
    .add("label = ?", filter.type);
  return db.query<Uncollected>(
    `select partner_id as "partnerId", ${PARTNER_NAME}, sum(files)::float8 as count, ${isoTime("min(oldest)")} as "oldestAt"
     from (
       select partner_id, sum(files) as files, (
         select created_at from acknowledgments a
         where a.partner_id = f.partner_id and a.type = f.label collate "default" and in_mailbox and collected_at is null
         order by position limit 1
       ) as oldest from ${FIGURES} where ${where.sql} group by partner_id, label having sum(files) > 0
     ) by_type group by partner_id order by count desc, partner_id`,
    where.values,
  );
}

export interface LifetimeTotal {
  readonly kind: string;
  readonly label: string;
  readonly test: boolean;
  readonly files: number;
  readonly accepted: number;
  readonly rejected: number;
  readonly seconds: number;
}

/** Of all partners and payers together, since the database was created. */
export function lifetimeTotals(db: Queryable): Promise<LifetimeTotal[]> {
  const sums = ["files", "accepted", "rejected", "seconds"].map((name) => `sum(${name})::float8 as ${name}`);
  return db.query<LifetimeTotal>(
    `select kind, label, test, ${sums} from ${FIGURES}
     where kind in ('volume', 'outcome', 'latency', 'uncollected') and span = 'ever' and partner_id = $1 and payer = ''
     group by kind, label, test`,
    [ALL_PARTNERS],
  );
}
