import { expect, test } from "vitest";
import { change, lines } from "../../support/claims.js";
import { answerAs } from "../../support/profiles/profiles.js";
import { clean } from "../cases/bcbs-michigan.js";

const send = (...pairs) => answerAs("bcbs-michigan", change(clean[0], ...pairs));

test("the payer id is not the interchange's receiver id", async () => {
  const { acks } = await send("ZZ*382069753", "ZZ*00210    ");
  expect(lines(acks.ta1, /TA1/)[0]).toMatch(/R\*009$/);
});

test("a revenue code from the chart with no procedure is reported at its line", async () => {
  const { acks, counts } = await send("HC:93005", "");
  expect(counts).toMatchObject({ accepted: 1, rejected: 1 });
  expect(acks["277ca"]).toMatch(/SVC\*NU:0730.*\nSTC\*A6:454.*\nREF\*FJ\*I2-2~/);
});

test("an accent in a name is folded, and is no special character", async () => {
  expect((await send("FIR*JUNE", "MUÑOZ*JUNE")).outcome).toBe("accepted");
});
