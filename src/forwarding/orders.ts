import type { WorkContext } from "../intake/context.js";
import {
  batchOfClaim,
  type ClaimToSettle,
  claimsToSettle,
  insertLoneTrips,
  markBatchSent,
  queuedSequels,
  withdrawUnsent,
} from "../store/forwarding/orders.js";
import { newId } from "../store/ids.js";
import { inSlices } from "../store/in-slices.js";
import type { Database, Session } from "../store/postgres/database.js";
import { retryingTransaction } from "../store/postgres/retrying.js";
import { CLAIMS_A_SLICE, type Entry, takeTurn, track } from "../store/tracking/ledger.js";
import { News } from "../store/tracking/news.js";
import type { TrackedClaim } from "../store/tracking/projection.js";
import { type ClaimState, refusalsOf } from "../tracking/state.js";
import { claimStatuses, type PayerVerdict } from "../tracking/verdict.js";
import { displayable } from "../x12/text.js";
import { sendBack } from "./responses/send-back.js";
import { REFUSED } from "./responses/verdict.js";

/* The operator's three ways forward for claims that have no verdict, one at a time or by the batch. */

export interface Order {
  readonly action: "reject-back" | "requeue" | "mark-sent";
  /** For the providers, in place of the reasons that we know. */
  readonly message?: string;
  /** With `mark-sent`, also for a claim that has its payer's verdict. */
  readonly reopen?: boolean;
}

export interface ClaimOrder extends Order {
  readonly claimId: string;
  readonly onlyIfHeld?: boolean;
}

export interface BatchOrder extends Order {
  readonly batchId: string;
  /** Also the claims that are still moving. */
  readonly all?: boolean;
}

/** Returned as unprocessable: sent back to the submitter. */
const RETURNED = "A3:23:41";

const STC12_LENGTH = 264;
const STATUSES_AN_STC = 3;

function reasonsFor(state: ClaimState): { codes: readonly string[]; text: string }[] {
  if (state.hold?.length) {
    return state.hold.map(({ statuses = [], message }) => ({
      codes: statuses.length > 0 ? statuses.slice(0, STATUSES_AN_STC) : [REFUSED],
      text: message,
    }));
  }
  const refusals = refusalsOf(state);
  if (refusals.length > 0) {
    const what = refusals.some(({ named }) => named) ? "this claim" : "the batch that held this claim";
    const reasons = refusals.flatMap((refusal) => refusal.reasons.map(({ meaning }) => meaning));
    return [{ codes: [REFUSED], text: `The payer refused ${what}. ${reasons.join("; ")}`.trim() }];
  }
  const text =
    state.reason === "no_verdict"
      ? "The payer has not acknowledged this claim. Ask the payer whether it has the claim before you send it again."
      : "This claim did not reach its payer. Check the payer id, and send it again.";
  return [{ codes: [RETURNED], text }];
}

function entryFor(
  { action, message, reopen }: Order,
  { state, payerId }: TrackedClaim,
  batchId: string | undefined,
): Entry {
  const detail = { payerId, batchId };
  if (action === "requeue") return { event: { type: "requeued" }, detail };
  if (action === "mark-sent") return { event: { type: "marked_sent", batchId: newId(), reopens: reopen }, detail };
  const statuses = reasonsFor(state).map(({ codes, text }) => ({
    codes,
    text: displayable((message ?? text).replace(/\s+/g, " "), STC12_LENGTH),
  }));
  const verdict: PayerVerdict = { word: "rejected", written: "", statuses, lines: [] };
  return { event: { type: "rejected_back", verdict }, detail: { ...detail, statuses: claimStatuses(verdict) } };
}

/** Gives how many of the claims could take the order. `batchId` is the batch that they are in, if any. */
export async function putOrder(
  transaction: Session,
  order: Order & Pick<ClaimOrder, "onlyIfHeld">,
  ids: readonly string[],
  batchId?: string,
  news?: News,
): Promise<number> {
  let count = 0;
  for (const slice of inSlices(ids, CLAIMS_A_SLICE)) {
    const moves = await track(transaction, slice, (claim) =>
      order.onlyIfHeld && claim.state.stage !== "held" ? [] : [entryFor(order, claim, batchId)],
    );
    const taken = moves.filter(({ claim, after }) => after !== claim.state);
    count += taken.length;
    await news?.add(taken);
    const vouched = taken.flatMap(({ claim, after: { trip } }) =>
      trip?.batchId === undefined || trip.batchId === claim.state.trip?.batchId
        ? []
        : { ...claim, batchId: trip.batchId },
    );
    await insertLoneTrips(transaction, vouched);
  }
  return count;
}

/**
 * A file that has yet to go must not take along a claim that was settled, so the rest of its claims go in a new one. So
 * do those of a later file that would then overtake them with a void or a replacement.
 */
async function withdraw(transaction: Session, batchId: string, settled: readonly string[]): Promise<void> {
  if (!(await withdrawUnsent(transaction, batchId))) return;
  const done = new Set(settled);
  const rest = (await claimsToSettle(transaction, batchId, { all: true })).filter(({ id }) => !done.has(id));
  await putOrder(
    transaction,
    { action: "requeue" },
    rest.map(({ id }) => id),
    batchId,
  );
  for (const later of await queuedSequels(transaction, batchId)) await withdraw(transaction, later, []);
}

/** False when there is no such claim, or it cannot take the order. */
export function orderClaim(context: WorkContext<Database>, order: ClaimOrder): Promise<boolean> {
  return retryingTransaction(context.db, async (transaction) => {
    await takeTurn(transaction);
    const [ids, news] = [[order.claimId], new News(transaction)];
    const batchId = await batchOfClaim(transaction, order.claimId);
    if ((await putOrder(transaction, order, ids, batchId, news)) === 0) return false;
    if (batchId) await withdraw(transaction, batchId, ids);
    await sendBack(context, transaction, news);
    return true;
  });
}

/** Where a 999 names some claims of a set, those are the ones to go back, and the others are the ones to go again. */
function chosenFor({ action, all }: BatchOrder, claims: readonly ClaimToSettle[]): string[] {
  return claims
    .filter(({ named, inMixedSet }) => all || !inMixedSet || named === (action === "reject-back"))
    .map(({ id }) => id);
}

/** Gives how many claims took the order. */
export function orderBatch(context: WorkContext<Database>, order: BatchOrder): Promise<number> {
  const { action, batchId } = order;
  return retryingTransaction(context.db, async (transaction) => {
    await takeTurn(transaction);
    const all = order.all || action === "mark-sent";
    const ids = chosenFor({ ...order, all }, await claimsToSettle(transaction, batchId, { all }));
    const news = new News(transaction);
    const count = await putOrder(transaction, order, ids, batchId, news);
    if (count === 0) return 0;
    if (action === "mark-sent") await markBatchSent(transaction, batchId);
    else await withdraw(transaction, batchId, ids);
    await sendBack(context, transaction, news);
    return count;
  });
}
