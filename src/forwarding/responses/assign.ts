import { statusesOfCodes } from "../../acks/read/fields-277ca.js";
import type { WorkContext } from "../../intake/context.js";
import { findResponse } from "../../store/forwarding/responses/responses.js";
import {
  payersReceivingAs,
  payersWithLoginOf,
  type SentClaim,
  tripsOfClaims,
} from "../../store/forwarding/responses/sent.js";
import {
  hasVerdictInCodes,
  lockItem,
  markAssigned,
  type StoredItem,
} from "../../store/forwarding/responses/unmatched.js";
import { timeOf } from "../../store/ids.js";
import type { Database, Queryable } from "../../store/postgres/database.js";
import { retryingTransaction } from "../../store/postgres/retrying.js";
import { takeTurn, track } from "../../store/tracking/ledger.js";
import { News } from "../../store/tracking/news.js";
import { isRejection, type PayerVerdict, prevailing } from "../../tracking/verdict.js";
import { fitToShow, weigh } from "./evidence.js";
import { verdictEntry } from "./recorder.js";
import { sendBack } from "./send-back.js";
import { verdictOn } from "./verdict.js";

export interface Assignment {
  readonly responseId: string;
  readonly number: number;
  readonly claimId: string;
}

export type AssignResult = "assigned" | "no-item" | "no-claim" | "no-verdict" | "not-sent" | "taken";

/** Earlier versions kept only an item's codes. The time that it arrived then stands for the payer's. */
function verdictByCodes({ item }: StoredItem, responseId: string): PayerVerdict | undefined {
  if (!hasVerdictInCodes(item)) return undefined;
  const written = timeOf(responseId).toISOString().replace(/\D/g, "").slice(0, 14);
  return verdictOn({ ...item, ...statusesOfCodes(item.codes ?? []) }, [], { written });
}

/** A response of which nothing was matched may be any payer's. */
async function wentToSenderOf(db: Queryable, responseId: string, sent: SentClaim): Promise<boolean> {
  if (sent.batchId === null) return false;
  const sender = (await findResponse(db, responseId))?.payerId;
  if (!sender || (await payersWithLoginOf(db, sent.payerId)).includes(sender)) return true;
  return (await payersReceivingAs(db, sent.receiverId ?? sent.payerId)).includes(sender);
}

/** Applies an unmatched item to the claim that the operator names. An item about a whole set may go to several. */
export function assignItem(context: WorkContext<Database>, assignment: Assignment): Promise<AssignResult> {
  const { responseId, number, claimId } = assignment;
  return retryingTransaction(context.db, async (transaction) => {
    await takeTurn(transaction);
    const stored = await lockItem(transaction, responseId, number);
    if (stored === undefined) return "no-item";
    const { item, assignedTo } = stored;
    const [holder] = await track(transaction, assignedTo === null ? [] : [assignedTo], () => []);
    // It is free again once the operator has reopened the claim that got it.
    const isHeld = holder !== undefined && (holder.after.trip?.verdicts.length ?? 0) > 0;
    if (isHeld && assignedTo === claimId) return "assigned";
    if (isHeld && item.patientControlNumber !== undefined) return "taken";
    const said = stored.verdict ?? verdictByCodes(stored, responseId);
    if (said === undefined) return "no-verdict";
    const sent = (await tripsOfClaims(transaction, [claimId])).get(claimId)?.at(-1);
    if (sent === undefined) return "no-claim";
    const isCandidate = item.candidates?.some((one) => one.claimId === claimId) ?? false;
    if (!isCandidate && !(await wentToSenderOf(transaction, responseId, sent))) return "not-sent";

    // A slip of the operator's must not show one provider the words about another's patient.
    const patient = { name: item.patientLastName, firstName: item.patientFirstName, id: item.memberId };
    const claim = { patientControlNumber: "", patient };
    const verdict = fitToShow(said, weigh(sent, { claim, provider: {} }, false), claim);
    const moves = await track(transaction, [claimId], ({ state }) => {
      const insisted = isRejection(verdict) ? prevailing(verdict, state.trip?.verdicts ?? []) : verdict;
      return [verdictEntry(insisted, { assigned: true }, { responseId, assigned: true })];
    });
    if (moves.length === 0) return "no-claim";
    await markAssigned(transaction, responseId, number, claimId);
    const news = new News(transaction);
    await news.add(moves);
    await sendBack(context, transaction, news);
    return "assigned";
  });
}
