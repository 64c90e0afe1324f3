import { fork } from "node:child_process";
import type { Lane } from "./lanes.js";
import { ThreadError } from "./log.js";
import type { TaskResult, ThreadSettings } from "./thread.js";

export interface QuarantineOrder {
  readonly settings: ThreadSettings;
  readonly lane: Lane;
  readonly submissionId: string;
}

/**
 * Runs a file that was being checked when a worker died, in a process of its own. If the file was the cause, it now
 * takes nothing else with it, and its worker lives to count the try.
 */
export class Quarantine {
  private readonly stop = new AbortController();
  private busy = false;

  constructor(private readonly settings: ThreadSettings) {}

  /** One at a time, for memory's sake. While one runs, others are left to the sweeper. */
  async run(lane: Lane, submissionId: string): Promise<TaskResult> {
    if (this.busy) return { output: false };
    this.busy = true;
    try {
      return await new Promise<TaskResult>((resolve, reject) => {
        const { signal } = this.stop;
        const child = fork(new URL("./quarantined.js", import.meta.url), { signal, killSignal: "SIGKILL" });
        child.on("message", (result) => resolve(result as TaskResult)).on("error", reject);
        child.on("close", (code, cause) => reject(new ThreadError({ type: "ProcessDied", code: cause ?? `${code}` })));
        child.send({ settings: this.settings, lane, submissionId } satisfies QuarantineOrder);
      });
    } finally {
      this.busy = false;
    }
  }

  close(): void {
    this.stop.abort();
  }
}
