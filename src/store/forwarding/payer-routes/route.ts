import type { Queryable } from "../../postgres/database.js";

export const UPLOAD_WAYS = ["rename", "direct"] as const;

export interface PayerRoute {
  readonly host: string;
  readonly port: number;
  readonly username: string;
  readonly hostKeyFingerprint: string;
  readonly uploadFolder: string;
  readonly upload: (typeof UPLOAD_WAYS)[number];
  readonly fileNames?: { readonly batch?: string; readonly receipt?: string };
  /** Only a route that collects nothing may lack it. */
  readonly responseFolder?: string;
  /** Patterns of the names to take. Every file when absent, and none when empty. */
  readonly collect?: readonly string[];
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

export async function routeOf(db: Queryable, payerId: string): Promise<PayerRoute | undefined> {
  const [row] = await db.query<{ sftp: PayerRoute | null }>("select sftp from payers where payer_id = $1", [payerId]);
  return row?.sftp ?? undefined;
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
