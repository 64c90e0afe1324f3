import { Claim, type RealPayerId } from "../../claims/claim.js";
import { BillingProvider, CLAIM_TYPES, ClaimSet, type ClaimType } from "../../claims/claim-set.js";
import { claimGuide } from "../../guides/catalog.js";
import type { LoopNode } from "../../guides/nodes.js";
import type { Guide } from "../../guides/rules.js";
import { type Listener, Walker } from "../../guides/walker.js";
import { readX12 } from "../../x12/reader.js";
import { Segment } from "../../x12/segment.js";

/** A claim as its provider sent it, with the repairs that the walker makes. */
export interface SourceClaim {
  readonly claim: Claim;
  readonly guide: Guide;
  readonly isa: Segment;
  readonly gs: Segment;
}

/** By HL03. The set's header is at depth 0. */
const DEPTHS: ReadonlyMap<string, number> = new Map([
  ["20", 1],
  ["22", 2],
  ["23", 3],
]);
const ENVELOPE = new Set(["ISA", "GS", "ST", "SE", "GE", "IEA"]);

/** Far more than a valid header or level has, so only one that was rejected is cut. */
const LONGEST_LEVEL = 200;

/** One 837 set. Only the wanted claims and the levels above them reach the walker. */
class SetPicker implements Listener {
  private walker: Walker | undefined;
  private set: ClaimSet | undefined;
  private provider: BillingProvider | undefined;
  /** By depth, what the walker has not had of the open levels. */
  private readonly levels: Segment[][] = [[]];
  private within: "level" | "wanted" | "unwanted" = "level";

  constructor(
    private readonly envelope: Omit<SourceClaim, "claim">,
    private readonly st: Segment,
    private readonly found: SourceClaim[],
    private readonly realPayerId: RealPayerId | undefined,
  ) {}

  push(segment: Segment, isWanted: boolean): void {
    const { levels } = this;
    if (segment.id === "HL") {
      levels.length = Math.min(levels.length, DEPTHS.get(segment.at(3)) ?? 1);
      levels.push([]);
      this.within = "level";
    } else if (segment.id === "CLM") this.within = isWanted ? "wanted" : "unwanted";

    if (isWanted) {
      this.walker ??= new Walker(this.envelope.guide, this.st, this);
      for (const level of levels) for (const above of level.splice(0)) this.walker.push(above);
    }
    const level = levels.at(-1) as Segment[];
    if (this.within === "wanted") this.walker?.push(segment);
    else if (this.within === "level" && level.length < LONGEST_LEVEL) level.push(segment);
  }

  end(): void {
    this.walker?.end();
  }

  unit(loop: LoopNode): void {
    const clm = loop.segment("CLM");
    if (loop.parent === undefined) this.set = new ClaimSet(CLAIM_TYPES[this.envelope.guide.name] as ClaimType, loop);
    else if (loop.id === "2000A" && this.set) this.provider = new BillingProvider(this.set, loop);
    else if (clm && this.provider)
      this.found.push({ ...this.envelope, claim: new Claim(this.provider, loop, clm, this.realPayerId) });
  }

  close(): void {}
}

/** Reads accepted claims again, given the places of their CLMs in ascending order. It stops after the last. */
export async function* readClaims(
  file: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  places: readonly number[],
  realPayerId?: RealPayerId,
): AsyncGenerator<SourceClaim> {
  const found: SourceClaim[] = [];
  let isa: Segment | undefined;
  let gs: Segment | undefined;
  let set: SetPicker | undefined;
  let next = 0;
  let done = false;
  for await (const tokens of readX12(file)) {
    for (const segment of tokens) {
      if (!(segment instanceof Segment)) continue;
      const { id } = segment;
      done = next === places.length && (id === "CLM" || id === "HL" || id === "SE");
      if (done) break;
      const isPlace = segment.index === places[next];
      if (isPlace) next++;
      if (!ENVELOPE.has(id)) {
        set?.push(segment, isPlace && id === "CLM");
        continue;
      }
      set?.end();
      if (id === "ISA") isa = segment;
      if (id === "GS") gs = segment;
      const guide = id === "ST" ? claimGuide(gs?.at(8) ?? "") : undefined;
      set = guide && isa && gs && new SetPicker({ guide, isa, gs }, segment, found, realPayerId);
    }
    yield* found.splice(0);
    if (done) break;
  }
  set?.end();
  yield* found;
}
