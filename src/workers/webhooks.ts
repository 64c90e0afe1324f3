import { retryDelay } from "../delivery/webhooks/schedule.js";
import { Sender, TIMEOUT_SECONDS } from "../delivery/webhooks/sender.js";
import type { Network } from "../delivery/webhooks/targets.js";
import {
  type LeasedDelivery,
  leaseDue,
  pruneDeliveries,
  recordAttempt,
} from "../store/delivery/webhooks/deliveries.js";
import { updateWebhook } from "../store/delivery/webhooks/endpoints.js";
import type { Queryable } from "../store/postgres/database.js";
import { type Logger, occasionalWarning } from "./log.js";

const POLL_MS = 500;
const PRUNE_MS = 60_000;

/** Each endpoint has places of its own and none are shared, so a slow one holds up only itself. */
const PER_ENDPOINT = 4;

/** After this, what a dead worker was sending is sent again. */
const LEASE_SECONDS = 2 * TIMEOUT_SECONDS;

const GONE = 410;

/** Sends what the outbox holds, from its creation until `drain`. Any number can run on one database. */
export class Dispatcher {
  private readonly sender: Sender;
  private readonly warn: (error: unknown) => void;
  /** Each delivery under way, and its endpoint. */
  private readonly underWay = new Map<Promise<void>, string>();
  private readonly finished: Promise<void>;
  private stopped = false;
  private pruneAt = 0;
  private wake = (): void => {};

  constructor(
    private readonly db: Queryable,
    allowed: readonly Network[],
    private readonly log: Logger,
  ) {
    this.sender = new Sender(allowed);
    this.warn = occasionalWarning(log, "the webhook outbox could not be read or written");
    this.finished = this.run();
  }

  /** Finishes the requests that are under way, and starts no more. */
  drain(): Promise<void> {
    this.stopped = true;
    this.wake();
    return this.finished;
  }

  private async run(): Promise<void> {
    while (!this.stopped) {
      // Armed first, so that a place that comes free meanwhile is not missed.
      const woken = new Promise<void>((resolve) => {
        this.wake = resolve;
      });
      await this.startDue().catch(this.warn);
      const timer = setTimeout(this.wake, POLL_MS);
      await woken;
      clearTimeout(timer);
    }
    await Promise.all(this.underWay.keys());
    await this.sender.close();
  }

  private async startDue(): Promise<void> {
    const sending = new Map<string, number>();
    for (const webhookId of this.underWay.values()) sending.set(webhookId, (sending.get(webhookId) ?? 0) + 1);
    for (const delivery of await leaseDue(this.db, PER_ENDPOINT, sending, LEASE_SECONDS)) {
      const done: Promise<void> = this.deliver(delivery)
        .catch(this.warn)
        .finally(() => {
          this.underWay.delete(done);
          this.wake();
        });
      this.underWay.set(done, delivery.webhookId);
    }
    if (Date.now() >= this.pruneAt && !(await pruneDeliveries(this.db))) this.pruneAt = Date.now() + PRUNE_MS;
  }

  private async deliver(delivery: LeasedDelivery): Promise<void> {
    const { webhookId, id } = delivery;
    const { retryAfterSeconds, ...attempt } = await this.sender.send(delivery);
    if (attempt.error === null) return recordAttempt(this.db, delivery, attempt, "delivered", 0);
    // Standard Webhooks: with this status, an endpoint asks to hear no more.
    if (attempt.responseStatus === GONE) await updateWebhook(this.db, webhookId, { enabled: false });
    const delay = retryDelay(delivery, retryAfterSeconds, Math.random());
    await recordAttempt(this.db, delivery, attempt, delay === undefined ? "failed" : "pending", delay ?? 0);
    if (delay === undefined) this.log.warn({ webhookId, deliveryId: id }, "gave up on a webhook delivery");
  }
}
