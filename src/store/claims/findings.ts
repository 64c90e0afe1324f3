import type { Finding, Severity, Stage } from "../../edits/finding.js";
import type { Queryable } from "../postgres/database.js";
import { Conditions, type ControlNumbers, type Page, type PageRequest, toPage } from "../search.js";

export interface StoredFinding extends Finding {
  readonly number: number;
  readonly bht03?: string;
}

export interface FindingFilter extends ControlNumbers {
  readonly stage?: Stage;
  readonly severity?: Severity;
  readonly patientControlNumber?: string;
  readonly numbers?: readonly number[];
}

const BHT03 = `(select case when t.st02 = f.st02 then t.bht03 end from transaction_sets t
  where t.submission_id = f.submission_id and t.number = f.set_number)`;

/** In the order in which they were found. */
export async function listFindings(
  db: Queryable,
  submissionId: string,
  filter: FindingFilter,
  page: PageRequest<number>,
): Promise<Page<StoredFinding, number>> {
  const where = new Conditions()
    .add("f.submission_id = ?", submissionId)
    .add("f.number = any(?)", filter.numbers)
    .add("f.stage = ?", filter.stage)
    .add("f.severity = ?", filter.severity)
    .add("f.patient_control_number = ?", filter.patientControlNumber)
    .add("f.isa13 = ?", filter.isa13)
    .add("f.gs06 = ?", filter.gs06)
    .add("f.st02 = ?", filter.st02)
    .add(`${BHT03} = ?`, filter.bht03)
    .add("f.number > ?", page.after);
  const rows = await db.query<{ number: number; finding: Finding; bht03: string | null }>(
    `select f.number, f.finding, ${BHT03} as bht03 from findings f
     where ${where.sql} order by f.number limit ${where.parameter(page.limit + 1)}`,
    where.values,
  );
  const findings = rows.map(({ number, finding, bht03 }) => ({ ...finding, number, bht03: bht03 ?? undefined }));
  return toPage(findings, page.limit, (finding) => finding.number);
}
