import { foldChanges } from "../store/figures/rollups.js";
import type { Queryable } from "../store/postgres/database.js";
import { repeat } from "./chore.js";
import type { Logger } from "./log.js";

/** Keeps the figures quick to read; they are right without it. */
export function foldFigures(db: Queryable, log: Logger, stop: AbortSignal): Promise<void> {
  return repeat(
    { failure: "the figures could not be summed up", idleMs: 1000, round: () => foldChanges(db) },
    log,
    stop,
  );
}
