import { destination, type Logger, pino } from "pino";
import { DatabaseUnavailable } from "../store/postgres/database.js";

export type { Logger };

export interface ErrorSummary {
  readonly type: string;
  readonly code?: string;
  readonly message?: string;
  readonly stack?: string;
}

/** An error that was summarized in a worker thread. */
export class ThreadError extends Error {
  constructor(readonly summary: ErrorSummary) {
    super(summary.type);
  }
}

/**
 * What may be logged of an error: its kind and where it arose. A message can quote a claim, as Postgres's do, so it is
 * kept only for faults of the connection or the operating system.
 */
export function summarize(error: unknown): ErrorSummary {
  if (error instanceof ThreadError) return error.summary;
  if (!(error instanceof Error)) return { type: typeof error };
  const { code, syscall, message, stack = "" } = error as NodeJS.ErrnoException;
  const type = error.constructor.name;
  if (error instanceof DatabaseUnavailable || syscall !== undefined) return { type, code, message };
  const frames = stack.replace(message, "").split("\n");
  return { type, code, stack: frames.filter((line) => /^ {4}at .*:\d+:\d+\)?$/.test(line)).join("\n") };
}

/** JSON lines on standard error. Log errors as `err`. */
export function createLogger(level: string): Logger {
  const hooks = {
    // Given only an error, pino would use its message as the line's.
    logMethod(this: Logger, args: unknown[], log: (...args: never[]) => void): void {
      Reflect.apply(log, this, args.length === 1 && typeof args[0] === "object" ? [args[0], "error"] : args);
    },
  };
  return pino({ level, hooks, serializers: { err: summarize } }, destination(2));
}

const REPEAT_MS = 30_000;

/** A warning for a fault that repeats while a server is down. It is logged twice a minute at most. */
export function occasionalWarning(log: Logger, message: string): (error: unknown) => void {
  let loggedAt = 0;
  return (err) => {
    if (Date.now() - loggedAt < REPEAT_MS) return;
    loggedAt = Date.now();
    log.warn({ err }, message);
  };
}
