import type { Network } from "../delivery/webhooks/targets.js";
import type { Database } from "../store/postgres/database.js";
import { foldFigures } from "./figures.js";
import { applyLeftOvers } from "./left-over-responses.js";
import type { Logger } from "./log.js";
import { PayerRouteRunner } from "./payer-routes.js";
import type { SubmissionQueue } from "./queue.js";
import { enforceRetention, type Retention } from "./retention.js";
import { checkSubmissions } from "./submissions.js";
import type { Threads } from "./threads.js";
import { watchClaims } from "./tracking.js";
import { Dispatcher } from "./webhooks.js";

interface WorkerServices {
  readonly db: Database;
  readonly queue: SubmissionQueue;
  readonly threads: Threads;
  readonly maxFileBytes: number;
  readonly timeZone: string;
  readonly retention: Retention;
  readonly webhookAllow: readonly Network[];
}

/** Each part finishes what it has begun and takes no more. They are apart because the order of draining matters. */
export interface Workers {
  readonly submissions: Drainable;
  readonly payerRoutes: Drainable;
  readonly webhooks: Drainable;
  /** Ends all the work, and waits for none of it. */
  stop(): void;
}

interface Drainable {
  drain(): Promise<void>;
}

/** Starts every kind of background work. Any number of processes may do so on one database. */
export async function startWorkers(services: WorkerServices, log: Logger): Promise<Workers> {
  const { db, queue, threads } = services;
  const parts = {
    submissions: await checkSubmissions(db, queue, threads, log),
    payerRoutes: new PayerRouteRunner(services, log),
    webhooks: new Dispatcher(db, services.webhookAllow, log),
  };
  const chores = new AbortController();
  void foldFigures(db, log, chores.signal);
  void watchClaims(db, log, chores.signal);
  void enforceRetention(db, services.retention, log, chores.signal);
  void applyLeftOvers(db, threads, log, chores.signal);
  return {
    ...parts,
    stop() {
      chores.abort();
      for (const part of Object.values(parts)) void part.drain();
    },
  };
}
