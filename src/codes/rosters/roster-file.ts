import type { Column } from "../../tables/layout.js";
import { Refusal } from "../../tables/refusal.js";
import { type Row, readTable } from "../../tables/table.js";
import type { Bytes } from "../../tables/text.js";
import { MEMBER_COLUMNS, PROVIDER_COLUMNS } from "./columns.js";
import type { RosterEntry, RosterKind } from "./roster.js";
import { type MemberColumn, memberIn, type ProviderColumn, providerIn } from "./rows.js";

const MAX_NAMED = 100;

/** A roster's CSV, to be read once. Its entries end in a `Refusal` if any row is bad, so keep none before the end. */
export class RosterFile implements AsyncIterable<RosterEntry> {
  /** Rows of providers with no NPI. */
  skippedRows = 0;
  /** The headings that mean nothing to us, among which a misnamed column shows. */
  ignoredColumns: readonly string[] = [];
  private rows = 0;
  private badRows = 0;
  private readonly named: string[] = [];

  constructor(
    private readonly kind: RosterKind,
    private readonly source: Bytes,
  ) {}

  [Symbol.asyncIterator](): AsyncIterator<RosterEntry> {
    return this.kind === "members"
      ? this.read<MemberColumn>(MEMBER_COLUMNS, memberIn)
      : this.read<ProviderColumn>(PROVIDER_COLUMNS, providerIn);
  }

  private async *read<Key extends string>(
    columns: Readonly<Record<Key, Column>>,
    entryIn: (row: Row<Key>) => RosterEntry | undefined,
  ): AsyncGenerator<RosterEntry> {
    try {
      for await (const row of readTable(this.source, { columns }, (refusal) => this.note(refusal))) {
        if (this.rows++ === 0) this.ignoredColumns = row.otherHeadings();
        let entry: RosterEntry | undefined;
        try {
          entry = entryIn(row);
        } catch (error) {
          this.note(error);
        }
        if (this.badRows > 0) continue;
        if (entry) yield entry;
        else this.skippedRows++;
      }
    } catch (error) {
      if (this.badRows === 0) throw error;
      this.note(error);
    }
    if (this.badRows > 0) throw this.refusal();
    if (this.rows === this.skippedRows) {
      const wanted = this.kind === "members" ? "member" : "provider with an NPI";
      throw new Refusal(`The file lists no ${wanted}, so every claim would be rejected.`);
    }
  }

  private note(error: unknown): void {
    if (!(error instanceof Refusal)) throw error;
    if (++this.badRows <= MAX_NAMED) this.named.push(error.message);
  }

  private refusal(): Refusal {
    const rows = this.badRows === 1 ? "1 row is" : `${this.badRows.toLocaleString("en-US")} rows are`;
    const cut = this.badRows > MAX_NAMED ? ` These are the first ${MAX_NAMED}.` : "";
    return new Refusal([`${rows} bad.${cut}`, ...this.named].join("\n"));
  }
}
