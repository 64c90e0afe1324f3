import { setTimeout as sleep } from "node:timers/promises";
import { expireAcknowledgments, purgeBatch, purgeSubmissions } from "../store/delivery/retention.js";
import { purgeResponse } from "../store/forwarding/responses/responses.js";
import type { Database } from "../store/postgres/database.js";
import { type Logger, occasionalWarning } from "./log.js";

export interface Retention {
  /** For acknowledgments whose gateway sets no retention of its own. */
  readonly mailboxDays: number;
  /** Undefined keeps submissions for ever. */
  readonly purgeDays: number | undefined;
}

const IDLE_MS = 5000;
/** Between the slices of a backlog, so that it does not crowd out files that are being checked. */
const BUSY_MS = 50;

/** Until `stop`, empties the mailboxes of what is too old, and purges if the operator has set a period. */
export async function enforceRetention(
  db: Database,
  { mailboxDays, purgeDays }: Retention,
  log: Logger,
  stop: AbortSignal,
): Promise<void> {
  const warn = occasionalWarning(log, "retention could not run");
  while (!stop.aborted) {
    let more = false;
    try {
      more = await expireAcknowledgments(db, mailboxDays);
      if (purgeDays !== undefined && (await purgeSubmissions(db, purgeDays))) more = true;
      if (purgeDays !== undefined && (await purgeBatch(db, purgeDays))) more = true;
      if (purgeDays !== undefined && (await purgeResponse(db, purgeDays))) more = true;
    } catch (error) {
      if (!stop.aborted) warn(error);
    }
    await sleep(more ? BUSY_MS : IDLE_MS, undefined, { signal: stop }).catch(() => {});
  }
}
