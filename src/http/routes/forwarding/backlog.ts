import { Type } from "typebox";
import { BACKLOG_COUNTS, backlogByPayer } from "../../../store/forwarding/backlog.js";
import { listHeld, releaseHeld } from "../../../store/forwarding/held.js";
import { operatorOnly } from "../../access.js";
import type { Routes } from "../../api.js";
import { NOT_AUDITED } from "../../audit.js";
import { Amount, CLOSED, Id, Items, Nullable, Text, Time } from "../../fields.js";
import { optionalBody } from "../../json-body.js";
import { byClaim, ListOf, pageParameters, pageRequest, toList } from "../../lists.js";
import { Problem, problems } from "../../problems.js";
import { DEFAULT_ROWS } from "../figures/stats-schemas.js";
import { rejectionBody } from "./payer-verdicts.js";

/* What has not gone out yet, or has not been answered. */

const tags = ["Forwarding"];
const payerId = Type.Optional(Text("In any case."));

const counts = {
  waitingClaims: Type.Integer({ description: "Accepted production claims that are due to go out." }),
  heldClaims: Type.Integer({ description: "Claims that failed the check of their batch." }),
  refusedClaims: Type.Integer({ description: "Claims that a TA1 or 999 rejected, which wait for the operator." }),
  unansweredBatches: Type.Integer(),
  overdueBatches: Type.Integer({ description: "Those unanswered for longer than the payer's `answerHours`." }),
};

const PayerBacklog = Type.Object({
  payerId: Type.String(),
  ...counts,
  waitingCharges: Amount,
  oldestWaitingAt: Nullable(Time),
  oldestUnansweredAt: Nullable(Time),
});

export const BacklogSchema = Type.Object(
  { ...counts, items: Items(PayerBacklog, "By payer, most waiting claims first.") },
  { description: "The totals cover all payers, whatever the limit." },
);

const figures = {
  operationId: "getForwardingStats",
  summary: "Claims that wait to go out, and batches that wait for an answer (operator)",
  tags: ["Figures"],
  querystring: Type.Object(
    { payerId, limit: Type.Optional(Type.Integer({ minimum: 1, maximum: 1000, default: DEFAULT_ROWS })) },
    CLOSED,
  ),
  response: {
    200: BacklogSchema,
  },
};

export const HeldClaimSchema = Type.Object({
  claimId: Type.String(),
  submissionId: Id(),
  partnerId: Id(),
  payerId: Type.String(),
  patientControlNumber: Type.String(),
  charge: Nullable(Amount),
  heldAt: Time,
  reasons: Items(Type.Object({ edit: Nullable(Type.String()), message: Type.String() })),
});

const held = {
  operationId: "listHeldClaims",
  summary: "List the claims that were kept out of a batch (operator)",
  tags,
  querystring: Type.Object({ payerId, ...pageParameters }, CLOSED),
  response: { 200: ListOf(HeldClaimSchema, "In the order received.") },
};

const release = {
  operationId: "releaseHeldClaim",
  summary: "Try a held claim again in the next batch (operator)",
  tags,
  params: Type.Object({ id: Type.String({ pattern: "^[A-Z0-9]{1,20}$" }) }),
  response: { 204: Type.Null({ description: "It waits again." }), ...problems({ 404: "No such claim is held." }) },
};

const rejectBack = {
  operationId: "rejectBackHeldClaim",
  summary: "Reject a held claim back to its provider (operator)",
  tags,
  params: release.params,
  body: rejectionBody("STC12, in place of the reasons for the hold."),
  response: {
    204: Type.Null({ description: "It is `payer_rejected`, and its 277CA is posted." }),
    ...problems({ 404: "No such claim is held." }),
  },
};

export const backlogRoutes: Routes = async (app, { services }) => {
  app.addHook("onRequest", operatorOnly);

  app.get("/stats/forwarding", { schema: figures, config: NOT_AUDITED }, async ({ query }) => {
    const wanted = query.payerId?.toUpperCase();
    const rows = (await backlogByPayer(services.db)).filter((row) => wanted === undefined || row.payerId === wanted);
    const totals = BACKLOG_COUNTS.map((name) => [name, rows.reduce((sum, row) => sum + row[name], 0)]);
    return { ...Object.fromEntries(totals), items: rows.slice(0, query.limit) };
  });

  app.get("/held-claims", { schema: held }, async ({ query }) =>
    toList(await listHeld(services.db, query.payerId, pageRequest(query, byClaim)), (claim) => claim),
  );

  app.post("/held-claims/:id/release", { schema: release }, async ({ params }, reply) => {
    if (await releaseHeld(services.db, params.id)) return reply.code(204).send(null);
    throw new Problem(404, "No such claim is held.");
  });

  app.post(
    "/held-claims/:id/reject-back",
    { schema: rejectBack, preValidation: optionalBody },
    async (request, reply) => {
      const task = { claimId: request.params.id, message: request.body.message };
      if (await services.threads.run("large", "reject-held-back", task)) return reply.code(204).send(null);
      throw new Problem(404, "No such claim is held.");
    },
  );
};
