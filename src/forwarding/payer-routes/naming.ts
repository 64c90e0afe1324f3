import { readChunk } from "../../store/files.js";
import type { PayerRoute } from "../../store/forwarding/payer-routes/route.js";
import type { Transfer } from "../../store/forwarding/payer-routes/transfers.js";
import { payerTerms } from "../../store/forwarding/payers.js";
import type { Queryable } from "../../store/postgres/database.js";
import { batchName, receiptName } from "../file-names.js";

const ISA_BYTES = 106;

/** A file's name by today's settings, so that a name which the payer refuses can be mended while the file waits. */
export async function payersName(
  { db, timeZone }: { readonly db: Queryable; readonly timeZone: string },
  { fileNames }: PayerRoute,
  transfer: Transfer,
): Promise<string> {
  const { id, payerId, type } = transfer;
  const isa = (await readChunk(db, transfer, 0)).toString("latin1", 0, ISA_BYTES);
  const elements = isa.split(isa.charAt(3));
  const file = {
    id,
    senderId: elements[6]?.trim() ?? "",
    isa13: elements[13] ?? "",
    timeZone: (await payerTerms(db, payerId)).timeZone ?? timeZone,
  };
  return type === "837" ? batchName(fileNames?.batch, payerId, file) : receiptName(fileNames?.receipt, file);
}
