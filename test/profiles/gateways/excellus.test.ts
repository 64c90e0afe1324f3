import { expect, test } from "vitest";
import { offlineOptions } from "../../../src/engine/offline.js";
import { runEngine } from "../../../src/engine/run.js";
import { addSet, change, lines, renumber, TODAY } from "../../support/claims.js";
import { answerAs, shipped } from "../../support/profiles/profiles.js";
import { institutional } from "../cases/excellus.js";

const run = (file) => answerAs("excellus", file);

test("a syntax error rejects its set, and no other", async () => {
  const { acks, counts } = await run(addSet(institutional, "0002", "7500*DA", "7500*XX"));
  expect(lines(acks["999"], /^IK5$/).map((ik5) => ik5.split("*")[1])).toEqual(["A", "R"]);
  expect(lines(acks["277ca"], /^ST$/)).toHaveLength(1);
  expect(counts).toMatchObject({ accepted: 2, rejected: 2 });
});

test("a business error rejects only its claim", async () => {
  const { acks, counts } = await run(change(institutional, "I1*9400", "I1*9401"));
  expect(lines(acks["999"], /^IK5$/)).toEqual(["IK5*A"]);
  expect(counts).toMatchObject({ accepted: 1, rejected: 1 });
});

test("refuses a file of two interchanges", async () => {
  const { outcome, acks } = await run(institutional + renumber(institutional, 7));
  expect(outcome).toBe("rejected");
  expect(acks.ta1).toContain("*R*022~");
});

test("names its acknowledgments, among them a TA1 only to reject", async () => {
  const namesFor = async (file) => {
    const options = { ...offlineOptions(TODAY, "UTC"), gateway: shipped.named("excellus"), fileName: "sept.x12" };
    const result = await runEngine([Buffer.from(file)], options);
    result.close();
    return result.acknowledgments.map((one) => one.fileName).join(" ");
  };
  expect(await namesFor(institutional)).toMatch(/^ACK\.sept\.x12_00001\.\d{4} 277CA\.\d{5}\.TXT$/);
  expect(await namesFor(change(institutional, "ZZ*1234", "30*1234"))).toMatch(/^TA1\d{5}_00001\.txt$/);
});
