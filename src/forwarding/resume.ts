import type { WorkContext } from "../intake/context.js";
import { claimsInDoubt, currentPause, endPause, holdsBack } from "../store/forwarding/pause.js";
import type { Database } from "../store/postgres/database.js";
import { retryingTransaction } from "../store/postgres/retrying.js";
import { takeTurn } from "../store/tracking/ledger.js";
import { putOrder } from "./orders.js";

export interface Resumption {
  /** Undefined for all payers. */
  readonly payerId?: string;
  /** What becomes of the claims that were waiting in the backup, and still are. */
  readonly waiting: "send" | "mark-sent";
  /** The same for those that came during the pause. Partners send their lost files again, so these may have gone too. */
  readonly arrived?: "send" | "mark-sent";
}

/** Ends the pause that a restore began. Gives how many claims were in doubt, or undefined when there is no such pause. */
export function resumeForwarding({ db }: WorkContext<Database>, resumption: Resumption): Promise<number | undefined> {
  const payerId = resumption.payerId?.toUpperCase();
  return retryingTransaction(db, async (transaction) => {
    await takeTurn(transaction);
    const pause = await currentPause(transaction);
    if (!holdsBack(pause, payerId ?? "")) return undefined;
    const { waiting, arrived = waiting } = resumption;
    const claims = await claimsInDoubt(transaction, pause, payerId);
    const gone = claims.filter((claim) => (claim.arrived ? arrived : waiting) === "mark-sent").map(({ id }) => id);
    await putOrder(transaction, { action: "mark-sent" }, gone);
    await endPause(transaction, payerId);
    return claims.length;
  });
}
