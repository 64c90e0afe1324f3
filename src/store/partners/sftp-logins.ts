import { newId } from "../ids.js";
import { type Database, only, type Queryable } from "../postgres/database.js";
import { Conditions, isoTime, type Page, type PageRequest, toPage } from "../search.js";

/** One password or one public key, under a user name that may have several. */
export interface SftpLogin {
  readonly id: string;
  readonly partnerId: string;
  readonly username: string;
  readonly method: "password" | "publicKey";
  /** As `ssh-keygen -l` prints it. */
  readonly fingerprint: string | null;
  readonly createdAt: string;
  readonly revokedAt: string | null;
}

export interface Secret {
  readonly passwordHash: string | null;
  readonly publicKey: Buffer | null;
}

const LOGIN = `l.id, (select partner_id from sftp_users u where u.username = l.username) as "partnerId", l.username,
  case when l.public_key is null then 'password' else 'publicKey' end as method,
  'SHA256:' || rtrim(encode(sha256(l.public_key), 'base64'), '=') as fingerprint,
  ${isoTime("l.created_at")} as "createdAt", ${isoTime("l.revoked_at")} as "revokedAt"`;

const OF_PARTNER = "l.username in (select username from sftp_users where partner_id = $1)";

/** Undefined when the user name is another partner's. */
export function insertLogin(
  db: Database,
  partnerId: string,
  username: string,
  { passwordHash, publicKey }: Secret,
): Promise<SftpLogin | undefined> {
  return db.transaction(async (session) => {
    await session.query("insert into sftp_users values ($1, $2) on conflict do nothing", [username, partnerId]);
    const [login] = await session.query<SftpLogin>(
      `insert into sftp_logins as l (id, username, password_hash, public_key)
       select $3, username, $4, $5 from sftp_users where partner_id = $1 and username = $2 returning ${LOGIN}`,
      [partnerId, username, newId(), passwordHash, publicKey],
    );
    return login;
  });
}

export async function listLogins(
  db: Queryable,
  partnerId: string,
  page: PageRequest<string>,
): Promise<Page<SftpLogin, string>> {
  const where = new Conditions([partnerId]).add(OF_PARTNER).add("l.id > ?", page.after);
  const rows = await db.query<SftpLogin>(
    `select ${LOGIN} from sftp_logins l where ${where.sql} order by l.id limit ${where.parameter(page.limit + 1)}`,
    where.values,
  );
  return toPage(rows, page.limit, (login) => login.id);
}

/** False when the partner has no such login. */
export async function revokeLogin(db: Queryable, partnerId: string, id: string): Promise<boolean> {
  const rows = await db.query(
    `update sftp_logins l set revoked_at = coalesce(revoked_at, now()) where ${OF_PARTNER} and id = $2 returning id`,
    [partnerId, id],
  );
  return rows.length > 0;
}

/** A user name's logins, revoked ones too, newest first. */
export function loginsOfUser(db: Queryable, username: string): Promise<(SftpLogin & Secret)[]> {
  return db.query<SftpLogin & Secret>(
    `select ${LOGIN}, l.password_hash as "passwordHash", l.public_key as "publicKey"
     from sftp_logins l where l.username = $1 order by l.id desc`,
    [username],
  );
}

export async function isRevoked(db: Queryable, id: string): Promise<boolean> {
  return (await db.query("select from sftp_logins where id = $1 and revoked_at is null", [id])).length === 0;
}

/** The stored private host key of a type. Of processes that make one at once, the first wins. */
export async function hostKey(db: Queryable, type: string, make: () => Promise<string>): Promise<string> {
  const stored = (): Promise<{ key: string }[]> =>
    db.query("select private_key as key from sftp_host_keys where type = $1", [type]);
  if ((await stored()).length === 0) {
    await db.query("insert into sftp_host_keys values ($1, $2) on conflict do nothing", [type, await make()]);
  }
  return only(await stored()).key;
}
