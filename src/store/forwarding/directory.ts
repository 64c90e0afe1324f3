import type { ClaimType } from "../../claims/claim-set.js";
import type { Listing } from "../../edits/payers/listing.js";
import type { Database, Queryable } from "../postgres/database.js";

/* Every id here is in capitals, unless it is said otherwise. */

/** Each payer that is in the directory or has settings. A payer with aliases is always one of these. */
export const LISTINGS = `
  select payer_id as "payerId", name, coalesce(imported_names, '{}') as "otherNames", claim_types as "claimTypes",
    array(select alias from payer_aliases a where a.payer_id = ids.payer_id order by alias) as aliases
  from (select payer_id from payer_directory union select payer_id from payers) ids
    left join payer_directory using (payer_id)`;

/** Changes take turns, so that no id becomes both a payer's and an alias. Each tells all processes to read again. */
export function changeDirectory<T>(db: Database, change: (transaction: Queryable) => Promise<T>): Promise<T> {
  return db.transaction(async (transaction) => {
    await transaction.query("update payer_directory_version set id = gen_random_uuid()");
    return change(transaction);
  });
}

export function findListings(db: Queryable, payerIds: readonly string[]): Promise<Listing[]> {
  return db.query<Listing>(`${LISTINGS} where payer_id = any($1)`, [payerIds]);
}

export async function payerWithAlias(db: Queryable, anyCase: string): Promise<string | undefined> {
  const sql = "select payer_id as id from payer_aliases where alias = upper($1)";
  return (await db.query<{ id: string }>(sql, [anyCase]))[0]?.id;
}

/** For each of these ids that is in use, the payer that has it as its id or as an alias. */
export async function ownersOf(db: Queryable, ids: readonly string[]): Promise<Map<string, string>> {
  const rows = await db.query<{ id: string; owner: string }>(
    `select alias as id, payer_id as owner from payer_aliases where alias = any($1)
     union select payer_id, payer_id from payer_directory where payer_id = any($1)
     union select payer_id, payer_id from payers where payer_id = any($1)`,
    [ids],
  );
  return new Map(rows.map(({ id, owner }) => [id, owner]));
}

/** What is undefined stays. A value that only repeats the imported one goes on following imports. */
export async function saveListing(
  db: Queryable,
  payerId: string,
  name: string | null | undefined,
  claimTypes: readonly ClaimType[] | null | undefined,
): Promise<void> {
  if (name === undefined && claimTypes === undefined) return;
  await db.query("insert into payer_directory (payer_id) values ($1) on conflict do nothing", [payerId]);
  if (name !== undefined) {
    await db.query(
      `update payer_directory set name = $2, name_by_hand = $2::text is not null,
         imported_names = case when $2::text is null then '{}' else imported_names end
       where payer_id = $1 and name is distinct from $2`,
      [payerId, name],
    );
  }
  if (claimTypes !== undefined) {
    await db.query(
      "update payer_directory set claim_types = $2, types_by_hand = true where payer_id = $1 and claim_types is distinct from $2",
      [payerId, claimTypes],
    );
  }
}

export async function replaceAliases(db: Queryable, payerId: string, aliases: readonly string[]): Promise<void> {
  await db.query("delete from payer_aliases where payer_id = $1 and alias <> all($2)", [payerId, aliases]);
  await db.query("insert into payer_aliases (alias, payer_id) select unnest($2::text[]), $1 on conflict do nothing", [
    payerId,
    aliases,
  ]);
}

export async function removeListing(db: Queryable, payerId: string): Promise<boolean> {
  await replaceAliases(db, payerId, []);
  return (await db.query("delete from payer_directory where payer_id = $1 returning 1", [payerId])).length > 0;
}

/** Removes the aliases that imports gave to these payers, and says which payers had any. */
export async function removeImportedAliases(db: Queryable, payerIds: readonly string[]): Promise<string[]> {
  const sql = "delete from payer_aliases where imported and payer_id = any($1) returning payer_id as id";
  return (await db.query<{ id: string }>(sql, [payerIds])).map(({ id }) => id);
}

/** Without `hasTypes`, the claim types that are stored stay. */
export async function saveImported(db: Queryable, listings: readonly Listing[], hasTypes: boolean): Promise<void> {
  await db.query(
    `with given as (
       select * from json_to_recordset($1)
         as ("payerId" text, name text, "otherNames" text[], aliases text[], "claimTypes" text[])
     ), aliases as (
       insert into payer_aliases (alias, payer_id, imported) select unnest(aliases), "payerId", true from given
       on conflict do nothing
     )
     insert into payer_directory as d (payer_id, name, imported_names, claim_types)
     select "payerId", name, name || "otherNames", "claimTypes" from given
     on conflict (payer_id) do update set imported_names = excluded.imported_names,
       name = case when d.name_by_hand then d.name else excluded.name end,
       claim_types = case when d.types_by_hand or not $2 then d.claim_types else excluded.claim_types end`,
    [JSON.stringify(listings), hasTypes],
  );
}
