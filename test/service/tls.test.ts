import { spawnSync } from "node:child_process";
import { generateKeyPairSync } from "node:crypto";
import { readFileSync } from "node:fs";
import { Agent, fetch } from "undici";
import { describe, expect, onTestFinished, test } from "vitest";
import { plainHttpWarning, readTls } from "../../src/service/tls.js";
import { useFiles } from "../support/codes/code-files.js";
import { createSite } from "../support/service.js";
import { claimFile } from "../support/uploads.js";

test.each([
  ["http", ["127.0.0.1", "::1", "127.8.0.1", "::ffff:127.0.0.1"], false],
  ["http", ["0.0.0.0"], true],
  ["http", ["::"], true],
  ["http", ["127.0.0.1", "192.0.2.7"], true],
  ["http", ["fe80::1%eth0"], true],
  ["https", ["0.0.0.0"], false],
])("%s on %j warns: %s", (scheme, addresses, warns) => {
  expect(plainHttpWarning(scheme, addresses) !== undefined).toBe(warns);
});

const write = useFiles();
const newKey = (name, more = {}) =>
  write(
    name,
    generateKeyPairSync("ec", { namedCurve: "P-256" }).privateKey.export({ type: "pkcs8", format: "pem", ...more }),
  );
const [key, cert] = [newKey("key.pem"), write("cert.pem", "")];
const subject = ["-subj", "/CN=test", "-addext", "subjectAltName=IP:127.0.0.1"];
const openssl = spawnSync("openssl", ["req", "-x509", "-key", key, "-out", cert, ...subject]);

describe.skipIf(openssl.error)("TLS", () => {
  test.each([
    ["no key", cert, undefined, /Set both/],
    ["no certificate", undefined, key, /Set both/],
    [
      "a key in place of its path",
      cert,
      "secret",
      /^CLAIMGATE_TLS_KEY_FILE must name a file that can be read \(ENOENT\)\.$/,
    ],
    ["swapped files", key, cert, /CERT_FILE must hold a PEM certificate/],
    ["a locked key", cert, newKey("locked.pem", { cipher: "aes-128-cbc", passphrase: "word" }), /no passphrase/],
    ["another key", cert, newKey("other.pem"), /not the key of the first certificate/],
  ])("with %s is refused", (_name, tlsCertFile, tlsKeyFile, message) => {
    expect(() => readTls({ tlsCertFile, tlsKeyFile })).toThrow(message);
  });

  test("serves the API, and only over HTTPS, at the printed addresses", async () => {
    const site = await createSite({ CLAIMGATE_TLS_CERT_FILE: cert, CLAIMGATE_TLS_KEY_FILE: key });
    onTestFinished(() => site.close());
    const service = await site.start();
    expect(service.stdout).not.toContain("http://");
    await expect(fetch(`${service.url.replace("https", "http")}/healthz`)).rejects.toThrow();
    const response = await fetch(`${service.url}/v1/submissions?wait=100`, {
      method: "POST",
      body: claimFile(),
      headers: { authorization: `Bearer ${/Sandbox key: +(\S+)/.exec(service.stdout)[1]}` },
      dispatcher: new Agent({ connect: { ca: readFileSync(cert) } }),
    });
    expect(await response.json()).toMatchObject({ outcome: "accepted" });
    expect(await service.stop()).toBe(0);
  });
});
