import { PayerDirectory } from "../edits/payers/directory.js";
import type { Listing } from "../edits/payers/listing.js";
import type { Profiles } from "../profiles/profile.js";

/** The store gives the same listings until they change, and a process has one set of profiles. */
const built = new WeakMap<readonly Listing[], PayerDirectory>();

/** The stored payers together with those of the profiles. */
export function directoryOf(listings: readonly Listing[], profiles: Profiles): PayerDirectory {
  const known = built.get(listings);
  if (known) return known;
  const titles = profiles.all.flatMap(({ data }) =>
    (data.payerIds ?? []).map((id) => [id.toUpperCase(), data.title] as const),
  );
  const directory = new PayerDirectory(listings, new Map(titles));
  built.set(listings, directory);
  return directory;
}
