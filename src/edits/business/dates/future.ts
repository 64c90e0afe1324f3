import { periodOf } from "../../../claims/values.js";
import type { SegmentNode } from "../../../guides/nodes.js";
import { isDay } from "../../../x12/dates.js";
import { day, days } from "../../wording.js";
import { claimEdit, segmentEdit } from "../declare.js";
import { at, nameOf } from "../places.js";

/** Equipment, supplies and drugs are billed for a period that has begun, and may not have ended. */
const MAY_END_LATER = /^[A-Z]/;

export const serviceNotInFuture = segmentEdit({
  id: "date.service-in-future",
  snip: 4,
  summary: "No service or statement date is later than the received date. A rental or supply period may end later.",
  on: ["DTP*472", "DTP*434"],
  status: ["A7:510", "A7:{subject}"],
  fix: "Correct the date, or send the claim once the service has been given.",
  check(dtp, report, { today, receivedOn, type, claim, line }) {
    const period = line?.period ?? periodOf(dtp);
    if (period === undefined || (period.from <= today && period.to <= today) || claim?.isPredetermination) return;
    if (period.from > period.to) return;
    if (period.from <= today && type === "professional" && MAY_END_LATER.test(line?.procedureCode ?? "A")) return;
    report(at(dtp, 3), `${nameOf(dtp, 3)} is ${days(period)}, but the claim was received on ${day(receivedOn)}.`);
  },
});

/** Dates of what has already happened. Others, such as a return to work, may rightly lie ahead. */
// biome-ignore format: a table
const PAST_EVENTS = [
  "011", "050", "090", "096", "139", "196", "297", "304", "431", "435", "439", "441", "444", "446", "452", "453", "454",
  "455", "461", "471", "484", "573", "738", "739",
];

export const eventNotInFuture = segmentEdit({
  id: "date.event-in-future",
  snip: 4,
  summary:
    "No date of a past event, such as an accident, an admission or another payer's payment, is later than the received date.",
  on: PAST_EVENTS.map((qualifier) => `DTP*${qualifier}`),
  status: ["A7:510", "A7:{subject}"],
  fix: "Correct the date.",
  check(dtp, report, { today, receivedOn, claim }) {
    const period = periodOf(dtp);
    if (period === undefined || period.from <= today) return;
    // A predetermination describes treatment that is planned.
    if (claim?.isPredetermination && ["196", "452"].includes(dtp.qualifier)) return;
    report(at(dtp, 3), `${nameOf(dtp, 3)} is ${days(period)}, but the claim was received on ${day(receivedOn)}.`);
  },
});

export const lifeDateNotInFuture = segmentEdit({
  id: "date.birth-or-death-in-future",
  snip: 4,
  summary: "No date of birth or death is later than the received date.",
  on: ["DMG", "PAT"],
  status: ["A7:510", "A7:{subject}"],
  fix: "Correct the date, and check its century.",
  check(segment, report, { today, receivedOn }) {
    const element = segment.id === "DMG" ? 2 : 6;
    const date = segment.value(element);
    if (date === undefined || date <= today || !isDay(date)) return;
    report(
      at(segment, element),
      `${nameOf(segment, element)} is ${day(date)}, but the claim was received on ${day(receivedOn)}.`,
    );
  },
});

export const bornBeforeService = claimEdit({
  id: "date.birth-after-service",
  snip: 4,
  summary: "The patient was born on or before the first day of service.",
  status: ["A8:158:{entity}", "A8:187"],
  fix: "Correct the birth date or the date of service.",
  check({ patient, servicePeriod }, report, { today }) {
    const born = patient?.birthDate;
    if (!patient || born === undefined || servicePeriod === undefined || born <= servicePeriod.from || born > today)
      return;
    const dmg = patient.loop.segment("DMG") as SegmentNode;
    report(
      at(dmg, 2),
      `The patient was born on ${day(born)}, after the first day of service, ${day(servicePeriod.from)}.`,
    );
  },
});
