import { createLogger, summarize } from "./log.js";
import type { QuarantineOrder } from "./quarantine.js";
import type { TaskResult } from "./thread.js";
import { Threads } from "./threads.js";

/* The entry point of a process that checks one file. It uses a thread too, for the same limits of heap and time. */

// Ctrl-C reaches the whole group of processes, but it is the worker that drains. We end when it does.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => {});
process.on("disconnect", () => process.exit());

process.once("message", async ({ settings, lane, submissionId }: QuarantineOrder) => {
  const result: TaskResult = await new Threads(settings, createLogger("silent"))
    .run(lane, "check-submission", { id: submissionId, quarantined: true })
    .then(
      (output) => ({ output }),
      (error: unknown) => ({ error: summarize(error) }),
    );
  process.send?.(result, () => process.exit());
});
