import type { ClaimType } from "../../claims/claim-set.js";
import type { Listing } from "../../edits/payers/listing.js";
import { mostTypical } from "../../edits/payers/names.js";
import { Refusal } from "../../tables/refusal.js";
import { readTable } from "../../tables/table.js";
import type { Bytes } from "../../tables/text.js";
import { DIRECTORY_TABLE, type DirectoryRow, readDirectoryRow } from "./directory-rows.js";
import { inOrder } from "./listing.js";

export interface FiledPayer extends Listing {
  /** Of its first row. */
  readonly line: number;
  readonly aliasLines: ReadonlyMap<string, number>;
}

export interface DirectoryFile {
  readonly payers: readonly FiledPayer[];
  /** Those for other transactions, or marked as not available. */
  readonly skippedRows: number;
  readonly ignoredColumns: readonly string[];
  /** A file without the column says nothing about what is stored. */
  readonly hasAliases: boolean;
  readonly hasTypes: boolean;
}

type PlacedRow = DirectoryRow & { readonly line: number };

function merged(payerId: string, rows: readonly PlacedRow[]): FiledPayer {
  const names = [...new Set(rows.map(({ name }) => name))];
  const name = mostTypical(names) ?? null;
  const aliasLines = new Map(rows.flatMap(({ aliases, line }) => aliases.map((alias) => [alias, line])));
  // Some lists repeat a payer's id among its aliases.
  aliasLines.delete(payerId);
  const takesAll = rows.some(({ claimTypes }) => claimTypes.length === 0);
  const types: ClaimType[] = takesAll ? [] : rows.flatMap(({ claimTypes }) => claimTypes);
  return {
    payerId,
    name,
    otherNames: names.filter((other) => other !== name),
    aliases: [...aliasLines.keys()],
    claimTypes: inOrder(types),
    line: rows[0]?.line ?? 0,
    aliasLines,
  };
}

/** Reads a list of payers, in which an id may have many rows. Throws a `Refusal` that names the line. */
export async function readDirectoryFile(source: Bytes): Promise<DirectoryFile> {
  const byId = new Map<string, PlacedRow[]>();
  let skippedRows = 0;
  let layout: Omit<DirectoryFile, "payers" | "skippedRows"> | undefined;
  for await (const row of readTable(source, DIRECTORY_TABLE)) {
    layout ??= {
      ignoredColumns: row.otherHeadings(),
      hasAliases: row.has("aliases"),
      hasTypes: row.has("claimTypes") || row.has("transaction"),
    };
    const read = readDirectoryRow(row);
    if (read === undefined) {
      skippedRows++;
      continue;
    }
    const rows = byId.get(read.payerId) ?? [];
    byId.set(read.payerId, rows);
    rows.push({ ...read, line: row.line });
  }
  if (layout === undefined || byId.size === 0) throw new Refusal("The file lists no payer that takes claims.");
  return { ...layout, skippedRows, payers: [...byId].map(([payerId, rows]) => merged(payerId, rows)) };
}
