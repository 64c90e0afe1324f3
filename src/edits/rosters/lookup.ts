import type { Claim } from "../../claims/claim.js";
import type { ServiceLine } from "../../claims/line.js";
import { payerKey, type RosterEntry, type RosterKind } from "../../codes/rosters/roster.js";
import { noveltyOf } from "../duplicate.js";
import type { Issue } from "../edit.js";
import type { ClaimLookup } from "../lookup.js";
import { type Span, spansOf } from "./days.js";
import { memberQuestions } from "./members.js";
import { providerQuestions } from "./providers.js";
import type { RosterKey, RosterQuestion } from "./question.js";

/** The rosters, as the edits need them. */
export interface RosterSource {
  has(payerId: string, kind: RosterKind): boolean;
  /** For each key, in order, its entries. Undefined where the roster has been removed meanwhile. */
  find(keys: readonly RosterKey[]): Promise<readonly (readonly RosterEntry[] | undefined)[]>;
}

const SERVICE_DATES = ["472", "434", "435"];

/** A date of service that is malformed, reversed or in the future has its own finding. */
function hasSoundDates(claim: Claim, issues: readonly Issue[]): boolean {
  if (claim.isPredetermination || claim.isInDoubt("DTP")) return false;
  return !issues.some(
    ({ finding, rule }) =>
      finding.severity === "error" &&
      finding.location.segment === "DTP" &&
      (rule?.qualifier?.codes?.some((code) => SERVICE_DATES.includes(code)) ?? true),
  );
}

const textOf = ({ payerId, kind, key }: RosterKey): string => `${kind} ${key} ${payerId}`;

export function rosterLookup(source: RosterSource): ClaimLookup<readonly RosterQuestion[]> {
  return {
    ask(claim, issues) {
      const payerId = payerKey(claim.payerId ?? "");
      const [providers, members] = [source.has(payerId, "providers"), source.has(payerId, "members")];
      // A claim is often voided just because its member or provider turned out not to be enrolled.
      if (!(providers || members) || noveltyOf(claim.frequency) === "voids") return undefined;
      const dated = hasSoundDates(claim, issues);
      const spans = (lines: readonly ServiceLine[]): Span[] => (dated ? spansOf(claim, lines) : []);
      const questions = [
        ...(providers ? providerQuestions(payerId, claim, issues, spans) : []),
        ...(members ? memberQuestions(payerId, claim, issues, spans(claim.lines)) : []),
      ];
      return questions.length > 0 ? questions : undefined;
    },

    async answer(claims) {
      const keys = [...new Map(claims.flat().map((question) => [textOf(question), question])).values()];
      const found = keys.length > 0 ? await source.find(keys) : [];
      const entriesOf = new Map(keys.map((key, at) => [textOf(key), found[at]]));
      return claims.map((questions) =>
        questions.flatMap((question) => {
          const entries = entriesOf.get(textOf(question));
          return entries ? question.judge(entries) : [];
        }),
      );
    },
  };
}
