import { readFile } from "node:fs/promises";
import { text } from "node:stream/consumers";
import { validate as isUuid } from "uuid";
import { createLogin, type NewLogin } from "../../partners/sftp-logins.js";
import { causeOf } from "../../service/file-errors.js";
import { hostKeys } from "../../sftp/host-keys.js";
import type { Partner } from "../../store/partners/partners.js";
import { listLogins, revokeLogin } from "../../store/partners/sftp-logins.js";
import type { Database } from "../../store/postgres/database.js";
import { EVERYTHING } from "../../store/search.js";
import { CommandRefused } from "../audit.js";
import { UsageError } from "../exit.js";
import { columns, type Format, print, printList } from "../output.js";
import { withStore } from "../with-store.js";
import { asUsage, changing, withPartner } from "./actions.js";

interface AddFlags extends Format {
  readonly username?: string;
  readonly publicKey?: string;
  readonly passwordStdin?: boolean;
}

function loginText({ id, username, fingerprint, password }: NewLogin): string {
  const rows = Object.entries({ "Login id": id, "User name": username, "Public key": fingerprint, Password: password });
  const table = columns(rows.flatMap(([label, value]) => (value ? [[label, value]] : [])));
  return password ? `${table}\nThe password is shown this once: only its hash is kept.` : table;
}

function readKey(file: string): Promise<string> {
  return readFile(file, "utf8").catch((error: unknown) => {
    throw new UsageError(`Cannot read the file given as --public-key: ${causeOf(error)}.`);
  });
}

export async function add(partner: string, flags: AddFlags): Promise<void> {
  const request = {
    username: flags.username,
    publicKey: flags.publicKey === undefined ? undefined : await readKey(flags.publicKey),
    password: flags.passwordStdin ? (await text(process.stdin)).replace(/\r?\n$/, "") : undefined,
  };
  const login = changing(partner, "createSftpLogin", (db, { id }) => createLogin(db, id, request));
  print(flags, await login.catch(asUsage), loginText);
}

export async function list(partner: string, format: Format): Promise<void> {
  const { items } = await withPartner(partner, (db, { id }) => listLogins(db, id, EVERYTHING));
  printList(format, items, (logins) =>
    columns([
      ["ID", "USER NAME", "METHOD", "STATUS"],
      ...logins.map(({ id, username, fingerprint, revokedAt }) => [
        id,
        username,
        fingerprint ?? "password",
        revokedAt ? `revoked ${revokedAt}` : "active",
      ]),
    ]),
  );
}

export async function revoke(partner: string, loginId: string): Promise<void> {
  const end = async (db: Database, { id }: Partner): Promise<void> => {
    if (isUuid(loginId) && (await revokeLogin(db, id, loginId))) return;
    throw new CommandRefused('The partner has no login with that id. "claimgate sftp list" shows the ids.');
  };
  await changing(partner, "revokeSftpLogin", end, [loginId]);
  console.log(`Revoked the login ${loginId}.`);
}

export async function showHostKeys(format: Format): Promise<void> {
  const keys = (await withStore(hostKeys)).map(({ publicKey, fingerprint }) => ({ publicKey, fingerprint }));
  printList(format, keys, () => keys.map(({ publicKey, fingerprint }) => `# ${fingerprint}\n${publicKey}`).join("\n"));
}
