import type { ClaimAnswer, LineAnswer, Standing } from "../../acks/json-types.js";
import { rejects } from "../../acks/read/fields-277ca.js";
import type { PayerStc } from "../../acks/relayed.js";
import { isDenial } from "../../codes/acknowledgment-codes.js";
import { groupBy } from "../../store/groups.js";
import { distinct, isRejection, type PayerVerdict, standingVerdict, type Word } from "../../tracking/verdict.js";
import { fromIsoDay } from "../../x12/dates.js";
import { displayable } from "../../x12/text.js";
import { writable } from "../../x12/writer.js";
import type { Part } from "./survey.js";

/* From the statuses of a 277CA to a verdict. */

/** Far more than any payer sends for one claim or line. */
const MOST_STCS = 100;
export const MOST_LINES = 999;

/** Returned as unprocessable: the format of the submission is not valid. */
export const REFUSED = "A3:481";

/** "See the lines". */
const AT_THE_LINES = "247";

/** In adjudication, whole or split; pending; or finalized. */
const IN_ADJUDICATION = /^(A[25]$|[PF]\d)/;

/** Passed on, or received. */
const ARRIVED = /^A[01]$/;

/** Undefined when the statuses are no verdict: "not found", a request for information, a fault of the payer's system. */
export function wordOf({ statuses, accepted }: Standing): Word | undefined {
  const has = (test: (category: string) => boolean): boolean => statuses.some(({ category }) => test(category.code));
  if (accepted === false) return has(isDenial) ? "denied" : "rejected";
  if (has((category) => IN_ADJUDICATION.test(category))) return "accepted";
  return has((category) => ARRIVED.test(category)) ? "received" : undefined;
}

/** Of a level that rejects, only the STCs that say why. */
function stcsOf({ statuses, accepted }: Standing): PayerStc[] {
  const groups = groupBy(statuses, ({ group }) => group);
  const stcs = [...groups.values()]
    .filter((group) => accepted !== false || group.some(rejects))
    .map((group) => ({
      codes: group.map(({ code }) => displayable(code, 80)),
      text: group[0]?.message && displayable(group[0].message, 264),
    }));
  return distinct(stcs).slice(0, MOST_STCS);
}

function verdictOf(word: Word, level: Standing, { written }: Pick<Part, "written">): PayerVerdict {
  const days = level.statuses.flatMap(({ date }) => (date === undefined ? [] : fromIsoDay(date)));
  return { word, day: days.sort().at(-1), written, statuses: stcsOf(level), lines: [] };
}

/** What a set's or a provider's rejection says of each claim beneath it. */
export const inherited = (level: Standing, part: Part): PayerVerdict =>
  verdictOf(wordOf(level) ?? "rejected", level, part);

/** What totals prove of a claim that is not listed. */
export const implied = (level: Standing, part: Part): PayerVerdict => verdictOf("implied", level, part);

/** Undefined when the payer lists the claim and neither accepts nor rejects it. */
export function verdictOn(
  claim: Standing & Pick<ClaimAnswer, "payerClaimControlNumber">,
  rejected: readonly LineAnswer[],
  part: Pick<Part, "written">,
): PayerVerdict | undefined {
  const own = wordOf(claim);
  // A rejected line rejects its claim, unless the payer says that it is adjudicating the rest.
  const forLines = rejected.length > 0 && (own === undefined || own === "received");
  const ofLines = rejected.every((line) => wordOf(line) === "denied") ? "denied" : "rejected";
  const word = forLines ? ofLines : own;
  if (word === undefined) return undefined;
  const category = rejected[0]?.statuses.find(({ scenario }) => scenario)?.category.code ?? "A3";
  return {
    ...verdictOf(word, claim, part),
    ...(forLines && { statuses: [{ codes: [`${category}:${AT_THE_LINES}`] }] }),
    claimNumber: writable(claim.payerClaimControlNumber?.trim(), 1, 50),
    lines: rejected.map((line) => ({
      id: line.lineControlNumber && displayable(line.lineControlNumber, 80),
      code: (line.procedureCode ?? line.revenueCode)?.replace(/[^ -~]/g, "").slice(0, 48),
      charge: line.charge,
      statuses: stcsOf(line),
    })),
  };
}

/** For a claim that one set lists twice. Two rejections of one date add up. */
export function merged(first: PayerVerdict | undefined, second: PayerVerdict): PayerVerdict {
  if (first === undefined) return second;
  const standing = standingVerdict([first, second]) as PayerVerdict;
  if (first.day !== second.day || !isRejection(first) || !isRejection(second)) return standing;
  const statuses = distinct([...first.statuses, ...second.statuses]).slice(0, MOST_STCS);
  return { ...standing, statuses, lines: distinct([...first.lines, ...second.lines]).slice(0, MOST_LINES) };
}
