import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { echoed, forward, passTime, provider } from "../../support/forwarding/payer-responses.js";
import { useService } from "../../support/service.js";

const service = useService();

/** Starts `act` while another transaction has updated the payer's open claims, as a worker that flags them does. */
async function whileUpdating(payerId, act) {
  const worker = new pg.Client(service.site.databaseUrl);
  await worker.connect();
  onTestFinished(() => worker.end());
  await worker.query("begin");
  await worker.query("update open_claims set flagged = true where payer_id = $1", [payerId]);
  const acting = act();
  const blocked = () =>
    service.site.sql("select from pg_stat_activity where $1 = any(pg_blocking_pids(pid))", [worker.processID]);
  await expect.poll(blocked).not.toEqual([]);
  await worker.query("commit");
  await acting;
}

test("a claim that is being flagged as its verdict comes leaves the list", async () => {
  const batch = await forward(service, [{ id: "A" }]);
  await passTime(service, batch.payerId, 49);
  await whileUpdating(batch.payerId, () => batch.answer([...provider(), ...echoed({ id: "A" }, "A2:20")]));
  expect(await batch.partners[0].claims()).toMatchObject([{ status: "payer_accepted", attention: null }]);
});

test("a claim that is being flagged as its payer gets more time gets that time too", async () => {
  const batch = await forward(service, [{ id: "A" }]);
  await passTime(service, batch.payerId, 49);
  const body = JSON.stringify({ answerHours: 100 });
  await whileUpdating(batch.payerId, () => service.operator.call("PUT", `/v1/payers/${batch.payerId}`, { body }));
  expect(await batch.partners[0].claims()).toMatchObject([{ attention: null }]);
});
