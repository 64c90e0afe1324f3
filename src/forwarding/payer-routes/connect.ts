import { createHash } from "node:crypto";
import ssh2, { type AnyAuthMethod, type AuthHandlerMiddleware, type Client, type ServerHostKeyAlgorithm } from "ssh2";
import type { PayerRoute, SftpSecret } from "../../store/forwarding/payer-routes/route.js";
import { LoginSteps } from "./login-steps.js";

/** Why a route did not work, in words for the operator. It may name a payer's file, so it is never logged. */
export class PayerRouteFault extends Error {
  override readonly name = "PayerRouteFault";
}

export type Server = Pick<PayerRoute, "host" | "port" | "username" | "hostKeyFingerprint">;

/** By the type of key. A server shows one key a connection, and the operator may have the fingerprint of another. */
const HOST_KEY_ALGORITHMS: readonly (readonly [keyType: string, algorithms: ServerHostKeyAlgorithm[]])[] = [
  ["ssh-ed25519", ["ssh-ed25519"]],
  ["ecdsa-sha2-nistp256", ["ecdsa-sha2-nistp256"]],
  ["ecdsa-sha2-nistp384", ["ecdsa-sha2-nistp384"]],
  ["ecdsa-sha2-nistp521", ["ecdsa-sha2-nistp521"]],
  ["ssh-rsa", ["rsa-sha2-512", "rsa-sha2-256", "ssh-rsa"]],
];

/** As `ssh-keygen -l` prints it, of a public key in the SSH wire format. */
export function fingerprintOf(key: Buffer): string {
  return `SHA256:${createHash("sha256").update(key).digest("base64").replace(/=+$/, "")}`;
}

function typeOf(key: Buffer): string {
  return key.length < 4 ? "" : key.toString("latin1", 4, 4 + key.readUInt32BE(0));
}

/** Logs in. The host key is checked in the key exchange, which ends before the user's name or secret is sent. */
export async function logIn(server: Server, secret: SftpSecret, timeoutMs: number, stop: AbortSignal): Promise<Client> {
  const { host, port, username, hostKeyFingerprint } = server;
  const shown: string[] = [];
  for (let untried = HOST_KEY_ALGORITHMS; untried.length > 0; ) {
    stop.throwIfAborted();
    const [client, before] = [new ssh2.Client(), untried.length];
    let trusted = false;
    const hostVerifier = (key: Buffer): boolean => {
      trusted = fingerprintOf(key) === hostKeyFingerprint;
      if (!trusted) shown.push(fingerprintOf(key));
      untried = untried.filter(([type]) => type !== typeOf(key));
      return trusted;
    };
    const steps = new LoginSteps(username, secret);
    // ssh2 gives up on false, which its types leave out.
    const authHandler: AuthHandlerMiddleware = (wanted, partlyIn, next) =>
      next(steps.next(wanted, partlyIn) as AnyAuthMethod);
    let abort = (): void => {};
    try {
      return await new Promise<Client>((resolve, reject) => {
        abort = () => reject(stop.reason);
        stop.addEventListener("abort", abort);
        client.on("ready", () => resolve(client.setNoDelay(true))).on("error", reject);
        client.on("close", () => reject(new Error("The server closed the connection")));
        client.on("change password", () =>
          reject(new Error("The password has expired, and must be changed at the payer")),
        );
        client.connect({
          ...{ host, port, username, hostVerifier, authHandler },
          algorithms: { serverHostKey: untried.flatMap(([, algorithms]) => algorithms) },
          readyTimeout: timeoutMs,
          keepaliveInterval: 20_000,
        });
      });
    } catch (error) {
      client.destroy();
      stop.throwIfAborted();
      if (trusted || shown.length === 0) throw loginFault(server, error as Error, steps);
      if (untried.length === before) break;
    } finally {
      stop.removeEventListener("abort", abort);
    }
  }
  throw new PayerRouteFault(
    `The host key of ${host}:${port} is not ${hostKeyFingerprint}, so no credential was sent. ` +
      `The server showed ${shown.join(" and ")}. Ask the payer for its fingerprint before you change the route.`,
  );
}

function loginFault(
  { host, port, username }: Server,
  { message, level, code }: Error & Details,
  steps: LoginSteps,
): PayerRouteFault {
  if (level === "client-authentication")
    return new PayerRouteFault(`${host}:${port} refused the login of ${username}.${steps.advice()}`);
  if (level === "client-timeout") return new PayerRouteFault(`${host}:${port} did not answer in time.`);
  return new PayerRouteFault(`Cannot connect to ${host}:${port}: ${message || code}.`);
}

interface Details {
  readonly level?: string;
  readonly code?: string;
}
