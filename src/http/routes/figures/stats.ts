import type { FastifyRequest } from "fastify";
import { mainCodes } from "../../../acks/report/words.js";
import { summaryOfEdit } from "../../../profiles/summaries.js";
import {
  type FigureFilter,
  type LatencyBucket,
  latencyBuckets,
  queueState,
  SPAN_MS,
  topReasons,
  uncollectedByPartner,
  type Volume,
  volumeByPartner,
  volumeByPayer,
  volumeOverTime,
} from "../../../store/figures/figures.js";
import type { Routes } from "../../api.js";
import { NOT_AUDITED } from "../../audit.js";
import { period } from "../../lists.js";
import { Problem } from "../../problems.js";
import * as schemas from "./stats-schemas.js";

const MOST_POINTS = 1000;
const DEFAULT_DAYS = 30;
/** No partner has this id. */
const NOBODY = "ffffffff-ffff-ffff-ffff-ffffffffffff";

const NO_VOLUME: Volume = {
  submissions: 0,
  counts: { claims: 0, accepted: 0, rejected: 0 },
  charges: { accepted: "0.00", rejected: "0.00" },
};

interface Query {
  readonly from?: string;
  readonly to?: string;
  readonly mode?: "test" | "production";
  readonly partnerId?: string;
  readonly payerId?: string;
}

type Request = Pick<FastifyRequest, "caller"> & { readonly query: Query };

const floor = (ms: number, step: number): number => Math.floor(ms / step) * step;
const ceiling = (ms: number, step: number): number => Math.ceil(ms / step) * step;

/** As in the lists, a partner that asks for another's figures finds none. */
function partnerIdOf({ caller: { partner }, query }: Request): string | undefined {
  const asked = query.partnerId?.toLowerCase();
  if (!partner) return asked;
  return asked === undefined || asked === partner.id ? partner.id : NOBODY;
}

function filterOf(request: Request): FigureFilter {
  const { mode, payerId } = request.query;
  const { since, before } = period(request.query);
  const end = before ? ceiling(before.getTime(), SPAN_MS.hour) : floor(Date.now(), SPAN_MS.day) + SPAN_MS.day;
  const start = since ? floor(since.getTime(), SPAN_MS.hour) : end - DEFAULT_DAYS * SPAN_MS.day;
  if (start >= end) throw new Problem(400, 'The parameter "from" must not be after "to", which is today by default.');
  const test = mode && mode === "test";
  return { since: new Date(start), before: new Date(end), partnerId: partnerIdOf(request), payerId, test };
}

function covered({ since, before }: FigureFilter): { from: string; to: string } {
  return { from: since.toISOString(), to: new Date(before.getTime() - 1).toISOString() };
}

function withRate<Row extends Volume>(row: Row): Row & { acceptedPercent: number | null } {
  const { claims, accepted } = row.counts;
  return { ...row, acceptedPercent: claims === 0 ? null : Math.floor((accepted * 1000) / claims) / 10 };
}

function percentile(buckets: readonly LatencyBucket[], files: number, percent: number): number | null {
  let seen = 0;
  for (const bucket of buckets) {
    seen += bucket.files;
    if (seen * 100 >= files * percent) return Number(bucket.upTo.toPrecision(4));
  }
  return null;
}

export const statsRoutes: Routes = async (app, { services }) => {
  app.get("/stats/volume", { schema: schemas.volume, config: NOT_AUDITED }, async (request) => {
    const { interval = "day" } = request.query;
    const filter = filterOf(request);
    const step = SPAN_MS[interval];
    const first = floor(filter.since.getTime(), step);
    const length = Math.ceil((filter.before.getTime() - first) / step);
    if (length > MOST_POINTS) {
      throw new Problem(400, `The period has ${length} ${interval}s. Ask for ${MOST_POINTS} at most.`);
    }
    const { totals, byStart } = await volumeOverTime(services.db, filter, interval);
    const items = Array.from({ length }, (_, at) => {
      const start = new Date(first + at * step).toISOString();
      return { ...withRate(byStart.get(start) ?? NO_VOLUME), start };
    });
    return { ...covered(filter), totals: withRate(totals), items };
  });

  app.get("/stats/partners", { schema: schemas.partners, config: NOT_AUDITED }, async (request) => {
    const filter = filterOf(request);
    const rows = await volumeByPartner(services.db, filter, request.query.limit ?? schemas.DEFAULT_ROWS);
    return { ...covered(filter), items: rows.map(withRate) };
  });

  app.get("/stats/payers", { schema: schemas.payers, config: NOT_AUDITED }, async (request) => {
    const filter = filterOf(request);
    const rows = await volumeByPayer(services.db, filter, request.query.limit ?? schemas.DEFAULT_ROWS);
    return { ...covered(filter), items: rows.map(withRate) };
  });

  app.get("/stats/rejections", { schema: schemas.rejections, config: NOT_AUDITED }, async (request) => {
    const filter = filterOf(request);
    const reasons = await topReasons(services.db, filter, request.query.limit ?? schemas.DEFAULT_ROWS);
    const items = reasons.map(({ codes, ...reason }) => ({
      ...reason,
      summary: summaryOfEdit(services.profiles, reason.edit) ?? null,
      statuses: mainCodes(codes),
    }));
    return { ...covered(filter), items };
  });

  app.get("/stats/latency", { schema: schemas.latency, config: NOT_AUDITED }, async (request) => {
    const filter = filterOf(request);
    const buckets = await latencyBuckets(services.db, filter);
    const submissions = buckets.reduce((sum, { files }) => sum + files, 0);
    const at = (percent: number): number | null => percentile(buckets, submissions, percent);
    return { ...covered(filter), submissions, p50: at(50), p90: at(90), p95: at(95), p99: at(99), max: at(100) };
  });

  app.get("/stats/queue", { schema: schemas.queue, config: NOT_AUDITED }, (request) =>
    queueState(services.db, partnerIdOf(request)),
  );

  app.get("/stats/uncollected", { schema: schemas.uncollected, config: NOT_AUDITED }, async (request) => {
    const { type, limit = schemas.DEFAULT_ROWS } = request.query;
    const rows = await uncollectedByPartner(services.db, { partnerId: partnerIdOf(request), type });
    return {
      count: rows.reduce((sum, { count }) => sum + count, 0),
      oldestAt: rows.map(({ oldestAt }) => oldestAt).sort()[0] ?? null,
      items: rows.slice(0, limit),
    };
  });
};
