import { createPrivateKey, X509Certificate } from "node:crypto";
import { readFileSync } from "node:fs";
import { createSecureContext } from "node:tls";
import ipaddr from "ipaddr.js";
import type { Tls } from "../http/app.js";
import type { Settings } from "./settings.js";

function read(setting: string, path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    // Not the path, nor the error that quotes it: the key itself may have been put in its place.
    throw new Error(`${setting} must name a file that can be read (${(error as NodeJS.ErrnoException).code}).`);
  }
}

function orSay<T>(mistake: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw new Error(`${mistake} (${(cause as NodeJS.ErrnoException).code}).`, { cause });
  }
}

/** The certificate and key that the settings name, checked. Undefined for plain HTTP. */
export function readTls({ tlsCertFile, tlsKeyFile }: Pick<Settings, "tlsCertFile" | "tlsKeyFile">): Tls | undefined {
  if (tlsCertFile === undefined && tlsKeyFile === undefined) return undefined;
  if (tlsCertFile === undefined || tlsKeyFile === undefined) {
    throw new Error("Set both CLAIMGATE_TLS_CERT_FILE and CLAIMGATE_TLS_KEY_FILE, or neither.");
  }
  const cert = read("CLAIMGATE_TLS_CERT_FILE", tlsCertFile);
  const key = read("CLAIMGATE_TLS_KEY_FILE", tlsKeyFile);
  const certificate = orSay("CLAIMGATE_TLS_CERT_FILE must hold a PEM certificate", () => new X509Certificate(cert));
  const privateKey = orSay("CLAIMGATE_TLS_KEY_FILE must hold a PEM private key with no passphrase", () =>
    createPrivateKey({ key, passphrase: "" }),
  );
  if (!certificate.checkPrivateKey(privateKey)) {
    throw new Error("CLAIMGATE_TLS_KEY_FILE is not the key of the first certificate in CLAIMGATE_TLS_CERT_FILE.");
  }
  orSay("CLAIMGATE_TLS_CERT_FILE must hold a PEM chain that TLS can use", () => createSecureContext({ cert, key }));
  return { cert, key };
}

/** What to log when other machines can reach these bound addresses without TLS. */
export function plainHttpWarning(scheme: "http" | "https", addresses: readonly string[]): string | undefined {
  if (scheme === "https" || addresses.every((address) => ipaddr.process(address).range() === "loopback")) return;
  return (
    "serving plain HTTP beyond loopback: keys and patient data travel unencrypted unless a proxy in front ends TLS; " +
    "set CLAIMGATE_TLS_CERT_FILE and CLAIMGATE_TLS_KEY_FILE"
  );
}
