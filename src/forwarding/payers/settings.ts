import type { Profiles } from "../../profiles/profile.js";
import { changeDirectory, findListings, removeListing } from "../../store/forwarding/directory.js";
import {
  DEFAULT_TERMS,
  findPayer,
  type Payer,
  type PayerTerms,
  removePayer,
  savePayer,
} from "../../store/forwarding/payers.js";
import type { Database, Queryable } from "../../store/postgres/database.js";
import { isTimeZone } from "../../x12/local-time.js";
import { checkedRoute, type GivenRoute, SettingsRefused } from "../payer-routes/settings.js";
import { type GivenListing, setListing } from "./listing.js";

export interface GivenSettings extends Partial<PayerTerms>, GivenRoute, GivenListing {}

/** Changes what is given of a payer's listing. Unless that is all that is given, it replaces the payer's settings. */
export async function setPayer(
  db: Database,
  profiles: Profiles,
  payerId: string,
  { name, aliases, claimTypes, ...given }: GivenSettings,
): Promise<Payer> {
  if (given.timeZone && !isTimeZone(given.timeZone)) {
    throw new SettingsRefused('The field "timeZone" must be an IANA name, such as America/Chicago.');
  }
  const { sftp, secret, dueAt } = await checkedRoute(db, payerId, given);
  return changeDirectory(db, async (transaction) => {
    await setListing(transaction, profiles, payerId.toUpperCase(), { name, aliases, claimTypes });
    const onlyListing = Object.keys(given).length === 0 && [name, aliases, claimTypes].some((one) => one !== undefined);
    const kept = onlyListing ? await findPayer(transaction, payerId) : undefined;
    return kept ?? savePayer(transaction, { ...DEFAULT_TERMS, schedule: null, ...given, payerId, sftp }, secret, dueAt);
  });
}

const NEVER_RUN = { running: false, nextRunAt: null, lastRunAt: null, lastError: null, failures: 0 };

/** A payer that is only in the directory has the default settings. */
export async function settingsOf(db: Queryable, payerId: string): Promise<Payer | undefined> {
  const payer = await findPayer(db, payerId);
  if (payer) return payer;
  const [listing] = await findListings(db, [payerId.toUpperCase()]);
  return listing && { payerId: listing.payerId, ...DEFAULT_TERMS, sftp: null, schedule: null, ...NEVER_RUN };
}

/** Removes its settings, its listing and its aliases. False when it had none. */
export function forgetPayer(db: Database, payerId: string): Promise<boolean> {
  return changeDirectory(db, async (transaction) => {
    const wasListed = await removeListing(transaction, payerId.toUpperCase());
    return (await removePayer(transaction, payerId)) || wasListed;
  });
}
