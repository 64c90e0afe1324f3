import {
  nameTransfer,
  stoppingTransfer,
  type Transfer,
  unfinishedTransfers,
} from "../../store/forwarding/payer-routes/transfers.js";
import { PayerRouteFault } from "./connect.js";
import type { Delivery } from "./delivery.js";
import { payersName } from "./naming.js";
import { resumeDirect, uploadDirect, wentDirect } from "./upload-direct.js";
import { resumeRenaming, uploadRenaming } from "./upload-renaming.js";

/** Sends what waits, in order. It throws at the first file that shows that the route cannot deliver. */
export async function push(delivery: Delivery, payerId: string): Promise<void> {
  await throwIfStopped(delivery, payerId);
  for (const transfer of await unfinishedTransfers(delivery.db, payerId)) {
    const queued = transfer.status === "queued" ? transfer : await resume(delivery, transfer);
    if (queued) await upload(delivery, queued);
    await throwIfStopped(delivery, payerId);
  }
}

/** In the way in which it was begun, whatever the route says by now. Gives it only if it must be uploaded again. */
async function resume(delivery: Delivery, transfer: Transfer): Promise<Transfer | undefined> {
  if (!wentDirect(transfer)) return resumeRenaming(delivery, transfer);
  await resumeDirect(delivery, transfer);
  return undefined;
}

async function upload(delivery: Delivery, queued: Transfer): Promise<void> {
  const { db, route } = delivery;
  const name = await payersName(delivery, route, queued);
  const named = name === queued.fileName ? queued : await nameTransfer(db, queued, name);
  if (named) await (route.upload === "direct" ? uploadDirect : uploadRenaming)(delivery, named);
}

async function throwIfStopped({ db, route }: Delivery, payerId: string): Promise<void> {
  const transfer = await stoppingTransfer(db, payerId, route);
  if (!transfer) return;
  throw new PayerRouteFault(
    `The route has stopped sending, because ${transfer.fileName} is uncertain. It goes on when you confirm or retry ` +
      `that file, or change the route's server, folder, upload or file names. ${transfer.reason}`,
  );
}
