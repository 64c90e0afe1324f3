import { expect, test } from "vitest";
import { claimSet, forward, interchange, patient, provider, stc } from "../support/forwarding/payer-responses.js";
import { useService } from "../support/service.js";

const service = useService();

test("a response that was stored but not applied is picked up by a worker, past one that keeps failing", async () => {
  const { operator, site } = service;
  const [stuck, batch] = [await forward(service, [{ id: "A" }]), await forward(service, [{ id: "A" }])];
  const failFor = (...batches) =>
    site.sql(`alter table claim_events drop constraint if exists outage, add constraint outage
      check (submission_id not in (${batches.map(({ partners }) => `'${partners[0].submission.id}'`)})) not valid`);
  await failFor(stuck, batch);
  for (const { bht03 } of [stuck, batch]) {
    const file = interchange("277", [claimSet(bht03, [...provider(), ...patient("A", stc("A2:20"))])]);
    expect((await operator.post("/v1/payer-responses", file)).status).toBe(500);
  }
  const states = async () => (await operator.items("/v1/payer-responses")).map(({ status }) => status);
  expect(await states()).toEqual(["received", "received"]);

  await failFor(stuck);
  await expect.poll(states).toEqual(["applied", "received"]);
  expect(await batch.partners[0].states()).toEqual(["payer_accepted"]);
  expect(await batch.partners[0].verdicts()).toHaveLength(1);
});
