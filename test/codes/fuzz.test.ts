import fc from "fast-check";
import { expect, test } from "vitest";
import { readCodeFile } from "../../src/codes/import/read-code-file.js";
import { RosterFile } from "../../src/codes/rosters/roster-file.js";
import { Refusal } from "../../src/tables/refusal.js";
import { codesFile, DIAGNOSES, hcpcsFile, orderFile, useFiles, zipOf } from "../support/codes/code-files.js";
import { MEMBERS, PROVIDERS } from "../support/codes/rosters.js";
import { inChunks, mutated, RUNS, refusedAs } from "../support/fuzz.js";

const write = useFiles();
const CSV = ['"', '""', ",", ";", "\t", "|", "\r", "\n", "\ufeff", "sep=;\n", "2/30/2026", "1.2E+09", "NULL", "45000"];
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const TABLE =
  'Code,Text,Effective Date,Term Date\r\nD0120,"Exam, ""periodic""",1/1/2020,2026-12-31\r\nD0140,Exam,,\r\n';
const zipped = await zipOf({ "order.txt": orderFile(DIAGNOSES), "readme.txt": "Notes" }, { mtime: new Date(2026, 0) });

test.each([
  ["icd10cm", [orderFile(["E11-", ...DIAGNOSES]), codesFile(DIAGNOSES), zipped]],
  ["hcpcs", [hcpcsFile([["LT"], ["E0100", "20100101", "20251231"], ["E0101"]])]],
  ["cdt", [TABLE, utf16(TABLE), "D0120,2020-01-01,\nD0140,2020-01-01,\n"]],
])("a mutated %s file gives codes or a refusal", async (set, files) => {
  const property = fc.asyncProperty(mutated(files, CSV), (bytes) =>
    readCodeFile(set, write("list", bytes)).then(({ count, codes }) => {
      expect(count).toBeGreaterThan(0);
      for (const code of [...codes.undated, ...codes.dated.map(({ code }) => code)]) expect(code).toMatch(/^[A-Z\d]+$/);
    }, refusedAs(Refusal)),
  );
  await fc.assert(property, RUNS);
});

test.each([
  ["members", MEMBERS],
  ["providers", PROVIDERS],
])("a mutated roster of %s gives entries that can be stored, or a refusal", async (kind, csv) => {
  const sizes = fc.constantFrom(99, 65_536);
  const property = fc.asyncProperty(mutated([csv, utf16(csv)], CSV), sizes, async (bytes, size) => {
    try {
      for await (const entry of new RosterFile(kind, inChunks(bytes, size))) {
        expect(entry.key).toMatch(/./);
        expect(Object.values(entry).join()).not.toContain("\0");
      }
    } catch (error) {
      refusedAs(Refusal)(error);
    }
  });
  await fc.assert(property, RUNS);
});
