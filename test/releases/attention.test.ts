/* What the claims of release 181ce8a become, now that their events decide where they stand. */
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { Database } from "../../src/store/postgres/database.js";
import { migrate } from "../../src/store/postgres/migrate.js";
import { track } from "../../src/store/tracking/ledger.js";
import { tripStateOf, watchOf } from "../../src/tracking/state.js";
import { claimStatuses } from "../../src/tracking/verdict.js";
import { createDatabase } from "../support/database.js";
import { rebuild } from "./rebuild.js";
import { HERE } from "./releases.js";

let database;
let db;
let claims;

/** Stores a payer's word as that release did, which took whatever was not a rejection for an acceptance. */
const accept = (clm01, code) =>
  db.query(
    `with trip as (
       update forwarded_claims set state = 'accepted', verdict_rank = '2026093020260930100000202609301000000', payer_statuses = $2
       where patient_control_number = $1 and state <> 'superseded' returning *
     ), claim as (update claims set status = 'payer_accepted' where id = (select claim_id from trip) returning *),
     history as (insert into claim_history select partner_id, fingerprint, submission_id, id from claim on conflict do nothing)
     insert into claim_events (submission_id, claim_number, type, detail)
     select submission_id, claim_number, 'payer_accepted', json_build_object('batchId', batch_id, 'statuses', $2::jsonb) from trip`,
    [clm01, JSON.stringify([{ code }])],
  );

beforeAll(async () => {
  database = await createDatabase();
  await rebuild(database.url, join(HERE, "181ce8a", "backup.gz"));
  db = new Database(database.url, { connections: 1 });
  await accept("PAYERREJECTED", "A1:19");
  await accept("RECEIVED", "F2:88");
  await accept("RESENT", "E1:484");
  await migrate(db);
  claims = await db.query(
    `select c.id, c.patient_control_number as clm01, c.status, o.reason, c.superseded_by as successor, c.voids,
       c.payer_verdict as verdict, exists (select from claim_history where claim_id = c.id) as remembered,
       (select state from forwarded_claims where claim_id = c.id and state <> 'superseded' and set_number > 0) as trip
     from claims c join submissions s on s.id = c.submission_id
     left join open_claims o on (o.submission_id, o.claim_number) = (c.submission_id, c.number) order by s.id, c.number`,
  );
});
afterAll(() => db?.close().then(() => database.drop()));

const named = (clm01) => claims.filter((claim) => claim.clm01 === clm01);

test.each([
  ["WAITING", "accepted", "not_sent"],
  ["HELD", "accepted", "not_sent"],
  ["TRANSFER", "forwarded", "not_sent"],
  ["REFUSED", "forwarded", "not_sent"],
  ["UNANSWERED", "forwarded", "no_verdict"],
  ["REJECTED", "rejected", "rejected"],
  ["RETURNED", "payer_rejected", "payer_rejected"],
  ["HELDRETURNED", "payer_rejected", "payer_rejected"],
  ["PAYERACCEPTED", "payer_accepted", null],
  ["TEST", "accepted", null],
  // These three were shown as accepted.
  ["PAYERREJECTED", "payer_rejected", "payer_rejected"],
  ["RECEIVED", "payer_rejected", "denied"],
  ["RESENT", "forwarded", "no_verdict"],
])("%s is %s, and is watched for %s", (clm01, status, reason) => {
  expect(named(clm01)).toMatchObject([{ status, reason }]);
});

test("a claim that was corrected is on no list, a void is known, and what is rejected may be sent again", () => {
  const [rejected, corrected] = named("CORRECTED");
  expect(rejected).toMatchObject({ reason: null, successor: corrected.id });
  expect(claims.filter(({ voids }) => voids)).toEqual([named("VOIDED")[1]]);
  expect(["PAYERREJECTED", "RECEIVED", "RESENT"].map((clm01) => named(clm01)[0].remembered)).toEqual([
    false,
    false,
    true,
  ]);
});

test("the state machine makes the same of each claim's events", async () => {
  const moves = await db.transaction((session) =>
    track(
      session,
      claims.map(({ id }) => id),
      () => [],
    ),
  );
  expect(moves).toHaveLength(claims.length);
  const codes = (statuses) => statuses?.map(({ code }) => code);
  for (const { claim, after } of moves) {
    const { clm01, status, reason, successor, verdict, trip } = claims.find(({ id }) => id === claim.id);
    expect([status, reason, successor, codes(verdict?.statuses), trip], clm01).toEqual([
      after.status,
      watchOf(after) ?? null,
      after.supersededBy ?? null,
      codes(after.verdict && claimStatuses(after.verdict)),
      after.trip ? tripStateOf(after) : null,
    ]);
  }
});

test("a copy that waits behind a rejected void is held, and the void stays on the list (A9)", async () => {
  const other = await createDatabase();
  await rebuild(other.url, join(HERE, "181ce8a", "backup.gz"));
  const old = new Database(other.url, { connections: 1 });
  onTestFinished(() => old.close().then(() => other.drop()));
  await old.query(
    `with void as (
       update claims set status = 'payer_rejected' where id = (
         select id from claims where patient_control_number = 'VOIDED' order by submission_id desc limit 1) returning *
     ), gone as (delete from waiting_claims where submission_id = (select submission_id from void)),
     copy as (
       update claims set (patient_control_number, fingerprint) = (select patient_control_number, fingerprint from void)
       where patient_control_number = 'KEYED' returning *
     )
     update claim_history set fingerprint = (select fingerprint from copy) where claim_id = (select id from copy)`,
  );
  await migrate(old);
  const visit = await old.query(
    `select c.id, o.stage from claims c left join open_claims o on (o.submission_id, o.claim_number) = (c.submission_id, c.number)
     where c.patient_control_number = 'VOIDED' order by c.submission_id`,
  );
  expect(visit.map(({ stage }) => stage)).toEqual(["waiting", "rejected", "held"]);
  const [{ after }] = await old.transaction((session) => track(session, [visit[2].id], () => []));
  expect(after).toMatchObject({ stage: "held", hold: [{ edit: "claim.duplicate" }] });
});
