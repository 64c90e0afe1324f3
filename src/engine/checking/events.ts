import type { ClaimEcho, ProviderEcho, SetEcho } from "../../acks/echo.js";
import type { ClaimVerdict } from "../../acks/verdicts.js";
import type { ClaimType } from "../../claims/claim-set.js";
import type { Hash } from "../../claims/hasher.js";
import type { Novelty } from "../../edits/duplicate.js";
import type { Issue } from "../../edits/edit.js";
import type { Finding } from "../../edits/finding.js";
import type { Segment } from "../../x12/segment.js";
import type { Door } from "./door.js";
import type { Held } from "./receipt-checker.js";

/*
 * The engine has two halves. Checking turns segments into these events and needs nothing but the file. Answering takes
 * them a slice at a time, adds what history knows, and writes acknowledgments and records.
 */

/** What was found in one part of a set. */
export interface Judged {
  readonly issues: readonly Issue[];
  /** Faults past the walker's cap. */
  readonly omitted: number;
}

export interface ClaimEvent extends Judged {
  readonly kind: "claim";
  readonly clm: Segment;
  readonly type: ClaimType | undefined;
  readonly billingNpi: string | undefined;
  readonly payerId: string | undefined;
  readonly memberId: string | undefined;
  /** Undefined for a CLM that no guide could place. Its set is always rejected. */
  readonly echo: ClaimEcho | undefined;
  readonly verdict: ClaimVerdict;
  readonly afterwards: Afterwards | undefined;
}

/** What the edits that wait on history and rosters need of a claim. */
export interface Afterwards {
  readonly hash: Hash;
  /** For a claim under an alias, the hash that it would have had before that id became one. */
  readonly formerHash: Hash | undefined;
  readonly novelty: Novelty;
  /** The CLM's, in its set. */
  readonly position: number;
  /** For the `ClaimLookup`. */
  readonly question: unknown;
  /** Applies the payer's overrides. */
  readonly adjust: ((issues: readonly Issue[]) => Issue[]) | undefined;
}

export interface LevelEvent extends Judged {
  /** A subscriber or patient. Its faults reject the claims that follow, until a level as high or higher comes. */
  readonly kind: "level";
  readonly depth: number;
  /** The first claim beneath it. */
  readonly patientControlNumber: string | undefined;
}

type Envelope<Kind, Source> = { readonly kind: Kind; readonly source: Source; readonly findings: readonly Finding[] };

export type Event =
  /** About the file, or about the open interchange if one is open. */
  | { readonly kind: "findings"; readonly findings: readonly Finding[] }
  | Envelope<"interchange", Door>
  /** An interchange that holds only a partner's TA1s and 999s, with the faults of its envelope. It gets no answer. */
  | (Envelope<"receipts-only", Door> & { readonly held: Held })
  /** Those in the open interchange, which holds claims too. */
  | { readonly kind: "receipts"; readonly held: Held }
  | Envelope<"group" | "set", Segment>
  /** With the trailer, if there was one. */
  | Envelope<"interchange-end" | "group-end" | "set-end", Segment | undefined>
  | (Judged & { readonly kind: "header"; readonly echo: SetEcho })
  | (Judged & { readonly kind: "provider"; readonly echo: ProviderEcho })
  | LevelEvent
  | ClaimEvent
  /** Found after the part that they concern was handed on. */
  | (Judged & { readonly kind: "afterthought" });
