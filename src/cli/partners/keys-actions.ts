import { validate as isUuid } from "uuid";
import {
  createKey,
  type KeyInfo,
  listKeys,
  MAX_OVERLAP_SECONDS,
  type NewKey,
  revokeKey,
  rotateKey,
} from "../../store/partners/keys.js";
import type { Partner } from "../../store/partners/partners.js";
import type { Database } from "../../store/postgres/database.js";
import { EVERYTHING } from "../../store/search.js";
import { CommandRefused } from "../audit.js";
import { UsageError } from "../exit.js";
import { columns, type Format, print, printList } from "../output.js";
import { changing, withPartner } from "./actions.js";

/** It does not repeat the argument, which may be the key itself. */
const NO_SUCH_KEY = `The partner has no key with that id. "claimgate keys list" shows the ids.`;

const keyText = ({ id, key }: NewKey): string =>
  `${columns([
    ["Key id", id],
    ["Key", key],
  ])}\nThe key is shown this once: only its hash is kept.`;

export async function issue(partner: string, format: Format): Promise<void> {
  print(format, await changing(partner, "createKey", (db, { id }) => createKey(db, id)), keyText);
}

export async function list(partner: string, format: Format): Promise<void> {
  const { items } = await withPartner(partner, (db, { id }) => listKeys(db, id, EVERYTHING));
  const status = (revokedAt: string | null): string =>
    revokedAt === null ? "active" : `${new Date(revokedAt) > new Date() ? "works until" : "revoked"} ${revokedAt}`;
  printList(format, items, (keys) =>
    columns([
      ["ID", "CREATED", "STATUS"],
      ...keys.map(({ id, createdAt, revokedAt }) => [id, createdAt, status(revokedAt)]),
    ]),
  );
}

export async function rotate(partner: string, keyId: string, flags: Format & { overlap?: number }): Promise<void> {
  const { overlap = 0 } = flags;
  if (overlap > MAX_OVERLAP_SECONDS) throw new UsageError(`--overlap is ${MAX_OVERLAP_SECONDS / 86_400}d at most.`);
  const replace = async (db: Database, { id }: Partner): Promise<NewKey & { replaces: KeyInfo }> => {
    const key = isUuid(keyId) ? await rotateKey(db, id, keyId, overlap) : undefined;
    if (key === undefined) throw new CommandRefused(NO_SUCH_KEY);
    if (key === "ended") throw new CommandRefused("That key is already revoked or rotated. Issue a new one instead.");
    return key;
  };
  const key = await changing(partner, "rotateKey", replace, [keyId]);
  const old = overlap > 0 ? `works until ${key.replaces.revokedAt}` : "is revoked";
  print(flags, key, () => `${keyText(key)}\nThe old key ${old}.`);
}

export async function revoke(partner: string, keyId: string): Promise<void> {
  const end = async (db: Database, { id }: Partner): Promise<void> => {
    if (!isUuid(keyId) || !(await revokeKey(db, id, keyId))) throw new CommandRefused(NO_SUCH_KEY);
  };
  await changing(partner, "revokeKey", end, [keyId]);
  console.log(`Revoked the key ${keyId}.`);
}
