import { setTimeout as sleep } from "node:timers/promises";
import { BatchRefused } from "../forwarding/outbound/refusal.js";
import { collect } from "../forwarding/payer-routes/collect.js";
import { PayerRouteFault } from "../forwarding/payer-routes/connect.js";
import { push } from "../forwarding/payer-routes/push.js";
import { Remote } from "../forwarding/payer-routes/remote.js";
import { nextRun, nextTry } from "../forwarding/payer-routes/schedule.js";
import type { ResponseServices } from "../forwarding/responses/receive.js";
import { finishRun, leaseDuePayers, type Run, renewLease } from "../store/forwarding/payer-routes/runs.js";
import { findPayer } from "../store/forwarding/payers.js";
import { DatabaseUnavailable } from "../store/postgres/database.js";
import { type Logger, occasionalWarning } from "./log.js";

const POLL_MS = 500;

/** A few at a time, so that workers share the payers that fall due together. Running ones take up no place. */
const PER_POLL = 8;

/** After this, a dead worker's run is taken over. */
const LEASE_SECONDS = 30;

/** For a server that answers every request in time, but never comes to an end. */
const RUN_MS = 60 * 60_000;

const DRAIN_MS = 10_000;

const LONGEST_ERROR = 1000;

/** Ends a run without a result: another worker has it, or is to take it. */
const HANDED_OVER = new Error("The run was handed over.");

/** Runs the routes that are due, from its creation until `drain`. Any number can work on one database. */
export class PayerRouteRunner {
  private readonly underWay = new Map<Promise<void>, AbortController>();
  private readonly stopped = new AbortController();
  private readonly warn: (error: unknown) => void;
  private readonly finished: Promise<void>;

  constructor(
    private readonly services: ResponseServices,
    private readonly log: Logger,
  ) {
    this.warn = occasionalWarning(log, "payers' routes could not be read or written");
    this.finished = this.poll();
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

  /** Keeps the lease while the run lasts, and records how it went. */
  private async hold(run: Run, stop: AbortController): Promise<void> {
    const { db } = this.services;
    const renew = (): void =>
      void renewLease(db, run, LEASE_SECONDS).then((held) => held || stop.abort(HANDED_OVER), this.warn);
    const renewals = setInterval(renew, (LEASE_SECONDS * 1000) / 3);
    const limit = setTimeout(() => stop.abort(new PayerRouteFault("The run was stopped after an hour.")), RUN_MS);
    const faults: unknown[] = [];
    const problems = await this.exchange(run, stop.signal, faults).catch((fault) => void faults.push(fault));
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

  /** A step that fails adds to `faults`, and the others are still tried. Gives the problems with single responses. */
  private async exchange(run: Run, stop: AbortSignal, faults: unknown[]): Promise<string[] | undefined> {
    const { services } = this;
    // First, so that no claim counts as forwarded to a payer that cannot be reached.
    const remote = await Remote.open(run.route, run.secret, stop);
    const step = <T>(work: () => Promise<T>): Promise<T | undefined> =>
      work().catch((fault: unknown) => void faults.push(fault));
    try {
      await step(async () => {
        do await push(services.db, remote, run);
        while (!stop.aborted && (await services.threads.buildBatch(run.payerId)));
      });
      const sending = faults.length === 0;
      const problems = await step(() => collect(services, remote, run, this.log));
      if (sending) await step(() => push(services.db, remote, run));
      return problems;
    } finally {
      remote.close();
    }
  }
}

function explain(fault: unknown): string {
  if (fault instanceof PayerRouteFault || fault instanceof BatchRefused) return fault.message;
  if (fault instanceof DatabaseUnavailable) return "The database was not available.";
  return "Something went wrong on our side. The log has it under this payer's id.";
}
