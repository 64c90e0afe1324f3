import { DEFAULT_TERMS, type Payer, type PayerTerms, savePayer } from "../../store/forwarding/payers.js";
import type { Queryable } from "../../store/postgres/database.js";
import { isTimeZone } from "../../x12/local-time.js";
import { checkedRoute, type GivenRoute, SettingsRefused } from "../payer-routes/settings.js";

export interface GivenSettings extends Partial<PayerTerms>, GivenRoute {}

/** Replaces a payer's settings. */
export async function setPayer(db: Queryable, payerId: string, given: GivenSettings): Promise<Payer> {
  if (given.timeZone && !isTimeZone(given.timeZone)) {
    throw new SettingsRefused('The field "timeZone" must be an IANA name, such as America/Chicago.');
  }
  const { sftp, secret, dueAt } = await checkedRoute(db, payerId, given);
  return savePayer(db, { ...DEFAULT_TERMS, schedule: null, ...given, payerId, sftp }, secret, dueAt);
}
