import { Type } from "typebox";
import { BACKLOG_COUNTS, backlogByPayer } from "../../../store/forwarding/backlog.js";
import { listHeld } from "../../../store/forwarding/held.js";
import { currentPause } from "../../../store/forwarding/pause.js";
import { countUnmatched } from "../../../store/forwarding/responses/unmatched.js";
import { operatorOnly } from "../../access.js";
import type { Routes } from "../../api.js";
import { NOT_AUDITED } from "../../audit.js";
import { Amount, Choice, CLOSED, Id, Items, Nullable, Text, Time } from "../../fields.js";
import { byClaim, ListOf, pageParameters, pageRequest, toList } from "../../lists.js";
import { Problem, problems } from "../../problems.js";
import { DEFAULT_ROWS } from "../figures/stats-schemas.js";

/* What has not gone out yet, or has not been answered. */

const tags = ["Forwarding"];
const payerId = Type.Optional(Text("In any case."));

const counts = {
  waitingClaims: Type.Integer({ description: "Accepted production claims that are due to go out." }),
  heldClaims: Type.Integer({ description: "Claims that failed the check of their batch." }),
  refusedClaims: Type.Integer({ description: "Claims that a TA1 or 999 rejected, which wait for the operator." }),
  overdueClaims: Type.Integer({ description: "Claims that have waited too long to go out, or for their verdict." }),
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
  {
    ...counts,
    unmatchedItems: Type.Integer({ description: "What payers said that waits for the operator, of all payers." }),
    pause: Nullable(
      Type.Object(
        { since: Time, backupTakenAt: Time, resumedPayers: Items(Type.String()) },
        { description: "Set from a restore until forwarding is resumed." },
      ),
    ),
    items: Items(PayerBacklog, "By payer, most waiting claims first."),
  },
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

const resume = {
  operationId: "resumeForwarding",
  summary: "End the pause that a restore began (operator)",
  description: "Settle single claims first, with `mark-sent` and `requeue`. Files that may have gone stay `uncertain`.",
  tags,
  body: Type.Object(
    {
      payerId: Type.Optional(Text("One payer only. All unless given.")),
      waiting: Choice(
        ["send", "mark-sent"],
        "What becomes of the claims that were waiting in the backup, and still are.",
      ),
      arrived: Type.Optional(
        Choice(
          ["send", "mark-sent"],
          "What becomes of the claims that came during the pause. A partner may have sent a lost file again, whose claims had gone. As `waiting` unless given.",
        ),
      ),
    },
    CLOSED,
  ),
  response: {
    200: Type.Object({ claimCount: Type.Integer() }, { description: "So many claims were in doubt." }),
    ...problems({ 409: "Forwarding is not paused." }),
  },
};

export const backlogRoutes: Routes = async (app, { services }) => {
  app.addHook("onRequest", operatorOnly);

  app.get("/stats/forwarding", { schema: figures, config: NOT_AUDITED }, async ({ query }) => {
    const wanted = query.payerId?.toUpperCase();
    const rows = (await backlogByPayer(services.db)).filter((row) => wanted === undefined || row.payerId === wanted);
    const totals = BACKLOG_COUNTS.map((name) => [name, rows.reduce((sum, row) => sum + row[name], 0)]);
    const [unmatchedItems, pause = null] = [await countUnmatched(services.db), await currentPause(services.db)];
    return { ...Object.fromEntries(totals), unmatchedItems, pause, items: rows.slice(0, query.limit) };
  });

  app.get("/held-claims", { schema: held }, async ({ query }) =>
    toList(await listHeld(services.db, query.payerId, pageRequest(query, byClaim)), (claim) => claim),
  );

  app.post("/forwarding/resume", { schema: resume }, async ({ body }) => {
    const claimCount = await services.threads.run("large", "resume-forwarding", body);
    if (claimCount === undefined) throw new Problem(409, "Forwarding is not paused.");
    return { claimCount };
  });
};
