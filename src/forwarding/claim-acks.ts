import type { Profiles } from "../profiles/profile.js";
import type { PayerTerms } from "../store/forwarding/payers.js";

/** Whether the payer answers claim by claim. The operator's word comes before that of its profile. */
export function sendsClaimAcks(
  payerId: string,
  terms: Pick<PayerTerms, "sendsClaimAcks">,
  profiles: Profiles,
): boolean {
  return terms.sendsClaimAcks ?? profiles.forPayer(payerId)?.gateway.claimAck?.send ?? true;
}
