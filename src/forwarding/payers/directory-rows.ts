import type { ClaimType } from "../../claims/claim-set.js";
import { PAYER_ID, payerKey } from "../../codes/rosters/roster.js";
import { LONGEST_PAYER_NAME } from "../../edits/payers/listing.js";
import type { TableSpec } from "../../tables/layout.js";
import { quoted, Refusal } from "../../tables/refusal.js";
import type { Row } from "../../tables/table.js";

type Column = "id" | "name" | "aliases" | "claimTypes" | "transaction" | "available";

export const DIRECTORY_TABLE: TableSpec<Column> = {
  columns: {
    id: { names: ["payer id", "payor id", "payer code", "id"], required: true },
    name: { names: ["payer name", "payor name", "name", "payer", "payor"], required: true },
    aliases: { names: ["aliases", "alias", "payer aliases", "other ids"] },
    claimTypes: { names: ["claim types", "claim type", "types"] },
    transaction: { names: ["transaction", "transaction type", "transactions"] },
    available: { names: ["available"] },
  },
};

export interface DirectoryRow {
  readonly payerId: string;
  readonly name: string;
  readonly aliases: readonly string[];
  /** Empty for all. */
  readonly claimTypes: readonly ClaimType[];
}

const TYPE_WORDS: readonly (readonly [ClaimType, RegExp])[] = [
  ["professional", /^(professional|prof|(837)?p)$/],
  ["institutional", /^(institutional|inst|(837)?i)$/],
  ["dental", /^(dental|(837)?d)$/],
];

const OTHER_TRANSACTION = /\b(27\d|83[45]|remit\w*|era|eligibility|status|attachments?)\b/i;

/** What exports put where there is no value. */
const NOTHING = /^(|null|none|n\/a|#n\/a|nan|\\N|-+)$/i;

/** What a spreadsheet makes of an id that it takes for a number. */
const MANGLED = /^\d+([.,]\d+)?E\+\d+$|^\d+[.,]0+$|^\d{1,3}(,\d{3})+$/i;

const wordsIn = (cell: string): string[] =>
  cell
    .toLowerCase()
    .replace(/837[ -]?(?=[pid]\b)/g, "837")
    .match(/[\p{L}\d]+/gu) ?? [];

const typeOf = (word: string): ClaimType | undefined => TYPE_WORDS.find(([, words]) => words.test(word))?.[0];

function idIn(text: string, what: string, line: number): string {
  if (NOTHING.test(text)) throw new Refusal(`The row has no ${what}${text && `, only ${quoted(text)}`}.`, line);
  if (MANGLED.test(text)) {
    throw new Refusal(
      `The ${what} ${quoted(text)} was turned into a number. Format the column as text, and enter it again.`,
      line,
    );
  }
  if (PAYER_ID.test(text)) return payerKey(text);
  throw new Refusal(`The ${what} ${quoted(text)} is not 2 to 80 printable ASCII characters.`, line);
}

function nameIn(row: Row<Column>): string {
  const name = row
    .text("name")
    .normalize("NFKC")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  if (name === "") throw new Refusal(`The payer ${quoted(row.text("id"))} has no name.`, row.line);
  if (name.length <= LONGEST_PAYER_NAME) return name;
  throw new Refusal(`The name ${quoted(name)} has more than ${LONGEST_PAYER_NAME} characters.`, row.line);
}

function listedTypes(row: Row<Column>): ClaimType[] {
  const cell = row.text("claimTypes");
  if (NOTHING.test(cell) || /^(all|any)$/i.test(cell)) return [];
  return wordsIn(cell)
    .filter((word) => !/^(and|claims?)$/.test(word))
    .map((word) => {
      const type = typeOf(word);
      if (type) return type;
      throw new Refusal(`${quoted(word)} is not a claim type. Write professional, institutional or dental.`, row.line);
    });
}

/** Empty for a transaction that is no claim. Lists have many of those, under any name. */
function transactionTypes(row: Row<Column>): ClaimType[] {
  const cell = row.text("transaction");
  const isOther = OTHER_TRANSACTION.test(cell);
  const types = wordsIn(cell).flatMap((word) => (isOther && !word.startsWith("837") ? [] : (typeOf(word) ?? [])));
  if (types.length > 0 || isOther || !/837|claim|^$/i.test(cell)) return types;
  throw new Refusal(
    `The transaction ${quoted(cell)} does not say which claims it is for. Write 837P, 837I or 837D.`,
    row.line,
  );
}

function isAvailable(row: Row<Column>): boolean {
  const cell = row.text("available");
  if (/^(|y|yes|true|1|x)$/i.test(cell)) return true;
  if (/^(n|no|false|0)$/i.test(cell)) return false;
  throw new Refusal(`${quoted(cell)} does not say whether the payer is available. Write Yes or No.`, row.line);
}

/** Undefined for a row that is not about claims which can be sent. */
export function readDirectoryRow(row: Row<Column>): DirectoryRow | undefined {
  const byTransaction = row.has("transaction") ? transactionTypes(row) : undefined;
  if (byTransaction?.length === 0 || !isAvailable(row)) return undefined;
  const aliases = row
    .text("aliases")
    .split(/[\s,;|]+/)
    .filter((alias) => !NOTHING.test(alias));
  return {
    payerId: idIn(row.text("id"), "payer id", row.line),
    name: nameIn(row),
    aliases: aliases.map((alias) => idIn(alias, "alias", row.line)),
    claimTypes: byTransaction ?? listedTypes(row),
  };
}
