import type { ProfileData } from "../profiles/inherit.js";
import { type Loaded, loadProfiles, type ProfileFile, profileFiles } from "../profiles/load.js";
import { shippedProfiles } from "../profiles/shipped.js";
import { causeOf } from "./file-errors.js";

/** Makes the error for a folder's fault, which is the command line's or a setting's. */
type Refuse = (message: string) => Error;

export function readProfileFiles(path: string, refuse: Refuse): ProfileFile[] {
  try {
    return profileFiles(path);
  } catch (error) {
    throw refuse(`Cannot read ${(error as NodeJS.ErrnoException).path ?? path}: ${causeOf(error)}.`);
  }
}

/** The shipped profiles, and on top of them those of an operator's folder. */
export function loadOwnProfiles(folder: string | undefined, refuse: Refuse): Loaded {
  const shipped = shippedProfiles().all.map(({ data }) => data);
  return loadProfiles(folder === undefined ? [] : readProfileFiles(folder, refuse), shipped);
}

/** One mistake refuses them all: a rule must not be dropped unnoticed. */
export function withOwnProfiles(folder: string | undefined, refuse: Refuse): ProfileData[] {
  const { profiles, mistakes } = loadOwnProfiles(folder, refuse);
  if (mistakes.length > 0) throw refuse(["The profiles have mistakes.", ...mistakes].join("\n"));
  return profiles;
}
