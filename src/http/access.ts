import type { FastifyInstance, FastifyRequest } from "fastify";
import { type Caller, findCaller } from "../store/partners/keys.js";
import type { Partner } from "../store/partners/partners.js";
import type { Visibility } from "../store/search.js";
import type { Services } from "./api.js";
import { Problem, problems } from "./problems.js";

declare module "fastify" {
  interface FastifyRequest {
    /** Set on every route under /v1. */
    caller: Caller;
  }
}

function unauthorized(detail: string): Problem {
  return new Problem(401, detail, { "www-authenticate": "Bearer" });
}

/** Makes every route of `app` ask for a key, before any of the body is read. */
export function requireKey(app: FastifyInstance, services: Services): void {
  app.decorateRequest("caller");
  app.addHook("onRequest", async (request, reply) => {
    reply.header("cache-control", "no-store");
    const key = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? "")?.[1];
    if (!key) throw unauthorized('Send your key in the header "Authorization: Bearer KEY".');
    const caller = await findCaller(services.db, key);
    if (!caller) throw unauthorized("The key is unknown or revoked.");
    request.caller = caller;
  });
  app.addHook("onRoute", (route) => {
    const common = problems({
      401: "No key, or one that is unknown or revoked.",
      503: "The database is not available. See `Retry-After`.",
      default: "Any other problem.",
    });
    route.schema = { ...route.schema, response: { ...common, ...(route.schema?.response as object) } };
  });
}

/** An `onRequest` hook. To a partner, the operator's routes do not exist. */
export async function operatorOnly(request: FastifyRequest): Promise<void> {
  if (request.caller.partner) throw new Problem(404, "Only the operator's key reaches this address.");
}

export function visibilityOf({ caller }: FastifyRequest): Visibility {
  return caller.partner ? { partnerId: caller.partner.id } : "all";
}

export function partnerOf({ caller }: FastifyRequest): Partner {
  if (caller.partner) return caller.partner;
  throw new Problem(403, "A submission belongs to a partner. Send it with a partner's key, not the operator's.");
}
