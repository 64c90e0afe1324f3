import type { Claim } from "../../claims/claim.js";
import { noveltyOf } from "../../edits/duplicate.js";
import type { Obstacles, WaitingClaim } from "../../store/forwarding/waiting.js";

type Account = Pick<WaitingClaim, "partnerId" | "patientControlNumber">;

const accountOf = ({ partnerId, patientControlNumber }: Account): string => partnerId + patientControlNumber;

/** Says which claims must let one batch go without them. Ask in the order received. */
export class Order {
  /** The fingerprints that a new claim would repeat. */
  private readonly inBatch = new Set<string | null>();
  /** Accounts that have a claim left behind, which the later ones must not overtake. */
  private readonly behind = new Set<string>();
  /** By account, the first submission with a claim that waits for the operator. */
  private readonly stalled: ReadonlyMap<string, string>;
  /** By partner, the first submission that is not checked yet. */
  private readonly unchecked: ReadonlyMap<string, string>;

  constructor({ stalled, unchecked }: Obstacles) {
    this.stalled = new Map(stalled.map((claim) => [accountOf(claim), claim.submissionId]));
    this.unchecked = new Map(unchecked.map(({ partnerId, submissionId }) => [partnerId, submissionId]));
  }

  /** A claim that is admitted must then go into the batch, or end it. */
  admit(waiting: WaitingClaim, claim: Claim): boolean {
    const { fingerprint, partnerId, submissionId } = waiting;
    const account = accountOf(waiting);
    const novelty = noveltyOf(claim.frequency);
    const isEarlier = (other: string | undefined): boolean => other !== undefined && other <= submissionId;
    // Two partners may send the same claim, but in one file the second would be a duplicate.
    const isTwin = novelty === "must-be-new" && this.inBatch.has(fingerprint);
    // The original of a replacement or void may be in either place.
    const isEarly =
      novelty !== "must-be-new" && (isEarlier(this.stalled.get(account)) || isEarlier(this.unchecked.get(partnerId)));
    if (isTwin || isEarly || this.behind.has(account)) {
      this.behind.add(account);
      return false;
    }
    if (novelty === "voids") this.inBatch.delete(fingerprint);
    else this.inBatch.add(fingerprint);
    return true;
  }
}
