import { posix } from "node:path";
import { readFile } from "../../store/files.js";
import { advanceTransfer, markSent, type Transfer } from "../../store/forwarding/payer-routes/transfers.js";
import { PayerRouteFault } from "./connect.js";
import { auditUpload, type Delivery, nameIsFree, sizeOf, stopAt } from "./delivery.js";
import { RequestRefused, unlessRefused } from "./remote.js";

/*
 * A file that is written under its final name is the payer's from its first byte. So the intent is committed before
 * that, and an upload that does not end with the server's consent is never repeated unasked.
 */

const CUT_OFF = "The upload was cut off, so the payer may have all of the file, part of it or none. Ask the payer.";

const ADVICE = 'Check "sftp.uploadFolder" and "sftp.fileNames", and that the payer has no file of this name already.';

/** Whether its last upload went straight to its final name. */
export function wentDirect({ temporaryPath, fileName }: Transfer): boolean {
  return temporaryPath !== null && posix.basename(temporaryPath) === fileName;
}

export async function uploadDirect(delivery: Delivery, queued: Transfer): Promise<void> {
  const { db, remote, route } = delivery;
  const path = posix.join(route.uploadFolder, queued.fileName);
  // What has the name then is the remnant of our own earlier try.
  const again = queued.temporaryPath === path;
  if (!again && !(await nameIsFree(delivery, queued, path))) return;
  const ours = await advanceTransfer(db, queued, "uploading", { temporaryPath: path });
  if (!ours) return;
  let begun = false;
  async function* content(): AsyncGenerator<Buffer> {
    for await (const chunk of readFile(db, queued)) {
      begun = true;
      yield chunk;
    }
  }
  try {
    if (queued.temporaryPath?.endsWith(".part")) await remote.remove(queued.temporaryPath).catch(unlessRefused);
    await auditUpload(db, ours);
    await remote.upload(path, content(), again ? "replacing" : "final");
  } catch (error) {
    if (begun) {
      await stopAt(delivery, ours, error instanceof PayerRouteFault ? `${error.message} ${CUT_OFF}` : CUT_OFF);
      // The connection may still serve for collecting.
      if (error instanceof RequestRefused) return;
    } else if (error instanceof RequestRefused) {
      await advanceTransfer(db, ours, "queued", { temporaryPath: queued.temporaryPath });
      throw new PayerRouteFault(`${error.message} ${ADVICE}`);
    } else await advanceTransfer(db, ours, "queued");
    throw error;
  }
  // The server has consented to every byte, so only its own word to the contrary counts, and a broken look does not.
  const bytes = await sizeOf(remote, path).catch(() => undefined);
  if (bytes === undefined || bytes === ours.bytes) await markSent(db, ours.id);
  else await stopAt(delivery, ours, `The server kept ${bytes} of the file's ${ours.bytes} bytes. Ask the payer.`);
}

/** After a crash. A file of the right size proves nothing, since the server may wait for a close that never came. */
export function resumeDirect(delivery: Delivery, transfer: Transfer): Promise<void> {
  return stopAt(delivery, transfer, CUT_OFF);
}
