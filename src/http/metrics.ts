import type { FastifyInstance } from "fastify";
import { AggregatorRegistry, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import { type LifetimeTotal, lifetimeTotals, queueState, secondsOfBucket } from "../store/figures/figures.js";
import { backlogByPayer } from "../store/forwarding/backlog.js";
import { currentPause } from "../store/forwarding/pause.js";
import { countFailingRoutes } from "../store/forwarding/payer-routes/runs.js";
import { countUnmatched } from "../store/forwarding/responses/unmatched.js";
import { DatabaseUnavailable, type Queryable } from "../store/postgres/database.js";
import { countAttention } from "../store/tracking/attention.js";
import { ATTENTION_REASONS } from "../tracking/state.js";
import type { Services } from "./api.js";

/* Every label here takes its values from a fixed list. None names a partner, a payer or anything from a file. */

const MODES = ["test", "production"];
const OUTCOMES = ["accepted", "partially_accepted", "rejected", "unreadable"];
/** From 16 ms to 70 minutes. Powers of two are also bounds of the stored buckets, so the counts are exact. */
const LATENCY_BOUNDS = Array.from({ length: 19 }, (_, at) => 2 ** (at + 4) / 1000);

interface Sample {
  readonly labels: Record<string, string | number>;
  readonly value: number;
  readonly metricName?: string;
}

function metric(type: string, name: string, help: string, values: Sample[]): object {
  return { type, name: `claimgate_${name}`, help, values, aggregator: "sum" };
}

function sum(rows: readonly LifetimeTotal[], measure: "files" | "accepted" | "rejected" | "seconds"): number {
  return rows.reduce((total, row) => total + row[measure], 0);
}

function latencySamples(rows: readonly LifetimeTotal[]): Sample[] {
  const name = "claimgate_acknowledgment_seconds";
  const within = (le: number): LifetimeTotal[] => rows.filter(({ label }) => secondsOfBucket(label) <= le);
  return [
    ...LATENCY_BOUNDS.map((le) => ({ metricName: `${name}_bucket`, labels: { le }, value: sum(within(le), "files") })),
    { metricName: `${name}_bucket`, labels: { le: "+Inf" }, value: sum(rows, "files") },
    { metricName: `${name}_sum`, labels: {}, value: sum(rows, "seconds") },
    { metricName: `${name}_count`, labels: {}, value: sum(rows, "files") },
  ];
}

/** Read from Postgres, so they take in the work of every process. */
async function serviceMetrics(db: Queryable): Promise<string> {
  const [totals, queue] = [await lifetimeTotals(db), await queueState(db)];
  const rows = (kind: string, label?: string, mode?: string): LifetimeTotal[] =>
    totals.filter(
      (row) => row.kind === kind && (!label || row.label === label) && (!mode || row.test === (mode === "test")),
    );
  const submissions = MODES.flatMap((mode) =>
    OUTCOMES.map((outcome) => ({ labels: { mode, outcome }, value: sum(rows("outcome", outcome, mode), "files") })),
  );
  const claims = MODES.flatMap((mode) =>
    (["accepted", "rejected"] as const).map((verdict) => ({
      labels: { mode, verdict },
      value: sum(rows("volume", undefined, mode), verdict),
    })),
  );
  const open = (["queued", "processing", "failed"] as const).map((status) => ({
    labels: { status },
    value: queue[status],
  }));
  const oldest = [{ labels: {}, value: queue.oldestWaiting?.seconds ?? 0 }];
  const uncollected = ["ta1", "999", "277ca"].map((type) => ({
    labels: { type },
    value: sum(rows("uncollected", type), "files"),
  }));
  const inNeed = await countAttention(db);
  const attention = ATTENTION_REASONS.filter((reason) => reason !== "rejected").map((reason) => ({
    labels: { reason },
    value: inNeed[reason] ?? 0,
  }));
  const backlog = await backlogByPayer(db);
  const unsettled = (["waiting", "held", "refused", "overdue"] as const).map((state) => ({
    labels: { state },
    value: backlog.reduce((total, payer) => total + payer[`${state}Claims`], 0),
  }));
  const one = (value: number): Sample[] => [{ labels: {}, value }];
  return AggregatorRegistry.aggregate([
    [
      metric("counter", "submissions_total", "Completed files.", submissions),
      metric("counter", "claims_total", "Claims judged.", claims),
      metric("histogram", "acknowledgment_seconds", "From arrival to acknowledgment.", latencySamples(rows("latency"))),
      metric("gauge", "queue_submissions", "Files that are not completed.", open),
      metric("gauge", "queue_oldest_seconds", "The age of the oldest queued file.", oldest),
      metric("gauge", "uncollected_acknowledgments", "In a mailbox and not collected.", uncollected),
      metric("gauge", "attention_claims", "Accepted claims that need attention.", attention),
      metric("gauge", "forwarding_claims", "Claims that wait to go out, or that are stuck on their way.", unsettled),
      metric("gauge", "failing_routes", "Payer routes whose last run had an error.", one(await countFailingRoutes(db))),
      metric(
        "gauge",
        "unmatched_items",
        "What payers said that waits for the operator.",
        one(await countUnmatched(db)),
      ),
      metric(
        "gauge",
        "forwarding_paused",
        "1 from a restore until it is resumed.",
        one((await currentPause(db)) ? 1 : 0),
      ),
    ],
  ]).metrics();
}

const schema = {
  operationId: "getMetrics",
  summary: "Metrics for Prometheus",
  tags: ["Health"],
  security: [],
  response: { 200: { description: "The metrics.", content: { "text/plain": { schema: { type: "string" } } } } },
};

/** Serves /metrics, and times the routes that are added after it. */
export function serveMetrics(app: FastifyInstance, services: Services): void {
  const registry = new Registry();
  const registers = [registry];
  const requests = new Histogram({
    name: "claimgate_http_request_seconds",
    help: "Requests that this process answered.",
    labelNames: ["method", "route", "status"],
    buckets: [0.005, 0.025, 0.1, 0.5, 2.5, 10, 60],
    registers,
  });
  const databaseUp = new Gauge({ name: "claimgate_database_up", help: "1 if Postgres answered.", registers });
  const queueUp = new Gauge({ name: "claimgate_queue_up", help: "1 if the queue can be reached.", registers });
  app.addHook("onListen", async () => collectDefaultMetrics({ register: registry }));
  app.addHook("onResponse", async ({ method, routeOptions: { url } }, { statusCode, elapsedTime }) => {
    const route = url === undefined ? { method: "other", route: "other" } : { method, route: url };
    requests.observe({ ...route, status: statusCode }, elapsedTime / 1000);
  });

  // No key is needed, so requests that overlap share one reading and cannot use up the connections.
  let reading: Promise<string> | undefined;
  async function read(): Promise<string> {
    try {
      return await serviceMetrics(services.db);
    } catch (error) {
      if (error instanceof DatabaseUnavailable) return "";
      throw error;
    } finally {
      reading = undefined;
    }
  }

  app.get("/metrics", { schema }, async (_request, reply) => {
    reading ??= read();
    const ofService = await reading;
    databaseUp.set(Number(ofService !== ""));
    queueUp.set(Number(services.queue.reachable));
    return reply.type(registry.contentType).send(ofService + (await registry.metrics()));
  });
}
