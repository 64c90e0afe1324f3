import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const SOURCE = join(ROOT, "src");

/** The folders of docs/contributors/architecture.md, from the top. Each may import only from those before it. */
const LAYERS = `x12 tables guides claims codes edits profiles acks engine tracking index.ts store
  partners intake delivery forwarding workers http sftp console service cli`.split(/\s+/);
const layerOf = (file) => LAYERS.indexOf(file.split(sep)[0]);

const MOST_FILES = 22;

const foldersIn = (top) =>
  readdirSync(join(ROOT, top), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => relative(ROOT, join(entry.parentPath, entry.name)));

const files = readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
  .filter((name) => /\.tsx?$/.test(name))
  .map((name) => {
    const text = readFileSync(join(SOURCE, name), "utf8");
    const imports = [...text.matchAll(/(?:\bfrom |^import |\bimport\()"([^"\s]+)"/gm)].map((match) => match[1]);
    return { name, text, imports, layer: layerOf(name) };
  });
const links = files.flatMap(({ name, imports }) =>
  imports.filter((target) => target.startsWith(".")).map((target) => [name, join(dirname(name), target)]),
);
const engine = files.filter(({ layer }) => layer <= layerOf("tracking"));

describe("the source", () => {
  test("lies in the folders of the architecture", () => {
    expect(files.filter(({ layer }) => layer < 0).map(({ name }) => name)).toEqual([]);
    expect(engine.length).toBeGreaterThan(0);
  });

  test("imports only from its own folder and those above", () => {
    expect(links.filter(([from, to]) => layerOf(to) > layerOf(from))).toEqual([]);
  });

  test("has no folders, at any depth, that import each other or form a ring", () => {
    const uses = new Map();
    for (const link of links) {
      const [from, to] = link.map((file) => dirname(file).split(sep));
      const fork = from.findIndex((part, at) => part !== to[at]);
      // A folder's own files and its subfolders are one whole.
      if (fork < 0 || fork >= to.length) continue;
      const [user, used] = [from, to].map((parts) => parts.slice(0, fork + 1).join("/"));
      uses.set(user, new Set(uses.get(user)).add(used));
    }
    const inRing = (folder) => {
      const reached = new Set(uses.get(folder));
      for (const one of reached) for (const next of uses.get(one) ?? []) reached.add(next);
      return reached.has(folder);
    };
    expect(uses.get("store/intake")).toContain("store/postgres");
    expect([...uses.keys()].filter(inRing)).toEqual([]);
  });

  test("changes where a claim stands only through its state machine", () => {
    const writers = files.filter(({ text }) =>
      /(update|into|delete from) (claims|open_claims|claim_events)\b|update forwarded_claims/.test(text),
    );
    expect(writers.map(({ name }) => name).filter((name) => !name.startsWith(join("store", "tracking")))).toEqual([
      // It removes the claims of a submission that is purged.
      join("store", "delivery", "retention.ts"),
    ]);
  });

  test.each([
    ["SQL drivers", /^pg(-|$)/, /^store\b/],
    ["threads and queues", /^(piscina|bullmq|ioredis|node:worker_threads)/, /^workers\b/],
    ["the HTTP server", /^@?fastify/, /^(http|service)\b/],
  ])("keeps %s in one place", (_, library, place) => {
    const users = files.filter(({ imports }) => imports.some((target) => library.test(target)));
    expect(users.length).toBeGreaterThan(0);
    expect(users.map(({ name }) => name).filter((name) => !place.test(name))).toEqual([]);
  });
});

describe("the tree", () => {
  test(`has no folder of more than ${MOST_FILES} files`, () => {
    const count = (folder) => readdirSync(join(ROOT, folder), { withFileTypes: true }).filter((e) => e.isFile()).length;
    expect(["src", "test"].flatMap(foldersIn).filter((folder) => count(folder) > MOST_FILES)).toEqual([]);
  });

  test("has test/ as a mirror of src/", () => {
    const ownFolders = /^test.(support|faults|releases|scripts)\b|.(cases|gateways)$/;
    const strays = foldersIn("test").filter(
      (folder) => !ownFolders.test(folder) && !existsSync(join(SOURCE, relative("test", folder))),
    );
    expect(strays).toEqual([]);
  });
});

describe("x12/ to tracking/", () => {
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
