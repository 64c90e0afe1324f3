import type { ClaimAnswer, LineAnswer, Standing, StatusJson } from "../../acks/json-types.js";
import type { PayerStc } from "../../acks/relayed.js";
import type { ClaimStatus } from "../../engine/records.js";
import type { PayerVerdict } from "../../store/forwarding/responses/verdicts.js";
import { fromIsoDay } from "../../x12/dates.js";
import { displayable } from "../../x12/text.js";
import { writable } from "../../x12/writer.js";
import type { Part } from "./survey.js";

/** Far more than any payer sends for one claim or line. */
const MOST_STCS = 100;
export const MOST_LINES = 999;
/** "See the lines". */
const AT_THE_LINES = "247";
/** In adjudication, whole or split. */
const FINAL = new Set(["A2", "A5"]);
const NOT_FOUND = "A4";

const rejects = (status: StatusJson): boolean => status.action?.code === "U" || status.scenario !== undefined;

/** Of a level that rejects, only the STCs that say why. */
function stcsOf({ statuses, accepted }: Standing): PayerStc[] {
  const groups = new Map<number, StatusJson[]>();
  for (const status of statuses) groups.set(status.group, [...(groups.get(status.group) ?? []), status]);
  const stcs = [...groups.values()]
    .filter((group) => accepted !== false || group.some(rejects))
    .map((group) => ({
      codes: group.map(({ code }) => displayable(code, 80)),
      text: group[0]?.message && displayable(group[0].message, 264),
    }));
  return distinct(stcs).slice(0, MOST_STCS);
}

const distinct = <T>(items: readonly T[]): T[] => [...new Map(items.map((one) => [JSON.stringify(one), one])).values()];

/** Sorts as the payer's own dates do. Among equals, a final verdict comes after mere word that the claim arrived. */
function orderOf(day: string | undefined, { written, sent }: Part, isFinal: boolean): string {
  return `${day ?? written.slice(0, 8)}${written}${sent}${isFinal ? 1 : 0}`;
}

function latestDay(statuses: readonly StatusJson[]): string | undefined {
  const days = statuses.flatMap(({ date }) => (date === undefined ? [] : fromIsoDay(date)));
  return days.sort().at(-1);
}

/** What a set's or a provider's rejection says of each claim beneath it. */
export function inherited(level: Standing, part: Part): PayerVerdict {
  const day = latestDay(level.statuses);
  return { accepted: false, order: orderOf(day, part, true), day, statuses: stcsOf(level), lines: [] };
}

/** What totals prove of a claim that is not listed. Anything that is said of the claim itself outranks it. */
export function implied(level: Standing, part: Part): PayerVerdict {
  const day = latestDay(level.statuses);
  const order = `0${orderOf(day, part, isFinal(level))}`;
  return { accepted: true, order, day, statuses: stcsOf(level), lines: [] };
}

const isFinal = ({ statuses }: Standing): boolean => statuses.some(({ category }) => FINAL.has(category.code));

/** Undefined when the payer lists the claim and neither accepts nor rejects it. */
export function verdictOn(claim: ClaimAnswer, answers: readonly LineAnswer[], part: Part): PayerVerdict | undefined {
  const rejected = answers.filter((line) => line.accepted === false);
  // A rejected line rejects its claim, unless the payer says that it is adjudicating the rest.
  const accepted = claim.accepted !== false && (rejected.length === 0 || isFinal(claim));
  if (accepted && claim.statuses.every(({ category }) => category.code === NOT_FOUND)) return undefined;
  const category = rejected[0]?.statuses.find(({ scenario }) => scenario)?.category.code ?? "A3";
  const day = latestDay(claim.statuses);
  return {
    accepted,
    order: orderOf(day, part, !accepted || isFinal(claim)),
    day,
    claimNumber: writable(claim.payerClaimControlNumber?.trim(), 1, 50),
    statuses: accepted === claim.accepted ? stcsOf(claim) : [{ codes: [`${category}:${AT_THE_LINES}`] }],
    lines: rejected.map((line) => ({
      id: line.lineControlNumber && displayable(line.lineControlNumber, 80),
      code: (line.procedureCode ?? line.revenueCode)?.replace(/[^ -~]/g, "").slice(0, 48),
      charge: line.charge,
      statuses: stcsOf(line),
    })),
  };
}

/** For a claim that one set lists twice. At the same date a rejection wins, and two rejections add up. */
export function merged(first: PayerVerdict | undefined, second: PayerVerdict): PayerVerdict {
  if (first === undefined) return second;
  const firstWins = first.order === second.order ? !first.accepted : first.order > second.order;
  const [winner, loser] = firstWins ? [first, second] : [second, first];
  const claimNumber = winner.claimNumber ?? loser.claimNumber;
  if (first.order !== second.order || first.accepted !== second.accepted) return { ...winner, claimNumber };
  const statuses = distinct([...first.statuses, ...second.statuses]).slice(0, MOST_STCS);
  return { ...winner, claimNumber, statuses, lines: distinct([...first.lines, ...second.lines]).slice(0, MOST_LINES) };
}

/** The statuses that a claim shows. */
export function claimStatuses({ statuses, lines }: PayerVerdict): ClaimStatus[] {
  const flat = (stcs: readonly PayerStc[], line?: string): ClaimStatus[] =>
    stcs.flatMap(({ codes, text }) => codes.map((code) => ({ code, line, message: text })));
  return distinct([...flat(statuses), ...lines.flatMap((line) => flat(line.statuses, line.id))]);
}
