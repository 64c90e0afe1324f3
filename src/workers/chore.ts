import { setTimeout as sleep } from "node:timers/promises";
import { type Logger, occasionalWarning } from "./log.js";

interface Chore {
  /** What the log says when a round fails. */
  readonly failure: string;
  readonly idleMs: number;
  /** Between the rounds of a backlog. */
  readonly busyMs?: number;
  /** True when more is due. */
  round(): Promise<boolean>;
}

/** Repeats a round of background work until `stop`. A round that fails is tried again after the idle time. */
export async function repeat(
  { failure, idleMs, busyMs = 0, round }: Chore,
  log: Logger,
  stop: AbortSignal,
): Promise<void> {
  const warn = occasionalWarning(log, failure);
  while (!stop.aborted) {
    const more = await round().catch((error: unknown) => {
      if (!stop.aborted) warn(error);
    });
    await sleep(more ? busyMs : idleMs, undefined, { signal: stop }).catch(() => {});
  }
}
