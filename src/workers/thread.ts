import { workerData } from "piscina";
import type { Submitter } from "../forwarding/outbound/addressing.js";
import { type BuildResult, buildBatch } from "../forwarding/outbound/build.js";
import { applyResponse } from "../forwarding/responses/apply.js";
import {
  type RejectBackTask,
  type RejectHeldTask,
  rejectBack,
  rejectHeld,
} from "../forwarding/responses/reject-back.js";
import { runSubmission } from "../intake/run-submission.js";
import { runValidation, type ValidationTask } from "../intake/run-validation.js";
import type { ProfileData } from "../profiles/inherit.js";
import { Profiles } from "../profiles/profile.js";
import { Database } from "../store/postgres/database.js";
import { type ErrorSummary, summarize } from "./log.js";

/* The entry point of every engine thread. */

export interface ThreadSettings {
  readonly databaseUrl: string;
  readonly receiverId: string;
  readonly submitter: Submitter;
  /** Loaded and checked once, at the start. */
  readonly profiles: readonly ProfileData[];
  /** The names of those that an interchange may choose. */
  readonly gateways: readonly string[];
}

export type Task =
  | { readonly batchFor: string }
  | { readonly responseId: string }
  | RejectBackTask
  | RejectHeldTask
  | { readonly submissionId: string; readonly quarantined?: boolean }
  | ValidationTask;

/** An error loses its class and code on the way out of a thread, so it leaves as a summary. */
export type TaskResult = { readonly done: boolean; readonly built?: BuildResult } | { readonly error: ErrorSummary };

const settings = workerData as ThreadSettings;
const { databaseUrl, receiverId } = settings;
const profiles = new Profiles(settings.profiles);
const gateways = settings.gateways.flatMap((name) => profiles.named(name) ?? []);

// One connection holds the transaction; the other reads chunks and history and reserves control numbers.
const context = { db: new Database(databaseUrl, { connections: 2 }), receiverId, profiles, gateways };

export default async function run(task: Task): Promise<TaskResult> {
  try {
    if ("responseId" in task) return { done: await applyResponse(context, task.responseId) };
    if ("rejectBatchId" in task) return { done: await rejectBack(context, task) };
    if ("rejectHeldId" in task) return { done: await rejectHeld(context, task) };
    if ("batchFor" in task) return { done: true, built: await buildBatch(context, settings.submitter, task.batchFor) };
    if ("submissionId" in task) return { done: await runSubmission(context, task.submissionId, task.quarantined) };
    await runValidation(context, task);
    return { done: true };
  } catch (error) {
    return { error: summarize(error) };
  }
}
