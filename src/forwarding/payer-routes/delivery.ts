import { recordAudit } from "../../store/audit.js";
import type { PayerRoute } from "../../store/forwarding/payer-routes/route.js";
import { advanceTransfer, type Transfer } from "../../store/forwarding/payer-routes/transfers.js";
import type { Queryable } from "../../store/postgres/database.js";
import { type Remote, unlessRefused } from "./remote.js";

/* What both ways of uploading share. */

export interface Delivery {
  readonly db: Queryable;
  /** The service's own. */
  readonly timeZone: string;
  readonly remote: Remote;
  readonly route: PayerRoute;
}

const ROUTE = { via: "sftp", keyId: null, partnerId: null, origin: null } as const;

const NAME_TAKEN =
  "The server already has a file of this name, so ours was not uploaded. " +
  'Ask the payer what it is, and have it removed or change "sftp.fileNames".';

export async function auditUpload(db: Queryable, { id, payerId }: Transfer): Promise<void> {
  await recordAudit(db, { actor: ROUTE, action: "sendToPayer", ids: [id], target: payerId }, "done");
}

/** Undefined too where the server lets us write but not look. */
export async function sizeOf(remote: Remote, path: string): Promise<number | undefined> {
  return (await remote.stat(path).catch(unlessRefused))?.bytes;
}

/** Leaves a file to the operator. The next one would fare no better, so the route stops. */
export async function stopAt({ db, route }: Delivery, transfer: Transfer, reason: string): Promise<void> {
  await advanceTransfer(db, transfer, "uncertain", { reason, stops: route });
}

/** When it is taken, the route stops at this file. */
export async function nameIsFree(delivery: Delivery, queued: Transfer, path: string): Promise<boolean> {
  if ((await sizeOf(delivery.remote, path)) === undefined) return true;
  await stopAt(delivery, queued, NAME_TAKEN);
  return false;
}
