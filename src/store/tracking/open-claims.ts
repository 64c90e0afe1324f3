import { DEFAULT_ANSWER_HOURS, MOST_HOURS_UNSENT, MOVING_STAGES } from "../../tracking/patience.js";

/* SQL that the readers and writers of "open_claims" share. The migration describes the table. */

/** The row of `claims` that `alias` refers to, as `c`. */
export const claimOf = (alias: string): string =>
  `lateral (select * from claims where submission_id = ${alias}.submission_id and number = ${alias}.claim_number limit 1) c`;

/** The payer that gets a claim which names this id. */
export const realPayer = (id: string): string =>
  `coalesce((select payer_id from payer_aliases where alias = upper(${id})), upper(${id}), '')`;

export const answerHours = (payerId: string): string =>
  `coalesce((select answer_hours from payers where payer_id = ${payerId}), ${DEFAULT_ANSWER_HOURS})`;

export const IS_MOVING = `stage in (${MOVING_STAGES.map((stage) => `'${stage}'`)})`;

/** When the row `o` needs attention, if its payer has these hours. */
export const dueAt = (hours: string): string =>
  `o.since + interval '1 hour' * case when not o.${IS_MOVING} then 0
     when o.reason = 'not_sent' then least(${hours}, ${MOST_HOURS_UNSENT}) else ${hours} end`;

/** Adds or replaces the rows of `source`, which has these columns and the claim's `patient_control_number`. */
export const upsertOpen = (source: string): string =>
  `insert into open_claims
     (submission_id, claim_number, partner_id, payer_id, charge, stage, reason, since, resolved, account, due_at, flagged)
   select submission_id, claim_number, partner_id, payer_id, coalesce(charge, 0), stage, reason, since, resolved,
     case when stage = 'rejected' then patient_control_number end, ${dueAt(answerHours("o.payer_id"))},
     reason = 'rejected' or resolved
   from (${source} offset 0) o`;

/** The rows that need attention and also fit `condition`, in parts that each have an index. */
export const needingAttention = (condition: string, withRejected = true): string =>
  [
    "flagged and stage <> 'rejected'",
    "not flagged and due_at <= now()",
    ...(withRejected ? ["flagged and stage = 'rejected'"] : []),
  ]
    .map((part) => `select * from open_claims where ${part} and ${condition}`)
    .join(" union all ");
