import { CLAIM_TYPES, type ClaimType } from "../../claims/claim-set.js";
import { quote } from "../../edits/wording.js";
import type { Profiles } from "../../profiles/profile.js";
import { ownersOf, replaceAliases, saveListing } from "../../store/forwarding/directory.js";
import type { Queryable } from "../../store/postgres/database.js";
import { SettingsRefused } from "../payer-routes/settings.js";

/** What is left out is kept. Null or an empty list clears it. */
export interface GivenListing {
  readonly name?: string | null;
  readonly aliases?: readonly string[] | null;
  readonly claimTypes?: readonly ClaimType[] | null;
}

/** Each once, in a fixed order, so that two lists can be compared. None means all. */
export function inOrder(types: readonly ClaimType[] | null): ClaimType[] | null {
  return types?.length ? Object.values(CLAIM_TYPES).filter((type) => types.includes(type)) : null;
}

/** Why a payer cannot have this alias, given who has each id. All ids are in capitals. */
export function aliasConflict(
  alias: string,
  payerId: string,
  owners: ReadonlyMap<string, string>,
  profiles: Profiles,
): string | undefined {
  const owner = owners.get(alias);
  const start = `The alias ${quote(alias)} is`;
  if (alias === payerId) return `${start} the payer's own id.`;
  if (owner === payerId) return undefined;
  if (owner === alias) return `${start} the id of another payer. Remove that payer first.`;
  if (owner !== undefined) return `${start} already an alias of the payer ${quote(owner)}.`;
  const profile = profiles.forPayer(alias);
  return profile && `${start} the id of another payer, in the profile ${profile.data.name}.`;
}

/** Call it in `changeDirectory`, with the id in capitals. */
export async function setListing(
  transaction: Queryable,
  profiles: Profiles,
  payerId: string,
  given: GivenListing,
): Promise<void> {
  const aliases = (given.aliases ?? []).map((alias) => alias.toUpperCase());
  const owners = await ownersOf(transaction, [payerId, ...aliases]);
  const owner = owners.get(payerId) ?? payerId;
  if (owner !== payerId) {
    throw new SettingsRefused(
      `${quote(payerId)} is an alias of the payer ${quote(owner)}. Change that payer, or take the alias from it first.`,
    );
  }
  for (const alias of aliases) {
    const conflict = aliasConflict(alias, payerId, owners, profiles);
    if (conflict) throw new SettingsRefused(conflict);
  }
  const { name, claimTypes } = given;
  await saveListing(transaction, payerId, name?.trim() ?? name, claimTypes && inOrder(claimTypes));
  if (given.aliases !== undefined) await replaceAliases(transaction, payerId, aliases);
}
