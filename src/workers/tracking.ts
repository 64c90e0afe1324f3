import { trackDelivery } from "../forwarding/deliveries.js";
import type { Database } from "../store/postgres/database.js";
import { flagDueClaims } from "../store/tracking/attention.js";
import { repeat } from "./chore.js";
import type { Logger } from "./log.js";

/** Until `stop`, tells claims that their batches have arrived, and announces those that have come to need attention. */
export function watchClaims(db: Database, log: Logger, stop: AbortSignal): Promise<void> {
  const round = async (): Promise<boolean> => [await trackDelivery(db), await flagDueClaims(db)].includes(true);
  return repeat({ failure: "the open claims could not be looked over", idleMs: 1000, round }, log, stop);
}
