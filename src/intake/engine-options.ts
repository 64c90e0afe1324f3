import { rosterLookup } from "../edits/rosters/lookup.js";
import { newClaimIdPrefix } from "../engine/claim-ids.js";
import type { Access, EngineOptions } from "../engine/options.js";
import type { Profile, Profiles } from "../profiles/profile.js";
import { currentCodeSets } from "../store/codes/code-sets.js";
import { currentReferences } from "../store/codes/references.js";
import { readHistory } from "../store/intake/history.js";
import type { Partner } from "../store/partners/partners.js";
import type { WorkContext } from "./context.js";
import { directoryOf } from "./payer-directory.js";

/** This process lacks the profile that is a partner's gateway. To go on without it would pass what the payer rejects. */
export class UnknownGateway extends Error {}

export function gatewayOf(partner: Pick<Partner, "gateway"> | null, profiles: Profiles): Profile | undefined {
  if (!partner?.gateway) return undefined;
  const gateway = profiles.named(partner.gateway);
  if (!gateway) throw new UnknownGateway();
  return gateway;
}

function accessOf(partner: Partner | null, receiverId: string): Access {
  if (!partner) return { receiverIds: [receiverId] };
  const allowed = {
    claimTypes: partner.claimTypes ?? undefined,
    billingNpis: partner.billingNpis ? new Set(partner.billingNpis) : undefined,
  };
  if (partner.sandbox) return { ...allowed, alwaysTest: true };
  const inTest = partner.mode === "test";
  return { ...allowed, senderIds: partner.senderIds, receiverIds: [receiverId], alwaysTest: inTest, testOnly: inTest };
}

/** The rules that a partner's file is judged by, the same for a submission and a dry run. The operator has no partner. */
export async function engineOptions(
  { db, receiverId, timeZone, profiles, gateways, unknownPayers }: WorkContext,
  partner: Partner | null,
  receivedAt: Date,
): Promise<Omit<EngineOptions, "nextControlNumber" | "sink">> {
  const now = new Date();
  const { rosters, listings } = await currentReferences(db);
  return {
    receivedAt,
    now,
    timeZone,
    ownId: receiverId,
    claimIdPrefix: newClaimIdPrefix(now),
    codes: await currentCodeSets(db),
    lookup: rosters && rosterLookup(rosters),
    profiles,
    payers: directoryOf(listings, profiles),
    unknownPayers,
    gateway: gatewayOf(partner, profiles),
    gateways,
    access: accessOf(partner, receiverId),
    history: partner ? readHistory(db, partner.id, receivedAt) : undefined,
  };
}
