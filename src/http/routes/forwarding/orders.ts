import type { FastifyRequest } from "fastify";
import { type Static, Type } from "typebox";
import type { BatchOrder, Order } from "../../../forwarding/orders.js";
import { findBatch } from "../../../store/forwarding/batches.js";
import { operatorOnly } from "../../access.js";
import type { Routes } from "../../api.js";
import { CLOSED, ClaimParams, IdParams, Named, NO_NUL } from "../../fields.js";
import { optionalBody } from "../../json-body.js";
import { found, Problem, problems } from "../../problems.js";
import { ClaimSchema, claimFor, showClaim } from "../claims/claims.js";

/* The operator's ways forward for claims that have no verdict. */

const tags = ["Forwarding"];

const message = Type.Optional(
  Type.String({
    pattern: NO_NUL,
    minLength: 1,
    maxLength: 264,
    description: "STC12, in place of the reasons that we know. Every partner whose claim is rejected sees it.",
  }),
);

const all = Type.Optional(
  Type.Boolean({ description: "Takes every claim that has no verdict, also those that are not yet overdue." }),
);

const NO_BATCH = { 404: "No such batch.", 409: "None of its claims is stuck." };
const NOT_HELD = { 404: "No such claim is held." };
const STUCK =
  "It takes the claims that were refused. If none were, it takes those that are overdue, or that the payer's route will " +
  "never send. Where a 999 names the claims at fault, `reject-back` takes those, and `resend` the others.";

const THE_OTHER_KIND =
  "The 999 names the claims at fault. Those are to be rejected back, and the others sent again, and none is left for " +
  'this order. To take the rest anyway, settle them one by one, or set "all" to true.';

const Counted = Type.Object({ claimCount: Type.Integer() }, { description: "So many claims took the order." });

const ofClaim = {
  description: "For any accepted production claim that has no verdict from its payer.",
  tags,
  params: ClaimParams,
  response: {
    200: Named(ClaimSchema, "The claim as it now stands."),
    ...problems({ 404: "No such claim.", 409: "The claim is a test, was rejected, or has its payer's verdict." }),
  },
};

const schemas = {
  rejectClaim: {
    ...ofClaim,
    operationId: "rejectBackClaim",
    summary: "Reject a claim back to its provider (operator)",
    body: Type.Object({ message }, CLOSED),
  },
  requeueClaim: {
    ...ofClaim,
    operationId: "requeueClaim",
    summary: "Send a claim in its payer's next batch (operator)",
  },
  markClaim: {
    ...ofClaim,
    operationId: "markClaimSent",
    summary: "Say that the payer has a claim, and wait for its verdict (operator)",
    body: Type.Object(
      {
        reopen: Type.Optional(
          Type.Boolean({ description: "Also takes a claim that has its payer's verdict, and sets that aside." }),
        ),
      },
      CLOSED,
    ),
  },
  releaseHeld: {
    operationId: "releaseHeldClaim",
    summary: "Try a held claim again in the next batch (operator)",
    tags,
    params: ClaimParams,
    response: { 204: Type.Null({ description: "It waits again." }), ...problems(NOT_HELD) },
  },
  rejectHeld: {
    operationId: "rejectBackHeldClaim",
    summary: "Reject a held claim back to its provider (operator)",
    tags,
    params: ClaimParams,
    body: Type.Object({ message }, CLOSED),
    response: {
      204: Type.Null({ description: "It is `payer_rejected`, and its 277CA is posted." }),
      ...problems(NOT_HELD),
    },
  },
  rejectBatch: {
    operationId: "rejectBackBatch",
    summary: "Reject a batch's stuck claims back to their providers (operator)",
    description: STUCK,
    tags,
    params: IdParams,
    body: Type.Object({ message, all }, CLOSED),
    response: {
      204: Type.Null({ description: "They are `payer_rejected`, and their 277CAs are posted." }),
      ...problems(NO_BATCH),
    },
  },
  resendBatch: {
    operationId: "resendOutboundBatch",
    summary: "Send a batch's stuck claims again (operator)",
    description: STUCK,
    tags,
    params: IdParams,
    body: Type.Object({ all }),
    response: { 200: Counted, ...problems(NO_BATCH) },
  },
  markBatch: {
    operationId: "markBatchSent",
    summary: "Say that the payer has a batch, and wait for its verdicts (operator)",
    tags,
    params: IdParams,
    response: { 200: Counted, ...problems({ ...NO_BATCH, 409: "None of its claims waits for a verdict." }) },
  },
};

export const orderRoutes: Routes = async (app, { services }) => {
  app.addHook("onRequest", operatorOnly);
  const withBody = { preValidation: optionalBody };

  async function orderClaim(
    request: FastifyRequest,
    claimId: string,
    order: Order,
  ): Promise<Static<typeof ClaimSchema>> {
    const taken = await services.threads.run("large", "order-claim", { ...order, claimId });
    const claim = await claimFor(services, request, claimId);
    if (taken) return showClaim(claim);
    if (order.reopen && claim.status === "payer_rejected") {
      throw new Problem(409, "This claim was rejected back, or its partner has sent another in its place.");
    }
    throw new Problem(
      409,
      `This is for a claim that has no verdict, and this one is ${claim.test ? "a test" : claim.status}.`,
    );
  }

  async function orderHeld(claimId: string, order: Order): Promise<null> {
    if (await services.threads.run("large", "order-claim", { ...order, claimId, onlyIfHeld: true })) return null;
    throw new Problem(404, "No such claim is held.");
  }

  async function orderBatch(order: BatchOrder): Promise<{ claimCount: number }> {
    const { unansweredClaims, refusedClaims } = found(await findBatch(services.db, order.batchId), "batch");
    const claimCount = await services.threads.run("large", "order-batch", order);
    if (claimCount > 0) return { claimCount };
    if (refusedClaims > 0) throw new Problem(409, THE_OTHER_KIND);
    if (unansweredClaims === 0) throw new Problem(409, "No claim of this batch waits for a verdict.");
    throw new Problem(409, 'No claim of this batch was refused or is overdue. To take them anyway, set "all" to true.');
  }

  app.post("/claims/:id/reject-back", { schema: schemas.rejectClaim, ...withBody }, (request) =>
    orderClaim(request, request.params.id, { action: "reject-back", ...request.body }),
  );
  app.post("/claims/:id/requeue", { schema: schemas.requeueClaim }, (request) =>
    orderClaim(request, request.params.id, { action: "requeue" }),
  );
  app.post("/claims/:id/mark-sent", { schema: schemas.markClaim, ...withBody }, (request) =>
    orderClaim(request, request.params.id, { action: "mark-sent", ...request.body }),
  );

  app.post("/held-claims/:id/release", { schema: schemas.releaseHeld }, async ({ params }, reply) =>
    reply.code(204).send(await orderHeld(params.id, { action: "requeue" })),
  );
  app.post(
    "/held-claims/:id/reject-back",
    { schema: schemas.rejectHeld, ...withBody },
    async ({ params, body }, reply) =>
      reply.code(204).send(await orderHeld(params.id, { action: "reject-back", ...body })),
  );

  app.post(
    "/outbound-batches/:id/reject-back",
    { schema: schemas.rejectBatch, ...withBody },
    async ({ params, body }, reply) => {
      await orderBatch({ action: "reject-back", batchId: params.id, ...body });
      return reply.code(204).send(null);
    },
  );
  app.post("/outbound-batches/:id/resend", { schema: schemas.resendBatch, ...withBody }, ({ params, body }) =>
    orderBatch({ action: "requeue", batchId: params.id, all: body.all }),
  );
  app.post("/outbound-batches/:id/mark-sent", { schema: schemas.markBatch }, ({ params }) =>
    orderBatch({ action: "mark-sent", batchId: params.id }),
  );
};
