import { Type } from "typebox";
import {
  BATCH_FILTERS,
  claimsOfBatch,
  findBatch,
  listBatches,
  type StoredBatch,
  setsOfBatch,
} from "../../../store/forwarding/batches.js";
import { TRANSFER_STATUSES } from "../../../store/forwarding/payer-routes/transfers.js";
import { TRIP_STATES } from "../../../tracking/state.js";
import { operatorOnly } from "../../access.js";
import type { Routes } from "../../api.js";
import { sendFile, X12 } from "../../download.js";
import { Amount, Choice, CLOSED, Id, IdParams, Items, Nullable, Text, Time } from "../../fields.js";
import { byId, byNumber, ListOf, pageParameters, pageRequest, toList } from "../../lists.js";
import { found, problems } from "../../problems.js";

const tags = ["Forwarding"];
const NO_BATCH = { 404: "No such batch." };

const batchFields = {
  id: Id(),
  payerId: Type.String({ description: "In capitals." }),
  claimCount: Type.Integer(),
  charge: Amount,
  isa13: Type.String(),
  senderId: Type.String({ description: "ISA06." }),
  receiverId: Type.String({ description: "ISA08." }),
  fileName: Type.String(),
  bytes: Type.Integer(),
  sha256: Type.String(),
  createdAt: Time,
  delivery: Nullable(Choice(TRANSFER_STATUSES, "Its way by SFTP. Null when it was built without a route.")),
  answeredAt: Nullable(Type.String({ format: "date-time", description: "When the payer first answered, in any way." })),
  overdue: Type.Boolean({ description: "Unanswered for longer than the payer's `answerHours`." }),
  refusedClaims: Type.Integer({ description: "Claims that a TA1 or 999 rejected, which wait for the operator." }),
  namedClaims: Type.Integer({ description: "Those of them in which the 999 puts an error." }),
  unansweredClaims: Type.Integer({ description: "Claims that wait for the payer's verdict." }),
};

export const BatchSchema = Type.Object(batchFields);

const BatchSet = Type.Object({
  gs06: Type.String(),
  st02: Type.String(),
  bht03: Type.String(),
  version: Type.String({ description: "GS08 and ST03." }),
  claimCount: Type.Integer(),
  charge: Amount,
});

export const TripSchema = Type.Object({
  claimId: Type.String({ description: "Also its REF*D9." }),
  submissionId: Id(),
  partnerId: Id(),
  patientControlNumber: Type.String(),
  charge: Amount,
  bht03: Type.String({ description: "Of our set." }),
  state: Choice(TRIP_STATES, "`returned`: the operator rejected it back. `superseded`: the operator sent it again."),
  named: Type.Boolean({ description: "The payer's 999 puts an error in this very claim." }),
  payerClaimControlNumber: Nullable(Type.String()),
});

const build = {
  operationId: "buildOutboundBatch",
  summary: "Build a payer's next 837 (operator)",
  tags,
  body: Type.Object(
    { payerId: Type.String({ pattern: "^[ -~]*$", minLength: 1, maxLength: 80, description: "In any case." }) },
    CLOSED,
  ),
  response: {
    201: Type.Object(batchFields, { description: "The batch. Its claims are now `forwarded`." }),
    204: Type.Null({ description: "No claim can go." }),
    ...problems({
      409: "Forwarding is paused, or the payer's settings make a header that is not valid. The claims go on waiting.",
    }),
  },
};

const list = {
  operationId: "listOutboundBatches",
  summary: "List outbound batches (operator)",
  tags,
  querystring: Type.Object(
    {
      payerId: Type.Optional(Text("In any case.")),
      isa13: Type.Optional(Text("With its leading zeros.")),
      state: Type.Optional(Choice(BATCH_FILTERS, "`undelivered`: unanswered, and not known to have arrived.")),
      ...pageParameters,
    },
    CLOSED,
  ),
  response: { 200: ListOf(BatchSchema, "Newest first.") },
};

const get = {
  operationId: "getOutboundBatch",
  summary: "Get an outbound batch, with its sets (operator)",
  tags,
  params: IdParams,
  response: {
    200: Type.Object({ ...batchFields, sets: Items(BatchSet) }, { description: "The batch." }),
    ...problems(NO_BATCH),
  },
};

const file = {
  operationId: "getOutboundBatchFile",
  summary: "Download a batch's 837, the same bytes each time (operator)",
  tags,
  params: IdParams,
  response: {
    200: { description: "The file.", content: { [X12]: { schema: { type: "string" } } } },
    ...problems(NO_BATCH),
  },
};

const claims = {
  operationId: "listOutboundBatchClaims",
  summary: "List a batch's claims (operator)",
  tags,
  params: IdParams,
  querystring: Type.Object({ state: Type.Optional(Choice(TRIP_STATES)), ...pageParameters }, CLOSED),
  response: { 200: ListOf(TripSchema, "In the file's order."), ...problems(NO_BATCH) },
};

export const outboundBatchRoutes: Routes = async (app, { services }) => {
  const batchOf = async ({ id }: { id: string }): Promise<StoredBatch> =>
    found(await findBatch(services.db, id), "batch");

  app.addHook("onRequest", operatorOnly);

  app.post("/outbound-batches", { schema: build }, async ({ body }, reply) => {
    const built = await services.threads.buildBatch(body.payerId);
    if (!built) return reply.code(204).send(null);
    const batch = await batchOf(built);
    return reply.code(201).header("location", `/v1/outbound-batches/${batch.id}`).send(batch);
  });

  app.get("/outbound-batches", { schema: list }, async ({ query }) =>
    toList(await listBatches(services.db, query, pageRequest(query, byId)), (batch) => batch),
  );

  app.get("/outbound-batches/:id", { schema: get }, async ({ params }) => ({
    ...(await batchOf(params)),
    sets: await setsOfBatch(services.db, params.id),
  }));

  app.get("/outbound-batches/:id/file", { schema: file }, async ({ params }, reply) => {
    const batch = await batchOf(params);
    return sendFile(services, reply, X12, batch, batch.fileName);
  });

  app.get("/outbound-batches/:id/claims", { schema: claims }, async ({ params, query }) => {
    const { id } = await batchOf(params);
    return toList(await claimsOfBatch(services.db, id, query.state, pageRequest(query, byNumber)), (trip) => trip);
  });
};
