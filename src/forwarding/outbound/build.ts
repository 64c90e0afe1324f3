import type { WorkContext } from "../../intake/context.js";
import { currentCodeSets } from "../../store/codes/code-sets.js";
import { lockPayer } from "../../store/forwarding/batch-writer.js";
import { payerWithAlias } from "../../store/forwarding/directory.js";
import { holdClaims } from "../../store/forwarding/held.js";
import { currentPause, holdsBack } from "../../store/forwarding/pause.js";
import { payerTerms } from "../../store/forwarding/payers.js";
import { anyWaits } from "../../store/forwarding/waiting.js";
import type { Database } from "../../store/postgres/database.js";
import { retryingTransaction } from "../../store/postgres/retrying.js";
import { reviewOpenClaims } from "../../store/tracking/attention.js";
import { addressingFor } from "./addressing.js";
import { Candidate } from "./candidate.js";
import { BatchRefused } from "./refusal.js";

export interface BuiltBatch {
  readonly id: string;
  readonly claimCount: number;
}

/** Undefined when no claim can go. */
export type BuildResult = BuiltBatch | { readonly refused: string } | undefined;

const PAUSED =
  "Forwarding is paused since a restore, because these claims may have gone after the backup was taken. " +
  "Settle them with the payer, and then resume forwarding.";

/** Builds the payer's next batch in one transaction, so a crash leaves every claim waiting. Calls take turns. */
export async function buildBatch(
  { db, profiles, receiverId, submitter, timeZone }: WorkContext<Database>,
  anyCase: string,
): Promise<BuildResult> {
  const real = await payerWithAlias(db, anyCase);
  // A claim that was being stored while the alias was made may still wait under it.
  if (real !== undefined) await reviewOpenClaims(db, real);
  const payerId = real ?? anyCase.toUpperCase();
  try {
    return await retryingTransaction(db, async (transaction) => {
      await lockPayer(transaction, payerId);
      const terms = await payerTerms(transaction, payerId);
      const to = addressingFor(payerId, profiles.forPayer(payerId)?.data, terms, {
        ...submitter,
        id: receiverId,
        timeZone,
      });
      const rules = { profiles, timeZone: to.timeZone, codes: await currentCodeSets(db) };
      const pause = await currentPause(transaction);
      const pausedSince = holdsBack(pause, payerId) ? pause.since : undefined;
      // Each candidate that fails takes a claim out of those that wait, so this ends.
      for (;;) {
        const candidate = new Candidate(transaction, payerId, to, pausedSince);
        try {
          const holds = await candidate.assemble(rules);
          if (holds.length > 0) {
            await holdClaims(transaction, payerId, holds);
            continue;
          }
          const built = await candidate.store();
          const isPaused = !built && pausedSince !== undefined && (await anyWaits(transaction, payerId));
          return isPaused ? { refused: PAUSED } : built;
        } finally {
          candidate.close();
        }
      }
    });
  } catch (error) {
    if (error instanceof BatchRefused) return { refused: error.message };
    throw error;
  }
}
