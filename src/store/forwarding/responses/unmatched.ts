import type { PayerVerdict } from "../../../tracking/verdict.js";
import { displayable } from "../../../x12/text.js";
import type { StoredClaim } from "../../claims/claims.js";
import { timeOf } from "../../ids.js";
import { copyRows, json, text } from "../../postgres/copy.js";
import type { Queryable, Session } from "../../postgres/database.js";
import { only } from "../../postgres/database.js";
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
  "outdated",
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
  readonly patientLastName?: string;
  readonly patientFirstName?: string;
  readonly memberId?: string;
  readonly charge?: string;
  readonly serviceFrom?: string;
  readonly serviceTo?: string;
  /** The claims that it may be about, likeliest first, with the details that speak for and against each. */
  readonly candidates?: readonly {
    readonly claimId: string;
    readonly agrees: readonly string[];
    readonly differs: readonly string[];
  }[];
  /** What the payer said: 277CA statuses, or the result of a TA1 or 999. */
  readonly codes?: readonly string[];
}

/** A candidate, with what the operator needs to know it by. */
type ShownCandidate = NonNullable<Unmatched["candidates"]>[number] &
  Pick<
    StoredClaim,
    | "status"
    | "patientControlNumber"
    | "patientLastName"
    | "patientFirstName"
    | "memberId"
    | "charge"
    | "serviceFrom"
    | "serviceTo"
  > & { readonly partnerId: string };

export interface UnmatchedItem extends Omit<Unmatched, "candidates"> {
  readonly candidates: readonly ShownCandidate[];
  /** It holds a verdict. */
  readonly assignable: boolean;
  readonly assignedTo: string | null;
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

  /** With its `verdict`, the operator can assign it to a claim. */
  async add(item: Unmatched, verdict?: PayerVerdict): Promise<void> {
    const shown = JSON.parse(JSON.stringify({ ...item, assignable: verdict !== undefined }, fitToShow));
    const row = [this.responseId, ++this.count, json(shown), verdict ? json(verdict) : text(undefined)].join("\t");
    if (this.rows.push(row) >= SLICE_ROWS) await this.flush();
  }

  flush(): Promise<void> {
    return copyRows(this.transaction, "unmatched_items (response_id, number, item, verdict)", this.rows.splice(0));
  }
}

/** One that has been purged since is left out. */
const CANDIDATES = `(
  select coalesce(json_agg(json_build_object('claimId', c.id, 'agrees', one -> 'agrees', 'differs', one -> 'differs',
    'partnerId', c.partner_id, 'status', c.status, 'patientControlNumber', c.patient_control_number,
    'patientLastName', c.patient_last_name, 'patientFirstName', c.patient_first_name, 'memberId', c.member_id,
    'charge', c.charge::text, 'serviceFrom', c.service_from, 'serviceTo', c.service_to) order by place), '[]')
  from json_array_elements(item -> 'candidates') with ordinality listed (one, place),
    lateral (select * from claims where id = one ->> 'claimId' limit 1) c)`;

/** Earlier versions kept no verdict with an item. That of one about a single claim is made from its codes. */
export const hasVerdictInCodes = (item: Unmatched & { assignable?: boolean }): boolean =>
  item.assignable === undefined &&
  item.reason !== "no_verdict" &&
  (item.patientControlNumber ?? item.claimId) !== undefined;

export interface StoredItem {
  readonly item: Unmatched;
  readonly verdict: PayerVerdict | null;
  readonly assignedTo: string | null;
}

export async function lockItem(
  transaction: Queryable,
  responseId: string,
  number: number,
): Promise<StoredItem | undefined> {
  const [stored] = await transaction.query<StoredItem>(
    `select item, verdict, assigned_to as "assignedTo" from unmatched_items where response_id = $1 and number = $2 for no key update`,
    [responseId, number],
  );
  return stored;
}

export async function markAssigned(
  transaction: Queryable,
  responseId: string,
  number: number,
  claimId: string,
): Promise<void> {
  await transaction.query(
    "update unmatched_items set assigned_to = $3, dismissed_at = coalesce(dismissed_at, now()) where response_id = $1 and number = $2",
    [responseId, number, claimId],
  );
}

export async function countUnmatched(db: Queryable): Promise<number> {
  const sql = "select count(*)::float8 as items from unmatched_items where dismissed_at is null";
  return only(await db.query<{ items: number }>(sql)).items;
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
  const rows = await db.query<
    Pick<UnmatchedItem, "responseId" | "number" | "dismissedAt" | "assignedTo" | "candidates"> & {
      item: Unmatched & { assignable?: boolean };
    }
  >(
    `select response_id as "responseId", number, item, ${isoTime("dismissed_at")} as "dismissedAt",
       assigned_to as "assignedTo", ${CANDIDATES} as candidates
     from unmatched_items
     where ${where.sql} order by response_id, number limit ${where.parameter(page.limit + 1)}`,
    where.values,
  );
  const items = rows.map(({ item, ...row }) => ({
    assignable: hasVerdictInCodes(item),
    ...item,
    ...row,
    receivedAt: timeOf(row.responseId).toISOString(),
  }));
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
