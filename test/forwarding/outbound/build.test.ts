import { createHash } from "node:crypto";
import pg from "pg";
import { expect, test } from "vitest";
import { purgeBatch, purgeSubmissions } from "../../../src/store/delivery/retention.js";
import { Database } from "../../../src/store/postgres/database.js";
import { answer, change, I, lines, P, renumber } from "../../support/claims.js";
import { rewriteStored } from "../../support/forwarding/payer-responses.js";
import { addressTo } from "../../support/profiles/profiles.js";
import { client, expectProblem, OPERATOR_KEY, useService } from "../../support/service.js";

const service = useService();
let isa13 = 0;

/** A production file whose claims are all for one payer. */
const fileFor = (id, text = P) =>
  renumber(addressTo(text, { receiver: "CLAIMGATE", id, name: "SOME PLAN", sender: "LARCH" }), ++isa13);
const numbered = (prefix, text = P) => text.replaceAll("CLM*", `CLM*${prefix}`);
const withFirstClaimAs = (frequency) =>
  change(P, "CLM*P1*185.5***11:B:1*Y*A*Y*Y~", `CLM*P1*185.5***11:B:${frequency}*Y*A*Y*Y~REF*F8*ICN1~`);

const build = (payerId, operator = service.operator) =>
  operator.post("/v1/outbound-batches", JSON.stringify({ payerId }));
const download = ({ id }) => service.operator.get(`/v1/outbound-batches/${id}/file`);
const claimsIn = async (batch) => lines((await download(batch)).text, /^CLM$/).map((line) => line.split("*")[1]);
const backlog = async (payerId) => (await service.operator.get(`/v1/stats/forwarding?payerId=${payerId}`)).json;
const eventsOf = async (api, id) => (await api.get(`/v1/claims/${id}`)).json.events;
const firstClaim = async (api, { id }) => (await api.items(`/v1/submissions/${id}/claims`))[0];

async function refuse(batch) {
  const [isa] = lines((await download(batch)).text);
  const [ours, theirs] = [isa.slice(32, 50), isa.slice(51, 69)];
  const header = `${isa.slice(0, 32)}${theirs}*${ours}${isa.slice(69)}`;
  const ta1 = `${header}~TA1*${batch.isa13}*${isa.slice(70, 81)}*R*006~IEA*0*${batch.isa13}~`;
  expect((await service.operator.post("/v1/payer-responses", ta1)).status).toBe(200);
}

test("gathers one payer's accepted production claims from all partners, and serves the same bytes again", async () => {
  const [one, two] = [await service.partner(), await service.partner()];
  const submission = await one.submit(fileFor("GATHER", change(P, "CLM*P2*120", "CLM*P2*121")));
  await two.submit(fileFor("gather", I));
  await two.submit(fileFor("ELSEWHERE"));
  await two.submit(fileFor("GATHER", numbered("T")).replace("*P*:", "*T*:"));
  await service.sandbox.submit(fileFor("GATHER", numbered("S")));
  const institutional = lines(I, /^CLM$/).map((line) => line.split("*")[1]);
  const claimCount = 3 + institutional.length;
  expect(await backlog("gather")).toMatchObject({
    waitingClaims: claimCount,
    items: [{ oldestWaitingAt: submission.receivedAt }],
  });

  const { status, json: batch } = await build("Gather");
  expect([status, batch]).toMatchObject([201, { payerId: "GATHER", receiverId: "GATHER", claimCount }]);
  expect(await claimsIn(batch)).toEqual(["P1", "P3", "P4", ...institutional]);
  const { bytes, text } = await download(batch);
  expect((await download(batch)).bytes).toEqual(bytes);
  expect(createHash("sha256").update(bytes).digest("hex")).toBe(batch.sha256);
  expect(await answer(text, { receivedAt: new Date() })).toMatchObject({ outcome: "accepted", groups: [{}, {}] });
  expect((await build("GATHER")).status).toBe(204);

  const { sets } = (await service.operator.get(`/v1/outbound-batches/${batch.id}`)).json;
  const { id, status: state } = await firstClaim(one, submission);
  const [{ gs06, st02, bht03 }] = sets;
  expect(text).toContain(`BHT*0019*00*${bht03}*`);
  expect([state, await eventsOf(one, id)]).toMatchObject([
    "forwarded",
    [
      { type: "received" },
      { type: "accepted" },
      { type: "forwarded", batchId: batch.id, isa13: batch.isa13, gs06, st02, bht03 },
    ],
  ]);
  const trips = await service.operator.items(`/v1/outbound-batches/${batch.id}/claims`);
  expect(trips.map(({ claimId }) => `REF*D9*${claimId}`)).toEqual(
    lines(text).filter((line) => line.startsWith("REF*D9")),
  );
  const [{ echo }] = await service.site.sql("select echo from forwarded_claims where claim_id = $1", [id]);
  expect(echo).toMatchObject({
    batch: { bht03: "BATCH-P" },
    claim: { traceNumber: "TRACE-P1" },
    lines: [{ id: "P1-1" }, { id: "P1-2" }],
  });

  expect(await backlog("GATHER")).toMatchObject({ waitingClaims: 0, unansweredBatches: 1, overdueBatches: 0 });
  await service.site.sql("update outbound_batches set created_at = now() - interval '49 hours' where id = $1", [
    batch.id,
  ]);
  expect(await backlog("GATHER")).toMatchObject({ overdueBatches: 1 });
  expect(await service.operator.items("/v1/outbound-batches?state=overdue")).toMatchObject([{ id: batch.id }]);
  for (const response of [await build("GATHER", one), await one.get(`/v1/outbound-batches/${batch.id}/file`)]) {
    expectProblem(response, 404);
  }
});

test("sends each claim once under concurrent calls to two processes", async () => {
  const partner = await service.partner();
  const second = await service.site.start("api");
  const operators = [service.operator, client(second.url, OPERATOR_KEY)];
  const replies = await Promise.all(
    Array.from({ length: 8 }, async (_, at) => {
      await partner.submit(fileFor("RACE", numbered(`R${at}`)));
      return Promise.all(operators.map((operator) => build("RACE", operator)));
    }),
  );
  await second.stop();
  expect(replies.flat().filter(({ status }) => status !== 201 && status !== 204)).toEqual([]);
  const batches = replies.flat().flatMap(({ json }) => json ?? []);
  const sent = (await Promise.all(batches.map(claimsIn))).flat();
  expect([sent.length, new Set(sent).size]).toEqual([32, 32]);
});

test("a crash in the middle of a build leaves every claim waiting", async () => {
  const partner = await service.partner();
  const submission = await partner.submit(fileFor("CRASH"));
  const doomed = await service.site.start("api");
  // The last step of a build, after the file and its rows are written, changes the claims.
  const blocker = new pg.Client(service.site.databaseUrl);
  await blocker.connect();
  await blocker.query("begin");
  await blocker.query("select from claims where submission_id = $1 for update", [submission.id]);
  const lost = build("CRASH", client(doomed.url, OPERATOR_KEY)).catch(() => "lost");
  const blocked = "select from pg_stat_activity where datname = current_database() and wait_event = 'transactionid'";
  await expect.poll(() => service.site.sql(blocked)).toHaveLength(1);
  await doomed.stop("SIGKILL");
  await blocker.end();

  expect(await lost).toBe("lost");
  expect(await backlog("CRASH")).toMatchObject({ waitingClaims: 4, unansweredBatches: 0 });
  expect(await claimsIn((await build("CRASH")).json)).toEqual(["P1", "P2", "P3", "P4"]);
  expect(await service.operator.items("/v1/outbound-batches?payerId=crash")).toHaveLength(1);
  expect(await eventsOf(partner, (await firstClaim(partner, submission)).id)).toHaveLength(3);
});

test("two partners' identical claims go in separate batches, and a void goes in a batch after its original's (A10)", async () => {
  const [one, two] = [await service.partner(), await service.partner()];
  await one.submit(fileFor("TWINS"));
  await two.submit(fileFor("TWINS"));
  await two.submit(fileFor("TWINS", withFirstClaimAs(8)));
  await two.submit(fileFor("TWINS", numbered("X")));
  expect(await claimsIn((await build("TWINS")).json)).toEqual(["P1", "P2", "P3", "P4", "XP1", "XP2", "XP3", "XP4"]);
  for (const frequency of [1, 8]) {
    const { text } = await download((await build("TWINS")).json);
    expect(text.match(/CLM\*P1.*:\d/g)).toEqual([`CLM*P1*185.5***11:B:${frequency}`]);
  }
});

test("a replacement waits while its original's file is still being checked", async () => {
  const partner = await service.partner();
  const hold = await service.site.hold("SLOW");
  const original = await partner.upload(fileFor("ORDER", change(P, "CLM*P4", "CLM*SLOW")));
  await hold.reached();
  await partner.submit(
    fileFor(
      "ORDER",
      withFirstClaimAs(7)
        .replace("CLM*P1*185.5", "CLM*P1*186.5")
        .replace("*140*", "*141*")
        .replace(/CLM\*(P[234])/g, "CLM*Y$1"),
    ),
  );
  expect(await claimsIn((await build("ORDER")).json)).toEqual(["YP2", "YP3", "YP4"]);
  await hold.release();
  await partner.finished(original);
  expect(await claimsIn((await build("ORDER")).json)).toEqual(["P1", "P2", "P3", "SLOW"]);
  expect(await claimsIn((await build("ORDER")).json)).toEqual(["P1"]);
});

test("a claim that fails the check of its batch is held, shown, and blocks no other", async () => {
  const partner = await service.partner();
  const file = fileFor("HELD");
  const submission = await partner.submit(file);
  const { id } = await firstClaim(partner, submission);
  // As if a rule had come in since: the stored claim no longer passes.
  const store = (text) => rewriteStored(service, submission, text);
  await store(file.replace("185.5", "185.6"));

  expect(await claimsIn((await build("HELD")).json)).toEqual(["P2", "P3", "P4"]);
  expect((await build("HELD")).status).toBe(204);
  expect(await service.operator.items("/v1/held-claims?payerId=held")).toMatchObject([
    { claimId: id, reasons: [{ edit: "claim.charges-balance" }] },
  ]);
  expect(await backlog("HELD")).toMatchObject({ waitingClaims: 0, heldClaims: 1 });

  await store(file);
  expect((await service.operator.post(`/v1/held-claims/${id}/release`)).status).toBe(204);
  expectProblem(await service.operator.post(`/v1/held-claims/${id}/release`), 404);
  expect(await claimsIn((await build("HELD")).json)).toEqual(["P1"]);
  expect((await eventsOf(partner, id)).map(({ type }) => type).slice(2)).toEqual(["held", "requeued", "forwarded"]);
});

test("a payer that takes one group gets a claim type a batch", async () => {
  const { clean } = await import("../../profiles/cases/driscoll.js");
  const partner = await service.partner();
  for (const type of ["X222", "X223"]) {
    const file = clean
      .find((one) => one.includes(type))
      .replace(/^(ISA.{31}.).{15}(.{4}).{15}/, `$1${"LARCH".padEnd(15)}$2${"CLAIMGATE".padEnd(15)}`);
    // Its dates of service must stay within the payer's time for filing.
    const recent = new Date(Date.now() - 86_400_000).toISOString().slice(0, 10).replaceAll("-", "");
    expect(
      (await partner.submit(renumber(file.replace(/(?<=^(DTP|HI).*)2026\d{4}/gm, recent), ++isa13))).counts.accepted,
    ).toBeGreaterThan(0);
  }
  for (const version of ["005010X222A1", "005010X223A2"]) {
    const { text } = await download((await build("78284")).json);
    expect(lines(text, /^GS$/)).toEqual([expect.stringMatching(`\\*133052274\\*.*${version}`)]);
  }
});

test("a payer id that cannot be a receiver id is explained, and its claims go on waiting", async () => {
  await (await service.partner()).submit(fileFor("SIXTEENCHARSLONG"));
  expectProblem(await build("SIXTEENCHARSLONG"), 409, /outbound.receiverId/);
  expect(await backlog("SIXTEENCHARSLONG")).toMatchObject({ waitingClaims: 4, heldClaims: 0 });
});

test("a refused batch's claims go again in a new batch, ahead of a replacement that came meanwhile", async () => {
  const partner = await service.partner();
  const { id } = await firstClaim(partner, await partner.submit(fileFor("AGAIN")));
  const first = (await build("AGAIN")).json;
  const resend = () => service.operator.post(`/v1/outbound-batches/${first.id}/resend`);
  expectProblem(await resend(), 409, /refused/);
  await refuse(first);
  expect(await service.operator.items("/v1/outbound-batches?state=refused")).toMatchObject([
    { id: first.id, refusedClaims: 4 },
  ]);
  await partner.submit(fileFor("AGAIN", withFirstClaimAs(7)));
  expect((await build("AGAIN")).status).toBe(204);
  expect(await backlog("AGAIN")).toMatchObject({ waitingClaims: 1, refusedClaims: 4, unansweredBatches: 0 });

  const replies = await Promise.all([resend(), resend()]);
  expect(replies.map(({ status }) => status).toSorted()).toEqual([200, 409]);
  const second = (await build("AGAIN")).json;
  expect(await claimsIn(second)).toEqual(["P1", "P2", "P3", "P4"]);
  expect(await claimsIn((await build("AGAIN")).json)).toEqual(["P1"]);
  expect((await eventsOf(partner, id)).slice(2)).toMatchObject([
    { type: "forwarded", isa13: first.isa13 },
    { type: "payer_refused", acknowledgment: "ta1", reasons: [{ code: "006" }] },
    { type: "requeued" },
    { type: "forwarded", isa13: second.isa13 },
  ]);
});

test("a purge spares claims until their payer has judged them, and then takes their batch too", async () => {
  const partner = await service.partner();
  const submission = await partner.submit(fileFor("PURGE"));
  const db = new Database(service.site.databaseUrl, { connections: 1 });
  const survives = async () => {
    while ((await purgeSubmissions(db, -1)) || (await purgeBatch(db, -1)));
    return (await partner.get(`/v1/submissions/${submission.id}`)).status === 200;
  };
  try {
    expect(await survives()).toBe(true);
    const batch = (await build("PURGE")).json;
    expect(await survives()).toBe(true);
    await refuse(batch);
    expect([await survives(), (await download(batch)).status]).toEqual([true, 200]);
    await service.operator.post(`/v1/outbound-batches/${batch.id}/reject-back`);
    expect([await survives(), (await download(batch)).status]).toEqual([false, 404]);
    expect(await service.site.sql("select from claim_events where submission_id = $1", [submission.id])).toEqual([]);
  } finally {
    await db.close();
  }
});
