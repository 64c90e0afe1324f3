/* The recordings of releases, one folder each, and what both the recorder and the tests do with a build. */
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { parse } from "csv-parse/sync";
import { onTestFinished } from "vitest";

export const HERE = fileURLToPath(new URL(".", import.meta.url));
export const ROOT = join(HERE, "../..");

export const releases = () =>
  readdirSync(HERE, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);

export function recorded(release, file) {
  const bytes = readFileSync(join(HERE, release, file));
  return JSON.parse(String(file.endsWith(".gz") ? gunzipSync(bytes) : bytes));
}

export const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "claimgate-release-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const commandOf = (root) =>
  join(root, JSON.parse(readFileSync(join(root, "package.json"), "utf8")).bin.claimgate);

/** Runs Node with only these settings. Unlike `claimgate` of support/, several can run at once. */
export function node(args, env = {}) {
  return new Promise((resolve) => {
    execFile(process.execPath, args, { env: { PATH: process.env.PATH, ...env } }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** A response in the form that is recorded: JSON as it is, a CSV by its columns, and any other file by its hash. */
export function contentOf({ status, headers, json, text, bytes }) {
  if (json !== undefined) return { status, json };
  if (headers.get("content-type")?.includes("csv")) return { status, rows: parse(text, { columns: true, bom: true }) };
  return { status, sha256: sha256(bytes), disposition: headers.get("content-disposition") };
}

/** Reads format 1 by itself, so that the reader under test is not also the witness. */
export function readBackup(file) {
  const bytes = gunzipSync(readFileSync(file));
  let at = bytes.indexOf("\n") + 1;
  function section() {
    const frames = [];
    for (;;) {
      const length = bytes.readUInt32BE(at);
      at += 4 + length;
      if (length === 0) return Buffer.concat(frames).toString();
      frames.push(bytes.subarray(at - length, at));
    }
  }
  const manifest = JSON.parse(section());
  const tables = manifest.tables.map((table) => {
    const text = section();
    return { ...table, text, rows: text.split("\n").length - 1 };
  });
  return { ...manifest, tables };
}
