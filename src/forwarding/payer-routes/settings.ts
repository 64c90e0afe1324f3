import { posix } from "node:path";
import { isFileNamePattern } from "../../profiles/verify.js";
import type { PayerRoute, Schedule, SftpSecret } from "../../store/forwarding/payer-routes/route.js";
import { secretFor } from "../../store/forwarding/payer-routes/route.js";
import type { Queryable } from "../../store/postgres/database.js";
import { isTimeZone } from "../../x12/local-time.js";
import { isNumbered } from "../file-names.js";
import { readPrivateKey } from "./private-key.js";
import { nextRun } from "./schedule.js";

/** The message names the field, and never quotes a secret. */
export class SettingsRefused extends Error {
  override readonly name = "SettingsRefused";
}

type Defaulted = "port" | "upload" | "removeCollected";

export interface GivenRoute {
  readonly sftp?: (Omit<PayerRoute, Defaulted> & Partial<Pick<PayerRoute, Defaulted>> & SftpSecret) | null;
  readonly schedule?: Schedule | null;
}

interface CheckedRoute {
  readonly sftp: PayerRoute | null;
  readonly secret: SftpSecret | null;
  /** Of its first scheduled run. */
  readonly dueAt: Date | null;
}

/** A secret that is left out is kept, but is never offered to another server or account. */
export async function checkedRoute(db: Queryable, payerId: string, given: GivenRoute): Promise<CheckedRoute> {
  const { schedule = null } = given;
  checkText({ sftp: given.sftp, schedule });
  if (!given.sftp) {
    if (schedule) throw new SettingsRefused('A schedule needs a route, in "sftp".');
    return { sftp: null, secret: null, dueAt: null };
  }
  const {
    password,
    privateKey,
    passphrase,
    port = 22,
    upload = "rename",
    removeCollected = false,
    ...place
  } = given.sftp;
  const hostKeyFingerprint = checkedFingerprint(place.hostKeyFingerprint);
  const sftp = { ...place, port, upload, removeCollected, hostKeyFingerprint };
  checkCollecting(sftp);
  checkFileNames(sftp);
  const secret = checkedSecret({ password, privateKey, passphrase }) ?? (await secretFor(db, payerId, sftp));
  if (!secret) {
    throw new SettingsRefused(
      'Give "sftp.password" or "sftp.privateKey". A stored one is kept only for the same host, port and user name.',
    );
  }
  return { sftp, secret, dueAt: schedule && firstRun(schedule) };
}

/** JSON can spell half of a surrogate pair, which neither SSH nor PostgreSQL can carry. */
function checkText(value: unknown, path: readonly string[] = []): void {
  if (typeof value === "string" && /\p{Surrogate}/u.test(value)) {
    throw new SettingsRefused(`The field "${path.join(".")}" holds a lone surrogate, which is no Unicode character.`);
  }
  if (typeof value !== "object" || value === null) return;
  for (const [name, inner] of Object.entries(value)) checkText(inner, [...path, name]);
}

function checkCollecting({ uploadFolder, responseFolder, collect }: PayerRoute): void {
  if (collect?.length === 0) return;
  if (responseFolder === undefined) {
    throw new SettingsRefused('Give "sftp.responseFolder", or set "sftp.collect" to [] for a route that only uploads.');
  }
  if (posix.join(uploadFolder, "/") === posix.join(responseFolder, "/")) {
    throw new SettingsRefused("The two folders must differ, or our own files would be collected as responses.");
  }
  if (collect?.some((pattern) => pattern.includes("/"))) {
    throw new SettingsRefused('A pattern in "sftp.collect" is for a file\'s name, so it cannot hold a slash.');
  }
}

function checkFileNames({ fileNames = {} }: PayerRoute): void {
  for (const [type, pattern] of Object.entries(fileNames)) {
    const field = `The field "sftp.fileNames.${type}"`;
    if (!isFileNamePattern(pattern)) {
      throw new SettingsRefused(
        `${field} may hold letters, digits, . _ - and {name}, {stem}, {sender}, {date}, {time}, {julian}, {number} or {number:WIDTH}.`,
      );
    }
    if (!isNumbered(pattern)) {
      throw new SettingsRefused(`${field} must hold {number}, {name} or {stem}, or two files could get the same name.`);
    }
  }
}

function checkedFingerprint(text: string): string {
  const [, fingerprint] = /^(SHA256:[A-Za-z0-9+/]{43})=?$/.exec(text.trim()) ?? [];
  if (fingerprint) return fingerprint;
  throw new SettingsRefused(
    'The field "sftp.hostKeyFingerprint" must be SHA256: and 43 characters, as ssh-keygen -l prints it.',
  );
}

function checkedSecret(secret: SftpSecret): SftpSecret | undefined {
  const { password, privateKey, passphrase } = secret;
  if (privateKey === undefined) {
    if (passphrase !== undefined) throw new SettingsRefused('The field "sftp.passphrase" needs "sftp.privateKey".');
    return password === undefined ? undefined : secret;
  }
  if (readPrivateKey(privateKey, passphrase)) return secret;
  throw new SettingsRefused(
    'The field "sftp.privateKey" must be a private key in OpenSSH, PKCS#8, PEM or PuTTY 2 format. ' +
      'If it is encrypted, "sftp.passphrase" must open it.',
  );
}

function firstRun(schedule: Schedule): Date {
  const { everyMinutes, cron, timeZone } = schedule;
  if ((everyMinutes === undefined) === (cron === undefined) || (cron === undefined && timeZone !== undefined)) {
    throw new SettingsRefused('A schedule has either "everyMinutes", or "cron" and perhaps "timeZone".');
  }
  if (timeZone !== undefined && !isTimeZone(timeZone)) {
    throw new SettingsRefused('The field "schedule.timeZone" must be an IANA name, such as America/Chicago.');
  }
  try {
    if (cron !== undefined && cron.trim().split(/\s+/).length !== 5) throw new Error("It must have five fields");
    // The library would draw a new H for every run.
    if (cron !== undefined && /\bH\b/.test(cron)) throw new Error("H is not supported");
    return nextRun(schedule, new Date());
  } catch (error) {
    throw new SettingsRefused(
      `The field "schedule.cron" is not a schedule such as "0 6,18 * * 1-5". ${(error as Error).message}.`,
    );
  }
}
