import { expect, test } from "vitest";
import { gatewayFor } from "../../../src/profiles/profile.js";
import { answer, change, D, lines } from "../../support/claims.js";
import { answerAs, shipped } from "../../support/profiles/profiles.js";
import { institutional, toDriscoll } from "../cases/driscoll.js";

test("sends a TA1 unasked, and a 277CA with no provider status", async () => {
  const { acks } = await answerAs("driscoll", institutional);
  expect(acks.ta1).toContain("*A*000~");
  expect(lines(acks["277ca"], /^TRN$/)).toEqual(["TRN*1*BATCH-I", "TRN*2*BATCH-I", "TRN*2*I1", "TRN*2*I2"]);
  expect(lines(acks["277ca"])).toEqual(expect.arrayContaining(["REF*EA*MR5501", "DTP*472*D8*20260810"]));
  expect(acks["277ca"]).toContain("STC*A1:19:PR*");
});

test("refuses dental claims", async () => {
  expect((await answerAs("driscoll", toDriscoll(D))).acks["999"]).toMatch(/AK9\*R.*\*2~/);
});

test("leaves TMHP's ids to Texas Medicaid where both gateways are open", () => {
  const gateways = ["driscoll", "texas-medicaid"].map((name) => shipped.named(name));
  expect(gatewayFor(gateways, "617591011C21P", "617591011C21P")).toBe(gateways[1]);
});

test("its claim rules follow its payer id", async () => {
  const { edits } = await answer(change(institutional, "REF*EA*MR5501~", ""), { profiles: shipped });
  expect(edits).toEqual(["driscoll.medical-record-number"]);
});
