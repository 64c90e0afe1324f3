import { definitionOf, SET_NAMES, type SetName } from "../../codes/catalog.js";
import { days } from "../../edits/wording.js";
import { listCodeSets, removeRelease, saveRelease } from "../../store/codes/code-sets.js";
import { Refusal } from "../../tables/refusal.js";
import { type Day, dayOf, isoDay } from "../../x12/dates.js";
import type { CodeSource } from "../arguments.js";
import { CommandRefused, recorded } from "../audit.js";
import { withStore } from "../with-store.js";
import { readSource } from "./files.js";

const codes = (count: number): string => `${count.toLocaleString("en-US")} ${count === 1 ? "code" : "codes"}`;

export async function importRelease(source: CodeSource): Promise<void> {
  const { set } = source;
  const { period, file } = await readSource(source).catch((error: unknown) => {
    throw error instanceof Refusal ? new Error(`${error.message} Nothing was imported.`) : error;
  });
  const today = dayOf(new Date());
  const { replaced, sets } = await withStore(async (db) => ({
    replaced: await recorded(db, { action: "importCodes", target: `${set}/${isoDay(period.from)}` }, () =>
      saveRelease(db, set, period, file),
    ),
    sets: await listCodeSets(db, today),
  }));
  const dated = new Set(file.codes.dated.map(({ code }) => code)).size;
  const lines = [
    `Imported ${codes(file.count)} from ${file.name} as ${set}, for ${days(period)}.`,
    dated > 0 && `The file gives a start or end date for ${codes(dated)}.`,
    replaced && `It replaces the release for ${days(replaced)}.`,
    source.to === undefined &&
      `It ends on ${isoDay(period.to)}, before the next scheduled update of ${definitionOf(set).title} codes. ` +
        "Later dates of service are not checked against it. To choose the end, import it again with --to.",
    sets.some((one) => one.set === set && one.status !== "current") &&
      `No release of ${set} covers today, ${isoDay(today)}.`,
  ];
  console.log(lines.filter(Boolean).join("\n"));
}

export async function printCodeSets(): Promise<void> {
  const width = Math.max(...SET_NAMES.map((name) => name.length)) + 2;
  for (const { set, status, releases } of await withStore((db) => listCodeSets(db, dayOf(new Date())))) {
    console.log(set.padEnd(width) + status.replaceAll("_", " "));
    for (const release of releases) {
      const imported = `imported ${release.importedAt.slice(0, 10)}`;
      console.log(`  ${days(release)}  ${codes(release.codeCount)}  ${release.fileName}  ${imported}`);
    }
  }
}

export async function remove(set: SetName, from: Day): Promise<void> {
  const removed = await withStore((db) =>
    recorded(db, { action: "removeCodes", target: `${set}/${isoDay(from)}` }, async () => {
      const period = await removeRelease(db, set, from);
      if (period) return period;
      throw new CommandRefused(`No release of ${set} starts on ${isoDay(from)}. "claimgate codes list" shows them.`);
    }),
  );
  console.log(`Removed the release of ${set} for ${days(removed)}.`);
}
