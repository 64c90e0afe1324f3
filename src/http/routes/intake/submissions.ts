import { type Static, type TUnsafe, Type } from "typebox";
import { listSubmissions } from "../../../store/intake/submissions.js";
import { only } from "../../../store/postgres/database.js";
import { operatorOnly, partnerOf, visibilityOf } from "../../access.js";
import type { Routes } from "../../api.js";
import { CLOSED, controlNumberFilters, IdParams, Named, Outcome, partnerFilter, Text } from "../../fields.js";
import { byId, type List, ListOf, pageParameters, pageRequest, period, periodParameters, toList } from "../../lists.js";
import { Problem, problems } from "../../problems.js";
import {
  isFinished,
  SubmissionSchema,
  SubmissionStatus,
  showSubmission,
  submissionOf,
  submissionUrl,
  waitFor,
  waitForAll,
  waitParameter,
} from "../../submission.js";
import { acceptUploads, fileIn, uploadConfig } from "../../uploads.js";

const tags = ["Submissions"];

const Uploaded = (
  description: string,
): TUnsafe<Static<typeof SubmissionSchema> | List<Static<typeof SubmissionSchema>>> =>
  Type.Unsafe({
    description,
    anyOf: [Named(SubmissionSchema), ListOf(Named(SubmissionSchema), "For a zip: all its submissions, in its order.")],
  });

const upload = {
  operationId: "createSubmission",
  summary: "Upload a claim file, or a zip of them",
  description:
    "Send the file as the multipart field `file`, or as the raw body under any content type. It is stored before " +
    "the reply. A bad claim file is not an HTTP error: it becomes a completed submission with findings. Each " +
    "member of a zip becomes a submission, all or none, and the reply lists them.",
  tags,
  querystring: Type.Object({ ...waitParameter, fileName: Type.Optional(Text("A name for the file.")) }, CLOSED),
  headers: Type.Object({
    "idempotency-key": Type.Optional(
      Type.String({ minLength: 1, maxLength: 255, description: "The same key and bytes return the first submission." }),
    ),
  }),
  response: {
    200: Uploaded("It finished within `wait`; for a zip, every member did."),
    202: Uploaded("It is stored. For a plain file, `Location` says where to follow it."),
    ...problems({
      400: "The file is empty, or the request is malformed.",
      403: "The partner is suspended, or the key is the operator's.",
      413: "The file is too large, also once unzipped, or a zip holds too many files.",
      422: "The `Idempotency-Key` was used for other bytes, or a zip is encrypted, nested, empty or damaged.",
    }),
  },
};

const list = {
  operationId: "listSubmissions",
  summary: "Search submissions",
  tags,
  querystring: Type.Object(
    {
      ...controlNumberFilters,
      status: Type.Optional(SubmissionStatus),
      outcome: Type.Optional(Outcome),
      ...periodParameters,
      ...partnerFilter,
      ...pageParameters,
    },
    CLOSED,
  ),
  response: { 200: ListOf(Named(SubmissionSchema), "Newest first.") },
};

const get = {
  operationId: "getSubmission",
  summary: "Get a submission",
  tags,
  params: IdParams,
  querystring: Type.Object(waitParameter, CLOSED),
  response: { 200: Named(SubmissionSchema, "The submission."), ...problems({ 404: "No such submission." }) },
};

const retry = {
  operationId: "retrySubmission",
  summary: "Queue a failed submission again (operator)",
  tags,
  params: IdParams,
  response: {
    202: Named(SubmissionSchema, "It is queued."),
    ...problems({ 404: "No such submission.", 409: "It has not failed." }),
  },
};

export const submissionRoutes: Routes = async (app, { services }) => {
  await acceptUploads(app);

  app.post("/submissions", { schema: upload, config: uploadConfig }, async (request, reply) => {
    const { intake } = services;
    const partnerId = partnerOf(request).id;
    const { wait, fileName } = request.query;
    const file = await fileIn(request, intake.maxFileBytes);
    const received = await intake.receive({
      partnerId,
      source: file.source,
      fileName: fileName ?? file.fileName,
      idempotencyKey: request.headers["idempotency-key"],
    });
    const submissions = await waitForAll(services, received.submissions, wait, reply);
    reply.code(wait !== undefined && submissions.every(isFinished) ? 200 : 202);
    if (received.zipped) return { items: submissions.map(showSubmission), nextCursor: null };
    const submission = only(submissions);
    reply.header("location", submissionUrl(submission.id));
    return showSubmission(submission);
  });

  app.get("/submissions", { schema: list }, async (request) => {
    const { query } = request;
    const filter = { ...query, ...period(query) };
    const page = await listSubmissions(services.db, visibilityOf(request), filter, pageRequest(query, byId));
    return toList(page, showSubmission);
  });

  app.get("/submissions/:id", { schema: get }, async (request, reply) => {
    const submission = await submissionOf(services, request);
    return showSubmission(await waitFor(services, submission, request.query.wait, reply));
  });

  app.post("/submissions/:id/retry", { schema: retry, onRequest: operatorOnly }, async (request, reply) => {
    const retried = await services.intake.retry(request.params.id);
    const submission = await submissionOf(services, request);
    if (!retried) throw new Problem(409, `Only a failed submission can be retried. This one is ${submission.status}.`);
    reply.code(202);
    return showSubmission(submission);
  });
};
