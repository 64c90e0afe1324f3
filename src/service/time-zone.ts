import { DEFAULT_TIME_ZONE, isTimeZone } from "../x12/local-time.js";

/** Apart from the other settings, since `claimgate check` reads this one too. */
export function readTimeZone(env: NodeJS.ProcessEnv): string {
  const name = env.CLAIMGATE_TIME_ZONE?.trim();
  if (!name) return DEFAULT_TIME_ZONE;
  if (!isTimeZone(name)) throw new Error("CLAIMGATE_TIME_ZONE must be an IANA name, such as America/Chicago.");
  return name;
}
