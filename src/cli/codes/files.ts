import { definitionOf, scheduledEnd } from "../../codes/catalog.js";
import { ALL_DAYS, type CodeSets, codeSetsOf, Release } from "../../codes/code-sets.js";
import { type CodeFile, readCodeFile } from "../../codes/import/read-code-file.js";
import { count, days } from "../../edits/wording.js";
import { causeOf } from "../../service/file-errors.js";
import { Refusal } from "../../tables/refusal.js";
import { dayOf, isoDay, type Period } from "../../x12/dates.js";
import type { CodeSource } from "../arguments.js";
import { UsageError } from "../exit.js";

/** Well under the size of any release of ICD-10-CM or ICD-10-PCS. */
const FEW_ICD_CODES = 60_000;

/** CMS names its ICD files after the fiscal year that they serve. */
function fiscalYearOf({ name }: CodeFile): Period | undefined {
  const year = /^icd10(?:cm|pcs)[-_](?:order|codes)[-_](\d{4})\./i.exec(name)?.[1];
  return year === undefined ? undefined : { from: `${Number(year) - 1}1001`, to: `${year}0930` };
}

/** With no end given, a file that does not name its year is taken for the list that is current now. */
function periodOf({ set, from, to }: CodeSource, file: CodeFile): Period {
  if (from === undefined) return ALL_DAYS;
  if (to !== undefined && to < from) {
    throw new UsageError(`The release would end on ${isoDay(to)}, before it starts on ${isoDay(from)}.`);
  }
  const today = dayOf(new Date());
  const ownEnd = fiscalYearOf(file)?.to ?? "";
  return { from, to: to ?? (ownEnd >= from ? ownEnd : scheduledEnd(set, (from > today && from) || today)) };
}

/** Signs that a file, though well formed, would reject valid claims. */
function doubtsAbout({ set, from }: CodeSource, period: Period, file: CodeFile): string[] {
  const doubts: string[] = [];
  if (set.startsWith("icd10") && file.count < FEW_ICD_CODES) {
    const whole = `a whole release of ${definitionOf(set).title} has over 70,000`;
    doubts.push(`${file.name} has only ${count(file.count, "code")}, and ${whole}. Every other code is rejected.`);
  }
  const fiscal = fiscalYearOf(file);
  if (fiscal && from !== undefined && (period.from < fiscal.from || period.to > fiscal.to)) {
    doubts.push(`${file.name} is for the fiscal year ${days(fiscal)}. On other days it may reject valid codes.`);
  }
  return doubts;
}

/** Reads the file that a command names, and prints any warning about it. */
export async function readSource(source: CodeSource): Promise<{ period: Period; file: CodeFile }> {
  const file = await readCodeFile(source.set, source.file).catch((error: NodeJS.ErrnoException) => {
    throw error.syscall === undefined ? error : new UsageError(`Cannot read ${source.file}: ${causeOf(error)}.`);
  });
  const period = periodOf(source, file);
  for (const doubt of doubtsAbout(source, period, file)) console.error(`claimgate: warning: ${doubt}`);
  return { period, file };
}

/** The code sets of `check --codes`. A bad file is wrong usage, so that it cannot pass for a rejected claim. */
export async function loadCodeSets(sources: readonly CodeSource[]): Promise<CodeSets> {
  const releases: Release[] = [];
  for (const source of sources) {
    const { set, from, to } = source;
    const twin = sources.find((other) => other !== source && other.set === set && other.from === from);
    if (twin) {
      throw new UsageError(`${source.file} and ${twin.file} are both ${set}. Give each its own start, as FILE@FROM.`);
    }
    const { period, file } = await readSource(source).catch((error: unknown) => {
      throw error instanceof Refusal ? new UsageError(error.message) : error;
    });
    if (from !== undefined && to === undefined) {
      const end = "up to the publisher's next scheduled update. @FROM..TO sets another end";
      console.error(`claimgate: note: ${file.name} covers ${days(period)}, ${end}.`);
    }
    releases.push(new Release(set, period, file.codes));
  }
  return codeSetsOf(releases);
}
