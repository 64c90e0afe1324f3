import type { SentClaim } from "../../store/forwarding/responses/sent.js";
import type { Unmatched, UnmatchedWriter } from "../../store/forwarding/responses/unmatched.js";
import { addToGroup } from "../../store/groups.js";
import type { Session } from "../../store/postgres/database.js";
import { CLAIMS_A_SLICE, type Entry, track } from "../../store/tracking/ledger.js";
import type { News } from "../../store/tracking/news.js";
import type { VerdictEvent } from "../../tracking/events.js";
import { claimStatuses, isRejection, type PayerVerdict } from "../../tracking/verdict.js";

/** How the operator's list would show a verdict that cannot be applied. */
export type Naming = Omit<Unmatched, "reason" | "message">;

interface Said extends Entry {
  readonly verdict?: PayerVerdict;
  readonly naming?: Naming;
}

export interface Judged {
  readonly claim: SentClaim;
  readonly verdict: PayerVerdict;
  readonly naming: Naming;
}

export function verdictEntry(
  verdict: PayerVerdict,
  trip: Pick<VerdictEvent, "batchId" | "assigned">,
  detail: object,
): Entry {
  return {
    event: { type: isRejection(verdict) ? "payer_rejected" : "payer_accepted", ...trip, verdict },
    detail: { ...detail, statuses: claimStatuses(verdict), payerClaimControlNumber: verdict.claimNumber },
  };
}

/** Puts what one payer's file says to its claims, a slice at a time. What changes nothing for a reason is listed. */
export class Recorder {
  /** Claims that got a verdict, new or not. */
  matched = 0;
  /** Claims that began to wait for the operator. */
  refused = 0;
  private readonly pending = new Map<string, Said[]>();
  private readonly twins = new Map<string, Judged[]>();

  constructor(
    private readonly transaction: Session,
    readonly responseId: string,
    private readonly news: News,
    private readonly unmatched: UnmatchedWriter,
  ) {}

  async add(claimId: string, said: Said): Promise<void> {
    addToGroup(this.pending, claimId, said);
    if (this.pending.size >= CLAIMS_A_SLICE) await this.flush();
  }

  addVerdict(claim: SentClaim, verdict: PayerVerdict, naming: Naming): Promise<void> {
    const { id, batchId, bht03 } = claim;
    const detail = { responseId: this.responseId, ...(bht03 !== null && { batchId, bht03 }) };
    return this.add(id, { ...verdictEntry(verdict, { batchId: batchId ?? undefined }, detail), verdict, naming });
  }

  /** For a claim that another fits as well. If the file then lists it again, one of the two is the other's. */
  addTwin(judged: Judged): void {
    addToGroup(this.twins, judged.claim.id, judged);
  }

  async finish(): Promise<void> {
    for (const listed of this.twins.values()) {
      for (const { claim, verdict, naming } of listed) {
        if (listed.length === 1) await this.addVerdict(claim, verdict, naming);
        else await this.unmatched.add({ reason: "ambiguous", message: TWINS, ...naming }, verdict);
      }
    }
    await this.flush();
  }

  private async flush(): Promise<void> {
    const { pending, unmatched } = this;
    const moves = await track(this.transaction, [...pending.keys()], ({ id }) => pending.get(id) ?? []);
    await this.news.add(moves);
    for (const { claim, after, ignored } of moves) {
      if (after.stage === "refused" && claim.state.stage !== "refused") this.refused++;
      const verdicts = (pending.get(claim.id) ?? []).filter(({ verdict }) => verdict);
      if (verdicts.some((said) => !ignored.includes(said))) this.matched++;
      for (const said of verdicts) {
        const item = { ...said.naming, claimId: claim.id };
        if (ignored.includes(said)) {
          const message = `The operator had ${after.returned ? "rejected this claim back" : "sent this claim again"}.`;
          await unmatched.add({ reason: "closed", message, ...item }, said.verdict);
        } else if (said.event.type === "payer_rejected" && after.stage === "accepted") {
          await unmatched.add({ reason: "outdated", message: OUTDATED, ...item }, said.verdict);
        }
      }
    }
    pending.clear();
  }
}

const TWINS = "Two claims fit equally, and the file answers both.";
const OUTDATED =
  "The payer rejects this claim, but its acceptance has a later date. Assign the rejection if it is the right one.";
