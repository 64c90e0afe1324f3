import { Profiles } from "../profiles/profile.js";
import { noSuchProfile } from "../profiles/published.js";
import { withOwnProfiles } from "./profile-folder.js";
import type { Settings } from "./settings.js";

export const wrongProfilesDir = (message: string): Error => new Error(`CLAIMGATE_PROFILES_DIR: ${message}`);

/** The profiles that the service runs with. */
export function serviceProfiles({ profilesDir, gateways }: Settings): Profiles {
  const profiles = new Profiles(withOwnProfiles(profilesDir, wrongProfilesDir));
  for (const name of gateways) {
    const profile = profiles.named(name);
    if (!profile) throw new Error(`CLAIMGATE_GATEWAYS: ${noSuchProfile(name, profiles)}`);
    if (!profile.gateway.receiverIds?.length) {
      throw new Error(
        `CLAIMGATE_GATEWAYS: ${name} has no gateway.receiverIds, so no ISA08 can choose it. Make it a partner's gateway instead.`,
      );
    }
  }
  return profiles;
}
