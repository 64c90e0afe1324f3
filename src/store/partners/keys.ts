import { createHash, randomBytes } from "node:crypto";
import { newId } from "../ids.js";
import { type Database, only, type Queryable } from "../postgres/database.js";
import { Conditions, isoTime, type Page, type PageRequest, toPage } from "../search.js";
import { PARTNER, type Partner } from "./partners.js";

export interface KeyInfo {
  readonly id: string;
  readonly createdAt: string;
  /** Lies ahead while a rotated key overlaps with its successor. */
  readonly revokedAt: string | null;
}

export interface NewKey extends KeyInfo {
  readonly key: string;
}

export const MAX_OVERLAP_SECONDS = 90 * 86_400;

/** Who holds a key. The operator has no partner. */
export interface Caller {
  readonly keyId: string;
  readonly partner: Partner | null;
}

const KEY_INFO = `id, ${isoTime("created_at")} as "createdAt", ${isoTime("revoked_at")} as "revokedAt"`;

/** Makes processes that start at once take turns with the keys. */
const TAKE_TURNS = "select pg_advisory_xact_lock(hashtext('claimgate'), hashtext('keys'))";

/** Keys are 256 random bits, so a fast hash protects them as well as a slow one would. */
function hash(key: string): Buffer {
  return createHash("sha256").update(key).digest();
}

/** Makes a key for a partner, or for the operator. Only its hash is kept. */
export async function createKey(db: Queryable, partnerId: string | null): Promise<NewKey> {
  const key = `cg_${randomBytes(32).toString("hex")}`;
  const rows = await db.query<KeyInfo>(
    `insert into api_keys (id, partner_id, sha256) values ($1, $2, $3) returning ${KEY_INFO}`,
    [newId(), partnerId, hash(key)],
  );
  return { ...only(rows), key };
}

/** Makes a key only if its holder never had one. Of several racing callers, one gets it. */
export function createFirstKeys(db: Database, holders: readonly (string | null)[]): Promise<(string | undefined)[]> {
  return db.transaction(async (session) => {
    await session.query(TAKE_TURNS);
    const keys: (string | undefined)[] = [];
    for (const holder of holders) {
      const had = await session.query("select from api_keys where partner_id is not distinct from $1 limit 1", [
        holder,
      ]);
      keys.push(had.length > 0 ? undefined : (await createKey(session, holder)).key);
    }
    return keys;
  });
}

/** Makes this the operator's only key. */
export function replaceOperatorKey(db: Database, key: string): Promise<void> {
  return db.transaction(async (session) => {
    await session.query(TAKE_TURNS);
    const kept = await session.query(
      `insert into api_keys (id, sha256) values ($1, $2)
       on conflict (sha256) do update set revoked_at = null where api_keys.partner_id is null returning id`,
      [newId(), hash(key)],
    );
    if (kept.length === 0) throw new Error("The operator's key must not be a key of a partner.");
    await session.query(
      "update api_keys set revoked_at = now() where partner_id is null and revoked_at is null and sha256 <> $1",
      [hash(key)],
    );
  });
}

export async function findCaller(db: Queryable, key: string): Promise<Caller | undefined> {
  const [caller] = await db.query<Caller>(
    `select k.id as "keyId", (select ${PARTNER} from partners p where p.id = k.partner_id) as partner
     from api_keys k where k.sha256 = $1 and (k.revoked_at is null or k.revoked_at > now())`,
    [hash(key)],
  );
  return caller;
}

export async function listKeys(
  db: Queryable,
  partnerId: string,
  page: PageRequest<string>,
): Promise<Page<KeyInfo, string>> {
  const where = new Conditions().add("partner_id = ?", partnerId).add("id > ?", page.after);
  const rows = await db.query<KeyInfo>(
    `select ${KEY_INFO} from api_keys where ${where.sql} order by id limit ${where.parameter(page.limit + 1)}`,
    where.values,
  );
  return toPage(rows, page.limit, (key) => key.id);
}

/** Replaces a key, which works on for the overlap. Undefined when the partner has no such key. */
export function rotateKey(
  db: Database,
  partnerId: string,
  keyId: string,
  overlapSeconds: number,
): Promise<(NewKey & { readonly replaces: KeyInfo }) | "ended" | undefined> {
  return db.transaction(async (session) => {
    const [replaces] = await session.query<KeyInfo>(
      `update api_keys set revoked_at = now() + make_interval(secs => $3)
       where partner_id = $1 and id = $2 and revoked_at is null returning ${KEY_INFO}`,
      [partnerId, keyId, overlapSeconds],
    );
    if (replaces) return { ...(await createKey(session, partnerId)), replaces };
    const ended = await session.query("select from api_keys where partner_id = $1 and id = $2", [partnerId, keyId]);
    return ended.length > 0 ? "ended" : undefined;
  });
}

/** Also cuts an overlap short. False when the partner has no such key. */
export async function revokeKey(db: Queryable, partnerId: string, keyId: string): Promise<boolean> {
  const rows = await db.query(
    "update api_keys set revoked_at = least(revoked_at, now()) where partner_id = $1 and id = $2 returning id",
    [partnerId, keyId],
  );
  return rows.length > 0;
}
