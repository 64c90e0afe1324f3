import { removeAbandonedFiles } from "../store/files.js";
import { removeOldInbound } from "../store/intake/sftp-folders.js";
import { overdueTickets, postponeSweep } from "../store/intake/work.js";
import type { Queryable } from "../store/postgres/database.js";
import { repeat } from "./chore.js";
import type { Logger } from "./log.js";
import type { SubmissionQueue } from "./queue.js";

const SLICE = 500;

/**
 * Until `stop`, offers the queue every submission that should have finished by now: its job was lost, its worker died,
 * or a retry is due. Offering one that is merely slow does no harm, and neither do several sweepers at once.
 */
export function sweep(db: Queryable, queue: SubmissionQueue, log: Logger, stop: AbortSignal): Promise<void> {
  async function round(): Promise<boolean> {
    const tickets = await overdueTickets(db, SLICE);
    if (tickets.length > 0 && (await queue.add(tickets))) await postponeSweep(db, tickets);
    await removeAbandonedFiles(db);
    await removeOldInbound(db);
    return false;
  }
  return repeat({ failure: "the sweeper could not run", idleMs: 1000, round }, log, stop);
}
