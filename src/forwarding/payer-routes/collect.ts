import { posix } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Minimatch } from "minimatch";
import { isTemporary } from "../../intake/upload.js";
import { copiesOf } from "../../store/forwarding/payer-routes/copies.js";
import { noteCollected, noteListing, type SeenFile } from "../../store/forwarding/payer-routes/files.js";
import type { Run } from "../../store/forwarding/payer-routes/runs.js";
import { DAY_MS } from "../../x12/dates.js";
import { ResponseNotApplied, type ResponseServices } from "../responses/receive.js";
import { makeCopy, receiveCopy, SETTLE_SECONDS } from "./copies.js";
import { FileLeft, isAboutTheFile, type Remote, RequestRefused } from "./remote.js";

/** A file that does not end as an interchange or a zip does is taken once it has not changed for this long. */
const ABANDONED_SECONDS = 600;

/** Stores and applies the files that are complete, or that the server no longer has. It gives what went wrong with single files. */
export async function collect(services: ResponseServices, remote: Remote, run: Run): Promise<string[]> {
  const { db } = services;
  const { payerId, route } = run;
  const folder = route.collect?.length === 0 ? undefined : route.responseFolder;
  const isResponse = matcherOf(route.collect ?? []);
  const look = async (): Promise<SeenFile[]> => {
    const listed = folder === undefined ? [] : await remote.list(folder).catch(explainListing);
    const responses = listed.filter(({ name }) => !isTemporary(name) && isResponse(name));
    return noteListing(db, payerId, responses);
  };
  // Where a name, a size and a time would be the only reasons to remove or skip a file, it is read again instead.
  const wanted = ({ collected, modified }: SeenFile): boolean => !collected || route.removeCollected || modified === 0;
  const settled = ({ quietSeconds }: SeenFile): boolean => quietSeconds >= SETTLE_SECONDS;
  let files = (await look()).filter(wanted);
  if (!files.every(settled)) {
    await sleep(SETTLE_SECONDS * 1000 + 50);
    files = (await look()).filter(wanted);
  }
  const problems = new Set<string>();
  const noting =
    (name: string) =>
    (error: unknown): void => {
      if (!isAboutTheFile(error)) throw error;
      const state = error instanceof ResponseNotApplied ? "is not done" : "is still on the server";
      problems.add(`${name} ${state}. ${error.message}`);
    };
  for (const file of files.filter(settled)) {
    await take(services, remote, run, file, folder as string).catch(noting(file.name));
  }
  const copies = await copiesOf(db, payerId);
  if (copies.length > 0) {
    const toCome = new Set((await look()).filter(wanted).map(({ name }) => name));
    for (const copy of copies) if (!toCome.has(copy.name)) await receiveCopy(services, copy).catch(noting(copy.name));
  }
  return [...problems];
}

/** A name must match one of the patterns, if there are any, and none of those that start with "!". */
function matcherOf(patterns: readonly string[]): (name: string) => boolean {
  const all = patterns.map((pattern) => new Minimatch(pattern, { nocase: true, nocomment: true }));
  const [exclusions, choices] = [all.filter(({ negate }) => negate), all.filter(({ negate }) => !negate)];
  return (name) =>
    exclusions.every((one) => one.match(name)) && (choices.length === 0 || choices.some((one) => one.match(name)));
}

function explainListing(error: unknown): never {
  if (!(error instanceof RequestRefused)) throw error;
  const advice = 'Check "sftp.responseFolder". For a route that only uploads, set "sftp.collect" to [].';
  throw new RequestRefused(`${error.message} ${advice}`, error.status);
}

async function take(
  services: ResponseServices,
  remote: Remote,
  run: Run,
  file: SeenFile,
  folder: string,
): Promise<void> {
  const { db, maxFileBytes } = services;
  const { payerId, route } = run;
  const { name, bytes, modified } = file;
  // Opening a file may remove it, so what the listing rules out is not opened.
  if (bytes > maxFileBytes) throw new FileLeft(`It is over the limit of ${maxFileBytes} bytes, and was not opened.`);
  const abandoned = file.quietSeconds >= ABANDONED_SECONDS;
  if (!abandoned) {
    const unwritten = bytes === 0 && modified !== 0;
    if (unwritten || (await copiesOf(db, payerId, name)).some((copy) => !copy.complete && copy.bytes === bytes)) return;
  }
  const path = posix.join(folder, name);
  const mayGrow = !abandoned && (modified === 0 || Date.now() - modified * 1000 < DAY_MS);
  const copy = await remote.download(path, (open) => makeCopy(services, open, { payerId, name }, mayGrow));
  if (!abandoned && !copy?.complete) return;
  if (!copy) throw new FileLeft("It is empty.");
  for (const each of await copiesOf(db, payerId, name)) await receiveCopy(services, each);
  await noteCollected(db, payerId, file);
  if (route.removeCollected) await removeUnchanged(remote, folder, file);
}

/** One that grew meanwhile is read again by the next run. */
async function removeUnchanged(remote: Remote, folder: string, { name, bytes, modified }: SeenFile): Promise<void> {
  const path = posix.join(folder, name);
  const now = await remote.stat(path).catch(async (error: unknown) => {
    if (!(error instanceof RequestRefused)) throw error;
    return (await remote.list(folder)).find((listed) => listed.name === name);
  });
  if (now?.bytes !== bytes || now.modified !== modified) return;
  await remote.remove(path).catch((error: unknown) => {
    // The server was about to remove it too.
    if (!(error instanceof RequestRefused && error.isMissing)) throw error;
  });
}
