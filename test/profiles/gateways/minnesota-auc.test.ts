import { expect, test } from "vitest";
import { change } from "../../support/claims.js";
import { answerAs } from "../../support/profiles/profiles.js";
import { clean } from "../cases/minnesota-auc.js";

const [file] = clean;

test("sends the 999 and the 277CA with claim numbers, and no TA1 even on request", async () => {
  const { acks } = await answerAs("minnesota-auc", change(file, "*0*P*", "*1*P*"));
  expect(Object.keys(acks)).toEqual(["999", "277ca"]);
  expect(acks["277ca"].match(/REF\*1K/g)).toHaveLength(4);
});

test("sends a TA1 for a rejected interchange, unasked", async () => {
  const { acks } = await answerAs("minnesota-auc", change(file, "IEA*1", "IEA*2"));
  expect(Object.keys(acks)).toEqual(["ta1"]);
});
