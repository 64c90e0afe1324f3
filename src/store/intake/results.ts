import type { EngineResult } from "../../engine/options.js";
import type { Sink } from "../../engine/records.js";
import type { StoredAcknowledgment } from "../delivery/mailbox.js";
import { postAcknowledgments, storeAcknowledgment } from "../delivery/mailbox.js";
import { recordReceipts } from "../delivery/receipts.js";
import { publish } from "../delivery/webhooks/outbox.js";
import { countClaims, countSubmission } from "../figures/rollups.js";
import type { Session } from "../postgres/database.js";
import { signal } from "../postgres/signals.js";
import { openClaims } from "../tracking/opening.js";
import { asConflict, recordHistory } from "./history.js";
import { RecordWriter } from "./record-writer.js";
import type { Attempt } from "./work.js";

/** Stores all that `run` reports and completes the submission, in one transaction. May throw `HistoryConflict`. */
export function storeResults(
  session: Session,
  { id, partner }: Attempt,
  run: (sink: Sink) => Promise<EngineResult>,
): Promise<void> {
  return session.transaction(async () => {
    const records = new RecordWriter(session, id, partner.id);
    let result: EngineResult | undefined;
    try {
      result = await run(records);
      await records.finish();
      const acknowledgments: StoredAcknowledgment[] = [];
      for (const acknowledgment of result.acknowledgments) {
        acknowledgments.push(
          await storeAcknowledgment(session, partner.id, acknowledgment, `${id}.${acknowledgment.type}`),
        );
      }
      await countClaims(session, id);
      // From here on we take locks that other files wait for, so the slow steps are all above.
      if (result.counts.claims > 0) await openClaims(session, partner.id, id).catch(asConflict);
      await recordHistory(session, partner.id, id, result.history);
      await recordReceipts(session, id, result.receipts);
      await complete(session, id, result, records);
      await countSubmission(session, id);
      const { outcome, counts } = result;
      await publish(session, partner.id, [
        { type: "submission.completed", data: { submissionId: id, outcome, counts } },
      ]);
      await signal(session, id);
      await postAcknowledgments(session, partner.id, id, acknowledgments);
    } finally {
      await records.settle();
      result?.close();
    }
  });
}

async function complete(session: Session, id: string, result: EngineResult, records: RecordWriter): Promise<void> {
  const { outcome, counts, charges, findingsOmitted } = result;
  const { errors, warnings, firstError } = records;
  await session.query(
    `update submissions set status = 'completed', completed_at = clock_timestamp(), outcome = $2,
       accepted_claims = $3, rejected_claims = $4, accepted_charges = $5, rejected_charges = $6,
       errors = $7, warnings = $8, findings_omitted = $9, first_error = $10
     where id = $1`,
    [
      id,
      outcome,
      counts.accepted,
      counts.rejected,
      charges.accepted,
      charges.rejected,
      errors,
      warnings,
      findingsOmitted,
      firstError && JSON.stringify(firstError),
    ],
  );
}
