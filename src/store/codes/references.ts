import type { Listing } from "../../edits/payers/listing.js";
import type { RosterSource } from "../../edits/rosters/lookup.js";
import { LISTINGS } from "../forwarding/directory.js";
import { only, type Queryable } from "../postgres/database.js";
import { type RosterName, rosterSource } from "./rosters.js";

interface Copy {
  readonly version: string;
  readonly listings: readonly Listing[];
}

/** The payer directory as it was last seen in each database. */
const copies = new WeakMap<Queryable, Copy>();

/** What is known of payers now. It takes one query, which carries the listings only when they have changed. */
export async function currentReferences(
  db: Queryable,
): Promise<{ rosters: RosterSource | undefined; listings: readonly Listing[] }> {
  const known = copies.get(db);
  const { version, changed, rosters } = only(
    await db.query<{ version: string; changed: Listing[] | null; rosters: RosterName[] | null }>(
      `select id as version,
         case when id is distinct from $1 then (select coalesce(json_agg(l), '[]') from (${LISTINGS}) l) end as changed,
         (select json_agg(json_build_object('payerId', payer_id, 'kind', kind)) from rosters) as rosters
       from payer_directory_version`,
      [known?.version],
    ),
  );
  const listings = changed ?? known?.listings ?? [];
  copies.set(db, { version, listings });
  return { rosters: rosterSource(db, rosters ?? []), listings };
}
