import type { PayerStc } from "../acks/relayed.js";
import type { ClaimStatus } from "../engine/records.js";
import type { Day } from "../x12/dates.js";

/**
 * How much a payer has said. `implied`: its totals or its 999 leave no doubt, though it does not list the claim.
 * `received`: it has the claim. `accepted`: it is adjudicating the claim, or has done so.
 */
export type Word = "implied" | "received" | "accepted" | "rejected" | "denied";

export interface PayerVerdict {
  readonly word: Word;
  /** The payer gives two dates: that of the status (STC02), and that of its file, as CCYYMMDDHHMMSS. */
  readonly day?: Day;
  readonly written: string;
  readonly claimNumber?: string;
  readonly statuses: readonly PayerStc[];
  /** The rejected ones, by what the payer returned of them. */
  readonly lines: readonly {
    readonly id?: string;
    readonly code?: string;
    readonly charge?: string;
    readonly statuses: readonly PayerStc[];
  }[];
}

export const isRejection = ({ word }: PayerVerdict): boolean => word === "rejected" || word === "denied";

const dayOf = ({ day, written }: PayerVerdict): Day => day ?? written.slice(0, 8);

/** Later by one of the payer's two dates, and earlier by neither. */
function overtakes(later: PayerVerdict, earlier: PayerVerdict): boolean {
  const [day, before] = [dayOf(later), dayOf(earlier)];
  return day >= before && later.written >= earlier.written && (day > before || later.written > earlier.written);
}

/** Between equal dates the content decides, so that the order of arrival never does. */
function latest(verdicts: readonly PayerVerdict[]): PayerVerdict | undefined {
  if (verdicts.length < 2) return verdicts[0];
  const byRank = new Map(verdicts.map((one) => [dayOf(one) + one.written + JSON.stringify(one), one]));
  return byRank.get([...byRank.keys()].sort().at(-1) as string);
}

/**
 * What stands of all that a payer said of one claim, in whatever order and however often. A rejection stands until an
 * acceptance overtakes it, since a rejection that is hidden costs the provider the claim.
 */
export function standingVerdict(verdicts: readonly PayerVerdict[]): PayerVerdict | undefined {
  const saying = (word: Word): PayerVerdict[] => verdicts.filter((one) => one.word === word);
  const accepted = saying("accepted");
  const rejections = verdicts.filter((one) => isRejection(one) && !accepted.some((other) => overtakes(other, one)));
  const standing = latest(rejections) ?? latest(accepted) ?? latest(saying("received")) ?? latest(saying("implied"));
  if (standing === undefined || standing.claimNumber !== undefined) return standing;
  const claimNumber = latest(verdicts.filter((one) => one.claimNumber !== undefined))?.claimNumber;
  return claimNumber === undefined ? standing : { ...standing, claimNumber };
}

/** The rejection, dated so that none of `verdicts` overtakes it. */
export function prevailing(rejection: PayerVerdict, verdicts: readonly PayerVerdict[]): PayerVerdict {
  const last = (date: (one: PayerVerdict) => string): string => [rejection, ...verdicts].map(date).sort().at(-1) ?? "";
  return { ...rejection, day: last(dayOf), written: last(({ written }) => written) };
}

/** The codes alone. A payer's own words may name a patient, so they go only to that patient's provider. */
export function withoutText(verdict: PayerVerdict): PayerVerdict {
  const bare = (stcs: readonly PayerStc[]): PayerStc[] => stcs.map(({ codes }) => ({ codes }));
  const lines = verdict.lines.map((line) => ({ ...line, statuses: bare(line.statuses) }));
  return { ...verdict, statuses: bare(verdict.statuses), lines };
}

export const distinct = <T>(items: readonly T[]): T[] => [
  ...new Map(items.map((one) => [JSON.stringify(one), one])).values(),
];

/** The statuses that a claim shows. */
export function claimStatuses({ statuses, lines }: PayerVerdict): ClaimStatus[] {
  const flat = (stcs: readonly PayerStc[], line?: string): ClaimStatus[] =>
    stcs.flatMap(({ codes, text }) => codes.map((code) => ({ code, line, message: text })));
  return distinct([...flat(statuses), ...lines.flatMap((line) => flat(line.statuses, line.id))]);
}
