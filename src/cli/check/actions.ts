import { once } from "node:events";
import { accessSync, constants, createReadStream, mkdirSync, statSync } from "node:fs";
import { rm, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import type { Finding } from "../../edits/finding.js";
import { newClaimIdPrefix } from "../../engine/claim-ids.js";
import { offlineOptions } from "../../engine/offline.js";
import type { EngineOptions, EngineResult } from "../../engine/options.js";
import { runEngine } from "../../engine/run.js";
import { Profiles } from "../../profiles/profile.js";
import { shippedProfiles } from "../../profiles/shipped.js";
import { causeOf } from "../../service/file-errors.js";
import { readTimeZone } from "../../service/time-zone.js";
import { Spool } from "../../x12/spool.js";
import type { CodeSource } from "../arguments.js";
import { EXIT, UsageError, wrongUsage } from "../exit.js";
import { diagnostic, summary } from "./diagnostics.js";

export interface Flags {
  readonly out?: string;
  readonly json?: boolean;
  readonly asOf?: Date;
  readonly codes?: readonly CodeSource[];
  readonly profile?: string;
  readonly profiles?: string;
}

const STDIN = "-";

export async function checkFiles(files: readonly string[], flags: Flags): Promise<void> {
  prepare(files, flags);
  const codes = flags.codes && (await (await import("../codes/files.js")).loadCodeSets(flags.codes));
  const options = {
    ...offlineOptions(flags.asOf ?? new Date(), flags.asOf ? "UTC" : readTimeZone(process.env)),
    codes,
    ...(await payerOptions(flags)),
  };
  for (const file of files) {
    const accepted = await checkFile(file, flags, { ...options, claimIdPrefix: newClaimIdPrefix(options.now) });
    if (!accepted) process.exitCode = EXIT.failed;
  }
}

async function payerOptions({
  profile,
  profiles: folder,
}: Flags): Promise<Pick<EngineOptions, "profiles" | "gateway">> {
  const profiles = folder
    ? new Profiles((await import("../../service/profile-folder.js")).withOwnProfiles(folder, wrongUsage))
    : shippedProfiles();
  const gateway = profile === undefined ? undefined : profiles.named(profile);
  if (profile !== undefined && gateway === undefined) {
    throw new UsageError(
      `There is no profile "${profile}". These exist: ${profiles.all.map(({ data }) => data.name).join(", ")}.`,
    );
  }
  return { profiles, gateway };
}

const nameOf = (file: string): string => (file === STDIN ? "stdin" : basename(file));

/** Refuses a wrong call before any file is judged. */
function prepare(files: readonly string[], { out }: Flags): void {
  for (const file of files.filter((one) => one !== STDIN)) {
    try {
      accessSync(file, constants.R_OK);
    } catch (error) {
      throw new UsageError(`Cannot read ${file}: ${causeOf(error)}.`);
    }
    if (statSync(file).isDirectory())
      throw new UsageError(`${file} is a folder. Name the files in it, as in ${join(file, "*")}.`);
  }
  if (out === undefined) return;
  const named = new Map<string, string>();
  for (const file of files) {
    const other = named.get(nameOf(file)) ?? file;
    if (other !== file)
      throw new UsageError(`${other} and ${file} would write the same files in ${out}. Check them apart.`);
    named.set(nameOf(file), file);
  }
  try {
    mkdirSync(out, { recursive: true });
    accessSync(out, constants.W_OK);
  } catch (error) {
    throw new UsageError(`Cannot write to ${out}: ${causeOf(error)}.`);
  }
}

async function print(text: string | Uint8Array): Promise<void> {
  if (text.length === 0 || process.stdout.destroyed || process.stdout.write(text)) return;
  await once(process.stdout, "drain").catch(() => undefined);
}

/** Returns whether all of the file was accepted. */
async function checkFile(file: string, { out, json }: Flags, options: EngineOptions): Promise<boolean> {
  const label = file === STDIN ? nameOf(file) : file;
  const findings = new Spool();
  let unprinted = "";
  const sink = {
    finding(finding: Finding, number: number): void {
      if (json || out !== undefined) findings.write((number > 1 ? "," : "") + JSON.stringify(finding));
      if (!json) unprinted += diagnostic(label, finding);
    },
    async drain(): Promise<void> {
      const text = unprinted;
      unprinted = "";
      await print(text);
    },
  };
  const source = file === STDIN ? process.stdin : createReadStream(file, { highWaterMark: 256 * 1024 });
  const result = await runEngine(source, { ...options, sink });
  try {
    if (out !== undefined) await writeAnswers(join(out, nameOf(file)), result, findings);
    for (const piece of json ? report(result, findings, label) : [summary(label, result)]) await print(piece);
    return result.outcome === "accepted";
  } finally {
    result.close();
    findings.close();
  }
}

function* report(
  { outcome, counts, findingsOmitted }: EngineResult,
  findings: Spool,
  file?: string,
): Generator<string | Buffer> {
  yield `${JSON.stringify({ file, outcome, counts, findingsOmitted }).slice(0, -1)},"findings":[`;
  yield* findings.chunks();
  yield "]}\n";
}

async function writeAnswers(stem: string, result: EngineResult, findings: Spool): Promise<void> {
  await writeFile(`${stem}.json`, report(result, findings));
  for (const type of ["ta1", "999", "277ca"]) {
    const acknowledgment = result.acknowledgments.find((one) => one.type === type);
    // One left by an earlier run must not pass for an answer to this one.
    await (acknowledgment
      ? writeFile(`${stem}.${type}`, acknowledgment.chunks())
      : rm(`${stem}.${type}`, { force: true }));
  }
}
