import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { LANE_WIDTH } from "../../src/workers/lanes.js";
import { redisAvailable, startRedis } from "../support/redis.js";
import { createSite, installTraps, newPartner } from "../support/service.js";
import { claimFile } from "../support/uploads.js";

for (const backend of ["PostgreSQL", "Redis"]) {
  describe.skipIf(backend === "Redis" && !redisAvailable)(`a flood, with the queue on ${backend}`, () => {
    let redis, site, server;

    beforeAll(async () => {
      redis = backend === "Redis" ? await startRedis() : undefined;
      site = await createSite({ REDIS_URL: redis?.url });
      server = await site.start();
      await installTraps(site);
    });

    afterAll(async () => {
      await site?.close();
      await redis?.stop();
    });

    test.each([
      ["small", ""],
      ["large", "\n".repeat(1_100_000)],
    ])("of %s files lets other partners' files go before its backlog", async (size, padding) => {
      const [flooder, ...others] = await Promise.all([1, 2, 3].map(() => newPartner(server.url)));
      const uploads = [];
      async function send(api, id, files) {
        for (let sent = 0; sent < files; sent++) {
          uploads.push([api, await api.upload(claimFile({ claims: [{ id }] }) + padding)]);
        }
      }
      const running = await site.hold(`RUNNING-${size}`);
      const backlog = await site.hold(`BACKLOG-${size}`);
      await send(flooder, `RUNNING-${size}`, LANE_WIDTH);
      await running.reached(LANE_WIDTH);
      await send(flooder, `BACKLOG-${size}`, 2 * LANE_WIDTH);
      for (const other of others) await send(other, "OTHER", 1);

      // No file of the backlog can finish, so in the order received it would fill the lane for ever.
      await running.release();
      for (const [api, upload] of uploads.slice(-others.length)) {
        await expect.poll(async () => (await api.get(`/v1/submissions/${upload.id}`)).json.status).toBe("completed");
      }
      await backlog.reached(LANE_WIDTH);
      expect(await flooder.items("/v1/submissions?status=completed")).toHaveLength(LANE_WIDTH);

      await backlog.release();
      for (const [api, upload] of uploads) expect((await api.finished(upload)).status).toBe("completed");
      expect(await site.sql("select distinct attempts from submissions")).toEqual([{ attempts: 1 }]);
    });
  });
}
