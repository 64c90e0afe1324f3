import { only, type Queryable } from "../postgres/database.js";

/** One interchange is answered by three at most. */
const FIRST_BLOCK = 3;
const LARGEST_BLOCK = 4096;

/**
 * Gives ISA13s that the partner has never had from us. `db` must not be in a transaction: each block of numbers is
 * committed as it is reserved, and what a run does not use stays a gap.
 */
export function controlNumbers(db: Queryable, partnerId: string): () => Promise<number> {
  let next = 1;
  let last = 0;
  let block = FIRST_BLOCK;
  return async () => {
    if (next > last) {
      const rows = await db.query<{ last: number }>(
        `insert into control_numbers as c select $1, last + $2 from control_number_floor
         on conflict (partner_id) do update set last = c.last + $2 returning last`,
        [partnerId, block],
      );
      last = only(rows).last;
      next = last - block + 1;
      block = Math.min(block * 2, LARGEST_BLOCK);
    }
    return next++;
  };
}
