import { STATUS_CODES } from "node:http";
import type { Socket } from "node:net";
import type { FastifyError, FastifyReply, FastifyRequest, FastifySchemaValidationError } from "fastify";
import { Type } from "typebox";
import { BatchRefused } from "../forwarding/outbound/refusal.js";
import { UnknownGateway } from "../intake/engine-options.js";
import { OverQuota } from "../intake/quotas.js";
import { UploadRefused } from "../intake/upload.js";
import { PartnerRefused } from "../partners/partners.js";
import { DatabaseUnavailable } from "../store/postgres/database.js";
import { ThreadError } from "../workers/log.js";
import { TooManyValidations } from "../workers/validator.js";
import { NO_NUL } from "./fields.js";

const MEDIA_TYPE = "application/problem+json";

/** An answer that is not a success. The message is the document's `detail`. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    detail: string,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(detail);
  }
}

/** Another partner's data looks the same as none. */
export function found<T>(thing: T | undefined, name: string): T {
  if (thing === undefined) throw new Problem(404, `There is no such ${name}.`);
  return thing;
}

export const ProblemSchema = Type.Object(
  {
    type: Type.String({ description: "Always `about:blank`: the status says what kind of problem it is." }),
    title: Type.String(),
    status: Type.Integer(),
    detail: Type.String({ description: "What went wrong, and what to do." }),
  },
  { $id: "Problem", description: "An RFC 9457 problem document." },
);

/** Response schemas for the problems that a route can answer with, by status. */
export function problems(descriptions: Readonly<Record<string, string>>): Record<never, never> {
  const content = { [MEDIA_TYPE]: { schema: { $ref: "Problem#" } } };
  return Object.fromEntries(
    Object.entries(descriptions).map(([code, description]) => [code, { description, content }]),
  );
}

function document({ status, message }: Problem): string {
  return JSON.stringify({ type: "about:blank", title: STATUS_CODES[status], status, detail: message });
}

function explain({ instancePath, keyword, params, message }: FastifySchemaValidationError, part: string): string {
  const kind = { querystring: "parameter", headers: "header" }[part] ?? "field";
  const subject = instancePath ? `The ${kind} "${instancePath.slice(1).replaceAll("/", ".")}"` : `The ${part}`;
  if (keyword === "additionalProperties") return `There is no ${kind} "${params.additionalProperty}" here.`;
  if (keyword === "required") return `The ${kind} "${params.missingProperty}" is required.`;
  if (keyword === "enum") return `${subject} must be one of: ${(params.allowedValues as string[]).join(", ")}.`;
  if (params.pattern === NO_NUL) return `${subject} must not hold a NUL character.`;
  return `${subject} ${message}.`;
}

const REFUSAL_STATUS = {
  empty: 400,
  too_large: 413,
  key_reused: 422,
  suspended: 403,
  bad_zip: 422,
  over_quota: 429,
} as const;

function toProblem(error: unknown): Problem | undefined {
  if (error instanceof Problem) return error;
  if (error instanceof UploadRefused) {
    const headers = error instanceof OverQuota ? { "retry-after": String(error.retryAfterSeconds) } : undefined;
    return new Problem(REFUSAL_STATUS[error.reason], error.message, headers);
  }
  if (error instanceof BatchRefused) return new Problem(409, error.message);
  if (error instanceof PartnerRefused) return new Problem(error.reason === "invalid" ? 400 : 409, error.message);
  if (error instanceof ThreadError && error.summary.type === UnknownGateway.name) {
    return new Problem(503, "The profile that is this partner's gateway is not loaded here. Tell the operator.");
  }
  if (error instanceof TooManyValidations) {
    return new Problem(429, "Too many dry runs are waiting. Try again shortly.", { "retry-after": "5" });
  }
  if (error instanceof DatabaseUnavailable) {
    return new Problem(503, "The database is not available. Try again shortly.", { "retry-after": "5" });
  }
  const { validation, validationContext = "request", statusCode = 500, code, message } = error as FastifyError;
  if (validationContext === "params" || code === "FST_ERR_MAX_PARAM_LENGTH") {
    return new Problem(404, "There is nothing at this address.");
  }
  if (validation?.[0]) return new Problem(400, explain(validation[0], validationContext));
  return statusCode < 500 ? new Problem(statusCode, message) : undefined;
}

const LINGER_MS = 10_000;

/** A client that is still sending may not read our answer until it is done, so it gets a while to finish. */
function discardRestOfBody({ raw }: FastifyRequest): void {
  if (raw.destroyed) return;
  raw.unpipe().resume();
  if (!raw.complete) setTimeout(() => raw.complete || raw.destroy(), LINGER_MS).unref();
}

export function sendProblem(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  let problem = toProblem(error);
  if (!problem || error instanceof DatabaseUnavailable) request.log.error({ err: error }, "request failed");
  problem ??= new Problem(500, `Something went wrong on our side. The log has it as request ${request.id}.`);
  discardRestOfBody(request);
  // A download that fails before its first byte has set these already.
  for (const name of ["content-length", "content-disposition"]) {
    reply.removeHeader(name);
    reply.raw.removeHeader(name);
  }
  reply.code(problem.status).headers(problem.headers).type(MEDIA_TYPE).send(document(problem));
}

/** For requests that Node's HTTP parser refuses before there is a reply to send. */
export function refuseConnection(error: NodeJS.ErrnoException, socket: Socket): void {
  const problem =
    {
      HPE_HEADER_OVERFLOW: new Problem(431, "The request's headers are too large."),
      ERR_HTTP_REQUEST_TIMEOUT: new Problem(408, "The request did not arrive in time."),
    }[error.code ?? ""] ?? new Problem(400, "The request is not valid HTTP.");
  hangUp(socket, problem);
}

/** Says why, and closes the connection. */
export function hangUp(socket: Socket, problem: Problem): void {
  const body = document(problem);
  const head = `HTTP/1.1 ${problem.status} ${STATUS_CODES[problem.status]}\r\nConnection: close\r\n`;
  if (socket.writable)
    socket.write(`${head}Content-Type: ${MEDIA_TYPE}\r\nContent-Length: ${body.length}\r\n\r\n${body}`);
  socket.destroy();
}
