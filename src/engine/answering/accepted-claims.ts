import { type Hash, hex } from "../../claims/hasher.js";
import { duplicateClaim } from "../../edits/duplicate.js";
import type { Issue } from "../../edits/edit.js";
import { isoDay } from "../../x12/dates.js";
import { localTime } from "../../x12/local-time.js";
import type { Afterwards, ClaimEvent, Event } from "../checking/events.js";
import { claimId } from "../claim-ids.js";
import type { EarlierClaim, EngineOptions, HistoryChanges } from "../options.js";
import { ClaimTable } from "./claim-table.js";

const hashesOf = ({ hash, formerHash }: Afterwards): Hash[] => (formerHash ? [hash, formerHash] : [hash]);

/** The claims that are accepted already, in this file and in earlier ones. */
export class AcceptedClaims {
  private readonly options: EngineOptions;
  private readonly inFile = new ClaimTable();
  /** What history knows of the slice in hand. */
  private earlier: ReadonlyMap<string, EarlierClaim> = new Map();

  constructor(options: EngineOptions) {
    this.options = options;
  }

  /** Asks history, once, about all the claims of a slice. */
  async prepare(events: readonly Event[]): Promise<void> {
    const { history } = this.options;
    if (history === undefined) return;
    const wanted = events.flatMap((event) =>
      event.kind === "claim" && event.afterwards ? hashesOf(event.afterwards).map(hex) : [],
    );
    this.earlier = wanted.length > 0 ? await history.claims(wanted) : new Map();
  }

  check({ afterwards, clm }: ClaimEvent): Issue | undefined {
    if (afterwards?.novelty !== "must-be-new") return undefined;
    const number = this.inFile.find(afterwards.hash);
    if (number > 0) return duplicateClaim(clm, afterwards.position, `earlier in this file, as its claim ${number}`);
    const earlier =
      number === 0 ? (this.inHistory(afterwards.hash) ?? this.inHistory(afterwards.formerHash)) : undefined;
    if (earlier === undefined) return undefined;
    const where = `on ${isoDay(localTime(earlier.receivedAt, this.options.timeZone).day)}, as claim ${earlier.claimId} of submission ${earlier.submissionId}`;
    return duplicateClaim(clm, afterwards.position, where);
  }

  accept({ afterwards }: ClaimEvent, number: number): void {
    if (afterwards === undefined) return;
    const { hash, formerHash, novelty } = afterwards;
    if (formerHash && this.inHistory(formerHash)) this.inFile.add(formerHash, -number);
    // A claim that takes the place of an earlier one voids it first.
    const replaces = this.earlier.size > 0 && this.earlier.has(hex(hash));
    if (novelty === "voids" || replaces) this.inFile.add(hash, -number);
    if (novelty !== "voids") this.inFile.add(hash, number);
  }

  /** The earlier claim with this hash, unless this file has voided it or taken its place. */
  private inHistory(hash: Hash | undefined): EarlierClaim | undefined {
    if (hash === undefined || this.earlier.size === 0) return undefined;
    return this.inFile.find(hash) === 0 ? this.earlier.get(hex(hash)) : undefined;
  }

  /** An envelope was rejected, with all claims from number `first` on. */
  refuseFrom(first: number): void {
    this.inFile.dropFrom(first);
  }

  changes(): Omit<HistoryChanges, "interchanges"> {
    const { inFile } = this;
    const { claimIdPrefix } = this.options;
    return {
      *released() {
        for (const [hash, number] of inFile) if (number < 0) yield hex(hash);
      },
      *accepted() {
        for (const [hash, number] of inFile) {
          if (number > 0 && inFile.find(hash) === number) yield [hex(hash), claimId(claimIdPrefix, number)];
        }
      },
    };
  }
}
