import { readAcknowledgments } from "../../acks/read/acknowledgments.js";
import type { WorkContext } from "../../intake/context.js";
import { FileWriter, readFile, type StoredFile } from "../../store/files.js";
import { nextOutboundNumber } from "../../store/forwarding/batch-writer.js";
import {
  completeResponse,
  lockUnapplied,
  type PayerResponse,
  takeParts,
} from "../../store/forwarding/responses/responses.js";
import { markAnswered } from "../../store/forwarding/responses/sent.js";
import { recordSetAnswer } from "../../store/forwarding/responses/set-answers.js";
import { UnmatchedWriter } from "../../store/forwarding/responses/unmatched.js";
import { applyVerdicts, closedClaims, lockVerdicts, VerdictWriter } from "../../store/forwarding/responses/verdicts.js";
import { type Database, DEADLOCK, type Queryable, type Session } from "../../store/postgres/database.js";
import { AnswerToPayer } from "./answer.js";
import { ClaimReader } from "./claim-answers.js";
import { GroupReader, readTa1 } from "./envelope-answers.js";
import { Reading } from "./reading.js";
import { sendBack } from "./send-back.js";
import { type Part, type Survey, survey } from "./survey.js";

const MOST_TRIES = 5;

/** A submission that frees the same claims in history can lock them in another order. The loser starts again. */
export async function retryingTransaction<T>(db: Database, work: (transaction: Session) => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await db.transaction(work);
    } catch (error) {
      if ((error as { code?: string }).code !== DEADLOCK || tries === MOST_TRIES) throw error;
    }
  }
}

/** Reads a stored response and does all that follows from it, in one transaction. False when that was done already. */
export function applyResponse(context: WorkContext<Database>, id: string): Promise<boolean> {
  return retryingTransaction(context.db, async (transaction) => {
    const response = await lockUnapplied(transaction, id);
    if (response === undefined) return false;
    const { answer, ...surveyed } = await surveyAndAnswer(context, transaction, response);
    const unmatched = new UnmatchedWriter(transaction, id);
    const reading = new Reading(transaction, await VerdictWriter.open(transaction), unmatched, response.payerId);
    const usable = await usableParts(surveyed, unmatched);
    const unseen = await takeParts(
      transaction,
      id,
      usable.map(({ digest }) => digest),
    );
    const fresh = usable.filter(({ digest }) => unseen.delete(digest));
    await read(readFile(context.db, response), fresh, reading);
    await reading.verdicts.flush();

    await lockVerdicts(transaction);
    let refused = 0;
    for (const setAnswer of reading.setAnswers) refused += await recordSetAnswer(transaction, id, setAnswer);
    const { matched: claims, accepted, rejected } = await applyVerdicts(transaction, { responseId: id });
    for await (const { was, statuses, ...claim } of closedClaims(transaction)) {
      const message = `The operator had ${was === "returned" ? "rejected this claim back" : "sent this claim again"}.`;
      await unmatched.add({ reason: "closed", message, ...claim, codes: statuses.map(({ code }) => code) });
    }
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
        matched: { interchanges: interchanges.size, groups: groups.size, sets: sets.size, claims },
        changed: { accepted, rejected, refused },
        repeatedCount: usable.length - fresh.length,
        unmatchedCount: unmatched.count,
      },
    });
    await sendBack(context, transaction);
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
    const { type, damage, test, index, names } = part;
    const name = `The ${type?.toUpperCase() ?? "set"} at segment ${index}`;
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
