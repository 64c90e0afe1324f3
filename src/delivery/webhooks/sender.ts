import { lookup } from "node:dns/promises";
import { Webhook } from "standardwebhooks";
import { Agent, request } from "undici";
import type { DeliveryAttempt, LeasedDelivery } from "../../store/delivery/webhooks/deliveries.js";
import { timeOf } from "../../store/ids.js";
import { secondsAsked } from "./schedule.js";
import { guardedLookup, type Network, TargetRefused, urlFault } from "./targets.js";

export const TIMEOUT_SECONDS = 15;

type Message = Pick<LeasedDelivery, "id" | "type" | "data" | "url" | "secrets">;

export interface Sent extends DeliveryAttempt {
  /** The endpoint's Retry-After, or 0. */
  readonly retryAfterSeconds: number;
}

const TIMED_OUT = "The endpoint did not answer in time.";
const CUT_OFF = "The endpoint closed the connection without an answer.";

const CAUSES: Readonly<Record<string, string>> = {
  TimeoutError: TIMED_OUT,
  UND_ERR_CONNECT_TIMEOUT: TIMED_OUT,
  ETIMEDOUT: TIMED_OUT,
  UND_ERR_SOCKET: CUT_OFF,
  ECONNRESET: CUT_OFF,
  ECONNREFUSED: "The connection was refused.",
  ENOTFOUND: "The host name was not found.",
  EAI_AGAIN: "The host name could not be looked up.",
};

/** In our own words: an error's message can quote an internal address, or what the endpoint sent. */
function describe(error: unknown): string {
  if (error instanceof TargetRefused) return error.message;
  const { code, name } = error as NodeJS.ErrnoException;
  const cause = typeof code === "string" ? code : name;
  return (
    CAUSES[cause] ?? `The ${/CERT|TLS|SSL|SIGNATURE/.test(cause) ? "TLS handshake" : "request"} failed (${cause}).`
  );
}

function statusFault(status: number): string | null {
  if (status >= 200 && status < 300) return null;
  if (status >= 300 && status < 400) return `The endpoint answered ${status}. Redirects are not followed.`;
  return `The endpoint answered ${status}.`;
}

/** Signs events and posts them, to permitted addresses only. */
export class Sender {
  private readonly agent: Agent;

  constructor(
    private readonly allowed: readonly Network[],
    private readonly timeoutMs = TIMEOUT_SECONDS * 1000,
  ) {
    const guarded = guardedLookup(allowed, (host) => lookup(host, { all: true }));
    this.agent = new Agent({ connect: { lookup: guarded, timeout: timeoutMs, autoSelectFamily: true } });
  }

  /** Never throws: a failure is a result. */
  async send(message: Message): Promise<Sent> {
    const started = new Date();
    const answer = await this.post(message, started).catch((error: unknown) => ({
      responseStatus: null,
      error: describe(error),
      retryAfterSeconds: 0,
    }));
    return { at: started.toISOString(), milliseconds: Date.now() - started.getTime(), ...answer };
  }

  close(): Promise<void> {
    return this.agent.destroy();
  }

  private async post({ id, type, data, url, secrets }: Message, now: Date): Promise<Omit<Sent, "at" | "milliseconds">> {
    // Judged each time, since the operator may have withdrawn an allowance.
    const fault = urlFault(url, this.allowed);
    if (fault) throw new TargetRefused(fault);
    const body = JSON.stringify({ type, timestamp: timeOf(id), data });
    const response = await request(url, {
      method: "POST",
      dispatcher: this.agent,
      signal: AbortSignal.timeout(this.timeoutMs),
      headers: {
        "content-type": "application/json",
        "user-agent": "claimgate",
        "webhook-id": id,
        "webhook-timestamp": String(Math.floor(now.getTime() / 1000)),
        "webhook-signature": secrets.map((secret) => new Webhook(secret).sign(id, now, body)).join(" "),
      },
      body,
    });
    // Only the status counts. A short body is read so that the connection can be used again.
    await response.body.dump({ limit: 16 * 1024 }).catch(() => {});
    return {
      responseStatus: response.statusCode,
      error: statusFault(response.statusCode),
      retryAfterSeconds: secondsAsked(String(response.headers["retry-after"] ?? ""), Date.now()),
    };
  }
}
