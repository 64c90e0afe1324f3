import type { FileHandle } from "node:fs/promises";
import { Refusal } from "../tables/refusal.js";
import { isZip, readRange, withZip, type ZippedFile, ZipTooLarge } from "../tables/zip.js";
import { scratchFile } from "./scratch-file.js";
import { UploadRefused } from "./upload.js";

const MAX_ZIP_FILES = 1000;

type Bytes = AsyncIterable<Uint8Array>;

export interface Contents {
  readonly zipped: boolean;
  /** At least one, to be read in turn. Only the members of a zip have names. */
  readonly files: readonly [UnpackedFile, ...UnpackedFile[]];
}

interface UnpackedFile {
  readonly name?: string;
  readonly source: Bytes;
}

/** Gives `work` the files of an upload: the members of a zip, or else the upload itself. */
export async function unpack<T>(upload: Bytes, maxBytes: number, work: (contents: Contents) => Promise<T>): Promise<T> {
  const { zipped, source, close } = await peek(upload);
  let file: FileHandle | undefined;
  try {
    if (!zipped) return await work({ zipped, files: [{ source }] });
    // A zip's directory is at its end, so it cannot be read as it arrives.
    const zip = await scratchFile();
    file = zip;
    for await (const chunk of source) await zip.appendFile(chunk);
    return await withZip(zip, { files: MAX_ZIP_FILES, bytes: maxBytes }, (members) => {
      if (isOfficeDocument(members)) return work({ zipped: false, files: [{ source: readRange(zip) }] });
      const [first, ...rest] = members.map((member) => ({ name: member.name, source: unnested(member, maxBytes) }));
      if (!first) throw new Refusal("The zip holds no files, apart from folders and what an operating system adds.");
      return work({ zipped, files: [first, ...rest] });
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error instanceof ZipTooLarge) {
      throw new UploadRefused("too_large", `${error.message} Send it as smaller files. Nothing was kept.`);
    }
    throw new UploadRefused("bad_zip", `${error.message} Nothing was kept.`);
  } finally {
    await file?.close();
    await close();
  }
}

/** Word, Excel and OpenDocument files are zips too. Each is one file, which the engine then calls unreadable. */
function isOfficeDocument(members: readonly ZippedFile[]): boolean {
  const has = (name: string): boolean => members.some((member) => member.name === name);
  return has("[Content_Types].xml") || (has("mimetype") && has("META-INF/manifest.xml"));
}

async function* unnested(member: ZippedFile, maxBytes: number): AsyncGenerator<Uint8Array> {
  const { zipped, source, close } = await peek(member.read());
  let file: FileHandle | undefined;
  try {
    if (!zipped) return yield* source;
    file = await scratchFile();
    for await (const chunk of source) await file.appendFile(chunk);
    const limits = { files: MAX_ZIP_FILES, bytes: maxBytes };
    const isDocument = await withZip(file, limits, async (inner) => isOfficeDocument(inner)).catch((error: unknown) => {
      if (error instanceof Refusal) return false;
      throw error;
    });
    if (!isDocument) throw new Refusal("The zip holds another zip. Put the claim files straight into one zip.");
    yield* readRange(file);
  } finally {
    await file?.close();
    await close();
  }
}

/** Tells a zip by its first bytes, which `source` still yields. */
async function peek(bytes: Bytes): Promise<{ zipped: boolean; source: Bytes; close(): Promise<unknown> }> {
  const rest = bytes[Symbol.asyncIterator]();
  const head: Uint8Array[] = [];
  for (let length = 0; length < 4; ) {
    const next = await rest.next();
    if (next.done) break;
    head.push(next.value);
    length += next.value.length;
  }
  async function* source(): AsyncGenerator<Uint8Array> {
    yield* head;
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  return { zipped: isZip(Buffer.concat(head, 4)), source: source(), close: async () => rest.return?.() };
}
