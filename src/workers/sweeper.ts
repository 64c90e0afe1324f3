import { setTimeout as sleep } from "node:timers/promises";
import { removeAbandonedFiles } from "../store/files.js";
import { removeOldInbound } from "../store/intake/sftp-folders.js";
import { overdueTickets, postponeSweep } from "../store/intake/work.js";
import type { Queryable } from "../store/postgres/database.js";
import { type Logger, occasionalWarning } from "./log.js";
import type { SubmissionQueue } from "./queue.js";

const INTERVAL_MS = 1000;
const SLICE = 500;

/**
 * Until `stop`, offers the queue every submission that should have finished by now: its job was lost, its worker died,
 * or a retry is due. Offering one that is merely slow does no harm, and neither do several sweepers at once.
 */
export async function sweep(db: Queryable, queue: SubmissionQueue, log: Logger, stop: AbortSignal): Promise<void> {
  const warn = occasionalWarning(log, "the sweeper could not run");
  while (!stop.aborted) {
    try {
      const tickets = await overdueTickets(db, SLICE);
      if (tickets.length > 0 && (await queue.add(tickets))) await postponeSweep(db, tickets);
      await removeAbandonedFiles(db);
      await removeOldInbound(db);
    } catch (error) {
      warn(error);
    }
    await sleep(INTERVAL_MS, undefined, { signal: stop }).catch(() => {});
  }
}
