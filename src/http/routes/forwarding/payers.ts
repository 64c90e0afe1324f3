import { type Static, Type } from "typebox";
import { PAYER_ID } from "../../../codes/rosters/roster.js";
import type { Listing } from "../../../edits/payers/listing.js";
import { sendsClaimAcks } from "../../../forwarding/claim-acks.js";
import { SettingsRefused } from "../../../forwarding/payer-routes/settings.js";
import { forgetPayer, setPayer, settingsOf } from "../../../forwarding/payers/settings.js";
import { findListings } from "../../../store/forwarding/directory.js";
import type { Payer } from "../../../store/forwarding/payers.js";
import { listPayers, requestRun } from "../../../store/forwarding/payers.js";
import { reviewOpenClaims } from "../../../store/tracking/attention.js";
import { DEFAULT_ANSWER_HOURS } from "../../../tracking/patience.js";
import { operatorOnly } from "../../access.js";
import type { Routes } from "../../api.js";
import { CLOSED, Nullable, Text } from "../../fields.js";
import { ListOf, pageParameters, pageRequest, toList } from "../../lists.js";
import { found, Problem, problems } from "../../problems.js";
import { givenListingFields, listingFields } from "./payer-directory.js";
import { givenRouteFields, routeFields } from "./payer-route-fields.js";

const tags = ["Payers"];

const params = Type.Object({
  payerId: Type.String({ pattern: PAYER_ID.source, description: "As claims give it in loop 2010BB, in either case." }),
});

const terms = {
  senderId: Nullable(
    Type.String({
      pattern: "^[\\w.-]{2,15}$",
      description: "Our ISA06 at the payer. `CLAIMGATE_RECEIVER_ID` unless given.",
    }),
  ),
  senderQualifier: Nullable(
    Type.String({ pattern: "^(01|14|20|27|28|29|30|33|ZZ)$", description: "Our ISA05. The profile's, or else ZZ." }),
  ),
  groupSenderId: Nullable(
    Type.String({
      pattern: "^[\\w.-]{2,15}$",
      description: "Our GS02 and loop 1000A id, where they differ from ISA06.",
    }),
  ),
  timeZone: Nullable(Text("An IANA name, which dates the payer's batches. `CLAIMGATE_TIME_ZONE` unless given.")),
  sendsClaimAcks: Type.Boolean({
    description:
      "False when a 999 that accepts is the payer's last word. Its profile decides unless given, or else true.",
  }),
  answerHours: Type.Number({
    exclusiveMinimum: 0,
    maximum: 8760,
    description: `After this, a claim with no verdict is overdue. ${DEFAULT_ANSWER_HOURS} unless given.`,
  }),
};

export const PayerSchema = Type.Object(
  {
    payerId: Type.String({ description: "In capitals." }),
    ...listingFields,
    ...terms,
    ...routeFields,
  },
  { description: "A payer's settings, without secrets, and how its route is doing." },
);

const missing = problems({ 404: "The payer has no settings, and was not imported." });

const list = {
  operationId: "listPayers",
  summary: "List the payers that have settings",
  tags,
  querystring: Type.Object(pageParameters, CLOSED),
  response: { 200: ListOf(PayerSchema, "By payer id.") },
};

const read = {
  operationId: "getPayer",
  summary: "Get a payer's settings",
  description: "A payer that was only imported has the default ones.",
  tags,
  params,
  response: { 200: PayerSchema, ...missing },
};

const replace = {
  operationId: "setPayer",
  summary: "Set a payer's settings",
  description:
    "Replaces them all, except that `name`, `aliases` and `claimTypes` are kept when left out. A body with only those three changes nothing else. A password or key that is left out is kept while the host, port and user name stay the same.",
  tags,
  params,
  body: Type.Object(
    {
      ...givenListingFields,
      ...Type.Partial(Type.Object({ ...terms, sendsClaimAcks: Nullable(terms.sendsClaimAcks) })).properties,
      ...givenRouteFields,
    },
    CLOSED,
  ),
  response: { 200: PayerSchema, ...problems({ 400: "A setting is not valid." }) },
};

const remove = {
  operationId: "removePayer",
  summary: "Remove a payer's settings",
  description: "Its name, aliases and claim types go too.",
  tags,
  params,
  response: { 204: Type.Null({ description: "They are gone. Its claims and batches stay." }), ...missing },
};

const run = {
  operationId: "runPayerRoute",
  summary: "Run a payer's route now",
  description: "A worker takes it up. The run is over once `lastRunAt` has changed.",
  tags,
  params,
  response: { 202: PayerSchema, ...missing, ...problems({ 409: "The payer has no SFTP route." }) },
};

const config = { auditTarget: ["payerId"] };

export const payerRoutes: Routes = async (app, { services }) => {
  app.addHook("onRequest", operatorOnly);

  const show = (payer: Payer, listing: Listing | undefined): Static<typeof PayerSchema> => ({
    ...payer,
    name: listing?.name ?? services.profiles.forPayer(payer.payerId)?.data.title ?? null,
    aliases: listing?.aliases ?? [],
    claimTypes: listing?.claimTypes ?? null,
    sendsClaimAcks: sendsClaimAcks(payer.payerId, payer, services.profiles),
  });

  const showOne = async (payer: Payer): Promise<Static<typeof PayerSchema>> =>
    show(payer, (await findListings(services.db, [payer.payerId]))[0]);

  app.get("/payers", { schema: list }, async ({ query }) => {
    const page = pageRequest(query, (text) => (PAYER_ID.test(text) ? text : undefined));
    const payers = await listPayers(services.db, page);
    const listings = await findListings(
      services.db,
      payers.items.map(({ payerId }) => payerId),
    );
    const byId = new Map(listings.map((listing) => [listing.payerId, listing]));
    return toList(payers, (payer) => show(payer, byId.get(payer.payerId)));
  });

  app.get("/payers/:payerId", { schema: read, config }, async ({ params }) =>
    showOne(found(await settingsOf(services.db, params.payerId), "payer")),
  );

  app.put("/payers/:payerId", { schema: replace, config }, async ({ params, body }) => {
    const saved = await setPayer(services.db, services.profiles, params.payerId, body).catch((error: unknown) => {
      throw error instanceof SettingsRefused ? new Problem(400, error.message) : error;
    });
    const payer = await showOne(saved);
    await reviewOpenClaims(services.db, payer.payerId);
    if (!payer.sendsClaimAcks) await services.threads.run("large", "take-last-words", payer.payerId);
    return payer;
  });

  app.delete("/payers/:payerId", { schema: remove, config }, async ({ params }, reply) => {
    if (!(await forgetPayer(services.db, params.payerId))) throw new Problem(404, "There is no such payer.");
    await reviewOpenClaims(services.db, params.payerId);
    return reply.code(204).send(null);
  });

  app.post("/payers/:payerId/run", { schema: run, config }, async ({ params }, reply) => {
    found(await settingsOf(services.db, params.payerId), "payer");
    const payer = await requestRun(services.db, params.payerId);
    if (!payer) throw new Problem(409, 'The payer has no route. Give it one in "sftp".');
    reply.code(202);
    return showOne(payer);
  });
};
