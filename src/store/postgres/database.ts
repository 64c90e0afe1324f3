import pg from "pg";

/** Runs SQL: the pool, or one connection. */
export interface Queryable {
  query<Row extends object = object>(sql: string, values?: readonly unknown[]): Promise<Row[]>;
}

/** Postgres cannot be reached or cannot serve just now. The message holds no data from a row. */
export class DatabaseUnavailable extends Error {
  override readonly name = "DatabaseUnavailable";
  readonly code: string | undefined;

  constructor(cause: unknown) {
    const { message, code } = cause as NodeJS.ErrnoException;
    super(message || code);
    this.code = code;
  }
}

/** SQLSTATEs of a lost connection, a server that is out of room, out of time or going down, and a standby. */
const UNAVAILABLE = /^(08|53|57|25006)/;

export const DEADLOCK = "40P01";

export function classify(error: unknown): unknown {
  const aboutTheStatement = error instanceof pg.DatabaseError && !UNAVAILABLE.test(error.code ?? "");
  return aboutTheStatement ? error : new DatabaseUnavailable(error);
}

type ConnectionConfig = Pick<
  pg.ClientConfig,
  | "connectionString"
  | "fallback_application_name"
  | "connectionTimeoutMillis"
  | "keepAlive"
  | "keepAliveInitialDelayMillis"
>;

export function connectionConfig(url: string): ConnectionConfig {
  return {
    connectionString: url,
    fallback_application_name: "claimgate",
    connectionTimeoutMillis: 5000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

/** One connection, held for a while. */
export class Session implements Queryable {
  /** Set when the connection's state is unknown, so that it is closed instead of reused. */
  broken = false;

  constructor(readonly client: pg.PoolClient) {}

  async query<Row extends object = object>(sql: string, values: readonly unknown[] = []): Promise<Row[]> {
    try {
      return (await this.client.query(sql, values as unknown[])).rows;
    } catch (error) {
      const classified = classify(error);
      this.broken ||= classified instanceof DatabaseUnavailable;
      throw classified;
    }
  }

  async transaction<T>(work: () => Promise<T>): Promise<T> {
    await this.query("begin");
    try {
      const result = await work();
      await this.query("commit");
      return result;
    } catch (error) {
      if (!this.broken) await this.query("rollback").catch(() => {});
      throw error;
    }
  }
}

export interface PoolOptions {
  readonly connections: number;
  /** Gives up on a server that has stopped answering. */
  readonly timeoutMs?: number;
}

export class Database implements Queryable {
  private readonly pool: pg.Pool;

  constructor(url: string, { connections, timeoutMs }: PoolOptions) {
    // Estimates are far off right after a large file, and would start a compiler or helpers for a look-up by key.
    const settings = ["set jit = off", "set max_parallel_workers_per_gather = 0"];
    // Or the server would go on with a statement that we have given up on.
    if (timeoutMs) settings.push(`set statement_timeout = ${timeoutMs}`);
    this.pool = new pg.Pool({
      ...connectionConfig(url),
      max: connections,
      idleTimeoutMillis: 300_000,
      query_timeout: timeoutMs,
      onConnect: (client) => client.query(settings.join("; ")),
    });
    // A lost connection fails its next query; without listeners it would end the process.
    this.pool.on("error", () => {});
    this.pool.on("connect", (client) => client.on("error", () => {}));
  }

  query<Row extends object = object>(sql: string, values?: readonly unknown[]): Promise<Row[]> {
    return this.session((session) => session.query<Row>(sql, values));
  }

  transaction<T>(work: (session: Session) => Promise<T>): Promise<T> {
    return this.session((session) => session.transaction(() => work(session)));
  }

  async session<T>(work: (session: Session) => Promise<T>): Promise<T> {
    const client = await this.pool.connect().catch((error: unknown) => {
      throw new DatabaseUnavailable(error);
    });
    const session = new Session(client);
    try {
      return await work(session);
    } finally {
      client.release(session.broken);
    }
  }

  async ping(): Promise<void> {
    await this.query("select 1");
  }

  close(): Promise<void> {
    return this.pool.end();
  }
}

/** The row of a statement that always gives one. */
export function only<Row>(rows: readonly Row[]): Row {
  const [row] = rows;
  if (row === undefined) throw new Error("The statement returned no row.");
  return row;
}
