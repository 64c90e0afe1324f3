import { randomBytes } from "node:crypto";
import pg from "pg";
import { inject } from "vitest";

export interface TestDatabase {
  url: string;
  /** Removes the database, and ends any connection still open to it. */
  drop(): Promise<void>;
}

/** An empty database on the run's PostgreSQL, or on another. */
export async function createDatabase(server = inject("postgresUrl")): Promise<TestDatabase> {
  if (!server) throw new Error("Unit tests have no database. vitest.config.ts says which tests those are.");
  const name = `${inject("databasePrefix")}${randomBytes(8).toString("hex")}`;
  await queryOnce(server, `CREATE DATABASE ${name} TEMPLATE template0 ENCODING 'UTF8'`);
  const url = new URL(server);
  url.pathname = `/${name}`;
  return {
    url: url.href,
    async drop() {
      await queryOnce(server, `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`);
    },
  };
}

/** Runs one statement on a connection of its own, and gives its rows. */
export async function queryOnce(url: string, sql: string, values?: unknown[]): Promise<Record<string, unknown>[]> {
  const client = new pg.Client(url);
  // A lost connection fails the query; it must not also crash the test run.
  client.on("error", () => {});
  await client.connect();
  try {
    return (await client.query(sql, values)).rows;
  } finally {
    await client.end();
  }
}
