import { isUtf8 } from "node:buffer";
import type { FileHandle } from "node:fs/promises";
import { Readable } from "node:stream";
import { crc32 } from "node:zlib";
import yauzl from "yauzl";
import { Refusal } from "./refusal.js";

export interface ZipLimits {
  readonly files: number;
  /** Of all files together, unzipped. */
  readonly bytes: number;
}

export interface ZippedFile {
  /** With its folders. It is the sender's text, not a safe path. */
  readonly name: string;
  read(): AsyncGenerator<Buffer>;
}

export class ZipTooLarge extends Refusal {}

export const isZip = (head: Buffer): boolean => /^504b(0304|0506)/.test(head.toString("hex", 0, 4));

/** Folders, and what macOS and Windows add to them. */
const NOT_A_FILE = /\/$|(^|\/)(__MACOSX\/|\._[^/]*$|(\.DS_Store|Thumbs\.db|desktop\.ini)$)/i;

/** Skipped entries take time too, so they are bounded, at this many for each file allowed. */
const ENTRIES_PER_FILE = 20;

const UTF8_FLAG = 0x800;

/** macOS and Linux write names in UTF-8 without saying so. */
function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: yauzl.Entry): string {
  const flags = generalPurposeBitFlag | (isUtf8(fileNameRaw) ? UTF8_FLAG : 0);
  return yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
}

/** Unlike a file's own stream, this never closes it. */
export async function* readRange(file: FileHandle, start = 0, end = Number.POSITIVE_INFINITY): AsyncGenerator<Buffer> {
  for (let position = start; position < end; ) {
    const buffer = Buffer.allocUnsafe(Math.min(64 * 1024, end - position));
    const { bytesRead } = await file.read(buffer, 0, buffer.length, position);
    if (bytesRead === 0) return;
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}

class OpenFileReader extends yauzl.RandomAccessReader {
  constructor(private readonly file: FileHandle) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(readRange(this.file, start, end), { objectMode: false });
  }
}

type ZipSource = string | Buffer | FileHandle;

async function openZip(source: ZipSource): Promise<yauzl.ZipFile> {
  // Names are decoded by us: yauzl would refuse a whole zip for a path that we never write to.
  const options = { autoClose: false, lazyEntries: true, validateEntrySizes: true, decodeStrings: false };
  if (typeof source === "string") return yauzl.openPromise(source, options);
  if (Buffer.isBuffer(source)) return yauzl.fromBufferPromise(source, options);
  return yauzl.fromRandomAccessReaderPromise(new OpenFileReader(source), (await source.stat()).size, options);
}

function unreadable(error: unknown): unknown {
  if (error instanceof Refusal || (error as NodeJS.ErrnoException).syscall !== undefined) return error;
  const [cause] = (error as Error).message.split(/\.( |$)/);
  return new Refusal(`The zip is damaged or cut short (${cause}).`);
}

async function* contentOf(zip: yauzl.ZipFile, entry: yauzl.Entry): AsyncGenerator<Buffer> {
  if (entry.isEncrypted()) throw new Refusal("The zip is protected by a password. Unzip it first.");
  if (!entry.canDecodeFileData()) throw new Refusal("The zip uses a compression other than Deflate. Unzip it first.");
  let checksum = 0;
  try {
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error("wrong checksum");
  } catch (error) {
    throw unreadable(error);
  }
}

/** The declared sizes can be trusted as a bound: yauzl stops a file that grows past its own. */
async function filesOf(zip: yauzl.ZipFile, limits: ZipLimits): Promise<ZippedFile[]> {
  const files: ZippedFile[] = [];
  let bytes = 0;
  const entries = limits.files * ENTRIES_PER_FILE;
  if (zip.entryCount > entries) throw new ZipTooLarge(`The zip holds more than ${entries} files and folders.`);
  for await (const entry of zip.eachEntry()) {
    const name = nameOf(entry);
    if (NOT_A_FILE.test(name)) continue;
    files.push({ name, read: () => contentOf(zip, entry) });
    bytes += entry.uncompressedSize;
    if (files.length > limits.files) throw new ZipTooLarge(`The zip holds more than ${limits.files} files.`);
    if (bytes > limits.bytes) throw new ZipTooLarge(`The zip unpacks to more than ${limits.bytes} bytes.`);
  }
  return files;
}

/** Opens a zip, given as a path, as bytes or as an open file, for as long as `work` runs. */
export async function withZip<T>(
  source: ZipSource,
  limits: ZipLimits,
  work: (files: readonly ZippedFile[]) => Promise<T>,
): Promise<T> {
  const refuse = (error: unknown): never => {
    throw unreadable(error);
  };
  const zip = await openZip(source).catch(refuse);
  try {
    return await work(await filesOf(zip, limits).catch(refuse));
  } finally {
    zip.close();
  }
}
