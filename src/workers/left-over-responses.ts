import { setTimeout as sleep } from "node:timers/promises";
import { takeLeftOver } from "../store/forwarding/responses/responses.js";
import type { Queryable } from "../store/postgres/database.js";
import { type Logger, occasionalWarning } from "./log.js";
import type { Threads } from "./threads.js";

const INTERVAL_MS = 2000;

/** Until `stop`, applies the responses that were stored just before a crash or a failure. */
export async function applyLeftOvers(db: Queryable, threads: Threads, log: Logger, stop: AbortSignal): Promise<void> {
  const warn = occasionalWarning(log, "a payer's response could not be applied, and will be tried again");
  while (!stop.aborted) {
    let responseId: string | undefined;
    try {
      responseId = await takeLeftOver(db);
      if (responseId) await threads.run("large", { responseId });
    } catch (error) {
      if (!stop.aborted) warn(error);
    }
    if (!responseId) await sleep(INTERVAL_MS, undefined, { signal: stop }).catch(() => {});
  }
}
