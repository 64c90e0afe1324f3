import { type Static, type TSchema, type TUnsafe, Type } from "typebox";
import type { ClaimKey } from "../store/claims/claims.js";
import type { Page, PageRequest, Period } from "../store/search.js";
import { DAY_MS } from "../x12/dates.js";
import { Items, Nullable, UUID } from "./fields.js";
import { Problem } from "./problems.js";

const DEFAULT_LIMIT = 100;

export const pageParameters = {
  cursor: Type.Optional(Type.String({ description: "The `nextCursor` of the previous page." })),
  limit: Type.Optional(Type.Integer({ minimum: 1, maximum: 1000, default: DEFAULT_LIMIT })),
};

export interface List<Item> {
  readonly items: readonly Item[];
  readonly nextCursor: string | null;
}

export function ListOf<Item extends TSchema>(item: Item, description: string): TUnsafe<List<Static<Item>>> {
  const nextCursor = Nullable(Type.String({ description: "Null on the last page." }));
  return Type.Unsafe(Type.Object({ items: Items(item), nextCursor }, { description }));
}

/** Reads a key back from the text of a cursor, if it is of the right kind. */
type KeyReader<Key> = (text: string) => Key | undefined;

const WHOLE_UUID = new RegExp(`^${UUID}$`);

export const byId: KeyReader<string> = (text) => (WHOLE_UUID.test(text) ? text : undefined);

export const byNumber: KeyReader<number> = (text) => (/^\d{1,9}$/.test(text) ? Number(text) : undefined);

export const byClaim: KeyReader<ClaimKey> = (text) => {
  const [id, number] = [byId(text.slice(0, 36)), byNumber(text.slice(37))];
  return id === undefined || number === undefined ? undefined : [id, number];
};

export function pageRequest<Key>(query: { cursor?: string; limit?: number }, read: KeyReader<Key>): PageRequest<Key> {
  const { cursor, limit = DEFAULT_LIMIT } = query;
  if (!cursor) return { limit, after: undefined };
  const after = read(Buffer.from(cursor, "base64url").toString());
  if (after === undefined) throw new Problem(400, 'The parameter "cursor" is not a nextCursor of this list.');
  return { limit, after };
}

export function toList<Item, Shown>({ items, next }: Page<Item, unknown>, show: (item: Item) => Shown): List<Shown> {
  const nextCursor = next === undefined ? null : Buffer.from(String(next)).toString("base64url");
  return { items: items.map(show), nextCursor };
}

/** A page of a list that is held whole. */
export function listInMemory<Item>(items: readonly Item[], query: { cursor?: string; limit?: number }): List<Item> {
  const { limit, after = 0 } = pageRequest(query, byNumber);
  const end = after + limit;
  return toList({ items: items.slice(after, end), next: end < items.length ? end : undefined }, (item) => item);
}

export const periodParameters = {
  from: Type.Optional(
    Type.String({ description: "Received at or after this ISO 8601 time, or on or after this day." }),
  ),
  to: Type.Optional(
    Type.String({ description: "Received at or before this ISO 8601 time, or on or before this day." }),
  ),
};

/** A "+" that was not escaped arrives as a space. */
const MOMENT = /^(\d{4}-\d\d-\d\d)(?:(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[-+ ]\d\d:\d\d)?)?$/;

/** A day or an instant, as the milliseconds that it covers. Without an offset it is in UTC. */
function span(name: string, text: string): { start: Date; end: Date } {
  const [, day = "", time, offset = "Z"] = MOMENT.exec(text) ?? [];
  const start = Date.parse(`${day}${time ?? "T00:00"}${offset.replace(" ", "+")}`);
  // Date takes 30 February for a day in March.
  if (Number.isNaN(start) || !new Date(day).toISOString().startsWith(day)) {
    throw new Problem(
      400,
      `The parameter "${name}" must be a day or a time, such as 2026-09-15 or 2026-09-15T13:30:00Z.`,
    );
  }
  return { start: new Date(start), end: new Date(start + (time ? 1 : DAY_MS)) };
}

export function period({ from, to }: { from?: string; to?: string }): Period {
  return {
    since: from === undefined ? undefined : span("from", from).start,
    before: to === undefined ? undefined : span("to", to).end,
  };
}
