// Builds 837 files by changing the clean examples, and runs them through the engine.
import { readFileSync } from "node:fs";
import { offlineOptions } from "../../src/engine/offline.js";
import { runEngine } from "../../src/engine/run.js";
import { validate } from "./acknowledgments.js";

export const TODAY = new Date("2026-09-16T12:00:00Z");

const load = (name) => readFileSync(new URL(`../../examples/${name}.x12`, import.meta.url), "utf8");
export const [P, I, D] = ["professional", "institutional", "dental"].map(load);

/** Replaces text pair by pair. In a pair of strings, "~" ends a segment and its line. */
export function replace(text, ...pairs) {
  let result = text;
  for (let i = 0; i < pairs.length; i += 2) {
    const lined = (part) => (typeof pairs[i] === "string" ? part.replaceAll("~", "~\n") : part);
    const next = result.replace(lined(pairs[i]), lined(pairs[i + 1]));
    if (next === result) throw new Error(`The file has no ${pairs[i]}`);
    result = next;
  }
  return result;
}

/** Like `replace`, and then puts the true count in every SE01. */
export function change(text, ...pairs) {
  const lines = replace(text, ...pairs).split("\n");
  let start = 0;
  for (const [at, line] of lines.entries()) {
    if (line.startsWith("ST*")) start = at;
    if (line.startsWith("SE*")) lines[at] = line.replace(/\d+/, String(at - start + 1));
  }
  return lines.join("\n");
}

/** The same file under another ISA13. */
export const renumber = (text, isa13) =>
  text.replace(new RegExp(text.slice(90, 99), "g"), String(isa13).padStart(9, "0"));

/** Adds a copy of the file's one set, with other control numbers, after changing the copy by `pairs`. */
export function addSet(text, st02, ...pairs) {
  const set = text.slice(text.indexOf("ST*837"), text.indexOf("GE*1*"));
  const copy = set.replace(/^(ST\*837|SE\*\d+)\*0001/gm, `$1*${st02}`).replaceAll("CLM*", "CLM*B");
  return text.replace("GE*1*", `${replace(copy, ...pairs)}GE*2*`);
}

/** Everything that the engine says about a file. It throws if an acknowledgment breaks its own guide. */
export async function answer(input, options = {}) {
  const seen = { findings: [], claims: [], refusals: [], sets: [], groups: [], interchanges: [] };
  const sink = Object.fromEntries(
    Object.entries(seen).map(([name, list]) => [name.slice(0, -1), (record) => list.push(record)]),
  );
  const chunks = Array.isArray(input) ? input : [Buffer.from(input)];
  const result = await runEngine(chunks, { ...offlineOptions(TODAY, "UTC"), claimIdPrefix: "TEST", sink, ...options });
  const acks = Object.fromEntries(
    result.acknowledgments.map((one) => [one.type, Buffer.concat([...one.chunks()]).toString()]),
  );
  result.close();
  for (const [type, text] of Object.entries(acks))
    await validate(
      type,
      text,
      [options.gateway, ...(options.gateways ?? [])].some((one) => one?.gateway.claimAck),
    );
  const { outcome, counts, charges, findingsOmitted } = result;
  return {
    outcome,
    counts,
    charges,
    findingsOmitted,
    ...seen,
    acks,
    edits: seen.findings.map((finding) => finding.edit),
  };
}

/** An acknowledgment's segments whose ids match, as text. */
export const lines = (text, ids = /./) =>
  (text ?? "").split("~\n").filter((line) => line !== "" && ids.test(line.split("*")[0]));
