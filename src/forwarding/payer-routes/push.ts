import { randomBytes } from "node:crypto";
import { posix } from "node:path";
import { recordAudit } from "../../store/audit.js";
import { readFile } from "../../store/files.js";
import type { Run } from "../../store/forwarding/payer-routes/runs.js";
import {
  advanceTransfer,
  markSent,
  type Transfer,
  unfinishedTransfers,
} from "../../store/forwarding/payer-routes/transfers.js";
import type { Queryable } from "../../store/postgres/database.js";
import { PayerRouteFault } from "./connect.js";
import { type Remote, RequestRefused, unlessRefused } from "./remote.js";

/*
 * A file reaches the payer only by the rename of its temporary file, which can succeed once. The intent to rename is
 * committed first, and from then on the file is uploaded again only if the server shows that it was never renamed.
 */

const ROUTE = { via: "sftp", keyId: null, partnerId: null, origin: null } as const;

const VANISHED =
  "The file was uploaded, but its rename was never confirmed, and the server now shows it under neither name. " +
  "The payer may have taken it. Ask the payer.";

const NAME_TAKEN = "The server already has a file of this name, so ours was not uploaded. Ask the payer what it is.";

/** Sends what waits, in order, and stops at the first file that the server refuses. */
export async function push(db: Queryable, remote: Remote, { payerId, route }: Run): Promise<void> {
  for (const transfer of await unfinishedTransfers(db, payerId)) {
    const queued = transfer.status === "renaming" ? await resume(db, remote, transfer) : transfer;
    const uploaded = queued && (await upload(db, remote, queued, route.uploadFolder));
    if (uploaded) await rename(db, remote, uploaded);
  }
}

function pathsOf({ temporaryPath, fileName }: Transfer): { temporary: string; final: string } {
  const temporary = temporaryPath as string;
  return { temporary, final: posix.join(posix.dirname(temporary), fileName) };
}

/** Undefined too where the server lets us write but not look. */
async function sizeOf(remote: Remote, path: string): Promise<number | undefined> {
  return (await remote.stat(path).catch(unlessRefused))?.bytes;
}

/** Gives the transfer once its intent to rename is on record. */
async function upload(db: Queryable, remote: Remote, queued: Transfer, folder: string): Promise<Transfer | undefined> {
  if ((await sizeOf(remote, posix.join(folder, queued.fileName))) !== undefined) {
    await advanceTransfer(db, queued, "uncertain", { reason: NAME_TAKEN });
    return undefined;
  }
  // It holds nothing of the final name, which a payer's pattern might match.
  const temporaryPath = posix.join(folder, `${randomBytes(12).toString("hex")}.part`);
  const ours = await advanceTransfer(db, queued, "queued", { temporaryPath });
  if (!ours) return undefined;
  if (queued.temporaryPath) await remote.remove(queued.temporaryPath).catch(unlessRefused);
  await recordAudit(db, { actor: ROUTE, action: "sendToPayer", ids: [ours.id], target: ours.payerId }, "done");
  await remote.upload(temporaryPath, readFile(db, ours));
  const bytes = await sizeOf(remote, temporaryPath);
  if (bytes !== undefined && bytes !== ours.bytes) {
    throw new PayerRouteFault(`The server kept ${bytes} of the ${ours.bytes} bytes of ${ours.fileName}.`);
  }
  const intended = await advanceTransfer(db, ours, "renaming");
  if (!intended) await remote.remove(temporaryPath).catch(unlessRefused);
  return intended;
}

async function rename(db: Queryable, remote: Remote, transfer: Transfer): Promise<void> {
  const { temporary, final } = pathsOf(transfer);
  try {
    await remote.rename(temporary, final);
  } catch (error) {
    if (!(error instanceof RequestRefused) || (await sizeOf(remote, temporary)) !== undefined) throw error;
    if ((await sizeOf(remote, final)) !== transfer.bytes) {
      await advanceTransfer(db, transfer, "uncertain", { reason: `${VANISHED} ${error.message}` });
      return;
    }
  }
  await markSent(db, transfer.id);
}

/** After a crash or a lost reply. Gives the transfer only if it must be uploaded again. */
async function resume(db: Queryable, remote: Remote, transfer: Transfer): Promise<Transfer | undefined> {
  const { temporary, final } = pathsOf(transfer);
  const left = await sizeOf(remote, temporary);
  if ((await sizeOf(remote, final)) === transfer.bytes) {
    await markSent(db, transfer.id);
    // Some servers rename by making the new name and then removing the old.
    if (left !== undefined) await remote.remove(temporary).catch(unlessRefused);
  } else if (left !== undefined && left !== transfer.bytes) {
    return advanceTransfer(db, transfer, "queued");
  } else {
    await rename(db, remote, transfer);
  }
  return undefined;
}
