import type { WorkContext } from "../../intake/context.js";
import { gatewayOf } from "../../intake/engine-options.js";
import type { GatewaySettings } from "../../profiles/inherit.js";
import { gatewayFor } from "../../profiles/profile.js";
import { controlNumbers } from "../../store/delivery/control-numbers.js";
import type { StoredAcknowledgment } from "../../store/delivery/mailbox.js";
import { markRelayed, postAcknowledgments, storeAcknowledgment } from "../../store/delivery/mailbox.js";
import { changedClaims } from "../../store/forwarding/responses/verdicts.js";
import { findSubmission } from "../../store/intake/submissions.js";
import type { Queryable } from "../../store/postgres/database.js";
import type { ForwardedEcho } from "../outbound/echo.js";
import { type Change, VerdictFile } from "./verdict-file.js";

/** Posts a 277CA for each submission with claims that `applyVerdicts` changed. It locks mailboxes: commit right after. */
export async function sendBack(context: WorkContext, transaction: Queryable): Promise<void> {
  const { db, receiverId, timeZone, profiles, gateways } = context;
  const answerer = { ownId: receiverId, now: new Date(), timeZone };
  const settingsFor = (change: Change): GatewaySettings => {
    const { isa, gs } = change.echo;
    return (gatewayOf(change, profiles) ?? gatewayFor(gateways, isa[7] ?? "", gs[2] ?? ""))?.gateway ?? {};
  };
  const stored: { partnerId: string; submissionId: string; acknowledgment: StoredAcknowledgment }[] = [];
  let open: { partnerId: string; submissionId: string; file: VerdictFile; numbers: () => Promise<number> } | undefined;

  async function finish(): Promise<void> {
    if (open === undefined) return;
    const { partnerId, submissionId, file } = open;
    const written = await file.finish(
      async () => (await findSubmission(transaction, "all", submissionId))?.fileName ?? "claims",
    );
    const name = `${submissionId}.${file.lastNumber}.277ca`;
    stored.push({
      partnerId,
      submissionId,
      acknowledgment: await storeAcknowledgment(transaction, partnerId, written, name),
    });
    file.close();
  }

  try {
    for await (const change of changedClaims<ForwardedEcho>(transaction)) {
      const { partnerId, submissionId } = change;
      if (open?.submissionId !== submissionId) {
        await finish();
        const numbers = open?.partnerId === partnerId ? open.numbers : controlNumbers(db, partnerId);
        open = { partnerId, submissionId, numbers, file: new VerdictFile(answerer, settingsFor, numbers) };
      }
      await open.file.add(change);
    }
    await finish();
  } finally {
    open?.file.close();
  }
  for (const { partnerId, submissionId, acknowledgment } of stored) {
    await postAcknowledgments(transaction, partnerId, submissionId, [acknowledgment]);
  }
  await markRelayed(
    transaction,
    stored.map(({ acknowledgment }) => acknowledgment.id),
  );
}
