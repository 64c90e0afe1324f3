import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";

const SOURCE = fileURLToPath(new URL("../src", import.meta.url));

/** The folders of docs/contributors/architecture.md, from the top. Folders in one row may use each other. */
const LAYERS = [
  ["x12"],
  ["guides"],
  ["claims"],
  ["codes"],
  ["edits"],
  ["profiles"],
  ["acks"],
  ["engine"],
  ["store"],
  ["intake", "jobs", "delivery", "forwarding"],
  ["http", "sftp", "console", "cli", "index.ts"],
];
const layerOf = (file) => LAYERS.findIndex((folders) => folders.includes(file.split(sep)[0]));

const files = readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
  .filter((name) => /\.tsx?$/.test(name))
  .map((name) => {
    const text = readFileSync(join(SOURCE, name), "utf8");
    const imports = [...text.matchAll(/(?:\bfrom |^import |\bimport\()"([^"\s]+)"/gm)].map((match) => match[1]);
    return { name, text, imports, layer: layerOf(name) };
  });
const engine = files.filter(({ layer }) => layer <= layerOf("engine"));

describe("the source", () => {
  test("lies in the folders of the architecture", () => {
    expect(files.filter(({ layer }) => layer < 0).map(({ name }) => name)).toEqual([]);
    expect(engine.length).toBeGreaterThan(0);
  });

  test("imports only from its own layer and those above", () => {
    const wrong = files.flatMap(({ name, imports, layer }) =>
      imports
        .filter((target) => target.startsWith("."))
        .map((target) => relative(SOURCE, join(SOURCE, dirname(name), target)))
        .filter((target) => layerOf(target) > layer)
        .map((target) => `${name} imports ${target}`),
    );
    expect(wrong).toEqual([]);
  });

  test("has SQL drivers in store/ and the queue alone", () => {
    const users = files.filter(({ imports }) => imports.some((target) => /^pg(-|$)/.test(target)));
    expect(users.map(({ name }) => name).filter((name) => !/^(store|jobs)\b/.test(name))).toEqual([]);
  });
});

describe("x12/ to engine/", () => {
  test("touch no database or network", () => {
    const outside = /^(node:(net|tls|http|https|http2|dns|dgram)\b|pg\b|bullmq|ioredis|undici|ssh2|fastify)/;
    const wrong = engine.filter(
      ({ imports, text }) => imports.some((name) => outside.test(name)) || /\bfetch\(/.test(text),
    );
    expect(wrong.map(({ name }) => name)).toEqual([]);
  });

  test("read no clock", () => {
    const wrong = engine.filter(({ text }) => /Date\.now\(|new Date\(\)|performance\.now\(|process\.hrtime/.test(text));
    expect(wrong.map(({ name }) => name)).toEqual([]);
  });
});
