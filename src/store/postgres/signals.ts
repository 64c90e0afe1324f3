import { EventEmitter } from "node:events";
import pg from "pg";
import { connectionConfig, type Queryable } from "./database.js";

const CHANNEL = "claimgate";

/** Signals are lost while the listening connection is down, so waiters also look this often. */
const POLL_MS = 1000;

/** Wakes those who wait on an id, in every process, once the transaction commits. */
export async function signal(db: Queryable, id: string): Promise<void> {
  await db.query("select pg_notify($1, $2)", [CHANNEL, id]);
}

/** One listening connection for all of a process's waiters. */
export class Signals {
  private readonly events = new EventEmitter().setMaxListeners(0);
  private client: pg.Client | undefined;
  private reconnect: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(private readonly url: string) {}

  /** Never fails: it keeps trying in the background. */
  async listen(): Promise<void> {
    const client = new pg.Client(connectionConfig(this.url));
    this.client = client;
    const lost = (): void => {
      if (this.client !== client) return;
      this.client = undefined;
      client.end().catch(() => {});
      this.reconnect = setTimeout(() => void this.listen(), POLL_MS);
    };
    client.on("error", lost).on("end", lost);
    client.on("notification", ({ payload }) => this.events.emit(`id:${payload}`));
    try {
      await client.connect();
      await client.query(`listen ${CHANNEL}`);
    } catch {
      lost();
    }
  }

  /** Asks `ready` now and after each signal for `id`, until it says yes, time is up, `gone` aborts or we close. */
  async until(id: string, ready: () => Promise<boolean>, timeoutMs: number, gone: AbortSignal): Promise<void> {
    const deadline = Date.now() + timeoutMs;
    let wake = (): void => {};
    const onSignal = (): void => wake();
    this.events.on(`id:${id}`, onSignal).on("closed", onSignal);
    try {
      while (!gone.aborted) {
        // Armed before asking, so that a signal that comes meanwhile is not missed.
        const woken = new Promise<void>((resolve) => {
          wake = resolve;
        });
        const last = this.closed || Date.now() >= deadline;
        if ((await ready()) || last) return;
        const timer = setTimeout(wake, Math.min(POLL_MS, deadline - Date.now()));
        await woken;
        clearTimeout(timer);
      }
    } finally {
      this.events.off(`id:${id}`, onSignal).off("closed", onSignal);
    }
  }

  /** Lets every waiter go, after a last look. */
  async close(): Promise<void> {
    const { client } = this;
    this.closed = true;
    this.client = undefined;
    clearTimeout(this.reconnect);
    this.events.emit("closed");
    await client?.end().catch(() => {});
  }
}
