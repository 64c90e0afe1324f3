import { takeLastWords } from "../forwarding/claim-acks.js";
import { orderBatch, orderClaim } from "../forwarding/orders.js";
import { buildBatch } from "../forwarding/outbound/build.js";
import { applyResponse } from "../forwarding/responses/apply.js";
import { assignItem } from "../forwarding/responses/assign.js";
import { resumeForwarding } from "../forwarding/resume.js";
import type { WorkContext } from "../intake/context.js";
import { runSubmission } from "../intake/run-submission.js";
import { runValidation } from "../intake/run-validation.js";
import type { Database } from "../store/postgres/database.js";

/** All that a thread can be asked to do, by kind. Each takes the context and one value that can be cloned. */
const HANDLERS = {
  "check-submission": runSubmission,
  validate: runValidation,
  "build-batch": buildBatch,
  "apply-response": applyResponse,
  "assign-item": assignItem,
  "order-claim": orderClaim,
  "order-batch": orderBatch,
  "take-last-words": takeLastWords,
  "resume-forwarding": resumeForwarding,
};

export type TaskKind = keyof typeof HANDLERS;
export type TaskInput<Kind extends TaskKind> = Parameters<(typeof HANDLERS)[Kind]>[1];
export type TaskOutput<Kind extends TaskKind> = Awaited<ReturnType<(typeof HANDLERS)[Kind]>>;

export interface Task<Kind extends TaskKind = TaskKind> {
  readonly kind: Kind;
  readonly input: TaskInput<Kind>;
}

type Handlers = {
  readonly [Kind in TaskKind]: (context: WorkContext<Database>, input: TaskInput<Kind>) => Promise<unknown>;
};

export function perform<Kind extends TaskKind>(context: WorkContext<Database>, task: Task<Kind>): Promise<unknown> {
  return (HANDLERS as Handlers)[task.kind](context, task.input);
}
