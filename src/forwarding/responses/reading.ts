import {
  findSentSets,
  type OpenTotal,
  openTotals,
  payersReceivingAs,
  type SentClaim,
  type SentSet,
  sentClaims,
} from "../../store/forwarding/responses/sent.js";
import type { UnmatchedWriter } from "../../store/forwarding/responses/unmatched.js";
import type { Session } from "../../store/postgres/database.js";
import type { Recorder } from "./recorder.js";
import type { Part } from "./survey.js";

/** A payer may answer each claim in a set of its own, so our sets stay at hand, up to this many claims. */
const CLAIMS_AT_HAND = 50_000;

type Addressed = Pick<SentClaim, "payerId" | "senderId" | "receiverId">;

/** What is known while one payer's file is read. */
export class Reading {
  readonly matched = { interchanges: new Set<string>(), groups: new Set<string>(), sets: new Set<string>() };
  /** Those that it answers, with their payers. */
  readonly batches = new Map<string, string>();
  private readonly sets = new Map<string, SentSet[]>();
  private readonly claims = new Map<SentSet, ReadonlyMap<string, SentClaim>>();
  private readonly senders = new Map<string, readonly string[]>();
  private readonly totals = new Map<string, readonly OpenTotal[]>();
  private claimCount = 0;

  constructor(
    readonly transaction: Session,
    readonly recorder: Recorder,
    readonly unmatched: UnmatchedWriter,
    /** For a file that a route collected: the payers with that login. */
    private readonly viaPayers: readonly string[] | undefined,
    readonly sendsClaimAcks: (payerId: string) => Promise<boolean>,
  ) {}

  /** Another clearinghouse's numbers can equal ours, so the interchange must be from the batch's receiver, or to us. */
  mayAnswer({ from, to }: Part, { payerId, senderId, receiverId }: Addressed): boolean {
    if (this.viaPayers && !this.viaPayers.includes(payerId)) return false;
    return senderId === null || from === receiverId || from === payerId || to === senderId;
  }

  /** The payers that a part is known to speak for: by the route that it came on, or else by its sender. */
  async payersOf({ from }: Part): Promise<readonly string[] | undefined> {
    const payers = this.viaPayers ?? this.senders.get(from) ?? (await payersReceivingAs(this.transaction, from));
    this.senders.set(from, payers);
    return payers.length > 0 ? payers : undefined;
  }

  async setsUnder(part: Part, name: "isa13" | "gs06" | "bht03", controlNumber: string): Promise<SentSet[]> {
    const key = `${name} ${controlNumber}`;
    const sets = this.sets.get(key) ?? (await findSentSets(this.transaction, name, controlNumber));
    this.sets.set(key, sets);
    return sets.filter((set) => this.mayAnswer(part, set));
  }

  async openTotalsOf(payerId: string): Promise<readonly OpenTotal[]> {
    const totals = this.totals.get(payerId) ?? (await openTotals(this.transaction, payerId));
    this.totals.set(payerId, totals);
    return totals;
  }

  noteBatch({ batchId, payerId }: Pick<SentSet, "batchId" | "payerId">): void {
    this.batches.set(batchId, payerId);
  }

  noteSet(set: SentSet): void {
    this.noteBatch(set);
    this.matched.sets.add(`${set.batchId} ${set.number}`);
  }

  /** By id, in the set's order. */
  async claimsOf(set: SentSet): Promise<ReadonlyMap<string, SentClaim>> {
    let claims = this.claims.get(set);
    if (claims) return claims;
    claims = new Map((await sentClaims(this.transaction, set)).map((claim) => [claim.id, claim]));
    this.claimCount += claims.size;
    for (const [oldest, { size }] of this.claims) {
      if (this.claimCount <= CLAIMS_AT_HAND) break;
      this.claims.delete(oldest);
      this.claimCount -= size;
    }
    this.claims.set(set, claims);
    return claims;
  }
}
