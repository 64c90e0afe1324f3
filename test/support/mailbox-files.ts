import { offlineOptions } from "../../src/engine/offline.js";
import { runEngine } from "../../src/engine/run.js";
import { TODAY } from "./claims.js";
import { shipped } from "./profiles/profiles.js";

/** The name and retention of each acknowledgment that a shipped gateway gives to an upload. */
export async function mailboxFiles(profile, text, fileName) {
  const options = { ...offlineOptions(TODAY), profiles: shipped, gateway: shipped.named(profile), fileName };
  const result = await runEngine([Buffer.from(text)], options);
  result.close();
  return result.acknowledgments.map((one) => ({ fileName: one.fileName, retentionDays: one.retentionDays }));
}
