import { findSentSets, type SentSet, sentClaims } from "../../store/forwarding/responses/sent.js";
import type { SetAnswer } from "../../store/forwarding/responses/set-answers.js";
import type { UnmatchedWriter } from "../../store/forwarding/responses/unmatched.js";
import type { VerdictWriter } from "../../store/forwarding/responses/verdicts.js";
import type { Session } from "../../store/postgres/database.js";
import { SentClaims } from "./match.js";
import type { Part } from "./survey.js";

/** A payer may answer each claim in a set of its own, so our sets stay at hand, up to this many claims. */
const CLAIMS_AT_HAND = 50_000;

/** What is found while one payer's file is read. Nothing here changes a claim yet. */
export class Reading {
  readonly matched = { interchanges: new Set<string>(), groups: new Set<string>(), sets: new Set<string>() };
  /** With their payers. */
  readonly batches = new Map<string, string>();
  readonly setAnswers: SetAnswer[] = [];
  private readonly sets = new Map<string, SentSet[]>();
  private readonly claims = new Map<SentSet, SentClaims>();
  private claimCount = 0;

  constructor(
    readonly transaction: Session,
    readonly verdicts: VerdictWriter,
    readonly unmatched: UnmatchedWriter,
    private readonly viaPayer: string | null,
  ) {}

  /** Another clearinghouse's numbers can equal ours, so the interchange must be from the batch's receiver, or to us. */
  async setsUnder({ from, to }: Part, name: "isa13" | "gs06" | "bht03", controlNumber: string): Promise<SentSet[]> {
    const key = `${name} ${controlNumber}`;
    const sets = this.sets.get(key) ?? (await findSentSets(this.transaction, name, controlNumber, this.viaPayer));
    const [first] = sets;
    if (first === undefined) return sets;
    this.sets.set(key, sets);
    if (from !== first.receiverId && from !== first.payerId && to !== first.senderId) return [];
    this.batches.set(first.batchId, first.payerId);
    return sets;
  }

  noteSet({ batchId, number }: SentSet): void {
    this.matched.sets.add(`${batchId} ${number}`);
  }

  async claimsOf(set: SentSet): Promise<SentClaims> {
    let claims = this.claims.get(set);
    if (claims) return claims;
    claims = new SentClaims(await sentClaims(this.transaction, set));
    this.claimCount += claims.all.length;
    for (const [oldest, { all }] of this.claims) {
      if (this.claimCount <= CLAIMS_AT_HAND) break;
      this.claims.delete(oldest);
      this.claimCount -= all.length;
    }
    this.claims.set(set, claims);
    return claims;
  }
}
