/* Reads the public surface of a build from outside. */
import { copyFileSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { commandOf, node, ROOT, scratchFolder, sha256 } from "./releases.js";

export const filesIn = (folder, ending) =>
  Object.fromEntries(
    readdirSync(folder)
      .filter((name) => name.endsWith(ending))
      .sort()
      .map((name) => [name, readFileSync(join(folder, name), "utf8")]),
  );

/** Line ends do not count, since git may change them in a checkout. */
export const migrationsOf = (root) =>
  Object.fromEntries(
    Object.entries(filesIn(join(root, "migrations"), ".sql")).map(([name, sql]) => [
      name,
      sha256(sql.replaceAll("\r\n", "\n")),
    ]),
  );

/** The entries under a heading of a help text, each as its term and its description. */
function entries(help, heading) {
  const block = new RegExp(`^${heading}:\\n((?: .*\\n)+)`, "m").exec(help)?.[1] ?? "";
  return block
    .split(/^ {2}(?=\S)/m)
    .slice(1)
    .map((entry) => {
      const [term, ...description] = entry.trim().split(/\s{2,}/);
      return { term, description: description.join(" ") };
    });
}

/** Such as "<>" for a required value, and "[...]" for any number of optional ones. Their names are only for readers. */
const valuesIn = (usage) =>
  (usage.match(/(?<= )(<\S+>|\[\S+\])/g) ?? [])
    .filter((value) => !["[options]", "[command]"].includes(value))
    .map((value) => value[0] + (/\.\.\..$/.test(value) ? "..." : "") + value.at(-1));

function flagsIn(help) {
  return entries(help, "Options").flatMap(({ term, description }) => {
    const choices = /choices: ("[^"]*"(?:, "[^"]*")*)/.exec(description)?.[1];
    const flag = {
      value: valuesIn(term)[0],
      choices: choices && JSON.parse(`[${choices}]`),
      default: /default: "([^"]*)"/.exec(description)?.[1],
    };
    return term
      .match(/(?<=^|, )-[\w-]+/g)
      .filter((name) => !["-h", "--help"].includes(name))
      .map((name) => [name, flag]);
  });
}

/** Every command, by walking --help. */
export async function commandsOf(root, path = []) {
  const { stdout: help } = await node([commandOf(root), ...path, "--help"]);
  const own = { values: valuesIn(help.split("\n")[0]), flags: Object.fromEntries(flagsIn(help)) };
  const beneath = entries(help, "Commands")
    .flatMap(({ term }) => term.split(" ")[0].split("|"))
    .filter((name) => name !== "help")
    .map((name) => commandsOf(root, [...path, name]));
  return Object.assign({ [["claimgate", ...path].join(" ")]: own }, ...(await Promise.all(beneath)));
}

/** The ids of the edits, and those of each shipped profile's rules. */
export async function editsOf(api) {
  async function all(path, cursor = undefined) {
    const { items, nextCursor } = (await api.get(`${path}?limit=1000${cursor ? `&cursor=${cursor}` : ""}`)).json;
    return nextCursor ? [...items, ...(await all(path, nextCursor))] : items;
  }
  const profiles = {};
  for (const { name } of await all("/v1/profiles")) {
    const { rules, gatewayRules } = (await api.get(`/v1/profiles/${name}`)).json;
    profiles[name] = [...rules, ...gatewayRules].map(({ id }) => id);
  }
  return { edits: (await all("/v1/edits")).map(({ id }) => id), profiles };
}

/** The names that the package's entry point exports, types among them. */
export function exportsOf(root) {
  const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const text = readFileSync(join(root, exports["."].types), "utf8");
  return [...text.matchAll(/^export (?:(?:type )?\{([^}]*)\}|(?:declare )?\w+ (\w+))/gm)]
    .flatMap(([, list, name]) => name ?? list.match(/\w+(?=\s*(,|$))/g))
    .sort();
}

/** Compiles and runs a program in a project that depends on the build, and imports `names` beside it. */
export async function runConsumer(root, program, names) {
  const project = scratchFolder();
  mkdirSync(join(project, "node_modules"));
  symlinkSync(root, join(project, "node_modules/claimgate"), "junction");
  symlinkSync(join(ROOT, "node_modules/@types"), join(project, "node_modules/@types"), "junction");
  copyFileSync(program, join(project, "program.mts"));
  writeFileSync(join(project, "names.mts"), `export type { ${names.join(", ")} } from "claimgate";`);
  const compilerOptions = { strict: true, module: "NodeNext", target: "ES2023", types: ["node"], skipLibCheck: true };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["*.mts"] }));
  const compiled = await node([join(ROOT, "node_modules/typescript/bin/tsc"), "-p", project]);
  return compiled.status === 0 ? node([join(project, "program.mjs")]) : compiled;
}
