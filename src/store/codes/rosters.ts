import { payerKey, type RosterEntry, type RosterKind } from "../../codes/rosters/roster.js";
import type { RosterSource } from "../../edits/rosters/lookup.js";
import { copyRows, date, text } from "../postgres/copy.js";
import { type Database, only, type Queryable, type Session } from "../postgres/database.js";
import { isoTime } from "../search.js";

export interface RosterName {
  readonly payerId: string;
  readonly kind: RosterKind;
}

export interface RosterSummary extends RosterName {
  readonly rowCount: number;
  readonly fileName: string | null;
  readonly importedAt: string;
}

const SUMMARY = `payer_id as "payerId", kind, row_count as "rowCount", file_name as "fileName",
  ${isoTime("imported_at")} as "importedAt"`;

const ENTRIES =
  "roster_entries (roster_id, key, first_day, last_day, tax_id, taxonomies, last_name, first_name, birth_date)";

/* Both keep a statement far inside the API's time limit, whatever the size of the roster. */
const ROWS_PER_COPY = 5000;
const ROWS_PER_DELETE = 250_000;

function rowOf(id: number, entry: RosterEntry): string {
  const { key, from, to, taxId, taxonomies, lastName, firstName, birthDate } = entry;
  const provider = `${text(taxId)}\t${taxonomies ? `{${taxonomies.join()}}` : text(undefined)}`;
  return `${id}\t${text(key)}\t${date(from)}\t${date(to)}\t${provider}\t${text(lastName)}\t${text(firstName)}\t${date(birthDate)}`;
}

async function copyEntries(session: Session, id: number, entries: AsyncIterable<RosterEntry>): Promise<number> {
  let count = 0;
  let rows: string[] = [];
  for await (const entry of entries) {
    rows.push(rowOf(id, entry));
    if (++count % ROWS_PER_COPY > 0) continue;
    await copyRows(session, ENTRIES, rows);
    rows = [];
  }
  await copyRows(session, ENTRIES, rows);
  return count;
}

/** Changes to one roster take turns from here to the end of their transactions. Readers never wait. */
async function deleteRoster(session: Session, { payerId, kind }: RosterName): Promise<RosterSummary | undefined> {
  const name = [payerKey(payerId), kind];
  await session.query("select pg_advisory_xact_lock(hashtextextended('roster ' || $2 || ' ' || $1, 0))", name);
  const [roster] = await session.query<RosterSummary & { id: number }>(
    `delete from rosters where payer_id = $1 and kind = $2 returning id, ${SUMMARY}`,
    name,
  );
  for (let left = roster?.rowCount ?? 0; left > 0; left -= ROWS_PER_DELETE) {
    await session.query(
      "delete from roster_entries where ctid = any(array(select ctid from roster_entries where roster_id = $1 limit $2))",
      [roster?.id, ROWS_PER_DELETE],
    );
  }
  return roster;
}

/** Stores a roster in place of the payer's last of that kind. If `entries` throws, nothing changes. */
export function replaceRoster(
  db: Database,
  name: RosterName,
  fileName: string | undefined,
  entries: AsyncIterable<RosterEntry>,
): Promise<RosterSummary & { replacedRows: number }> {
  return db.transaction(async (session) => {
    const { id } = only(await session.query<{ id: number }>("select nextval('roster_ids')::integer as id"));
    const rowCount = await copyEntries(session, id, entries);
    const replaced = await deleteRoster(session, name);
    const saved = await session.query<RosterSummary>(
      `insert into rosters (payer_id, kind, id, file_name, row_count) values ($1, $2, $3, $4, $5) returning ${SUMMARY}`,
      [payerKey(name.payerId), name.kind, id, fileName, rowCount],
    );
    return { ...only(saved), replacedRows: replaced?.rowCount ?? 0 };
  });
}

/** Gives the roster that was removed, if there was one. */
export function removeRoster(db: Database, name: RosterName): Promise<RosterSummary | undefined> {
  return db.transaction((session) => deleteRoster(session, name));
}

export function listRosters(db: Queryable): Promise<RosterSummary[]> {
  return db.query<RosterSummary>(`select ${SUMMARY} from rosters order by payer_id, kind`);
}

// One statement sees a roster and its entries at one moment, so an import in progress never shows as an empty roster.
const FIND = `
  select case when rosters.id is not null then (
    select coalesce(json_strip_nulls(json_agg(json_build_object(
      'key', key, 'from', to_char(first_day, 'YYYYMMDD'), 'to', to_char(last_day, 'YYYYMMDD'),
      'taxId', tax_id, 'taxonomies', taxonomies,
      'lastName', last_name, 'firstName', first_name, 'birthDate', to_char(birth_date, 'YYYYMMDD')))), '[]')
    from roster_entries where roster_id = rosters.id and key = wanted.id) end as entries
  from unnest($1::text[], $2::text[], $3::text[]) with ordinality as wanted (payer_id, kind, id, place)
  left join rosters using (payer_id, kind)
  order by place`;

/** Undefined while no payer has a roster. */
export function rosterSource(db: Queryable, rosters: readonly RosterName[]): RosterSource | undefined {
  const payers = { providers: new Set<string>(), members: new Set<string>() };
  if (rosters.length === 0) return undefined;
  for (const { payerId, kind } of rosters) payers[kind].add(payerId);
  return {
    has: (payerId, kind) => payers[kind].has(payerId),
    async find(keys) {
      const columns = (["payerId", "kind", "key"] as const).map((field) => keys.map((key) => key[field]));
      const rows = await db.query<{ entries: RosterEntry[] | null }>(FIND, columns);
      return rows.map(({ entries }) => entries ?? undefined);
    },
  };
}
