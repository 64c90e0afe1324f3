import type { Claim } from "../../claims/claim.js";
import { noveltyOf } from "../../edits/duplicate.js";
import type { Obstacles, WaitingClaim } from "../../store/forwarding/waiting.js";
import type { Day } from "../../x12/dates.js";
import { addDays } from "../../x12/dates.js";

type Account = Pick<WaitingClaim, "partnerId" | "patientControlNumber">;

const accountOf = ({ partnerId, patientControlNumber }: Account): string => partnerId + patientControlNumber;

/** Says which claims must let one batch go without them. Ask in the order received. */
export class Order {
  /** The fingerprints that a new claim would repeat. */
  private readonly inBatch = new Set<string | null>();
  /** The accounts in the batch, and whether each one's claim changes an earlier one. */
  private readonly accounts = new Map<string, boolean>();
  /** Accounts that have a claim left behind, which the later ones must not overtake. */
  private readonly behind = new Set<string>();
  /** By account, the first submission with a claim that waits for the operator. */
  private readonly stalled: ReadonlyMap<string, string>;
  /** By partner, the first submission that is not checked yet. */
  private readonly unchecked: ReadonlyMap<string, string>;

  constructor(
    { stalled, unchecked }: Obstacles,
    private readonly payersDay: Day,
  ) {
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
    // A payer may take a file's claims in any order, and its answers to the two would look alike.
    const changes = ["7", "8"].includes(claim.frequency ?? "");
    const meetsKin = this.accounts.get(account) === true || (changes && this.accounts.has(account));
    if (isTwin || isEarly || meetsKin || this.isAhead(claim) || this.behind.has(account)) {
      this.behind.add(account);
      return false;
    }
    if (novelty !== "voids") this.inBatch.add(fingerprint);
    this.accounts.set(account, changes);
    return true;
  }

  /** For a service on the day after the payer's. A later one is planned or is a rental, and would wait too long. */
  private isAhead({ servicePeriod, isPredetermination }: Claim): boolean {
    if (isPredetermination) return false;
    return [servicePeriod?.from, servicePeriod?.to].includes(addDays(this.payersDay, 1));
  }
}
