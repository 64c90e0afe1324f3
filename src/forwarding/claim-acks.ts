import type { WorkContext } from "../intake/context.js";
import type { Profiles } from "../profiles/profile.js";
import { unansweredClaims } from "../store/forwarding/orders.js";
import type { PayerTerms } from "../store/forwarding/payers.js";
import { inSlices } from "../store/in-slices.js";
import type { Database } from "../store/postgres/database.js";
import { retryingTransaction } from "../store/postgres/retrying.js";
import { CLAIMS_A_SLICE, takeTurn, track } from "../store/tracking/ledger.js";
import { News } from "../store/tracking/news.js";
import { sendBack } from "./responses/send-back.js";

/** Whether the payer answers claim by claim. The operator's word comes before that of its profile. */
export function sendsClaimAcks(
  payerId: string,
  terms: Pick<PayerTerms, "sendsClaimAcks">,
  profiles: Profiles,
): boolean {
  return terms.sendsClaimAcks ?? profiles.forPayer(payerId)?.gateway.claimAck?.send ?? true;
}

/** Once a payer is known to send no 277CA, finishes its claims that have had their 999. Gives how many. */
export function takeLastWords(context: WorkContext<Database>, payerId: string): Promise<number> {
  return retryingTransaction(context.db, async (transaction) => {
    await takeTurn(transaction);
    const news = new News(transaction);
    for (const ids of inSlices(await unansweredClaims(transaction, payerId), CLAIMS_A_SLICE)) {
      const moves = await track(transaction, ids, ({ state }) => {
        const answer = state.trip?.answers["999"];
        return answer?.type === "payer_received" && !answer.lastWord ? [{ event: { ...answer, lastWord: true } }] : [];
      });
      await news.add(moves);
    }
    await sendBack(context, transaction, news);
    return (await news.counts()).accepted;
  });
}
