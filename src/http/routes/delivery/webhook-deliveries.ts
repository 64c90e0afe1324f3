import { type Static, Type } from "typebox";
import {
  type Delivery,
  findDelivery,
  listDeliveries,
  replayDelivery,
  replayFailed,
} from "../../../store/delivery/webhooks/deliveries.js";
import type { Webhook } from "../../../store/delivery/webhooks/endpoints.js";
import { EVENT_TYPES, publishTest, TEST_EVENT } from "../../../store/delivery/webhooks/outbox.js";
import { timeOf } from "../../../store/ids.js";
import type { Routes } from "../../api.js";
import { Choice, CLOSED, Id, IdParams, Items, Nullable, Time } from "../../fields.js";
import { byId, ListOf, pageParameters, pageRequest, toList } from "../../lists.js";
import { found, Problem, problems } from "../../problems.js";
import { NO_WEBHOOK, webhookOf } from "./webhooks.js";

const tags = ["Webhooks"];

const Status = Choice(["pending", "delivered", "failed"], "`failed` once two days of retries are over.");

const DeliverySchema = Type.Object(
  {
    id: Id("The event's id, sent as `webhook-id`."),
    type: Choice<string>([...EVENT_TYPES, TEST_EVENT]),
    timestamp: Time,
    data: Type.Unsafe<Delivery["data"]>({ type: "object", additionalProperties: true }),
    status: Status,
    nextAttemptAt: Nullable(Time),
    attempts: Items(
      Type.Object({
        at: Time,
        milliseconds: Type.Integer(),
        responseStatus: Nullable(Type.Integer()),
        error: Nullable(Type.String()),
      }),
      "The latest 50, oldest first.",
    ),
  },
  { description: "One event for one endpoint." },
);

const DeliveryParams = Type.Object({ id: Id(), deliveryId: Id() });

const NO_DELIVERY = { 404: "No such webhook or delivery." };
const DISABLED = { 409: "The webhook is disabled." };

const list = {
  operationId: "listWebhookDeliveries",
  summary: "Read an endpoint's delivery log",
  tags,
  params: IdParams,
  querystring: Type.Object({ status: Type.Optional(Status), ...pageParameters }, CLOSED),
  response: { 200: ListOf(DeliverySchema, "Newest first, for 30 days."), ...problems(NO_WEBHOOK) },
};

const get = {
  operationId: "getWebhookDelivery",
  summary: "Get a delivery",
  tags,
  params: DeliveryParams,
  response: { 200: DeliverySchema, ...problems(NO_DELIVERY) },
};

const replayOne = {
  operationId: "replayWebhookDelivery",
  summary: "Send an event again",
  tags,
  params: DeliveryParams,
  response: { 202: DeliverySchema, ...problems({ ...NO_DELIVERY, ...DISABLED }) },
};

const replayAll = {
  operationId: "replayFailedWebhookDeliveries",
  summary: "Send every failed delivery again",
  tags,
  params: IdParams,
  response: {
    202: Type.Object({ replayed: Type.Integer() }, { description: "They are queued." }),
    ...problems({ ...NO_WEBHOOK, ...DISABLED }),
  },
};

const test = {
  operationId: "testWebhook",
  summary: "Send a test event",
  tags,
  params: IdParams,
  response: { 202: DeliverySchema, ...problems({ ...NO_WEBHOOK, ...DISABLED }) },
};

function show(delivery: Delivery): Static<typeof DeliverySchema> {
  return { ...delivery, timestamp: timeOf(delivery.id).toISOString() };
}

function ifEnabled(webhook: Webhook): Webhook {
  if (webhook.enabled) return webhook;
  throw new Problem(409, 'The webhook is disabled, so nothing is sent. Set "enabled" to true first.');
}

export const webhookDeliveryRoutes: Routes = async (app, { services }) => {
  app.get("/webhooks/:id/deliveries", { schema: list }, async (request) => {
    const { id } = await webhookOf(services, request);
    return toList(await listDeliveries(services.db, id, request.query.status, pageRequest(request.query, byId)), show);
  });

  app.get("/webhooks/:id/deliveries/:deliveryId", { schema: get }, async (request) => {
    const { id } = await webhookOf(services, request);
    return show(found(await findDelivery(services.db, id, request.params.deliveryId), "delivery"));
  });

  app.post("/webhooks/:id/deliveries/:deliveryId/replay", { schema: replayOne }, async (request, reply) => {
    const { id } = ifEnabled(await webhookOf(services, request));
    reply.code(202);
    return show(found(await replayDelivery(services.db, id, request.params.deliveryId), "delivery"));
  });

  app.post("/webhooks/:id/replay", { schema: replayAll }, async (request, reply) => {
    const { id } = ifEnabled(await webhookOf(services, request));
    reply.code(202);
    return { replayed: await replayFailed(services.db, id) };
  });

  app.post("/webhooks/:id/test", { schema: test }, async (request, reply) => {
    const { id } = ifEnabled(await webhookOf(services, request));
    const deliveryId = await publishTest(services.db, id);
    reply.code(202).header("location", `/v1/webhooks/${id}/deliveries/${deliveryId}`);
    return show(found(await findDelivery(services.db, id, deliveryId), "webhook"));
  });
};
