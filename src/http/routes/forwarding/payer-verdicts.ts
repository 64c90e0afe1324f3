import { type TObject, type TOptional, type TString, Type } from "typebox";
import { findResponse } from "../../../store/forwarding/responses/responses.js";
import { hasBatch } from "../../../store/forwarding/responses/sent.js";
import { dismissUnmatched, listUnmatched, UNMATCHED_REASONS } from "../../../store/forwarding/responses/unmatched.js";
import { operatorOnly } from "../../access.js";
import type { Routes } from "../../api.js";
import { Choice, CLOSED, Id, IdParams, Items, NO_NUL, Nullable, Time } from "../../fields.js";
import { optionalBody } from "../../json-body.js";
import { byClaim, ListOf, pageParameters, pageRequest, toList } from "../../lists.js";
import { found, Problem, problems } from "../../problems.js";

/* What payers' responses leave for the operator to settle. */

const tags = ["Forwarding"];
const asSent = Type.Optional(Type.String());

export const UnmatchedSchema = Type.Object(
  {
    responseId: Id(),
    number: Type.Integer({ description: "Its place among the response's items, from 1." }),
    reason: Choice(UNMATCHED_REASONS),
    message: Type.String(),
    batchId: Type.Optional(Id()),
    claimId: Type.Optional(Type.String()),
    isa13: asSent,
    gs06: asSent,
    st02: asSent,
    bht03: asSent,
    billingProviderId: asSent,
    patientControlNumber: asSent,
    clearinghouseTraceNumber: asSent,
    payerClaimControlNumber: asSent,
    codes: Type.Optional(Items(Type.String(), "The payer's statuses, or the result of its TA1 or 999.")),
    receivedAt: Time,
    dismissedAt: Nullable(Time),
  },
  { description: "Something in a payer's file that changed nothing, with the values by which the payer named it." },
);

const list = {
  operationId: "listUnmatchedItems",
  summary: "List what payers said that could not be applied (operator)",
  tags,
  querystring: Type.Object(
    {
      responseId: Type.Optional(Id()),
      dismissed: Type.Optional(Type.Boolean({ default: false })),
      ...pageParameters,
    },
    CLOSED,
  ),
  response: { 200: ListOf(UnmatchedSchema, "Oldest first.") },
};

const dismiss = {
  operationId: "dismissUnmatchedItems",
  summary: "Take a response's unmatched items off the list (operator)",
  tags,
  params: IdParams,
  body: Type.Object(
    { number: Type.Optional(Type.Integer({ minimum: 1, maximum: 999_999_999, description: "Only this item." })) },
    CLOSED,
  ),
  response: {
    200: Type.Object({ dismissed: Type.Integer() }, { description: "How many items left the list. They are kept." }),
    ...problems({ 404: "No such response." }),
  },
};

export const rejectionBody = (description: string): TObject<{ message: TOptional<TString> }> =>
  Type.Object(
    { message: Type.Optional(Type.String({ pattern: NO_NUL, minLength: 1, maxLength: 264, description })) },
    CLOSED,
  );

const rejectBack = {
  operationId: "rejectBackBatch",
  summary: "Reject a refused batch's claims back to their providers (operator)",
  tags,
  params: IdParams,
  body: rejectionBody("STC12. Every partner in the batch sees it."),
  response: {
    204: Type.Null({ description: "The claims that waited are `payer_rejected`, and their 277CAs are posted." }),
    ...problems({ 404: "No such batch.", 409: "None of its claims waits for the operator." }),
  },
};

export const payerVerdictRoutes: Routes = async (app, { services }) => {
  app.addHook("onRequest", operatorOnly);

  app.get("/payer-responses/unmatched", { schema: list }, async ({ query }) =>
    toList(await listUnmatched(services.db, query, pageRequest(query, byClaim)), (item) => item),
  );

  app.post("/payer-responses/:id/dismiss", { schema: dismiss, preValidation: optionalBody }, async (request) => {
    const { id } = found(await findResponse(services.db, request.params.id), "response");
    return { dismissed: await dismissUnmatched(services.db, id, request.body.number) };
  });

  app.post(
    "/outbound-batches/:id/reject-back",
    { schema: rejectBack, preValidation: optionalBody },
    async ({ params, body }, reply) => {
      if (await services.threads.run("large", "reject-batch-back", { batchId: params.id, message: body.message })) {
        return reply.code(204).send(null);
      }
      found((await hasBatch(services.db, params.id)) || undefined, "batch");
      throw new Problem(
        409,
        "No claim of this batch waits for the operator. Only a TA1 or 999 that rejects makes it wait.",
      );
    },
  );
};
