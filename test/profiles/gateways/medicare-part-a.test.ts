import { expect, test } from "vitest";
import { addSet, answer, change, lines, P } from "../../support/claims.js";
import { mailboxFiles } from "../../support/mailbox-files.js";
import { addressTo, answerAs, shipped } from "../../support/profiles/profiles.js";
import { clean } from "../cases/medicare-part-a.js";

const [file] = clean;
const asMedicare = (text, options) => answerAs("medicare-part-a", text, options);

test("sends a TA1 only for an error, and then nothing else", async () => {
  expect(Object.keys((await asMedicare(file)).acks)).toEqual(["999", "277ca"]);
  const { acks } = await asMedicare(change(file, /04411/g, "04011"));
  expect(Object.keys(acks)).toEqual(["ta1"]);
  expect(lines(acks.ta1, /TA1/)).toEqual(["TA1*000000102*260915*0930*R*009"]);
});

test("refuses professional claims in the 999", async () => {
  const { acks } = await asMedicare(addressTo(P, { receiver: "04411", name: "NOVITAS", ta1: "1" }));
  expect(lines(acks[999], /AK9/)).toEqual(["AK9*R*1*1*0*2"]);
});

test("takes several sets in a group", async () => {
  expect((await asMedicare(addSet(file, "0002"))).counts).toMatchObject({ accepted: 4, rejected: 0 });
});

test("answers as the contractor, and numbers only the accepted claim", async () => {
  const { acks } = await asMedicare(change(file, "2AC3DE4FG56", "456456456A"));
  expect(acks["277ca"]).toContain("NM1*AY*2*NOVITAS SOLUTIONS*****46*04411~");
  expect(acks["277ca"]).toContain("STC*A7:164:IL*");
  expect(acks["277ca"].match(/REF\*1K/g)).toHaveLength(1);
});

test.each([
  ["before 5 PM Central", "2026-09-16T21:59:00Z", "20260916"],
  ["after 5 PM Central", "2026-09-16T22:01:00Z", "20260917"],
  ["on Friday evening", "2026-09-18T23:00:00Z", "20260921"],
  ["on Thanksgiving", "2026-11-26T15:00:00Z", "20261127"],
])("dates a file received %s", async (_, time, day) => {
  const { acks } = await asMedicare(file, { receivedAt: new Date(time), now: new Date(time) });
  expect(acks["277ca"]).toContain(`DTP*050*D8*${day}~`);
});

test("lets only bill type 322 have a future date", async () => {
  const future = change(file, /20260820/g, "20260920", "13:A:1", "32:A:9");
  expect((await asMedicare(future)).edits).toContain("date.service-in-future");
});

test("applies its claim rules, and not its envelope rules, at our own door", async () => {
  const toUs = change(file, "04411    ", "CLAIMGATE", "1234*04411", "1234*CLAIMGATE", "*1*P*", "*0*P*", "2AC3", "2SC3");
  expect((await answer(toUs, { profiles: shipped })).edits).toEqual(["medicare-part-a.mbi"]);
});

test("names its acknowledgments after the upload, and keeps them 60 days", async () => {
  const files = await mailboxFiles("medicare-part-a", file, "monday.x12");
  expect(files).toEqual([
    { fileName: expect.stringMatching(/^999\.monday\.x12\.20260916\.\d{6}\.\d{5}$/), retentionDays: 60 },
    { fileName: expect.stringMatching(/^277CA\.monday\.x12\.20260916\.\d{6}\.\d{5}$/), retentionDays: 60 },
  ]);
});
