import type { ClaimAnswer, ClaimSetAnswer, LineAnswer, ProviderAnswer, Standing } from "../../acks/json-types.js";
import type { AcknowledgmentEvent } from "../../acks/read/events.js";
import { knownClaimIds, type SentClaim, type SentSet } from "../../store/forwarding/responses/sent.js";
import type { Unmatched } from "../../store/forwarding/responses/unmatched.js";
import type { PayerVerdict } from "../../store/forwarding/responses/verdicts.js";
import { claimsBeneath, type Level, provesRestAccepted, rejectsAll } from "./levels.js";
import { idsWithin, SentClaims } from "./match.js";
import type { Reading } from "./reading.js";
import type { Part } from "./survey.js";
import { claimStatuses, implied, inherited, MOST_LINES, merged, verdictOn } from "./verdict.js";

/** Claims that wait for one look-up of their REF*D9s. */
const CLAIMS_A_LOOKUP = 500;

const MESSAGES = {
  unknown_set: "The 277CA answers a BHT03 that is no set of ours.",
  unknown_provider: "No claim in that set has this billing provider.",
  unknown_claim: "No claim in that set has this REF*D9 or CLM01.",
  ambiguous: "More than one claim or billing provider in that set fits, so none was chosen.",
  conflict: "The REF*D9 is that of one claim of ours, and the CLM01 is not that claim's.",
  no_verdict: "The payer's statuses do not say which claims it accepts or rejects.",
} as const;

interface Listed {
  readonly claim: ClaimAnswer;
  readonly lines: LineAnswer[];
  readonly provider: Level<ProviderAnswer>;
}

const codesOf = ({ statuses }: Standing): string[] => statuses.slice(0, 30).map(({ code }) => code);

/** Follows the answer to one of our sets: the claims that it lists, and then those that a level above them covers. */
class SetReader {
  private readonly top: Level<ClaimSetAnswer>;
  private readonly providers: Level<ProviderAnswer>[] = [];
  private readonly pending: Listed[] = [];
  private readonly verdicts = new Map<SentClaim, PayerVerdict>();

  constructor(
    private readonly reading: Reading,
    private readonly part: Part,
    answer: ClaimSetAnswer,
    private readonly set: SentSet | undefined,
    private readonly sent: SentClaims,
  ) {
    this.top = { answer, listed: new Set(), strays: 0 };
  }

  async take({ kind, record }: AcknowledgmentEvent): Promise<void> {
    if (kind === "provider") this.providers.push({ answer: record, listed: new Set(), strays: 0 });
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
    const { set, top, reading, verdicts } = this;
    if (set === undefined) return top.strays > 0 ? undefined : this.report("unknown_set", top.answer);
    await this.coverProviders();
    await this.cover(top, this.sent.all);
    for (const [{ number }, verdict] of verdicts) {
      await reading.verdicts.add(set.batchId, number, verdict, claimStatuses(verdict));
    }
  }

  private async matchPending(): Promise<void> {
    const { sent, top, part, verdicts } = this;
    const pending = this.pending.splice(0);
    const foreign = pending.flatMap(({ claim }) =>
      sent.traced(claim) ? [] : idsWithin(claim.clearinghouseTraceNumber),
    );
    const oursElsewhere = await knownClaimIds(this.reading.transaction, this.set ? foreign : []);
    for (const { claim, lines, provider } of pending) {
      const found = this.set ? sent.match(claim, provider.answer, oursElsewhere) : "unknown_set";
      const own = verdictOn(claim, lines, part);
      const above = [provider.answer, top.answer].find(rejectsAll);
      const verdict =
        above && own?.accepted !== false ? { ...inherited(above, part), claimNumber: own?.claimNumber } : own;
      if (typeof found !== "string" && verdict) {
        verdicts.set(found, merged(verdicts.get(found), verdict));
        for (const level of [provider, top]) level.listed.add(found);
        continue;
      }
      for (const level of [provider, top]) level.strays++;
      const { patientControlNumber, clearinghouseTraceNumber, payerClaimControlNumber } = claim;
      await this.report(typeof found === "string" ? found : "no_verdict", claim, {
        claimId: typeof found === "string" ? undefined : found.id,
        billingProviderId: provider.answer.id,
        patientControlNumber,
        clearinghouseTraceNumber,
        payerClaimControlNumber,
      });
    }
  }

  private async coverProviders(): Promise<void> {
    const byId = new Map<string | undefined, Level<ProviderAnswer>[]>();
    for (const level of this.providers) if (!byId.get(level.answer.id)?.push(level)) byId.set(level.answer.id, [level]);
    for (const level of this.providers) {
      const { answer, listed, strays } = level;
      const counted = answer.counts ? answer.counts.accepted + answer.counts.rejected : undefined;
      const listsAll = counted !== undefined && counted <= listed.size + strays;
      if (listsAll && listed.size + strays > 0) continue;
      if (answer.accepted !== false && counted === undefined) continue;
      const beneath = claimsBeneath(level, byId.get(answer.id) ?? [], this.sent.all);
      if (typeof beneath !== "string") await this.cover(level, beneath);
      else if (answer.accepted === false && !rejectsAll(this.top.answer)) {
        await this.report(beneath, answer, { billingProviderId: answer.id });
      }
    }
  }

  /** Gives a level's verdict to the claims beneath it that have none of their own. */
  private async cover(level: Level<ClaimSetAnswer | ProviderAnswer>, beneath: readonly SentClaim[]): Promise<void> {
    const { verdicts, part } = this;
    const { answer, listed, strays } = level;
    const isRejected = (claim: SentClaim): boolean => verdicts.get(claim)?.accepted === false;
    let verdict: PayerVerdict | undefined;
    if (rejectsAll(answer)) {
      // Totals that count just the listed claims show that this file speaks only of those.
      if (listed.size + strays === 0 || answer.counts?.rejected !== listed.size + strays)
        verdict = inherited(answer, part);
    } else if (rejectsAll(this.top.answer)) return;
    else if (provesRestAccepted(level, beneath, isRejected)) verdict = implied(answer, part);
    else if (level === this.top && strays === 0 && answer.counts?.rejected && verdicts.size === 0) {
      if (!this.providers.some((provider) => rejectsAll(provider.answer))) await this.report("no_verdict", answer);
    }
    if (verdict) for (const claim of beneath) if (!verdicts.has(claim)) verdicts.set(claim, verdict);
  }

  private report(reason: keyof typeof MESSAGES, said: Standing, named?: Partial<Unmatched>): Promise<void> {
    const place = { batchId: this.set?.batchId, bht03: this.top.answer.bht03 };
    return this.reading.unmatched.add({ reason, message: MESSAGES[reason], ...place, ...named, codes: codesOf(said) });
  }
}

const NO_CLAIMS = new SentClaims([]);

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
    const { reading } = this;
    const [set] = await reading.setsUnder(this.part, "bht03", event.record.bht03 ?? "");
    if (set) reading.noteSet(set);
    this.open = new SetReader(reading, this.part, event.record, set, set ? await reading.claimsOf(set) : NO_CLAIMS);
  }

  async end(): Promise<void> {
    await this.open?.end();
    this.open = undefined;
  }
}
