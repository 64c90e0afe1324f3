import type { Profiles } from "../../profiles/profile.js";
import { changeDirectory, ownersOf, removeImportedAliases, saveImported } from "../../store/forwarding/directory.js";
import type { Database } from "../../store/postgres/database.js";
import { reviewOpenClaims } from "../../store/tracking/attention.js";
import { Refusal } from "../../tables/refusal.js";
import type { DirectoryFile, FiledPayer } from "./directory-file.js";
import { aliasConflict } from "./listing.js";

export interface Imported {
  readonly payers: number;
  /** Those that were neither in the directory nor had settings. */
  readonly added: number;
  /** Ids in the file that stay aliases of other payers. */
  readonly leftAsAliases: readonly { readonly alias: string; readonly line: number; readonly owner: string }[];
}

function checkAliases(payers: readonly FiledPayer[], stored: ReadonlyMap<string, string>, profiles: Profiles): void {
  const owners = new Map(stored);
  for (const { payerId } of payers) owners.set(payerId, payerId);
  for (const { payerId, aliasLines } of payers) {
    for (const [alias, line] of aliasLines) {
      const conflict = aliasConflict(alias, payerId, owners, profiles);
      if (conflict) throw new Refusal(conflict, line);
      owners.set(alias, payerId);
    }
  }
}

/** Adds and updates the file's payers, all or none. Other payers, and whatever was set by hand, stay as they are. */
export async function importDirectory(db: Database, profiles: Profiles, file: DirectoryFile): Promise<Imported> {
  const { imported, realiased } = await changeDirectory(db, async (transaction) => {
    const ids = file.payers.map(({ payerId }) => payerId);
    const hadAliases = file.hasAliases ? await removeImportedAliases(transaction, ids) : [];
    const owners = await ownersOf(transaction, [...ids, ...file.payers.flatMap(({ aliases }) => aliases)]);
    const ownerOf = ({ payerId }: FiledPayer): string => owners.get(payerId) ?? payerId;
    const payers = file.payers.filter((payer) => ownerOf(payer) === payer.payerId);
    checkAliases(payers, owners, profiles);
    await saveImported(transaction, payers, file.hasTypes);
    const leftAsAliases = file.payers
      .filter((payer) => ownerOf(payer) !== payer.payerId)
      .map((payer) => ({ alias: payer.payerId, line: payer.line, owner: ownerOf(payer) }));
    const haveAliases = payers.filter(({ aliases }) => aliases.length > 0).map(({ payerId }) => payerId);
    return {
      imported: {
        payers: payers.length,
        added: payers.filter(({ payerId }) => !owners.has(payerId)).length,
        leftAsAliases,
      },
      realiased: new Set([...hadAliases, ...haveAliases]),
    };
  });
  for (const payerId of realiased) await reviewOpenClaims(db, payerId);
  return imported;
}
