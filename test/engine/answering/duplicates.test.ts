import { expect, test } from "vitest";
import { ClaimTable } from "../../../src/engine/answering/claim-table.js";
import { answer, change, D, I, P, renumber, replace } from "../../support/claims.js";

test("fingerprints are stored, so they never change", async () => {
  const { claims } = await answer(P + I + D);
  expect([0, 4, 6].map((at) => claims[at].fingerprint)).toMatchInlineSnapshot(`
    [
      "6a093dc0aa92dd1f61c88fe911539fcc",
      "57affa7e5739bc53d03b0bdf112c2888",
      "754930d3ac65f3ec1e120e27353b6f02",
    ]
  `);
});

test("the resend of a rejected claim is no duplicate, whatever rejected it", async () => {
  for (const first of [
    change(D, "1777777776", "1777777770"),
    replace(D, "SE*37", "SE*1"),
    replace(D, "GE*1", "GE*2"),
    replace(D, "IEA*1", "IEA*2"),
  ]) {
    const { counts, edits } = await answer(first + renumber(D, 999));
    expect([counts.accepted, edits.length]).toEqual([2, 1]);
  }
});

test("history is asked once for a batch, and the finding names the earlier claim", async () => {
  const asked = [];
  const earlier = { claimId: "EARLIER1", submissionId: "s-1", receivedAt: new Date("2026-09-01T10:00:00Z") };
  const history = {
    interchange: async () => undefined,
    claims: async (fingerprints) => asked.push(fingerprints) && new Map([[fingerprints[1], earlier]]),
  };
  const { findings } = await answer(P + D, { history });
  expect(asked.map((fingerprints) => fingerprints.length)).toEqual([6]);
  expect(findings).toMatchObject([
    { patientControlNumber: "P2", message: expect.stringContaining("2026-09-01, as claim EARLIER1 of submission s-1") },
  ]);
});

test("the table finds the latest entry, also after growing and taking back", () => {
  const table = new ClaimTable();
  const hash = (n) => [n % 7, n, -n, 1] as const;
  for (let n = 1; n <= 1000; n++) table.add(hash(n), n);
  table.add(hash(5), -1001);
  expect([5, 999, 1001].map((n) => table.find(hash(n)))).toEqual([-1001, 999, 0]);
  table.dropFrom(500);
  expect([5, 499, 500].map((n) => table.find(hash(n)))).toEqual([5, 499, 0]);
});
