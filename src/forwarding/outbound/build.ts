import type { WorkContext } from "../../intake/context.js";
import { currentCodeSets } from "../../store/codes/code-sets.js";
import { lockPayer } from "../../store/forwarding/batch-writer.js";
import { holdClaims } from "../../store/forwarding/held.js";
import { payerTerms } from "../../store/forwarding/payers.js";
import type { Database } from "../../store/postgres/database.js";
import { addressingFor } from "./addressing.js";
import { Candidate } from "./candidate.js";
import { BatchRefused } from "./refusal.js";

export interface BuiltBatch {
  readonly id: string;
  readonly claimCount: number;
}

/** Undefined when no claim can go. */
export type BuildResult = BuiltBatch | { readonly refused: string } | undefined;

/** Builds the payer's next batch in one transaction, so a crash leaves every claim waiting. Calls take turns. */
export async function buildBatch(
  { db, profiles, receiverId, submitter, timeZone }: WorkContext<Database>,
  anyCase: string,
): Promise<BuildResult> {
  const payerId = anyCase.toUpperCase();
  try {
    return await db.transaction(async (transaction) => {
      await lockPayer(transaction, payerId);
      const terms = await payerTerms(transaction, payerId);
      const to = addressingFor(payerId, profiles.forPayer(payerId)?.data, terms, {
        ...submitter,
        id: receiverId,
        timeZone,
      });
      const rules = { profiles, timeZone: to.timeZone, codes: await currentCodeSets(db) };
      // Each candidate that fails takes a claim out of those that wait, so this ends.
      for (;;) {
        const candidate = new Candidate(transaction, payerId, to);
        try {
          const holds = await candidate.assemble(rules);
          if (holds.length === 0) return await candidate.store();
          await holdClaims(transaction, payerId, holds);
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
