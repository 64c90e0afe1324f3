import { setTimeout as sleep } from "node:timers/promises";
import type { FastifyInstance } from "fastify";
import { Intake } from "../intake/intake.js";
import { Quotas } from "../intake/quotas.js";
import type { SftpServer } from "../sftp/server.js";
import { Database } from "../store/postgres/database.js";
import { attachEmbedded, startEmbedded } from "../store/postgres/embedded/index.js";
import { Signals } from "../store/postgres/signals.js";
import { startWorkers } from "../workers/index.js";
import { createLogger, type Logger } from "../workers/log.js";
import { SubmissionQueue } from "../workers/queue.js";
import { Threads } from "../workers/threads.js";
import { prepareDatabase } from "./prepare-database.js";
import { serviceProfiles } from "./profiles.js";
import { readSettings, type Settings } from "./settings.js";
import { startApi } from "./start-api.js";
import { readTls } from "./tls.js";

export type Role = "all" | "api" | "worker";

/** Under the 30 seconds that container platforms allow before they kill. */
const DRAIN_MS = 25_000;

/** Takes a step of the shutdown. The steps run last to first, also when the start fails halfway. */
type Defer = (step: () => unknown) => void;

/** Runs the service until SIGTERM or SIGINT, and returns once it has drained. */
export async function serve({ role }: { role: Role }): Promise<void> {
  const settings = readSettings(process.env);
  const log = createLogger(settings.logLevel);
  const steps: (() => unknown)[] = [];
  // A repeated signal changes nothing: on Ctrl-C, npm passes on the one that the terminal already sent.
  const stop = new Promise<string>((resolve) => process.on("SIGTERM", resolve).on("SIGINT", resolve));
  try {
    const drain = await start(role, settings, log, (step) => steps.unshift(step));
    log.info({ role }, "started");
    log.info({ signal: await stop }, "draining");
    const late = sleep(DRAIN_MS, "late", { ref: false });
    if ((await Promise.race([drain(), late])) === "late") log.warn("stopping now; unfinished files will be run again");
  } finally {
    for (const step of steps) {
      try {
        await step();
      } catch (err) {
        log.warn({ err }, "a step of the shutdown failed");
      }
    }
    // A queue client may still be waiting for a server that is down.
    setTimeout(() => process.exit(), 1000).unref();
  }
}

/** Starts the role's parts, and gives the function that drains them. */
async function start(role: Role, settings: Settings, log: Logger, defer: Defer): Promise<() => Promise<void>> {
  const { receiverId, timeZone, gateways, thresholds, webhookAllow } = settings;
  const profiles = serviceProfiles(settings);
  const tls = role === "worker" ? undefined : readTls(settings);
  let { databaseUrl } = settings;
  if (databaseUrl === undefined) {
    const embedded = await (role === "worker" ? attachEmbedded : startEmbedded)(settings.dataDir);
    defer(() => embedded.stop());
    databaseUrl = embedded.url;
    log.info({ dataDir: settings.dataDir }, "using the embedded PostgreSQL");
  }
  await prepareDatabase(databaseUrl, log);

  const db = new Database(databaseUrl, { connections: role === "worker" ? 2 : 10, timeoutMs: 30_000 });
  defer(() => db.close());
  const queue = new SubmissionQueue({ databaseUrl, redisUrl: settings.redisUrl }, log);
  defer(() => queue.close());
  const threads = new Threads(
    {
      databaseUrl,
      receiverId,
      submitter: settings.submitter,
      timeZone,
      unknownPayers: settings.unknownPayers,
      profiles: profiles.all.map(({ data }) => data),
      gateways,
    },
    log,
  );
  defer(() => threads.close());
  const signals = new Signals(databaseUrl);
  defer(() => signals.close());
  await queue.open();

  const workers = role === "api" ? undefined : await startWorkers({ ...settings, db, queue, threads }, log);
  defer(() => workers?.stop());
  let app: FastifyInstance | undefined;
  let sftp: SftpServer | undefined;
  if (role !== "worker") {
    await signals.listen();
    const intake = new Intake(db, (ticket) => void queue.add([ticket]), settings.maxFileBytes);
    const quotas = new Quotas(settings.quotas);
    const { buildApp } = await import("../http/app.js");
    app = await buildApp(
      { db, intake, quotas, signals, threads, queue, profiles, thresholds, webhookAllow, timeZone },
      log,
      tls,
    );
    defer(() => {
      app?.server.closeAllConnections();
      return app?.close();
    });
    if (settings.sftpPort !== undefined) {
      sftp = new (await import("../sftp/server.js")).SftpServer({ db, intake, quotas, log });
      defer(() => sftp?.close());
      await sftp.listen(settings.host, settings.sftpPort);
    }
    await startApi(app, db, settings);
  }

  return async () => {
    const closed = Promise.all([app?.close(), sftp?.drain(), workers?.payerRoutes.drain()]);
    await workers?.submissions.drain();
    // Those who wait for a file that we were checking have their answer. The others are told that it is stored.
    await signals.close();
    await closed;
    await workers?.webhooks.drain();
  };
}
