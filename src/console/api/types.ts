import type { Static } from "typebox";
import type { ClaimSchema, StatusSchema } from "../../http/routes/claims/claims.js";
import type { FindingSchema } from "../../http/routes/claims/findings.js";
import type * as stats from "../../http/routes/figures/stats-schemas.js";
import type { BacklogSchema, HeldClaimSchema } from "../../http/routes/forwarding/backlog.js";
import type { BatchSchema, TripSchema } from "../../http/routes/forwarding/outbound-batches.js";
import type { ListingSchema } from "../../http/routes/forwarding/payer-directory.js";
import type { ResponseSchema } from "../../http/routes/forwarding/payer-responses.js";
import type { TransferSchema } from "../../http/routes/forwarding/payer-transfers.js";
import type { UnmatchedSchema } from "../../http/routes/forwarding/payer-verdicts.js";
import type { PayerSchema } from "../../http/routes/forwarding/payers.js";
import type { SegmentsSchema } from "../../http/routes/intake/segments.js";
import type { KeyHolder } from "../../http/routes/partners/me.js";
import type { PartnerSchema } from "../../http/routes/partners/partners.js";
import type { SubmissionSchema } from "../../http/submission.js";

/* What the public API answers. Only types come from the routes' schemas, so none of the server is bundled. */

export type { List } from "../../http/lists.js";
export type Me = Static<typeof KeyHolder>;
export type Submission = Static<typeof SubmissionSchema>;
export type Finding = Static<typeof FindingSchema>;
export type Claim = Static<typeof ClaimSchema>;
export type Status = Static<typeof StatusSchema>;
export type Partner = Static<typeof PartnerSchema>;
export type Segments = Static<typeof SegmentsSchema>;
export type Batch = Static<typeof BatchSchema>;
export type Trip = Static<typeof TripSchema>;
export type HeldClaim = Static<typeof HeldClaimSchema>;
export type ForwardingFigures = Static<typeof BacklogSchema>;
export type Payer = Static<typeof PayerSchema>;
export type Listing = Static<typeof ListingSchema>;
export type Transfer = Static<typeof TransferSchema>;
export type PayerResponse = Static<typeof ResponseSchema>;
export type Unmatched = Static<typeof UnmatchedSchema>;
export type Figures<Name extends Exclude<keyof typeof stats, "DEFAULT_ROWS">> = Static<
  (typeof stats)[Name]["response"][200]
>;

/** The kinds of event are open: one that the console does not know is shown by its name and plain fields. */
export interface ClaimEvent {
  readonly type: string;
  readonly at: string;
  readonly statuses?: readonly Status[];
  readonly reasons?: readonly Pick<Status, "code" | "meaning">[];
  readonly message?: string;
  readonly batchId?: string;
  readonly [field: string]: unknown;
}

export interface ClaimInFull extends Claim {
  readonly findings: readonly Finding[];
  readonly events: readonly ClaimEvent[];
}

export interface Key {
  readonly id: string;
  readonly createdAt: string;
  readonly revokedAt: string | null;
}

export interface Certification {
  readonly passed: boolean;
  readonly reasons: readonly string[];
  readonly claims: number;
  readonly acceptedPercent: number | null;
  readonly syntaxErrors: number;
  readonly thresholds: Readonly<Record<"minClaims" | "maxSyntaxErrors" | "minAcceptedPercent", number>>;
}

export interface CodeSet {
  readonly set: string;
  readonly status: string;
  readonly releases: readonly { from: string; to: string; codeCount: number; importedAt: string }[];
}

export interface AuditRecord {
  readonly id: string;
  readonly at: string;
  readonly action: string;
  readonly result: string | null;
  readonly actor: { readonly via: string; readonly partnerId: string | null; readonly origin: string | null };
  readonly target: string | null;
  readonly partnerIds: readonly string[];
  readonly submissionIds: readonly string[];
  readonly claimIds: readonly string[];
}
