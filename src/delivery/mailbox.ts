import { listMailbox, type MailboxFilter, type MailboxPage } from "../store/delivery/mailbox.js";
import type { Queryable } from "../store/postgres/database.js";
import type { Signals } from "../store/postgres/signals.js";
import type { PageRequest } from "../store/search.js";

export interface Poll {
  readonly partnerId: string;
  readonly filter: MailboxFilter;
  readonly page: PageRequest<number>;
  readonly waitMs: number;
  /** Aborts when nobody waits for the answer any more. */
  readonly gone: AbortSignal;
}

/** A page of the mailbox, as soon as it has an entry or when the time is up. Each look starts where the last ended. */
export async function pollMailbox(db: Queryable, signals: Signals, poll: Poll): Promise<MailboxPage> {
  const { partnerId, filter, page, waitMs, gone } = poll;
  let latest = await listMailbox(db, partnerId, filter, page);
  // A position past the end will not get better by waiting.
  if (latest.items.length > 0 || waitMs === 0 || latest.next < (page.after ?? 0)) return latest;
  const hasNews = async (): Promise<boolean> => {
    latest = await listMailbox(db, partnerId, filter, { ...page, after: latest.next });
    return latest.items.length > 0;
  };
  await signals.until(partnerId, hasNews, waitMs, gone);
  return latest;
}
