import { displayable } from "../x12/text.js";

/** A file that cannot be used, and why. The message may quote the file: show it to the sender, and do not log it. */
export class Refusal extends Error {
  override readonly name = "Refusal";

  constructor(
    readonly reason: string,
    readonly line?: number,
    readonly file?: string,
  ) {
    const place = [file, line && `line ${line}`].filter(Boolean).join(", ");
    super(place === "" ? reason : `${place}: ${reason}`);
  }
}

/** Names the file in a refusal that `work` makes, unless it names one already. */
export async function inFile<T>(file: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof Refusal && error.file === undefined ? new Refusal(error.reason, error.line, file) : error;
  }
}

export const quoted = (value: string): string => `"${displayable(value, 40)}"`;
