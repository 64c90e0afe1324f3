import type { FastifyRequest } from "fastify";
import { Type } from "typebox";
import { urlFault } from "../../../delivery/webhooks/targets.js";
import {
  deleteWebhook,
  findWebhook,
  insertWebhook,
  listWebhooks,
  MAX_WEBHOOKS,
  rotateSecret,
  updateWebhook,
  type Webhook,
} from "../../../store/delivery/webhooks/endpoints.js";
import { EVENT_TYPES } from "../../../store/delivery/webhooks/outbox.js";
import { MAX_OVERLAP_SECONDS } from "../../../store/partners/keys.js";
import { visibilityOf } from "../../access.js";
import type { Routes, Services } from "../../api.js";
import { Choice, CLOSED, Id, IdParams, Items, Nullable, partnerFilter, Time } from "../../fields.js";
import { optionalBody } from "../../json-body.js";
import { byId, ListOf, pageParameters, pageRequest, toList } from "../../lists.js";
import { found, Problem, problems } from "../../problems.js";

const tags = ["Webhooks"];

const DEFAULT_OVERLAP_SECONDS = 24 * 60 * 60;

const url = Type.String({ maxLength: 2000, description: "Where events are posted." });

const eventList = Items(
  Choice(EVENT_TYPES),
  "The types to send. Null for all but `claim.attention`, later ones included.",
);
const events = Nullable(Type.Unsafe<Webhook["events"]>({ ...eventList, minItems: 1, uniqueItems: true }));

const enabled = Type.Boolean({ description: "While false, nothing is sent and no new events are kept for it." });

const fields = {
  id: Id(),
  partnerId: Id(),
  url,
  events,
  enabled,
  createdAt: Time,
  previousSecretUntil: Nullable(
    Type.String({ format: "date-time", description: "During an overlap: when the old secret stops signing." }),
  ),
};

const Endpoint = Type.Object(fields, { description: "The endpoint." });

const WithSecret = Type.Object(
  { ...fields, secret: Type.String() },
  { description: "The endpoint and its signing secret, which is shown this once." },
);

const BAD_URL = { 400: "The URL is malformed, or does not lead to a public address." };

export const NO_WEBHOOK = { 404: "No such webhook." };

const create = {
  operationId: "createWebhook",
  summary: "Add a webhook endpoint",
  tags,
  body: Type.Object({ url, events: Type.Optional(events), enabled: Type.Optional(enabled) }, CLOSED),
  response: {
    201: WithSecret,
    ...problems({ ...BAD_URL, 403: "The key is the operator's.", 409: `The partner has ${MAX_WEBHOOKS} already.` }),
  },
};

const list = {
  operationId: "listWebhooks",
  summary: "List webhook endpoints",
  tags,
  querystring: Type.Object({ ...partnerFilter, ...pageParameters }, CLOSED),
  response: { 200: ListOf(Endpoint, "Oldest first.") },
};

const get = {
  operationId: "getWebhook",
  summary: "Get a webhook endpoint",
  tags,
  params: IdParams,
  response: { 200: Endpoint, ...problems(NO_WEBHOOK) },
};

const update = {
  operationId: "updateWebhook",
  summary: "Change, disable or enable a webhook endpoint",
  tags,
  params: IdParams,
  body: Type.Object(
    { url: Type.Optional(url), events: Type.Optional(events), enabled: Type.Optional(enabled) },
    CLOSED,
  ),
  response: { 200: Endpoint, ...problems({ ...BAD_URL, ...NO_WEBHOOK }) },
};

const remove = {
  operationId: "deleteWebhook",
  summary: "Remove a webhook endpoint and its log",
  tags,
  params: IdParams,
  response: { 204: Type.Null({ description: "It is removed." }), ...problems(NO_WEBHOOK) },
};

const rotate = {
  operationId: "rotateWebhookSecret",
  summary: "Replace an endpoint's signing secret",
  tags,
  params: IdParams,
  body: Type.Object(
    {
      overlapSeconds: Type.Optional(
        Type.Integer({
          minimum: 0,
          maximum: MAX_OVERLAP_SECONDS,
          description: "How long events are signed with the old secret too. A day unless given.",
        }),
      ),
    },
    CLOSED,
  ),
  response: { 200: WithSecret, ...problems(NO_WEBHOOK) },
};

export async function webhookOf(
  { db }: Services,
  request: FastifyRequest<{ Params: { id: string } }>,
): Promise<Webhook> {
  return found(await findWebhook(db, visibilityOf(request), request.params.id), "webhook");
}

function checkedUrl({ webhookAllow }: Services, text: string): string {
  const fault = urlFault(text, webhookAllow);
  if (fault) throw new Problem(400, fault);
  return new URL(text).href;
}

export const webhookRoutes: Routes = async (app, { services }) => {
  app.post("/webhooks", { schema: create }, async ({ caller, body }, reply) => {
    if (!caller.partner) throw new Problem(403, "A webhook belongs to a partner. Add it with that partner's key.");
    const terms = { url: checkedUrl(services, body.url), events: body.events ?? null, enabled: body.enabled ?? true };
    const webhook = await insertWebhook(services.db, caller.partner.id, terms);
    if (!webhook) throw new Problem(409, `A partner can have ${MAX_WEBHOOKS} webhooks at most. Remove one first.`);
    reply.code(201).header("location", `/v1/webhooks/${webhook.id}`);
    return webhook;
  });

  app.get("/webhooks", { schema: list }, async (request) => {
    const { query } = request;
    const page = await listWebhooks(services.db, visibilityOf(request), query.partnerId, pageRequest(query, byId));
    return toList(page, (webhook) => webhook);
  });

  app.get("/webhooks/:id", { schema: get }, (request) => webhookOf(services, request));

  app.patch("/webhooks/:id", { schema: update, preValidation: optionalBody }, async (request) => {
    const { id } = await webhookOf(services, request);
    const { body } = request;
    const changes = { ...body, url: body.url === undefined ? undefined : checkedUrl(services, body.url) };
    return found(await updateWebhook(services.db, id, changes), "webhook");
  });

  app.delete("/webhooks/:id", { schema: remove }, async (request, reply) => {
    await deleteWebhook(services.db, (await webhookOf(services, request)).id);
    return reply.code(204).send(null);
  });

  app.post("/webhooks/:id/rotate", { schema: rotate, preValidation: optionalBody }, async (request) => {
    const { id } = await webhookOf(services, request);
    return found(
      await rotateSecret(services.db, id, request.body.overlapSeconds ?? DEFAULT_OVERLAP_SECONDS),
      "webhook",
    );
  });
};
