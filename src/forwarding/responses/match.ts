import {
  type SentClaim,
  type SentSet,
  tripsOfClaims,
  tripsWithNumbers,
} from "../../store/forwarding/responses/sent.js";
import { type Candidate, choose, type Echoed, idsWithin, isBeyondDoubt, type Match, weigh } from "./evidence.js";
import type { Reading } from "./reading.js";
import type { Part } from "./survey.js";

/** Finds the claims that may be meant by those which one part of a 277CA lists, in any of its payer's batches. */
export class Matcher {
  constructor(
    private readonly reading: Reading,
    private readonly part: Part,
    /** Whose claims a CLM01 may name. Undefined when nothing says which payer is answering. */
    private readonly payers: readonly string[] | undefined,
    private readonly set: SentSet | undefined,
    /** The claims of that set, by id. */
    private readonly sent: ReadonlyMap<string, SentClaim>,
  ) {}

  /** Two look-ups at most, however many are listed. */
  async match(listed: readonly Echoed[]): Promise<Match[]> {
    const { reading, part } = this;
    const plain = listed.map((echoed) => this.plainMatch(echoed));
    const doubtful = listed.filter((_, at) => plain[at] === undefined);
    const ids = doubtful.flatMap(({ claim }) => idsWithin(claim.clearinghouseTraceNumber));
    const byId = await tripsOfClaims(reading.transaction, ids);
    const numbers = doubtful.map(({ claim }) => claim.patientControlNumber);
    const byNumber = await tripsWithNumbers(reading.transaction, numbers, this.payers);

    return listed.map((echoed, at) => {
      const { clearinghouseTraceNumber, patientControlNumber } = echoed.claim;
      if (plain[at]) return plain[at];
      const trips = idsWithin(clearinghouseTraceNumber).flatMap((id) => byId.get(id) ?? []);
      const [traced] = this.weighed(trips, echoed);
      const others = (byNumber.get(patientControlNumber) ?? []).filter(
        (trip) => trip.id !== traced?.claim.id && reading.mayAnswer(part, trip),
      );
      const match = choose(traced, this.weighed(others, echoed));
      return traced && !reading.mayAnswer(part, traced.claim)
        ? { mismatch: "conflict", candidates: match.candidates }
        : match;
    });
  }

  /** The usual case needs no look-up: our id, in the set that is named, with details that agree. */
  private plainMatch(echoed: Echoed): Match | undefined {
    const [found] = idsWithin(echoed.claim.clearinghouseTraceNumber).flatMap((id) => this.sent.get(id) ?? []);
    return found && isBeyondDoubt(weigh(found, echoed, true)) ? { found, twin: false, candidates: [] } : undefined;
  }

  /** Trips come oldest first. A claim that went more than once stands by its trip in the batch that is named, or else its last. */
  private weighed(trips: readonly SentClaim[], echoed: Echoed): Candidate[] {
    const claims = new Map<string, SentClaim>();
    for (const trip of trips) {
      if (!this.set || claims.get(trip.id)?.batchId !== this.set.batchId) claims.set(trip.id, trip);
    }
    return [...claims.values()].map((trip) => weigh(this.sent.get(trip.id) ?? trip, echoed, this.sent.has(trip.id)));
  }
}
