import { posix } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isTemporary } from "../../intake/upload.js";
import { noteCollected, noteListing, type SeenFile } from "../../store/forwarding/payer-routes/files.js";
import type { Run } from "../../store/forwarding/payer-routes/runs.js";
import { type ResponseServices, receiveResponses } from "../responses/receive.js";
import { isAboutTheFile, type OpenFile, type Remote } from "./remote.js";

/** A file must keep its size and time for this long. */
const SETTLE_SECONDS = 2;

/** A file that does not end as an interchange or a zip does is taken once it has not changed for this long. */
const ABANDONED_SECONDS = 600;

/** The last segment, perhaps wrapped, and padding; or the record that ends a zip's directory. */
const TRAILER = /IEA(\W)\d+\1\d{9}[^A-Za-z0-9]*$/;
const ZIP_END = "PK\x05\x06";
const TAIL_BYTES = 2048;

/** Stores and applies the files that are complete. It gives what went wrong with single files, which stay on the server. */
export async function collect(services: ResponseServices, remote: Remote, run: Run): Promise<string[]> {
  const { payerId, route } = run;
  // Where a name, a size and a time would be the only reasons to remove or skip a file, it is read again instead.
  const wanted = ({ collected, modified }: SeenFile): boolean => !collected || route.removeCollected || modified === 0;
  const look = async (): Promise<SeenFile[]> => {
    const listed = (await remote.list(route.responseFolder)).filter(({ name }) => !isTemporary(name));
    return (await noteListing(services.db, payerId, listed)).filter(wanted);
  };
  const settled = ({ quietSeconds }: SeenFile): boolean => quietSeconds >= SETTLE_SECONDS;
  let files = await look();
  if (!files.every(settled)) {
    await sleep(SETTLE_SECONDS * 1000 + 50);
    files = await look();
  }
  const problems: string[] = [];
  for (const file of files.filter(settled)) {
    try {
      await take(services, remote, run, file);
    } catch (error) {
      if (!isAboutTheFile(error)) throw error;
      problems.push(`${file.name} is still on the server. ${reasonOf(error)}`);
    }
  }
  return problems;
}

function reasonOf(error: Error): string {
  // The intake's own advice is for one who uploads.
  return error.message.replace(/ Send it .*$/, "");
}

async function take(services: ResponseServices, remote: Remote, run: Run, file: SeenFile): Promise<void> {
  const { payerId, route } = run;
  const path = posix.join(route.responseFolder, file.name);
  const stored = await remote.download(path, async (open) => {
    if (file.quietSeconds < ABANDONED_SECONDS && !(await looksComplete(open, file.bytes))) return false;
    await receiveResponses(services, { source: open.content(), fileName: file.name, payerId });
    await noteCollected(services.db, payerId, file);
    return true;
  });
  if (!stored || !route.removeCollected) return;
  // One that grew meanwhile is read again by the next run.
  const now = await remote.stat(path);
  if (now?.bytes === file.bytes && now.modified === file.modified) await remote.remove(path);
}

async function looksComplete(open: OpenFile, bytes: number): Promise<boolean> {
  const tail = (await open.read(Math.max(0, bytes - TAIL_BYTES), TAIL_BYTES)).toString("latin1");
  return TRAILER.test(tail.replace(/[\r\n\0]/g, "")) || tail.includes(ZIP_END);
}
