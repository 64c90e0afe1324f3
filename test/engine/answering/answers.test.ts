import { expect, test } from "vitest";
import { check } from "../../../src/index.js";
import { addSet, answer, change, D, I, lines, P, TODAY } from "../../support/claims.js";

const counting = () => {
  let last = 0;
  return { nextControlNumber: () => ++last };
};
const x12 = (text) =>
  text
    .trim()
    .replace(/\s*\n\s*/g, "~\n")
    .concat("~\n");

test("the three acknowledgments, in full", async () => {
  const text = change(I, "*0*T*:", "*1*P*:", "G0463*900*UN", "G0463*900*XX");
  expect((await answer(text, counting())).acks).toEqual({
    ta1: x12(`
      ISA*00*          *00*          *ZZ*CLAIMGATE      *ZZ*SANDBOX        *260916*1200*^*00501*000000003*0*P*:
      TA1*000000102*260915*0930*A*000
      IEA*0*000000003`),
    999: x12(`
      ISA*00*          *00*          *ZZ*CLAIMGATE      *ZZ*SANDBOX        *260916*1200*^*00501*000000001*0*P*:
      GS*FA*CLAIMGATE*SANDBOX*20260916*1200*1*X*005010X231A1
      ST*999*0001*005010X231A1
      AK1*HC*102*005010X223A2
      AK2*837*0001*005010X223A2
      IK3*SV2*52*2400*8
      CTX*CLM01:I2
      IK4*4*355*7*XX
      IK5*E*5
      AK9*E*1*1*1
      SE*9*0001
      GE*1*1
      IEA*1*000000001`),
    "277ca": x12(`
      ISA*00*          *00*          *ZZ*CLAIMGATE      *ZZ*SANDBOX        *260916*1200*^*00501*000000002*0*P*:
      GS*HN*CLAIMGATE*SANDBOX*20260916*1200*2*X*005010X214
      ST*277*0001*005010X214
      BHT*0085*08*TESTS1*20260916*1200*TH
      HL*1**20*1
      NM1*AY*2*CLAIMGATE*****46*CLAIMGATE
      TRN*1*TESTS1
      DTP*050*D8*20260916
      DTP*009*D8*20260916
      HL*2*1*21*1
      NM1*41*2*LARCH BILLING*****46*SANDBOX
      TRN*2*BATCH-I
      STC*A1:20*20260916*WQ*10550.25
      QTY*90*1
      QTY*AA*1
      AMT*YU*9400
      AMT*YY*1150.25
      HL*3*2*19*1
      NM1*85*2*GRANITE VALLEY HOSPITAL*****XX*1555555550
      TRN*1*1
      STC*A1:20**WQ*10550.25
      REF*TJ*234567891
      QTY*QA*1
      QTY*QC*1
      AMT*YU*9400
      AMT*YY*1150.25
      HL*4*3*PT
      NM1*QC*1*ELM*WALTER****MI*W123123123
      TRN*2*I1
      STC*A1:20*20260916*WQ*9400
      REF*D9*TEST000001
      REF*BLT*111
      DTP*472*RD8*20260810-20260813
      HL*5*3*PT
      NM1*QC*1*FIR*JUNE****MI*W456456456
      TRN*2*I2
      STC*A7:684*20260916*U*1150.25******A7:247
      REF*D9*TEST000002
      REF*BLT*131
      DTP*472*D8*20260820
      SVC*HC:G0463*900**0510***1
      STC*A7:684**U*******A7:659
      REF*FJ*I2-1
      DTP*472*D8*20260820
      SE*43*0001
      GE*1*2
      IEA*1*000000002`),
  });
});

test("records tie a claim to its envelopes", async () => {
  const { claims, sets, groups, interchanges, charges } = await answer(addSet(P, "0002") + D);
  expect(claims.map(({ interchange, group, set }) => `${interchange}${group}${set}`).join()).toBe(
    "111,111,111,111,112,112,112,112,223,223",
  );
  expect(claims[1]).toMatchObject({
    id: "TEST000002",
    patientControlNumber: "P2",
    charge: "120.00",
    patientFirstName: "TESS",
    memberId: "W400500600",
    payerId: "EX001",
  });
  expect(sets[2]).toMatchObject({ st02: "0001", bht03: "BATCH-D", verdict: "A" });
  expect(groups.map((group) => group.gs06)).toEqual(["101", "103"]);
  expect(interchanges.map(({ isa13, acceptedClaims }) => [isa13, acceptedClaims])).toEqual([
    ["000000101", 8],
    ["000000103", 2],
  ]);
  expect(charges).toEqual({ accepted: "1571.00", rejected: "0.00" });
});

test("each interchange is answered by itself, and no control number repeats", async () => {
  const { acks, counts } = await answer(change(P, "IEA*1", "IEA*5") + I + D, counting());
  expect(counts).toEqual({ claims: 8, accepted: 4, rejected: 4 });
  const numbers = Object.values(acks).flatMap((text) => lines(text, /IEA/).map((iea) => iea.slice(-9)));
  expect(new Set(numbers).size).toBe(5);
  expect(lines(acks[999], /AK1/)).toEqual(["AK1*HC*102*005010X223A2", "AK1*HC*103*005010X224A2"]);
});

test("an identifier that holds our delimiters is echoed under others", async () => {
  const text = P.replaceAll("*", "|").replaceAll(":", ">").replace("CLM|P2", "CLM|A*B:C");
  const { acks } = await answer(text);
  expect(acks["277ca"]).toContain("TRN|2|A*B:C~");
  expect(acks[999]).toMatch(/^ISA\*/);
});

test("a provider with no NPI goes by its tax id", async () => {
  const { acks } = await answer(change(P, "IRIS****XX*1666666668", "IRIS"));
  expect(acks["277ca"]).toContain("NM1*85*1*VANCE*IRIS****FI*456789123~");
});

test("a predetermination has no service date, and its 277CA carries the BHT04", async () => {
  const { acks, outcome } = await answer(change(D, "Y*A*Y*Y~DTP*472*D8*20260909~", "Y*A*Y*Y**********PB~"));
  expect([outcome, lines(acks["277ca"], /DTP/).at(-1)]).toEqual(["accepted", "DTP*472*D8*20260915"]);
});

test("the library takes text, bytes or a stream", async () => {
  async function* stream() {
    yield Buffer.from(P.slice(0, 500));
    yield Buffer.from(P.slice(500));
  }
  for (const input of [P, Buffer.from(P), stream()]) {
    const { outcome, counts, acknowledgments } = await check(input, { asOf: TODAY });
    expect([outcome, counts.accepted, Object.keys(acknowledgments)]).toEqual(["accepted", 4, ["999", "277ca"]]);
  }
});

test("a billing provider's fault is reported at its level, and spares other providers", async () => {
  const { acks, counts } = await answer(change(P, "1234567893", "1234567890"));
  expect(counts.accepted).toBe(1);
  expect(lines(acks["277ca"], /HL|STC/).slice(3, 6)).toEqual(["HL*3*2*19*0", "STC*A7:562:85**U*505.5", "HL*4*2*19*1"]);
});
