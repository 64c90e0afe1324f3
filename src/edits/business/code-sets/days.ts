import type { Claim } from "../../../claims/claim.js";
import type { Day, Period } from "../../../x12/dates.js";
import type { Context } from "../declare.js";

/* The days by which a code is judged. Each is undefined where the date is absent or itself at fault. */

/** Stays that are coded whole, from the release in force on their last day. Other bills may go by their first. */
const CODED_AT_DISCHARGE: ReadonlySet<string | undefined> = new Set(["11", "18", "21", "41"]);

const sound = (period: Period | undefined, today: Day): Period | undefined =>
  period !== undefined && period.from <= period.to && period.from <= today ? period : undefined;

/** The days of the line being checked, or else of the claim. Work that is only planned goes by the received date. */
export function serviceDays({ claim, line, today }: Context): Period | undefined {
  if (claim === undefined) return undefined;
  if (claim.isPredetermination) return { from: today, to: today };
  if (line === undefined) return sound(claim.servicePeriod, today);
  return sound(line.period ?? (line.loop.segment("DTP", "472") ? undefined : claim.period), today);
}

export const isCodedAtDischarge = (claim: Claim): boolean =>
  claim.type === "institutional" && CODED_AT_DISCHARGE.has(claim.facilityCode);

/** The days that choose the release of a claim's diagnoses and ICD procedures. */
export function codingDays(context: Context): Period | undefined {
  const period = serviceDays(context);
  const { claim, today } = context;
  if (period === undefined || claim === undefined || claim.type !== "institutional") return period;
  if (claim.period === undefined || period.to > today) return undefined;
  return isCodedAtDischarge(claim) ? { from: period.to, to: period.to } : period;
}
