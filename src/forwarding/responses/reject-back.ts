import type { WorkContext } from "../../intake/context.js";
import { readFile } from "../../store/files.js";
import { insertLoneTrip, takeHeld } from "../../store/forwarding/held.js";
import { refusedSets } from "../../store/forwarding/responses/set-answers.js";
import {
  applyVerdicts,
  lockVerdicts,
  type PayerVerdict,
  VerdictWriter,
} from "../../store/forwarding/responses/verdicts.js";
import type { Database } from "../../store/postgres/database.js";
import { displayable } from "../../x12/text.js";
import { type ForwardedEcho, forwardedEcho } from "../outbound/echo.js";
import { readClaims } from "../outbound/source.js";
import { retryingTransaction } from "./apply.js";
import { sendBack } from "./send-back.js";
import { claimStatuses } from "./verdict.js";

export interface RejectBackTask {
  readonly batchId: string;
  /** For the providers, in place of the payer's reasons. */
  readonly message: string | undefined;
}

export interface RejectHeldTask {
  readonly claimId: string;
  /** For the provider, in place of the reasons for the hold. */
  readonly message: string | undefined;
}

/** Returned as unprocessable: the format of the submission is not valid. */
const REFUSED = "A3:481";
const STC12_LENGTH = 264;
const STATUSES_AN_STC = 3;

function rejection(reasons: readonly { codes: readonly string[]; text: string }[]): PayerVerdict {
  const statuses = reasons.map(({ codes, text }) => ({ codes, text: displayable(text, STC12_LENGTH) }));
  return { accepted: false, order: "", day: undefined, statuses, lines: [] };
}

/** Rejects to their providers the claims of a batch that wait for the operator. False when none waited. */
export function rejectBack(context: WorkContext<Database>, task: RejectBackTask): Promise<boolean> {
  const { batchId, message } = task;
  return retryingTransaction(context.db, async (transaction) => {
    await lockVerdicts(transaction);
    const verdicts = await VerdictWriter.open(transaction);
    for (const set of await refusedSets(transaction, batchId)) {
      const reasons = (set.reasons ?? []).map(({ meaning }) => meaning).join("; ");
      const text = message ?? `The payer refused the batch that held this claim. ${reasons}`.trim();
      const verdict = rejection([{ codes: [REFUSED], text }]);
      await verdicts.addRefused(batchId, set, verdict, claimStatuses(verdict));
    }
    const { rejected } = await applyVerdicts(transaction, {});
    await sendBack(context, transaction);
    return rejected > 0;
  });
}

/** Rejects a held claim to its provider, with the statuses of the edits that it failed. False when it is not held. */
export function rejectHeld(context: WorkContext<Database>, task: RejectHeldTask): Promise<boolean> {
  const { claimId, message } = task;
  return retryingTransaction(context.db, async (transaction) => {
    const held = await takeHeld(transaction, claimId);
    if (held === undefined) return false;
    let echo: ForwardedEcho | null = null;
    for await (const source of readClaims(readFile(transaction, held), [held.segmentIndex]))
      echo = forwardedEcho(source);
    const verdict = rejection(
      held.reasons.map(({ statuses = [], message: found }) => ({
        codes: statuses.length > 0 ? statuses.slice(0, STATUSES_AN_STC) : [REFUSED],
        text: message ?? found,
      })),
    );
    await lockVerdicts(transaction);
    const tripId = await insertLoneTrip(transaction, claimId, echo);
    const verdicts = await VerdictWriter.open(transaction);
    await verdicts.addRefused(tripId, { firstClaim: 1, lastClaim: 1 }, verdict, claimStatuses(verdict));
    await applyVerdicts(transaction, { payerId: held.payerId });
    // A 277CA repeats the claim's own values, so there is none for a claim that cannot be read again.
    if (echo) await sendBack(context, transaction);
    return true;
  });
}
