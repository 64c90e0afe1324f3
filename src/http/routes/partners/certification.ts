import { Type } from "typebox";
import { certify, promote } from "../../../partners/certification.js";
import { operatorOnly } from "../../access.js";
import type { Routes } from "../../api.js";
import { CLOSED, Id, IdParams, Items, Nullable } from "../../fields.js";
import { optionalBody } from "../../json-body.js";
import { problems } from "../../problems.js";
import { OwnIdParams, partnerAt, thePartner } from "./partners.js";

const tags = ["Partners"];

const Certification = Type.Object(
  {
    passed: Type.Boolean(),
    reasons: Items(Type.String(), "Why it has not passed."),
    claims: Type.Integer(),
    accepted: Type.Integer(),
    acceptedPercent: Nullable(Type.Number({ description: "Rounded down to a tenth. Null with no claims." })),
    syntaxErrors: Type.Integer({ description: "Errors of the envelope and syntax stages." }),
    thresholds: Type.Object({
      minClaims: Type.Integer(),
      maxSyntaxErrors: Type.Integer(),
      minAcceptedPercent: Type.Integer(),
    }),
    submissionIds: Items(Id(), "The files that are judged, newest first."),
  },
  { description: "Judged on the most recent test files that together reach `minClaims`." },
);

const get = {
  operationId: "getCertification",
  summary: "Get a partner's progress toward production (the operator, or the partner itself)",
  tags,
  params: OwnIdParams,
  response: { 200: Certification, ...problems({ 404: "No such partner." }) },
};

const promotion = {
  operationId: "promotePartner",
  summary: "Put a partner in production mode",
  tags,
  params: IdParams,
  body: Type.Object({ force: Type.Optional(Type.Boolean({ description: "Also if it has not passed." })) }, CLOSED),
  response: { ...thePartner, ...problems({ 409: "It has not passed certification, or it is the sandbox." }) },
};

export const certificationRoutes: Routes = async (app, { services }) => {
  app.get("/partners/:id/certification", { schema: get }, async (request) =>
    certify(services.db, (await partnerAt(services, request)).id, services.thresholds),
  );

  app.post(
    "/partners/:id/promote",
    { schema: promotion, onRequest: operatorOnly, preValidation: optionalBody },
    async (request) =>
      promote(services.db, await partnerAt(services, request), services.thresholds, request.body.force === true),
  );
};
