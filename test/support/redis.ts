import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { Redis } from "ioredis";
import { freePort } from "../../src/store/postgres/embedded/free-port.js";
import { dockerAnswers } from "./docker.js";

export interface TestRedis {
  url: string;
  /** Empties the server, as a crash would. */
  flush(): Promise<void>;
  /** Takes the server away while `work` runs. It comes back at the same address, empty. */
  outage(work: () => Promise<void>): Promise<void>;
  stop(): Promise<void>;
}

interface Server {
  url: string;
  up(): Promise<void>;
  down(): Promise<void>;
}

const docker = dockerAnswers();
const installed = spawnSync("redis-server", ["--version"]).status === 0;

/** For `describe.skipIf(!redisAvailable)`. With CLAIMGATE_TEST_REDIS=required the tests run, and fail without Redis. */
export const redisAvailable = docker || installed || process.env.CLAIMGATE_TEST_REDIS === "required";

/** An empty Redis of the caller's own, which keeps nothing on disk. */
export async function startRedis(): Promise<TestRedis> {
  if (!docker && !installed) throw new Error("These tests need Docker, or redis-server on PATH.");
  for (let attempt = 1; ; attempt++) {
    const port = await freePort();
    const { url, up, down } = docker ? await inContainer(port) : asProcess(port);
    try {
      await up();
    } catch (error) {
      // Another test may have taken the port meanwhile.
      if (attempt === 3) throw error;
      continue;
    }
    return {
      url,
      stop: down,
      async flush() {
        const client = new Redis(url);
        await client.flushall().finally(() => client.disconnect());
      },
      async outage(work) {
        await down();
        await work().finally(up);
      },
    };
  }
}

async function inContainer(port: number): Promise<Server> {
  const { GenericContainer, getContainerRuntimeClient, Wait } = await import("testcontainers");
  const image = new GenericContainer("redis:7")
    .withExposedPorts({ container: 6379, host: port })
    .withWaitStrategy(Wait.forLogMessage("Ready to accept connections"));
  let container: { stop(): Promise<unknown> } | undefined;
  return {
    url: `redis://${(await getContainerRuntimeClient()).info.containerRuntime.host}:${port}`,
    async up() {
      container = await image.start();
    },
    async down() {
      await container?.stop();
      container = undefined;
    },
  };
}

function asProcess(port: number): Server {
  let child: ChildProcess | undefined;
  return {
    url: `redis://127.0.0.1:${port}`,
    up: () =>
      new Promise((resolve, reject) => {
        const args = ["--bind", "127.0.0.1", "--port", String(port), "--save", "", "--dbfilename", `none-${port}.rdb`];
        let output = "";
        child = spawn("redis-server", args, { cwd: tmpdir(), stdio: ["ignore", "pipe", "inherit"] });
        child.stdout?.on("data", (chunk) => {
          output += chunk;
          if (output.includes("Ready to accept connections")) resolve();
        });
        child.on("error", reject).on("close", () => reject(new Error(`redis-server ended:\n${output}`)));
      }),
    async down() {
      if (child?.kill("SIGKILL")) await once(child, "exit");
    },
  };
}
