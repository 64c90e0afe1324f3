import { expect, test } from "vitest";
import { useService } from "../support/service.js";
import { claimFile, manyClaims } from "../support/uploads.js";

const service = useService();
const claims = [{ id: "SAME" }];
const withFrequency = (code) =>
  claimFile({ claims })
    .replace("B:1*Y*A*Y*Y~", `B:${code}*Y*A*Y*Y~REF*F8*ORIG1~`)
    .replace(/SE\*(\d+)/, (_, n) => `SE*${Number(n) + 1}`);

test("a claim that was accepted is refused in a later file, which names the first", async () => {
  const partner = await service.partner();
  const first = await partner.submit(claimFile({ claims }));
  const second = await partner.submit(claimFile({ claims: [...claims, { id: "NEW" }] }));
  expect(second.counts).toEqual({ claims: 2, accepted: 1, rejected: 1 });
  expect(await partner.acknowledgment(second, "277ca")).toContain("STC*A3:78*");
  expect(await partner.items(`/v1/submissions/${second.id}/findings`)).toMatchObject([
    { message: expect.stringContaining(first.id) },
  ]);
  expect((await partner.post("/v1/validations", claimFile({ claims }))).json.outcome).toBe("rejected");
});

test("history is the partner's own, and test is apart from production", async () => {
  const [one, other] = [await service.partner(), await service.partner()];
  for (const [partner, usage] of [
    [one, "T"],
    [one, "P"],
    [other, "P"],
  ]) {
    expect((await partner.submit(claimFile({ claims, usage }))).outcome).toBe("accepted");
  }
});

test("a reused ISA13 is one finding, and a rejected set uses up nothing", async () => {
  const partner = await service.partner();
  await partner.submit(claimFile({ claims, se02: "9" }));
  const file = claimFile({ claims });
  expect((await partner.submit(file)).outcome).toBe("accepted");
  expect((await partner.submit(file)).findingCounts.errors).toBe(1);
});

test("a replacement passes, and a void frees the claim", async () => {
  const partner = await service.partner();
  const outcomes = [];
  for (const file of [
    claimFile({ claims }),
    withFrequency(7),
    claimFile({ claims }),
    withFrequency(8),
    claimFile({ claims }),
    claimFile({ claims }),
  ]) {
    outcomes.push((await partner.submit(file)).outcome);
  }
  expect(outcomes).toEqual(["accepted", "accepted", "rejected", "accepted", "accepted", "rejected"]);
});

test("of two copies that are checked at once, exactly one is accepted", async () => {
  const partner = await service.partner();
  const raced = manyClaims(50, "RACE");
  const hold = await service.site.hold("RACE1");
  const uploads = [
    await partner.upload(claimFile({ claims: raced })),
    await partner.upload(claimFile({ claims: raced.toReversed() })),
  ];
  await hold.reached(2);
  await hold.release();
  const finished = await Promise.all(uploads.map(partner.finished));
  expect(finished.map(({ counts }) => counts.accepted).toSorted()).toEqual([0, 50]);
});

test("a job that is tried again is not its own duplicate", async () => {
  const partner = await service.partner();
  await service.site.sql(`
    create sequence tries;
    create function fail_once() returns trigger language plpgsql as $$
      begin if nextval('tries') = 1 then raise 'once'; end if; return null; end $$;
    create trigger fail_once after insert on used_interchanges execute function fail_once()`);
  expect((await partner.submit(claimFile({ claims }))).outcome).toBe("accepted");
  expect(await service.site.sql("select last_value::integer from tries")).toEqual([{ last_value: 2 }]);
});
