import type { RealPayerId } from "../../claims/claim.js";
import { fold } from "../../x12/text.js";
import { type Listing, namesOf } from "./listing.js";
import { Neighbors } from "./neighbors.js";

const searchable = (text: string): string => fold(text).toUpperCase().replace(/\s+/g, " ");

/** Every payer that is served, at one moment. */
export class PayerDirectory {
  /** By payer id. */
  readonly all: readonly Listing[];
  /** Whether the operator has named any payer. Until then, nobody has said which payers are served. */
  readonly isFilled: boolean;
  private readonly byIdOrAlias: ReadonlyMap<string, Listing>;
  private index: Neighbors | undefined = undefined;

  /** `titles` has the payer ids of the profiles, in capitals, each with its profile's title. */
  constructor(stored: readonly Listing[], titles: ReadonlyMap<string, string> = new Map()) {
    this.isFilled = stored.some(({ name }) => name !== null);
    const byId = new Map(stored.map((listing) => [listing.payerId, listing]));
    const aliases = new Set(stored.flatMap((listing) => listing.aliases));
    for (const [payerId, title] of titles) {
      // An alias that is older than the profile stays one.
      if (aliases.has(payerId)) continue;
      const own = byId.get(payerId) ?? { payerId, name: null, otherNames: [], aliases: [], claimTypes: null };
      byId.set(payerId, { ...own, name: own.name ?? title, otherNames: [...own.otherNames, title] });
    }
    this.all = [...byId.values()].sort((a, b) => (a.payerId < b.payerId ? -1 : 1));
    this.byIdOrAlias = new Map(this.all.flatMap((one) => [one.payerId, ...one.aliases].map((id) => [id, one])));
  }

  readonly realId: RealPayerId = (sent) => {
    const payerId = this.find(sent)?.payerId;
    return payerId === undefined || payerId === sent.toUpperCase() ? sent : payerId;
  };

  /** Built on first use, since most files name no unknown payer. */
  get neighbors(): Neighbors {
    this.index ??= new Neighbors(this.all);
    return this.index;
  }

  find(idOrAlias: string): Listing | undefined {
    return this.byIdOrAlias.get(idOrAlias.toUpperCase());
  }

  /** The payers with this text in an id, alias or name. One that is found by another of its names comes under that. */
  search(text: string): Listing[] {
    const wanted = searchable(text.trim());
    const matches = (one: string): boolean => searchable(one).includes(wanted);
    return this.all.flatMap((listing) => {
      if (listing.payerId.includes(wanted) || listing.aliases.some(matches)) return listing;
      const name = namesOf(listing).find(matches);
      return name === undefined ? [] : { ...listing, name };
    });
  }
}
