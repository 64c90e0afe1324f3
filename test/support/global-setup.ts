import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import type { TestProject } from "vitest/node";
import { startEmbedded } from "../../src/store/postgres/embedded/index.js";
import { dockerAnswers } from "./docker.js";

declare module "vitest" {
  export interface ProvidedContext {
    postgresUrl: string;
    databasePrefix: string;
  }
}

interface Postgres {
  url: string;
  stop(): Promise<unknown>;
}

/** Starts one PostgreSQL for the run's integration tests, unless TEST_DATABASE_URL names one. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const given = process.env.TEST_DATABASE_URL;
  const postgres: Postgres = given
    ? { url: given, stop: async () => {} }
    : await (dockerAnswers() ? inContainer() : embedded());
  project.provide("postgresUrl", postgres.url);
  const prefix = `claimgate_test_${process.pid}_`;
  project.provide("databasePrefix", prefix);
  return async () => {
    if (given) await dropDatabases(given, prefix);
    await postgres.stop();
  };
}

/** Those of the services that were kept for a next file. */
async function dropDatabases(url: string, prefix: string): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  const { rows } = await client.query("select datname from pg_database where starts_with(datname, $1)", [prefix]);
  for (const { datname } of rows) await client.query(`drop database ${datname} with (force)`);
  await client.end();
}

async function inContainer(): Promise<Postgres> {
  const { GenericContainer, Wait } = await import("testcontainers");
  const password = crypto.randomUUID();
  const container = await new GenericContainer("postgres:18")
    .withEnvironment({ POSTGRES_PASSWORD: password })
    .withCommand(["postgres", "-c", "max_connections=200"])
    .withExposedPorts(5432)
    // The image starts the server twice: once to set it up, then for good.
    .withWaitStrategy(Wait.forLogMessage("database system is ready to accept connections", 2))
    .withStartupTimeout(180_000)
    .start();
  return {
    url: `postgres://postgres:${password}@${container.getHost()}:${container.getMappedPort(5432)}/postgres`,
    stop: () => container.stop(),
  };
}

async function embedded(): Promise<Postgres> {
  const dataDir = await mkdtemp(join(tmpdir(), "claimgate-test-"));
  const { url, stop } = await startEmbedded(dataDir);
  return { url, stop: () => stop().finally(() => rm(dataDir, { recursive: true, force: true })) };
}
