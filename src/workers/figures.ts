import { setTimeout as sleep } from "node:timers/promises";
import { foldChanges } from "../store/figures/rollups.js";
import type { Queryable } from "../store/postgres/database.js";
import { type Logger, occasionalWarning } from "./log.js";

const INTERVAL_MS = 1000;

/** Keeps the figures quick to read; they are right without it. Gives the function that stops it. */
export function startFoldingFigures(db: Queryable, log: Logger): () => void {
  const stop = new AbortController();
  const { signal } = stop;
  const warn = occasionalWarning(log, "the figures could not be summed up");
  async function run(): Promise<void> {
    while (!signal.aborted) {
      const more = await foldChanges(db).catch((error: unknown) => void warn(error));
      if (!more) await sleep(INTERVAL_MS, undefined, { signal }).catch(() => {});
    }
  }
  void run();
  return () => stop.abort();
}
