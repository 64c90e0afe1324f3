import { spawn } from "node:child_process";
import { once } from "node:events";
import { request as httpRequest } from "node:http";
import { fileURLToPath } from "node:url";
import pg from "pg";
import { afterAll, beforeAll, expect, inject, vi } from "vitest";
import { createDatabase, queryOnce } from "./database.js";
import { snapshot } from "./reuse.js";

const MAIN = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));

const FOLLOW_PARENT = fileURLToPath(new URL("follow-parent.cjs", import.meta.url));

export const OPERATOR_KEY = "the-operator-key-of-the-tests";

/** `claimgate serve` as a real process, from dist/. It sees none of this machine's settings. */
export function launch(env, role = "all") {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(CLAIMGATE_|DATABASE_URL|REDIS_URL)/.test(name));
  const child = spawn(process.execPath, ["--require", FOLLOW_PARENT, MAIN, "serve", "--role", role], {
    env: { ...Object.fromEntries(inherited), HOST: "127.0.0.1", PORT: "0", ...env },
  });
  const service = {
    url: "",
    stdout: "",
    stderr: "",
    ended: false,
    exited: once(child, "close").then(([code]) => {
      service.ended = true;
      return code;
    }),
    /** Gives the exit code. */
    stop(signal = "SIGTERM") {
      child.kill(signal);
      return service.exited;
    },
    async started() {
      const up = () =>
        service.stderr.includes('"msg":"started"') && (role === "worker" || /\n\n$/.test(service.stdout));
      await vi.waitUntil(() => up() || child.exitCode !== null, { interval: 25, timeout: 120_000 });
      if (!up()) throw new Error(`The service did not start:\n${service.stderr}`);
      service.url = /listening on (\S+)/.exec(service.stdout)?.[1] ?? "";
      return service;
    },
  };
  child.stdout.on("data", (text) => (service.stdout += text));
  child.stderr.on("data", (text) => (service.stderr += text));
  return service;
}

/** A database, and the processes started on it. `close` ends them all. */
export async function createSite(env = {}, server = inject("postgresUrl")) {
  const database = await createDatabase(server);
  const processes = [];
  const holds = new Set();
  const name = new URL(database.url).pathname.slice(1);
  const sql = (text, values) => queryOnce(database.url, text, values);
  const site = {
    databaseUrl: database.url,
    running: () => processes.filter((one) => !one.ended),
    sql,
    launch(role = "all", more = {}) {
      const settings = { DATABASE_URL: database.url, CLAIMGATE_OPERATOR_KEY: OPERATOR_KEY, ...env, ...more };
      processes.push(launch(settings, role));
      return processes.at(-1);
    },
    start: (role, more) => site.launch(role, more).started(),

    /** Runs `action`, in PL/pgSQL, whenever a claim with this CLM01 is stored. Gives the function that ends that. */
    async onStoring(patientControlNumber, action) {
      await sql("insert into traps values ($1, $2)", [patientControlNumber, action]);
      return () => sql("delete from traps where clm01 = $1", [patientControlNumber]);
    },

    /** Makes every run that stores a claim with this CLM01 stand still in its transaction, until `release`. */
    async hold(patientControlNumber) {
      const client = new pg.Client(database.url).on("error", () => {});
      await client.connect();
      holds.add(client);
      const [{ pid }] = (await client.query("select pg_backend_pid() as pid, pg_advisory_lock(7, pg_backend_pid())"))
        .rows;
      await site.onStoring(patientControlNumber, `perform pg_advisory_xact_lock_shared(7, ${pid})`);
      const waiting = () => sql("select from pg_locks where classid = 7 and objid = $1 and not granted", [pid]);
      return {
        reached: (runs = 1) => expect.poll(waiting).toHaveLength(runs),
        release: () => holds.delete(client) && client.end(),
      };
    },

    /** Cuts every connection to the database and refuses new ones while `work` runs. */
    async outage(work) {
      const admin = (text) => queryOnce(server, text);
      await admin(`alter database ${name} allow_connections false`);
      await admin(`select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '${name}'`);
      await work().finally(() => admin(`alter database ${name} allow_connections true`));
    },

    async close() {
      await Promise.all([...holds].map((client) => client.end()));
      await Promise.all(processes.map((process) => process.stop("SIGKILL")));
      await database.drop();
    },
  };
  return site;
}

/** Lets `onStoring` and `hold` work. Call it once the schema exists, and before any file is being checked. */
export function installTraps(site) {
  return site.sql(`
    create table traps (clm01 text, action text);
    create function spring() returns trigger language plpgsql as $f$
      declare step text;
      begin
        for step in select action from traps where clm01 in (select patient_control_number from added) loop
          execute format('do %L', 'begin ' || step || '; end');
        end loop;
        return null;
      end $f$;
    create trigger traps after insert on claims referencing new table as added execute function spring()`);
}

/** Calls the API with one key. */
export function client(url, key) {
  const authorization = key ? { authorization: `Bearer ${key}` } : {};
  async function call(method, path, { body, headers } = {}) {
    const response = await fetch(url + path, {
      method,
      body,
      headers: { ...authorization, ...headers },
      duplex: "half",
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get("content-type")?.includes("json");
    const text = bytes.toString();
    return {
      status: response.status,
      headers: response.headers,
      bytes,
      text,
      json: isJson ? JSON.parse(text) : undefined,
    };
  }
  const api = {
    key,
    call,
    get: (path, headers) => call("GET", path, { headers }),
    post: (path, body, headers) => call("POST", path, { body, headers }),
    items: async (path) => (await api.get(path)).json.items,
    /** Uploads a file and gives the submission at once. */
    async upload(file, query = "") {
      const { status, json, text } = await api.post(`/v1/submissions${query}`, file);
      expect(status, text).toBeLessThan(300);
      return json;
    },
    /** Uploads a file and gives the finished submission. */
    submit: (file) => api.upload(file, "?wait=100"),
    finished: async ({ id }) => (await api.get(`/v1/submissions/${id}?wait=100`)).json,
    acknowledgment: async ({ id }, type) => (await api.get(`/v1/submissions/${id}/acknowledgments/${type}`)).text,
    /** Starts a request whose body the test writes by hand. */
    open(path, headers = {}) {
      const request = httpRequest(url + path, {
        method: "POST",
        agent: false,
        headers: { ...authorization, ...headers },
      });
      const answer = new Promise((resolve) => {
        request.on("error", (error) => resolve({ error }));
        request.on("response", async (response) => {
          resolve({ status: response.statusCode, json: JSON.parse((await response.toArray()).join("")) });
        });
      });
      return { request, answer };
    },
  };
  return api;
}

/** A new partner with a key, as a client. */
export async function newPartner(url, fields = {}) {
  const operator = client(url, OPERATOR_KEY);
  const body = JSON.stringify({ name: "Larch Billing", senderIds: ["LARCH"], mode: "production", ...fields });
  const { id } = (await operator.post("/v1/partners", body)).json;
  const key = (await operator.post(`/v1/partners/${id}/keys`)).json;
  return { ...client(url, key.key), id, keyId: key.id };
}

async function startService(env) {
  const site = await createSite(env);
  const process = await site.start();
  await installTraps(site);
  const { url, stdout } = process;
  const sandbox = client(url, /Sandbox key: +(\S+)/.exec(stdout)[1]);
  const reset = env ? undefined : await snapshot(site);
  return { site, process, url, sandbox, operator: client(url, OPERATOR_KEY), reset };
}

let spare;

/** One service for all the tests of a file. Each test makes its own partner, so they do not meet. */
export function useService(env) {
  const shared = { partner: (fields) => newPartner(shared.url, fields) };
  beforeAll(async () => {
    Object.assign(shared, (!env && spare) || (await startService(env)));
    if (!env) spare = undefined;
  });
  afterAll(async () => {
    const { partner: _, ...service } = shared;
    const running = service.site?.running() ?? [];
    const untouched = running.length === 1 && running[0] === service.process;
    if (untouched && (await service.reset?.().catch(() => false))) spare = service;
    else await service.site?.close();
  });
  return shared;
}

export function expectProblem(response, status, detail = /./) {
  expect(response.status, response.text).toBe(status);
  expect(response.headers.get("content-type")).toMatch(/^application\/problem\+json/);
  expect(response.json).toEqual({
    type: "about:blank",
    title: expect.any(String),
    status,
    detail: expect.stringMatching(detail),
  });
}
