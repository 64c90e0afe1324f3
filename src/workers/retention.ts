import { expireAcknowledgments, purgeBatch, purgeSubmissions } from "../store/delivery/retention.js";
import { purgeResponse } from "../store/forwarding/responses/responses.js";
import type { Database } from "../store/postgres/database.js";
import { repeat } from "./chore.js";
import type { Logger } from "./log.js";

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
export function enforceRetention(
  db: Database,
  { mailboxDays, purgeDays }: Retention,
  log: Logger,
  stop: AbortSignal,
): Promise<void> {
  async function round(): Promise<boolean> {
    const more = [await expireAcknowledgments(db, mailboxDays)];
    if (purgeDays !== undefined) {
      for (const purge of [purgeSubmissions, purgeBatch, purgeResponse]) more.push(await purge(db, purgeDays));
    }
    return more.includes(true);
  }
  return repeat({ failure: "retention could not run", idleMs: IDLE_MS, busyMs: BUSY_MS, round }, log, stop);
}
