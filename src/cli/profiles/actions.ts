import { resolve } from "node:path";
import { count } from "../../edits/wording.js";
import { loadProfiles, type ProfileFile } from "../../profiles/load.js";
import { noSuchProfile, profileSummaries, publishedProfile } from "../../profiles/published.js";
import { SHIPPED_FOLDER } from "../../profiles/shipped.js";
import { loadOwnProfiles, readProfileFiles } from "../../service/profile-folder.js";
import { serviceProfiles, wrongProfilesDir } from "../../service/profiles.js";
import { readSettings } from "../../service/settings.js";
import { EXIT, UsageError, wrongUsage } from "../exit.js";
import { columns, type Format, print, printList } from "../output.js";
import { profileText } from "./text.js";

export function list(format: Format): void {
  printList(format, profileSummaries(serviceProfiles(readSettings(process.env))), (profiles) =>
    columns([
      ["NAME", "PAYER", "PAYER IDS"],
      ...profiles.map(({ name, title, payerIds }) => {
        const more = payerIds.length > 4 ? ` and ${payerIds.length - 4} more` : "";
        return [name, title, payerIds.slice(0, 4).join(", ") + more];
      }),
    ]),
  );
}

export function show(name: string, format: Format): void {
  const profiles = serviceProfiles(readSettings(process.env));
  const profile = profiles.named(name);
  if (!profile) throw new UsageError(noSuchProfile(name, profiles));
  print(format, publishedProfile(profile.data), profileText);
}

function filesAt(path: string): ProfileFile[] {
  const files = readProfileFiles(path, wrongUsage);
  if (files.length === 0) throw new UsageError(`${path} holds no .yaml file.`);
  return files;
}

export function check(paths: readonly string[]): void {
  const { profilesDir } = readSettings(process.env);
  const named = (paths.length > 0 ? paths : [profilesDir ?? SHIPPED_FOLDER]).flatMap(filesAt);
  const files = [...new Map(named.map((file) => [resolve(file.path), file])).values()];
  // A file that is checked on its own may extend one of the operator's other profiles.
  const base = loadOwnProfiles(paths.length > 0 ? profilesDir : undefined, wrongProfilesDir).profiles;
  const { mistakes } = loadProfiles(files, base);
  const verdict = mistakes.length > 0 ? count(mistakes.length, "mistake") : "no mistakes";
  console.log([...mistakes, `${count(files.length, "profile")} checked: ${verdict}.`].join("\n"));
  if (mistakes.length > 0) process.exitCode = EXIT.failed;
}
