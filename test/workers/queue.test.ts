import { pino } from "pino";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { LANE_WIDTH } from "../../src/workers/lanes.js";
import { SubmissionQueue } from "../../src/workers/queue.js";
import { redisAvailable, startRedis } from "../support/redis.js";
import { client, createSite, expectProblem, installTraps, newPartner, OPERATOR_KEY } from "../support/service.js";
import { claimFile, manyClaims } from "../support/uploads.js";

for (const backend of ["PostgreSQL", "Redis"]) {
  describe.skipIf(backend === "Redis" && !redisAvailable)(`API and worker apart, the queue on ${backend}`, () => {
    let redis, site, server, worker, api;

    beforeAll(async () => {
      redis = backend === "Redis" ? await startRedis() : undefined;
      site = await createSite({ REDIS_URL: redis?.url });
      [server, worker] = await Promise.all([site.start("api"), site.start("worker")]);
      await installTraps(site);
      api = await newPartner(server.url);
    });

    afterAll(async () => {
      await site?.close();
      await redis?.stop();
    });

    const fileWith = (id) => claimFile({ claims: [{ id }] });
    const statusOf = async ({ id }) => (await api.get(`/v1/submissions/${id}`)).json.status;

    async function expectCompletedOnce(upload) {
      const submission = await api.finished(upload);
      expect(submission).toMatchObject({ outcome: "accepted", acknowledgments: [{ type: "999" }, { type: "277ca" }] });
      expect(await api.items(submission.links.claims)).toHaveLength(1);
    }

    test("a file goes through, carried by the queue and not by the sweeper", async () => {
      await site.sql(`
        create function never() returns trigger language plpgsql as $$ begin new.sweep_at = 'infinity'; return new; end $$;
        create trigger never before insert on submissions for each row execute function never()`);
      await expectCompletedOnce(await api.upload(claimFile()));
      await site.sql("drop trigger never on submissions");
    });

    test("a small file passes large ones that fill their lane", async () => {
      const hold = await site.hold("LARGE");
      const padding = "\n".repeat(1_100_000);
      const large = await Promise.all(manyClaims(LANE_WIDTH + 1).map(() => api.upload(fileWith("LARGE") + padding)));
      await hold.reached(LANE_WIDTH);
      await expectCompletedOnce(await api.upload(claimFile()));
      await hold.release();
      for (const upload of large) expect((await api.finished(upload)).status).toBe("completed");
    });

    test("a job delivered again, during its run or after it, changes nothing", async () => {
      const queue = new SubmissionQueue(
        { databaseUrl: site.databaseUrl, redisUrl: redis?.url },
        pino({ level: "silent" }),
      );
      await queue.open();
      const deliver = async ({ id }, attempts) => {
        await expect.poll(() => queue.add([{ id, bytes: 1, attempts }])).toBe(true);
        // The lane is first in, first out.
        await api.submit(claimFile());
      };
      const hold = await site.hold("TWICE");
      const upload = await api.upload(fileWith("TWICE"));
      await hold.reached();
      await deliver(upload, 7);
      await hold.release();
      const first = await api.finished(upload);
      await deliver(upload, 8);
      await queue.close();

      expect(await api.finished(upload)).toEqual(first);
      await expectCompletedOnce(upload);
      expect(await site.sql("select attempts from submissions where id = $1", [upload.id])).toEqual([{ attempts: 1 }]);
    });

    test("a file that keeps crashing ends as failed, blocks no other, and the operator can retry it", async () => {
      const mend = await site.onStoring("POISON", "raise exception 'no'");
      const upload = await api.upload(fileWith("POISON"));
      await expectCompletedOnce(await api.upload(claimFile()));
      await expect
        .poll(async () => {
          // Cuts the pauses between attempts short.
          await site.sql("update submissions set sweep_at = now() where id = $1", [upload.id]);
          return statusOf(upload);
        })
        .toBe("failed");
      expect(await api.items("/v1/submissions?status=failed")).toMatchObject([{ id: upload.id, acknowledgments: [] }]);
      expectProblem(await api.get(upload.links.findings), 409, /retry/);

      await mend();
      const retry = `/v1/submissions/${upload.id}/retry`;
      const operator = client(server.url, OPERATOR_KEY);
      expectProblem(await api.post(retry), 404);
      expect((await operator.post(retry)).status).toBe(202);
      await expectCompletedOnce(upload);
      expectProblem(await operator.post(retry), 409, /completed/);
    });

    test("a job that the queue lost is finished by the next worker", async () => {
      await worker.stop();
      const lost = await api.upload(claimFile());
      if (redis) await redis.flush();
      else
        await expect
          .poll(() => site.sql("delete from bullmq.job where id like $1 returning 1", [`${lost.id}%`]))
          .toHaveLength(1);
      expect(await statusOf(lost)).toBe("queued");

      worker = await site.start("worker");
      await expectCompletedOnce(lost);
    });

    test("SIGTERM lets a worker finish its file", async () => {
      const hold = await site.hold("DRAINED");
      const upload = await api.upload(fileWith("DRAINED"));
      await hold.reached();
      const exited = worker.stop();
      await expect.poll(() => worker.stderr).toContain("draining");
      await hold.release();
      expect(await exited).toBe(0);
      expect(await statusOf(upload)).toBe("completed");
      worker = await site.start("worker");
    });

    test.runIf(backend === "Redis")(
      "while only Redis is down uploads are accepted, also by a fresh process",
      async () => {
        const uploads = [];
        await redis.outage(async () => {
          await expect.poll(async () => (await api.get("/readyz")).json).toEqual({ status: "degraded" });
          uploads.push(await api.upload(claimFile()));
          expect(await worker.stop()).toBe(0);
          worker = await site.start("all");
          uploads.push(await client(worker.url, api.key).upload(claimFile()));
        });
        for (const upload of uploads) await expectCompletedOnce(upload);
        await expect.poll(async () => (await api.get("/readyz")).json).toEqual({ status: "ok" });
      },
    );
  });
}
