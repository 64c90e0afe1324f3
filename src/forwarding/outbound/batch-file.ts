import type { Claim } from "../../claims/claim.js";
import type { LoopNode } from "../../guides/nodes.js";
import type { Guide } from "../../guides/rules.js";
import type { Decimal } from "../../x12/decimal.js";
import { localTime } from "../../x12/local-time.js";
import { Spool } from "../../x12/spool.js";
import { Draft } from "../../x12/writer.js";
import type { Addressing } from "./addressing.js";
import { claimLines, type Line, levelLines, sizeOf } from "./content.js";
import type { SourceClaim } from "./source.js";
import { Tree, write } from "./tree.js";

export interface OutboundSet<Entry> {
  readonly gs06: string;
  readonly st02: string;
  readonly bht03: string;
  readonly bht06: string;
  readonly version: string;
  charge: Decimal;
  readonly claims: { readonly entry: Entry; readonly providerLevel: number }[];
}

interface Group<Entry> {
  readonly gs06: string;
  readonly version: string;
  readonly draft: Draft;
  readonly tree: Tree;
  readonly sets: OutboundSet<Entry>[];
  /** The segments of the group before its last set. */
  start: number;
}

/** The most bytes that each can take, with its trailer and the longest numbers. */
const ROOM = { interchange: 130, group: 110, set: 110, hl: 30 } as const;

/** One interchange of claims for a payer. Within a claim type they stay in the order in which they were added. */
export class BatchFile<Entry> {
  /** The X12, once `finish` has run. */
  readonly output = new Spool();
  claims = 0;
  private readonly groups = new Map<Guide, Group<Entry>>();
  private setCount = 0;
  private bytes: number = ROOM.interchange;
  /** The day that it is dated. */
  readonly day: string;
  private readonly time: string;
  private readonly parties: readonly Line[];

  constructor(
    private readonly to: Addressing,
    now: Date,
    private readonly nextNumber: () => Promise<number>,
  ) {
    const { day, time } = localTime(now, to.timeZone);
    this.day = day;
    this.time = time;
    const { name, contact } = to.submitter;
    this.parties = [
      ["NM1", "41", "2", name, "", "", "", "", "46", to.groupSenderId],
      ["PER", "IC", "", contact.includes("@") ? "EM" : "TE", contact],
      ["NM1", "40", "2", to.receiverName, "", "", "", "", "46", to.receiverCode],
    ];
  }

  /** In the file's order. */
  get sets(): OutboundSet<Entry>[] {
    return [...this.groups.values()].flatMap((group) => group.sets);
  }

  /** False, and nothing is written, when the claim would break one of the payer's limits. */
  async add({ claim, guide }: SourceClaim, id: string, entry: Entry): Promise<boolean> {
    const { limits } = this.to;
    const bht06 = claim.billingProvider.set.bht?.at(6) ?? "CH";
    let group = this.groups.get(guide);
    let set = group?.sets.at(-1);
    if (set && (set.bht06 !== bht06 || set.claims.length === limits.claimsPerSet)) set = undefined;
    if (this.claims === limits.claims || (!group && this.groups.size === limits.groups)) return false;
    if (!set && this.setCount === limits.sets) return false;
    const lines = claimLines(claim, id);
    if (limits.bytes < Infinity) {
      const bytes = this.bytes + sizeOf(lines) + this.overhead(claim, group, set !== undefined);
      if (bytes > limits.bytes) return false;
      this.bytes = bytes;
    }
    group ??= await this.openGroup(guide);
    set ??= await this.openSet(group, bht06);
    group.tree.add(claim, lines);
    set.claims.push({ entry, providerLevel: group.tree.providerLevel });
    set.charge += claim.charge ?? 0n;
    this.claims++;
    return true;
  }

  /** Gives the ISA13. */
  async finish(): Promise<string> {
    const { to, day, time } = this;
    const isa13 = String(await this.nextNumber()).padStart(9, "0");
    const parties = [to.senderQualifier, to.senderId, to.receiverQualifier, to.receiverId];
    const whole = new Draft();
    try {
      whole.isa([
        "00",
        "",
        "00",
        "",
        ...parties,
        day.slice(2),
        time,
        "",
        "00501",
        isa13,
        to.acknowledgmentRequest,
        "P",
      ]);
      for (const group of this.groups.values()) {
        this.closeSet(group);
        whole.segment("GS", "HC", to.groupSenderId, to.applicationId, day, time, group.gs06, "X", group.version);
        whole.take(group.draft);
        whole.segment("GE", String(group.sets.length), group.gs06);
      }
      whole.segment("IEA", String(this.groups.size), isa13);
      whole.finish(this.output, to.delimiters);
    } finally {
      whole.close();
    }
    return isa13;
  }

  close(): void {
    for (const { draft, tree } of this.groups.values()) for (const part of [draft, tree]) part.close();
    this.output.close();
  }

  /** The bytes of the envelopes and levels that the claim would open. */
  private overhead(claim: Claim, group: Group<Entry> | undefined, hasSet: boolean): number {
    const sizeOfLevels = (levels: readonly (LoopNode | undefined)[]): number =>
      levels.reduce((sum, level) => sum + (level ? ROOM.hl + sizeOf(levelLines(level, claim)) : 0), 0);
    if (group && hasSet) return sizeOfLevels(group.tree.missingLevels(claim));
    const levels = sizeOfLevels([claim.billingProvider.loop, claim.subscriberLevel, claim.patientLevel]);
    return (group ? 0 : ROOM.group) + ROOM.set + sizeOf(this.parties) + levels;
  }

  private async openGroup(guide: Guide): Promise<Group<Entry>> {
    const gs06 = String(await this.nextNumber());
    const draft = new Draft();
    // The first label is the one that HIPAA adopted. Payers refuse those of later errata.
    const group = { gs06, version: guide.versions[0] as string, draft, tree: new Tree(draft), sets: [], start: 0 };
    this.groups.set(guide, group);
    return group;
  }

  private async openSet(group: Group<Entry>, bht06: string): Promise<OutboundSet<Entry>> {
    this.closeSet(group);
    const { gs06, version, draft, sets } = group;
    const [st02, bht03] = [String(sets.length + 1).padStart(4, "0"), String(await this.nextNumber())];
    const set = { gs06, st02, bht03, bht06, version, charge: 0n, claims: [] };
    sets.push(set);
    this.setCount++;
    group.start = draft.segments;
    draft.segment("ST", "837", st02, version);
    draft.segment("BHT", "0019", "00", bht03, this.day, this.time, bht06);
    write(draft, this.parties);
    return set;
  }

  private closeSet({ draft, tree, sets, start }: Group<Entry>): void {
    const set = sets.at(-1);
    if (set === undefined) return;
    tree.end();
    draft.segment("SE", String(draft.segments - start + 1), set.st02);
  }
}
