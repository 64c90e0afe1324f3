import { createPrivateKey, type KeyObject } from "node:crypto";
import ssh2, { type ParsedKey } from "ssh2";

/** Undefined when it is no private key of a kind that SSH uses, or the passphrase does not open it. */
export function readPrivateKey(text: string, passphrase: string | undefined): ParsedKey | undefined {
  try {
    const isPkcs8 = /-----BEGIN (ENCRYPTED )?PRIVATE KEY-----/.test(text);
    const readable = isPkcs8 ? forSsh2(createPrivateKey({ key: text.trim(), passphrase })) : text;
    const [key] = [ssh2.utils.parseKey(readable, passphrase)].flat();
    return key && !(key instanceof Error) && key.isPrivateKey() ? key : undefined;
  } catch {
    return undefined;
  }
}

/** ssh2 reads no PKCS#8. */
function forSsh2(key: KeyObject): string | Buffer {
  const jwk = key.export({ format: "jwk" });
  if (key.asymmetricKeyType === "ed25519") {
    return openSshEd25519(Buffer.from(jwk.d as string, "base64url"), Buffer.from(jwk.x as string, "base64url"));
  }
  // By way of JWK, an EC key gains the public half that PKCS#8 may leave out.
  return createPrivateKey({ key: jwk, format: "jwk" }).export({
    type: key.asymmetricKeyType === "ec" ? "sec1" : "pkcs1",
    format: "pem",
  });
}

/** As OpenSSH's PROTOCOL.key lays it out. Ed25519 has no traditional PEM form, and Node does not write this one. */
function openSshEd25519(seed: Buffer, publicKey: Buffer): string {
  const identity = strings("ssh-ed25519", publicKey);
  const secret = Buffer.concat([uint32(0), uint32(0), identity, strings(Buffer.concat([seed, publicKey]), "")]);
  const padding = Buffer.from([1, 2, 3, 4, 5, 6, 7].slice(0, -secret.length & 7));
  const file = Buffer.concat([
    Buffer.from("openssh-key-v1\0"),
    strings("none", "none", ""),
    uint32(1),
    strings(identity, Buffer.concat([secret, padding])),
  ]);
  const armor = (edge: string): string => `-----${edge} OPENSSH PRIVATE KEY-----`;
  return [armor("BEGIN"), file.toString("base64"), armor("END")].join("\n");
}

function strings(...values: (string | Buffer)[]): Buffer {
  return Buffer.concat(values.flatMap((value) => [uint32(Buffer.byteLength(value)), Buffer.from(value)]));
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
