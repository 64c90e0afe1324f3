import { pino } from "pino";
import { expect, onTestFinished, test, vi } from "vitest";
import { SubmissionQueue } from "../../src/workers/queue.js";
import { client, installTraps, newPartner } from "../support/service.js";
import { claimFile, controlNumbersIn } from "../support/uploads.js";
import { ANSWERS, startObserver } from "./observer.js";
import { onBothBackends } from "./rig.js";
import { startTraffic } from "./traffic.js";

onBothBackends((rig) => {
  test("whatever breaks, every accepted upload is completed once, and nothing partial shows", async () => {
    const { site, postgres, redis } = rig;
    let [server, worker] = await Promise.all([site.start("api"), site.start("worker")]);
    await installTraps(site);
    const { key } = await newPartner(server.url);
    const api = () => client(server.url, key);
    const observer = startObserver(api);
    const traffic = startTraffic(api, () => observer.completed.size);
    onTestFinished(() => Promise.all([traffic.stop("now"), observer.stop()]));

    async function until(done) {
      const faults = () => [...traffic.faults, ...observer.faults];
      await vi.waitUntil(() => faults().length > 0 || done(), { timeout: 180_000 });
      if (faults().length > 0) throw faults()[0];
    }
    /** Waits until files that were sent from now on have come out. */
    function flowing() {
      const known = new Set(traffic.accepted.keys());
      return until(() => [...observer.completed.keys()].filter((id) => !known.has(id)).length >= 2);
    }
    /** Strikes while a file of the stream stands in its transaction, with its claims written. */
    async function midRun(fault) {
      const hold = await site.hold(`F${traffic.sent.size + 2}-BAD`);
      await hold.reached();
      await fault();
      await hold.release();
    }
    /** Sends part of a file, and waits until some of it is in the database. */
    async function halfAnUpload() {
      const staged = async () => (await site.sql("select from files where staged_at is not null")).length;
      const before = await staged();
      const upload = api().open("/v1/submissions");
      upload.request.write(claimFile() + "\n".repeat(300_000));
      await expect.poll(staged).toBeGreaterThan(before);
      return upload;
    }

    await flowing();
    await midRun(() => worker.stop("SIGKILL"));
    worker = await site.start("worker");
    await flowing();

    (await halfAnUpload()).request.destroy();
    await expect.poll(() => site.sql("select from files where staged_at is not null")).toEqual([]);
    const cutOff = await halfAnUpload();
    await server.stop("SIGKILL");
    expect((await cutOff.answer).error).toBeDefined();
    server = await site.start("api");
    await flowing();

    await midRun(() =>
      postgres.outage("fast", async () => expect((await api().post("/v1/submissions", claimFile())).status).toBe(503)),
    );
    await flowing();
    await midRun(() => postgres.outage("immediate"));
    await flowing();

    if (redis) {
      await redis.flush();
      await flowing();
      const { refusals } = traffic;
      await redis.outage(() => {
        const { size } = traffic.accepted;
        return until(() => traffic.accepted.size > size);
      });
      expect(traffic.refusals).toBe(refusals);
      await flowing();
    }

    const queue = new SubmissionQueue(
      { databaseUrl: site.databaseUrl, redisUrl: redis?.url },
      pino({ enabled: false }),
    );
    onTestFinished(() => queue.close());
    await queue.open();
    await expect.poll(() => queue.reachable).toBe(true);
    await midRun(async () => {
      const again = await site.sql(
        'select id, partner_id as "partnerId", bytes::integer, 99 as attempts from submissions',
      );
      expect(await queue.add(again)).toBe(true);
    });
    await flowing();

    expect(await Promise.all([server.stop(), worker.stop()])).toEqual([0, 0]);
    expect(server.stderr + worker.stderr).not.toContain("stopping now");
    server = await site.start("all");
    await traffic.stop();
    await until(() => observer.completed.size >= traffic.accepted.size);
    await observer.stop();
    while ((await observer.look()) > 0);
    expect([...traffic.faults, ...observer.faults]).toEqual([]);

    const claimCounts = new Map([...observer.completed].map(([id, { counts }]) => [id, counts.claims]));
    expect(claimCounts).toEqual(traffic.accepted);
    expect(traffic.accepted.size).toBe(traffic.sent.size);
    // A run that met its own earlier claims would have rejected them as duplicates.
    for (const { counts } of observer.completed.values()) expect(counts.rejected).toBe(1);
    const claims = [...traffic.sent.values()].reduce((sum, size) => sum + size);
    const answers = traffic.sent.size * ANSWERS.length;
    expect(
      await site.sql(`select (select count(*) from submissions)::integer as files,
        (select count(*) from claims)::integer as claims, (select sum(failures) from submissions)::integer as tries,
        (select max(position) from acknowledgments)::integer as "lastPosition"`),
    ).toEqual([{ files: traffic.sent.size, claims, tries: 0, lastPosition: answers }]);

    const listed = [...observer.completed.values()].flatMap(({ acknowledgments }) => acknowledgments);
    expect(observer.mailbox).toHaveLength(answers);
    expect(observer.mailbox.map(({ id }) => id).sort()).toEqual(listed.map(({ id }) => id).sort());
    const numbers = [];
    for (const { url } of observer.mailbox) numbers.push(...controlNumbersIn((await api().get(url)).text));
    expect([numbers.length, new Set(numbers).size]).toEqual([answers, answers]);
  }, 600_000);
});
