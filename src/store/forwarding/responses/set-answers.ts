import type { Coded } from "../../../codes/acknowledgment-codes.js";
import { only, type Queryable } from "../../postgres/database.js";
import type { SentSet } from "./sent.js";

/** What a TA1 or a 999 says of one set. */
export interface SetAnswer {
  readonly set: SentSet;
  readonly type: "ta1" | "999";
  readonly rank: string;
  readonly result: string;
  readonly accepted: boolean;
  readonly reasons: readonly Coded[];
}

/**
 * Records an answer unless a newer one stands. Claims with no verdict wait for the operator while either of their
 * set's answers rejects it. Gives how many began to wait.
 */
export async function recordSetAnswer(transaction: Queryable, responseId: string, answer: SetAnswer): Promise<number> {
  const { set, type, rank, result, accepted, reasons } = answer;
  const [recorded] = await transaction.query<{ before: string | null }>(
    `insert into set_answers as a values ($1, $2, $3, $4, $5, $6, $7)
     on conflict (batch_id, set_number, type) do update
       set rank = $4, result = $5, accepted = $6, reasons = $7 where a.rank <= $4
     returning (select result from set_answers where batch_id = $1 and set_number = $2 and type = $3) as before`,
    [set.batchId, set.number, type, rank, result, accepted, JSON.stringify(reasons)],
  );
  if (recorded === undefined || recorded.before === result) return 0;
  const inSet = "batch_id = $1 and number between $3 and $4";
  const rows = await transaction.query<{ refused: number }>(
    `with noted as (
       insert into claim_events (submission_id, claim_number, type, at, detail)
       select submission_id, claim_number, $5, clock_timestamp(), (
         select ($6::jsonb || jsonb_build_object('isa13', b.isa13, 'gs06', s.gs06, 'st02', s.st02))::json
         from outbound_sets s join outbound_batches b on b.id = s.batch_id where s.batch_id = $1 and s.number = $2)
       from forwarded_claims where ${inSet} and state not in ('superseded', 'returned')
     ), due as (
       select case when bool_and(accepted) then 'sent' else 'refused' end as state
       from set_answers where batch_id = $1 and set_number = $2
     ), moved as (
       update forwarded_claims set state = (select state from due)
       where ${inSet} and state in ('sent', 'refused') and state <> (select state from due) returning state
     )
     select count(*)::integer as refused from moved where state = 'refused'`,
    [
      set.batchId,
      set.number,
      set.firstClaim,
      set.lastClaim,
      accepted ? "payer_received" : "payer_refused",
      JSON.stringify({ batchId: set.batchId, responseId, acknowledgment: type, result, reasons }),
    ],
  );
  return only(rows).refused;
}

/** The sets of a batch in which claims wait for the operator, each with the reasons that the payer gave. */
export function refusedSets(
  transaction: Queryable,
  batchId: string,
): Promise<{ firstClaim: number; lastClaim: number; reasons: Coded[] | null }[]> {
  return transaction.query(
    `select first_claim as "firstClaim", last_claim as "lastClaim",
       (select json_agg(reason) from set_answers a, json_array_elements(a.reasons) reason
        where a.batch_id = $1 and a.set_number = s.number and not a.accepted) as reasons
     from outbound_sets s where batch_id = $1 and exists (
       select from forwarded_claims f
       where f.batch_id = $1 and f.number between s.first_claim and s.last_claim and f.state = 'refused')`,
    [batchId],
  );
}
