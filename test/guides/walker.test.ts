// Builds, from each guide, a set that uses every loop, segment and element, and then breaks it in every place.
import { describe, expect, test } from "vitest";
import { dental, institutional, professional } from "../../src/guides/data/index.js";
import { Segment } from "../../src/x12/segment.js";
import { STANDARD_DELIMITERS } from "../../src/x12/writer.js";
import { faultsOf } from "../support/acknowledgments.js";

const PERIODS = { D8: "20260101", RD8: "20260101-20260102", DT: "202601011200", TM: "1200" };
const BY_TYPE = { DT: "20260101", TM: "1200" };

function fill(specs, notes) {
  const excluded = notes
    .filter((note) => note[0] === "E" && specs[Number(note.slice(1, 3)) - 1].usage !== "unused")
    .map((note) => Number(note.slice(-2)));
  const needsExcluded = notes.filter((note) => note[0] === "C" && excluded.includes(Number(note.slice(-2))));
  const skipped = [...excluded, ...needsExcluded.map((note) => Number(note.slice(1, 3)))];
  const values = [];
  for (const [i, spec] of specs.entries()) {
    if (spec.usage === "unused" || skipped.includes(i + 1)) values.push("");
    else if (spec.kind === "composite") values.push(fill(spec.components, spec.syntaxNotes).join(":"));
    else if (spec.dataElement === "1251") values.push(PERIODS[values.at(-1)]);
    else values.push(spec.codes?.[0] ?? BY_TYPE[spec.type] ?? "1".repeat(spec.min));
  }
  while (values.at(-1) === "") values.pop();
  return values;
}

function fullSet(guide) {
  const rows = [];
  let levels = 0;
  const walk = (loop, parentLevel) => {
    const level = loop.children[0].id === "HL" ? ++levels : parentLevel;
    for (const [i, spec] of loop.children.entries()) {
      if (spec.kind === "loop") walk(spec, level);
      else {
        const values = [spec.id, ...fill(spec.elements, spec.syntaxNotes)];
        if (spec.id === "HL")
          values.splice(1, 4, String(level), parentLevel ? String(parentLevel) : "", values[3], level < 3 ? "1" : "0");
        rows.push({
          spec,
          loop,
          opens: i === 0,
          values,
          name: `${loop.id} ${values.slice(0, 2).join("*")} at ${rows.length + 1}`,
        });
      }
    }
  };
  walk(guide.root, 0);
  return rows;
}

function segmentOf(values) {
  const segment = new Segment([...values], 0, STANDARD_DELIMITERS);
  for (const [i, value] of values.entries()) if (value.includes(":")) segment.composites |= 1 << (i - 1);
  return segment;
}

describe.each([professional, institutional, dental])("the walker on a full $name", (guide) => {
  const rows = fullSet(guide);
  const inner = [...rows.entries()].slice(1, -1);
  const all = rows.map((row) => row.values);
  const segments = new Map(all.map((values) => [values, segmentOf(values)]));
  const faults = (set) =>
    faultsOf(
      guide,
      set.map((values) => segments.get(values) ?? segmentOf(values)),
    );
  const brief = (set) =>
    faults(set).map(({ kind, position, element, component }) => `${kind} ${position} ${element}-${component}`);

  test("finds no fault", () => {
    expect(brief(all)).toEqual([]);
  });

  test("an absent segment is one fault if it is required, at the place of the next, and none if it is not", () => {
    for (const [at, { spec, name }] of inner.filter(([, row]) => !row.opens)) {
      const kind = { required: "segment-missing", expected: "segment-expected" }[spec.usage];
      const later = rows.findIndex((row, i) => i > at && (row.spec.id !== spec.id || row.loop !== rows[at].loop));
      expect(brief(all.toSpliced(at, 1)), name).toEqual(kind ? [`${kind} ${later} 0-0`] : []);
    }
  });

  test("a loop that loses its first segment gives no cascade", () => {
    for (const [at, { name, loop }] of inner.filter(([, row]) => row.opens)) {
      const found = brief(all.toSpliced(at, 1));
      expect(found.length, `${name}: ${found}`).toBeLessThanOrEqual(1);
      if (loop.usage === "required") expect(found, name).toHaveLength(1);
    }
  });

  test("one segment too many is one fault, at the first one past the limit", () => {
    for (const [at, { spec, values, name }] of inner.filter(([, row]) => !row.opens)) {
      const set = all.toSpliced(at, 0, ...Array(spec.repeat).fill(values));
      expect(brief(set), name).toEqual([`segment-repeats ${at + spec.repeat + 1} 0-0`]);
    }
  });

  test("two neighbors may swap if they share a position, and are otherwise one fault", () => {
    for (const [at, row] of inner.filter(([at, row]) => !row.opens && rows[at + 1].loop === row.loop)) {
      const found = brief(all.toSpliced(at, 2, all[at + 1], all[at]));
      expect(found, row.name).toEqual(
        row.spec.id === rows[at + 1].spec.id ? [] : [`segment-out-of-order ${at + 2} 0-0`],
      );
    }
  });

  test("a stray segment is one fault wherever it stands", () => {
    for (const [at, { name }] of inner) {
      expect(brief(all.toSpliced(at, 0, ["EB", "1"])), name).toEqual([`segment-foreign ${at + 1} 0-0`]);
      expect(brief(all.toSpliced(at, 0, ["QQQ", "1"])), name).toEqual([`segment-unknown ${at + 1} 0-0`]);
    }
  });

  test("a wrong value is one fault, at its element or component", () => {
    const wrong = (spec) => {
      if (spec.usage === "unused") return [["element-unused", "1"]];
      const faulty = spec.usage === "required" ? [["element-missing", ""]] : [];
      if (spec.codes && spec.type !== "N0") return [...faulty, ["code", "Q9Q"]];
      if (spec.type === "R" || spec.type === "N0") return [...faulty, ["number", "X"]];
      if (spec.type === "DT" || spec.type === "TM" || spec.dataElement === "1251")
        return [...faulty, [/date|time/, "99999999"]];
      return spec.kind === "simple" ? [...faulty, ["too-long", "1".repeat(spec.max + 1)]] : faulty;
    };
    // The claim and its loops come twice, and once is enough here.
    const once = inner.filter(
      ([at, row]) =>
        row.spec.id !== "HL" && rows.findIndex((one) => one.spec === row.spec && one.loop.id === row.loop.id) === at,
    );
    const misses = [];
    for (const [at, { spec, values, name }] of once) {
      for (const [e, element] of spec.elements.entries()) {
        const sent = values[e + 1] ?? "";
        const parts = sent === "" ? [] : (element.components ?? []).map((component, c) => [component, c + 1]);
        for (const [target, c] of [[element, 0], ...parts]) {
          const components = sent.split(":");
          if (target.usage !== "unused" && !(c === 0 ? sent : components[c - 1])) continue;
          for (const [kind, value] of wrong(target)) {
            if (c > 0 && value === "" && components.length === 1) continue;
            const changed = Array.from(
              {
                ...values,
                [e + 1]:
                  c === 0
                    ? value
                    : Object.assign([...components], { [c - 1]: value })
                        .join(":")
                        .replace(/:+$/, ""),
                length: Math.max(values.length, e + 2),
              },
              (one) => one ?? "",
            );
            const found = brief(all.with(at, changed));
            const right = found.length === 1 && found[0].match(kind) && found[0].includes(` ${at + 1} ${e + 1}-`);
            if (!right) misses.push(`${name} ${e + 1}-${c} = ${value.slice(0, 9)}: ${found}`);
          }
        }
      }
    }
    expect(misses).toEqual([]);
  });
});
