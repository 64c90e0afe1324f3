import type { FastifyReply } from "fastify";
import { Type } from "typebox";
import { unpack } from "../../../intake/unpack.js";
import { withinLimits } from "../../../intake/upload.js";
import { validate } from "../../../workers/validator.js";
import type { Routes } from "../../api.js";
import { AcknowledgmentType, Charges, Counts, FindingCounts, Items, Named, Outcome } from "../../fields.js";
import { Problem, problems } from "../../problems.js";
import { acceptUploads, fileIn, uploadConfig } from "../../uploads.js";
import { FindingSchema } from "../claims/findings.js";

const Validation = Type.Object({
  outcome: Outcome,
  counts: Counts,
  charges: Charges,
  findingCounts: FindingCounts,
  findings: Items(Named(FindingSchema)),
  acknowledgments: Items(
    Type.Object({ type: AcknowledgmentType, x12: Type.String() }),
    "Those that would be due. Their control numbers and claim ids are samples.",
  ),
});

const create = {
  operationId: "createValidation",
  summary: "Check a file without submitting it",
  description:
    "Takes a file as `POST /v1/submissions` does, and judges it by the same rules and the same history. " +
    "Nothing is stored or used up. A zip must hold exactly one file.",
  tags: ["Validations"],
  response: {
    200: {
      description: "What a submission of this file would get.",
      content: { "application/json": { schema: Validation } },
    },
    ...problems({
      400: "The file is empty, or the request is malformed.",
      413: "The file is too large.",
      422: "A zip holds several files, or is encrypted, nested, empty or damaged.",
      429: "Too many dry runs are waiting, or the partner is over a quota. See `Retry-After`.",
    }),
  },
};

export const validationRoutes: Routes = async (app, { services }) => {
  await acceptUploads(app);

  app.post("/validations", { schema: create, config: uploadConfig }, async (request, reply) => {
    const { maxFileBytes } = services.intake;
    const { source } = await fileIn(request, maxFileBytes);
    const answer = await unpack(withinLimits(source, maxFileBytes), maxFileBytes, ({ files }) => {
      // Nothing is used up, so a dry run could not tell that one member repeats another.
      if (files.length > 1) {
        throw new Problem(422, `A dry run checks one file, and this zip holds ${files.length}. Send them one by one.`);
      }
      return validate(services.threads, request.caller.partner, files[0].source);
    });
    // The answer is JSON already, and Fastify passes a stream on as it is.
    return (reply as FastifyReply).type("application/json; charset=utf-8").send(answer);
  });
};
