import { SET_NAMES, type SetName, type SetStatus, statusOn } from "../../codes/catalog.js";
import { type CodeSets, codeSetsOf, Release, type ReleaseCodes } from "../../codes/code-sets.js";
import type { CodeFile } from "../../codes/import/read-code-file.js";
import type { Day, Period } from "../../x12/dates.js";
import { newId } from "../ids.js";
import type { Queryable } from "../postgres/database.js";
import { isoTime } from "../search.js";

export interface ReleaseSummary extends Period {
  readonly fileName: string;
  readonly codeCount: number;
  readonly importedAt: string;
}

export interface SetSummary {
  readonly set: SetName;
  readonly status: SetStatus;
  /** Earliest first. */
  readonly releases: readonly ReleaseSummary[];
}

const PERIOD = `to_char(first_day, 'YYYYMMDD') as "from", to_char(last_day, 'YYYYMMDD') as "to"`;

/** Stores a release in place of any that starts on the same day, and gives the period of that one. */
export async function saveRelease(
  db: Queryable,
  set: SetName,
  { from, to }: Period,
  { name, count, codes }: CodeFile,
): Promise<Period | undefined> {
  const [replaced] = await db.query<Period>(
    `with saved as (
       insert into code_releases (code_set, first_day, last_day, id, file_name, code_count, codes)
       values ($1, $2, $3, $4, $5, $6, $7)
       on conflict (code_set, first_day) do update
       set last_day = $3, id = $4, file_name = $5, code_count = $6, codes = excluded.codes, imported_at = now())
     select ${PERIOD} from code_releases where code_set = $1 and first_day = $2`,
    [set, from, to, newId(), name, count, JSON.stringify(codes)],
  );
  return replaced;
}

/** Gives the period of the release that was removed, if there was one. */
export async function removeRelease(db: Queryable, set: SetName, from: Day): Promise<Period | undefined> {
  const sql = `delete from code_releases where code_set = $1 and first_day = $2 returning ${PERIOD}`;
  return (await db.query<Period>(sql, [set, from]))[0];
}

/** Every set, imported or not. */
export async function listCodeSets(db: Queryable, today: Day): Promise<SetSummary[]> {
  const rows = await db.query<ReleaseSummary & { set: string }>(
    `select code_set as set, ${PERIOD}, file_name as "fileName", code_count as "codeCount",
       ${isoTime("imported_at")} as "importedAt"
     from code_releases order by first_day`,
  );
  return SET_NAMES.map((set) => {
    const releases = rows.filter((row) => row.set === set);
    return { set, status: statusOn(today, releases), releases };
  });
}

/** The releases last seen in each database, by id. */
const loaded = new WeakMap<Queryable, ReadonlyMap<string, Release>>();

/** The code sets as they are now. It takes one query, which carries the codes of new releases only. */
export async function currentCodeSets(db: Queryable): Promise<CodeSets> {
  const known = loaded.get(db) ?? new Map<string, Release>();
  const rows = await db.query<Period & { id: string; set: string; codes: ReleaseCodes }>(
    `select id, code_set as set, ${PERIOD}, case when id <> all($1::uuid[]) then codes end as codes from code_releases`,
    [[...known.keys()]],
  );
  const releases = new Map(
    rows.map(({ id, set, from, to, codes }) => [id, known.get(id) ?? new Release(set, { from, to }, codes)]),
  );
  loaded.set(db, releases);
  return codeSetsOf([...releases.values()]);
}
