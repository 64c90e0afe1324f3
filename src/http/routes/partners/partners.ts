import type { FastifyRequest } from "fastify";
import { Type } from "typebox";
import { changePartner, createPartner, PARTNER_LIMITS } from "../../../partners/partners.js";
import { findPartner, listPartners, type Partner, updatePartner } from "../../../store/partners/partners.js";
import { operatorOnly } from "../../access.js";
import type { Routes, Services } from "../../api.js";
import { Choice, CLOSED, ClaimType, Id, IdParams, Items, Named, NO_NUL, Nullable, Time, UUID } from "../../fields.js";
import { byId, ListOf, pageParameters, pageRequest, toList } from "../../lists.js";
import { found, problems } from "../../problems.js";

const tags = ["Partners"];

const MODES = ["test", "production"] as const;

const restrictions = {
  claimTypes: Nullable(Items(ClaimType, "The claims that it may send. Null allows all.")),
  billingNpis: Nullable(Items(Type.String(), "The billing providers that it is enrolled for. Null allows any.")),
  gateway: Nullable(Type.String({ description: "The profile whose gateway applies to all that it sends." })),
};

export const PartnerSchema = Type.Object(
  {
    id: Id(),
    name: Type.String(),
    senderIds: Items(Type.String()),
    mode: Choice(MODES, "In `test` mode, an interchange whose ISA15 is `P` gets TA105 `020`."),
    ...restrictions,
    suspended: Type.Boolean({ description: "Its new files are refused. It can still read its answers." }),
    sandbox: Type.Boolean({ description: "The sandbox may use any sender and receiver id." }),
    createdAt: Time,
  },
  { $id: "Partner", description: "A trading partner: someone who sends us claim files." },
);

const name = Type.String({ minLength: 1, maxLength: PARTNER_LIMITS.name, pattern: NO_NUL });

const senderIds = Type.Array(Type.String({ minLength: 1, maxLength: 15 }), {
  minItems: 1,
  maxItems: PARTNER_LIMITS.senderIds,
  description: "The ISA06 values that it may use.",
});

const optionalRestrictions = {
  claimTypes: Type.Optional(restrictions.claimTypes),
  billingNpis: Type.Optional(restrictions.billingNpis),
  gateway: Type.Optional(restrictions.gateway),
};

export const thePartner = { 200: Named(PartnerSchema, "The partner."), ...problems({ 404: "No such partner." }) };

export const OwnIdParams = Type.Object({
  id: Type.String({ pattern: `^(?:me|${UUID})$`, description: "With a partner's key: its own id, or `me`." }),
});

const create = {
  operationId: "createPartner",
  summary: "Create a partner",
  tags,
  body: Type.Object(
    { name, senderIds, mode: Type.Optional(Choice(MODES, "`test` unless given.")), ...optionalRestrictions },
    CLOSED,
  ),
  response: { 201: Named(PartnerSchema, "The new partner.") },
};

const list = {
  operationId: "listPartners",
  summary: "List partners",
  tags,
  querystring: Type.Object(pageParameters, CLOSED),
  response: { 200: ListOf(Named(PartnerSchema), "Oldest first.") },
};

const get = {
  operationId: "getPartner",
  summary: "Get a partner (the operator, or the partner itself)",
  tags,
  params: OwnIdParams,
  response: thePartner,
};

const change = {
  operationId: "changePartner",
  summary: "Change a partner",
  description: "A field that is left out stays as it is. A list replaces the old one.",
  tags,
  params: IdParams,
  body: Type.Object(
    {
      name: Type.Optional(name),
      senderIds: Type.Optional(senderIds),
      mode: Type.Optional(Choice(MODES, "`test` takes it back to test mode. The other way is by promotion.")),
      ...optionalRestrictions,
    },
    CLOSED,
  ),
  response: { ...thePartner, ...problems({ 409: "It needs promotion, or the sandbox cannot be changed so." }) },
};

const SUSPENSION = [
  { action: "suspend", suspended: true, summary: "Refuse a partner's new files" },
  { action: "resume", suspended: false, summary: "Take a suspended partner's files again" },
];

/** The partner that the address names. A partner's key finds only its own. */
export async function partnerAt(
  { db }: Services,
  { caller, params }: FastifyRequest<{ Params: { id: string } }>,
): Promise<Partner> {
  const id = params.id.toLowerCase();
  const own = caller.partner;
  if (own) return found(id === "me" || id === own.id ? own : undefined, "partner");
  return found(id === "me" ? undefined : await findPartner(db, id), "partner");
}

export const partnerRoutes: Routes = async (app, { services }) => {
  app.post("/partners", { schema: create, onRequest: operatorOnly }, async ({ body }, reply) => {
    const partner = await createPartner(services.db, body, services.profiles);
    reply.code(201).header("location", `/v1/partners/${partner.id}`);
    return partner;
  });

  app.get("/partners", { schema: list, onRequest: operatorOnly }, async ({ query }) =>
    toList(await listPartners(services.db, pageRequest(query, byId)), (partner) => partner),
  );

  app.get("/partners/:id", { schema: get }, (request) => partnerAt(services, request));

  app.patch("/partners/:id", { schema: change, onRequest: operatorOnly }, async (request) =>
    changePartner(services.db, await partnerAt(services, request), request.body, services.profiles),
  );

  for (const { action, suspended, summary } of SUSPENSION) {
    const schema = { operationId: `${action}Partner`, summary, tags, params: IdParams, response: thePartner };
    app.post(`/partners/:id/${action}`, { schema, onRequest: operatorOnly }, async (request) =>
      updatePartner(services.db, (await partnerAt(services, request)).id, { suspended }),
    );
  }
};
