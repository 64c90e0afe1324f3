import { isNoDate } from "../../tables/dates.js";
import { quoted, Refusal } from "../../tables/refusal.js";
import type { Row } from "../../tables/table.js";
import type { Day } from "../../x12/dates.js";
import { TAXONOMY } from "../built-in/formats.js";
import { hasNpiShape, isNpi } from "../npi.js";
import { type MEMBER_COLUMNS, type PROVIDER_COLUMNS, TAXONOMY_COLUMNS } from "./columns.js";
import { memberKey, type RosterEntry } from "./roster.js";

export type MemberColumn = keyof typeof MEMBER_COLUMNS;
export type ProviderColumn = keyof typeof PROVIDER_COLUMNS | keyof typeof TAXONOMY_COLUMNS;

const SCIENTIFIC = /^(\d)(?:[.,](\d+)E\+?|E\+)(\d+)$/i;
const FORMULA_ERROR = /^#(N\/A|[A-Z/0]+[!?]|#+)$/;
const AS_TEXT = "Format the column as text, and fill it again from its source.";

/** NM109 holds no more. */
const LONGEST_ID = 80;
const LONGEST_NAME = 200;

/** Databases write this day, or one before it, for a birth date that is not known. */
const UNKNOWN_BIRTH = "19000101";

function refuse(row: { line: number }, what: string, cell: string, problem: string): never {
  throw new Refusal(`The ${what} ${quoted(cell)} ${problem}`, row.line);
}

/** Empty too where an export has written NULL or the like. */
function textIn<Key extends string>(row: Row<Key>, column: Key, what: string): string {
  const cell = row.text(column);
  if (FORMULA_ERROR.test(cell)) refuse(row, what, cell, `is a spreadsheet's error. ${AS_TEXT}`);
  return isNoDate(cell) ? "" : cell;
}

/** An id that a spreadsheet may have taken for a number. */
function idIn<Key extends string>(row: Row<Key>, column: Key, what: string): string {
  const cell = textIn(row, column, what);
  const [, first, rest = "", exponent] = SCIENTIFIC.exec(cell) ?? [];
  if (first === undefined) return cell.replace(/^(\d+)[.,]0$/, "$1");
  if (rest.length === Number(exponent)) return first + rest;
  return refuse(row, what, cell, `was rounded by a spreadsheet, and its last digits are lost. ${AS_TEXT}`);
}

const digitsOf = (id: string): string => id.replace(/[.,]00$/, "").replace(/[\s,.'\p{Pd}]/gu, "");

function periodIn<Key extends string>(row: Row<Key | "from" | "to">): { from?: Day; to?: Day } {
  const [from, to] = [row.day("from"), row.day("to")];
  if (from && to && to < from) {
    refuse(row, "end date", row.text("to"), `is before the start date, ${quoted(row.text("from"))}.`);
  }
  return { from, to };
}

function nameIn(row: Row<MemberColumn>, column: MemberColumn): string | undefined {
  const name = textIn(row, column, "name");
  if (name.length > LONGEST_NAME) refuse(row, "name", name, `is over ${LONGEST_NAME} characters long.`);
  return name || undefined;
}

/** A whole name is not split, since any of its words may be the last name. */
function namesIn(row: Row<MemberColumn>): { lastName?: string; firstName?: string } {
  const [lastName, firstName] = [nameIn(row, "lastName"), nameIn(row, "firstName")];
  const whole = lastName === undefined ? nameIn(row, "name") : undefined;
  return { lastName: lastName ?? whole, firstName: firstName ?? whole };
}

export function memberIn(row: Row<MemberColumn>): RosterEntry {
  const id = idIn(row, "id", "member id");
  if (id === "") throw new Refusal("The member id is missing.", row.line);
  const key = memberKey(id);
  if (key === "" || key.length > LONGEST_ID) {
    refuse(row, "member id", id, `does not have 1 to ${LONGEST_ID} letters and digits.`);
  }
  if (/^[\d,]+\.00$/.test(id)) refuse(row, "member id", id, `is written as an amount. ${AS_TEXT}`);
  const born = row.day("birthDate");
  return { key, ...namesIn(row), birthDate: born && born > UNKNOWN_BIRTH ? born : undefined, ...periodIn(row) };
}

function taxIdIn(row: Row<ProviderColumn>): string | undefined {
  const id = idIn(row, "taxId", "tax id");
  if (id === "") return undefined;
  // An EIN or a social security number starts with two zeros at most, which only a plain number can have lost.
  const digits = /\p{Pd}/u.test(id) ? digitsOf(id) : digitsOf(id).replace(/^\d{7,8}$/, (rest) => rest.padStart(9, "0"));
  if (!/^\d{9}$/.test(digits)) refuse(row, "tax id", row.text("taxId"), "is not nine digits.");
  return digits === "000000000" ? undefined : digits;
}

const TAXONOMY_KEYS = Object.keys(TAXONOMY_COLUMNS) as (keyof typeof TAXONOMY_COLUMNS)[];

/** A cell may hold several codes, and their descriptions. */
function taxonomiesIn(row: Row<ProviderColumn>): string[] | undefined {
  const codes = TAXONOMY_KEYS.flatMap((column) => {
    const cell = row.has(column) ? textIn(row, column, "taxonomy") : "";
    if (cell === "") return [];
    const found: string[] = cell.toUpperCase().match(/\b\d\w*/g) ?? [];
    if (found.length > 0 && found.every((code) => TAXONOMY.pattern.test(code))) return found;
    return refuse(row, "taxonomy", cell, "is not a code of ten characters that end in X, as in 207Q00000X.");
  });
  return codes.length > 0 ? [...new Set(codes)] : undefined;
}

/** Undefined for an atypical provider, who has a tax id and no NPI. */
export function providerIn(row: Row<ProviderColumn>): RosterEntry | undefined {
  const npi = digitsOf(idIn(row, "npi", "NPI"));
  if (npi !== "" && !isNpi(npi)) {
    const fault = hasNpiShape(npi) ? "fails the check digit, so a digit is wrong." : "is not ten digits.";
    refuse(row, "NPI", row.text("npi"), fault);
  }
  const taxId = taxIdIn(row);
  if (npi !== "") return { key: npi, taxId, taxonomies: taxonomiesIn(row), ...periodIn(row) };
  if (taxId === undefined) throw new Refusal("The NPI is missing.", row.line);
  return undefined;
}
