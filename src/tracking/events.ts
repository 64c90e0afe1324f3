import type { Coded } from "../codes/acknowledgment-codes.js";
import type { PayerVerdict } from "./verdict.js";

/* What can happen to a claim after our own verdict. Events are stored as they are here, so a field is never renamed. */

export interface HoldReason {
  readonly edit: string | null;
  readonly message: string;
  /** For the 277CA, should the operator reject the claim back. */
  readonly statuses?: readonly string[];
}

/** What a payer's TA1 or 999 says of the envelope that held the claim. */
export interface EnvelopeAnswer {
  readonly type: "payer_received" | "payer_refused";
  readonly batchId: string;
  readonly acknowledgment: "ta1" | "999";
  /** TA104, IK501 or AK901. */
  readonly result: string;
  readonly reasons: readonly Coded[];
  /** By the payer's clock, as CCYYMMDDHHMMSS. */
  readonly written?: string;
  /** The 999 puts an error in this very claim. */
  readonly named?: boolean;
  /** The payer sends no 277CA. */
  readonly lastWord?: boolean;
}

export interface VerdictEvent {
  readonly type: "payer_accepted" | "payer_rejected";
  /** The trip that it answers. There is none for a claim that left without our knowing, or when the operator assigns it. */
  readonly batchId?: string;
  readonly assigned?: boolean;
  /** Absent where an earlier version stored an event for statuses that are no verdict. */
  readonly verdict?: PayerVerdict;
}

export type ClaimEvent =
  | { readonly type: "held"; readonly reasons?: readonly HoldReason[] }
  | { readonly type: "requeued" }
  /** With `queued`, the payer's route has yet to deliver the batch. */
  | { readonly type: "forwarded"; readonly batchId: string; readonly queued?: boolean }
  | { readonly type: "delivered"; readonly batchId: string }
  /** `batchId` names the claim's trip if it is on none. No batch has that id. `reopens` sets a verdict aside. */
  | { readonly type: "marked_sent"; readonly batchId: string; readonly reopens?: boolean }
  | EnvelopeAnswer
  | VerdictEvent
  | { readonly type: "rejected_back"; readonly verdict: PayerVerdict }
  | { readonly type: "resolved" }
  | { readonly type: "superseded"; readonly supersededBy: string };

export const CLAIM_EVENT_TYPES = [
  "held",
  "requeued",
  "forwarded",
  "delivered",
  "marked_sent",
  "payer_received",
  "payer_refused",
  "payer_accepted",
  "payer_rejected",
  "rejected_back",
  "resolved",
  "superseded",
] as const satisfies readonly ClaimEvent["type"][];
