/** What each segment of a 277CA adds to the record of its level. */

import { describeCode, describeStatus, isDenial, saysNothing } from "../../codes/acknowledgment-codes.js";
import type { Segment } from "../../x12/segment.js";
import type { ClaimAnswer, LineAnswer, Party, ProviderAnswer, Standing, StatusJson, Totals } from "../json-types.js";
import type { Draft } from "./events.js";
import { amount, count, date, decimal, period, text } from "./values.js";

/** The draft of any level that takes STC segments. */
export type Level<T = unknown> = Draft<Omit<T, "statuses">> & { accepted?: boolean; statuses: StatusJson[] };

const STATUS_ELEMENTS = [1, 10, 11];

export function partyOf(nm1: Segment): Party {
  return {
    name: text(nm1.at(3)),
    firstName: text(nm1.at(4)),
    middleName: text(nm1.at(5)),
    suffix: text(nm1.at(7)),
    id: text(nm1.at(9)),
    idType: nm1.at(8) === "" ? undefined : describeCode("nm108", nm1.at(8)),
  };
}

/** By its action or its category: some payers write WQ beside a category that rejects. */
export function rejects({ action, category, scenario }: StatusJson): boolean {
  if (saysNothing(category.code)) return false;
  return action?.code === "U" || action?.code === "15" || scenario !== undefined || isDenial(category.code);
}

/** A level with these statuses, such as "A7:562:85", each in an STC of its own. */
export function statusesOfCodes(codes: readonly string[]): Standing {
  const statuses = codes.map((code, at) => ({ ...describeStatus(code), group: at + 1 }));
  return { statuses, accepted: !statuses.some(rejects) };
}

export function addStatuses(level: Level, stc: Segment): void {
  const group = (level.statuses.at(-1)?.group ?? 0) + 1;
  const action = stc.at(3) === "" ? undefined : describeCode("stc03", stc.at(3));
  const common = { group, action, date: date(stc.at(2)), message: text(stc.at(12)) };
  const first = level.statuses.length;
  for (const element of STATUS_ELEMENTS) {
    if (element > 1 && stc.at(element) === "") continue;
    const [category, code = "", entity = ""] = stc.components(element);
    const status = describeStatus(entity === "" ? `${category}${code && `:${code}`}` : `${category}:${code}:${entity}`);
    level.statuses.push(Object.assign(status, common));
  }
  level.accepted = level.accepted !== false && !level.statuses.slice(first).some(rejects);
}

const OUTCOME_OF_TOTAL = new Map<string, "accepted" | "rejected">([
  ["90", "accepted"],
  ["QA", "accepted"],
  ["YU", "accepted"],
  ["AA", "rejected"],
  ["QC", "rejected"],
  ["YY", "rejected"],
]);

/** A QTY or an AMT. The guide leaves out a total of zero. */
export function addTotal(totals: Draft<Totals>, segment: Segment): void {
  const outcome = OUTCOME_OF_TOTAL.get(segment.at(1));
  const value = segment.id === "QTY" ? count(segment.at(2)) : amount(segment.at(2));
  if (outcome === undefined || value === undefined) return;
  if (typeof value === "number") totals.counts = { accepted: 0, rejected: 0, ...totals.counts, [outcome]: value };
  else totals.charges = { accepted: "0.00", rejected: "0.00", ...totals.charges, [outcome]: value };
}

export function addProviderId(provider: Draft<ProviderAnswer>, ref: Segment): void {
  if (ref.at(1) === "TJ") provider.taxId = text(ref.at(2));
  else provider.otherIds = [...(provider.otherIds ?? []), { idType: describeCode("ref01", ref.at(1)), id: ref.at(2) }];
}

/** Reads a REF or a DTP of loop 2200D. */
export function addToClaim(claim: Draft<ClaimAnswer>, segment: Segment): void {
  const key = `${segment.id}*${segment.at(1)}`;
  if (key === "REF*1K") claim.payerClaimControlNumber = text(segment.at(2));
  else if (key === "REF*D9") claim.clearinghouseTraceNumber = text(segment.at(2));
  else if (key === "REF*BLT") claim.billType = text(segment.at(2));
  else if (key === "DTP*472") claim.serviceDates = period(segment.at(3));
}

export function lineOf(svc: Segment): Level<LineAnswer> {
  const [type = "", code = "", ...rest] = svc.components(1);
  // A line with no procedure carries its revenue code in the procedure's place.
  const procedureCode = type === "NU" ? undefined : text(code);
  return {
    procedureCode,
    procedureCodeType: procedureCode === undefined ? undefined : describeCode("svc01", type),
    modifiers: rest.slice(0, 4).filter((modifier) => modifier !== ""),
    revenueCode: text(type === "NU" ? code : svc.at(4)),
    charge: amount(svc.at(2)),
    units: decimal(svc.at(7), 0),
    statuses: [],
  };
}

/** Reads a REF or a DTP of loop 2220D. */
export function addToLine(line: Draft<LineAnswer>, segment: Segment): void {
  const key = `${segment.id}*${segment.at(1)}`;
  if (key === "REF*FJ") line.lineControlNumber = text(segment.at(2));
  else if (key === "REF*XZ") line.prescriptionNumber = text(segment.at(2));
  else if (key === "DTP*472") line.serviceDates = period(segment.at(3));
}
