import type { Refusal } from "../../engine/records.js";
import { type ClaimState, firstState, type Status } from "../../tracking/state.js";
import { inSlices } from "../in-slices.js";
import type { Queryable, Session } from "../postgres/database.js";
import { CLAIMS_A_SLICE, track } from "./ledger.js";
import { claimOf, realPayer, upsertOpen } from "./open-claims.js";

/* A claim's first state. It has no event yet, so a whole file's claims take theirs in one statement. */

const [ACCEPTED, REJECTED] = [firstState("production", ""), firstState("rejected", "")];

export const firstStatus = (accepted: boolean): Status => (accepted ? ACCEPTED : REJECTED).status;

/** Rejects claims whose rows are written, and not yet committed, because their envelope turned out bad. */
export async function refuseClaims(transaction: Queryable, submissionId: string, refusal: Refusal): Promise<void> {
  const { first, last, statuses, finding } = refusal;
  await transaction.query(
    `update claims set status = $6, finding_numbers = finding_numbers || $5::integer[],
       statuses = case when status <> $6 then $4::json else statuses end
     where submission_id = $1 and number between $2 and $3`,
    [submissionId, first, last, JSON.stringify(statuses), finding === undefined ? [] : [finding], REJECTED.status],
  );
}

const byStatus = (field: keyof Pick<ClaimState, "stage" | "reason">): string =>
  `case c.status when '${REJECTED.status}' then '${REJECTED[field]}' else '${ACCEPTED[field]}' end as ${field}`;

const isTest = (claim: string): string =>
  `(select test from interchanges where submission_id = ${claim}.submission_id and number = ${claim}.interchange_number)`;

/** Whether `c` has one of these statuses, about no party but its patient or subscriber. */
const faulted = (statusCodes: string): string =>
  `coalesce(c.payer_verdict::text, c.statuses::text) ~ '"A[0-9]:(${statusCodes})(:QC|:IL)?"'`;

/**
 * Whether the new claim `n` is sent in place of the rejected claim `c`. Many offices use one CLM01 for all of a patient's
 * visits, or a family's, and a wrong guess takes a claim off its list for good. So the first name, the day and the charge
 * must be the same too, unless they were the fault. A day that came after `c` did is another visit.
 */
const IS_RESEND = `(n.voids = c.voids or c.fingerprint is null)
  and (upper(n.patient_last_name) = upper(c.patient_last_name) or upper(n.member_id) = upper(c.member_id)
    or coalesce(c.patient_last_name, c.member_id) is null)
  and (upper(n.patient_first_name) = upper(c.patient_first_name) or c.patient_first_name is null or ${faulted("125|505")})
  and (n.service_from = c.service_from or (c.service_from is null or ${faulted("187|188")})
    and n.service_from <= (select received_at at time zone 'UTC' from submissions where id = c.submission_id))
  and (n.charge = c.charge or c.charge is null or ${faulted("178|400")})
  and ${isTest("n")} = ${isTest("c")}`;

const LIKENESS = ["fingerprint", "service_from", "charge", "patient_first_name", "billing_npi", "payer_id"]
  .map((column) => `(n.${column} is not distinct from c.${column})::integer`)
  .join(" + ");

const MOST_PREDECESSORS = 100;

/** Starts to watch a submission's claims, and lets each resend take over from its predecessor. */
export async function openClaims(transaction: Session, partnerId: string, submissionId: string): Promise<void> {
  const resends = await transaction.query<{ id: string; supersededBy: string }>(
    `with opened as (${upsertOpen(
      `select c.submission_id, c.number as claim_number, c.partner_id, ${realPayer("c.payer_id")} as payer_id, c.charge,
         c.patient_control_number, ${byStatus("stage")}, ${byStatus("reason")},
         statement_timestamp() as since, false as resolved
       from interchanges i, lateral (
         select * from claims where submission_id = $1 and number between i.first_claim and i.last_claim offset 0
       ) c
       where i.submission_id = $1 and (c.status = '${REJECTED.status}' or not i.test)`,
    )}),
     pairs as (
       select distinct on (c.id) c.id, c.submission_id, n.id as successor, ${LIKENESS} as likeness
       from claims n, lateral (
         select * from open_claims where partner_id = $2 and account = n.patient_control_number and submission_id < $1
         order by submission_id desc limit ${MOST_PREDECESSORS}
       ) o, ${claimOf("o")}
       where exists (select from open_claims where partner_id = $2 and account is not null)
         and n.submission_id = $1 and ${IS_RESEND}
       order by c.id, likeness desc, n.number
     )
     select distinct on (successor, submission_id) id, successor as "supersededBy" from pairs
     order by successor, submission_id, likeness desc, id`,
    [submissionId, partnerId],
  );
  for (const slice of inSlices(resends, CLAIMS_A_SLICE)) {
    const successors = new Map(slice.map(({ id, supersededBy }) => [id, supersededBy]));
    await track(transaction, [...successors.keys()], ({ id }) => {
      const detail = { supersededBy: successors.get(id) as string };
      return [{ event: { type: "superseded", ...detail }, detail }];
    });
  }
}
