import { setTimeout as sleep } from "node:timers/promises";
import { BatchRefused } from "../forwarding/outbound/refusal.js";
import { PayerRouteFault } from "../forwarding/payer-routes/connect.js";
import { receiveCopy } from "../forwarding/payer-routes/copies.js";
import { type ExchangeServices, exchange } from "../forwarding/payer-routes/exchange.js";
import { nextRun, nextTry } from "../forwarding/payer-routes/schedule.js";
import { ResponseNotApplied } from "../forwarding/responses/receive.js";
import { copiesWithoutRoute } from "../store/forwarding/payer-routes/copies.js";
import { finishRun, leaseDuePayers, type Run, renewLease } from "../store/forwarding/payer-routes/runs.js";
import { findPayer } from "../store/forwarding/payers.js";
import { type Database, DatabaseUnavailable } from "../store/postgres/database.js";
import { type Logger, occasionalWarning, ThreadError } from "./log.js";
import type { Threads } from "./threads.js";

const POLL_MS = 500;

/** A few at a time, so that workers share the payers that fall due together. Running ones take up no place. */
const PER_POLL = 8;

/** After this, a dead worker's run is taken over. */
const LEASE_SECONDS = 30;

/** For a server that answers every request in time, but never comes to an end. */
const RUN_MS = 60 * 60_000;

const SWEEP_MS = 60_000;

const DRAIN_MS = 10_000;

const LONGEST_ERROR = 1000;

/** Ends a run without a result: another worker has it, or is to take it. */
const HANDED_OVER = new Error("The run was handed over.");

interface RunnerServices {
  readonly db: Database;
  readonly threads: Threads;
  readonly maxFileBytes: number;
  readonly timeZone: string;
}

/** Runs the routes that are due, from its creation until `drain`. Any number can work on one database. */
export class PayerRouteRunner {
  private readonly underWay = new Map<Promise<void>, AbortController>();
  private readonly stopped = new AbortController();
  private readonly warn: (error: unknown) => void;
  private readonly finished: Promise<void>;

  constructor(
    private readonly services: RunnerServices,
    private readonly log: Logger,
  ) {
    this.warn = occasionalWarning(log, "payers' routes could not be read or written");
    this.finished = this.poll();
    void this.sweep();
  }

  /** Gives the runs a while to finish, and leaves the rest to another worker. */
  drain(): Promise<void> {
    this.stopped.abort();
    return this.finished;
  }

  private async poll(): Promise<void> {
    const { signal } = this.stopped;
    while (!signal.aborted) {
      for (const run of (await leaseDuePayers(this.services.db, PER_POLL, LEASE_SECONDS).catch(this.warn)) ?? []) {
        const stop = new AbortController();
        const done: Promise<void> = this.hold(run, stop)
          .catch(this.warn)
          .finally(() => this.underWay.delete(done));
        this.underWay.set(done, stop);
      }
      await sleep(POLL_MS, undefined, { signal }).catch(() => {});
    }
    const patience = setTimeout(() => {
      for (const stop of this.underWay.values()) stop.abort(HANDED_OVER);
    }, DRAIN_MS);
    await Promise.all(this.underWay.keys());
    clearTimeout(patience);
  }

  /** What was read by a route that has been removed since still becomes a response. */
  private async sweep(): Promise<void> {
    const { signal } = this.stopped;
    while (await sleep(SWEEP_MS, true, { signal }).catch(() => false)) {
      for (const copy of (await copiesWithoutRoute(this.services.db).catch(this.warn)) ?? []) {
        if (!signal.aborted) await receiveCopy(this.servicesFor(copy), copy).catch(this.warn);
      }
    }
  }

  /** Keeps the lease while the run lasts, and records how it went. */
  private async hold(run: Run, stop: AbortController): Promise<void> {
    const { db } = this.services;
    const renew = (): void =>
      void renewLease(db, run, LEASE_SECONDS).then((held) => held || stop.abort(HANDED_OVER), this.warn);
    const renewals = setInterval(renew, (LEASE_SECONDS * 1000) / 3);
    const limit = setTimeout(() => stop.abort(new PayerRouteFault("The run was stopped after an hour.")), RUN_MS);
    const faults: unknown[] = [];
    const problems = await exchange(this.servicesFor(run), run, stop.signal, faults).catch(
      (fault) => void faults.push(fault),
    );
    clearInterval(renewals);
    clearTimeout(limit);
    if (faults.includes(HANDED_OVER)) return void (await renewLease(db, run, 0));

    const { schedule, failures: earlier = 0 } = (await findPayer(db, run.payerId)) ?? {};
    const failures = faults.length > 0 ? earlier + 1 : 0;
    for (const err of faults) this.log.warn({ err, payerId: run.payerId, failures }, "a payer's route failed");
    const text = [...new Set(faults.map(explain)), ...(problems ?? [])].join(" ");
    await finishRun(db, run, {
      error: text.replace(/\p{Cc}/gu, " ").slice(0, LONGEST_ERROR) || null,
      failures,
      dueAt: schedule ? (failures > 0 ? nextTry(failures, new Date()) : nextRun(schedule, new Date())) : null,
    });
  }

  private servicesFor({ payerId }: Pick<Run, "payerId">): ExchangeServices {
    const { db, threads, maxFileBytes, timeZone } = this.services;
    const apply = (id: string): Promise<unknown> =>
      threads.applyResponse(id).catch((err: unknown) => {
        if (!(err instanceof ThreadError)) throw err;
        this.log.error({ err, payerId }, "a payer's response could not be applied");
        throw new ResponseNotApplied();
      });
    return { db, maxFileBytes, timeZone, apply, buildBatch: () => threads.buildBatch(payerId) };
  }
}

function explain(fault: unknown): string {
  if (fault instanceof PayerRouteFault || fault instanceof BatchRefused) return fault.message;
  if (fault instanceof DatabaseUnavailable) return "The database was not available.";
  return "Something went wrong on our side. The log has it under this payer's id.";
}
