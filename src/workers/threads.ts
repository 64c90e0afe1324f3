import { Piscina } from "piscina";
import type { BuiltBatch } from "../forwarding/outbound/build.js";
import { BatchRefused } from "../forwarding/outbound/refusal.js";
import { Suspect } from "../store/intake/work.js";
import { DatabaseUnavailable } from "../store/postgres/database.js";
import { LANE_WIDTH, type Lane, perLane } from "./lanes.js";
import { type Logger, ThreadError } from "./log.js";
import { Quarantine } from "./quarantine.js";
import type { Task, TaskInput, TaskKind, TaskOutput } from "./tasks.js";
import type { TaskResult, ThreadSettings } from "./thread.js";

/** A file that eats memory ends its thread and not the process. */
const HEAP_LIMIT_MB = 1024;

/** Far beyond any honest run: it only keeps a thread that hangs from blocking its lane for ever. */
const TIME_LIMIT_MS: Record<Lane, number> = { small: 2 * 60_000, large: 60 * 60_000 };

/** Large files give way, but still get a third of an equal share. Only Linux sets this for a single thread. */
const NICENESS: Record<Lane, number> = { small: 0, large: process.platform === "linux" ? 5 : 0 };

function outputOf<Kind extends TaskKind>(result: TaskResult): TaskOutput<Kind> {
  if (!("error" in result)) return result.output as TaskOutput<Kind>;
  const { error } = result;
  throw error.type === DatabaseUnavailable.name ? new DatabaseUnavailable(error) : new ThreadError(error);
}

/** Runs the engine off the event loop. */
export class Threads {
  private readonly pools: Record<Lane, Piscina<Task, TaskResult>>;
  private readonly quarantine: Quarantine;
  /** Once it is set, a task that fails was ended by us. */
  closed = false;

  constructor(settings: ThreadSettings, log: Logger) {
    this.quarantine = new Quarantine(settings);
    this.pools = perLane((lane) => {
      const pool = new Piscina<Task, TaskResult>({
        filename: new URL("./thread.js", import.meta.url).href,
        workerData: settings,
        minThreads: lane === "small" ? 1 : 0,
        maxThreads: LANE_WIDTH,
        idleTimeout: 300_000,
        niceIncrement: NICENESS[lane],
        // An idle thread must keep its event loop turning, to notice that a connection was closed.
        atomics: "disabled",
        resourceLimits: { maxOldGenerationSizeMb: HEAP_LIMIT_MB },
      });
      return pool.on("error", (err: unknown) => log.error({ err }, "an engine thread failed"));
    });
  }

  /** Tasks that wait for a thread. */
  backlog(lane: Lane): number {
    return this.pools[lane].queueSize;
  }

  async run<Kind extends TaskKind>(lane: Lane, kind: Kind, input: TaskInput<Kind>): Promise<TaskOutput<Kind>> {
    const limit = new AbortController();
    const timer = setTimeout(() => limit.abort(), TIME_LIMIT_MS[lane]);
    const running = this.pools[lane].run({ kind, input }, { signal: limit.signal });
    return outputOf<Kind>(await running.finally(() => clearTimeout(timer)));
  }

  /** Checks a submission, in quarantine if need be. True when this call completed it. */
  async check(lane: Lane, id: string): Promise<boolean> {
    try {
      return await this.run(lane, "check-submission", { id, quarantined: false });
    } catch (error) {
      if (!(error instanceof ThreadError && error.summary.type === Suspect.name)) throw error;
      return outputOf<"check-submission">(await this.quarantine.run(lane, id));
    }
  }

  /** Builds the payer's next batch. Undefined when no claim can go. May throw `BatchRefused`. */
  async buildBatch(payerId: string): Promise<BuiltBatch | undefined> {
    const built = await this.run("large", "build-batch", payerId);
    if (built && "refused" in built) throw new BatchRefused(built.refused);
    return built;
  }

  /** A small response can speak for a whole batch, so its size does not tell how long it takes. */
  applyResponse(id: string): Promise<boolean> {
    return this.run("large", "apply-response", id);
  }

  /** Ends the threads at once. What they were storing rolls back. */
  async close(): Promise<void> {
    this.closed = true;
    this.quarantine.close();
    await Promise.all(Object.values(this.pools).map((pool) => pool.destroy()));
  }
}
