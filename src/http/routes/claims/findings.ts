import { Type } from "typebox";
import { listFindings } from "../../../store/claims/findings.js";
import type { Routes } from "../../api.js";
import { Choice, CLOSED, controlNumberFilters, IdParams, Items, Named, Text } from "../../fields.js";
import { byNumber, ListOf, pageParameters, pageRequest, toList } from "../../lists.js";
import { problems } from "../../problems.js";
import { completedSubmissionOf, NEEDS_RESULTS } from "../../submission.js";

const Stage = Choice(["envelope", "syntax", "business"]);
const Severity = Choice(["error", "warning"], "A warning rejects nothing.");
const optionalText = Type.Optional(Type.String());

export const FindingSchema = Type.Object(
  {
    edit: Type.String({ description: "The stable id of the edit that made it." }),
    stage: Stage,
    severity: Severity,
    message: Type.String(),
    fix: Type.String(),
    codes: Type.Object(
      {
        ta105: optionalText,
        ak905: optionalText,
        ik502: optionalText,
        ik304: optionalText,
        ik403: optionalText,
        statuses: Type.Optional(Items(Type.String(), "277CA statuses, such as `A7:562:85`.")),
      },
      { description: "What it puts into the acknowledgments." },
    ),
    location: Type.Object({
      loop: optionalText,
      segment: optionalText,
      element: Type.Optional(Type.String({ description: "Such as `CLM05-2`." })),
      position: Type.Optional(Type.Integer({ description: "The segment's place in its set, counting the ST as 1." })),
      index: Type.Optional(Type.Integer({ description: "The segment's place in the file, from 1." })),
    }),
    segmentText: Type.Optional(Type.String({ description: "The offending segment, cut to 300 characters." })),
    isa13: optionalText,
    gs06: optionalText,
    st02: optionalText,
    bht03: optionalText,
    patientControlNumber: optionalText,
  },
  { $id: "Finding", description: "One thing that is wrong with a file. What does not apply is left out." },
);

const list = {
  operationId: "listFindings",
  summary: "List a submission's findings",
  tags: ["Submissions"],
  params: IdParams,
  querystring: Type.Object(
    {
      stage: Type.Optional(Stage),
      severity: Type.Optional(Severity),
      patientControlNumber: Type.Optional(Text("CLM01.")),
      ...controlNumberFilters,
      ...pageParameters,
    },
    CLOSED,
  ),
  response: { 200: ListOf(Named(FindingSchema), "In the order found."), ...problems(NEEDS_RESULTS) },
};

export const findingRoutes: Routes = async (app, { services }) => {
  app.get("/submissions/:id/findings", { schema: list }, async (request) => {
    const page = pageRequest(request.query, byNumber);
    const { id } = await completedSubmissionOf(services, request);
    return toList(await listFindings(services.db, id, request.query, page), (finding) => finding);
  });
};
