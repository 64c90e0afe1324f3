import type { WorkContext } from "../../intake/context.js";
import { gatewayOf } from "../../intake/engine-options.js";
import type { GatewaySettings } from "../../profiles/inherit.js";
import { gatewayFor } from "../../profiles/profile.js";
import { controlNumbers } from "../../store/delivery/control-numbers.js";
import type { StoredAcknowledgment } from "../../store/delivery/mailbox.js";
import { markRelayed, postAcknowledgments, storeAcknowledgment } from "../../store/delivery/mailbox.js";
import { readFile } from "../../store/files.js";
import { findSubmission } from "../../store/intake/submissions.js";
import type { Queryable } from "../../store/postgres/database.js";
import type { News } from "../../store/tracking/news.js";
import type { ForwardedEcho } from "../outbound/echo.js";
import { forwardedEcho } from "../outbound/echo.js";
import { readClaims } from "../outbound/source.js";
import { type Change, VerdictFile } from "./verdict-file.js";

/** Posts a 277CA for each submission that has news. It locks mailboxes: commit right after. */
export async function sendBack(context: WorkContext, transaction: Queryable, news: News): Promise<void> {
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
    for await (const change of withEchoes(transaction, news)) {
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

/** A 277CA repeats the claim's own values, so there is none for a claim that was in no batch and cannot be read again. */
async function* withEchoes(db: Queryable, news: News): AsyncGenerator<Change> {
  for await (const slice of news.read<ForwardedEcho>()) {
    const unsent = slice.filter(({ echo }) => echo === null);
    const read = new Map<string, ForwardedEcho>();
    for (const [submissionId, file] of new Map(unsent.map((claim) => [claim.submissionId, claim.file]))) {
      const places = unsent.flatMap((claim) => (claim.submissionId === submissionId ? claim.segmentIndex : []));
      for await (const source of readClaims(readFile(db, file), places)) {
        read.set(`${submissionId} ${source.claim.clm.source.index}`, forwardedEcho(source));
      }
    }
    for (const claim of slice) {
      const echo = claim.echo ?? read.get(`${claim.submissionId} ${claim.segmentIndex}`);
      if (echo) yield { ...claim, echo };
    }
  }
}
