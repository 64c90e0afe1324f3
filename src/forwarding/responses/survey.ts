import { createHash, type Hash } from "node:crypto";
import { ENVELOPE } from "../../acks/read/acknowledgments.js";
import { readX12, type Token } from "../../x12/reader.js";
import type { Segment } from "../../x12/segment.js";
import { Wholeness } from "./wholeness.js";

export type PartType = "ta1" | "999" | "277ca";

type Named = { readonly isa13?: string; readonly gs06?: string; readonly bht03?: string };

export const FLAWS = {
  miscounted: "Its SE01 is not the number of its segments, though none seems to be missing.",
  misnamed: "It has IK1 or IK2 in place of AK1 or AK2.",
} as const;

type Flaw = keyof typeof FLAWS;

/** One TA1 or one set of a payer's file. */
export interface Part {
  /** The place in the file of its TA1 or ST. */
  readonly index: number;
  /** Undefined for a transaction that acknowledges nothing. */
  readonly type: PartType | undefined;
  readonly test: boolean;
  /** ISA06 and ISA08, in capitals. */
  readonly from: string;
  readonly to: string;
  /** The first control number of ours that it names. */
  readonly names: Named;
  /** Why it may be incomplete, with the IK502 that says so. */
  readonly damage: { readonly code: string; readonly why: string } | undefined;
  /** What is wrong with it that loses nothing. */
  readonly flaws: readonly Flaw[];
  /** Of its content, so that it is known again in another envelope. 32 hex digits. */
  readonly digest: string;
  /** When the payer wrote it, as CCYYMMDDHHMMSS: by its BHT, or else its GS or its ISA. */
  readonly written: string;
}

export interface Survey {
  readonly parts: readonly Part[];
  readonly brokenInterchanges: number;
}

/** Hears of the envelopes as they pass. */
export interface EnvelopeListener {
  set(isa: Segment, gs: Segment | undefined, st: Segment, part: Part): void;
  endGroup(ge: Segment | undefined): Promise<void>;
  endInterchange(): void;
}

interface OpenSet {
  readonly st: Segment;
  readonly hash: Hash;
  bht: Segment | undefined;
  names?: Named;
  segments: number;
  skipped: boolean;
  misnamed: boolean;
  readonly wholeness: Wholeness;
}

const CUT_OFF = { code: "2", why: "It stops before its SE." };
const SHORT = { code: "4", why: "It has fewer segments than its SE counts, and some that it needs are missing." };
const OVERLONG = { code: "5", why: "One of its segments is too long to read." };

/** A status inquiry's answer, a request for more information, a pending list, a data report. */
const OTHER_277 = /X(212|213|228|364)/;

function momentOf(day = "", time = ""): string | undefined {
  return /^\d{8}$/.test(day) ? day + (/^\d{4}(\d\d)?/.exec(time)?.[0] ?? "").padEnd(6, "0") : undefined;
}

function typeOf(st: Segment, gs: Segment | undefined): PartType | undefined {
  if (st.at(1) === "999" || st.at(1) === "997") return "999";
  return st.at(1) === "277" && !OTHER_277.test(st.at(3) || (gs?.at(8) ?? "")) ? "277ca" : undefined;
}

function damageOf(set: OpenSet, se: Segment | undefined): Part["damage"] {
  if (se === undefined) return CUT_OFF;
  if (set.skipped) return OVERLONG;
  return Number(se.at(1)) > set.segments + 1 && !set.wholeness.isWhole ? SHORT : undefined;
}

function flawsOf(set: OpenSet, se: Segment | undefined): Flaw[] {
  const has = { miscounted: se !== undefined && Number(se.at(1)) !== set.segments + 1, misnamed: set.misnamed };
  return (Object.keys(FLAWS) as Flaw[]).filter((flaw) => has[flaw]);
}

/** A first pass over a payer's file, so that nothing is applied of a set whose end turns out to be missing. */
export async function survey(source: AsyncIterable<Uint8Array>, listener: EnvelopeListener): Promise<Survey> {
  const parts: Part[] = [];
  let brokenInterchanges = 0;
  let isa!: Segment;
  let gs: Segment | undefined;
  let set: OpenSet | undefined;

  function add(start: Segment, hash: Hash, type: Part["type"], se?: Segment): Part {
    const bht = set?.bht;
    const [damage, flaws] = set ? [damageOf(set, se), flawsOf(set, se)] : [undefined, []];
    const sent = momentOf(`20${isa.at(9)}`, isa.at(10)) ?? "0".repeat(14);
    // The unsolicited 277 copies its BHT from our 837.
    const written =
      (bht?.at(1) === "0085" ? momentOf(bht.at(4), bht.at(5)) : undefined) ?? momentOf(gs?.at(4), gs?.at(5)) ?? sent;
    const [from = "", to = ""] = [6, 8].map((element) => isa.at(element).trim().toUpperCase());
    const digest = hash.update(`${from} ${to}`).digest("hex").slice(0, 32);
    const names = type === "ta1" ? { isa13: start.at(1) } : (set?.names ?? {});
    const part = {
      index: start.index,
      type,
      test: isa.at(15) === "T",
      from,
      to,
      names,
      damage,
      flaws,
      digest,
      written,
    };
    parts.push(part);
    return part;
  }

  function endSet(se: Segment | undefined): void {
    if (set) listener.set(isa, gs, set.st, add(set.st, set.hash, typeOf(set.st, gs), se));
    set = undefined;
  }

  async function envelope(segment: Segment): Promise<void> {
    const { id } = segment;
    endSet(id === "SE" ? segment : undefined);
    if (id === "ST")
      set = {
        st: segment,
        hash: createHash("sha256"),
        bht: undefined,
        segments: 1,
        skipped: false,
        misnamed: false,
        wholeness: new Wholeness(),
      };
    else if (id === "TA1") add(segment, digested(createHash("sha256"), segment), "ta1");
    else if (id !== "SE") {
      await listener.endGroup(id === "GE" ? segment : undefined);
      gs = id === "GS" ? segment : undefined;
      if (id === "ISA" || id === "IEA") listener.endInterchange();
      if (id === "ISA") isa = segment;
    }
  }

  function content(token: Token): void {
    if ("notice" in token) {
      if (token.notice === "broken-isa") brokenInterchanges++;
      if (set) set.skipped = true;
    } else if (set) {
      set.segments++;
      set.wholeness.take(token);
      set.misnamed ||= token.id === "IK1" || token.id === "IK2";
      if (token.id === "BHT") set.bht ??= token;
      else if (token.id === "AK1" || token.id === "IK1") set.names ??= { gs06: token.at(2) };
      else if (token.id === "TRN" && token.at(1) === "2") set.names ??= { bht03: token.at(2) };
      digested(set.hash, token);
    }
  }

  for await (const tokens of readX12(source)) {
    for (const token of tokens) {
      if ("notice" in token || !ENVELOPE.has(token.id)) content(token);
      else await envelope(token);
    }
  }
  endSet(undefined);
  await listener.endGroup(undefined);
  listener.endInterchange();
  return { parts, brokenInterchanges };
}

/** The same whatever the delimiters. */
function digested(hash: Hash, { elements, composites, delimiters }: Segment): Hash {
  const text = `${elements.join("\x1d")}\x1c`;
  return hash.update(composites === 0 ? text : text.replaceAll(delimiters.component, "\x1f"));
}
