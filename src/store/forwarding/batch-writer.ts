import { type Decimal, formatDecimal, sum } from "../../x12/decimal.js";
import type { StoredFile } from "../files.js";
import { timeOf } from "../ids.js";
import { copyRows, jsonText, text } from "../postgres/copy.js";
import { only, type Queryable, type Session } from "../postgres/database.js";
import { Overtaken } from "../postgres/retrying.js";
import { CLAIMS_A_SLICE, track } from "../tracking/ledger.js";
import type { WaitingClaim } from "./waiting.js";

export interface NewSet {
  readonly gs06: string;
  readonly st02: string;
  readonly bht03: string;
  readonly version: string;
  readonly charge: Decimal;
  readonly claims: readonly { readonly entry: WaitingClaim; readonly providerLevel: number }[];
}

export interface NewBatch {
  readonly id: string;
  readonly payerId: string;
  readonly isa13: string;
  readonly senderId: string;
  readonly receiverId: string;
  readonly stored: StoredFile;
  readonly fileName: string;
  readonly sha256: Buffer;
  readonly sets: readonly NewSet[];
}

const SETS = "outbound_sets (batch_id, number, gs06, st02, bht03, version, first_claim, last_claim, charge)";
const CLAIMS = `forwarded_claims (batch_id, number, set_number, provider_level, claim_id, submission_id, claim_number,
  partner_id, payer_id, patient_control_number, billing_npi, charge, echo)`;

/** Waits until no other transaction builds for this payer. */
export async function lockPayer(transaction: Queryable, payerId: string): Promise<void> {
  // The keepalives let the server notice a builder whose machine vanished.
  await transaction.query(
    `select pg_advisory_xact_lock(hashtext('outbound'), hashtext($1)),
       set_config('tcp_keepalives_idle', '30', false), set_config('tcp_keepalives_interval', '5', false)`,
    [payerId],
  );
}

/** A rollback leaves a gap. */
export async function nextOutboundNumber(db: Queryable): Promise<number> {
  return only(await db.query<{ next: number }>("select nextval('outbound_control_numbers')::integer as next")).next;
}

/**
 * Stores a batch and makes its claims forwarded. `echoOf` gives JSON, and is asked in the file's order.
 * It throws `Overtaken` when one of them has stopped waiting meanwhile.
 */
export async function insertBatch(
  transaction: Session,
  batch: NewBatch,
  echoOf: (claim: WaitingClaim) => string,
): Promise<void> {
  const { id, payerId, isa13, stored, sets } = batch;
  const createdAt = timeOf(id);
  const placed = sets.flatMap((set, at) => set.claims.map((claim) => ({ ...claim, set, setNumber: at + 1 })));
  const charge = formatDecimal(sum(sets.map((set) => set.charge)), 2);
  await transaction.query(
    `insert into outbound_batches
       (id, payer_id, isa13, sender_id, receiver_id, file_id, file_name, bytes, sha256, claim_count, charge, created_at)
     values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12)`,
    [
      id,
      payerId,
      isa13,
      batch.senderId,
      batch.receiverId,
      stored.fileId,
      batch.fileName,
      stored.bytes,
      batch.sha256,
      placed.length,
      charge,
      createdAt,
    ],
  );
  const queued = (await transaction.query("select from payer_transfers where id = $1", [id])).length > 0;
  let last = 0;
  const setRows = sets.map(({ gs06, st02, bht03, version, claims, charge }, at) => {
    const first = last + 1;
    last += claims.length;
    return [id, at + 1, gs06, st02, bht03, version, first, last, formatDecimal(charge, 2)].join("\t");
  });
  await copyRows(transaction, SETS, setRows);

  for (let start = 0; start < placed.length; start += CLAIMS_A_SLICE) {
    const part = placed.slice(start, start + CLAIMS_A_SLICE);
    const rows = part.map(({ entry: claim, setNumber, providerLevel }, at) => {
      const whose = [claim.id, claim.submissionId, claim.number, claim.partnerId, text(payerId)];
      const what = [text(claim.patientControlNumber), text(claim.billingNpi ?? undefined), claim.charge];
      return [id, start + at + 1, setNumber, providerLevel, ...whose, ...what, jsonText(echoOf(claim))].join("\t");
    });
    const setOf = new Map(part.map(({ entry, set }) => [entry.id, set]));
    const moves = await track(transaction, [...setOf.keys()], (claim) => {
      const { gs06, st02, bht03 } = setOf.get(claim.id) as NewSet;
      const detail = { batchId: id, payerId, isa13, gs06, st02, bht03 };
      return [{ event: { type: "forwarded", batchId: id, queued }, detail }];
    });
    if (moves.filter(({ after }) => after.trip?.batchId === id).length < part.length) throw new Overtaken();
    await copyRows(transaction, CLAIMS, rows);
  }
}
