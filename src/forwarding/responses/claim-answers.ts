import type { ClaimAnswer, ClaimSetAnswer, LineAnswer, ProviderAnswer, Standing } from "../../acks/json-types.js";
import type { AcknowledgmentEvent } from "../../acks/read/events.js";
import { saysNothing } from "../../codes/acknowledgment-codes.js";
import type { SentClaim, SentSet } from "../../store/forwarding/responses/sent.js";
import { groupBy } from "../../store/groups.js";
import { isRejection, type PayerVerdict, withoutText } from "../../tracking/verdict.js";
import { parseDecimal } from "../../x12/decimal.js";
import { fitToShow, type Match } from "./evidence.js";
import { claimsBeneath, fitsTotals, type Level, provesRestAccepted, rejectsAll } from "./levels.js";
import { Matcher } from "./match.js";
import type { Reading } from "./reading.js";
import type { Judged, Naming } from "./recorder.js";
import type { Part } from "./survey.js";
import { implied, inherited, MOST_LINES, merged, verdictOn } from "./verdict.js";

/** Claims that wait for one look-up of those that they may be. */
const CLAIMS_A_LOOKUP = 500;

const MOST_CANDIDATES = 10;

const MESSAGES = {
  unknown_set: "The 277CA answers a BHT03 that is no set of ours.",
  unknown_provider: "No claim in that set has this billing provider.",
  unknown_claim: "No claim that we sent to this payer has this REF*D9 or CLM01.",
  ambiguous: "More than one claim or billing provider fits, so none was chosen.",
  conflict: "A claim of ours has this REF*D9 or CLM01, but the other details do not bear it out.",
  no_verdict: "The payer's statuses do not say which claims it accepts or rejects.",
} as const;

interface Listed {
  readonly claim: ClaimAnswer;
  readonly lines: LineAnswer[];
  readonly provider: Level<ProviderAnswer>;
}

type AnyLevel = Level<ClaimSetAnswer | ProviderAnswer>;

const codesOf = ({ statuses }: Standing): string[] => statuses.slice(0, 30).map(({ code }) => code);

const newLevel = <Answer extends ClaimSetAnswer | ProviderAnswer>(answer: Answer): Level<Answer> => ({
  answer,
  listed: new Set(),
  strays: 0,
  foreign: false,
});

/** Follows the answer to one of our sets: the claims that it lists, and then those that a level above them covers. */
class SetReader {
  private readonly top: Level<ClaimSetAnswer>;
  private readonly providers: Level<ProviderAnswer>[] = [];
  private readonly pending: Listed[] = [];
  private readonly verdicts = new Map<string, Judged>();
  /** Listed under another name than ours. They count unless the set lists the claim under its own. */
  private readonly misnamed: Judged[] = [];

  constructor(
    private readonly reading: Reading,
    private readonly part: Part,
    answer: ClaimSetAnswer,
    private readonly set: SentSet | undefined,
    private readonly sent: ReadonlyMap<string, SentClaim>,
    private readonly matcher: Matcher,
  ) {
    this.top = newLevel(answer);
  }

  async take({ kind, record }: AcknowledgmentEvent): Promise<void> {
    if (kind === "provider") this.providers.push(newLevel(record));
    else if (kind === "line") {
      const lines = this.pending.at(-1)?.lines;
      if (lines && lines.length < MOST_LINES && record.accepted === false) lines.push(record);
    } else if (kind === "claim") {
      if (this.pending.length >= CLAIMS_A_LOOKUP) await this.matchPending();
      this.pending.push({ claim: record, lines: [], provider: this.providers.at(-1) as Level<ProviderAnswer> });
    }
  }

  async end(): Promise<void> {
    await this.matchPending();
    const { set, top, reading } = this;
    const wellNamed = new Set(this.verdicts.keys());
    for (const judged of this.misnamed) {
      if (!wellNamed.has(judged.claim.id)) this.keep(judged);
      else
        await reading.unmatched.add(
          { reason: "conflict", message: MESSAGES.conflict, ...judged.naming },
          judged.verdict,
        );
    }
    // The payer's own number can equal one of ours, and then none of the claims that it lists is in that set.
    const answersSet = set !== undefined && (top.listed.size > 0 || top.strays === 0);
    if (answersSet) reading.noteSet(set);
    if (answersSet && !top.foreign) {
      await this.coverProviders();
      await this.cover(top, [...this.sent.values()]);
    } else await this.reportLevels();
    for (const { claim, verdict, naming } of this.verdicts.values())
      await reading.recorder.addVerdict(claim, verdict, naming);
  }

  private async matchPending(): Promise<void> {
    const pending = this.pending.splice(0);
    const matches = await this.matcher.match(
      pending.map(({ claim, provider }) => ({ claim, provider: provider.answer })),
    );
    for (const [at, listed] of pending.entries()) await this.settle(listed, matches[at] as Match);
  }

  private async settle(listed: Listed, match: Match): Promise<void> {
    const { top, part, reading } = this;
    const { provider } = listed;
    const said = verdictOn(listed.claim, listed.lines, part);
    const weighed = match.candidates.find((one) => one.claim === match.found);
    const own = said && weighed ? fitToShow(said, weighed, listed.claim) : said;
    const above = own && isRejection(own) ? undefined : [provider.answer, top.answer].find(rejectsAll);
    // The levels above may hold the claims of other partners, and their text may be about any of them.
    const verdict = above ? { ...withoutText(inherited(above, part)), claimNumber: own?.claimNumber } : own;
    const naming = this.namingOf(listed, match);
    const claim = match.found;
    const inSet = claim !== undefined && this.sent.has(claim.id);
    for (const level of [provider, top]) {
      if (inSet) level.listed.add(claim);
      if (!inSet || !verdict) level.strays++;
      level.foreign ||= claim !== undefined && !inSet;
    }
    if (claim === undefined) {
      const reason = match.mismatch === "unknown_claim" && !this.set ? "unknown_set" : match.mismatch;
      return reading.unmatched.add({ reason, message: MESSAGES[reason], ...naming }, verdict);
    }
    if (claim.batchId !== null && claim.bht03 !== null) reading.noteBatch({ ...claim, batchId: claim.batchId });
    if (!verdict) {
      await reading.unmatched.add({ reason: "no_verdict", message: MESSAGES.no_verdict, ...naming, claimId: claim.id });
    } else if (match.twin) reading.recorder.addTwin({ claim, verdict, naming });
    else if (weighed?.differs.includes("patient")) this.misnamed.push({ claim, verdict, naming });
    else this.keep({ claim, verdict, naming });
  }

  private keep({ claim, verdict, naming }: Judged): void {
    this.verdicts.set(claim.id, { claim, naming, verdict: merged(this.verdicts.get(claim.id)?.verdict, verdict) });
  }

  private namingOf({ claim, provider }: Listed, { candidates }: Match): Naming {
    const { patientControlNumber, clearinghouseTraceNumber, payerClaimControlNumber, patient, charge, serviceDates } =
      claim;
    return {
      ...this.namingOfLevel(provider),
      ...{ patientControlNumber, clearinghouseTraceNumber, payerClaimControlNumber, charge, codes: codesOf(claim) },
      patientLastName: patient?.name,
      patientFirstName: patient?.firstName,
      memberId: patient?.id,
      serviceFrom: serviceDates?.from,
      serviceTo: serviceDates?.to,
      candidates: candidates
        .slice(0, MOST_CANDIDATES)
        .map(({ claim: { id }, agrees, differs }) => ({ claimId: id, agrees, differs })),
    };
  }

  private namingOfLevel({ answer }: AnyLevel): Naming {
    const billingProviderId = "id" in answer ? answer.id : undefined;
    return { batchId: this.set?.batchId, bht03: this.top.answer.bht03, billingProviderId, codes: codesOf(answer) };
  }

  /** Where it is not known which set is answered, what its levels say of claims that they do not list is for the operator. */
  private async reportLevels(): Promise<void> {
    for (const level of [this.top, ...this.providers]) {
      const listed = level.listed.size + level.strays;
      const rejectsMore = rejectsAll(level.answer) && (listed === 0 || (level.answer.counts?.rejected ?? 0) > listed);
      if (rejectsMore || (level === this.top && listed === 0))
        await this.report(this.set ? "no_verdict" : "unknown_set", level);
    }
  }

  private async coverProviders(): Promise<void> {
    const byId = groupBy(this.providers, ({ answer }) => answer.id);
    for (const level of this.providers) {
      const { answer, listed, strays } = level;
      const counted = answer.counts ? answer.counts.accepted + answer.counts.rejected : undefined;
      const listsAll = counted !== undefined && counted <= listed.size + strays;
      if (listsAll && listed.size + strays > 0) continue;
      if (answer.accepted !== false && counted === undefined) continue;
      const beneath = claimsBeneath(level, byId.get(answer.id) ?? [], [...this.sent.values()]);
      if (typeof beneath !== "string") await this.cover(level, beneath);
      else if (answer.accepted === false && !rejectsAll(this.top.answer)) await this.report(beneath, level);
    }
  }

  /** Gives a level's verdict to the claims beneath it that have none of their own. */
  private async cover(level: AnyLevel, beneath: readonly SentClaim[]): Promise<void> {
    const { verdicts, part, top } = this;
    const { answer, listed, strays } = level;
    const isRejected = ({ id }: SentClaim): boolean => {
      const verdict = verdicts.get(id)?.verdict;
      return verdict !== undefined && isRejection(verdict);
    };
    const rejected = answer.counts?.rejected;
    let verdict: PayerVerdict | undefined;
    if (rejectsAll(answer)) {
      // Totals that count just the listed claims show that this file speaks only of those.
      if (rejected && rejected === listed.size + strays) return;
      if (rejected && rejected < beneath.length) return this.report("no_verdict", level);
      if (!fitsTotals(beneath, answer) && (await this.fitsAnotherSet(answer))) return this.report("ambiguous", level);
      // The others that it counts are in no set that it names.
      if (rejected && rejected > beneath.length + strays) await this.report("no_verdict", level);
      verdict = inherited(answer, part);
    } else if (rejectsAll(top.answer)) return;
    else if (provesRestAccepted(level, beneath, isRejected)) verdict = implied(answer, part);
    else if (level === top && strays + listed.size + verdicts.size === 0 && (answer.counts || isFault(answer))) {
      if (!this.providers.some((provider) => rejectsAll(provider.answer))) await this.report("no_verdict", level);
    }
    if (verdict === undefined) return;
    // Totals that do not fit show that it speaks of other claims too.
    const shared = !fitsTotals(beneath, answer) || beneath.some(({ partnerId }) => partnerId !== beneath[0]?.partnerId);
    const said = { verdict: shared ? withoutText(verdict) : verdict, naming: this.namingOfLevel(level) };
    for (const claim of beneath)
      if (!verdicts.has(claim.id) && !top.listed.has(claim)) verdicts.set(claim.id, { claim, ...said });
  }

  /** Payers' totals are often off, so they speak against the BHT03 only where they are those of other claims of ours. */
  private async fitsAnotherSet({ charge, charges }: AnyLevel["answer"]): Promise<boolean> {
    const amount = parseDecimal(charges?.rejected ?? "") || parseDecimal(charge ?? "");
    const { set, reading } = this;
    if (!amount || !set) return false;
    const totals = await reading.openTotalsOf(set.payerId);
    return totals.some(
      (other) => (other.batchId !== set.batchId || other.set !== set.number) && parseDecimal(other.charge) === amount,
    );
  }

  private report(reason: keyof typeof MESSAGES, level: AnyLevel): Promise<void> {
    const verdict = rejectsAll(level.answer) ? withoutText(inherited(level.answer, this.part)) : undefined;
    return this.reading.unmatched.add({ reason, message: MESSAGES[reason], ...this.namingOfLevel(level) }, verdict);
  }
}

const isFault = ({ statuses }: Standing): boolean => statuses.some(({ category }) => saysNothing(category.code));

/** Follows one 277CA, which may answer several of our sets. */
export class ClaimReader {
  private open: SetReader | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly part: Part,
  ) {}

  async take(event: AcknowledgmentEvent): Promise<void> {
    if (event.kind !== "claimSet") return this.open?.take(event);
    await this.end();
    const { reading, part } = this;
    const known = await reading.payersOf(part);
    const sets = await reading.setsUnder(part, "bht03", event.record.bht03 ?? "");
    const set = sets.find(({ payerId }) => known?.includes(payerId) ?? true);
    const sent = set ? await reading.claimsOf(set) : new Map<string, SentClaim>();
    const matcher = new Matcher(reading, part, known ?? (set && [set.payerId]), set, sent);
    this.open = new SetReader(reading, part, event.record, set, sent, matcher);
  }

  async end(): Promise<void> {
    await this.open?.end();
    this.open = undefined;
  }
}
