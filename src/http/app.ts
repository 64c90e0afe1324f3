import { randomUUID } from "node:crypto";
import Fastify, { type FastifyBaseLogger, type FastifyInstance, type FastifyRequest, LogController } from "fastify";
import { stringify } from "yaml";
import { requireKey } from "./access.js";
import type { Services } from "./api.js";
import { recordRequests } from "./audit.js";
import { ARRIVAL_MS, closeWhenIdle, dropOnlyStalledClients, STALL_MS } from "./connections.js";
import { acceptJson } from "./json-body.js";
import { serveMetrics } from "./metrics.js";
import { describeApi } from "./openapi.js";
import { Problem, ProblemSchema, refuseConnection, sendProblem } from "./problems.js";
import { enforceQuotas } from "./quotas.js";
import { auditRoutes } from "./routes/audit.js";
import { ClaimSchema, claimRoutes, StatusSchema } from "./routes/claims/claims.js";
import { FindingSchema, findingRoutes } from "./routes/claims/findings.js";
import { reportRoutes } from "./routes/claims/report.js";
import { searchRoutes } from "./routes/claims/search.js";
import { codeSetRoutes } from "./routes/codes/code-sets.js";
import { rosterRoutes } from "./routes/codes/rosters.js";
import { consoleRoutes } from "./routes/console.js";
import { mailboxRoutes } from "./routes/delivery/mailbox.js";
import { webhookDeliveryRoutes } from "./routes/delivery/webhook-deliveries.js";
import { webhookRoutes } from "./routes/delivery/webhooks.js";
import { editRoutes } from "./routes/edits.js";
import { statsRoutes } from "./routes/figures/stats.js";
import { backlogRoutes } from "./routes/forwarding/backlog.js";
import { orderRoutes } from "./routes/forwarding/orders.js";
import { outboundBatchRoutes } from "./routes/forwarding/outbound-batches.js";
import { payerDirectoryRoutes } from "./routes/forwarding/payer-directory.js";
import { payerResponseRoutes } from "./routes/forwarding/payer-responses.js";
import { payerTransferRoutes } from "./routes/forwarding/payer-transfers.js";
import { payerVerdictRoutes } from "./routes/forwarding/payer-verdicts.js";
import { payerRoutes } from "./routes/forwarding/payers.js";
import { healthRoutes } from "./routes/health.js";
import { downloadRoutes } from "./routes/intake/downloads.js";
import { segmentRoutes } from "./routes/intake/segments.js";
import { submissionRoutes } from "./routes/intake/submissions.js";
import { validationRoutes } from "./routes/intake/validations.js";
import { certificationRoutes } from "./routes/partners/certification.js";
import { keyRoutes } from "./routes/partners/keys.js";
import { meRoutes } from "./routes/partners/me.js";
import { PartnerSchema, partnerRoutes } from "./routes/partners/partners.js";
import { sftpLoginRoutes } from "./routes/partners/sftp-logins.js";
import { profileRoutes } from "./routes/profiles.js";
import { lazySerializers } from "./serializers.js";
import { SubmissionSchema } from "./submission.js";

const NAMED_SCHEMAS = [SubmissionSchema, FindingSchema, ClaimSchema, StatusSchema, PartnerSchema, ProblemSchema];

const V1 = [
  submissionRoutes,
  downloadRoutes,
  mailboxRoutes,
  reportRoutes,
  findingRoutes,
  segmentRoutes,
  claimRoutes,
  searchRoutes,
  statsRoutes,
  validationRoutes,
  webhookRoutes,
  webhookDeliveryRoutes,
  editRoutes,
  profileRoutes,
  codeSetRoutes,
  rosterRoutes,
  meRoutes,
  partnerRoutes,
  certificationRoutes,
  keyRoutes,
  sftpLoginRoutes,
  outboundBatchRoutes,
  backlogRoutes,
  orderRoutes,
  payerRoutes,
  payerDirectoryRoutes,
  payerTransferRoutes,
  payerResponseRoutes,
  payerVerdictRoutes,
  auditRoutes,
];

/** Ajv turns "Infinity" and "1e999" into a number, and then checks none of its bounds. */
async function refuseInfinity({ query }: FastifyRequest): Promise<void> {
  for (const [name, value] of Object.entries(query ?? {})) {
    if (typeof value === "number" && !Number.isFinite(value)) {
      throw new Problem(400, `The parameter "${name}" must be a finite number.`);
    }
  }
}

/** In PEM. */
export interface Tls {
  readonly cert: Buffer;
  readonly key: Buffer;
}

export async function buildApp(services: Services, log?: FastifyBaseLogger, tls?: Tls): Promise<FastifyInstance> {
  const app = Fastify({
    https: tls ? { ...tls, minVersion: "TLSv1.2", handshakeTimeout: STALL_MS } : null,
    loggerInstance: log,
    // Fastify's own lines hold the URL, whose query may name a patient.
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => randomUUID(),
    connectionTimeout: STALL_MS,
    requestTimeout: ARRIVAL_MS,
    return503OnClosing: false,
    exposeHeadRoutes: false,
    ajv: { customOptions: { removeAdditional: false } },
    schemaController: { compilersFactory: { buildSerializer: lazySerializers } },
    frameworkErrors: sendProblem,
    clientErrorHandler: refuseConnection,
  });
  app.setErrorHandler(sendProblem);
  app.setNotFoundHandler((request) => {
    throw new Problem(404, `There is nothing to ${request.method} at this address. /docs lists the routes.`);
  });
  app.addHook("onRequest", async (_request, reply) => {
    reply.header("x-content-type-options", "nosniff");
  });
  app.addHook("preHandler", refuseInfinity);
  app.addHook("onResponse", async ({ log, method, routeOptions, caller }, { statusCode, elapsedTime }) => {
    const line = { method, route: routeOptions.url, status: statusCode, ms: Math.round(elapsedTime) };
    log[routeOptions.url?.startsWith("/v1/") ? "info" : "debug"]({ ...line, keyId: caller?.keyId }, "request");
  });
  dropOnlyStalledClients(app);
  closeWhenIdle(app);
  acceptJson(app);
  for (const schema of NAMED_SCHEMAS) app.addSchema(schema);

  await describeApi(app);
  serveMetrics(app, services);
  app.get("/", { schema: { hide: true } }, (_request, reply) => reply.redirect("/docs"));
  await app.register(consoleRoutes);
  await app.register(healthRoutes, { services });
  await app.register(
    async (v1) => {
      requireKey(v1, services);
      enforceQuotas(v1, services);
      recordRequests(v1, services);
      for (const routes of V1) await v1.register(routes, { services });
    },
    { prefix: "/v1" },
  );
  return app;
}

/** The text of openapi.yaml. */
export async function openApiYaml(): Promise<string> {
  // No request is answered, so no service is used.
  const app = await buildApp({} as Services);
  await app.ready();
  const yaml = stringify(app.swagger(), { aliasDuplicateObjects: false, lineWidth: 120 });
  await app.close();
  return `# Generated from the route schemas by \`npm run generate\`.\n${yaml}`;
}
