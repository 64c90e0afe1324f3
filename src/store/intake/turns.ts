import type { Queryable } from "../postgres/database.js";

/** In bytes, both included. */
export interface SizeRange {
  readonly least: number;
  readonly most: number;
}

/** A file that was tried before is left to the sweeper, which knows when it is due. */
const WAITING = "status = 'queued' and attempts = 0 and bytes between $2::bigint and $3::bigint";

/**
 * The files to run before this one, so that partners take turns. While its partner has more files waiting, those are
 * the oldest waiting file of every other partner, oldest first. A partner's only file gives way to none.
 */
export async function filesAhead(db: Queryable, id: string, { least, most }: SizeRange): Promise<string[]> {
  const first = (condition: string): string =>
    `select partner_id, id from submissions where ${WAITING} and ${condition} order by partner_id, id limit 1`;
  const rows = await db.query<{ id: string }>(
    `with recursive backlogged as (
       select s.partner_id from (select partner_id from submissions where id = $1 and ${WAITING}) s,
         lateral (${first("partner_id = s.partner_id and id <> $1")}) more
     ), oldest as (
       (${first("true")})
       union all
       select next.* from oldest o, lateral (${first("partner_id > o.partner_id")}) next
     )
     select id from oldest where exists (select from backlogged) and partner_id <> (select partner_id from backlogged)
     order by id`,
    [id, least, most],
  );
  return rows.map((row) => row.id);
}
