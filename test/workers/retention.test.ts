import { expect, test } from "vitest";
import { purgeSubmissions } from "../../src/store/delivery/retention.js";
import { firstIdAt } from "../../src/store/ids.js";
import { Database } from "../../src/store/postgres/database.js";
import { expectProblem, useService } from "../support/service.js";
import { claimFile, controlNumbersIn, manyClaims, unbalanced } from "../support/uploads.js";

const service = useService();
const sql = (text, values) => service.site.sql(text, values);
const RECORDS = ["claims", "findings", "transaction_sets", "functional_groups", "interchanges", "claim_history"];

/** Makes a submission `days` old, which changes its id. */
async function age({ id }, days) {
  const old = firstIdAt(new Date(Date.now() - days * 86_400_000)).slice(0, 13) + id.slice(13);
  const back = `- interval '${days} days'`;
  await sql(
    `with ${RECORDS.map((table, n) => `t${n} as (update ${table} set submission_id = $2 where submission_id = $1)`)},
       a as (update acknowledgments set submission_id = $2, created_at = created_at ${back} where submission_id = $1)
     update submissions set id = $2, received_at = received_at ${back}, completed_at = completed_at ${back} where id = $1`,
    [id, old],
  );
  return { id: old };
}

async function rowsOf({ id }) {
  const counts = RECORDS.map((table) => `(select count(*) from ${table} where submission_id = $1)`);
  return Number((await sql(`select ${counts.join(" + ")} as rows`, [id]))[0].rows);
}

test("acknowledgments leave the mailbox after 60 days or their gateway's time, and can still be downloaded", async () => {
  const api = await service.partner();
  async function submit(days, gatewayLeaves = null) {
    const submission = await api.submit(claimFile());
    const expiry = "update acknowledgments set expires_at = now() + $2::interval where submission_id = $1";
    await sql(expiry, [submission.id, gatewayLeaves]);
    return age(submission, days);
  }
  const young = await submit(59);
  const long = await submit(61, "1 day");
  await submit(1, "-1 second");
  const old = await submit(61);
  const listed = async () => (await api.items("/v1/acknowledgments?type=277ca")).map((item) => item.submissionId);
  await expect.poll(listed).toEqual([young.id, long.id]);
  expect(await api.acknowledgment(old, "277ca")).toContain("ST*277");
});

test("purging takes finished submissions past the period, and keeps ISA13s and control numbers", async () => {
  const api = await service.partner();
  const claims = [{ id: "OLD" }, unbalanced("BAD")];
  const file = claimFile({ claims });
  const old = await age(await api.submit(file), 400);
  const ours = controlNumbersIn(await api.acknowledgment(old, "277ca"));
  const young = await age(await api.submit(claimFile()), 299);
  const [failed, answeredLately] = [
    await age(await api.submit(claimFile()), 400),
    await age(await api.submit(claimFile()), 400),
  ];
  await sql("update submissions set status = 'failed' where id = $1", [failed.id]);
  await sql("update acknowledgments set created_at = now() where submission_id = $1", [answeredLately.id]);
  const { nextCursor } = (await api.get("/v1/acknowledgments")).json;

  const workers = await Promise.all([1, 2].map(() => service.site.start("worker", { CLAIMGATE_PURGE_DAYS: "300" })));
  await expect.poll(() => rowsOf(old)).toBe(0);
  await Promise.all(workers.map((worker) => worker.stop()));
  expect(workers.map((worker) => worker.stderr).join()).not.toContain("retention could not run");

  expectProblem(await api.get(`/v1/submissions/${old.id}`), 404);
  const kept = (await api.items("/v1/submissions")).map(({ id }) => id);
  expect(kept.sort()).toEqual([young.id, failed.id, answeredLately.id].sort());
  const orphans =
    "select id from files except select file_id from submissions except select file_id from acknowledgments";
  expect(await sql(orphans)).toEqual([]);

  const again = await api.submit(file);
  const ta1 = await api.acknowledgment(again, "ta1");
  expect(ta1).toContain("*R*025");
  expect(Number(controlNumbersIn(ta1)[0])).toBeGreaterThan(Number(ours[0]));
  expect(await api.items(`/v1/acknowledgments?cursor=${nextCursor}`)).toMatchObject([{ submissionId: again.id }]);
  expect((await api.submit(claimFile({ claims }))).counts.accepted).toBe(1);
});

test("a large submission goes in batches, which several workers may share", async () => {
  const api = await service.partner();
  const large = await age(await api.submit(claimFile({ claims: manyClaims(5200) })), 900);
  const db = new Database(service.site.databaseUrl, { connections: 3 });
  try {
    expect(await purgeSubmissions(db, 800)).toBe(true);
    expectProblem(await api.get(`/v1/submissions/${large.id}`), 404);
    expect(await sql("select from claims where submission_id = $1", [large.id])).toHaveLength(200);
    expect((await api.get("/v1/claims")).status).toBe(200);
    const drain = async () => (await purgeSubmissions(db, 800)) && drain();
    await Promise.all([drain(), drain(), drain()]);
  } finally {
    await db.close();
  }
  expect([await rowsOf(large), await sql("select from purges")]).toEqual([0, []]);
});
