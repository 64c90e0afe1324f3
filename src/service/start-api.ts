import type { AddressInfo } from "node:net";
import type { FastifyInstance } from "fastify";
import { createFirstKeys, replaceOperatorKey } from "../store/partners/keys.js";
import { ensureSandbox } from "../store/partners/partners.js";
import type { Database } from "../store/postgres/database.js";
import type { Settings } from "./settings.js";
import { plainHttpWarning } from "./tls.js";
import { welcome } from "./welcome.js";

/** Listens, creates what a first start needs, and prints how to get going. */
export async function startApi(app: FastifyInstance, db: Database, settings: Settings): Promise<void> {
  const sandboxId = await ensureSandbox(db);
  if (settings.operatorKey) await replaceOperatorKey(db, settings.operatorKey);
  const url = await listen(app, settings);
  // Only now: had the port been taken, these keys would have been made and never shown.
  const [operatorKey, sandboxKey] = await createFirstKeys(db, [null, sandboxId]);
  const operatorKeyIsSet = settings.operatorKey !== undefined;
  process.stdout.write(welcome({ url, sandboxId, operatorKey, sandboxKey, operatorKeyIsSet }));
}

async function listen(app: FastifyInstance, { host, port, tlsCertFile }: Settings): Promise<string> {
  try {
    await app.listen({ host, port });
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === "EADDRINUSE" ? "the port is in use" : message;
    throw new Error(`Cannot listen on ${host}:${port}: ${reason}. HOST and PORT choose another address.`, { cause });
  }
  const scheme = tlsCertFile === undefined ? "http" : "https";
  const bound = app.addresses().flatMap((one) => (typeof one === "string" ? [] : one.address));
  const warning = plainHttpWarning(scheme, bound);
  if (warning) app.log.warn({ host }, warning);
  const reachable = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host;
  return `${scheme}://${reachable.includes(":") ? `[${reachable}]` : reachable}:${(app.server.address() as AddressInfo).port}`;
}
