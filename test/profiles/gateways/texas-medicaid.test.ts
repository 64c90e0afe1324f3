import { expect, test } from "vitest";
import { addSet, change, I, lines, P } from "../../support/claims.js";
import { answerAs } from "../../support/profiles/profiles.js";
import { toTexas } from "../cases/texas-medicaid.js";

const run = (file) => answerAs("texas-medicaid", file);
const file = toTexas(I);

test("accepts with A2, as TMHP, with no provider status and with the medical record number", async () => {
  const ack = (await run(file)).acks["277ca"];
  expect(ack).toContain("*|*00501*");
  expect(lines(ack, /^STC$/).map((stc) => stc.split("*")[1])).toEqual(["A1:19:PR", "A2:PR001", "A2:PR001"]);
  expect(lines(ack, /^TRN$/)).toEqual(["TRN*1*BATCH-I", "TRN*2*BATCH-I", "TRN*2*I1", "TRN*2*I2"]);
  expect(lines(ack)).toEqual(expect.arrayContaining(["NM1*PR*2*TMHP*****PI*617591011C21P", "REF*EA*MR5501"]));
});

test("dates a claim by its first day of service", async () => {
  expect(lines((await run(toTexas(P))).acks["277ca"])).toContain("DTP*472*D8*20260901");
});

test("rejects with A3, one status to an STC", async () => {
  const ack = (await run(change(file, "I1*9400", "I1*9401"))).acks["277ca"];
  expect(ack).toMatch(/STC\*A3:400\*\d+\*U\*9401\*{8}\w[^~]+~\nSTC\*A3:178\*/);
});

test("tells a billing provider's fault to each of its claims", async () => {
  const ack = (await run(change(file, "1555555550", "1555555551"))).acks["277ca"];
  expect(ack.match(/TRN\*2\*I\d~\nSTC\*A3:562/g)).toHaveLength(2);
});

test("warns with R3, and still accepts", async () => {
  const { outcome, acks } = await run(change(file, "CLM*I1*", `CLM*${"I".repeat(21)}*`));
  expect(outcome).toBe("accepted");
  expect(acks["277ca"]).toMatch(/STC\*R3:[^*]+\*\d+\*WQ/);
});

test("gives each set its own envelope", async () => {
  expect(lines((await run(addSet(file, "0002"))).acks["277ca"], /^ISA$/)).toHaveLength(2);
});

test("sends a TA1 only to reject", async () => {
  expect((await run(change(file, "*0*P*", "*1*P*"))).acks.ta1).toBeUndefined();
  expect((await run(toTexas(I, "617591011"))).acks.ta1).toContain("*R*009~");
});
