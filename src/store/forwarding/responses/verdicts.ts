import type { PayerStc } from "../../../acks/relayed.js";
import type { ClaimStatus } from "../../../engine/records.js";
import type { Day } from "../../../x12/dates.js";
import { copyRows, json, text } from "../../postgres/copy.js";
import { only, type Queryable, type Session } from "../../postgres/database.js";

/*
 * Verdicts are gathered in the temporary table "said", which takes no lock and no memory. They are then applied all at
 * once, and "heard" holds those that counted until the commit.
 */

export interface PayerVerdict {
  readonly accepted: boolean;
  /** Sorts as text. The highest stands, and among equals the last to arrive. */
  readonly order: string;
  readonly day: Day | undefined;
  readonly claimNumber?: string;
  readonly statuses: readonly PayerStc[];
  /** The rejected ones, by what the payer returned of them. */
  readonly lines: readonly {
    readonly id?: string;
    readonly code?: string;
    readonly charge?: string;
    readonly statuses: readonly PayerStc[];
  }[];
}

const SLICE_ROWS = 2000;

/** One transaction at a time changes claims for payers: each locks many rows, in no common order. */
export async function lockVerdicts(transaction: Queryable): Promise<void> {
  await transaction.query("select pg_advisory_xact_lock(hashtext('payer verdicts'), 0)");
}

export class VerdictWriter {
  private rows: string[] = [];
  private count = 0;

  private constructor(private readonly transaction: Session) {}

  static async open(transaction: Session): Promise<VerdictWriter> {
    await transaction.query(
      `create temporary table said (batch_id uuid, number integer, place integer, rank text collate "C", state text,
         payer_claim_number text, statuses jsonb, verdict json) on commit drop`,
    );
    return new VerdictWriter(transaction);
  }

  async add(batchId: string, number: number, verdict: PayerVerdict, statuses: readonly ClaimStatus[]): Promise<void> {
    const { order, accepted, claimNumber } = verdict;
    const fields = [order, accepted ? "accepted" : "rejected", text(claimNumber), json(statuses), json(verdict)];
    if (this.rows.push([batchId, number, ++this.count, ...fields].join("\t")) >= SLICE_ROWS) await this.flush();
  }

  /** The operator's rejection of those in a range that wait for it. */
  async addRefused(
    batchId: string,
    range: { readonly firstClaim: number; readonly lastClaim: number },
    verdict: PayerVerdict,
    statuses: readonly ClaimStatus[],
  ): Promise<void> {
    await this.transaction.query(
      `insert into said select batch_id, number, 0, $4, 'returned', null, $5, $6 from forwarded_claims
       where batch_id = $1 and number between $2 and $3 and state = 'refused'`,
      [batchId, range.firstClaim, range.lastClaim, verdict.order, JSON.stringify(statuses), JSON.stringify(verdict)],
    );
  }

  flush(): Promise<void> {
    return copyRows(this.transaction, "said", this.rows.splice(0));
  }
}

export type VerdictCounts = Readonly<Record<"matched" | "accepted" | "rejected", number>>;

const CLOSED = "f.state in ('superseded', 'returned')";

/** Changes the claims, their events and their history. Call `lockVerdicts` first. `about` goes into each event. */
export async function applyVerdicts(transaction: Queryable, about: object): Promise<VerdictCounts> {
  await transaction.query(
    `create temporary table heard on commit drop as
     select v.batch_id, v.number, v.rank, v.state, v.statuses, v.verdict, f.claim_id, f.partner_id, f.submission_id,
       f.claim_number, f.set_number, f.state as was, ${CLOSED} as closed, stands, n.payer_claim_number,
       stands and (f.state, f.payer_statuses, f.payer_claim_number)
         is distinct from (v.state, v.statuses, n.payer_claim_number) as changed
     from (
       select distinct on (batch_id, number) *, max(payer_claim_number) over (partition by batch_id, number) as any_number
       from said order by batch_id, number, rank desc, state desc, place desc
     ) v,
       lateral (select * from forwarded_claims where batch_id = v.batch_id and number = v.number for update) f,
       lateral (select from submissions where id = f.submission_id for key share) not_purged,
       lateral (values (not ${CLOSED} and v.rank >= coalesce(f.verdict_rank, ''),
         coalesce(v.payer_claim_number, v.any_number, f.payer_claim_number))) n (stands, payer_claim_number)`,
  );
  await transaction.query("analyze heard (batch_id, number, claim_id, stands, changed)");
  await transaction.query(
    `update forwarded_claims f
     set state = h.state, verdict_rank = h.rank, payer_statuses = h.statuses, payer_claim_number = h.payer_claim_number
     from heard h where h.stands and f.batch_id = h.batch_id and f.number = h.number`,
  );
  const status = "case h.state when 'accepted' then 'payer_accepted' else 'payer_rejected' end";
  await transaction.query(
    `with moved as (
       update claims c set status = ${status} from heard h where h.changed and h.state <> h.was and c.id = h.claim_id
       returning c.id, c.partner_id, c.submission_id, c.fingerprint, h.state, h.was
     ), freed as (
       delete from claim_history where ctid = any(array(
         select (select ctid from claim_history
                 where partner_id = m.partner_id and fingerprint = m.fingerprint and claim_id = m.id)
         from moved m where m.state <> 'accepted'))
     )
     insert into claim_history select partner_id, fingerprint, submission_id, id from moved
     where state = 'accepted' and was = 'rejected' and fingerprint is not null on conflict do nothing`,
  );
  await transaction.query(
    `insert into claim_events (submission_id, claim_number, type, at, detail)
     select submission_id, claim_number, case h.state when 'returned' then 'rejected_back' else ${status} end,
       clock_timestamp(), ($1::jsonb || jsonb_strip_nulls(jsonb_build_object(
       'batchId', (select id from outbound_batches where id = h.batch_id),
       'statuses', statuses, 'payerClaimControlNumber', payer_claim_number,
       'bht03', (select bht03 from outbound_sets s where s.batch_id = h.batch_id and s.number = h.set_number))))::json
     from heard h where changed`,
    [JSON.stringify(about)],
  );
  return only(
    await transaction.query<VerdictCounts>(
      `select count(*) filter (where not closed)::integer as matched,
         count(*) filter (where changed and state = 'accepted')::integer as accepted,
         count(*) filter (where changed and state <> 'accepted')::integer as rejected
       from heard`,
    ),
  );
}

async function* fetched<Row extends object>(transaction: Queryable, name: string, sql: string): AsyncGenerator<Row> {
  await transaction.query(`declare ${name} no scroll cursor for ${sql}`);
  for (;;) {
    const rows = await transaction.query<Row>(`fetch 500 from ${name}`);
    if (rows.length === 0) break;
    yield* rows;
  }
  await transaction.query(`close ${name}`);
}

/** Claims that the operator had sent again or rejected back before their verdict came. */
export function closedClaims(
  transaction: Queryable,
): AsyncGenerator<{ batchId: string; claimId: string; was: string; statuses: ClaimStatus[] }> {
  const sql = `select batch_id as "batchId", claim_id as "claimId", was, statuses from heard where closed`;
  return fetched(transaction, "closed_claims", sql);
}

export interface ChangedClaim<Echo> {
  readonly id: string;
  readonly partnerId: string;
  /** The name of the partner's gateway. */
  readonly gateway: string | null;
  readonly submissionId: string;
  /** The numbers of its envelopes in that submission. */
  readonly interchange: number;
  readonly group: number;
  readonly set: number;
  readonly claimNumber: string | null;
  readonly verdict: PayerVerdict;
  readonly echo: Echo;
}

/** By partner, and then in the order in which they were submitted. */
export function changedClaims<Echo>(transaction: Queryable): AsyncGenerator<ChangedClaim<Echo>> {
  const sql = `select h.claim_id as id, h.partner_id as "partnerId", h.submission_id as "submissionId", h.verdict, c.*,
      h.payer_claim_number as "claimNumber", (select gateway from partners where id = h.partner_id),
      (select echo from forwarded_claims where batch_id = h.batch_id and number = h.number)
    from heard h, lateral (
      select interchange_number as interchange, group_number as "group", set_number as "set" from claims
      where id = h.claim_id limit 1) c
    where h.changed order by h.partner_id, h.submission_id, h.claim_number`;
  return fetched(transaction, "changed_claims", sql);
}
