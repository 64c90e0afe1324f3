import { CLAIM_STATUSES, NEED_ANOTHER_STATUS, NEED_ENTITY } from "./acknowledgment/claim-statuses.js";
import { QUALIFIERS } from "./acknowledgment/qualifiers.js";
import { CATEGORIES, ENTITIES, OTHER_CATEGORIES, SCENARIOS, type Scenario } from "./acknowledgment/status-parts.js";
import { SYNTAX_CODES } from "./acknowledgment/syntax-codes.js";

export type { Scenario };

const LISTS = { ...SYNTAX_CODES, ...QUALIFIERS };

/** A list of codes, named for the element that carries it. */
export type CodeList = keyof typeof LISTS;

/** A code, spelled out. */
export interface Coded {
  readonly code: string;
  readonly meaning: string;
}

export interface StatusDescription {
  /** The whole status, such as "A7:562:85". */
  readonly code: string;
  readonly category: Coded;
  readonly status: Coded;
  readonly entity?: Coded;
  /** The three parts as one sentence. */
  readonly meaning: string;
  /** The CAQH CORE business scenario, for the categories that reject. */
  readonly scenario?: Scenario;
}

/** Codes come from other people's files, so "constructor" must find nothing. */
function find<T>(table: Readonly<Record<string, T>>, code: string): T | undefined {
  return Object.hasOwn(table, code) ? table[code] : undefined;
}

function partsOf(status: string): { category: string; code: string; entity: string } {
  const [category = "", code = "", entity = ""] = status.split(":");
  return { category, code, entity };
}

function unknown(kind: string, code: string): string {
  return code === "" ? `No ${kind} was given` : `Unknown or private ${kind} ${code}`;
}

export function meaningOf(list: CodeList, code: string): string | undefined {
  return find<string>(LISTS[list], code);
}

/** Like `meaningOf`, but a code that is not on the list is described as such. */
export function describeCode(list: CodeList, code: string): Coded {
  return { code, meaning: meaningOf(list, code) ?? unknown("code", code) };
}

/** Turns a status label into the end of a sentence, with the party named where the label says "entity". */
function clauseOf(label: string, party: string | undefined): string {
  const clause = label.replace(/^Concerns /, "").replace(/^(?!Medicare)[A-Z](?![A-Z])/, (first) => first.toLowerCase());
  if (party === undefined) return clause;
  const named = clause.replace(/(?:\b(?:the|this) )?(?<!another )\bentity\b(?! \d)/, () => `the ${party}`);
  return named === clause ? `${clause} (${party})` : named;
}

/** Spells out a status such as "A7:562:85". Any text at all gets a description. */
export function describeStatus(status: string): StatusDescription {
  const { category, code, entity } = partsOf(status);
  const categoryLabel =
    find(CATEGORIES, category) ?? find(OTHER_CATEGORIES, category) ?? unknown("status category", category);
  const statusLabel = find(CLAIM_STATUSES, code) ?? unknown("status code", code);
  const knownParty = find(ENTITIES, entity);
  const party = entity === "" ? undefined : (knownParty ?? `unknown entity ${entity}`);
  const entityLabel = knownParty === undefined ? unknown("entity code", entity) : `The ${knownParty}`;
  const scenario = find(SCENARIOS, category);
  return {
    code: status,
    category: { code: category, meaning: categoryLabel },
    status: { code, meaning: statusLabel },
    ...(entity !== "" && { entity: { code: entity, meaning: entityLabel } }),
    meaning: `${categoryLabel}: ${clauseOf(statusLabel, party)}`,
    ...(scenario && { scenario }),
  };
}

/** Why a status such as "A7:562:85" may not be written, if it may not. */
export function statusProblem(status: string): string | undefined {
  const { category, code, entity } = partsOf(status);
  if (!/^[^:]+:[^:]+(:[^:]+)?$/.test(status)) return `"${status}" is not CATEGORY:CODE or CATEGORY:CODE:ENTITY.`;
  if (!find(CATEGORIES, category)) return `${category} is not a claim status category.`;
  if (!find(CLAIM_STATUSES, code)) return `${code} is not a claim status code.`;
  if (entity === "") return needsEntity(code) ? `Status ${code} needs an entity.` : undefined;
  return find(ENTITIES, entity) ? undefined : `${entity} is not an entity that a 277CA can name.`;
}

/** Whether a status such as "A7:510" names only a kind of fault, so that a second one must say what is at fault. */
export function needsAnotherStatus(status: string): boolean {
  return NEED_ANOTHER_STATUS.has(partsOf(status).code);
}

/** Whether a bare status code such as "562" must say which party it is about. */
export function needsEntity(code: string): boolean {
  return NEED_ENTITY.has(code);
}

export const isDenial = (category: string): boolean => category === "F2" || category === "F4";

/** Whether a category reports a failed search or a fault of the exchange, and so says nothing of the claim. */
export const saysNothing = (category: string): boolean => /^[DE]\d/.test(category);
