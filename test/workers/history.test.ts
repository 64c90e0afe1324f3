import { expect, test } from "vitest";
import { useService } from "../support/service.js";
import { claimFile, controlNumbersIn, manyClaims, unbalanced } from "../support/uploads.js";

const service = useService();
const isa13 = "000000900";
let claims = 0;

/** The same ISA13 each time, around a claim that was never sent before. */
const again = (more = {}) => claimFile({ isa13, claims: [{ id: `H${++claims}` }], ...more });

test("a reused ISA13 is TA105 025, and the answer names the earlier submission", async () => {
  const api = await service.partner();
  const first = await api.submit(again());
  const second = await api.submit(again());
  expect(second).toMatchObject({ outcome: "rejected", firstError: { message: expect.stringContaining(first.id) } });
  expect(await api.acknowledgment(second, "ta1")).toContain("*R*025~");
});

test("it is used up only by an accepted claim, and only for that partner, sender and usage", async () => {
  const api = await service.partner({ senderIds: ["LARCH", "LARCH2"] });
  expect((await api.submit(again({ claims: [unbalanced("A")] }))).outcome).toBe("rejected");
  expect((await api.submit(again({ iea02: "000000001" }))).outcome).toBe("rejected");
  for (const envelope of [{}, { usage: "T" }, { sender: "LARCH2" }]) {
    expect((await api.submit(again(envelope))).outcome).toBe("accepted");
  }
  expect((await (await service.partner()).submit(again())).outcome).toBe("accepted");
});

test("it is free again after a year", async () => {
  const api = await service.partner();
  const age = (by) =>
    service.site.sql("update used_interchanges set used_at = now() - $2::interval where partner_id = $1", [api.id, by]);
  await api.submit(again());
  await age("360 days");
  expect((await api.submit(again())).outcome).toBe("rejected");
  await age("367 days");
  const reuse = await api.submit(again());
  expect(reuse.outcome).toBe("accepted");
  expect((await api.submit(again())).firstError.message).toContain(reuse.id);
});

test("among many interchanges in any order, just the used ones are refused", async () => {
  const api = await service.partner();
  const file = (numbers) => numbers.map((number) => again({ isa13: String(number).padStart(9, "0") })).join("");
  const upTo = (count) => Array.from({ length: count }, (_, place) => place + 1);
  await api.submit(file(upTo(250).map((number) => number * 2)));
  const { links, counts } = await api.submit(file([...upTo(520).slice(20), ...upTo(20).reverse()]));
  expect(counts).toEqual({ claims: 520, accepted: 270, rejected: 250 });
  const refused = await api.items(`${links.findings}?limit=1000`);
  expect(refused.every(({ isa13, codes }) => isa13 % 2 === 0 && codes.ta105 === "025")).toBe(true);
});

test("of two copies that both found it unused, exactly one is accepted", async () => {
  const api = await service.partner();
  const file = claimFile({ claims: [{ id: "RACE" }] });
  const hold = await service.site.hold("RACE");
  const copies = [await api.upload(file), await api.upload(file)];
  await hold.reached(2);
  await hold.release();

  const [winner, loser] = (await Promise.all(copies.map(api.finished))).sort((a, b) =>
    a.outcome.localeCompare(b.outcome),
  );
  expect([winner.outcome, loser.outcome]).toEqual(["accepted", "rejected"]);
  expect(loser).toMatchObject({
    acknowledgments: [{ type: "ta1" }],
    firstError: { message: expect.stringContaining(winner.id) },
  });
  expect(await api.items("/v1/claims?status=accepted")).toMatchObject([{ submissionId: winner.id }]);
  expect(await service.site.sql("select attempts from submissions where id = $1", [loser.id])).toEqual([
    { attempts: 1 },
  ]);
});

test("our control numbers never repeat, and mailbox positions follow the commits without a gap", async () => {
  const api = await service.partner();
  // It has its control numbers and stands in its transaction while the others pass it.
  const hold = await service.site.hold("SLOW");
  const slow = await api.upload(claimFile({ claims: [{ id: "SLOW" }] }));
  await hold.reached();
  const files = manyClaims(8).map(() => claimFile({ isa14: 1 }) + claimFile() + claimFile());
  const submissions = await Promise.all(files.map(api.submit));
  await hold.release();
  submissions.push(await api.finished(slow));

  const urls = submissions.flatMap((submission) => submission.acknowledgments.map((ack) => ack.url));
  const numbers = (await Promise.all(urls.map((url) => api.get(url)))).flatMap(({ text }) => controlNumbersIn(text));
  expect(numbers).toHaveLength(8 * 7 + 2);
  expect(new Set(numbers).size).toBe(numbers.length);

  const mailbox = await service.site.sql(
    "select position::int, submission_id from acknowledgments where partner_id = $1 order by position",
    [api.id],
  );
  expect(mailbox.map((row) => row.position)).toEqual(urls.map((_, place) => place + 1));
  expect(mailbox.at(-1).submission_id).toBe(slow.id);
});
