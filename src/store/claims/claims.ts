import type { ClaimStatus, ClaimType } from "../../engine/records.js";
import type { AttentionReason, Status } from "../../tracking/state.js";
import type { Database, Queryable } from "../postgres/database.js";
import {
  Conditions,
  type ControlNumbers,
  isoTime,
  type Page,
  type PageRequest,
  type Period,
  toPage,
  type Visibility,
} from "../search.js";
import { claimOf, needingAttention } from "../tracking/open-claims.js";
import type { ShownVerdict } from "../tracking/projection.js";

export interface StoredClaim {
  readonly id: string;
  readonly submissionId: string;
  readonly number: number;
  readonly type: ClaimType | null;
  readonly status: Status;
  readonly test: boolean;
  readonly patientControlNumber: string;
  readonly charge: string | null;
  readonly billingNpi: string | null;
  readonly payerId: string | null;
  readonly patientLastName: string | null;
  readonly patientFirstName: string | null;
  readonly memberId: string | null;
  readonly serviceFrom: string | null;
  readonly serviceTo: string | null;
  readonly isa13: string;
  readonly gs06: string;
  readonly st02: string;
  readonly bht03: string | null;
  readonly statuses: readonly ClaimStatus[];
  /** Once its payer has judged it. */
  readonly payerVerdict: ShownVerdict | null;
  readonly attention: { readonly reason: AttentionReason; readonly since: string } | null;
  readonly supersededBy: string | null;
  readonly findingNumbers: readonly number[];
  readonly receivedAt: string;
  /** When our verdict was stored. */
  readonly judgedAt: string;
}

export interface ClaimPlace {
  readonly submissionId: string;
  readonly number: number;
}

/** A submission's id, and the claim's number in it. */
export type ClaimKey = readonly [string, number];

export interface ClaimFilter extends ControlNumbers, Period {
  readonly submissionId?: string;
  readonly partnerId?: string;
  readonly patientControlNumber?: string;
  readonly billingNpi?: string;
  readonly payerId?: string;
  readonly statuses?: readonly Status[];
  readonly attention?: boolean;
  readonly test?: boolean;
}

/** Where an envelope's values are, the most telling control number first. */
const ENVELOPE_VALUES = {
  bht03: ["transaction_sets", "set_number"],
  isa13: ["interchanges", "interchange_number"],
  gs06: ["functional_groups", "group_number"],
  st02: ["transaction_sets", "set_number"],
  test: ["interchanges", "interchange_number"],
} as const;

const CONTROL_NUMBERS = ["bht03", "isa13", "gs06", "st02"] as const;

/*
 * Claims and envelopes are never joined freely. Right after a large file the planner's statistics are stale, and it
 * has then chosen to compare every claim with every set. Each query here leaves it only look-ups by key.
 */

/** Or, expecting few matches, it reads them all and sorts them to fill one page. */
const IN_INDEX_ORDER = "set local enable_seqscan = off; set local enable_bitmapscan = off; set local enable_sort = off";

function envelopeValue(column: keyof typeof ENVELOPE_VALUES): string {
  const [table, number] = ENVELOPE_VALUES[column];
  return `(select ${column} from ${table} v where v.submission_id = c.submission_id and v.number = c.${number})`;
}

/** What a partner has resolved is off its own list, and stays on the operator's. */
const unresolved = (visibility: Visibility): string => (visibility === "all" ? "true" : "not resolved");

const openRow = (visibility: Visibility): string => `from open_claims
  where submission_id = c.submission_id and claim_number = c.number and due_at <= now() and ${unresolved(visibility)}`;

const columnsFor = (
  visibility: Visibility,
): string => `c.id, c.submission_id as "submissionId", c.number, c.type, c.status, c.charge,
  c.patient_control_number as "patientControlNumber", c.billing_npi as "billingNpi", c.payer_id as "payerId",
  c.patient_last_name as "patientLastName", c.patient_first_name as "patientFirstName", c.member_id as "memberId",
  to_char(c.service_from, 'YYYY-MM-DD') as "serviceFrom", to_char(c.service_to, 'YYYY-MM-DD') as "serviceTo",
  c.statuses, c.finding_numbers as "findingNumbers", ${envelopeValue("test")} as test,
  c.payer_verdict as "payerVerdict", c.superseded_by as "supersededBy",
  (select json_build_object('reason', reason, 'since', ${isoTime("due_at")}) ${openRow(visibility)}) as attention,
  ${CONTROL_NUMBERS.map((name) => `${envelopeValue(name)} as ${name}`).join(", ")},
  (select ${isoTime("received_at")} from submissions s where s.id = c.submission_id) as "receivedAt",
  (select ${isoTime("completed_at")} from submissions s where s.id = c.submission_id) as "judgedAt"`;

export async function findClaim(db: Queryable, visibility: Visibility, id: string): Promise<StoredClaim | undefined> {
  const where = new Conditions().add("c.id = ?", id).visible("c.partner_id", visibility);
  const [claim] = await db.query<StoredClaim>(
    `select ${columnsFor(visibility)} from claims c where ${where.sql}`,
    where.values,
  );
  return claim;
}

/** One submission's claims come in the file's order; otherwise the newest come first. */
export async function listClaims(
  db: Database,
  visibility: Visibility,
  filter: ClaimFilter,
  page: PageRequest<ClaimKey>,
): Promise<Page<StoredClaim, ClaimKey>> {
  const inFileOrder = filter.submissionId !== undefined;
  const direction = inFileOrder ? "asc" : "desc";
  // A search by control number starts from the envelopes, unless a CLM01 narrows it more.
  const lead = CONTROL_NUMBERS.find((name) => filter[name] !== undefined && filter.patientControlNumber === undefined);
  // A CLM01 or an NPI narrows a search the most. Beside one, the wider filters are written so that no index serves them.
  const narrow = filter.patientControlNumber !== undefined || filter.billingNpi !== undefined;
  const wide = (column: string): string => (narrow ? `(${column} = ?) is true` : `${column} = ?`);
  const where = new Conditions()
    .add(wide("c.partner_id"), visibility === "all" ? undefined : visibility.partnerId)
    .period("c.submission_id", filter)
    .add("c.submission_id = ?", filter.submissionId)
    .add(wide("c.partner_id"), filter.partnerId)
    .add("c.patient_control_number = ?", filter.patientControlNumber)
    .add("c.billing_npi = ?", filter.billingNpi)
    .add(wide("c.payer_id"), filter.payerId)
    .add(`${envelopeValue("test")} = ?`, filter.test)
    .add(`exists (select ${openRow(visibility)} offset 0) = ?`, filter.attention);
  const { statuses } = filter;
  if (statuses?.length === 1) where.add(wide("c.status"), statuses[0]);
  else where.add("(c.status = any(?)) is true", statuses);
  for (const name of CONTROL_NUMBERS) if (name !== lead) where.add(`${envelopeValue(name)} = ?`, filter[name]);
  if (inFileOrder) where.add("c.number > ?", page.after?.[1]);
  else where.add("(c.submission_id, c.number) < (?, ?)", page.after?.[0], page.after?.[1]);
  if (lead) where.add("c.submission_id = e.submission_id and c.number between e.first_claim and e.last_claim");

  const order = `order by c.submission_id ${direction}, c.number ${direction}`;
  const limit = `limit ${where.parameter(page.limit + 1)}`;
  let picked = `select * from claims c where ${where.sql} ${order} ${limit}`;
  if (lead) {
    const envelopes = new Conditions(where.values)
      .add(`e.${lead} = ?`, filter[lead])
      .period("e.submission_id", filter)
      .add("e.submission_id = ?", filter.submissionId)
      .add("e.submission_id <= ?", inFileOrder ? undefined : page.after?.[0]);
    picked = `select c.* from ${ENVELOPE_VALUES[lead][0]} e, lateral (${picked}) c where ${envelopes.sql}
      order by e.submission_id ${direction}, e.number ${direction}, c.number ${direction} ${limit}`;
  }
  if (!lead && !narrow && !inFileOrder) {
    if (filter.attention) picked = fromOpenClaims(where, visibility, filter, page.after, limit);
    else if (statuses && statuses.length > 1) {
      // Each status has its own stretch of the index.
      const ofStatus = (status: Status): string =>
        `(select * from claims c where c.status = ${where.parameter(status)} and ${where.sql} ${order} ${limit})`;
      picked = `select * from (${statuses.map(ofStatus).join(" union all ")}) c ${order} ${limit}`;
    }
  }
  const rows = await db.transaction(async (session) => {
    await session.query(IN_INDEX_ORDER);
    return session.query<StoredClaim>(`select ${columnsFor(visibility)} from (${picked}) c ${order}`, where.values);
  });
  return toPage(rows, page.limit, (claim) => [claim.submissionId, claim.number]);
}

/** Starts from the few claims that need attention, newest first. */
function fromOpenClaims(
  where: Conditions,
  visibility: Visibility,
  filter: ClaimFilter,
  after: ClaimKey | undefined,
  limit: string,
): string {
  const open = new Conditions(where.values)
    .visible("partner_id", visibility)
    .add("partner_id = ?", filter.partnerId)
    .period("submission_id", filter)
    .add("(submission_id, claim_number) < (?, ?)", after?.[0], after?.[1]);
  const withRejected = filter.statuses?.some((status) => status.endsWith("rejected")) ?? true;
  return `select c.* from (${needingAttention(open.sql, withRejected)}) o, ${claimOf("o")} where ${where.sql}
    order by o.submission_id desc, o.claim_number desc ${limit}`;
}
