import type {
  Reason,
  RejectedClaim,
  Report,
  ReportClaim,
  ReportFile,
  ReturnedClaim,
  SharedFault,
  Warning,
} from "../../acks/report/model.js";
import type { Finding } from "../../edits/finding.js";
import type { ClaimStatus } from "../../engine/records.js";
import { REASONS_OF_CLAIM, readReason } from "../figures/reasons.js";
import { inSlices } from "../in-slices.js";
import { only, type Queryable } from "../postgres/database.js";

/** Rows read at once, and the entries of each list on a page. */
const SLICE = 250;

const REJECTED = "c.submission_id = $1 and c.status = 'rejected'";
const RETURNED = "c.submission_id = $1 and c.status = 'payer_rejected'";

const CLAIM = `number, patient_control_number as "patientControlNumber", patient_last_name as "patientLastName",
  patient_first_name as "patientFirstName", member_id as "memberId", payer_id as "payerId", charge,
  to_char(service_from, 'YYYY-MM-DD') as "serviceFrom", to_char(service_to, 'YYYY-MM-DD') as "serviceTo"`;

interface ClaimRow extends ReportClaim {
  readonly number: number;
  readonly statuses: readonly ClaimStatus[];
  readonly findingNumbers: readonly number[];
}

/** The claims that a finding concerns. For an error, those that it rejects. */
interface Reach {
  readonly number: number;
  readonly warning: boolean;
  readonly claims: number;
  readonly charges: string;
  readonly firstClaim: number | null;
}

type Heading = Pick<ReportFile, "partnerName" | "test" | "returned">;

export async function reportHeading(db: Queryable, id: string): Promise<Heading> {
  return only(
    await db.query<Heading>(
      `select (select name from partners p where p.id = s.partner_id) as "partnerName",
         (select coalesce(bool_and(test), false) from interchanges where submission_id = $1) as test,
         (select json_build_object('claims', count(*), 'charges', coalesce(sum(charge), 0.00)::text)
          from claims c where ${RETURNED}) as returned
       from submissions s where s.id = $1`,
      [id],
    ),
  );
}

export async function reportReasons(db: Queryable, id: string): Promise<Reason[]> {
  const rows = await db.query<{ label: string; claims: number; charges: string }>(
    `select label, count(*)::integer as claims, coalesce(sum(charge), 0.00) as charges
     from claims c, ${REASONS_OF_CLAIM} where ${REJECTED} group by label order by claims desc, label`,
    [id],
  );
  return rows.map(({ label, ...totals }) => ({ ...readReason(label), ...totals }));
}

/** Every finding but the errors that are one claim's own. The caps on findings bound this list, whatever the file's size. */
function reachOfFindings(db: Queryable, id: string): Promise<Reach[]> {
  return db.query<Reach>(
    `select number, warning, case when warning then concerned else rejected end as claims, charges, "firstClaim" from (
       select number, bool_or(severity = 'warning') as warning, bool_or(stage = 'envelope') as envelope,
         count(claim)::integer as concerned, count(claim) filter (where rejected)::integer as rejected,
         coalesce(sum(charge) filter (where rejected), 0.00) as charges, min(claim) as "firstClaim"
       from (
         select number, severity, stage, null as claim, null as charge, null as rejected
         from findings where submission_id = $1
         union all
         select n, null, null, c.number, c.charge, c.status = 'rejected'
         from claims c, lateral (select distinct unnest(c.finding_numbers) as n) numbers
         where c.submission_id = $1 and c.finding_numbers <> '{}'
       ) links group by number
     ) reach where warning or envelope or rejected <> 1 order by number`,
    [id],
  );
}

type Lists = Pick<Report, "page" | "faults" | "claims" | "returned" | "warnings">;

/** Reads a completed submission's lists a slice at a time, and holds no connection in between. */
export class ReportReader {
  readonly pages: number;
  private readonly shared: ReadonlyMap<number, Reach>;
  private readonly ofNoClaim: readonly Reach[];
  private readonly warned: readonly Reach[];

  static async open(db: Queryable, { id, counts, returned }: ReportFile): Promise<ReportReader> {
    return new ReportReader(db, id, Math.max(counts.rejected, returned.claims), await reachOfFindings(db, id));
  }

  private constructor(
    private readonly db: Queryable,
    private readonly id: string,
    mostClaims: number,
    reach: readonly Reach[],
  ) {
    const errors = reach.filter(({ warning }) => !warning);
    this.shared = new Map(errors.map((error) => [error.number, error]));
    this.ofNoClaim = errors.filter(({ claims }) => claims === 0);
    this.warned = reach.filter(({ warning }) => warning);
    this.pages = Math.ceil(Math.max(1, mostClaims, this.ofNoClaim.length, this.warned.length) / SLICE);
  }

  whole(): Lists {
    return {
      page: { number: 1, of: 1, claimsBefore: 0 },
      faults: this.faults([...this.shared.values()]),
      claims: this.explained(this.all((after) => this.rejected(after, 0))),
      returned: this.all((after) => this.returned(after, 0)),
      warnings: this.warnings(this.warned),
    };
  }

  /** A page stands alone: it has the shared faults of the claims that are on it. */
  async page(number: number): Promise<Lists> {
    const start = (number - 1) * SLICE;
    const claims = await this.rejected(0, start);
    const cited = claims.flatMap(({ findingNumbers }) => findingNumbers.flatMap((n) => this.shared.get(n) ?? []));
    const faults = [...new Set([...this.ofNoClaim.slice(start, start + SLICE), ...cited])];
    return {
      page: { number, of: this.pages, claimsBefore: start },
      faults: this.faults(faults.sort((a, b) => a.number - b.number)),
      claims: this.explained(inSlices(claims, SLICE)),
      returned: this.returnedPage(start),
      warnings: this.warnings(this.warned.slice(start, start + SLICE)),
    };
  }

  private async findings(numbers: readonly number[]): Promise<(number: number) => Finding> {
    const rows = await this.db.query<{ number: number; finding: Finding | null }>(
      `select n as number, (select finding from findings where submission_id = $1 and number = n)
       from unnest($2::integer[]) n`,
      [this.id, numbers],
    );
    const found = new Map(rows.map(({ number, finding }) => [number, finding]));
    return (number) => {
      const finding = found.get(number);
      if (!finding) throw new Error(`Finding ${number} of submission ${this.id} was purged while it was being read.`);
      return finding;
    };
  }

  private rejected(after: number, skip: number): Promise<ClaimRow[]> {
    return this.db.query<ClaimRow>(
      `select ${CLAIM}, statuses, finding_numbers as "findingNumbers" from claims c
       where c.submission_id = $1 and c.number = any(array(
         select number from claims c where ${REJECTED} and number > $2 order by number offset $3 limit ${SLICE}
       )) order by number`,
      [this.id, after, skip],
    );
  }

  private returned(after: number, skip: number): Promise<(ReturnedClaim & { number: number })[]> {
    return this.db.query(
      `select ${CLAIM}, payer_verdict -> 'byOperator' as "byOperator",
         payer_verdict -> 'claimNumber' as "payerClaimControlNumber", payer_verdict -> 'statuses' as statuses
       from claims c where c.submission_id = $1 and c.number = any(array(
         select number from claims c where ${RETURNED} and number > $2 order by number offset $3 limit ${SLICE}
       )) order by number`,
      [this.id, after, skip],
    );
  }

  private async *returnedPage(start: number): AsyncGenerator<ReturnedClaim[]> {
    yield* inSlices(await this.returned(0, start), SLICE);
  }

  private async *all<Row extends { number: number }>(read: (after: number) => Promise<Row[]>): AsyncGenerator<Row[]> {
    for (let after = 0; ; ) {
      const claims = await read(after);
      const last = claims.at(-1);
      if (!last) return;
      yield claims;
      after = last.number;
    }
  }

  private async *faults(reach: readonly Reach[]): AsyncGenerator<SharedFault[]> {
    for (const slice of inSlices(reach, SLICE)) {
      const finding = await this.findings(slice.map(({ number }) => number));
      yield slice.map((fault) => ({ ...fault, finding: finding(fault.number) }));
    }
  }

  private async *explained(slices: AsyncIterable<ClaimRow[]> | Iterable<ClaimRow[]>): AsyncGenerator<RejectedClaim[]> {
    const numbers = (claim: ClaimRow, shared: boolean): number[] =>
      [...new Set(claim.findingNumbers)].filter((number) => this.shared.has(number) === shared);
    for await (const claims of slices) {
      const finding = await this.findings(claims.flatMap((claim) => numbers(claim, false)));
      yield claims.map((claim) => ({
        ...claim,
        errors: numbers(claim, false)
          .map(finding)
          .filter(({ severity }) => severity === "error"),
        faults: numbers(claim, true),
        statuses: [...new Set(claim.statuses.map(({ code }) => code))],
      }));
    }
  }

  private async *warnings(reach: readonly Reach[]): AsyncGenerator<Warning[]> {
    for (const slice of inSlices(reach, SLICE)) {
      const finding = await this.findings(slice.map(({ number }) => number));
      const rows = await this.db.query<ReportClaim & { number: number }>(
        `select ${CLAIM} from claims where submission_id = $1 and number = any($2)`,
        [this.id, slice.map(({ firstClaim }) => firstClaim)],
      );
      const claims = new Map<number | null, ReportClaim>(rows.map((claim) => [claim.number, claim]));
      yield slice.map((one) => ({
        finding: finding(one.number),
        claims: one.claims,
        claim: claims.get(one.firstClaim),
      }));
    }
  }
}
