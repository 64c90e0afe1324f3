import { STILL_A_PATIENT } from "../../../claims/bill-type.js";
import type { SegmentNode } from "../../../guides/nodes.js";
import { daysBetween, type Period, parsePeriod } from "../../../x12/dates.js";
import { day, days, quote } from "../../wording.js";
import { type Context, type SegmentEdit, segmentEdit } from "../declare.js";
import { at } from "../places.js";
import { pastDay, statementOf, usable } from "./usable.js";

/** Revenue codes 002x carry a payment group, with the date of its assessment or transmission. */
const PAYMENT_GROUP = "002";

export const lineWithinStatement = segmentEdit({
  id: "date.line-outside-statement",
  snip: 4,
  summary: "A line's dates lie within the statement period. The assessment date of a payment group need not.",
  types: ["institutional"],
  on: ["2400.DTP*472"],
  status: ["A8:187", "A8:188"],
  fix: "Correct the line's date (form locator 45), or widen the statement period (form locator 6).",
  check(dtp, report, { claim, line, today }) {
    const statement = statementOf(claim, today);
    const period = usable(line?.period, today);
    if (!statement || !period || (period.from >= statement.from && period.to <= statement.to)) return;
    if (period.to > today || claim?.isInDoubt("SV2") || (line?.revenueCode?.startsWith(PAYMENT_GROUP) ?? true)) return;
    report(at(dtp, 3), `The line is dated ${days(period)}, outside the statement period, ${days(statement)}.`);
  },
});

/** The statement may begin before the admission, to take in the tests and emergency care that led to it. */
export const admittedByStatementEnd = segmentEdit({
  id: "date.admission-after-statement",
  snip: 4,
  summary: "The admission date is not after the end of the statement period.",
  types: ["institutional"],
  on: ["DTP*435"],
  status: ["A8:189", "A8:188"],
  fix: "Correct the admission date (form locator 12) or the statement period (form locator 6).",
  check(dtp, report, { claim, today }) {
    const statement = statementOf(claim, today);
    const admitted = pastDay(dtp, today);
    if (!statement || admitted === undefined || admitted <= statement.to) return;
    report(at(dtp, 3), `The patient was admitted on ${day(admitted)}, after the statement period, ${days(statement)}.`);
  },
});

// biome-ignore format: a table
const CODE_NAMES: Readonly<Record<string, string>> = {
  BBR: "Principal procedure", BR: "Principal procedure", CAH: "Principal procedure", BBQ: "Procedure", BQ: "Procedure",
  BH: "Occurrence code", BI: "Occurrence span code",
};
const PROCEDURES = ["HI*BBR", "HI*BR", "HI*CAH", "HI*BBQ", "HI*BQ"];

type CodeDateRule = Omit<Parameters<typeof segmentEdit>[0], "snip" | "types" | "check"> & {
  /** What is wrong with one code's dates, to end the message. */
  faultOf(period: Period, hi: SegmentNode, code: string, context: Context): string | undefined;
};

/** A rule for each dated code in an HI. */
const codeDateEdit = ({ faultOf, ...edit }: CodeDateRule): SegmentEdit =>
  segmentEdit({
    ...edit,
    snip: 4,
    types: ["institutional"],
    check(hi, report, context) {
      for (let element = 1; element <= 12; element++) {
        const text = hi.value(element, 4);
        const period = text === undefined ? undefined : parsePeriod(text);
        if (period === undefined) continue;
        const code = hi.at(element, 2);
        const fault = faultOf(period, hi, code, context);
        if (fault === undefined) continue;
        report(at(hi, element, 4), `${CODE_NAMES[hi.qualifier]} ${quote(code)} is dated ${days(period)}, ${fault}.`);
      }
    },
  });

/** Occurrence codes for accidents, the last menstrual period and the onset of illness. */
const CAUSES = ["01", "02", "03", "04", "05", "06", "10", "11"];

/** Others, such as a planned admission or the end of benefits, may rightly lie ahead. */
const PAST_CODES: Readonly<Record<string, readonly string[]>> = {
  // Also the start of a therapy, discharge, death and the insureds' births.
  BH: [...CAUSES, "35", "42", "44", "45", "46", "55", "A1", "B1", "C1"],
  // Earlier stays, the first and last visit, and leave of absence.
  BI: ["70", "71", "72", "74", "78"],
};

export const codeDateNotInFuture = codeDateEdit({
  id: "date.code-date-in-future",
  summary: "No procedure, and no occurrence that records a past event, is dated after the received date.",
  on: [...PROCEDURES, "HI*BH", "HI*BI"],
  status: ["A7:510", "A7:{subject}"],
  fix: "Correct the date (form locators 31 to 36, or 74).",
  faultOf({ from, to }, hi, code, { today, receivedOn }) {
    if (from <= today || from > to || PAST_CODES[hi.qualifier]?.includes(code) === false) return undefined;
    return `but the claim was received on ${day(receivedOn)}`;
  },
});

export const spanInOrder = codeDateEdit({
  id: "date.occurrence-span-reversed",
  summary: "An occurrence span does not end before it begins.",
  on: ["HI*BI"],
  status: ["A7:722"],
  fix: "Put the earlier date first (form locators 35 and 36).",
  faultOf: ({ from, to }) => (from > to ? "which ends before it begins" : undefined),
});

export const causeByStatementEnd = codeDateEdit({
  id: "date.occurrence-after-statement",
  summary: "An accident, onset of illness or last menstrual period is not after the end of the statement period.",
  on: ["HI*BH"],
  status: ["A8:720", "A8:188"],
  fix: "Correct the occurrence date (form locators 31 to 34) or the statement period (form locator 6).",
  faultOf({ from }, _, code, { claim, today }) {
    const statement = statementOf(claim, today);
    if (!statement || from <= statement.to || from > today || !CAUSES.includes(code)) return undefined;
    return `after the statement period, ${days(statement)}`;
  },
});

/** Outpatient procedures this many days before an admission are billed with the stay. */
const PREADMISSION_DAYS = 3;

/** Interim and late-charge bills cover part of a stay, but may list the procedures of all of it. */
const PARTIAL_BILLS = ["2", "3", "5"];

export const procedureWithinStay = codeDateEdit({
  id: "date.procedure-outside-stay",
  summary: "A procedure is dated within the statement period or the stay, or in the three days before admission.",
  on: PROCEDURES,
  status: ["A8:{subject}", "A8:188"],
  fix: "Correct the procedure's date (form locator 74) or the statement period (form locator 6).",
  faultOf({ from: date }, _, __, { claim, today }) {
    const statement = statementOf(claim, today);
    if (!claim || !statement || date > today || (date >= statement.from && date <= statement.to)) return undefined;
    if (date > statement.to) {
      const goesOn =
        claim.loop.segment("CL1")?.at(3) === STILL_A_PATIENT || PARTIAL_BILLS.includes(claim.frequency ?? "");
      return goesOn ? undefined : `after the statement period, ${days(statement)}`;
    }
    const admitted = pastDay(claim.loop.segment("DTP", "435"), today);
    if (admitted === undefined) return undefined;
    if (daysBetween(date, admitted) <= PREADMISSION_DAYS) return undefined;
    return `before the statement period, ${days(statement)}, and the admission on ${day(admitted)}`;
  },
});
