import { Type } from "typebox";
import { PAYER_ID } from "../../../codes/rosters/roster.js";
import { SettingsRefused, setPayer } from "../../../forwarding/payer-routes/settings.js";
import {
  DEFAULT_ANSWER_HOURS,
  findPayer,
  listPayers,
  removePayer,
  requestRun,
} from "../../../store/forwarding/payers.js";
import { operatorOnly } from "../../access.js";
import type { Routes } from "../../api.js";
import { CLOSED, NO_NUL, Nullable, Time } from "../../fields.js";
import { ListOf, pageParameters, pageRequest, toList } from "../../lists.js";
import { found, Problem, problems } from "../../problems.js";

const tags = ["Payers"];

const params = Type.Object({
  payerId: Type.String({ pattern: PAYER_ID.source, description: "As claims give it in loop 2010BB, in either case." }),
});

const line = { pattern: "^[^\\u0000-\\u001f]*$", minLength: 1, maxLength: 500 };
const secret = { pattern: NO_NUL, minLength: 1, maxLength: 16_384, writeOnly: true };

const terms = {
  senderId: Nullable(
    Type.String({
      pattern: "^[\\w.-]{2,15}$",
      description: "Our ISA06, GS02 and submitter id at the payer. `CLAIMGATE_RECEIVER_ID` unless given.",
    }),
  ),
  senderQualifier: Nullable(
    Type.String({ pattern: "^(01|14|20|27|28|29|30|33|ZZ)$", description: "Our ISA05. The profile's, or else ZZ." }),
  ),
  answerHours: Type.Integer({
    minimum: 1,
    maximum: 8760,
    description: `After this, a batch counts as unanswered. ${DEFAULT_ANSWER_HOURS} unless given.`,
  }),
};

const route = {
  host: Type.String({ pattern: "^[\\w.:-]+$", maxLength: 253, description: "A name or an IP address." }),
  port: Type.Integer({ minimum: 1, maximum: 65_535, description: "22 unless given." }),
  username: Type.String(line),
  hostKeyFingerprint: Type.String({ maxLength: 100, description: "`SHA256:…`, as `ssh-keygen -l` prints it." }),
  uploadFolder: Type.String(line),
  responseFolder: Type.String(line),
  removeCollected: Type.Boolean({ description: "Removes a response once it is stored. False unless given." }),
};

const Schedule = Type.Object(
  {
    everyMinutes: Type.Optional(Type.Integer({ minimum: 1, maximum: 10_080, description: "From the end of a run." })),
    cron: Type.Optional(Type.String({ ...line, description: "Five fields, in place of `everyMinutes`." })),
    timeZone: Type.Optional(Type.String({ ...line, description: "For `cron`: an IANA name. UTC unless given." })),
  },
  { ...CLOSED, description: "Without one, the route runs only on request." },
);

export const PayerSchema = Type.Object(
  {
    payerId: Type.String({ description: "In capitals." }),
    ...terms,
    sftp: Nullable(Type.Object(route)),
    schedule: Nullable(Schedule),
    running: Type.Boolean(),
    nextRunAt: Nullable(Time),
    lastRunAt: Nullable(Time),
    lastError: Nullable(Type.String({ description: "What went wrong in the last run." })),
    failures: Type.Integer({ description: "Runs in a row that failed." }),
  },
  { description: "A payer's settings, without secrets, and how its route is doing." },
);

const missing = problems({ 404: "The payer has no settings." });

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
  tags,
  params,
  response: { 200: PayerSchema, ...missing },
};

const replace = {
  operationId: "setPayer",
  summary: "Set a payer's settings",
  description:
    "Replaces them all. A password or key that is left out is kept while the host, port and user name stay the same.",
  tags,
  params,
  body: Type.Object(
    {
      ...Type.Partial(Type.Object(terms)).properties,
      sftp: Type.Optional(
        Nullable(
          Type.Object(
            {
              ...route,
              port: Type.Optional(route.port),
              removeCollected: Type.Optional(route.removeCollected),
              password: Type.Optional(Type.String(secret)),
              privateKey: Type.Optional(Type.String(secret)),
              passphrase: Type.Optional(Type.String(secret)),
            },
            CLOSED,
          ),
        ),
      ),
      schedule: Type.Optional(Nullable(Schedule)),
    },
    CLOSED,
  ),
  response: { 200: PayerSchema, ...problems({ 400: "A setting is not valid." }) },
};

const remove = {
  operationId: "removePayer",
  summary: "Remove a payer's settings",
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

  app.get("/payers", { schema: list }, async ({ query }) => {
    const page = pageRequest(query, (text) => (PAYER_ID.test(text) ? text : undefined));
    return toList(await listPayers(services.db, page), (payer) => payer);
  });

  app.get("/payers/:payerId", { schema: read, config }, async ({ params }) =>
    found(await findPayer(services.db, params.payerId), "payer"),
  );

  app.put("/payers/:payerId", { schema: replace, config }, ({ params, body }) =>
    setPayer(services.db, params.payerId, body).catch((error: unknown) => {
      throw error instanceof SettingsRefused ? new Problem(400, error.message) : error;
    }),
  );

  app.delete("/payers/:payerId", { schema: remove, config }, async ({ params }, reply) => {
    if (!(await removePayer(services.db, params.payerId))) throw new Problem(404, "There is no such payer.");
    return reply.code(204).send(null);
  });

  app.post("/payers/:payerId/run", { schema: run, config }, async ({ params }, reply) => {
    found(await findPayer(services.db, params.payerId), "payer");
    const payer = await requestRun(services.db, params.payerId);
    if (!payer) throw new Problem(409, 'The payer has no route. Give it one in "sftp".');
    reply.code(202);
    return payer;
  });
};
