import { createReadStream } from "node:fs";
import { causeOf } from "../service/file-errors.js";
import { UsageError } from "./exit.js";

/** A file that a command was given. */
export async function* bytesOf(file: string): AsyncGenerator<Uint8Array> {
  try {
    yield* createReadStream(file);
  } catch (error) {
    throw new UsageError(`Cannot read ${file}: ${causeOf(error)}.`);
  }
}
