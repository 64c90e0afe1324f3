import { readAcknowledgments } from "../../acks/read/acknowledgments.js";
import type { WorkContext } from "../../intake/context.js";
import { FileWriter, readFile, type StoredFile } from "../../store/files.js";
import { nextOutboundNumber } from "../../store/forwarding/batch-writer.js";
import { payerTerms } from "../../store/forwarding/payers.js";
import {
  completeResponse,
  lockUnapplied,
  type PayerResponse,
  takeParts,
} from "../../store/forwarding/responses/responses.js";
import { markAnswered, payersWithLoginOf } from "../../store/forwarding/responses/sent.js";
import { UnmatchedWriter } from "../../store/forwarding/responses/unmatched.js";
import type { Database, Queryable } from "../../store/postgres/database.js";
import { retryingTransaction } from "../../store/postgres/retrying.js";
import { takeTurn } from "../../store/tracking/ledger.js";
import { News } from "../../store/tracking/news.js";
import { sendsClaimAcks } from "../claim-acks.js";
import { AnswerToPayer } from "./answer.js";
import { ClaimReader } from "./claim-answers.js";
import { GroupReader, readTa1 } from "./envelope-answers.js";
import { Reading } from "./reading.js";
import { Recorder } from "./recorder.js";
import { sendBack } from "./send-back.js";
import { FLAWS, type Part, type Survey, survey } from "./survey.js";

const MOST_WARNINGS = 100;

const nameOf = ({ type, index }: Part): string => `The ${type?.toUpperCase() ?? "set"} at segment ${index}`;

/** Reads a stored response and does all that follows from it, in one transaction. False when that was done already. */
export function applyResponse(context: WorkContext<Database>, id: string): Promise<boolean> {
  return retryingTransaction(context.db, async (transaction) => {
    const response = await lockUnapplied(transaction, id);
    if (response === undefined) return false;
    const { answer, ...surveyed } = await surveyAndAnswer(context, transaction, response);
    const unmatched = new UnmatchedWriter(transaction, id);
    const news = new News(transaction);
    const recorder = new Recorder(transaction, id, news, unmatched);
    const viaPayers = response.payerId === null ? undefined : await payersWithLoginOf(transaction, response.payerId);
    const reading = new Reading(transaction, recorder, unmatched, viaPayers, async (payerId) =>
      sendsClaimAcks(payerId, await payerTerms(transaction, payerId), context.profiles),
    );
    await takeTurn(transaction);
    const usable = await usableParts(surveyed, unmatched);
    const unseen = await takeParts(
      transaction,
      id,
      usable.map(({ digest }) => digest),
    );
    const fresh = usable.filter(({ digest }) => unseen.delete(digest));
    await read(readFile(context.db, response), fresh, reading);
    await recorder.finish();
    await unmatched.flush();

    const { interchanges, groups, sets } = reading.matched;
    const batchIds = [...reading.batches.keys()];
    const types = [...new Set(surveyed.parts.flatMap(({ type }) => type ?? []))];
    await markAnswered(transaction, batchIds);
    await completeResponse(transaction, id, {
      status: types.length > 0 ? "applied" : "unreadable",
      payerId: response.payerId ?? [...reading.batches.values()][0] ?? null,
      answer,
      summary: {
        types,
        batchIds,
        matched: { interchanges: interchanges.size, groups: groups.size, sets: sets.size, claims: recorder.matched },
        changed: { ...(await news.counts()), refused: recorder.refused },
        repeatedCount: usable.length - fresh.length,
        unmatchedCount: unmatched.count,
        warnings: usable
          .flatMap((part) => part.flaws.map((flaw) => `${nameOf(part)} was applied. ${FLAWS[flaw]}`))
          .slice(0, MOST_WARNINGS),
      },
    });
    await sendBack(context, transaction, news);
    return true;
  });
}

async function surveyAndAnswer(
  { db, receiverId, timeZone }: WorkContext,
  transaction: Queryable,
  response: PayerResponse,
): Promise<Survey & { answer: StoredFile | null }> {
  const answer = new AnswerToPayer({ ownId: receiverId, now: new Date(), timeZone }, () =>
    nextOutboundNumber(transaction),
  );
  try {
    const surveyed = await survey(readFile(db, response), answer);
    if (answer.output.size === 0) return { ...surveyed, answer: null };
    const file = new FileWriter(transaction);
    for (const chunk of answer.output.chunks()) await file.write(chunk);
    await file.finish(transaction);
    return { ...surveyed, answer: file };
  } finally {
    answer.close();
  }
}

/** The others are shown to the operator. */
async function usableParts({ parts, brokenInterchanges }: Survey, unmatched: UnmatchedWriter): Promise<Part[]> {
  if (parts.length === 0) {
    await unmatched.add({
      reason: "unreadable",
      message: "The file holds no TA1, 999 or 277CA in an X12 interchange.",
    });
  } else if (brokenInterchanges > 0) {
    await unmatched.add({ reason: "damaged", message: "An ISA cannot be read, so its interchange was passed over." });
  }
  const usable: Part[] = [];
  for (const part of parts) {
    const { type, damage, test, names } = part;
    const name = nameOf(part);
    if (!type) await unmatched.add({ reason: "unsupported", message: `${name} is no 999, 997 or 277CA.` });
    else if (damage)
      await unmatched.add({ reason: "damaged", ...names, message: `${name} was not applied. ${damage.why}` });
    else if (test) {
      await unmatched.add({
        reason: "test",
        ...names,
        message: `${name} is test data (ISA15 T), and every batch is production.`,
      });
    } else usable.push(part);
  }
  return usable;
}

async function read(source: AsyncIterable<Uint8Array>, parts: readonly Part[], reading: Reading): Promise<void> {
  if (parts.length === 0) return;
  const byIndex = new Map(parts.map((part) => [part.index, part]));
  let part!: Part;
  let reader: GroupReader | ClaimReader | undefined;
  for await (const events of readAcknowledgments(source, (index) => byIndex.has(index))) {
    for (const event of events) {
      if (event.kind === "start") {
        await reader?.end();
        part = byIndex.get(event.record.index) as Part;
        reader = part.type === "277ca" ? new ClaimReader(reading, part) : new GroupReader(reading, part);
      } else if (event.kind === "interchangeAnswer") await readTa1(reading, part, event.record);
      else await reader?.take(event);
    }
  }
  await reader?.end();
}
