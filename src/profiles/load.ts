import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { inherit, type ProfileData } from "./inherit.js";
import { type ParsedProfile, parseProfile } from "./parse.js";
import type { Where } from "./problem.js";
import type { ProfileDocument } from "./schema.js";
import { verify } from "./verify.js";

export interface ProfileFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

export interface Loaded {
  /** Those that have no mistake, in the order given. */
  readonly profiles: ProfileData[];
  /** Each as "FILE:LINE: what is wrong". */
  readonly mistakes: string[];
}

const EXTENSION = /\.ya?ml$/i;

const profileName = (path: string): string => basename(path).replace(EXTENSION, "");

/** The profiles in a folder, or the one file that `path` names. */
export function profileFiles(path: string): ProfileFile[] {
  const names = statSync(path).isDirectory()
    ? readdirSync(path)
        .filter((name) => EXTENSION.test(name) && !name.startsWith("."))
        .sort()
    : undefined;
  return (names?.map((name) => join(path, name)) ?? [path]).map((file) => ({ path: file, bytes: readFileSync(file) }));
}

/** Loads profiles on top of `base`. One with the name of a base profile replaces it, and may extend it. */
export function loadProfiles(files: readonly ProfileFile[], base: readonly ProfileData[] = []): Loaded {
  const mistakes: string[] = [];
  const parsed = new Map<string, ParsedProfile & { path: string }>();
  for (const { path, bytes } of files) {
    const name = profileName(path);
    const one = parseProfile(bytes);
    mistakes.push(...one.mistakes.map(({ line, message }) => `${path}:${line}: ${message}`));
    if (!/^[a-z0-9]+(-[a-z0-9]+)*$/.test(name))
      mistakes.push(`${path}:1: A profile is named after its file, in lower-case letters, digits and dashes.`);
    else if (parsed.has(name)) mistakes.push(`${path}:1: Another file is named ${name} too.`);
    else parsed.set(name, { ...one, path });
  }

  const resolved = new Map<string, ProfileData | undefined>();
  const payers = new Map<string, string>();
  function resolve(name: string, chain: readonly string[]): ProfileData | undefined {
    const file = parsed.get(name);
    if (!file?.document || resolved.has(name)) return resolved.get(name);
    resolved.set(name, undefined);
    const { document, path } = file;
    const before = mistakes.length;
    const report = (where: Where, message: string): undefined =>
      void mistakes.push(`${path}:${file.lineOf(where)}: ${message}`);

    const wanted = document.extends;
    const inFiles = wanted !== undefined && wanted !== name && parsed.has(wanted);
    if (inFiles && chain.includes(wanted))
      return report(["extends"], `The profiles extend each other in a circle: ${[...chain, name].join(", ")}.`);
    const parent = inFiles ? resolve(wanted, [...chain, name]) : base.find((one) => one.name === wanted);
    if (wanted !== undefined && !parent)
      return report(["extends"], inFiles ? `The profile ${wanted} has mistakes.` : `There is no profile ${wanted}.`);

    const data = inherit(name, document, parent);
    for (const { where, message } of verify(document, data)) report(where, message);
    claimPayerIds(document, `${dirname(path)}\0`, name, payers, report);
    if (mistakes.length === before) resolved.set(name, data);
    return resolved.get(name);
  }

  const own = [...parsed.keys()].flatMap((name) => resolve(name, []) ?? []);
  return { profiles: [...base.filter((one) => !parsed.has(one.name)), ...own], mistakes };
}

/** A profile may take a payer id from a shipped one, but two in one folder must not share one. */
function claimPayerIds(
  { payerIds = [] }: ProfileDocument,
  folder: string,
  name: string,
  payers: Map<string, string>,
  report: (where: Where, message: string) => void,
): void {
  payerIds.forEach((id, i) => {
    const other = payers.get(folder + id.toUpperCase()) ?? name;
    if (other !== name) report(["payerIds", i], `The profile ${other} has the payer id ${id} too.`);
    payers.set(folder + id.toUpperCase(), name);
  });
}
