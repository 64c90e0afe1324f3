import { createPublicKey, randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import ssh2 from "ssh2";
import { insertLogin, type SftpLogin } from "../store/partners/sftp-logins.js";
import type { Database } from "../store/postgres/database.js";
import { PartnerRefused } from "./partners.js";

export interface LoginRequest {
  readonly username?: string;
  readonly publicKey?: string;
  readonly password?: string;
}

export interface NewLogin extends SftpLogin {
  /** Only when we made it. */
  readonly password?: string;
}

export const USERNAME = /^[a-z0-9][a-z0-9._@-]{0,63}$/;

const COST = 2 ** 15;

function derive(password: string, salt: string, cost: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const options = { cost, parallelization: 3, maxmem: 2048 * cost };
    scrypt(password, salt, 32, options, (error, key) => (error ? reject(error) : resolve(key)));
  });
}

async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString("hex");
  return ["scrypt", COST, salt, (await derive(password, salt, COST)).toString("hex")].join("$");
}

/** Takes as long without a hash, so that the time does not tell which users exist. */
export async function passwordMatches(password: string, hash: string | null): Promise<boolean> {
  const [, cost = COST, salt = "", expected] = hash?.split("$") ?? [];
  const derived = await derive(password, salt, Number(cost));
  return expected !== undefined && timingSafeEqual(derived, Buffer.from(expected, "hex"));
}

const invalid = (message: string): PartnerRefused => new PartnerRefused("invalid", message);

/** The key in an RFC 4716 file, after its headers. ssh2 does not read every type of key from those. */
function unwrap(text: string): Buffer | undefined {
  const body = /^-+ BEGIN SSH2 PUBLIC KEY -+$(.*?)^-+ END SSH2 PUBLIC KEY -+$/ms.exec(text)?.[1];
  return body ? Buffer.from(body.replace(/\\\r?\n/g, "").replace(/^.*:.*$/gm, ""), "base64") : undefined;
}

/** No message repeats the text, which may be a private key given by mistake. */
function readPublicKey(text: string): Buffer {
  if (/PRIVATE KEY|PuTTY-User-Key/.test(text)) throw invalid("That is a private key. Give its public half.");
  if ((text.match(/^\s*(ssh-|ecdsa-|-+ BEGIN)/gm)?.length ?? 0) > 1)
    throw invalid("Give one public key for each login.");
  const key = ssh2.utils.parseKey(unwrap(text) ?? text.trim());
  if (key instanceof Error || key.type === "ssh-dss") {
    throw invalid("The public key must be an Ed25519, ECDSA or RSA key, in the format of OpenSSH or of RFC 4716.");
  }
  if (key.type === "ssh-rsa" && (createPublicKey(key.getPublicPEM()).asymmetricKeyDetails?.modulusLength ?? 0) < 2048) {
    throw invalid("An RSA key needs at least 2048 bits.");
  }
  return key.getPublicSSH();
}

/** Given neither a key nor a password, it makes a password. */
export async function createLogin(db: Database, partnerId: string, request: LoginRequest): Promise<NewLogin> {
  const { publicKey, password } = request;
  const username = (request.username ?? partnerId).toLowerCase();
  if (!USERNAME.test(username)) {
    throw invalid('A user name has up to 64 letters, digits, ".", "_", "@" or "-", and starts with a letter or digit.');
  }
  if (publicKey !== undefined && password !== undefined) throw invalid("Give a public key or a password, not both.");
  if (password !== undefined && !/^\P{Cc}{12,200}$/u.test(password)) {
    throw invalid("A password has 12 to 200 characters, and no control characters.");
  }
  const made = randomBytes(12).toString("hex");
  const secret =
    publicKey === undefined
      ? { publicKey: null, passwordHash: await hashPassword(password ?? made) }
      : { publicKey: readPublicKey(publicKey), passwordHash: null };
  const login = await insertLogin(db, partnerId, username, secret);
  if (!login) throw new PartnerRefused("conflict", `The user name "${username}" belongs to another partner.`);
  return publicKey === undefined && password === undefined ? { ...login, password: made } : login;
}
