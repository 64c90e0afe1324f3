import type { ClaimType } from "../../claims/claim-set.js";

export const LONGEST_PAYER_NAME = 200;

/** What the directory says of one payer. Ids are in capitals. */
export interface Listing {
  readonly payerId: string;
  readonly name: string | null;
  /** Those of the plans that share the id. */
  readonly otherNames: readonly string[];
  readonly aliases: readonly string[];
  /** Null allows all. */
  readonly claimTypes: readonly ClaimType[] | null;
}

export const namesOf = ({ name, otherNames }: Listing): readonly string[] =>
  name === null ? otherNames : [name, ...otherNames];

export const takes = ({ claimTypes }: Listing, type: ClaimType): boolean => claimTypes?.includes(type) ?? true;
