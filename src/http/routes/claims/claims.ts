import type { FastifyRequest } from "fastify";
import { type Static, Type } from "typebox";
import { describeStatus } from "../../../codes/acknowledgment-codes.js";
import type { ClaimStatus } from "../../../engine/records.js";
import { findClaim, listClaims, type StoredClaim } from "../../../store/claims/claims.js";
import { listEvents } from "../../../store/claims/events.js";
import { listFindings } from "../../../store/claims/findings.js";
import { resolveClaim } from "../../../store/tracking/attention.js";
import { CLAIM_EVENT_TYPES } from "../../../tracking/events.js";
import { ATTENTION_REASONS, type Status } from "../../../tracking/state.js";
import { visibilityOf } from "../../access.js";
import type { Routes, Services } from "../../api.js";
import {
  Amount,
  Choice,
  CLOSED,
  ClaimParams,
  controlNumberFilters,
  Id,
  IdParams,
  Items,
  Named,
  Nullable,
  partnerFilter,
  Text,
  Time,
} from "../../fields.js";
import { optionalBody } from "../../json-body.js";
import { byClaim, ListOf, pageParameters, pageRequest, period, periodParameters, toList } from "../../lists.js";
import { found, problems } from "../../problems.js";
import { completedSubmissionOf, NEEDS_RESULTS } from "../../submission.js";
import { FindingSchema } from "./findings.js";

const CLAIM_STATUSES = ["accepted", "rejected", "forwarded", "payer_accepted", "payer_rejected"] as const;
const Coded = Type.Object({ code: Type.String(), meaning: Type.String() });
const textOrNull = Nullable(Type.String());
const dayOrNull = Nullable(Type.String({ format: "date" }));

export const StatusSchema = Type.Object(
  {
    code: Type.String({ description: "Such as `A7:562:85`." }),
    meaning: Type.String(),
    category: Coded,
    status: Coded,
    entity: Type.Optional(Coded),
    scenario: Type.Optional(
      Type.Object({ number: Type.Integer(), name: Type.String() }, { description: "The CAQH CORE business scenario." }),
    ),
    line: Type.Optional(Type.String({ description: "For a fault of one line: its control number, or else its LX01." })),
    message: Type.Optional(Type.String({ description: "The payer's or the operator's own words." })),
  },
  { $id: "ClaimStatus", description: "A 277CA status, spelled out." },
);

export const ClaimSchema = Type.Object(
  {
    id: Type.String({ description: "Our id, which the 277CA returns in REF*D9 when the claim brought none." }),
    submissionId: Id(),
    patientControlNumber: Type.String({ description: "CLM01." }),
    status: Choice(CLAIM_STATUSES),
    attention: Nullable(
      Type.Object(
        { reason: Choice(ATTENTION_REASONS), since: Time },
        { description: "Why somebody has to act on it. Null while it is moving, and once it is finished." },
      ),
    ),
    supersededBy: Nullable(
      Type.String({ description: "The claim that was sent in its place, and took over its attention." }),
    ),
    statuses: Items(Named(StatusSchema), "The payer's once it has judged the claim, and ours until then."),
    payerClaimControlNumber: Nullable(Type.String({ description: "The payer's number for it, from REF*1K." })),
    charge: Nullable(Amount),
    type: Nullable(Choice(["professional", "institutional", "dental"])),
    test: Type.Boolean(),
    billingNpi: textOrNull,
    payerId: textOrNull,
    patientLastName: textOrNull,
    patientFirstName: textOrNull,
    memberId: textOrNull,
    serviceFrom: dayOrNull,
    serviceTo: dayOrNull,
    isa13: textOrNull,
    gs06: textOrNull,
    st02: textOrNull,
    bht03: textOrNull,
    receivedAt: Time,
  },
  { $id: "Claim", description: "One claim. A value that was absent or unreadable is null." },
);

const ClaimEvent = Type.Object({
  type: Choice(
    ["received", "accepted", "rejected", ...CLAIM_EVENT_TYPES],
    "Control numbers after `accepted` are those of our batch.",
  ),
  at: Time,
  payerId: Type.Optional(Type.String()),
  batchId: Type.Optional(Id()),
  responseId: Type.Optional(Id("The payer's file that brought the news.")),
  isa13: Type.Optional(textOrNull),
  gs06: Type.Optional(textOrNull),
  st02: Type.Optional(textOrNull),
  bht03: Type.Optional(textOrNull),
  statuses: Type.Optional(Items(Named(StatusSchema))),
  payerClaimControlNumber: Type.Optional(Type.String()),
  acknowledgment: Type.Optional(Choice(["ta1", "999"])),
  result: Type.Optional(Type.String({ description: "TA104, IK501 or AK901." })),
  reasons: Type.Optional(Items(Coded, "Those of the TA1 or 999.")),
  message: Type.Optional(Type.String({ description: "Why it is held, or the note of who resolved it." })),
  named: Type.Optional(Type.Boolean({ description: "The 999 puts an error in this very claim." })),
  assigned: Type.Optional(Type.Boolean({ description: "The operator chose the claim that this answer is for." })),
  supersededBy: Type.Optional(Type.String()),
});

const ANY_STATUS = CLAIM_STATUSES.join("|");

const statusesIn = ({ status }: { status?: string }): Status[] | undefined =>
  status === undefined ? undefined : CLAIM_STATUSES.filter((one) => status.split(",").includes(one));

const filters = {
  patientControlNumber: Type.Optional(Text("CLM01.")),
  billingNpi: Type.Optional(Text("The billing provider's NPI.")),
  payerId: Type.Optional(Text("The payer's id in loop 2010BB.")),
  status: Type.Optional(
    Type.Unsafe<string>({
      anyOf: [Choice(CLAIM_STATUSES), Type.String({ pattern: `^(${ANY_STATUS})(,(${ANY_STATUS}))+$` })],
      description: "One, or several with commas between.",
    }),
  ),
  attention: Type.Optional(Type.Boolean({ description: "Whether it needs attention." })),
  test: Type.Optional(Type.Boolean()),
  ...controlNumberFilters,
};

const ofSubmission = {
  operationId: "listSubmissionClaims",
  summary: "List a submission's claims",
  tags: ["Submissions"],
  params: IdParams,
  querystring: Type.Object({ ...filters, ...pageParameters }, CLOSED),
  response: { 200: ListOf(Named(ClaimSchema), "In the file's order."), ...problems(NEEDS_RESULTS) },
};

const search = {
  operationId: "listClaims",
  summary: "Search claims",
  tags: ["Claims"],
  querystring: Type.Object({ ...filters, ...periodParameters, ...partnerFilter, ...pageParameters }, CLOSED),
  response: { 200: ListOf(Named(ClaimSchema), "Newest first.") },
};

const get = {
  operationId: "getClaim",
  summary: "Get a claim, with its findings and events",
  tags: ["Claims"],
  params: ClaimParams,
  response: {
    200: Type.Object(
      {
        ...ClaimSchema.properties,
        findings: Items(Named(FindingSchema), "Also those of its patient, provider or envelope that bear on it."),
        events: Items(ClaimEvent, "Oldest first."),
      },
      { description: "The claim." },
    ),
    ...problems({ 404: "No such claim." }),
  },
};

function showStatus({ code, line, message }: ClaimStatus): Static<typeof StatusSchema> {
  return { ...describeStatus(code), line, message };
}

export function showClaim(claim: StoredClaim): Static<typeof ClaimSchema> {
  const { statuses, claimNumber } = claim.payerVerdict ?? { statuses: claim.statuses, claimNumber: null };
  return { ...claim, statuses: statuses.map(showStatus), payerClaimControlNumber: claimNumber };
}

/** The first two events follow from the claim's row, so storing a claim costs no row for them. */
function eventsOf(claim: StoredClaim): Static<typeof ClaimEvent>[] {
  const { isa13, gs06, st02, bht03, receivedAt } = claim;
  const statuses = claim.statuses.map(showStatus);
  return [
    { type: "received", at: receivedAt, isa13, gs06, st02, bht03 },
    { type: claim.status === "rejected" ? "rejected" : "accepted", at: claim.judgedAt, statuses },
  ];
}

const resolve = {
  operationId: "resolveClaim",
  summary: "Take a claim off the list of those that need attention",
  description: "A claim that needs none stays as it is. One that never reached its payer stays on the operator's list.",
  tags: ["Claims"],
  params: ClaimParams,
  body: Type.Object({ note: Type.Optional(Text("For the claim's timeline.")) }, CLOSED),
  response: { 200: Named(ClaimSchema, "The claim."), ...problems({ 404: "No such claim." }) },
};

export async function claimFor({ db }: Services, request: FastifyRequest, id: string): Promise<StoredClaim> {
  return found(await findClaim(db, visibilityOf(request), id), "claim");
}

export const claimRoutes: Routes = async (app, { services }) => {
  app.post("/claims/:id/resolve", { schema: resolve, preValidation: optionalBody }, async (request) => {
    const { id } = await claimFor(services, request, request.params.id);
    await resolveClaim(services.db, id, request.body.note);
    return showClaim(await claimFor(services, request, id));
  });

  app.get("/submissions/:id/claims", { schema: ofSubmission }, async (request) => {
    const page = pageRequest(request.query, byClaim);
    const { id } = await completedSubmissionOf(services, request);
    const filter = { ...request.query, statuses: statusesIn(request.query), submissionId: id };
    return toList(await listClaims(services.db, visibilityOf(request), filter, page), showClaim);
  });

  app.get("/claims", { schema: search }, async (request) => {
    const { query } = request;
    const filter = { ...query, ...period(query), statuses: statusesIn(query) };
    return toList(await listClaims(services.db, visibilityOf(request), filter, pageRequest(query, byClaim)), showClaim);
  });

  app.get("/claims/:id", { schema: get }, async (request) => {
    const claim = await claimFor(services, request, request.params.id);
    const numbers = claim.findingNumbers;
    const all = { limit: numbers.length, after: undefined };
    const { items: findings } = await listFindings(services.db, claim.submissionId, { numbers }, all);
    const hops = (await listEvents(services.db, claim)).map(({ type, at, detail }) => ({
      ...detail,
      type,
      at,
      statuses: detail.statuses?.map(showStatus),
    }));
    return { ...showClaim(claim), findings, events: [...eventsOf(claim), ...hops] };
  });
};
