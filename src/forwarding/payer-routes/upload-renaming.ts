import { randomBytes } from "node:crypto";
import { posix } from "node:path";
import { readFile } from "../../store/files.js";
import {
  advanceTransfer,
  hasUncertainUpload,
  markSent,
  type Transfer,
} from "../../store/forwarding/payer-routes/transfers.js";
import { PayerRouteFault } from "./connect.js";
import { auditUpload, type Delivery, nameIsFree, sizeOf, stopAt } from "./delivery.js";
import { payersName } from "./naming.js";
import { RequestRefused, unlessRefused } from "./remote.js";

/*
 * A file reaches the payer by the rename of its temporary file, which can succeed once. Some servers take the temporary
 * file itself, so once that may be whole, the file is uploaded again only if the server shows that it still has it.
 */

const VANISHED =
  "The file was uploaded, but its rename was never confirmed, and the server now shows it under neither name. " +
  "The payer may have taken it. Ask the payer.";

const GO_DIRECT = 'If the server allows no rename, or takes each file at its close, set "sftp.upload" to "direct".';

export async function uploadRenaming(delivery: Delivery, queued: Transfer): Promise<void> {
  const { db, remote, route } = delivery;
  if (!(await nameIsFree(delivery, queued, posix.join(route.uploadFolder, queued.fileName)))) return;
  // It holds nothing of the final name, which a payer's pattern might match.
  const temporaryPath = posix.join(route.uploadFolder, `${randomBytes(12).toString("hex")}.part`);
  const ours = await advanceTransfer(db, queued, "queued", { temporaryPath });
  if (!ours) return;
  if (queued.temporaryPath?.endsWith(".part")) await remote.remove(queued.temporaryPath).catch(unlessRefused);
  await auditUpload(db, ours);
  const whole = await writeTemporary(delivery, ours);
  const intended = whole && (await advanceTransfer(db, whole, "renaming"));
  if (intended) await rename(delivery, intended, "at once");
  else await remote.remove(temporaryPath).catch(unlessRefused);
}

/** Undefined when the operator, or another worker, took the transfer meanwhile. */
async function writeTemporary({ db, remote }: Delivery, queued: Transfer): Promise<Transfer | undefined> {
  const { temporary } = pathsOf(queued);
  let whole: Transfer | undefined;
  async function* content(): AsyncGenerator<Buffer> {
    let left = queued.bytes;
    for await (const chunk of readFile(db, queued)) {
      left -= chunk.length;
      if (left === 0) whole = await advanceTransfer(db, queued, "uploading");
      if (left > 0 || whole) yield chunk;
    }
  }
  try {
    await remote.upload(temporary, content());
  } catch (error) {
    if (!(error instanceof RequestRefused)) throw error;
    if (whole) await advanceTransfer(db, whole, "queued");
    throw new PayerRouteFault(
      `${error.message} Check "sftp.uploadFolder". If the server takes only its own names, set "sftp.upload" to "direct".`,
    );
  }
  const bytes = whole && (await sizeOf(remote, temporary));
  if (!whole || bytes === undefined || bytes === whole.bytes) return whole;
  await advanceTransfer(db, whole, "queued");
  throw new PayerRouteFault(`The server kept ${bytes} of the ${whole.bytes} bytes of ${whole.fileName}.`);
}

/** After a crash, a lost reply or a refusal. Gives the transfer only if it must be uploaded again. */
export async function resumeRenaming(delivery: Delivery, transfer: Transfer): Promise<Transfer | undefined> {
  const { db, remote } = delivery;
  const { temporary, final } = pathsOf(transfer);
  const left = await sizeOf(remote, temporary);
  if (transfer.status === "uploading") {
    if (left !== undefined) return advanceTransfer(db, transfer, "queued");
    return takeBack(delivery, transfer);
  }
  if ((await sizeOf(remote, final)) === transfer.bytes) {
    await markSent(db, transfer.id);
    // Some servers rename by making the new name and then removing the old.
    if (left !== undefined) await remote.remove(temporary).catch(unlessRefused);
    return undefined;
  }
  if (left !== undefined && left !== transfer.bytes) return advanceTransfer(db, transfer, "queued");
  if (await isOutdated(delivery, transfer)) return takeBack(delivery, transfer);
  await rename(delivery, transfer, "later");
  return undefined;
}

/** Whether the operator has answered a refused rename with other settings. */
async function isOutdated(delivery: Delivery, transfer: Transfer): Promise<boolean> {
  const { route } = delivery;
  if (transfer.reason === null) return false;
  const wanted = posix.join(route.uploadFolder, await payersName(delivery, route, transfer));
  return route.upload === "direct" || wanted !== pathsOf(transfer).final;
}

/** A temporary file that we could remove is one that the payer has not taken. */
async function takeBack(delivery: Delivery, transfer: Transfer): Promise<Transfer | undefined> {
  const { temporary } = pathsOf(transfer);
  try {
    await delivery.remote.remove(temporary);
  } catch (error) {
    if (!(error instanceof RequestRefused)) throw error;
    const reason = `The file was uploaded under a temporary name, and the payer may have taken it. ${error.message}`;
    await doubt(delivery, transfer, `${reason} Ask the payer.`);
    return undefined;
  }
  return advanceTransfer(delivery.db, transfer, "queued");
}

async function rename(delivery: Delivery, transfer: Transfer, when: "at once" | "later"): Promise<void> {
  const { db, remote } = delivery;
  const { temporary, final } = pathsOf(transfer);
  try {
    await remote.rename(temporary, final);
  } catch (error) {
    if (!(error instanceof RequestRefused)) throw error;
    if ((await sizeOf(remote, temporary)) !== undefined) {
      await advanceTransfer(db, transfer, "renaming", { reason: error.message });
      throw new PayerRouteFault(`${error.message} ${GO_DIRECT} If it wants other names, set "sftp.fileNames".`);
    }
    if ((await sizeOf(remote, final)) !== transfer.bytes) {
      const reason = `${VANISHED} ${error.message}`;
      const wasAccident = when === "later" && transfer.reason === null;
      return wasAccident ? doubt(delivery, transfer, reason) : stopAt(delivery, transfer, `${reason} ${GO_DIRECT}`);
    }
  }
  await markSent(db, transfer.id);
}

/** One lost reply says nothing about the next file, so later ones pass it. A second one stops the route. */
async function doubt(delivery: Delivery, transfer: Transfer, reason: string): Promise<void> {
  if (await hasUncertainUpload(delivery.db, transfer.payerId)) await stopAt(delivery, transfer, reason);
  else await advanceTransfer(delivery.db, transfer, "uncertain", { reason });
}

function pathsOf({ temporaryPath, fileName }: Transfer): { temporary: string; final: string } {
  const temporary = temporaryPath as string;
  return { temporary, final: posix.join(posix.dirname(temporary), fileName) };
}
