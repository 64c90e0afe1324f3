import { takeLeftOver } from "../store/forwarding/responses/responses.js";
import type { Queryable } from "../store/postgres/database.js";
import { repeat } from "./chore.js";
import type { Logger } from "./log.js";
import type { Threads } from "./threads.js";

/** Until `stop`, applies the responses that were stored just before a crash or a failure. */
export function applyLeftOvers(db: Queryable, threads: Threads, log: Logger, stop: AbortSignal): Promise<void> {
  async function round(): Promise<boolean> {
    const id = await takeLeftOver(db);
    if (id) await threads.applyResponse(id);
    return id !== undefined;
  }
  const failure = "a payer's response could not be applied, and will be tried again";
  return repeat({ failure, idleMs: 2000, round }, log, stop);
}
