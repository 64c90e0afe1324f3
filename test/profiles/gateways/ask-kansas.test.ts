import { expect, test } from "vitest";
import { lines } from "../../support/claims.js";
import { mailboxFiles } from "../../support/mailbox-files.js";
import { answerAs } from "../../support/profiles/profiles.js";
import { clean } from "../cases/ask-kansas.js";

const [, institutional] = clean;

test("answers as the payer, with status 19 at every level", async () => {
  const { acks } = await answerAs("ask-kansas", institutional);
  expect(acks["277ca"]).toContain("NM1*PR*2*BCBS*****46*ASK INC~");
  const statuses = lines(acks["277ca"], /STC/).map((line) => line.split("*")[1]);
  expect(statuses).toEqual(["A1:19:PR", "A1:19:85", "A1:19:QC", "A1:19:QC"]);
});

test("names the 277CA after the upload", async () => {
  const files = await mailboxFiles("ask-kansas", institutional, "monday.x12");
  expect(files.at(-1).fileName).toMatch(/^277CA_monday\.x12_\d+_20260916_\d{6}\.\d+$/);
});
