import { text } from "node:stream/consumers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { unpack } from "../../src/intake/unpack.js";
import { UploadRefused } from "../../src/intake/upload.js";
import { zipOf } from "../support/codes/code-files.js";
import { inChunks, mutated, RUNS, refusedAs } from "../support/fuzz.js";
import { claimFile } from "../support/uploads.js";

const MEMBERS = { "a.x12": claimFile(), "week/día.x12": "ISA*00", "b.x12": "x".repeat(300) };
const mtime = new Date(2026, 0);
const zips = await Promise.all(
  [{}, { compress: false }, { forceZip64Format: true }].map((options) => zipOf(MEMBERS, { mtime, ...options })),
);
const nested = await zipOf({ "inner.zip": zips[0] }, { mtime, compress: false });

test("a mutated zip is refused, or gives only members that are whole", async () => {
  const files = mutated([...zips, nested], ["PK\x01\x02", "PK\x03\x04", "PK\x05\x06", "\0\0\0\0", "../"]);
  const property = fc.asyncProperty(files, (bytes) =>
    unpack(inChunks(bytes, 500), 100_000, async ({ zipped, files }) => {
      for (const { source } of files) {
        const content = await text(source);
        // An entry whose sizes and checksum are all zero is a sound, empty file.
        if (zipped) expect([...Object.values(MEMBERS), ""]).toContain(content);
      }
    }).catch(refusedAs(UploadRefused)),
  );
  await fc.assert(property, RUNS);
});
