import { TAXONOMY } from "../../../codes/built-in/formats.js";
import { addDays } from "../../../x12/dates.js";
import { days } from "../../wording.js";
import { segmentEdit } from "../declare.js";
import { at } from "../places.js";
import { checkFormat, isUnlisted, reportCode } from "./checks.js";
import { serviceDays } from "./days.js";

/** A billing provider stands above claims of many dates, most of them within a year's filing limit. */
const FILING_DAYS = 365;

export const taxonomyFormat = segmentEdit({
  id: "code.taxonomy-format",
  snip: 5,
  summary: "A provider's taxonomy has the form of a NUCC code.",
  on: ["PRV"],
  status: ["A7:145:{entity}"],
  fix: "Send the ten-character taxonomy code, as it is in the provider's NPI record.",
  check: (prv, report) => checkFormat(prv, 3, 0, TAXONOMY, report),
});

export const taxonomy = segmentEdit({
  id: "code.taxonomy",
  snip: 5,
  summary: "A provider's taxonomy is in the imported release for the date of service or the received date.",
  on: ["PRV"],
  status: ["A7:145:{entity}"],
  fix: "Send a current taxonomy code, as it is in the provider's NPI record.",
  check(prv, report, context) {
    const { claim, codes, today } = context;
    const code = prv.value(3);
    const period = claim ? serviceDays(context) : { from: today, to: today };
    if (code === undefined || !isUnlisted(codes, "taxonomy", code, period) || !TAXONOMY.pattern.test(code)) return;
    if (codes.has("taxonomy", code, claim ? today : addDays(today, -FILING_DAYS)) === true) return;
    reportCode(report, at(prv, 3), `is not a taxonomy code on ${days(period)}.`);
  },
});
