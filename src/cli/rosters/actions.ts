import { count, quote } from "../../edits/wording.js";
import { importRoster } from "../../intake/rosters.js";
import { listRosters, type RosterName, removeRoster } from "../../store/codes/rosters.js";
import { CommandRefused, recorded } from "../audit.js";
import { bytesOf } from "../input.js";
import { withStore } from "../with-store.js";

const titleOf = ({ kind, payerId }: RosterName): string => `roster of ${kind} for payer ${payerId}`;

const targetOf = ({ kind, payerId }: RosterName): string => `${payerId}/${kind}`;

export async function importFile(name: RosterName, file: string): Promise<void> {
  const roster = await withStore((db) =>
    recorded(db, { action: "importRoster", target: targetOf(name) }, () => importRoster(db, name, file, bytesOf(file))),
  );
  const { rowCount, replacedRows, skippedRows, ignoredColumns } = roster;
  const lines = [
    `Imported ${count(rowCount, "row")} as the ${titleOf(roster)}.`,
    replacedRows > 0 && `It replaces one of ${count(replacedRows, "row")}.`,
    skippedRows > 0 && `Skipped ${count(skippedRows, "row")} with no NPI.`,
    ignoredColumns.length > 0 && `Columns not used: ${ignoredColumns.map(quote).join(", ")}.`,
  ];
  console.log(lines.filter(Boolean).join("\n"));
}

export async function printRosters(): Promise<void> {
  const rosters = await withStore(listRosters);
  if (rosters.length === 0) console.log("No payer has a roster.");
  const width = Math.max(...rosters.map(({ payerId }) => payerId.length));
  for (const { payerId, kind, rowCount, fileName, importedAt } of rosters) {
    const facts = [count(rowCount, "row"), fileName, `imported ${importedAt.slice(0, 10)}`].filter(Boolean);
    console.log([payerId.padEnd(width), kind.padEnd(9), ...facts].join("  "));
  }
}

export async function remove(name: RosterName): Promise<void> {
  const removed = await withStore((db) =>
    recorded(db, { action: "removeRoster", target: targetOf(name) }, async () => {
      const roster = await removeRoster(db, name);
      if (roster) return roster;
      throw new CommandRefused(`There is no ${titleOf(name)}. "claimgate rosters list" shows them.`);
    }),
  );
  console.log(`Removed the ${titleOf(removed)}.`);
}
