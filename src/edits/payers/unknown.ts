import type { Claim } from "../../claims/claim.js";
import { at, issueAt } from "../business/places.js";
import type { Edit, Issue } from "../edit.js";
import { list, quote } from "../wording.js";
import type { PayerDirectory } from "./directory.js";
import { takes } from "./listing.js";
import type { Suggestion } from "./neighbors.js";

export type UnknownPayers = "warn" | "reject";

/** It needs the directory, and the operator chooses its severity, so the engine applies it after the national edits. */
export const PAYER_UNKNOWN: Edit = {
  id: "payer.unknown",
  stage: "business",
  snip: 7,
  severity: "warning",
  summary:
    "Where the service has a payer directory, the payer is in it and takes this type of claim. The operator can make this an error.",
  codes: {},
  fix: "Look the payer up in the payer directory, and send its id in NM109 of loop 2010BB. If the id is right, ask the operator to add it.",
};

const REJECTING: Edit = { ...PAYER_UNKNOWN, severity: "error", codes: { statuses: ["A7:153:PR", "A7:116"] } };

const titleOf = ({ payerId, name }: Suggestion): string => quote(payerId) + (name === null ? "" : ` (${name})`);

const orAnother = (others: readonly Suggestion[]): string =>
  others.length === 0 ? "" : ` Did you mean ${list(others.map(titleOf), "or")}?`;

function faultOf({ type }: Claim, id: string, name: string | undefined, directory: PayerDirectory): string | undefined {
  const listing = directory.find(id);
  if (listing === undefined) {
    if (!directory.isFilled) return undefined;
    return `No payer that we serve has the id ${quote(id)}.${orAnother(directory.neighbors.nearest(id, name ?? "", type))}`;
  }
  if (takes(listing, type)) return undefined;
  const payer = titleOf({ payerId: id, name: listing.name });
  const others = directory.neighbors.namesakes(name ?? "", type);
  return `The payer ${payer} takes only ${list(listing.claimTypes ?? [], "and")} claims, and this one is ${type}.${orAnother(others)}`;
}

export function payerIssue(claim: Claim, directory: PayerDirectory, policy: UnknownPayers = "warn"): Issue | undefined {
  const { payer } = claim;
  if (payer?.id === undefined) return undefined;
  const message = faultOf(claim, payer.id, payer.lastName, directory);
  const edit = policy === "reject" ? REJECTING : PAYER_UNKNOWN;
  return message === undefined ? undefined : issueAt(edit, at(payer.nm1, 9), message, edit.codes, undefined);
}
