import { Type } from "typebox";
import { createKey, listKeys, MAX_OVERLAP_SECONDS, revokeKey, rotateKey } from "../../../store/partners/keys.js";
import { findPartner } from "../../../store/partners/partners.js";
import { operatorOnly } from "../../access.js";
import type { Routes } from "../../api.js";
import { CLOSED, Id, IdParams, Nullable, Time } from "../../fields.js";
import { optionalBody } from "../../json-body.js";
import { byId, ListOf, pageParameters, pageRequest, toList } from "../../lists.js";
import { found, Problem, problems } from "../../problems.js";

const tags = ["Partners"];

const Key = Type.Object({
  id: Id(),
  createdAt: Time,
  revokedAt: Nullable(
    Type.String({ format: "date-time", description: "When it stopped working or, during an overlap, when it will." }),
  ),
});

const KeyParams = Type.Object({ id: Id(), keyId: Id() });

const create = {
  operationId: "createKey",
  summary: "Create a key for a partner",
  tags,
  params: IdParams,
  response: {
    201: Type.Object(
      { ...Key.properties, key: Type.String() },
      { description: "The key. It is shown this once: only its hash is kept." },
    ),
    ...problems({ 404: "No such partner." }),
  },
};

const list = {
  operationId: "listKeys",
  summary: "List a partner's keys",
  tags,
  params: IdParams,
  querystring: Type.Object(pageParameters, CLOSED),
  response: { 200: ListOf(Key, "Oldest first, revoked ones too."), ...problems({ 404: "No such partner." }) },
};

const rotate = {
  operationId: "rotateKey",
  summary: "Replace a key with a new one",
  tags,
  params: KeyParams,
  body: Type.Object(
    {
      overlapSeconds: Type.Optional(
        Type.Integer({
          minimum: 0,
          maximum: MAX_OVERLAP_SECONDS,
          description: "How long the old key still works. 0 unless given.",
        }),
      ),
    },
    CLOSED,
  ),
  response: {
    201: Type.Object(
      { ...Key.properties, key: Type.String(), replaces: Key },
      { description: "The new key, which is shown this once, and the old one's dates." },
    ),
    ...problems({ 404: "The partner has no such key.", 409: "The key is already revoked or rotated." }),
  },
};

const revoke = {
  operationId: "revokeKey",
  summary: "Revoke a key",
  tags,
  params: KeyParams,
  response: {
    204: Type.Null({ description: "The key works no more." }),
    ...problems({ 404: "The partner has no such key." }),
  },
};

export const keyRoutes: Routes = async (app, { services }) => {
  app.addHook("onRequest", operatorOnly);

  app.post("/partners/:id/keys", { schema: create }, async ({ params }, reply) => {
    const partner = found(await findPartner(services.db, params.id), "partner");
    reply.code(201);
    return createKey(services.db, partner.id);
  });

  app.get("/partners/:id/keys", { schema: list }, async ({ params, query }) => {
    const partner = found(await findPartner(services.db, params.id), "partner");
    return toList(await listKeys(services.db, partner.id, pageRequest(query, byId)), (key) => key);
  });

  app.post(
    "/partners/:id/keys/:keyId/rotate",
    { schema: rotate, preValidation: optionalBody },
    async (request, reply) => {
      const { params, body } = request;
      const key = found(await rotateKey(services.db, params.id, params.keyId, body.overlapSeconds ?? 0), "key");
      if (key === "ended") throw new Problem(409, "The key is already revoked or rotated. Create a new one instead.");
      reply.code(201);
      return key;
    },
  );

  app.delete("/partners/:id/keys/:keyId", { schema: revoke }, async ({ params }, reply) => {
    if (!(await revokeKey(services.db, params.id, params.keyId))) throw new Problem(404, "There is no such key.");
    return reply.code(204).send(null);
  });
};
