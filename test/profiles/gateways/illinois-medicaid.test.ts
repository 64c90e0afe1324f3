import { expect, test } from "vitest";
import { change, lines } from "../../support/claims.js";
import { answerAs } from "../../support/profiles/profiles.js";
import { clean } from "../cases/illinois-medicaid.js";

const send = (...pairs) => answerAs("illinois-medicaid", change(clean[0], ...pairs));

test("any interchange receiver id will do, since the guide names none", async () => {
  expect((await send("ZZ*37-1320188", "ZZ*HFS       ")).outcome).toBe("accepted");
});

test("a wrong receiver in the header rejects the set in the 277CA", async () => {
  const { acks, counts } = await send("46*37-1320188", "46*HFS");
  expect(counts.accepted).toBe(0);
  expect(lines(acks["277ca"], /STC/)).toEqual([expect.stringMatching(/^STC\*A7:153:40\*\d+\*U/)]);
});
