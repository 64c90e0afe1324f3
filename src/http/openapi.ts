import { createRequire } from "node:module";
import swagger from "@fastify/swagger";
import swaggerUi from "@fastify/swagger-ui";
import type { FastifyInstance } from "fastify";

const { version } = createRequire(import.meta.url)("../../package.json") as { version: string };

interface Operation {
  readonly requestBody?: { required?: boolean; content?: Record<string, { schema?: { required?: unknown } }> };
}

/** The library calls every body required. One whose fields are all optional may be left out. */
function withOptionalBodies<Document extends { paths?: object }>(document: Document): Document {
  for (const path of Object.values(document.paths ?? {}) as Record<string, Operation>[]) {
    for (const [method, { requestBody }] of Object.entries(path)) {
      const schema = requestBody?.content?.["application/json"]?.schema;
      if (requestBody && schema && !schema.required && method === "post") requestBody.required = false;
    }
  }
  return document;
}

/** Collects the schemas of the routes that are added after it, and serves them at /docs. */
export async function describeApi(app: FastifyInstance): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: "3.1.0",
      info: {
        title: "claimgate",
        version,
        description:
          "Post X12 837 claim files; get back the TA1, 999 and 277CA that are due, and findings in plain words. " +
          "A partner's key reaches that partner's data only. The operator's key reads everything.",
      },
      servers: [{ url: "/" }],
      components: { securitySchemes: { key: { type: "http", scheme: "bearer" } } },
      security: [{ key: [] }],
      tags: [
        { name: "Submissions", description: "Claim files and their answers." },
        { name: "Mailbox", description: "A partner's acknowledgments, in the order in which they were made." },
        { name: "Claims", description: "The claims of all submissions." },
        { name: "Figures", description: "For dashboards. A partner sees only its own." },
        { name: "Validations", description: "Dry runs." },
        { name: "Webhooks", description: "A partner's endpoints, and what was sent to them." },
        { name: "Rules", description: "What claims are judged by." },
        { name: "Code sets", description: "The imported code lists. For the operator." },
        { name: "Rosters", description: "Payers' lists of providers and members. For the operator." },
        { name: "Partners", description: "Who may send files. For the operator, unless a route says otherwise." },
        { name: "Forwarding", description: "Batches for payers, and their responses. For the operator." },
        { name: "Payers", description: "Payers' settings and SFTP routes. For the operator." },
        { name: "Audit", description: "Who read or changed what. For the operator." },
        { name: "Health", description: "For load balancers. No key is needed." },
      ],
    },
    transformObject: (document) => withOptionalBodies("openapiObject" in document ? document.openapiObject : {}),
    refResolver: { buildLocalReference: (schema) => String(schema.$id) },
  });
  await app.register(swaggerUi, {
    routePrefix: "/docs",
    staticCSP: true,
    // Behind plain HTTP, this directive would make the browser ask for the assets over HTTPS.
    transformStaticCSP: (policy) => policy.replace(/upgrade-insecure-requests;?/, ""),
    theme: { title: "claimgate API" },
    uiConfig: { layout: "BaseLayout", validatorUrl: null },
  });
}
