import { displayable } from "../../../x12/text.js";
import { timeOf } from "../../ids.js";
import { copyRows, json } from "../../postgres/copy.js";
import type { Queryable, Session } from "../../postgres/database.js";
import { Conditions, isoTime, type Page, type PageRequest, toPage } from "../../search.js";

export const UNMATCHED_REASONS = [
  "unreadable",
  "damaged",
  "unsupported",
  "test",
  "unknown_interchange",
  "unknown_group",
  "unknown_set",
  "unknown_provider",
  "unknown_claim",
  "ambiguous",
  "conflict",
  "no_verdict",
  "closed",
] as const;

/** Something in a payer's file that changed nothing, with the values by which the payer named it. */
export interface Unmatched {
  readonly reason: (typeof UNMATCHED_REASONS)[number];
  readonly message: string;
  readonly batchId?: string;
  readonly claimId?: string;
  readonly isa13?: string;
  readonly gs06?: string;
  readonly st02?: string;
  readonly bht03?: string;
  readonly billingProviderId?: string;
  readonly patientControlNumber?: string;
  readonly clearinghouseTraceNumber?: string;
  readonly payerClaimControlNumber?: string;
  /** What the payer said: 277CA statuses, or the result of a TA1 or 999. */
  readonly codes?: readonly string[];
}

export interface UnmatchedItem extends Unmatched {
  readonly responseId: string;
  readonly number: number;
  readonly receivedAt: string;
  readonly dismissedAt: string | null;
}

const SLICE_ROWS = 2000;

const fitToShow = (_name: string, value: unknown): unknown =>
  typeof value === "string" ? displayable(value, 300) : value;

export class UnmatchedWriter {
  count = 0;
  private rows: string[] = [];

  constructor(
    private readonly transaction: Session,
    private readonly responseId: string,
  ) {}

  async add(item: Unmatched): Promise<void> {
    const row = `${this.responseId}\t${++this.count}\t${json(JSON.parse(JSON.stringify(item, fitToShow)))}`;
    if (this.rows.push(row) >= SLICE_ROWS) await this.flush();
  }

  flush(): Promise<void> {
    return copyRows(this.transaction, "unmatched_items (response_id, number, item)", this.rows.splice(0));
  }
}

export type ItemKey = readonly [responseId: string, number: number];

/** Oldest first. */
export async function listUnmatched(
  db: Queryable,
  { responseId, dismissed }: { readonly responseId?: string; readonly dismissed?: boolean },
  page: PageRequest<ItemKey>,
): Promise<Page<UnmatchedItem, ItemKey>> {
  const where = new Conditions()
    .add("response_id = ?", responseId)
    .add("(response_id, number) > (?, ?)", page.after?.[0], page.after?.[1]);
  if (dismissed !== undefined) where.add(`dismissed_at is ${dismissed ? "not null" : "null"}`);
  const rows = await db.query<Pick<UnmatchedItem, "responseId" | "number" | "dismissedAt"> & { item: Unmatched }>(
    `select response_id as "responseId", number, item, ${isoTime("dismissed_at")} as "dismissedAt" from unmatched_items
     where ${where.sql} order by response_id, number limit ${where.parameter(page.limit + 1)}`,
    where.values,
  );
  const items = rows.map(({ item, ...row }) => ({ ...row, ...item, receivedAt: timeOf(row.responseId).toISOString() }));
  return toPage(items, page.limit, (item) => [item.responseId, item.number]);
}

/** Takes a response's items, or one of them, off the operator's list. Gives how many that was. */
export async function dismissUnmatched(db: Queryable, responseId: string, number: number | undefined): Promise<number> {
  const where = new Conditions().add("response_id = ? and dismissed_at is null", responseId).add("number = ?", number);
  const rows = await db.query(
    `update unmatched_items set dismissed_at = now() where ${where.sql} returning 1`,
    where.values,
  );
  return rows.length;
}
