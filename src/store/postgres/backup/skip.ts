import { LAST_CONTROL_NUMBER } from "../../../x12/isa.js";
import { only, type Queryable } from "../database.js";

const LEAST_SKIP = 100_000;
const SKIP_PER_SECOND = 10;

/**
 * More than any one counter is likely to have given out since the backup. It grows with time, so a second restore of
 * the same backup also lands beyond what the first went on to use.
 */
export function skipFor(takenAt: Date, now: Date): number {
  const seconds = (now.getTime() - takenAt.getTime()) / 1000;
  if (seconds < -60) throw new Error("The backup is dated in the future. Set the clock right, or give --skip.");
  return LEAST_SKIP + Math.ceil(Math.max(seconds, 0) * SKIP_PER_SECOND);
}

/** Moves on every counter that partners or payers have seen: control numbers, and the positions behind cursors. */
export async function skipNumbers(db: Queryable, skip: number): Promise<void> {
  const { highest } = only(
    await db.query<{ highest: number }>(
      `select greatest((select max(last) from control_numbers), (select last from control_number_floor),
         (select last_value from outbound_control_numbers))::integer as highest`,
    ),
  );
  if (highest + skip >= LAST_CONTROL_NUMBER) {
    throw new Error(
      `Skipping ${skip} control numbers after ${highest} leaves none of nine digits. Give a lower --skip.`,
    );
  }
  for (const statement of [
    "update control_numbers set last = last + $1",
    "update control_number_floor set last = last + $1",
    "select setval('outbound_control_numbers', last_value + $1) from outbound_control_numbers",
    `insert into mailboxes as m select id, $1::bigint from partners
     on conflict (partner_id) do update set last = m.last + excluded.last`,
  ]) {
    await db.query(statement, [skip]);
  }
}
