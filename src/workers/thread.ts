import { workerData } from "piscina";
import type { WorkSettings } from "../intake/context.js";
import type { ProfileData } from "../profiles/inherit.js";
import { Profiles } from "../profiles/profile.js";
import { Database } from "../store/postgres/database.js";
import { type ErrorSummary, summarize } from "./log.js";
import { perform, type Task } from "./tasks.js";

/* The entry point of every engine thread. */

export interface ThreadSettings extends WorkSettings {
  readonly databaseUrl: string;
  /** Loaded and checked once, at the start. */
  readonly profiles: readonly ProfileData[];
  /** The names of those that an interchange may choose. */
  readonly gateways: readonly string[];
}

/** An error loses its class and code on the way out of a thread, so it leaves as a summary. */
export type TaskResult = { readonly output: unknown } | { readonly error: ErrorSummary };

const { databaseUrl, ...settings } = workerData as ThreadSettings;
const profiles = new Profiles(settings.profiles);
const gateways = settings.gateways.flatMap((name) => profiles.named(name) ?? []);

// One connection holds the transaction; the other reads chunks and history and reserves control numbers.
const context = { ...settings, db: new Database(databaseUrl, { connections: 2 }), profiles, gateways };

export default async function run(task: Task): Promise<TaskResult> {
  try {
    return { output: await perform(context, task) };
  } catch (error) {
    return { error: summarize(error) };
  }
}
