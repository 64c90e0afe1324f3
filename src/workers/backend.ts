import { createPostgresBackend, type JobsOptions, Queue, Worker, withBackend } from "bullmq";
import { Redis } from "ioredis";
import { connectionConfig } from "../store/postgres/database.js";

/* BullMQ on Redis or on PostgreSQL, behind one small face. */

export interface JobData {
  readonly id: string;
}

export interface Producer {
  add(name: string, data: JobData, opts: JobsOptions): Promise<unknown>;
  addBulk(jobs: { name: string; data: JobData; opts: JobsOptions }[]): Promise<unknown>;
  close(): Promise<void>;
}

export interface Consumer {
  /** With `force`, running jobs are not waited for. */
  close(force: boolean): Promise<void>;
}

export interface Backend {
  /** False while a job could only wait in memory for the connection to come back. */
  readonly reachable: boolean;
  producer(name: string): Promise<Producer>;
  consumer(name: string, concurrency: number, work: (id: string) => Promise<void>): Promise<Consumer>;
  close(): void;
}

type OnError = (error: unknown) => void;

/** Postgres keeps the submission's state, so the queue forgets a job once it ran, and gives up on none. */
const WORKER_OPTIONS = {
  removeOnComplete: { count: 0 },
  removeOnFail: { count: 0 },
  lockDuration: 15_000,
  stalledInterval: 5000,
  runRetryDelay: 1000,
};

export function postgresBackend(url: string, onError: OnError): Backend {
  const connection = { ...connectionConfig(url), max: 2, idleTimeoutMillis: 300_000, migrate: true };
  const { Queue, Worker } = withBackend(createPostgresBackend);
  return {
    reachable: true,
    async producer(name) {
      const queue = new Queue(name, { connection }).on("error", onError);
      await queue.waitUntilReady();
      return queue;
    },
    async consumer(name, concurrency, work) {
      const options = { ...WORKER_OPTIONS, connection, concurrency };
      const worker = new Worker<JobData>(name, (job) => work(job.data.id), options);
      await worker.on("error", onError).waitUntilReady();
      return worker;
    },
    close() {},
  };
}

/** It does not wait for Redis: the service starts, and takes uploads, while Redis is down. */
export function redisBackend(url: string, onError: OnError): Backend {
  const retryStrategy = (tries: number): number => Math.min(tries * 100, 1000);
  const connect = (options: object): Redis => new Redis(url, { retryStrategy, ...options }).on("error", onError);
  const sending = connect({ enableOfflineQueue: false, maxRetriesPerRequest: 0, commandTimeout: 5000 });
  const clients = [sending];
  const shared = { prefix: "claimgate", skipVersionCheck: true };
  return {
    get reachable() {
      return sending.status === "ready";
    },
    async producer(name) {
      return new Queue(name, { ...shared, connection: sending }).on("error", onError);
    },
    async consumer(name, concurrency, work) {
      const connection = connect({ maxRetriesPerRequest: null });
      clients.push(connection);
      const options = { ...WORKER_OPTIONS, ...shared, connection, concurrency };
      return new Worker<JobData>(name, (job) => work(job.data.id), options).on("error", onError);
    },
    close() {
      for (const client of clients) client.disconnect();
    },
  };
}
