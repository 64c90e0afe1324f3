import { RosterFile } from "../codes/rosters/roster-file.js";
import { type RosterName, type RosterSummary, replaceRoster } from "../store/codes/rosters.js";
import type { Database } from "../store/postgres/database.js";
import { Refusal } from "../tables/refusal.js";
import type { Bytes } from "../tables/text.js";
import { displayable } from "../x12/text.js";
import { cleanFileName } from "./upload.js";

export interface RosterImport extends RosterSummary {
  readonly replacedRows: number;
  readonly skippedRows: number;
  readonly ignoredColumns: readonly string[];
}

/** Imports all of a CSV, or throws a `Refusal` and imports none of it. */
export async function importRoster(
  db: Database,
  name: RosterName,
  fileName: string | undefined,
  source: Bytes,
): Promise<RosterImport> {
  const file = new RosterFile(name.kind, source);
  const saved = await replaceRoster(db, name, cleanFileName(fileName), file).catch((error: unknown) => {
    throw error instanceof Refusal ? new Refusal(`Nothing was imported. ${error.message}`) : error;
  });
  const ignoredColumns = file.ignoredColumns.map((heading) => displayable(heading, 80));
  return { ...saved, skippedRows: file.skippedRows, ignoredColumns };
}
