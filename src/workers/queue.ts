import { setTimeout as sleep } from "node:timers/promises";
import type { Ticket } from "../store/intake/work.js";
import { type Backend, type Consumer, type Producer, postgresBackend, redisBackend } from "./backend.js";
import { LANE_WIDTH, LANES, type Lane, laneFor } from "./lanes.js";
import { type Logger, occasionalWarning } from "./log.js";

export interface QueueSettings {
  readonly databaseUrl: string;
  readonly redisUrl: string | undefined;
}

/** BullMQ waits without end for a server that is down, also to say goodbye. */
const GOODBYE_MS = 2000;

const SMALLEST_BULK = 10;

function briefly(goodbye: Promise<unknown>): Promise<unknown> {
  return Promise.race([goodbye.catch(() => {}), sleep(GOODBYE_MS, undefined, { ref: false })]);
}

/** Carries submission ids to the workers. It may lose a job or deliver it twice. */
export class SubmissionQueue {
  private readonly producers = new Map<Lane, Producer>();
  private readonly consumers: Consumer[] = [];
  private readonly running = new Set<Promise<void>>();
  private readonly warn: (error: unknown) => void;
  private readonly backend: Backend;
  private draining = false;

  constructor({ databaseUrl, redisUrl }: QueueSettings, log: Logger) {
    this.warn = occasionalWarning(log, "the queue is in trouble; stored uploads will be checked once it is back");
    this.backend = redisUrl ? redisBackend(redisUrl, this.warn) : postgresBackend(databaseUrl, this.warn);
  }

  async open(): Promise<void> {
    for (const lane of LANES) this.producers.set(lane, await this.backend.producer(`submissions-${lane}`));
  }

  get reachable(): boolean {
    return this.backend.reachable;
  }

  /** False when the queue did not take them. */
  async add(tickets: readonly Ticket[]): Promise<boolean> {
    if (!this.reachable) return false;
    try {
      for (const [lane, producer] of this.producers) {
        // A job that still waits is not added twice, and one that a dead worker holds does not block the next attempt.
        const jobs = tickets
          .filter((ticket) => laneFor(ticket.bytes) === lane)
          .map(({ id, attempts }) => ({ name: "check", data: { id }, opts: { jobId: `${id}_${attempts}` } }));
        // On PostgreSQL a bulk creates two temporary tables, which costs more than checking a small file.
        if (jobs.length >= SMALLEST_BULK) await producer.addBulk(jobs);
        else for (const { name, data, opts } of jobs) await producer.add(name, data, opts);
      }
      return true;
    } catch (error) {
      this.warn(error);
      return false;
    }
  }

  /** `work` must not throw: retries are the store's business. */
  async consume(work: (id: string, lane: Lane) => Promise<void>): Promise<void> {
    for (const lane of LANES) {
      const tracked = async (id: string): Promise<void> => {
        if (this.draining) return;
        const job = work(id, lane);
        this.running.add(job);
        await job.finally(() => this.running.delete(job));
      };
      this.consumers.push(await this.backend.consumer(`submissions-${lane}`, LANE_WIDTH, tracked));
    }
  }

  /** Takes no more jobs, and waits for those that are running. */
  async drain(): Promise<void> {
    this.draining = true;
    const closed = Promise.allSettled(this.consumers.map((consumer) => consumer.close(!this.reachable)));
    await Promise.all(this.running);
    await briefly(closed);
  }

  async close(): Promise<void> {
    await briefly(Promise.all([...this.producers.values()].map((producer) => producer.close())));
    this.backend.close();
  }
}
