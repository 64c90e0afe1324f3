// Small made-up files in the layouts of the code sets' publishers.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { afterAll } from "vitest";
import yazl from "yazl";

/** The diagnoses of the professional example, but for M5450, which only its last claim has. */
export const DIAGNOSES = ["E119", "I10", "J069", "J45909", "R051"];

const crlf = (lines) => lines.map((line) => `${line}\r\n`).join("");

/** A code that ends in "-" is a heading. */
export const orderFile = (codes) =>
  crlf(
    codes.map((code, at) => {
      const fields = [String(at + 1).padStart(5, "0"), code.replace("-", "").padEnd(7), code.endsWith("-") ? 0 : 1];
      return [...fields, "Short, made up".padEnd(60), "Long, made up"].join(" ");
    }),
  );

export const codesFile = (codes) => crlf(codes.map((code) => `${code.padEnd(7)} Made up, unspecified`));

/** Each code is `[code, added, terminated]`, and gets a second line of description. */
export const hcpcsFile = (codes) =>
  crlf(
    codes.flatMap(([code, added = "20000101", terminated = ""]) => {
      const [opens, goesOn] = code.length === 2 ? "78" : "34";
      const first = `${code.padStart(5)}00100${opens}Made up, at length`.padEnd(268);
      return [`${first}${added}20240101${terminated.padEnd(8)}N`, `${code.padStart(5)}00200${goesOn}and more`];
    }),
  );

export function zipOf(files, options = {}) {
  const zip = new yazl.ZipFile();
  for (const [name, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), name, options);
  zip.end();
  return buffer(zip.outputStream);
}

/** Gives a function that writes a file and returns its path. The files go when the test file ends. */
export function useFiles() {
  const folder = mkdtempSync(join(tmpdir(), "claimgate-codes-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
