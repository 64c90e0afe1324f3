import { basename } from "node:path";
import { count, quote } from "../../edits/wording.js";
import { readDirectoryFile } from "../../forwarding/payers/directory-file.js";
import { importDirectory } from "../../forwarding/payers/import.js";
import { serviceProfiles } from "../../service/profiles.js";
import { readSettings } from "../../service/settings.js";
import { inFile } from "../../tables/refusal.js";
import { recorded } from "../audit.js";
import { bytesOf } from "../input.js";
import { withStore } from "../with-store.js";

export async function importFile(path: string): Promise<void> {
  const profiles = serviceProfiles(readSettings(process.env));
  const { file, payers, added, leftAsAliases } = await withStore((db) =>
    recorded(db, { action: "importPayers", target: basename(path) }, () =>
      inFile(path, async () => {
        const file = await readDirectoryFile(bytesOf(path));
        return { file, ...(await importDirectory(db, profiles, file)) };
      }),
    ),
  );
  // Nearly all payer ids have five characters, and spreadsheets drop leading zeros.
  const short = file.payers.filter(({ payerId }) => /^\d{2,4}$/.test(payerId));
  const lines = [
    `Imported ${count(payers, "payer")}, ${added} of them new.`,
    file.skippedRows > 0 &&
      `Skipped ${count(file.skippedRows, "row")} for other transactions, or marked as not available.`,
    ...leftAsAliases.map(
      ({ alias, line, owner }) => `Skipped ${quote(alias)} on line ${line}, which stays an alias of ${quote(owner)}.`,
    ),
    short[0] &&
      `${count(short.length, "id")} may have lost leading zeros, such as ${quote(short[0].payerId)} on line ${short[0].line}.`,
    file.ignoredColumns.length > 0 && `Columns not used: ${file.ignoredColumns.map(quote).join(", ")}.`,
  ];
  console.log(lines.filter(Boolean).join("\n"));
}
