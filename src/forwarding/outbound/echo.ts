import {
  type ClaimEcho,
  claimEcho,
  type LineEcho,
  lineEcho,
  type ProviderEcho,
  providerEcho,
  type SetEcho,
  setEcho,
} from "../../acks/echo.js";
import type { SourceClaim } from "./source.js";

/** What a 277CA to the provider returns of its own 837. It is kept as JSON with each forwarded claim. */
export interface ForwardedEcho {
  /** The provider's ISA and GS, without the segment id and without padding. ISA01 to ISA04 are left empty. */
  readonly isa: readonly string[];
  readonly gs: readonly string[];
  /** The set's header, under the name that stored rows have. */
  readonly batch: SetEcho;
  readonly provider: ProviderEcho;
  /** JSON has no exact numbers, so the charge is only in `chargeText`. */
  readonly claim: Omit<ClaimEcho, "charge">;
  /** In the claim's order, so LX01 is the place from 1. Null for a line that lacks what an SVC needs. */
  readonly lines: readonly (LineEcho | null)[];
}

export function forwardedEcho({ claim, isa, gs }: SourceClaim): ForwardedEcho {
  const { charge: _, ...echo } = claimEcho(claim);
  return {
    // ISA02 and ISA04 may hold a password.
    isa: isa.elements.slice(1).map((value, at) => (at < 4 ? "" : value.trim())),
    gs: gs.elements.slice(1).map((value) => value.trim()),
    batch: setEcho(claim.billingProvider.set),
    provider: providerEcho(claim.billingProvider),
    claim: echo,
    lines: claim.lines.map((line) => lineEcho(line, claim) ?? null),
  };
}
