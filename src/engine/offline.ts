import { LAST_CONTROL_NUMBER } from "../x12/isa.js";
import { DEFAULT_TIME_ZONE } from "../x12/local-time.js";
import { newClaimIdPrefix } from "./claim-ids.js";
import type { EngineOptions } from "./options.js";

const DEFAULT_OWN_ID = "CLAIMGATE";

/**
 * Options for a check with no store behind it. Control numbers count on from the second of `now`, so that the answers
 * of separate runs seldom share one.
 */
export function offlineOptions(now: Date, timeZone = DEFAULT_TIME_ZONE): EngineOptions {
  let last = Math.floor(Math.abs(now.getTime()) / 1000) % LAST_CONTROL_NUMBER;
  return {
    receivedAt: now,
    now,
    timeZone,
    ownId: DEFAULT_OWN_ID,
    claimIdPrefix: newClaimIdPrefix(now),
    nextControlNumber() {
      last = (last % LAST_CONTROL_NUMBER) + 1;
      return last;
    },
  };
}
