import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { connectionUrl, ensureCluster } from "../../src/store/postgres/embedded/cluster.js";
import { openFolder } from "../../src/store/postgres/embedded/folder.js";
import { runProgram } from "../../src/store/postgres/embedded/program.js";
import { startServer, stopServer } from "../../src/store/postgres/embedded/server.js";

/** A PostgreSQL of the caller's own, which nothing restarts behind its back. */
export async function startPostgres() {
  const dataDir = await mkdtemp(join(tmpdir(), "claimgate-faults-"));
  const folder = await openFolder(dataDir);
  await ensureCluster(folder);
  const port = await startServer(folder);
  return {
    url: await connectionUrl(folder, port),
    /** Takes the server away while `work` runs. "immediate" is a crash: no checkpoint, and recovery from the log. */
    async outage(mode: "fast" | "immediate", work = async () => {}) {
      const args = ["stop", "--silent", "--wait", `--mode=${mode}`];
      await runProgram(folder, "pg_ctl", folder.cluster, (cluster) => ({ cluster, args }));
      await work().finally(() => startServer(folder, port));
    },
    stop: () => stopServer(folder).finally(() => rm(dataDir, { recursive: true, force: true })),
  };
}
