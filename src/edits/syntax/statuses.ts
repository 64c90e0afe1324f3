import { needsEntity } from "../../codes/acknowledgment-codes.js";
import type { SegmentRule } from "../../guides/rules.js";
import { ANYWHERE, BY_GUIDE, BY_LOOP, BY_PARTY, LAST_RESORT, PARTIES, type Rows } from "./status-table.js";

/** A place in an 837. */
export interface Place {
  /** "837P", "837I" or "837D". */
  readonly guide: string;
  readonly loop: string;
  readonly segment: string;
  /** The value of element 1 or of its first component. For an absent segment, the first code allowed there. */
  readonly qualifier: string;
  /** Left out when the whole segment, or the loop that it opens, is at fault. */
  readonly element?: number;
  readonly component?: number;
}

type Row = ReadonlyMap<string, string>;
type StatusTable = ReadonlyMap<string, Row>;

const WHOLE = "";

function parseRow(text: string): Row {
  const row = new Map<string, string>();
  for (const entry of text.split(" ")) {
    const equals = entry.indexOf("=");
    const places = equals < 0 ? [WHOLE] : entry.slice(0, equals).split(",");
    for (const place of places) row.set(place, entry.slice(equals + 1));
  }
  return row;
}

function parseTable(rows: Rows): StatusTable {
  const table = new Map<string, Row>();
  for (const [key, text] of Object.entries(rows)) {
    const [segment, qualifiers] = key.split("*");
    const row = parseRow(text);
    for (const name of qualifiers?.split(",").map((code) => `${segment}*${code}`) ?? [key]) table.set(name, row);
  }
  return table;
}

function parseAll<From, To>(table: Readonly<Record<string, From>>, parse: (from: From) => To): Map<string, To> {
  return new Map(Object.entries(table).map(([key, value]) => [key, parse(value)]));
}

const anywhere = parseTable(ANYWHERE);
const byGuide = parseAll(BY_GUIDE, parseTable);
const byLoop = parseAll(BY_LOOP, parseTable);
const byParty = parseAll(BY_PARTY, parseTable);
const parties = parseAll(PARTIES, parseRow);
const lastResort = new Map(Object.entries(LAST_RESORT));

const SET_ENTITIES: readonly string[] = ["36", "40", "41", "AY", "PR"];
const PROVIDER_ENTITIES: readonly string[] = [...SET_ENTITIES, "77", "82", "85", "87"];

/** Faults of the header and of a billing provider go into 2200B and 2200C, which can name only a few entities. */
function canName(loop: string, entity: string): boolean {
  if (loop === "HEADER" || loop.startsWith("1000")) return SET_ENTITIES.includes(entity);
  return loop === "2000A" || loop.startsWith("2010A") ? PROVIDER_ENTITIES.includes(entity) : true;
}

/** The 277CA entity code of the party that a loop is about. */
export function entityOf(guide: string, loop: string): string | undefined {
  const party = parties.get(guide)?.get(loop);
  return party === "pick-up" || party === "drop-off" ? undefined : party;
}

/** The codes that the table has for a place, most specific first. */
function candidates({ guide, loop, segment, qualifier, element, component }: Place): (string | undefined)[] {
  const party = parties.get(guide)?.get(loop) ?? "";
  const tables = [byLoop.get(loop), byParty.get(party), byGuide.get(guide), anywhere];
  const rows = [`${segment}*${qualifier}`, segment].flatMap((key) => tables.flatMap((table) => table?.get(key) ?? []));
  const parts = element === undefined ? [] : [`${element}`, "*"];
  if (element !== undefined && component !== undefined) parts.unshift(`${element}-${component}`, `*-${component}`);
  return [
    ...rows.flatMap((row) => parts.map((part) => row.get(part))),
    ...rows.map((row) => row.get(WHOLE)),
    lastResort.get(party) ?? lastResort.get(loop) ?? lastResort.get(loop.slice(0, 4)),
  ];
}

/**
 * The most specific claim status code for a place in an 837, with its entity where it needs one and with no category:
 * "158:IL" for the subscriber's birth date. It is never a code that needs a second status.
 */
export function subjectOf(at: Place): string | undefined {
  for (const candidate of candidates(at)) {
    if (candidate === undefined) continue;
    const [code = "", entity = entityOf(at.guide, at.loop)] = candidate.split(":");
    if (!needsEntity(code)) return code;
    if (entity !== undefined && canName(at.loop, entity)) return `${code}:${entity}`;
  }
  return undefined;
}

const known = new WeakMap<SegmentRule, Map<string, string | undefined>>();

/** `subjectOf` for a place in a compiled guide, remembered. `sent` is element 1, or undefined for an absent segment. */
export function subjectAt(
  guide: string,
  rule: SegmentRule,
  sent: string | undefined,
  element: number,
  component: number,
): string | undefined {
  const codes = (rule.elements[0]?.components[0] ?? rule.elements[0])?.codes ?? [];
  const qualifier = sent !== undefined && codes.includes(sent) ? sent : (rule.qualifier?.codes?.[0] ?? "");
  const subjects = known.get(rule) ?? new Map<string, string | undefined>();
  const key = `${qualifier} ${element} ${component}`;
  if (!subjects.has(key)) {
    const place = { guide, loop: rule.parent.id, segment: rule.id, qualifier };
    known.set(
      rule,
      subjects.set(key, subjectOf({ ...place, element: element || undefined, component: component || undefined })),
    );
  }
  return subjects.get(key);
}
