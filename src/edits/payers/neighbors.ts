import type { ClaimType } from "../../claims/claim-set.js";
import { type Listing, namesOf, takes } from "./listing.js";
import { agreement, type PayerName, payerName } from "./names.js";
import { distance, keysOf } from "./typos.js";

/** A payer that a claim may have meant, under the name that is closest to the claim's. */
export type Suggestion = Pick<Listing, "payerId" | "name">;

interface Known {
  readonly listing: Listing;
  readonly ids: readonly string[];
  readonly names: readonly PayerName[];
}

const MOST_SUGGESTIONS = 3;
const MOST_REMEMBERED = 10_000;

/* With these, the same name outweighs an id that is one wrong key away, but not one that looks the same. */
const FAR = 2.25;
const NAME_WEIGHT = 1.5;
const WRONG_TYPE = 0.3;

function add(index: Map<string, Known[]>, keys: Iterable<string>, known: Known): void {
  for (const key of new Set(keys)) {
    const others = index.get(key);
    if (others) others.push(known);
    else index.set(key, [known]);
  }
}

/** Lower is nearer. Undefined for a payer that is not near at all. */
function rank(
  { listing, ids, names }: Known,
  id: string,
  name: PayerName,
  type: ClaimType,
): (Suggestion & { score: number }) | undefined {
  const slips = Math.min(...ids.map((known) => distance(id, known)));
  let [agrees, shown] = [0, listing.name];
  for (const known of names) {
    const measure = agreement(name, known);
    if (measure > agrees) [agrees, shown] = [measure, known.text];
  }
  // One slip in a very short id leaves too little of it to go by.
  const isNear = slips <= Math.min(1, id.length / 4) || (slips <= 2 && agrees >= 0.3) || agrees === 1;
  const score = Math.min(slips, FAR) + slips / 100 - NAME_WEIGHT * agrees + (takes(listing, type) ? 0 : WRONG_TYPE);
  return isNear ? { payerId: listing.payerId, name: shown, score } : undefined;
}

/** Finds the payers that a claim may have meant. It looks only at those that share a key with the claim's id or name. */
export class Neighbors {
  private readonly byId = new Map<string, Known[]>();
  private readonly byName = new Map<string, Known[]>();
  private readonly remembered = new Map<string, readonly Suggestion[]>();

  constructor(listings: readonly Listing[]) {
    for (const listing of listings) {
      const known = { listing, ids: [listing.payerId, ...listing.aliases], names: namesOf(listing).map(payerName) };
      add(
        this.byId,
        known.ids.flatMap((id) => [...keysOf(id)]),
        known,
      );
      add(
        this.byName,
        known.names.flatMap(({ keys }) => keys),
        known,
      );
    }
  }

  /** The nearest payer, or a few that are equally near, or none. */
  nearest(sentId: string, sentName: string, type: ClaimType): readonly Suggestion[] {
    return this.remember(["id", sentId, sentName, type], () => {
      const [id, name] = [sentId.toUpperCase(), payerName(sentName)];
      const candidates = new Set([...[...keysOf(id)].flatMap((key) => this.byId.get(key) ?? []), ...this.named(name)]);
      const ranked = [...candidates].flatMap((known) => rank(known, id, name, type) ?? []);
      ranked.sort((a, b) => a.score - b.score || (a.payerId < b.payerId ? -1 : 1));
      return ranked.filter(({ score }) => score === ranked[0]?.score);
    });
  }

  /** Payers of this name that take the type. A plan often has another id for dental or institutional claims. */
  namesakes(sentName: string, type: ClaimType): readonly Suggestion[] {
    return this.remember(["name", sentName, type], () => {
      const name = payerName(sentName);
      return [...new Set(this.named(name))]
        .filter(({ listing }) => takes(listing, type))
        .map(({ listing, names }) => ({
          payerId: listing.payerId,
          name: names.find((known) => agreement(name, known) === 1)?.text ?? null,
        }));
    });
  }

  private named({ keys }: PayerName): Known[] {
    return keys.flatMap((key) => this.byName.get(key) ?? []);
  }

  private remember(question: readonly string[], find: () => readonly Suggestion[]): readonly Suggestion[] {
    const key = question.join("\n");
    const answer = this.remembered.get(key) ?? find().slice(0, MOST_SUGGESTIONS);
    if (this.remembered.size >= MOST_REMEMBERED) this.remembered.clear();
    this.remembered.set(key, answer);
    return answer;
  }
}
