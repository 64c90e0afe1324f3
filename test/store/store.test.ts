import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { listFindings } from "../../src/store/claims/findings.js";
import { FileWriter, readFile, removeAbandonedFiles } from "../../src/store/files.js";
import { newId } from "../../src/store/ids.js";
import { RecordWriter } from "../../src/store/intake/record-writer.js";
import { insertSubmission } from "../../src/store/intake/submissions.js";
import { overdueTickets, Suspect, withAttempt } from "../../src/store/intake/work.js";
import { ensureSandbox } from "../../src/store/partners/partners.js";
import { Database } from "../../src/store/postgres/database.js";
import { migrate } from "../../src/store/postgres/migrate.js";
import { createDatabase } from "../support/database.js";

let database, db;

beforeAll(async () => {
  database = await createDatabase();
  db = new Database(database.url, { connections: 3 });
  await migrate(db);
});

afterAll(async () => {
  await db.close();
  await database.drop();
});

/** Stores what `report` gives a writer, and counts the statements other than COPY. */
async function store(report) {
  const id = newId();
  let statements = 0;
  await db.transaction(async (session) => {
    const counting = { client: session.client, query: (...args) => ++statements && session.query(...args) };
    const writer = new RecordWriter(counting, id, newId());
    await report(writer, (number, more) => {
      const place = { number, interchange: 1, group: 1, set: 1, index: number, id: `${id}${number}` };
      const verdict = { accepted: true, statuses: [{ code: "A1:20" }], findings: [] };
      writer.claim({ ...place, ...verdict, patientControlNumber: "C", voids: false, ...more });
    });
    await writer.finish();
  });
  return {
    id,
    statements,
    claims: await db.query("select * from claims where submission_id = $1 order by number", [id]),
  };
}

test("many small refusals cost no statement each", async () => {
  const { statements, claims } = await store(async (writer, claim) => {
    for (let number = 1; number <= 7000; number++) {
      claim(number);
      await writer.drain();
      writer.refusal({ first: number, last: number, statuses: [{ code: "A3:21" }], finding: undefined });
    }
  });
  expect(claims.filter((claim) => claim.status === "rejected")).toHaveLength(7000);
  expect(statements).toBeLessThan(5);
});

test("nested refusals come out the same for claims already written and claims still held", async () => {
  const { claims } = await store(async (writer, claim) => {
    for (let number = 1; number <= 2500; number++) {
      claim(number, number % 1200 === 0 ? { accepted: false, statuses: [{ code: "OWN" }], findings: [1] } : {});
      await writer.drain();
    }
    writer.refusal({ first: 1000, last: 2500, statuses: [{ code: "SET" }], finding: 2 });
    writer.refusal({ first: 2, last: 2500, statuses: [{ code: "GROUP" }], finding: 3 });
  });
  const summary = (number) => {
    const { status, statuses, finding_numbers } = claims[number - 1];
    return `${status} ${statuses[0].code} ${finding_numbers}`;
  };
  expect([1, 2, 1000, 1200, 2400, 2500].map(summary)).toEqual([
    "accepted A1:20 ",
    "rejected GROUP 3",
    "rejected SET 2,3",
    "rejected OWN 1,2,3",
    "rejected OWN 1,2,3",
    "rejected SET 2,3",
  ]);
});

test("any text survives COPY", async () => {
  const awkward = fc.constantFrom("\\", "N", ".", "\t", "\n", "\r", "\0", '"', "'", "é", "😀");
  const texts = ["\\N", "\\.", ...fc.sample(fc.string({ unit: awkward, maxLength: 30 }), { seed: 837, numRuns: 200 })];
  const { id, claims } = await store(async (writer, claim) => {
    texts.forEach((text, place) => {
      claim(place + 1, { patientControlNumber: text, serviceFrom: "00000101" });
      writer.finding(
        { edit: "e", stage: "syntax", severity: "error", st02: text, message: `${text}\ud800` },
        place + 1,
      );
    });
  });
  expect(claims.map((claim) => claim.patient_control_number)).toEqual(texts.map((text) => text.replaceAll("\0", "")));
  const { items } = await listFindings(db, id, {}, { limit: 1000 });
  expect(items.map((finding) => finding.message)).toEqual(texts.map((text) => `${text}\ud800`));
});

test("an abandoned upload is removed and cannot be finished; a finished or live one stays", async () => {
  const [abandoned, live, finished] = [new FileWriter(db), new FileWriter(db), new FileWriter(db)];
  for (const file of [abandoned, live, finished]) await file.write(Buffer.alloc(300_000, "A"));
  await finished.finish(db);
  await finished.discard();
  await db.query("update files set staged_at = now() - interval '2 hours' where id = $1", [abandoned.fileId]);
  await removeAbandonedFiles(db);

  await expect(abandoned.finish(db)).rejects.toThrow(/removed/);
  await live.finish(db);
  for (const file of [live, finished]) {
    let bytes = 0;
    for await (const chunk of readFile(db, file)) bytes += chunk.length;
    expect(bytes).toBe(300_000);
  }
});

async function newSubmission() {
  const file = new FileWriter(db);
  await file.finish(db);
  return insertSubmission(db, { partnerId: await ensureSandbox(db), file, sha256: Buffer.alloc(32) });
}

test("the sweeper passes over a submission while it is being run, and finds it when the run is gone", async () => {
  // Several, since the key of the lock may be positive or negative.
  for (let round = 0; round < 12; round++) {
    const { id } = await newSubmission();
    const overdue = async () => (await overdueTickets(db, 100)).map((ticket) => ticket.id);
    await withAttempt(db, id, false, async () => {
      await db.query("update submissions set sweep_at = now() where id = $1", [id]);
      expect(await overdue()).not.toContain(id);
    });
    expect(await overdue()).toContain(id);
  }
});

test("a file whose run died without a word runs only in quarantine, and fails after twenty such runs", async () => {
  const { id } = await newSubmission();
  let runs = 0;
  const deliver = (quarantined) => withAttempt(db, id, quarantined, async () => void runs++);
  await deliver(false);
  await expect(deliver(false)).rejects.toThrow(Suspect);
  expect(runs).toBe(1);
  for (let delivery = 0; delivery < 25; delivery++) await deliver(true);
  expect(runs).toBe(20);
  expect(await db.query("select status from submissions where id = $1", [id])).toEqual([{ status: "failed" }]);
});
