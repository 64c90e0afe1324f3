import type { HoldReason } from "../../tracking/events.js";
import type { ClaimKey, ClaimPlace } from "../claims/claims.js";
import { inSlices } from "../in-slices.js";
import type { Queryable, Session } from "../postgres/database.js";
import { Conditions, isoTime, type Page, type PageRequest, toPage } from "../search.js";
import { CLAIMS_A_SLICE, track } from "../tracking/ledger.js";
import { claimOf } from "../tracking/open-claims.js";

export interface Hold {
  readonly claim: { readonly id: string };
  readonly reasons: readonly HoldReason[];
}

export interface HeldClaim extends ClaimPlace {
  readonly claimId: string;
  readonly partnerId: string;
  readonly payerId: string;
  readonly patientControlNumber: string;
  readonly charge: string | null;
  readonly heldAt: string;
  readonly reasons: readonly HoldReason[];
}

/** Takes claims out of those that wait, until the operator releases them or rejects them back. */
export async function holdClaims(transaction: Session, payerId: string, holds: readonly Hold[]): Promise<void> {
  for (const slice of inSlices(holds, CLAIMS_A_SLICE)) {
    const byId = new Map(slice.map(({ claim, reasons }) => [claim.id, reasons]));
    await track(transaction, [...byId.keys()], ({ id }) => {
      const reasons = byId.get(id);
      return [{ event: { type: "held", reasons }, detail: { payerId, message: reasons?.[0]?.message } }];
    });
  }
}

/** Oldest first. */
export async function listHeld(
  db: Queryable,
  payerId: string | undefined,
  page: PageRequest<ClaimKey>,
): Promise<Page<HeldClaim, ClaimKey>> {
  const where = new Conditions()
    .add("stage = 'held'")
    .add("payer_id = ?", payerId?.toUpperCase())
    .add("(submission_id, claim_number) > (?, ?)", page.after?.[0], page.after?.[1]);
  const rows = await db.query<HeldClaim>(
    `select c.id as "claimId", c.submission_id as "submissionId", c.number, c.partner_id as "partnerId",
       h.payer_id as "payerId", c.patient_control_number as "patientControlNumber", c.charge,
       ${isoTime("h.since")} as "heldAt", (
         select facts -> 'reasons' from claim_events
         where submission_id = c.submission_id and claim_number = c.number and type = 'held' order by id desc limit 1
       ) as reasons
     from (
       select * from open_claims where ${where.sql}
       order by submission_id, claim_number limit ${where.parameter(page.limit + 1)}
     ) h, ${claimOf("h")} order by h.submission_id, h.claim_number`,
    where.values,
  );
  return toPage(rows, page.limit, (claim) => [claim.submissionId, claim.number]);
}
