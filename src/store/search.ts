import { firstIdAt } from "./ids.js";

/** Whose data a caller may read: one partner's, or everyone's. */
export type Visibility = { readonly partnerId: string } | "all";

/** Times of arrival, `since` included and `before` not. */
export interface Period {
  readonly since?: Date;
  readonly before?: Date;
}

export interface ControlNumbers {
  readonly isa13?: string;
  readonly gs06?: string;
  readonly st02?: string;
  readonly bht03?: string;
}

export interface PageRequest<Key> {
  readonly limit: number;
  /** The key of the previous page's last item. */
  readonly after: Key | undefined;
}

/** One page that holds the whole of a short list. */
export const EVERYTHING: PageRequest<never> = { limit: 1_000_000_000, after: undefined };

export interface Page<Item, Key> {
  readonly items: Item[];
  readonly next: Key | undefined;
}

/** Makes a page from a query that asked for one row more than the limit. */
export function toPage<Item, Key>(rows: Item[], limit: number, keyOf: (item: Item) => Key): Page<Item, Key> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { items: rows.slice(0, limit), next: last === undefined ? undefined : keyOf(last) };
}

/** A WHERE clause made of the filters that were given. Values are always parameters. */
export class Conditions {
  private readonly clauses: string[] = [];

  /** Two clauses of one statement share their values. */
  constructor(readonly values: unknown[] = []) {}

  /** Each `?` takes a value. The clause is left out when a value is undefined. */
  add(clause: string, ...values: unknown[]): this {
    if (!values.includes(undefined)) this.clauses.push(clause.replaceAll("?", () => this.parameter(values.shift())));
    return this;
  }

  visible(partnerColumn: string, visibility: Visibility): this {
    return visibility === "all" ? this : this.add(`${partnerColumn} = ?`, visibility.partnerId);
  }

  period(submissionColumn: string, { since, before }: Period): this {
    this.add(`${submissionColumn} >= ?`, since && firstIdAt(since));
    return this.add(`${submissionColumn} < ?`, before && firstIdAt(before));
  }

  parameter(value: unknown): string {
    return `$${this.values.push(value)}`;
  }

  get sql(): string {
    return this.clauses.join(" and ") || "true";
  }
}

/** SQL for a time as ISO 8601 in UTC. */
export function isoTime(column: string): string {
  return `to_char(${column} at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;
}
