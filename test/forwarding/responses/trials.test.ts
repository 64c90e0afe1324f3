/* Ways in which payers really answer, each of which once lost a claim or gave it another's verdict. */
import { describe, expect, test } from "vitest";
import { validate } from "../../support/acknowledgments.js";
import { lines } from "../../support/claims.js";
import {
  claimSet,
  echoed,
  forward,
  forwardTo,
  interchange,
  passTime,
  patient,
  provider,
  stc,
} from "../../support/forwarding/payer-responses.js";
import { expectProblem, useService } from "../../support/service.js";
import { claimFile } from "../../support/uploads.js";

const service = useService();
const [ACCEPTED, REJECTED, WAITS] = ["payer_accepted", "payer_rejected", "forwarded"];
const [A, B] = [{ id: "A" }, { id: "B" }];
const BIRCH = { lastName: "BIRCH", memberId: "B700", charge: "80" };
const reasons = (response) => response.unmatched.map(({ reason }) => reason);
const attention = async ({ claims }) => (await claims()).map((claim) => claim.attention?.reason);
const post = (path, body) => service.operator.post(`/v1${path}`, JSON.stringify(body));
const ack = (batch, ...segments) =>
  batch.respond(interchange("999", [[`AK1*HC*${batch.gs06}`, `AK2*837*${batch.st02}`, ...segments]]));
const ACCEPTS = ["IK5*A", "AK9*A*1*1*1"];

describe("a verdict never reaches another partner (A1)", () => {
  async function expectOwnVerdicts(one, two) {
    expect(await one.claims()).toMatchObject([{ status: ACCEPTED, payerClaimControlNumber: "ICN1" }]);
    expect(await two.claims()).toMatchObject([{ status: REJECTED, payerClaimControlNumber: "ICN2" }]);
    expect(JSON.stringify([await one.verdicts(), (await one.api.get(`/v1/claims/${one.ids[0]}`)).json])).not.toMatch(
      /BIRCH|ICN2/,
    );
    expect(await two.verdicts()).toEqual([expect.stringContaining("About BIRCH")]);
  }

  test("when two batches are answered under the first BHT03", async () => {
    const first = await forward(service, [{ id: "1001" }]);
    const second = await forwardTo(service, first.payerId, [{ id: "1001", ...BIRCH }]);
    const response = await first.answer([
      ...provider(),
      ...echoed({ id: "1001" }, "A2:20", "REF*1K*ICN1"),
      ...echoed({ id: "1001", ...BIRCH }, "A7:33", "REF*1K*ICN2"),
    ]);
    expect(response).toMatchObject({ unmatched: [], batchIds: expect.arrayContaining([first.id, second.id]) });
    await expectOwnVerdicts(first.partners[0], second.partners[0]);
  });

  test("when the payer strips the zeros that told two claims apart", async () => {
    const batch = await forward(service, [{ id: "123" }], [{ id: "00123", ...BIRCH }]);
    await batch.answer([
      ...provider(),
      ...echoed({ id: "123", ...BIRCH }, "A7:33", "REF*1K*ICN2"),
      ...echoed({ id: "123" }, "A2:20", "REF*1K*ICN1"),
    ]);
    await expectOwnVerdicts(...batch.partners);
  });

  test("when the patient is nobody's, also once the operator assigns it by mistake", async () => {
    const batch = await forward(service, [A]);
    const [partner] = batch.partners;
    const response = await batch.answer([...provider("1666666668"), ...echoed({ id: "A", ...BIRCH }, "A7:33")]);
    expect(response.unmatched).toMatchObject([
      {
        reason: "conflict",
        candidates: [{ claimId: partner.ids[0], differs: ["provider", "patient", "member", "charge"] }],
      },
    ]);
    expect(await partner.states()).toEqual([WAITS]);
    await post(`/payer-responses/${response.id}/assign`, { number: 1, claimId: partner.ids[0] });
    expect(JSON.stringify([await partner.claims(), await partner.verdicts()])).not.toContain("BIRCH");
  });

  test("when our id comes back with another patient's name", async () => {
    const batch = await forward(service, [A]);
    const [partner] = batch.partners;
    await batch.answer([
      ...provider(),
      ...echoed({ id: "A", ...BIRCH, charge: "100" }, "A7:33", `REF*D9*${partner.ids[0]}`),
    ]);
    expect(await partner.states()).toEqual([REJECTED]);
    expect(JSON.stringify([await partner.claims(), await partner.verdicts()])).not.toContain("BIRCH");
  });

  test("when two claims that are alike are both answered under one BHT03", async () => {
    const first = await forward(service, [A]);
    await forwardTo(service, first.payerId, [A]);
    const response = await first.answer([...provider(), ...echoed(A, "A2:20"), ...echoed(A, "A7:33")]);
    expect([reasons(response), await first.partners[0].states()]).toEqual([["ambiguous", "ambiguous"], [WAITS]]);
  });

  test("when the words are about a set that several partners share", async () => {
    const batch = await forward(service, [A], [{ id: "B", ...BIRCH }]);
    await batch.answer([], { top: [stc("A3:24:41", undefined, "********See BIRCH")] });
    expect(await batch.partners[0].claims()).toMatchObject([{ status: REJECTED, statuses: [{ code: "A3:24:41" }] }]);
    expect(JSON.stringify([await batch.partners[0].claims(), await batch.partners[0].verdicts()])).not.toContain(
      "BIRCH",
    );
  });

  test.each([
    ["more claims", "QTY*AA*2", "100", ["no_verdict"]],
    ["another charge", "QTY*AA*1", "250", []],
  ])("when a set's rejection counts %s than we sent in it", async (_name, count, charge, listed) => {
    const batch = await forward(service, [A]);
    const [partner] = batch.partners;
    const response = await batch.answer([], { top: [`STC*A3:24:41*20260917*U*${charge}********See BIRCH`, count] });
    expect([await partner.states(), reasons(response)]).toEqual([[REJECTED], listed]);
    expect(JSON.stringify([await partner.claims(), await partner.verdicts()])).not.toContain("BIRCH");
  });

  test.each([
    ["100", ACCEPTED, []],
    ["250", WAITS, ["no_verdict"]],
  ])("when totals accept one claim of $%s, and ours is of $100", async (amount, state, listed) => {
    const batch = await forward(service, [A]);
    const response = await batch.answer([], { top: [stc("A1:19"), "QTY*90*1", `AMT*YU*${amount}`] });
    expect([await batch.partners[0].states(), reasons(response)]).toEqual([[state], listed]);
  });

  test("when a provider's rejection has the total of another batch", async () => {
    const first = await forward(service, [A]);
    await forwardTo(service, first.payerId, [{ id: "B", ...BIRCH }]);
    const response = await first.answer(provider(undefined, "STC*A7:562:85**U*80", "QTY*QC*1", "AMT*YY*80"));
    expect([await first.partners[0].states(), reasons(response)]).toEqual([[WAITS], ["ambiguous"]]);
  });

  test.each([
    ["BIRCH is not covered", undefined],
    ["Not covered", "Not covered"],
  ])("when it has another name under our member id, and says %j", async (text, message) => {
    const batch = await forward(service, [A]);
    const listed = echoed({ id: "A", lastName: "BIRCH" }, "A7:33").map((one) => one.replace("About BIRCH", text));
    await batch.answer([...provider(), ...listed]);
    const [{ status, statuses }] = await batch.partners[0].claims();
    expect([status, statuses[0].message]).toEqual([REJECTED, message]);
  });

  test("when a set lists a claim under its own name, and again under another", async () => {
    const batch = await forward(service, [A]);
    const response = await batch.answer([
      ...provider(),
      ...echoed({ id: "A", lastName: "BIRCH" }, "A7:33"),
      ...echoed(A, "A2:20"),
    ]);
    expect([await batch.partners[0].states(), reasons(response)]).toEqual([[ACCEPTED], ["conflict"]]);
  });

  test("when the payer's own number is the BHT03 of another batch", async () => {
    const other = await forward(service, [A]);
    const batch = await forwardTo(service, other.payerId, [B]);
    const listed = [...provider(), ...echoed(B, "A7:33", `REF*D9*${batch.partners[0].ids[0]}`)];
    await other.answer(listed, { top: [stc("A3:24:41")] });
    expect([await other.partners[0].states(), await batch.partners[0].states()]).toEqual([[WAITS], [REJECTED]]);
    expect((await service.operator.get(`/v1/outbound-batches/${other.id}`)).json.answeredAt).toBeNull();
  });
});

test("a claim that its payer's answers leave out becomes overdue by itself (A2)", async () => {
  const batch = await forward(service, [A, B]);
  const [partner] = batch.partners;
  await ack(batch, ...ACCEPTS);
  await batch.answer([...provider(), ...echoed(A, "A2:20")]);
  await passTime(service, batch.payerId, 47);
  expect(await attention(partner)).toEqual([undefined, undefined]);
  await passTime(service, batch.payerId, 2);
  expect(await partner.api.items("/v1/claims?attention=true")).toMatchObject([
    { id: partner.ids[1], attention: { reason: "no_verdict" } },
  ]);
  expect((await service.operator.get(`/v1/stats/forwarding?payerId=${batch.payerId}`)).json).toMatchObject({
    overdueBatches: 0,
    items: [{ overdueClaims: 1 }],
  });
  await batch.answer([...provider(), ...echoed(B, "A2:20")]);
  expect(await attention(partner)).toEqual([undefined, undefined]);
});

test.each(["A1:19", "A0:16"])("a bare %s after a rejection changes nothing (A3)", async (status) => {
  const batch = await forward(service, [A]);
  await batch.answer([...provider(), ...patient("A", stc("A7:33"))]);
  await batch.answer([...provider(), ...patient("A", stc(status, "20260930"))], { time: "2300" });
  expect(await batch.partners[0].claims()).toMatchObject([{ status: REJECTED, statuses: [{ code: "A7:33" }] }]);
  expect(await batch.partners[0].verdicts()).toHaveLength(1);
});

test("a rejection with an earlier STC02 is applied if its file is later, and otherwise listed (A4)", async () => {
  const batch = await forward(service, [A, B]);
  const [partner] = batch.partners;
  await batch.answer([...provider(), ...echoed(A, "A2:20"), ...echoed(B, "A2:20")]);
  await batch.answer([...provider(), ...patient("A", stc("A7:33", "20260916"))], { time: "1100" });
  const response = await batch.answer([...provider(), ...patient("B", stc("A7:33", "20260916"))]);
  expect([await partner.states(), reasons(response)]).toEqual([[REJECTED, ACCEPTED], ["outdated"]]);
  await post(`/payer-responses/${response.id}/assign`, { number: 1, claimId: partner.ids[1] });
  expect(await partner.states()).toEqual([REJECTED, REJECTED]);
});

describe("categories of other transactions (A5)", () => {
  test.each(["E0:0", "E1:484", "D0:35", "A4:35", "R4:287"])(
    "%s is no verdict, even under totals that accept all",
    async (status) => {
      const batch = await forward(service, [A]);
      const response = await batch.answer([...provider(), ...echoed(A, status)], { top: [stc("A1:19"), "QTY*90*1"] });
      expect([reasons(response), await batch.partners[0].states(), await batch.partners[0].verdicts()]).toEqual([
        ["no_verdict"],
        [WAITS],
        [],
      ]);
      expectProblem(
        await post(`/payer-responses/${response.id}/assign`, { number: 1, claimId: batch.partners[0].ids[0] }),
        409,
      );
    },
  );

  test("a fault of the payer's system is not taken for the whole set's acceptance", async () => {
    const batch = await forward(service, [A]);
    const response = await batch.answer([], { top: [stc("E1:484"), "QTY*90*1"] });
    expect([reasons(response), await batch.partners[0].states()]).toEqual([["no_verdict"], [WAITS]]);
  });

  test("a claim whose only line is denied is denied", async () => {
    const batch = await forward(service, [A]);
    await batch.answer([...provider(), ...patient("A", stc("A1:19"), "SVC*HC:99213*100", "STC*F2:88", "REF*FJ*1")]);
    expect(await attention(batch.partners[0])).toEqual(["denied"]);
  });

  test("a denial is bad news, and frees the claim to be sent again", async () => {
    const batch = await forward(service, [A]);
    const [partner] = batch.partners;
    await batch.answer([...provider(), ...patient("A", stc("F2:88:QC"))]);
    expect(await partner.claims()).toMatchObject([
      {
        status: REJECTED,
        attention: { reason: "denied" },
        statuses: [{ category: { meaning: "Adjudicated and denied" } }],
      },
    ]);
    expect(await partner.verdicts()).toEqual([
      expect.stringMatching(/STC\*A3:88:QC\*20260917\*U\*100\*+Payer status F2/),
    ]);
    expect((await partner.resend()).outcome).toBe("accepted");
  });
});

describe("numbers that the payer changed (A6)", () => {
  test.each([
    ["0", "AB-007"],
    ["THEIRS123", "AB007"],
    [undefined, "000AB-7"],
  ])("with BHT03 %s and CLM01 %s, a claim is found by our id, and also without it", async (bht03, id) => {
    const batch = await forward(
      service,
      [{ id: "AB-007" }],
      [{ id: "AB-007", lastName: `OF${Date.now()}`, memberId: "B1" }],
    );
    const [one, two] = batch.partners;
    const [{ patientLastName: lastName }] = await two.claims();
    const beneath = [
      ...provider(),
      ...echoed({ id }, "A2:20", `REF*D9*${one.ids[0]}`),
      ...echoed({ id, lastName, memberId: "B1" }, "A7:33"),
    ];
    const response = await batch.respond(interchange("277", [claimSet(bht03 ?? batch.bht03, beneath)]));
    expect([reasons(response), await one.states(), await two.states()]).toEqual([[], [ACCEPTED], [REJECTED]]);
  });

  test("what stays unmatched shows its candidates, and is assigned once", async () => {
    const batch = await forward(service, [A], [{ id: "A", charge: "80" }]);
    const [one, two] = batch.partners;
    const response = await batch.answer([...provider(), ...patient("A", "STC*A7:33*20260917*U*********Not on file")]);
    expect(response.unmatched).toMatchObject([
      {
        reason: "ambiguous",
        assignable: true,
        candidates: [{ partnerId: one.api.id, charge: "100.00" }, { claimId: two.ids[0] }],
      },
    ]);
    const assign = (claimId, number = 1, api = service.operator) =>
      api.post(`/v1/payer-responses/${response.id}/assign`, JSON.stringify({ number, claimId }));
    for (const refused of [assign(two.ids[0], 1, two.api), assign(two.ids[0], 2), assign("NOBODY")])
      expectProblem(await refused, 404);
    expect((await assign(two.ids[0])).json).toMatchObject({ status: REJECTED, statuses: [{ message: "Not on file" }] });
    expect((await assign(two.ids[0])).status).toBe(200);
    expectProblem(await assign(one.ids[0]), 409, /another claim/);
    expect([await one.states(), (await two.verdicts()).length]).toEqual([[WAITS], 1]);
    expect(await service.operator.items(`/v1/payer-responses/unmatched?responseId=${response.id}`)).toEqual([]);
    expect(await service.operator.items(`/v1/audit?action=assignUnmatchedItem&claimId=${two.ids[0]}`)).not.toEqual([]);
  });
});

test.each(["A2:20", "A7:33"])(
  "%s is assigned only to a claim that went to its payer, and a slip can be undone",
  async (status) => {
    const [batch, elsewhere] = [await forward(service, [A, B]), await forward(service, [A])];
    const [partner] = batch.partners;
    await partner.api.submit(claimFile({ sender: partner.sender, claims: [{ id: "UNSENT", payerId: batch.payerId }] }));
    const [unsent] = await partner.api.items("/v1/claims");
    const { id } = await batch.answer([
      ...provider(),
      ...patient("LOST", stc(status), "REF*1K*ICN9"),
      ...patient("B", stc("E1:484")),
    ]);
    const assign = (claimId) => post(`/payer-responses/${id}/assign`, { number: 1, claimId });
    for (const wrong of [unsent.id, elsewhere.partners[0].ids[0]])
      expectProblem(await assign(wrong), 409, /has not gone/);

    await assign(partner.ids[0]);
    expectProblem(await post(`/claims/${partner.ids[0]}/mark-sent`, {}), 409);
    expect((await post(`/claims/${partner.ids[0]}/mark-sent`, { reopen: true })).json).toMatchObject({
      status: WAITS,
      payerClaimControlNumber: null,
    });
    expect((await assign(partner.ids[1])).json.payerClaimControlNumber).toBe("ICN9");
    await passTime(service, batch.payerId, 49);
    expect((await attention(partner))[0]).toBe("no_verdict");
  },
);

test.each([
  ["1000", WAITS, "not_sent"],
  ["1100", ACCEPTED, undefined],
])(
  "totals of %s against a 999 that rejected at 1000 leave the claim %s, in either order",
  async (time, status, reason) => {
    for (const order of [(files) => files, (files) => files.reverse()]) {
      const batch = await forward(service, [A]);
      const totals = () => batch.answer([], { top: [stc("A1:19"), "QTY*90*1"], time });
      for (const deliver of order([totals, () => ack(batch, "IK5*R*5", "AK9*R*1*1*0")])) await deliver();
      expect([await batch.partners[0].states(), await attention(batch.partners[0])]).toEqual([[status], [reason]]);
    }
  },
);

describe("a 999 that names one claim (A7)", () => {
  const naming = (clm01, result, position = 21) => [
    `IK3*NM1*${position}*2010BA*8`,
    `CTX*CLM01:${clm01}`,
    "IK4*9*67*7",
    `IK5*${result}*5`,
    `AK9*${result}*1*1*${result === "E" ? 1 : 0}`,
  ];

  test.each([
    ["reject-back", "resend"],
    ["resend", "reject-back"],
  ])("sends it back alone, and the others again: %s, then %s", async (...orders) => {
    const batch = await forward(service, [A], [B, { id: "C" }]);
    const [one, two] = batch.partners;
    await ack(batch, ...naming("B", "R"));
    expect(await service.operator.items(`/v1/outbound-batches/${batch.id}/claims`)).toMatchObject([
      { named: false },
      { named: true },
      { named: false },
    ]);
    expect((await one.api.get(`/v1/claims/${one.ids[0]}`)).text).not.toContain("NM1");
    for (const order of orders) {
      expect((await post(`/outbound-batches/${batch.id}/${order}`, {})).status).toBeLessThan(300);
      expectProblem(await post(`/outbound-batches/${batch.id}/${order}`, {}), 409);
    }
    expect([await one.states(), await two.states()]).toEqual([["accepted"], [REJECTED, "accepted"]]);
    expect(await two.verdicts()).toEqual([expect.stringMatching(/The payer refused this claim\. NM1 at position 21/)]);
    expect((await post("/outbound-batches", { payerId: batch.payerId })).json.claimCount).toBe(2);
  });

  test("in a set that it accepts, stops only that claim, until a 277CA judges it", async () => {
    const batch = await forward(service, [A, B]);
    await ack(batch, ...naming("B", "E"));
    expect(await attention(batch.partners[0])).toEqual([undefined, "not_sent"]);
    await batch.answer([...provider(), ...echoed(B, "A2:20")]);
    expect(await attention(batch.partners[0])).toEqual([undefined, undefined]);
  });

  test("by a CLM01 that two partners use, is about the claim at its position", async () => {
    const batch = await forward(service, [A], [{ id: "A", ...BIRCH }]);
    const sent = lines((await service.operator.get(`/v1/outbound-batches/${batch.id}/file`)).text);
    const position =
      sent.findIndex((line) => line.includes("BIRCH")) - sent.findIndex((line) => line.startsWith("ST*")) + 1;
    expect(reasons(await ack(batch, ...naming("A", "E", position)))).toEqual([]);
    expect(await Promise.all(batch.partners.map(attention))).toEqual([[undefined], ["not_sent"]]);
  });

  test("by such a CLM01 and no position that fits, stops both claims and no other", async () => {
    const batch = await forward(service, [A, B], [{ id: "A", ...BIRCH }]);
    await ack(batch, ...naming("A", "E"));
    expect(await Promise.all(batch.partners.map(attention))).toEqual([["not_sent", undefined], ["not_sent"]]);
  });

  test("by a CLM01 that two partners use, leaves the choice to the operator", async () => {
    const batch = await forward(service, [A], [{ id: "A", ...BIRCH }]);
    const response = await ack(batch, ...naming("A", "R"));
    expect(response.unmatched).toMatchObject([
      { reason: "ambiguous", patientControlNumber: "A", candidates: [{}, {}] },
    ]);
    await post(`/payer-responses/${response.id}/assign`, { number: 1, claimId: batch.partners[1].ids[0] });
    expect((await post(`/outbound-batches/${batch.id}/resend`, {})).json).toEqual({ claimCount: 1 });
  });
});

test("an unsolicited 277 is matched by its own BHT03, and action 15 rejects (A8)", async () => {
  const batch = await forward(service, [A, B, { id: "C" }]);
  const claim = (at, id, status) => [
    `HL*${at}*3*22*0`,
    "NM1*QC*1*ALDER*RUTH****MI*W100200300",
    `TRN*2*${id}**CI`,
    `STC*${status}`,
  ];
  const set = [
    ...[
      `BHT*0010*06*${batch.bht03}*20260917*1200*TH`,
      "NM1*41*2*IBC*****NI*54704",
      "HL*1**20*1",
      "NM1*PR*2*PLAN*****NI*TA720",
    ],
    ...["HL*2*1*21*1", "NM1*41*2*CLAIMGATE*****46*123456", "HL*3*2*19*1", "NM1*1P*2*LARCH*****XX*1234567893"],
    ...claim(4, "A", "A2:20*20260917*NA*100"),
    ...claim(5, "B", "A4:33:QC*20260917*15*100********SUBSCRIBER NOT FOUND"),
    ...claim(6, "C", "A1:0*20260917*15*100********INVALID PROCEDURE CODE"),
  ];
  const response = await batch.respond(interchange("277", [set]).replaceAll("005010X214", "005010"));
  expect([response.matched, await batch.partners[0].states()]).toMatchObject([
    { sets: 1 },
    [ACCEPTED, REJECTED, REJECTED],
  ]);
  const [back] = await batch.partners[0].verdicts();
  expect(back).toMatch(/STC\*A3:33:QC\*\d+\*U\*.*SUBSCRIBER NOT FOUND.*STC\*A3:0\*\d+\*U\*.*INVALID PROCEDURE/s);
});

test.each([8, 7])("when the payer rejects frequency %i, the original counts again (A9)", async (frequency) => {
  const batch = await forward(service, [A]);
  const [{ api, sender, resend }] = batch.partners;
  await batch.answer([...provider(), ...echoed(A, "A2:20")]);
  const submission = await api.submit(claimFile({ sender, claims: [{ id: "A", payerId: batch.payerId, frequency }] }));
  const [{ id }] = await api.items(`/v1/submissions/${submission.id}/claims`);
  await post("/outbound-batches", { payerId: batch.payerId });
  const judge = (status, day) =>
    batch.respond(
      interchange("277", [claimSet("0", [...provider(), ...patient("A", stc(status, day), `REF*D9*${id}`)])]),
    );
  await judge("A7:464");
  expect((await resend()).firstError).toMatchObject({
    edit: "claim.duplicate",
    message: expect.stringContaining(batch.partners[0].ids[0]),
  });
  await judge("A2:20", "20260930");
  expect((await resend()).outcome).toBe(frequency === 8 ? "accepted" : "rejected");
});

test("a copy that waits behind a void is held once the payer rejects the void (A9)", async () => {
  const batch = await forward(service, [A]);
  const [{ api, sender, resend }] = batch.partners;
  const build = () => post("/outbound-batches", { payerId: batch.payerId });
  await api.submit(claimFile({ sender, claims: [{ id: "A", payerId: batch.payerId, frequency: 8 }] }));
  await build();
  await resend();
  const [copy, voiding] = await api.items("/v1/claims");
  await batch.answer([...provider(), ...patient("A", stc("A7:464"), `REF*D9*${voiding.id}`)]);
  expect((await build()).status).toBe(204);
  expect(await service.operator.items(`/v1/held-claims?payerId=${batch.payerId}`)).toMatchObject([
    { claimId: copy.id, reasons: [{ edit: "claim.duplicate" }] },
  ]);
  await post(`/claims/${copy.id}/requeue`);
  expect((await build()).json.claimCount).toBe(1);
});

describe("an answer with a flaw that loses nothing is applied, with a warning (A11)", () => {
  test("a wrong SE01", async () => {
    const batch = await forward(service, [A]);
    const beneath = ["HL*3*2*19*0", "NM1*85*2*LARCH*****FI*123456789", "TRN*1*0", "STC*A7:511:85**U*100", "QTY*QC*1"];
    const file = interchange("277", [claimSet(batch.bht03, beneath, { top: [stc("A7:23"), "QTY*AA*1"] })]);
    const response = await batch.respond(file.replace(/SE\*\d+/, "SE*22"));
    expect(response).toMatchObject({
      unmatched: [],
      changed: { rejected: 1 },
      warnings: [expect.stringContaining("SE01")],
    });
    const ours = (await service.operator.get(response.answerUrl)).text;
    await validate("999", ours);
    expect(lines(ours, /IK5/)).toEqual(["IK5*E*4"]);
  });

  test.each([
    ["a claim's STC", /STC\*A2[^~]*~/],
    ["a whole patient", /HL\*4.*(?=HL\*5)/s],
    ["all patients", /HL\*4.*(?=SE\*)/s],
  ])("but not one that has lost %s", async (_name, lost) => {
    const batch = await forward(service, [A, B]);
    const beneath = [...provider(), ...echoed(A, "A2:20"), ...echoed(B, "A2:20").with(0, "HL*5*3*PT")];
    const file = interchange("277", [claimSet(batch.bht03, beneath)]).replace(lost, "");
    expect([reasons(await batch.respond(file)), await batch.partners[0].states()]).toEqual([
      ["damaged"],
      [WAITS, WAITS],
    ]);
  });

  test("IK1 and IK2", async () => {
    const batch = await forward(service, [A]);
    const set = [`IK1*HC*${batch.gs06}`, `IK2*837*${batch.st02}`, "IK3*GS*114**8", "IK5*R", "AK9*R*1*1*0"];
    expect(await batch.respond(interchange("999", [set]))).toMatchObject({
      changed: { refused: 1 },
      warnings: [expect.stringContaining("IK1")],
    });
  });
});

describe("a payer that sends no 277CA (A12)", () => {
  const set = (payerId, settings) =>
    service.operator.call("PUT", `/v1/payers/${payerId}`, { body: JSON.stringify(settings) });

  test("finishes its claims with its 999, also those that had it before the setting", async () => {
    const early = await forward(service, [A]);
    await ack(early, ...ACCEPTS);
    expect(await early.partners[0].states()).toEqual([WAITS]);
    expect((await set(early.payerId, { sendsClaimAcks: false })).json.sendsClaimAcks).toBe(false);
    const late = await forwardTo(service, early.payerId, [B]);
    await late.respond(interchange("999", [], { ta1: [`TA1*${late.isa13}*260916*1200*A*000`] }));
    expect(await late.partners[0].states()).toEqual([WAITS]);
    expect((await ack(late, ...ACCEPTS)).changed.accepted).toBe(1);
    await passTime(service, early.payerId, 100);
    for (const { partners } of [early, late]) {
      expect(await partners[0].claims()).toMatchObject([{ status: ACCEPTED, attention: null }]);
      expect(await partners[0].verdicts()).toEqual([expect.stringContaining("STC*A1:19:PR*")]);
    }
  });

  test("is known by its profile", async () => {
    const [payerId] = (await service.operator.get("/v1/profiles/bcbs-vermont")).json.payerIds;
    expect((await set(payerId, {})).json.sendsClaimAcks).toBe(false);
    expect((await set("ELSEWHERE", {})).json.sendsClaimAcks).toBe(true);
    expect((await set("ELSEWHERE", { sendsClaimAcks: null })).json.sendsClaimAcks).toBe(true);
  });
});
