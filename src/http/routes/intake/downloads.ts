import { Type } from "typebox";
import type { Routes } from "../../api.js";
import { AcknowledgmentDocument, JSON_TYPE, sendAcknowledgment, sendFile, X12 } from "../../download.js";
import { AcknowledgmentType, Id, IdParams } from "../../fields.js";
import { Problem, problems } from "../../problems.js";
import { completedSubmissionOf, NEEDS_RESULTS, submissionOf, submissionUrl } from "../../submission.js";

const tags = ["Submissions"];
const BYTES = "application/octet-stream";

const file = {
  operationId: "getSubmissionFile",
  summary: "Download the upload, byte for byte",
  tags,
  params: IdParams,
  response: {
    200: { description: "The file.", content: { [BYTES]: { schema: { type: "string", format: "binary" } } } },
    ...problems({ 404: "No such submission." }),
  },
};

const acknowledgment = {
  operationId: "getAcknowledgment",
  summary: "Download the TA1, 999 or 277CA",
  description: "X12 by default; JSON with the codes spelled out under `Accept: application/json`.",
  tags,
  params: Type.Object({ id: Id(), type: AcknowledgmentType }),
  response: {
    200: {
      description: "The acknowledgment.",
      content: { [X12]: { schema: { type: "string" } }, [JSON_TYPE]: { schema: AcknowledgmentDocument } },
    },
    ...problems({ ...NEEDS_RESULTS, 404: "No such submission, or no acknowledgment of this type is due." }),
  },
} as const;

export const downloadRoutes: Routes = async (app, { services }) => {
  app.get("/submissions/:id/file", { schema: file }, async (request, reply) => {
    const submission = await submissionOf(services, request);
    return sendFile(services, reply, BYTES, submission, submission.fileName ?? `${submission.id}.x12`);
  });

  app.get("/submissions/:id/acknowledgments/:type", { schema: acknowledgment }, async (request, reply) => {
    const { type } = request.params;
    const { id, outcome, ...submission } = await completedSubmissionOf(services, request);
    const acknowledgments = submission.acknowledgments.filter(({ relayed }) => !relayed);
    const stored = acknowledgments.find((candidate) => candidate.type === type);
    if (!stored) {
      const due = acknowledgments.map((other) => other.type).join(", ") || "none";
      const why = outcome === "accepted" ? "" : ` ${submissionUrl(id)}/findings says what is wrong with it.`;
      throw new Problem(404, `No ${type.toUpperCase()} is due for this file (due: ${due}).${why}`);
    }
    return sendAcknowledgment(services, reply, stored);
  });
};
