import { groupBy } from "../../groups.js";
import type { Queryable } from "../../postgres/database.js";
import { claimOf, realPayer } from "../../tracking/open-claims.js";

/* What we sent, as a payer's answer names it. */

export interface SentSet {
  readonly batchId: string;
  readonly payerId: string;
  /** Its batch's ISA06 and ISA08, in capitals. */
  readonly senderId: string;
  readonly receiverId: string;
  readonly number: number;
  readonly isa13: string;
  readonly gs06: string;
  readonly st02: string;
  readonly firstClaim: number;
  readonly lastClaim: number;
}

/** A claim on one of its trips, or a claim that has had none. */
export interface SentClaim {
  readonly id: string;
  readonly partnerId: string;
  readonly payerId: string;
  /** Null when it has had no trip. */
  readonly batchId: string | null;
  /** These three are null when it went in no batch of ours. */
  readonly bht03: string | null;
  readonly senderId: string | null;
  readonly receiverId: string | null;
  readonly providerLevel: number;
  readonly patientControlNumber: string;
  readonly billingNpi: string | null;
  readonly billingTaxId: string | null;
  readonly patientLastName: string | null;
  readonly patientFirstName: string | null;
  readonly memberId: string | null;
  readonly charge: string;
  readonly serviceFrom: string | null;
  readonly serviceTo: string | null;
  readonly payerClaimNumber: string | null;
  /** Its payer rejected it, and its partner has sent another in its place. */
  readonly closed: boolean;
}

const COLUMNS = { isa13: "b.isa13", gs06: "s.gs06", bht03: "s.bht03" } as const;

/** Of the claim `c` and its trip `f`. */
const SENT_CLAIM = `c.id, c.partner_id as "partnerId", coalesce(f.payer_id, ${realPayer("c.payer_id")}) as "payerId",
  f.batch_id as "batchId", coalesce(f.provider_level, 0) as "providerLevel", coalesce(c.charge, 0) as charge,
  (select bht03 from outbound_sets s where s.batch_id = f.batch_id and s.number = f.set_number),
  (select upper(sender_id) from outbound_batches where id = f.batch_id) as "senderId",
  (select upper(receiver_id) from outbound_batches where id = f.batch_id) as "receiverId",
  c.patient_control_number as "patientControlNumber", c.billing_npi as "billingNpi",
  f.payer_claim_number as "payerClaimNumber", (f.state = 'rejected' and c.superseded_by is not null) is true as closed,
  f.echo #>> '{provider,taxId,1}' as "billingTaxId", c.member_id as "memberId",
  c.patient_last_name as "patientLastName", c.patient_first_name as "patientFirstName",
  to_char(c.service_from, 'YYYY-MM-DD') as "serviceFrom", to_char(c.service_to, 'YYYY-MM-DD') as "serviceTo"`;

/** Payers behind one login share its folders, so each one's route may collect the answers of the others. */
export async function payersWithLoginOf(db: Queryable, payerId: string): Promise<string[]> {
  const login = (alias: string): string => ["host", "port", "username"].map((key) => `${alias}.sftp->>'${key}'`).join();
  const others = await db.query<{ id: string }>(
    `select o.payer_id as id from payers p join payers o on (${login("o")}) = (${login("p")}) where p.payer_id = $1`,
    [payerId],
  );
  return [payerId, ...others.map(({ id }) => id)];
}

/** The payers whose batches go to this interchange id, or whose own id it is. */
export async function payersReceivingAs(db: Queryable, id: string): Promise<string[]> {
  const rows = await db.query<{ id: string }>(
    `select payer_id as id from outbound_batches where upper(receiver_id) = $1
     union (select payer_id from outbound_batches where payer_id = $1 limit 1)`,
    [id.replaceAll("\0", "")],
  );
  return rows.map((row) => row.id);
}

/** The sets under a control number, with or without its leading zeros. */
export async function findSentSets(
  db: Queryable,
  name: keyof typeof COLUMNS,
  controlNumber: string,
): Promise<SentSet[]> {
  const digits = /^0*(\d{1,9})$/.exec(controlNumber.trim())?.[1];
  if (digits === undefined) return [];
  return db.query<SentSet>(
    `select b.id as "batchId", b.payer_id as "payerId", s.number, b.isa13, s.gs06, s.st02,
       upper(b.sender_id) as "senderId", upper(b.receiver_id) as "receiverId",
       s.first_claim as "firstClaim", s.last_claim as "lastClaim"
     from outbound_batches b join outbound_sets s on s.batch_id = b.id
     where ${COLUMNS[name]} = $1 order by s.number`,
    [name === "isa13" ? digits.padStart(9, "0") : digits],
  );
}

export function sentClaims(db: Queryable, { batchId, firstClaim, lastClaim }: SentSet): Promise<SentClaim[]> {
  return db.query<SentClaim>(
    `select ${SENT_CLAIM} from forwarded_claims f, ${claimOf("f")}
     where f.batch_id = $1 and f.number between $2 and $3 order by f.number`,
    [batchId, firstClaim, lastClaim],
  );
}

function grouped(rows: readonly (SentClaim & { wanted: string })[]): Map<string, SentClaim[]> {
  return groupBy(rows, ({ wanted }) => wanted);
}

/** By id, the trips of those claims that we accepted to send on, oldest first. */
export async function tripsOfClaims(db: Queryable, ids: readonly string[]): Promise<Map<string, SentClaim[]>> {
  if (ids.length === 0) return new Map();
  return grouped(
    await db.query(
      `select wanted, ${SENT_CLAIM}
       from unnest($1::text[]) wanted
       cross join lateral (select * from claims where id = wanted limit 1) c
       left join lateral (
         select * from forwarded_claims where submission_id = c.submission_id and claim_number = c.number offset 0
       ) f on true
       where c.status <> 'rejected'
         and not (select test from interchanges where submission_id = c.submission_id and number = c.interchange_number)
       order by f.batch_id`,
      [[...new Set(ids)]],
    ),
  );
}

/** By each CLM01 that a payer returned, the trips whose own is like it, oldest first. */
export async function tripsWithNumbers(
  db: Queryable,
  numbers: readonly string[],
  payers: readonly string[] | undefined,
): Promise<Map<string, SentClaim[]>> {
  const wanted = [...new Set(numbers)].filter((number) => /^[ -~]{1,80}$/.test(number));
  if (wanted.length === 0) return new Map();
  const like = (sent: string): string =>
    `select * from forwarded_claims where account_key(${sent}) = account_key(wanted) ${payers ? "and payer_id = any($2)" : ""}`;
  return grouped(
    await db.query(
      `select wanted, ${SENT_CLAIM}
       from unnest($1::text[]) wanted, lateral (
         ${like("patient_control_number")} union all
         ${like("left(patient_control_number, 20)")} and length(patient_control_number) > 20 offset 0
       ) f, ${claimOf("f")}
       order by f.batch_id, f.number`,
      payers ? [wanted, payers] : [wanted],
    ),
  );
}

export interface OpenTotal {
  readonly batchId: string;
  readonly set: number;
  readonly charge: string;
}

/** The charges of a payer's claims that await their verdicts: for each set, and for each billing provider in it. */
export function openTotals(db: Queryable, payerId: string): Promise<OpenTotal[]> {
  return db.query<OpenTotal>(
    `select f.batch_id as "batchId", f.set_number as set, sum(f.charge)::text as charge
     from open_claims o, lateral (
       select * from forwarded_claims
       where submission_id = o.submission_id and claim_number = o.claim_number and state = 'sent' limit 1
     ) f
     where o.payer_id = $1 and o.stage = 'sent' group by f.batch_id, f.set_number, rollup (f.billing_npi)`,
    [payerId],
  );
}

export async function markAnswered(transaction: Queryable, batchIds: readonly string[]): Promise<void> {
  await transaction.query(
    "update outbound_batches set answered_at = now() where id = any($1) and answered_at is null",
    [batchIds],
  );
}
