import { posix } from "node:path";
import ssh2 from "ssh2";
import type { PayerRoute, Schedule, SftpSecret } from "../../store/forwarding/payer-routes/route.js";
import { secretFor } from "../../store/forwarding/payer-routes/route.js";
import type { Queryable } from "../../store/postgres/database.js";
import { isTimeZone } from "../../x12/local-time.js";
import { nextRun } from "./schedule.js";

/** The message names the field, and never quotes a secret. */
export class SettingsRefused extends Error {
  override readonly name = "SettingsRefused";
}

type Defaulted = "port" | "removeCollected";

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
  if (!given.sftp) {
    if (schedule) throw new SettingsRefused('A schedule needs a route, in "sftp".');
    return { sftp: null, secret: null, dueAt: null };
  }
  const { password, privateKey, passphrase, port = 22, removeCollected = false, ...place } = given.sftp;
  const sftp = { ...place, port, removeCollected, hostKeyFingerprint: checkedFingerprint(place.hostKeyFingerprint) };
  if (posix.join(sftp.uploadFolder, "/") === posix.join(sftp.responseFolder, "/")) {
    throw new SettingsRefused("The two folders must differ, or our own files would be collected as responses.");
  }
  const secret = checkedSecret({ password, privateKey, passphrase }) ?? (await secretFor(db, payerId, sftp));
  if (!secret) {
    throw new SettingsRefused(
      'Give "sftp.password" or "sftp.privateKey". A stored one is kept only for the same host, port and user name.',
    );
  }
  return { sftp, secret, dueAt: schedule && firstRun(schedule) };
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
  const [key] = [ssh2.utils.parseKey(privateKey, passphrase)].flat();
  if (key && !(key instanceof Error) && key.isPrivateKey()) return secret;
  throw new SettingsRefused(
    'The field "sftp.privateKey" must be a private key in OpenSSH, PEM or PuTTY 2 format. ' +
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
