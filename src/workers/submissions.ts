import { setTimeout as sleep } from "node:timers/promises";
import { filesAhead } from "../store/intake/turns.js";
import { recordFailure, recordInterruption } from "../store/intake/work.js";
import { type Database, DatabaseUnavailable } from "../store/postgres/database.js";
import { LANE_SIZES, type Lane } from "./lanes.js";
import { type Logger, occasionalWarning } from "./log.js";
import type { SubmissionQueue } from "./queue.js";
import { sweep } from "./sweeper.js";
import type { Threads } from "./threads.js";

const REPORT_AGAIN_MS = 200;

interface Checking {
  /** Finishes the files that are being checked, and takes no more. */
  drain(): Promise<void>;
}

export async function checkSubmissions(
  db: Database,
  queue: SubmissionQueue,
  threads: Threads,
  log: Logger,
): Promise<Checking> {
  const warn = occasionalWarning(log, "could not look up whose turn it is; files run in the order received");

  async function check(submissionId: string, lane: Lane): Promise<void> {
    const started = performance.now();
    try {
      const completed = await threads.check(lane, submissionId);
      if (completed) log.info({ submissionId, ms: Math.round(performance.now() - started) }, "submission completed");
    } catch (err) {
      const gaveUp = await report(submissionId, err instanceof DatabaseUnavailable || threads.closed);
      log.error({ err, submissionId }, gaveUp ? "submission failed" : "submission will be tried again");
    }
  }

  const stop = new AbortController();

  /** Waits out an outage, since a run that nobody reports on is taken for a crash. True when the submission failed. */
  async function report(id: string, interrupted: boolean): Promise<boolean> {
    for (;;) {
      try {
        if (!interrupted) return await recordFailure(db, id);
        await recordInterruption(db, id);
        return false;
      } catch (error) {
        if (stop.signal.aborted || !(error instanceof DatabaseUnavailable)) return false;
        await sleep(REPORT_AGAIN_MS);
      }
    }
  }

  // The queue is first in, first out, so the turns are taken here. The job of a file that went ahead finds it done.
  await queue.consume(async (submissionId, lane) => {
    const ahead = await filesAhead(db, submissionId, LANE_SIZES[lane]).catch((error: unknown) => void warn(error));
    for (const id of [...(ahead ?? []), submissionId]) if (!stop.signal.aborted) await check(id, lane);
  });
  void sweep(db, queue, log, stop.signal);
  return {
    drain() {
      stop.abort();
      return queue.drain();
    },
  };
}
