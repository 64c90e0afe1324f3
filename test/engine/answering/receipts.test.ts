import { expect, test } from "vitest";
import { answer, lines, P, replace } from "../../support/claims.js";
import { accepting, CLAIM_GROUP, group999, interchange } from "../../support/receipts.js";

const history = {
  interchange: async () => undefined,
  claims: async () => new Map(),
  sent: async (keys) => keys.map(({ number }) => (number === 7 ? { acknowledgmentId: "ours", sets: 1 } : undefined)),
};
const GROUP = group999(accepting(7));
const GOOD = interchange(GROUP);

test.each([
  ["a 999", GOOD],
  ["a TA1", interchange("TA1*000000007*260916*1200*A*000~\n")],
  ["a 999 under a wrong GS01", replace(GOOD, "GS*FA", "GS*HC")],
])("%s that matches is accepted and not answered", async (_, file) => {
  const result = await answer(file, { history });
  expect([result.outcome, result.edits, result.acks, result.counts.claims]).toEqual(["accepted", [], {}, 0]);
});

test.each([
  ["receipt.unmatched", /GS06 "8"/, interchange(group999(accepting(8)))],
  ["receipt.unmatched", /set "0002"/, interchange(group999(accepting(7, "0002")))],
  ["receipt.unmatched", /AK101/, replace(GOOD, "AK1*HN", "AK1*HC")],
  ["receipt.unmatched", /ISA13 "000000008"/, interchange("TA1*000000008*260916*1200*A*000~\n")],
  ["receipt.faulty", /TA104/, interchange("TA1*000000007*260916*1200*Q*000~\n")],
  ["receipt.faulty", /no AK9/, interchange(group999(accepting(7).slice(0, -1)))],
  ["receipt.faulty", /one AK1/, interchange(group999(accepting(7).slice(1)))],
  ["receipt.faulty", /no IK5/, interchange(group999(accepting(7).toSpliced(2, 1)))],
  ["receipt.faulty", /SE01/, replace(GOOD, "SE*6", "SE*9")],
  ["receipt.faulty", /GE02/, replace(GOOD, "GE*1*900", "GE*1*901")],
  ["receipt.faulty", /no GE/, replace(GOOD, "GE*1*900~", "")],
  ["receipt.faulty", /IEA01/, replace(GOOD, "IEA*1", "IEA*2")],
  ["receipt.faulty", /ISA09/, replace(GOOD, "*260915*", "*261315*")],
  ["receipt.faulty", /no IEA/, GOOD.slice(0, GOOD.indexOf("IK5"))],
  ["receipt.faulty", /a GS should/, interchange(GROUP.replace(/^G[SE].*\n/gm, ""))],
  ["receipt.faulty", /"NTE" lies outside/, interchange(`${GROUP}NTE*X~\n`)],
  ["receipt.faulty", /runs past/, replace(GOOD, "IK5*A", `IK5*${"A".repeat(70_000)}`)],
])("%s %s is said, and still not answered", async (edit, message, file) => {
  const result = await answer(file, { history });
  expect([result.outcome, result.acks]).toEqual(["rejected", {}]);
  expect(result.findings[0]).toMatchObject({ edit, message: expect.stringMatching(message) });
  expect(result.findings[0].codes).toEqual({});
});

test("one from a sender that is not the partner's is not recorded", async () => {
  const result = await answer(GOOD, { history, access: { senderIds: ["OTHER"] } });
  expect([result.outcome, result.edits, result.acks]).toEqual(["rejected", ["receipt.faulty"], {}]);
});

test.each([
  ["before", GROUP + CLAIM_GROUP, "accepted"],
  ["after", CLAIM_GROUP + GROUP, "accepted"],
  ["faulty, beside", replace(GROUP, "GE*1*900", "GE*1*900*X") + CLAIM_GROUP, "partially_accepted"],
])("a 999 %s claims leaves their answers as they would be", async (_, content, outcome) => {
  const [mixed, alone] = [await answer(interchange(content), { history }), await answer(interchange(CLAIM_GROUP))];
  expect(mixed.acks).toEqual(alone.acks);
  expect([mixed.outcome, mixed.counts]).toEqual([outcome, alone.counts]);
});

test("a rejected interchange of claims gets its TA1, and its 999 is not recorded", async () => {
  const result = await answer(replace(interchange(GROUP + CLAIM_GROUP), "IEA*2", "IEA*1"), { history });
  expect(result.edits).toEqual(["interchange.group-count", "receipt.faulty"]);
  expect(Object.keys(result.acks)).toEqual(["ta1"]);
});

test("claims under GS01 FA are still answered", async () => {
  const result = await answer(replace(P, "GS*HC", "GS*FA"));
  expect(result.edits).toEqual(["group.not-claims"]);
  expect(lines(result.acks[999], /AK9/)).toEqual(["AK9*R*1*1*0*1"]);
});

test("with no history, a finding says what the file is", async () => {
  const { findings, acks } = await answer(GOOD);
  expect(acks).toEqual({});
  expect(findings).toMatchObject([
    { edit: "receipt.not-claims", severity: "warning", message: expect.stringMatching(/a 999 .*not a claim file/) },
  ]);
});
