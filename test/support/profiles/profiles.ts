import { loadProfiles, profileFiles } from "../../../src/profiles/load.js";
import { Profiles } from "../../../src/profiles/profile.js";
import { SHIPPED_FOLDER } from "../../../src/profiles/shipped.js";
import { answer, change } from "../claims.js";

/** The shipped profiles, from their YAML and not from the last build. */
export const loaded = loadProfiles(profileFiles(SHIPPED_FOLDER));
export const shipped = new Profiles(loaded.profiles);

/** What the engine says at the front door of a shipped profile. */
export const answerAs = (name, file, options = {}) =>
  answer(file, { profiles: shipped, gateway: shipped.named(name), ...options });

/** Addresses one of the examples to a payer, as production. */
export function addressTo(
  text,
  {
    receiver,
    group = receiver,
    id = group,
    name,
    sender = "1234",
    qualifier = "ZZ",
    senderQualifier = "ZZ",
    ta1 = "0",
  },
) {
  return change(
    text,
    /ZZ\*SANDBOX +\*ZZ\*CLAIMGATE +(.*)\*0\*T\*/,
    (_, rest) => `${senderQualifier}*${sender.padEnd(15)}*${qualifier}*${receiver.padEnd(15)}${rest}*${ta1}*P*`,
    "GS*HC*SANDBOX*CLAIMGATE",
    `GS*HC*${sender}*${group}`,
    "46*SANDBOX",
    `46*${sender}`,
    /(CLAIMGATE\*{5}46|(EXAMPLE HEALTH|EXAMPLE DENTAL|SECOND PLAN)\*{5}PI)\*\w+/g,
    (found) => `${name}*****${found.includes("*46*") ? 46 : "PI"}*${id}`,
  );
}

/** Loads profiles from YAML text, by name. */
export const fromYaml = (texts, base = []) =>
  loadProfiles(
    Object.entries(texts).map(([name, text]) => ({ path: `${name}.yaml`, bytes: Buffer.from(text) })),
    base,
  );

/** Like `fromYaml`, for profiles that must have no mistake. */
export function profilesOf(texts) {
  const { profiles, mistakes } = fromYaml(texts);
  if (mistakes.length > 0) throw new Error(mistakes.join("\n"));
  return new Profiles(profiles);
}
