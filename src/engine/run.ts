import { formatDecimal } from "../x12/decimal.js";
import { readX12 } from "../x12/reader.js";
import { Responder } from "./answering/responder.js";
import { FileChecker } from "./checking/file-checker.js";
import type { EngineOptions, EngineResult, Outcome } from "./options.js";

/** Enough for one question to history to cover a few hundred claims. */
const EVENTS_A_LOOKUP = 1000;

/** Checks one file in a single pass. It touches no database, network or clock. The caller closes the result. */
export async function runEngine(
  source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: EngineOptions,
): Promise<EngineResult> {
  const checker = new FileChecker(options);
  const responder = new Responder(options);
  const slice = options.history || options.lookup ? EVENTS_A_LOOKUP : 1;
  const answer = async (): Promise<void> => {
    await responder.take(checker.events);
    checker.events.length = 0;
    await options.sink?.drain?.();
  };
  let bytes = 0;
  async function* measured(): AsyncGenerator<Uint8Array> {
    for await (const chunk of source) {
      bytes += chunk.length;
      yield chunk;
    }
  }
  try {
    for await (const tokens of readX12(measured())) {
      for (const token of tokens) checker.push(token);
      if (checker.events.length >= slice) await answer();
    }
    checker.end(bytes);
    await answer();
  } catch (error) {
    responder.answers.close();
    throw error;
  }
  const { total, answers, log } = responder;
  return {
    outcome: outcomeOf(responder),
    counts: { claims: total.claims, accepted: total.accepted, rejected: total.rejected },
    charges: { accepted: formatDecimal(total.acceptedCharge, 2), rejected: formatDecimal(total.rejectedCharge, 2) },
    findingsOmitted: log.omitted,
    acknowledgments: answers.finished(),
    history: responder.historyChanges(),
    receipts: responder.receipts.matched,
    close: () => responder.answers.close(),
  };
}

function outcomeOf({ counted, total, log, receipts }: Responder): Outcome {
  if (counted.interchanges === 0) return "unreadable";
  // A file with claims is judged by them.
  if ((total.claims > 0 ? total.accepted : receipts.taken) === 0) return "rejected";
  return total.rejected > 0 || log.made.error > 0 ? "partially_accepted" : "accepted";
}
