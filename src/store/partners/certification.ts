import { only, type Queryable } from "../postgres/database.js";

export interface TestResults {
  /** Newest first. */
  readonly submissionIds: readonly string[];
  readonly claims: number;
  readonly accepted: number;
  /** Errors of the envelope and syntax stages. */
  readonly syntaxErrors: number;
}

/** The totals of a partner's most recent test files that together hold `claims` claims, or of all if they hold fewer. */
export async function recentTestResults(db: Queryable, partnerId: string, claims: number): Promise<TestResults> {
  const newest = (before: string): string =>
    `select s.id, s.accepted_claims as accepted, s.accepted_claims + s.rejected_claims as claims from submissions s
     where s.partner_id = $1 and s.status = 'completed' and ${before}
       and not exists (select from interchanges i where i.submission_id = s.id and not i.test)
     order by s.id desc limit 1`;
  return only(
    await db.query<TestResults>(
      `with recursive judged as (
         select file.*, file.claims as so_far from (${newest("true")}) file
         union all
         select file.*, judged.so_far + file.claims from judged, lateral (${newest("s.id < judged.id")}) file
         where judged.so_far < $2
       )
       select coalesce(json_agg(id order by id desc), '[]') as "submissionIds",
         coalesce(sum(claims), 0)::integer as claims, coalesce(sum(accepted), 0)::integer as accepted,
         coalesce(sum((select count(*) from findings f
           where f.submission_id = judged.id and f.severity = 'error' and f.stage <> 'business'
             and f.edit not like 'receipt.%')), 0)::integer
           as "syntaxErrors"
       from judged`,
      [partnerId, claims],
    ),
  );
}
