import { type Database, DEADLOCK, type Session } from "./database.js";

const MOST_TRIES = 5;

/** What a transaction read has changed since, so it starts again. */
export class Overtaken extends Error {}

/** For a transaction that changes many claims, which others may lock in another order. The loser starts again. */
export async function retryingTransaction<T>(db: Database, work: (transaction: Session) => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await db.transaction(work);
    } catch (error) {
      const lost = error instanceof Overtaken || (error as { code?: string }).code === DEADLOCK;
      if (!lost || tries === MOST_TRIES) throw error;
    }
  }
}
