import { Type } from "typebox";
import type { AssignResult } from "../../../forwarding/responses/assign.js";
import { DETAILS } from "../../../forwarding/responses/evidence.js";
import { findResponse } from "../../../store/forwarding/responses/responses.js";
import { dismissUnmatched, listUnmatched, UNMATCHED_REASONS } from "../../../store/forwarding/responses/unmatched.js";
import { CLAIM_STATUSES } from "../../../tracking/state.js";
import { operatorOnly } from "../../access.js";
import type { Routes } from "../../api.js";
import { Amount, Choice, CLOSED, ClaimId, Id, IdParams, Items, Named, Nullable, Time } from "../../fields.js";
import { optionalBody } from "../../json-body.js";
import { byClaim, ListOf, pageParameters, pageRequest, toList } from "../../lists.js";
import { found, Problem, problems } from "../../problems.js";
import { ClaimSchema, claimFor, showClaim } from "../claims/claims.js";

/* What payers' responses leave for the operator to settle. */

const tags = ["Forwarding"];
const asSent = Type.Optional(Type.String());

const ItemNumber = Type.Integer({ minimum: 1, maximum: 999_999_999, description: "One item of the response." });

const textOrNull = Nullable(Type.String());

const Candidate = Type.Object({
  claimId: Type.String(),
  agrees: Items(Type.String(), `The details that speak for it, of: ${DETAILS.join(", ")}.`),
  differs: Items(Type.String(), "Those that speak against it."),
  partnerId: Id(),
  status: Choice(CLAIM_STATUSES),
  patientControlNumber: Type.String(),
  patientLastName: textOrNull,
  patientFirstName: textOrNull,
  memberId: textOrNull,
  charge: Nullable(Amount),
  serviceFrom: textOrNull,
  serviceTo: textOrNull,
});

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
    patientLastName: asSent,
    patientFirstName: asSent,
    memberId: asSent,
    charge: asSent,
    serviceFrom: asSent,
    serviceTo: asSent,
    candidates: Items(Candidate, "The claims that it may be about, likeliest first."),
    assignable: Type.Boolean({ description: "It holds a verdict, which the operator can assign to a claim." }),
    assignedTo: textOrNull,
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
  body: Type.Object({ number: Type.Optional(ItemNumber) }, CLOSED),
  response: {
    200: Type.Object({ dismissed: Type.Integer() }, { description: "How many items left the list. They are kept." }),
    ...problems({ 404: "No such response." }),
  },
};

const assign = {
  operationId: "assignUnmatchedItem",
  summary: "Apply an unmatched item to a claim (operator)",
  description: "The item leaves the list. A rejection then stands, whatever the dates of the payer's other answers.",
  tags,
  params: IdParams,
  body: Type.Object({ number: ItemNumber, claimId: ClaimId }, CLOSED),
  response: {
    200: Named(ClaimSchema, "The claim as it now stands."),
    ...problems({
      404: "No such response or item, or no such accepted production claim.",
      409: "The item holds no verdict or was assigned to another claim, or the claim did not go to that payer.",
    }),
  },
};

const NOT_ASSIGNED: Readonly<Record<Exclude<AssignResult, "assigned">, [number, string]>> = {
  "no-item": [404, "There is no such item."],
  "no-claim": [404, "There is no such claim among those that were accepted for a payer."],
  "no-verdict": [409, "This item neither accepts nor rejects a claim. Settle the claims by hand, and dismiss it."],
  "not-sent": [409, "That claim has not gone to the payer that sent this answer. If it went, mark it as sent first."],
  taken: [409, "This item was assigned to another claim. Reopen that claim first."],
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

  app.post("/payer-responses/:id/assign", { schema: assign }, async (request) => {
    const { params, body } = request;
    const result = await services.threads.run("large", "assign-item", { responseId: params.id, ...body });
    if (result !== "assigned") throw new Problem(...NOT_ASSIGNED[result]);
    return showClaim(await claimFor(services, request, body.claimId));
  });
};
