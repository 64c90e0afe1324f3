import { describe, expect, test } from "vitest";
import { purgeResponse } from "../../../src/store/forwarding/responses/responses.js";
import { validate } from "../../support/acknowledgments.js";
import { lines } from "../../support/claims.js";
import { zipOf } from "../../support/codes/code-files.js";
import { claimSet, forward, interchange, patient, provider, stc } from "../../support/forwarding/payer-responses.js";
import { expectProblem, useService } from "../../support/service.js";

const service = useService();
const [ACCEPTED, REJECTED, WAITS] = ["payer_accepted", "payer_rejected", "forwarded"];
const [A, B] = [{ id: "A" }, { id: "B" }];
const reasons = (response) => response.unmatched.map(({ reason }) => reason);
const eventsOf = async ({ api, ids }) => (await api.get(`/v1/claims/${ids[0]}`)).json.events;
const typesOf = async (partner) => (await eventsOf(partner)).slice(3).map(({ type }) => type);

describe("a 277CA", () => {
  test("goes back to each partner with its own numbers, and nobody else's claims", async () => {
    const batch = await forward(service, [A, B], [{ id: "A", lastName: "BIRCH" }]);
    const [one, two] = batch.partners;
    const response = await batch.answer([
      ...provider(),
      ...patient("A", stc("A2:20"), "REF*1K*ICN1", `REF*D9*${one.ids[0]}`),
      ...patient("A", stc("A7:X99:ZZ", undefined, "********Not on file: ^see note"), `REF*D9*${two.ids[0]}`),
    ]);
    expect(response).toMatchObject({
      payerId: batch.payerId,
      matched: { claims: 2 },
      changed: { accepted: 1, rejected: 1 },
    });
    expect(await one.claims()).toMatchObject([
      { status: ACCEPTED, payerClaimControlNumber: "ICN1", statuses: [{ code: "A2:20" }] },
      { status: WAITS, payerClaimControlNumber: null, statuses: [{ code: "A1:20" }] },
    ]);
    expect((await two.claims())[0].statuses).toMatchObject([{ code: "A7:X99:ZZ", message: "Not on file: ^see note" }]);
    expect(await eventsOf(one)).toMatchObject([
      {},
      { statuses: [{ code: "A1:20" }] },
      {},
      { type: ACCEPTED, bht03: batch.bht03, responseId: response.id, payerClaimControlNumber: "ICN1" },
    ]);

    const [[first], [second]] = [await one.verdicts(), await two.verdicts()];
    const own = await one.api.acknowledgment(one.submission, "277ca");
    expect(own).not.toContain("ICN1");
    expect(first.slice(0, 70)).toBe(own.slice(0, 70));
    expect(lines(first, /TRN|REF|QTY/).slice(1)).toEqual([
      ...["TRN*2*OF0", "QTY*90*1", "TRN*1*1", "REF*TJ*123456789", "QTY*QA*1"],
      ...["TRN*2*A", "REF*1K*ICN1", `REF*D9*${one.ids[0]}`],
    ]);
    expect(second).toContain("STC*A7:X99*20260917*U*100********Payer status A7/X99/ZZ. Not on file   see note~");
    expect(second).not.toContain(one.ids[0]);

    const ours = (await service.operator.get(response.answerUrl)).text;
    await validate("999", ours);
    expect(ours).toMatch(/ZZ\*CLAIMGATE +\*ZZ\*PAYER .*AK1\*HN.*AK2\*277\*0001.*IK5\*A~\nAK9\*A\*1\*1\*1/s);
  });

  test("matches none of two partners' twins without a REF*D9, and lists what it could not match", async () => {
    const batch = await forward(service, [A, B], [{ id: "A", lastName: "BIRCH" }]);
    const nameless = (segments) => segments.filter((segment) => !segment.startsWith("NM1"));
    const accepted = stc("A2:20");
    const response = await batch.answer([
      ...provider(),
      ...nameless(patient("A", accepted)),
      ...patient("NOBODY", accepted),
      ...patient("B", accepted, `REF*D9*${batch.partners[1].ids[0]}`),
    ]);
    expect(reasons(response)).toEqual(["ambiguous", "unknown_claim", "conflict"]);
    expect(await batch.partners[0].states()).toEqual([WAITS, WAITS]);
    const listed = () => service.operator.items(`/v1/payer-responses/unmatched?responseId=${response.id}`);
    await service.operator.post(`/v1/payer-responses/${response.id}/dismiss`, '{"number":1}');
    expect(await listed()).toMatchObject([{ patientControlNumber: "NOBODY", codes: ["A2:20"] }, { number: 3 }]);
  });

  test("rejects a claim for its line, and joins a claim that it lists twice", async () => {
    const batch = await forward(service, [A, B]);
    await batch.answer([
      ...provider(),
      ...patient(
        "a",
        stc("A1:19"),
        "SVC*HC:99213*100",
        "STC*A7:454**U",
        "REF*FJ*1",
        "SVC*HC:X*1",
        "STC*A6:21**U",
        "REF*FJ*9",
      ),
      ...patient("B", stc("A7:33")),
      ...patient("B", stc("A2:20"), "REF*1K*ICN2"),
      ...patient("B", stc("A6:255")),
    ]);
    expect(await batch.partners[0].claims()).toMatchObject([
      { status: REJECTED, statuses: [{ code: "A7:247" }, { code: "A7:454", line: "1" }, { line: "9" }] },
      { status: REJECTED, statuses: [{ code: "A7:33" }, { code: "A6:255" }], payerClaimControlNumber: "ICN2" },
    ]);
    const [back] = await batch.partners[0].verdicts();
    expect(back).toMatch(/Line 9 rejected.*SVC\*HC:99213\*100\*{5}1~\nSTC\*A7:454\*\*U~\nREF\*FJ\*1~/s);
  });

  test.each([
    ["a set's rejection", [], [stc("A3:24:41")], [REJECTED, REJECTED, REJECTED], []],
    ["a set's bare acceptance", [], [stc("A1:19")], [WAITS, WAITS, WAITS], []],
    ["totals that accept all", [], [stc("A1:19"), "QTY*90*3"], [ACCEPTED, ACCEPTED, ACCEPTED], []],
    ["totals that accept some", [], [stc("A1:19"), "QTY*90*2", "QTY*AA*1"], [WAITS, WAITS, WAITS], ["no_verdict"]],
    [
      "totals, with the rejection listed",
      [...provider(), ...patient("B", stc("A7:33"))],
      [stc("A1:19"), "QTY*90*2", "QTY*AA*1"],
      [ACCEPTED, REJECTED, ACCEPTED],
      [],
    ],
    [
      "a provider's rejection",
      provider(undefined, "STC*A7:562:85**U*300"),
      undefined,
      [REJECTED, REJECTED, REJECTED],
      [],
    ],
    [
      "an unknown provider",
      provider("1666666668", "STC*A7:562:85**U*300"),
      undefined,
      [WAITS, WAITS, WAITS],
      ["unknown_provider"],
    ],
  ])("with %s", async (_name, beneath, top, states, unmatched) => {
    const batch = await forward(service, [A, B], [{ id: "C" }]);
    expect(reasons(await batch.answer(beneath, { top }))).toEqual(unmatched);
    const [one, two] = batch.partners;
    expect([...(await one.states()), ...(await two.states())]).toEqual(states);
    expect(await one.verdicts()).toHaveLength(states[0] === WAITS ? 0 : 1);
  });

  test("changes nothing twice: again, at once, in a later envelope, or after a newer one", async () => {
    const batch = await forward(service, [A]);
    const [partner] = batch.partners;
    const set = (status, time) => [claimSet(batch.bht03, [...provider(), ...patient("A", status)], { time })];
    const receipt = set(stc("A2:20"));
    const file = interchange("277", receipt);
    const all = await Promise.all([file, file, interchange("277", receipt)].map(batch.respond));
    expect(all[0].id).toBe(all[1].id);
    expect(all[0].changed.accepted + all[2].changed.accepted).toBe(1);
    await batch.respond(interchange("277", set(stc("A7:33"))));
    expect(await batch.respond(interchange("277", receipt, { time: "2300" }))).toMatchObject({ repeatedCount: 1 });
    await batch.respond(interchange("277", set(stc("A1:19"))));
    await batch.respond(interchange("277", set(stc("A2:20"), "0900"), { time: "2300" }));
    await batch.respond(interchange("277", set(stc("A2:20", "20260916"), "2300")));
    await batch.respond(interchange("277", set(stc("A7:33"), "1100")));
    expect(await typesOf(partner)).toEqual([ACCEPTED, REJECTED]);
    expect(await partner.verdicts()).toHaveLength(2);
  });

  test("frees a rejected claim to be sent again, and no other", async () => {
    const batch = await forward(service, [A, B]);
    const [partner] = batch.partners;
    await batch.answer([...provider(), ...patient("A", stc("A7:33")), ...patient("B", stc("A2:20"))]);
    expect((await partner.resend()).counts).toMatchObject({ accepted: 1, rejected: 1 });
    await batch.answer([...provider(), ...patient("A", stc("A2:20", "20260918"))]);
    await batch.answer([...provider(), ...patient("A", stc("A7:33", "20260919"))]);
    expect((await partner.resend()).counts).toMatchObject({ accepted: 0 });
  });

  test("is not applied when it is cut off, has lost segments, or is a test", async () => {
    const batch = await forward(service, [A, B]);
    const sets = ["A", "B"].map((id) =>
      claimSet(batch.bht03, [...provider(), ...patient(id, stc("A2:20"), "REF*1K*N")]),
    );
    expect(reasons(await batch.respond(interchange("277", sets, { usage: "T" })))).toEqual(["test", "test"]);
    const whole = interchange("277", sets);
    expect(reasons(await batch.respond(whole.replace(/STC\*A2[^~]*~/g, "")))).toEqual(["damaged", "damaged"]);
    const cut = await batch.respond(whole.slice(0, whole.lastIndexOf("1K")));
    expect(reasons(cut)).toEqual(["damaged"]);
    expect(await batch.partners[0].states()).toEqual([ACCEPTED, WAITS]);
    expect(lines((await service.operator.get(cut.answerUrl)).text, /IK5|AK9/)).toEqual([
      "IK5*A",
      "IK5*R*2",
      "AK9*P*2*2*1",
    ]);
    expect(await batch.respond(whole)).toMatchObject({ repeatedCount: 1, changed: { accepted: 1 } });
  });
});

describe("a TA1 or 999", () => {
  const ta1 = ({ isa13 }, result) => `TA1*${Number(isa13)}*260916*1200*${result}`;
  const refusal = ({ gs06, st02 }) => [
    `AK1*HC*00${gs06}`,
    `AK2*837*${Number(st02)}`,
    "AK3*NM1*9**8",
    "AK5*R*5",
    "AK9*R*1*1*0",
  ];
  const rejectBack = ({ id }, body) => service.operator.post(`/v1/outbound-batches/${id}/reject-back`, body);

  test("that accepts is only an event, and is not answered", async () => {
    const batch = await forward(service, [A]);
    const sets = [[`AK1*HC*${batch.gs06}`, `AK2*837*${batch.st02}`, "IK5*E*5", "AK9*E*1*1*1"]];
    const response = await batch.respond(interchange("999", sets, { ta1: [ta1(batch, "A*000")] }));
    expect(response).toMatchObject({
      types: ["ta1", "999"],
      matched: { interchanges: 1, groups: 1, sets: 1 },
      answerUrl: null,
    });
    expect((await eventsOf(batch.partners[0])).slice(3)).toMatchObject([
      { type: "payer_received", acknowledgment: "ta1", result: "A", isa13: batch.isa13 },
      { type: "payer_received", acknowledgment: "999", result: "E" },
    ]);
    expectProblem(await rejectBack(batch), 409);
  });

  test.each([
    ["TA1", (batch) => interchange("999", [], { ta1: [ta1(batch, "R*006")] })],
    ["997", (batch) => interchange("997", [refusal(batch)])],
    ["AK9 alone", ({ gs06 }) => interchange("999", [[`AK1*HC*${gs06}`, "AK9*R*1*1*0*2"]])],
  ])("that rejects waits for the operator, who rejects it back: %s", async (_name, file) => {
    const batch = await forward(service, [A], [B]);
    const [partner] = batch.partners;
    expect((await batch.respond(file(batch))).changed).toEqual({ accepted: 0, rejected: 0, refused: 2 });
    expect([await partner.states(), await partner.verdicts()]).toEqual([[WAITS], []]);
    expect((await rejectBack(batch)).status).toBe(204);
    expect(await typesOf(partner)).toEqual(["payer_refused", "rejected_back"]);
    expect(await partner.verdicts()).toEqual([expect.stringMatching(/STC\*A3:481\*\d+\*U\*100\*+The payer refused/)]);
    expect(reasons(await batch.answer([...provider(), ...patient("A", stc("A2:20"))]))).toEqual(["closed"]);
    expect(await partner.states()).toEqual([REJECTED]);
    expect((await partner.resend()).outcome).toBe("accepted");
  });

  test("between strangers, or in test mode, refuses nothing", async () => {
    const batch = await forward(service, [A]);
    const foreign = interchange("999", [refusal(batch)]).replaceAll("CLAIMGATE", "ELSEWHERE");
    expect(reasons(await batch.respond(foreign))).toEqual(["unknown_group"]);
    const { unmatched } = await batch.respond(interchange("999", [refusal(batch)], { usage: "T" }));
    expect(unmatched).toMatchObject([{ reason: "test", gs06: `00${batch.gs06}` }]);
    expect((await batch.respond(interchange("999", [refusal(batch)]))).changed.refused).toBe(1);
  });

  test("does not undo a 277CA that came first", async () => {
    const batch = await forward(service, [A, B]);
    await batch.answer([...provider(), ...patient("A", stc("A2:20"))]);
    expect((await batch.respond(interchange("999", [refusal(batch)]))).changed.refused).toBe(1);
    await rejectBack(batch, '{"message":"Send it on paper"}');
    expect(await batch.partners[0].claims()).toMatchObject([
      { status: ACCEPTED },
      { statuses: [{ message: "Send it on paper" }] },
    ]);
  });
});

test("keeps what it cannot read or match, byte for byte, also from a zip", async () => {
  const { operator } = service;
  const junk = Buffer.from([0, 255, 37, 80, 68, 70]);
  const strangers = interchange("999", [["AK1*HC*999999", "AK9*A*1*1*1"]], { ta1: ["TA1*\0*260916*1200*R*006"] });
  const form = new FormData();
  const files = { "junk.bin": junk, "a.999": strangers, "a.277": interchange("277", [claimSet("NONE", [])]) };
  form.set("file", new Blob([await zipOf(files)]), "all.zip");
  const { items } = (await operator.post("/v1/payer-responses", form)).json;
  expect(items.map(reasons)).toEqual([["unreadable"], ["unknown_interchange", "unknown_group"], ["unknown_set"]]);
  expect(items[0]).toMatchObject({ status: "unreadable", fileName: "junk.bin" });
  expect((await operator.get(`/v1/payer-responses/${items[0].id}/file`)).bytes).toEqual(junk);
  expectProblem(await operator.post("/v1/payer-responses", ""), 400);
  expectProblem(await service.sandbox.post("/v1/payer-responses", strangers), 404);
  expectProblem(await service.sandbox.get("/v1/payer-responses/unmatched"), 404);
});

test("purges old responses with their files, but not one whose items the operator has yet to see", async () => {
  const batch = await forward(service, [A]);
  const [done, open] = [await batch.answer([]), await batch.respond("no X12 at all")];
  while (await purgeResponse({ query: service.site.sql }, 0));
  expectProblem(await service.operator.get(`/v1/payer-responses/${done.id}`), 404);
  expect((await service.operator.get(`/v1/payer-responses/${open.id}/file`)).text).toBe("no X12 at all");
});
