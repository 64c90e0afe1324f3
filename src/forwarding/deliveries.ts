import { takeDelivered } from "../store/forwarding/orders.js";
import { inSlices } from "../store/in-slices.js";
import type { Database } from "../store/postgres/database.js";
import { CLAIMS_A_SLICE, track } from "../store/tracking/ledger.js";

/** Starts the payer's time to answer for the claims of one batch that has arrived. False when there was none. */
export function trackDelivery(db: Database): Promise<boolean> {
  return db.transaction(async (transaction) => {
    const delivered = await takeDelivered(transaction);
    if (delivered === undefined) return false;
    // The timeline takes a delivery from its batch, so this event has no detail.
    const entries = [{ event: { type: "delivered", batchId: delivered.batchId } }] as const;
    for (const ids of inSlices(delivered.ids, CLAIMS_A_SLICE)) await track(transaction, ids, () => entries);
    return true;
  });
}
