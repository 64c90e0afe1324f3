import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { advance, firstState, lacksVerdict, watchOf } from "../../src/tracking/state.js";

const SEEDED = { seed: 837, numRuns: 500 };
const fold = (events, origin = "production") =>
  events.reduce((state, event, at) => advance(state, event, `T${at + 1}`) ?? state, firstState(origin, "T0"));

const forwarded = (batchId = "B1", more = {}) => ({ type: "forwarded", batchId, ...more });
function said(word, day = "20260917", time = "100000", more = {}) {
  const verdict = {
    word,
    day,
    written: `20260917${time}`,
    statuses: [{ codes: [`${word} ${day}`] }],
    lines: [],
    ...more,
  };
  return { type: ["rejected", "denied"].includes(word) ? "payer_rejected" : "payer_accepted", batchId: "B1", verdict };
}
const envelope = (type, more = {}) => ({
  type,
  batchId: "B1",
  acknowledgment: "999",
  result: type,
  reasons: [],
  ...more,
});
const returned = { type: "rejected_back", verdict: said("rejected").verdict };

const answer = fc.oneof(
  fc
    .tuple(
      fc.constantFrom("implied", "received", "accepted", "rejected", "denied"),
      fc.constantFrom(undefined, "20260916", "20260917", "20260918"),
      fc.constantFrom("090000", "100000"),
      fc.record({ claimNumber: fc.constantFrom("N1", "N2") }, { requiredKeys: [] }),
    )
    .map((parts) => said(...parts)),
  fc
    .tuple(
      fc.constantFrom("payer_received", "payer_refused"),
      fc.record({
        acknowledgment: fc.constantFrom("ta1", "999"),
        written: fc.constantFrom("1", "2"),
        lastWord: fc.boolean(),
      }),
    )
    .map((parts) => envelope(...parts)),
);

test("neither the order of a payer's answers nor a repeat changes where a claim stands", () => {
  const twoOrders = fc
    .array(answer, { maxLength: 6 })
    .chain((answers) =>
      fc.tuple(fc.constant(answers), fc.shuffledSubarray([...answers, ...answers], { minLength: 2 * answers.length })),
    );
  const standing = (answers) => {
    const state = fold([forwarded(), ...answers]);
    return { status: state.status, stage: state.stage, verdict: state.verdict, watch: watchOf(state) };
  };
  fc.assert(
    fc.property(twoOrders, ([one, other]) => void expect(standing(other)).toEqual(standing(one))),
    SEEDED,
  );
});

test("whatever happens, a claim is watched until its payer accepts it or somebody takes it off the list", () => {
  const other = fc.constantFrom(
    ...[forwarded(), forwarded("B2", { queued: true }), { type: "delivered", batchId: "B2" }, returned],
    ...[{ type: "held" }, { type: "requeued" }, { type: "marked_sent", batchId: "L" }, { type: "resolved" }],
    { type: "superseded", supersededBy: "NEXT" },
  );
  fc.assert(
    fc.property(fc.array(fc.oneof(answer, other), { maxLength: 12 }), (events) => {
      const state = fold(events);
      if (watchOf(state)) return void expect(lacksVerdict(state) || state.status === "payer_rejected").toBe(true);
      const takenOver = state.supersededBy !== undefined && state.status === "payer_rejected";
      expect(state.status === "payer_accepted" || takenOver || (state.resolved && state.stage !== "waiting")).toBe(
        true,
      );
    }),
    SEEDED,
  );
});

describe("a claim's status and the reason that it is watched", () => {
  test.each([
    ["as accepted", [], "accepted", "not_sent"],
    ["in a batch", [forwarded()], "forwarded", "no_verdict"],
    ["in a batch that its route has yet to send", [forwarded("B1", { queued: true })], "forwarded", "not_sent"],
    [
      "once that has arrived",
      [forwarded("B1", { queued: true }), { type: "delivered", batchId: "B1" }],
      "forwarded",
      "no_verdict",
    ],
    ["after a 999", [forwarded(), envelope("payer_received")], "forwarded", "no_verdict"],
    [
      "after a 999 that is the last word",
      [forwarded(), envelope("payer_received", { lastWord: true })],
      "payer_accepted",
      undefined,
    ],
    ["after a refusal", [forwarded(), envelope("payer_refused")], "forwarded", "not_sent"],
    [
      "once that is marked as sent",
      [forwarded(), envelope("payer_refused"), { type: "marked_sent", batchId: "L" }],
      "forwarded",
      "no_verdict",
    ],
    [
      "with word of its arrival after a rejection",
      [forwarded(), said("rejected"), said("received", "20260930")],
      "payer_rejected",
      "payer_rejected",
    ],
    [
      "with an acceptance after a rejection",
      [forwarded(), said("rejected"), said("accepted", "20260918")],
      "payer_accepted",
      undefined,
    ],
    [
      "when the payer's two dates disagree",
      [forwarded(), said("accepted"), said("rejected", "20260916", "110000")],
      "payer_rejected",
      "payer_rejected",
    ],
    ["after a denial", [forwarded(), said("denied")], "payer_rejected", "denied"],
    [
      "with an answer to an earlier trip",
      [forwarded(), { type: "requeued" }, said("accepted")],
      "accepted",
      "not_sent",
    ],
    [
      "with an answer after it was returned",
      [forwarded(), returned, said("accepted")],
      "payer_rejected",
      "payer_rejected",
    ],
    [
      "once the operator assigns that",
      [forwarded(), returned, { ...said("accepted"), assigned: true }],
      "payer_accepted",
      undefined,
    ],
    [
      "resolved, and then rejected",
      [forwarded(), { type: "resolved" }, said("rejected")],
      "payer_rejected",
      "payer_rejected",
    ],
    ["resolved before it ever left", [{ type: "resolved" }], "accepted", "not_sent"],
  ])("%s", (_name, events, status, reason) => {
    const state = fold(events);
    expect([state.status, watchOf(state)]).toEqual([status, reason]);
  });
});

test("a test claim and a rejected one never go out", () => {
  for (const origin of ["test", "rejected"]) {
    for (const event of [forwarded(), { type: "requeued" }, { ...said("accepted"), assigned: true }]) {
      expect(advance(firstState(origin, "T0"), event, "T1")).toBeUndefined();
    }
  }
});

test("the clock starts with each stage and with each order, and not with an answer that changes nothing", () => {
  expect(fold([forwarded(), envelope("payer_received")]).since).toBe("T1");
  expect(fold([forwarded(), { type: "marked_sent", batchId: "L" }]).since).toBe("T2");
});
