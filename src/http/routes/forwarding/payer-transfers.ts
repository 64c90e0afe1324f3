import { Type } from "typebox";
import { hasSettledClaims } from "../../../store/forwarding/orders.js";
import {
  advanceTransfer,
  findTransfer,
  listTransfers,
  markSent,
  TRANSFER_STATUSES,
} from "../../../store/forwarding/payer-routes/transfers.js";
import { requestRun } from "../../../store/forwarding/payers.js";
import { operatorOnly } from "../../access.js";
import type { Routes } from "../../api.js";
import { Choice, CLOSED, Id, IdParams, Nullable, Text, Time } from "../../fields.js";
import { byId, ListOf, pageParameters, pageRequest, toList } from "../../lists.js";
import { found, Problem, problems } from "../../problems.js";

const tags = ["Payers"];

const Status = Choice(TRANSFER_STATUSES, "An `uncertain` file may have arrived, and waits for the operator.");

export const TransferSchema = Type.Object(
  {
    id: Id("Of the batch, or of the response that our 999 answers."),
    payerId: Type.String(),
    type: Choice(["837", "999"]),
    fileName: Type.String({ description: "On the payer's server." }),
    status: Status,
    sentAt: Nullable(Type.String({ ...Time, description: "When it became known to have arrived." })),
    reason: Nullable(Type.String({ description: "Why it is uncertain, or why its rename was refused." })),
  },
  { description: "A file's way to a payer's server." },
);

const missing = problems({ 404: "No such transfer." });

const list = {
  operationId: "listPayerTransfers",
  summary: "List the files for payers' SFTP routes",
  tags,
  querystring: Type.Object(
    { payerId: Type.Optional(Text("In either case.")), status: Type.Optional(Status), ...pageParameters },
    CLOSED,
  ),
  response: { 200: ListOf(TransferSchema, "Newest first.") },
};

const confirm = {
  operationId: "confirmPayerTransfer",
  summary: "Say that the payer has a file",
  description: "For an uncertain file that did arrive, or a queued one that was delivered by hand.",
  tags,
  params: IdParams,
  response: { 200: TransferSchema, ...missing },
};

const retry = {
  operationId: "retryPayerTransfer",
  summary: "Upload an uncertain file again",
  description: "For a file that the payer says it does not have. The same bytes go, and the route runs now.",
  tags,
  params: IdParams,
  response: {
    200: TransferSchema,
    ...missing,
    ...problems({ 409: "It is not uncertain, or claims were taken out of it." }),
  },
};

export const payerTransferRoutes: Routes = async (app, { services }) => {
  app.addHook("onRequest", operatorOnly);

  app.get("/payer-transfers", { schema: list }, async ({ query }) =>
    toList(await listTransfers(services.db, query, pageRequest(query, byId)), (transfer) => transfer),
  );

  app.post("/payer-transfers/:id/confirm", { schema: confirm }, async ({ params }) => {
    await markSent(services.db, params.id);
    return found(await findTransfer(services.db, params.id), "transfer");
  });

  app.post("/payer-transfers/:id/retry", { schema: retry }, async ({ params }) => {
    const transfer = found(await findTransfer(services.db, params.id), "transfer");
    if (await hasSettledClaims(services.db, transfer.id)) {
      throw new Problem(
        409,
        "Some claims of this batch were sent again or rejected back. Resend the batch's other claims instead.",
      );
    }
    const queued = transfer.status === "uncertain" && (await advanceTransfer(services.db, transfer, "queued"));
    if (!queued) throw new Problem(409, "Only a file whose arrival is uncertain can be uploaded again.");
    await requestRun(services.db, queued.payerId);
    return queued;
  });
};
