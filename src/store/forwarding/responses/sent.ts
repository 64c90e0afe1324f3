import type { Queryable } from "../../postgres/database.js";

/* What we sent, as a payer's answer names it. */

export interface SentSet {
  readonly batchId: string;
  readonly payerId: string;
  /** Its batch's ISA06 and ISA08, in capitals. */
  readonly senderId: string;
  readonly receiverId: string;
  readonly number: number;
  readonly st02: string;
  readonly firstClaim: number;
  readonly lastClaim: number;
}

export interface SentClaim {
  /** In its batch. */
  readonly number: number;
  readonly id: string;
  readonly providerLevel: number;
  readonly patientControlNumber: string;
  readonly billingNpi: string | null;
  readonly billingTaxId: string | null;
  readonly memberId: string | null;
  readonly charge: string;
  readonly serviceFrom: string | null;
  readonly serviceTo: string | null;
}

const COLUMNS = { isa13: "b.isa13", gs06: "s.gs06", bht03: "s.bht03" } as const;

/** Payers behind one login share its folders, so each one's route may collect the answers of the others. */
const loginOf = (payer: string): string =>
  `(select array[sftp->>'host', sftp->>'port', sftp->>'username'] from payers where payer_id = ${payer} and sftp is not null)`;

/** The sets under a control number, with or without its leading zeros. With `viaPayer`, only those that its route may answer. */
export async function findSentSets(
  db: Queryable,
  name: keyof typeof COLUMNS,
  controlNumber: string,
  viaPayer: string | null,
): Promise<SentSet[]> {
  const digits = /^0*(\d{1,9})$/.exec(controlNumber.trim())?.[1];
  if (digits === undefined) return [];
  return db.query<SentSet>(
    `select b.id as "batchId", b.payer_id as "payerId", s.number, s.st02,
       upper(b.sender_id) as "senderId", upper(b.receiver_id) as "receiverId",
       s.first_claim as "firstClaim", s.last_claim as "lastClaim"
     from outbound_batches b join outbound_sets s on s.batch_id = b.id
     where ${COLUMNS[name]} = $1
       and ($2::text is null or b.payer_id = $2 or ${loginOf("b.payer_id")} = ${loginOf("$2")})
     order by s.number`,
    [name === "isa13" ? digits.padStart(9, "0") : digits, viaPayer],
  );
}

export function sentClaims(db: Queryable, { batchId, firstClaim, lastClaim }: SentSet): Promise<SentClaim[]> {
  return db.query<SentClaim>(
    `select f.number, f.claim_id as id, f.provider_level as "providerLevel", f.charge,
       f.patient_control_number as "patientControlNumber", f.billing_npi as "billingNpi",
       f.echo #>> '{provider,taxId,1}' as "billingTaxId", c.member_id as "memberId",
       to_char(c.service_from, 'YYYY-MM-DD') as "serviceFrom", to_char(c.service_to, 'YYYY-MM-DD') as "serviceTo"
     from forwarded_claims f, lateral (select * from claims where id = f.claim_id limit 1) c
     where f.batch_id = $1 and f.number between $2 and $3 order by f.number`,
    [batchId, firstClaim, lastClaim],
  );
}

/** Those of `ids` that are claims of ours. */
export async function knownClaimIds(db: Queryable, ids: readonly string[]): Promise<Set<string>> {
  if (ids.length === 0) return new Set();
  const rows = await db.query<{ id: string }>(
    "select c.id from unnest($1::text[]) wanted, lateral (select id from claims where id = wanted limit 1) c",
    [ids],
  );
  return new Set(rows.map(({ id }) => id));
}

export async function markAnswered(transaction: Queryable, batchIds: readonly string[]): Promise<void> {
  await transaction.query(
    "update outbound_batches set answered_at = now() where id = any($1) and answered_at is null",
    [batchIds],
  );
}

export async function hasBatch(db: Queryable, id: string): Promise<boolean> {
  return (await db.query("select from outbound_batches where id = $1", [id])).length > 0;
}
