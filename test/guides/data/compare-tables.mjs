/**
 * Compares the built guides with tables of their facts, row by row and in both directions.
 *
 *     npm run build && node test/guides/data/compare-tables.mjs FOLDER
 *
 * FOLDER holds 837p.tsv, 837i.tsv, 837d.tsv, 999.tsv, 277ca.tsv and syntax-notes.tsv. Exits with 1 on any difference
 * that is not listed as deliberate. Names are our own and are not compared.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as guides from "../../../dist/guides/data/index.js";

/** Each is [place, field, the table's value, our value, reason]. One that no longer occurs is an error too. */
const DELIBERATE = [
  ...[
    ["837P", "005010X222A1", "005010X222A2"],
    ["837I", "005010X223A2", "005010X223A3"],
    ["837D", "005010X224A2", "005010X224A3"],
  ].map(([guide, first, later]) => [
    `${guide} HEADER ST#1 ST03`,
    "codes",
    first,
    `${first} ${later}`,
    "a later label of the same guide",
  ]),
  ...["2300 DN2#1 DN206", "2310B PRV#1", "2310D PRV#1", "2400 TOO#1 TOO02"].map((place) => [
    `837D ${place}`,
    "usage",
    "R",
    "expected",
    "the sources disagree, so absence is a warning",
  ]),
];

const FIELDS = ["parent", "usage", "repeat", "element", "type", "min", "max", "codes"];
const USAGES = { required: "R", situational: "S", unused: "N", expected: "expected" };

function readTable(folder, name) {
  const [header, ...lines] = readFileSync(join(folder, name), "utf8").split(/\r?\n/).filter(Boolean);
  const columns = header.split("\t");
  return lines.map((line) => Object.fromEntries(line.split("\t").map((cell, index) => [columns[index], cell])));
}

function occurrence({ usage, repeat }) {
  return { usage: USAGES[usage], repeat: repeat === Number.POSITIVE_INFINITY ? ">1" : String(repeat) };
}

function elementRow(kind, loop, ref, spec) {
  const row = { kind, loop, ref, ...occurrence(spec), element: spec.dataElement, spec };
  if (spec.kind === "composite") return { ...row, type: "composite" };
  const codes = [
    ...(spec.codes ?? []).map((code) => code.replaceAll("_", "\\_").replaceAll(" ", "_")),
    ...(spec.external ? [`external:${spec.external}`] : []),
  ].join(" ");
  // The tables leave a component's repeat blank, since components do not repeat.
  const repeat = kind === "component" && spec.repeat === 1 ? "" : row.repeat;
  return { ...row, repeat, type: spec.type, min: String(spec.min), max: String(spec.max), codes };
}

function* segmentRows(loop, segment) {
  yield { kind: "segment", loop, ref: segment.id, ...occurrence(segment), spec: segment };
  for (const [index, element] of segment.elements.entries()) {
    const ref = segment.id + String(index + 1).padStart(2, "0");
    yield elementRow("element", loop, ref, element);
    for (const [at, component] of (element.components ?? []).entries()) {
      yield elementRow("component", loop, `${ref}-${at + 1}`, component);
    }
  }
}

/** A guide as the table prints it: a loop with two parents appears once, under the first. */
function guideRows(guide, differ) {
  const rows = [];
  const printed = new Map();
  (function visit(loop) {
    for (const child of loop.children) {
      const first = printed.get(child.id);
      if (child.kind === "segment") rows.push(...segmentRows(loop.id, child));
      else if (first) {
        first.parent += ` ${loop.id}`;
        const place = `${guide.name} ${child.id} under ${loop.id}`;
        if (child.usage !== "required") differ(place, "usage", "R", USAGES[child.usage]);
        if (JSON.stringify({ ...child, usage: first.spec.usage }) !== JSON.stringify(first.spec)) {
          differ(place, "content", "as under its first parent", "different");
        }
      } else {
        const row = { kind: "loop", loop: child.id, ref: child.id, parent: loop.id, ...occurrence(child), spec: child };
        printed.set(child.id, row);
        rows.push(row);
        visit(child);
      }
    }
  })(guide.root);
  return rows;
}

/** Keys each row by its place, such as "837P 2300 DTP#2 DTP03", so that one missing row does not shift the rest. */
function byPlace(guideName, rows) {
  const seen = new Map();
  const places = new Map();
  let segment;
  for (const row of rows) {
    const loop = `${guideName} ${row.loop}`;
    if (row.kind === "segment") {
      const id = `${loop} ${row.ref}`;
      seen.set(id, (seen.get(id) ?? 0) + 1);
      segment = `${id}#${seen.get(id)}`;
    }
    const place = { loop, segment }[row.kind] ?? `${segment} ${row.ref}`;
    if (places.has(place)) throw new Error(`Two rows are at ${place}.`);
    places.set(place, row);
  }
  return places;
}

function compareRows(table, ours, differ) {
  for (const [place, row] of table) {
    const our = ours.get(place);
    if (!our) differ(place, "row", "present", "absent");
    for (const field of our ? FIELDS : []) {
      if ((row[field] ?? "") !== (our[field] ?? "")) differ(place, field, row[field], our[field]);
    }
  }
  for (const place of ours.keys()) if (!table.has(place)) differ(place, "row", "absent", "present");
  // A component's reference fixes its order, and the tables sort those of CTP05 as text (1, 10, 11, ...).
  const ordered = (place) => ours.has(place) && table.has(place) && table.get(place).kind !== "component";
  const ourOrder = [...ours.keys()].filter(ordered);
  for (const [index, place] of [...table.keys()].filter(ordered).entries()) {
    if (ourOrder[index] !== place) differ(place, "order", place, ourOrder[index]);
  }
}

/** The guides carry no positions: they rely on neighbors sharing one exactly when they start with the same segment. */
function comparePositions(guideName, table, differ) {
  const siblings = new Map();
  for (const [index, row] of table.entries()) {
    if (row.kind !== "loop" && row.kind !== "segment") continue;
    const opener = row.kind === "loop" ? table[index + 1] : row;
    for (const parent of row.kind === "loop" ? row.parent.split(" ") : [row.loop]) {
      const previous = siblings.get(parent);
      siblings.set(parent, opener);
      if (!previous || (previous.ref === "HL" && opener.ref === "HL")) continue;
      if ((previous.position === opener.position) !== (previous.ref === opener.ref)) {
        const [before, after] = [previous, opener].map(({ ref, position }) => `${ref} at ${position}`);
        differ(`${guideName} ${parent} ${row.ref}`, "position", `${before}, then ${after}`, "shared by segment id");
      }
    }
  }
}

function compareSyntaxNotes(table, ours, differ) {
  const unmet = new Map(table.map((row) => [row.segment, row]));
  const listed = new Map(unmet);
  for (const [place, { spec }] of ours) {
    const parts = spec.elements ?? spec.components;
    if (!parts || spec.usage === "unused") continue;
    const id = spec.id ?? spec.dataElement;
    const row = listed.get(id);
    unmet.delete(id);
    // The table lists every segment, but only those composites that have notes.
    if (!row && spec.kind === "segment") differ(place, "syntax notes row", "absent", "present");
    const notes = spec.syntaxNotes.join(" ");
    if (notes !== (row?.conditions ?? "")) differ(place, "syntax notes", row?.conditions, notes);
    if (row && row.element_count !== String(parts.length)) differ(place, "elements", row.element_count, parts.length);
  }
  for (const id of unmet.keys()) differ(id, "syntax notes row", "present", "absent");
}

const folder = process.argv[2];
if (!folder) {
  console.error("Usage: node test/guides/data/compare-tables.mjs FOLDER");
  process.exit(2);
}

const deliberate = new Set(DELIBERATE);
let unsettled = 0;

function differ(...difference) {
  const [place, field, table = "", ours = ""] = difference;
  const known = DELIBERATE.find((entry) => difference.every((value, index) => value === entry[index]));
  if (known) deliberate.delete(known);
  else unsettled++;
  const verdict = known ? `deliberate (${known[4]})` : "DIFFERENT";
  console.log(`${verdict}: ${place}, ${field}: the table has "${table}", we have "${ours}"`);
}

const everyRow = [];
let compared = 0;
for (const guide of Object.values(guides)) {
  const table = readTable(folder, `${guide.name.toLowerCase()}.tsv`);
  const ours = byPlace(guide.name, guideRows(guide, differ));
  compareRows(byPlace(guide.name, table), ours, differ);
  comparePositions(guide.name, table, differ);
  everyRow.push(...ours);
  compared += table.length;
  console.log(`${guide.name}: ${table.length} rows in the table, ${ours.size} of ours`);
}
const notes = readTable(folder, "syntax-notes.tsv");
compareSyntaxNotes(notes, everyRow, differ);
for (const [place, field] of deliberate) console.log(`STALE: ${place}, ${field} is listed as deliberate but agrees`);

console.log(
  `${compared} guide rows and ${notes.length} syntax note rows compared: ` +
    `${DELIBERATE.length - deliberate.size} deliberate differences, ${unsettled} unsettled`,
);
process.exitCode = unsettled + deliberate.size > 0 ? 1 : 0;
