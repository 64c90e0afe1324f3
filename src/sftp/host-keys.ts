import ssh2 from "ssh2";
import { fingerprintOf } from "../forwarding/payer-routes/connect.js";
import { hostKey } from "../store/partners/sftp-logins.js";
import type { Queryable } from "../store/postgres/database.js";

export interface HostKey {
  readonly privateKey: string;
  /** As a line of known_hosts has it, after the host. */
  readonly publicKey: string;
  readonly fingerprint: string;
}

async function generate(type: "ed25519" | "rsa"): Promise<string> {
  const key = await new Promise<string>((resolve, reject) => {
    const done = (error: Error | null, pair: { private: string }): void =>
      error ? reject(error) : resolve(pair.private);
    if (type === "rsa") ssh2.utils.generateKeyPair(type, { bits: 3072 }, done);
    else ssh2.utils.generateKeyPair(type, done);
  });
  // ssh2 cannot read back about one in 200 of its Ed25519 keys.
  return ssh2.utils.parseKey(key) instanceof Error ? generate(type) : key;
}

/** The keys that every process presents, made on first use. RSA is for clients too old for Ed25519. */
export function hostKeys(db: Queryable): Promise<HostKey[]> {
  return Promise.all(
    (["ed25519", "rsa"] as const).map(async (type) => {
      const privateKey = await hostKey(db, type, () => generate(type));
      const parsed = ssh2.utils.parseKey(privateKey);
      if (parsed instanceof Error) throw new Error(`The stored ${type} host key cannot be read.`);
      const bytes = parsed.getPublicSSH();
      const fingerprint = fingerprintOf(bytes);
      return { privateKey, publicKey: `${parsed.type} ${bytes.toString("base64")}`, fingerprint };
    }),
  );
}
