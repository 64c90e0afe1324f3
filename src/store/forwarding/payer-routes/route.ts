import type { Queryable } from "../../postgres/database.js";

export interface PayerRoute {
  readonly host: string;
  readonly port: number;
  readonly username: string;
  readonly hostKeyFingerprint: string;
  readonly uploadFolder: string;
  readonly responseFolder: string;
  readonly removeCollected: boolean;
}

export interface SftpSecret {
  readonly password?: string;
  readonly privateKey?: string;
  readonly passphrase?: string;
}

/** An interval, or else a cron expression. */
export interface Schedule {
  readonly everyMinutes?: number;
  readonly cron?: string;
  readonly timeZone?: string;
}

/** The stored secret, if it is for this account on this server. */
export async function secretFor(db: Queryable, payerId: string, route: PayerRoute): Promise<SftpSecret | undefined> {
  const { host, port, username } = route;
  const [row] = await db.query<{ secret: SftpSecret }>(
    "select sftp_secret as secret from payers where payer_id = upper($1) and sftp @> $2",
    [payerId, { host, port, username }],
  );
  return row?.secret;
}
