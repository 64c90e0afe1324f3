import type { FileHandle } from "node:fs/promises";
import type { Readable } from "node:stream";
import { scratchFile } from "../intake/scratch-file.js";
import type { Partner } from "../store/partners/partners.js";
import { laneFor } from "./lanes.js";
import type { Threads } from "./threads.js";

const MAX_BACKLOG = 100;

export class TooManyValidations extends Error {
  override readonly name = "TooManyValidations";
}

/** The dry runs that are waiting or running, by lane and partner. */
const lines = new Map<string, { length: number; last: Promise<unknown> }>();

/** One at a time for each key. The threads serve in order of arrival, so a flood must wait here and not before them. */
async function inTurn(key: string, run: () => Promise<unknown>): Promise<void> {
  const line = lines.get(key) ?? { length: 0, last: Promise.resolve() };
  if (line.length > MAX_BACKLOG) throw new TooManyValidations();
  lines.set(key, line);
  line.length++;
  line.last = line.last.then(run, run);
  try {
    await line.last;
  } finally {
    if (--line.length === 0) lines.delete(key);
  }
}

/** A dry run, answered as JSON. Input and answer pass through scratch files, so a slow client holds no thread. */
export async function validate(
  threads: Threads,
  partner: Partner | null,
  source: AsyncIterable<Uint8Array>,
): Promise<Readable> {
  const input = await scratchFile();
  let output: FileHandle | undefined;
  try {
    for await (const chunk of source) await input.appendFile(chunk);
    const lane = laneFor((await input.stat()).size);
    if (threads.backlog(lane) >= MAX_BACKLOG) throw new TooManyValidations();
    output = await scratchFile();
    const task = { input: input.fd, output: output.fd, partner };
    await inTurn(`${lane} ${partner?.id}`, () => threads.run(lane, "validate", task));
    return output.createReadStream({ start: 0 });
  } catch (error) {
    await output?.close();
    throw error;
  } finally {
    await input.close();
  }
}
