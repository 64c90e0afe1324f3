import type { Claim } from "../claims/claim.js";
import type { Issue } from "./edit.js";

/** Edits that need data from outside the file. The engine asks as each claim passes, and gets the answers a slice at a time. */
export interface ClaimLookup<Question = unknown> {
  /** Undefined when there is nothing to look up, which must be quick to tell. `issues` is what the claim has so far. */
  ask(claim: Claim, issues: readonly Issue[]): Question | undefined;
  /** For each question, in order, what is wrong. Each issue is reported at the claim. */
  answer(questions: readonly Question[]): Promise<readonly (readonly Issue[])[]>;
}
