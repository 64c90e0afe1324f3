import type { ClaimType } from "../../claims/claim-set.js";
import { newId } from "../ids.js";
import { only, type Queryable } from "../postgres/database.js";
import { Conditions, isoTime, type Page, type PageRequest, toPage } from "../search.js";

export type PartnerMode = "test" | "production";

/** What the operator decides about a partner. */
export interface PartnerTerms {
  readonly name: string;
  readonly senderIds: readonly string[];
  readonly mode: PartnerMode;
  /** Null allows any, here and in `billingNpis`. */
  readonly claimTypes: readonly ClaimType[] | null;
  readonly billingNpis: readonly string[] | null;
  /** The name of a payer profile. */
  readonly gateway: string | null;
  readonly suspended: boolean;
}

export interface Partner extends PartnerTerms {
  readonly id: string;
  /** May use any sender and receiver id. */
  readonly sandbox: boolean;
  readonly createdAt: string;
}

const COLUMNS = Object.entries({
  name: "name",
  senderIds: "sender_ids",
  mode: "mode",
  claimTypes: "claim_types",
  billingNpis: "billing_npis",
  gateway: "gateway",
  suspended: "suspended",
} satisfies Record<keyof PartnerTerms, string>) as [field: keyof PartnerTerms, column: string][];

/** SQL for the partner `p` as one `Partner` value. */
export const PARTNER = `json_build_object('id', p.id, ${COLUMNS.map(([field, column]) => `'${field}', p.${column}`).join()},
  'sandbox', p.sandbox, 'createdAt', ${isoTime("p.created_at")})`;

type Row = { partner: Partner };

export async function insertPartner(db: Queryable, terms: Omit<PartnerTerms, "suspended">): Promise<Partner> {
  const { name, senderIds, mode, claimTypes, billingNpis, gateway } = terms;
  const rows = await db.query<Row>(
    `insert into partners as p (id, name, sender_ids, mode, claim_types, billing_npis, gateway)
     values ($1, $2, $3, $4, $5, $6, $7) returning ${PARTNER} as partner`,
    [newId(), name, senderIds, mode, claimTypes, billingNpis, gateway],
  );
  return only(rows).partner;
}

/** Writes only what is given, so that two changes at once do not undo each other. The partner must exist. */
export async function updatePartner(db: Queryable, id: string, changes: Partial<PartnerTerms>): Promise<Partner> {
  const given = COLUMNS.filter(([field]) => changes[field] !== undefined);
  const assignments = given.map(([, column], at) => `${column} = $${at + 2}`).join() || "name = name";
  const rows = await db.query<Row>(
    `update partners p set ${assignments} where id = $1 returning ${PARTNER} as partner`,
    [id, ...given.map(([field]) => changes[field])],
  );
  return only(rows).partner;
}

/** True when the partner is suspended and the upload is not a retry of one that was taken before. */
export async function refusesUpload(db: Queryable, id: string, idempotencyKey: string | undefined): Promise<boolean> {
  const rows = await db.query(
    `select from partners where id = $1 and suspended
       and not exists (select from submissions where partner_id = $1 and idempotency_key = $2)`,
    [id, idempotencyKey],
  );
  return rows.length > 0;
}

/** The id of the one sandbox partner, which the first caller creates. */
export async function ensureSandbox(db: Queryable): Promise<string> {
  await db.query(
    `insert into partners (id, name, sender_ids, mode, sandbox) values ($1, 'sandbox', '{}', 'test', true)
     on conflict do nothing`,
    [newId()],
  );
  return only(await db.query<{ id: string }>("select id from partners where sandbox")).id;
}

export async function findPartner(db: Queryable, id: string): Promise<Partner | undefined> {
  const [row] = await db.query<Row>(`select ${PARTNER} as partner from partners p where id = $1`, [id]);
  return row?.partner;
}

/** Those with this id or name, in any case. Names need not be unique. */
export async function partnersCalled(db: Queryable, idOrName: string): Promise<Partner[]> {
  const rows = await db.query<Row>(
    `select ${PARTNER} as partner from partners p where lower($1) in (id::text, lower(name)) order by id`,
    [idOrName],
  );
  return rows.map((row) => row.partner);
}

export async function listPartners(db: Queryable, page: PageRequest<string>): Promise<Page<Partner, string>> {
  const where = new Conditions().add("id > ?", page.after);
  const rows = await db.query<Row>(
    `select ${PARTNER} as partner from partners p
     where ${where.sql} order by id limit ${where.parameter(page.limit + 1)}`,
    where.values,
  );
  const partners = rows.map((row) => row.partner);
  return toPage(partners, page.limit, (partner) => partner.id);
}
