import { runEngine } from "../engine/run.js";
import { controlNumbers } from "../store/delivery/control-numbers.js";
import { readFile } from "../store/files.js";
import { HistoryConflict } from "../store/intake/history.js";
import { storeResults } from "../store/intake/results.js";
import { withAttempt } from "../store/intake/work.js";
import type { Database } from "../store/postgres/database.js";
import type { WorkContext } from "./context.js";
import { engineOptions } from "./engine-options.js";

/** Each conflict means that another file finished, so more than a few in a row point to a fault of ours. */
const MAX_CONFLICTS = 10;

/** Checks a stored file and stores the results. True when this call completed it. */
export async function runSubmission(
  context: WorkContext<Database>,
  { id, quarantined }: { readonly id: string; readonly quarantined: boolean },
): Promise<boolean> {
  const { db } = context;
  let completed = false;
  await withAttempt(db, id, quarantined, async (session, attempt) => {
    const nextControlNumber = controlNumbers(db, attempt.partner.id);
    const fileName = attempt.fileName ?? undefined;
    for (let conflicts = 0; !completed; conflicts++) {
      const options = await engineOptions(context, attempt.partner, attempt.receivedAt);
      try {
        await storeResults(session, attempt, (sink) =>
          runEngine(readFile(db, attempt), { ...options, fileName, nextControlNumber, sink }),
        );
        completed = true;
      } catch (error) {
        if (!(error instanceof HistoryConflict) || conflicts === MAX_CONFLICTS) throw error;
      }
    }
  });
  return completed;
}
