import { CLAIM_TYPES, type ClaimType } from "../claims/claim-set.js";
import type { BusinessEdit } from "./business/declare.js";
import { BUSINESS_EDITS } from "./business/index.js";
import { DUPLICATE_CLAIM } from "./duplicate.js";
import type { Edit } from "./edit.js";
import { DOOR_EDITS } from "./envelope/door.js";
import { FILE_EDITS } from "./envelope/file.js";
import { GROUP_EDITS } from "./envelope/group.js";
import { INTERCHANGE_EDITS } from "./envelope/interchange.js";
import { RECEIPT_EDITS } from "./envelope/receipt.js";
import { SET_EDITS } from "./envelope/set.js";
import { PAYER_UNKNOWN } from "./payers/unknown.js";
import { ROSTER_EDITS } from "./rosters/declarations.js";
import { ECHO_EDITS, NO_CLAIM, SYNTAX_EDITS } from "./syntax/declarations.js";

/** Every edit, in the order of the stages. */
export const ALL_EDITS: readonly Edit[] = [
  ...Object.values(FILE_EDITS),
  ...INTERCHANGE_EDITS,
  ...GROUP_EDITS,
  ...SET_EDITS,
  ...Object.values(DOOR_EDITS),
  ...Object.values(RECEIPT_EDITS),
  ...Object.values(SYNTAX_EDITS),
  ...Object.values(ECHO_EDITS),
  NO_CLAIM,
  ...BUSINESS_EDITS,
  PAYER_UNKNOWN,
  ...ROSTER_EDITS,
  DUPLICATE_CLAIM,
];

/** An edit as the API, the command line and the docs publish it. */
export interface PublishedEdit extends Edit {
  readonly claimTypes: readonly ClaimType[];
}

export function publishedEdits(): PublishedEdit[] {
  return ALL_EDITS.map((edit) => {
    const { id, stage, snip, severity, summary, codes, fix, types } = edit as Edit & Partial<BusinessEdit>;
    return { id, stage, snip, severity, summary, codes, fix, claimTypes: types ?? Object.values(CLAIM_TYPES) };
  });
}
