import { expect, test } from "vitest";
import { client, expectProblem, useService } from "../../../support/service.js";
import { claimFile, manyClaims, unbalanced } from "../../../support/uploads.js";

const service = useService();

const stats = async (api, path) => {
  const { status, json, text } = await api.get(`/v1/stats/${path}`);
  expect(status, text).toBe(200);
  return json;
};
const folded = () => expect.poll(() => service.site.sql("select from figure_changes")).toEqual([]);

test("volume by time, payer and mode is the same before folding, after it, and after a purge", async () => {
  const api = await service.partner();
  await api.submit(claimFile({ claims: [{ id: "A", charge: "10.5" }, { id: "B", payerId: "P2" }, unbalanced("C")] }));
  await api.submit(claimFile({ usage: "T" }));
  await api.submit("no X12");
  async function check() {
    const { totals, items } = await stats(api, "volume");
    expect(totals).toEqual({
      submissions: 3,
      counts: { claims: 4, accepted: 3, rejected: 1 },
      charges: { accepted: "210.50", rejected: "100.00" },
      acceptedPercent: 75,
    });
    expect(items).toHaveLength(30);
    expect(items.reduce((sum, { counts }) => sum + counts.claims, 0)).toBe(4);
    expect((await stats(api, "volume?interval=hour")).totals).toEqual(totals);
    expect((await stats(api, "volume?mode=test")).totals).toMatchObject({ submissions: 1, counts: { claims: 1 } });
    expect((await stats(api, "volume?payerId=P2")).totals.counts.claims).toBe(1);
    expect((await stats(api, "payers?mode=production")).items).toMatchObject([
      { payerId: "EX001", submissions: 1, acceptedPercent: 50 },
      { payerId: "P2", submissions: 1, acceptedPercent: 100 },
    ]);
    expect((await stats(api, "partners")).items).toEqual([{ partnerId: api.id, name: "Larch Billing", ...totals }]);
  }
  await check();
  await folded();
  await service.site.sql("delete from claims where partner_id = $1", [api.id]);
  await check();
});

test("a period is cut at whole hours, and percentiles come from the buckets", async () => {
  const api = await service.partner();
  await service.site.sql(
    `insert into figure_changes (kind, partner_id, received_at, label, files)
     select kind, $1, at, label, files from generate_series(timestamptz '2025-03-01 00:30Z', '2025-03-05 00:00Z', '1 hour') at,
       (values ('volume', '', 1), ('latency', '20', 9), ('latency', '40', 1)) change (kind, label, files)`,
    [api.id],
  );
  const period = "from=2025-03-01T22:10:00Z&to=2025-03-04T01:00:00Z";
  expect((await stats(api, `volume?${period}`)).items.map((day) => day.submissions)).toEqual([2, 24, 24, 2]);
  expect(await stats(api, `latency?${period}`)).toMatchObject({ submissions: 520, p90: 0.032, p95: 1.024 });
  expectProblem(await api.get("/v1/stats/volume?interval=hour&from=2020-01-01"), 400, /1000 at most/);
  expectProblem(await api.get("/v1/stats/payers?from=2025-02-01&to=2025-01-01"), 400, /after/);
});

test("reasons count claims, also those that share a fault, and a partner sees only its own", async () => {
  const [api, other] = [await service.partner(), await service.partner()];
  await api.submit(claimFile({ npi: "1234567890", claims: [...manyClaims(2), unbalanced("C")] }));
  await api.submit(claimFile({ se02: "9", claims: manyClaims(2) }));
  const { items } = await stats(api, "rejections");
  expect(items.map(({ claims, statuses }) => [claims, statuses[0].code])).toEqual([
    [3, "A7:562:85"],
    [2, "IK502 3"],
    [1, "A7:400"],
  ]);
  expect(items[0]).toMatchObject({ edit: "provider.npi", charges: "300.00", summary: expect.stringContaining("NPI") });
  expect((await stats(service.operator, `rejections?partnerId=${api.id}`)).items).toEqual(items);
  for (const query of ["", `?partnerId=${api.id}`]) {
    for (const list of ["rejections", "partners", "payers", "uncollected"]) {
      expect((await stats(other, list + query)).items).toEqual([]);
    }
    expect((await stats(other, `volume${query}`)).totals.submissions).toBe(0);
    expect(await stats(other, `latency${query}`)).toMatchObject({ submissions: 0, p50: null });
  }
});

test("a file that stands still holds up no other, and a race counts each file once", async () => {
  const api = await service.partner();
  const hold = await service.site.hold("SLOW");
  const slow = await api.upload(claimFile({ claims: [{ id: "SLOW" }] }));
  await hold.reached();
  await api.submit(claimFile({ claims: [{ id: "SLOW2" }] }));
  expect(await stats(api, "queue")).toEqual({ queued: 0, processing: 1, failed: 0, oldestWaiting: null });
  expect((await stats(api, "volume")).totals.submissions).toBe(1);
  await hold.release();
  await api.finished(slow);
  const file = claimFile();
  await Promise.all([api.submit(file), api.submit(file)]);
  expect((await stats(api, "volume")).totals).toMatchObject({ submissions: 4, counts: { accepted: 3, rejected: 1 } });
});

test("an acknowledgment is uncollected until it is downloaded or leaves the mailbox", async () => {
  const api = await service.partner();
  const submission = await api.submit(claimFile());
  expect(await stats(api, "uncollected")).toMatchObject({ count: 2, oldestAt: expect.any(String) });
  await api.acknowledgment(submission, "999");
  await expect.poll(async () => (await stats(api, "uncollected")).count).toBe(1);
  expect((await stats(api, "uncollected?type=999")).count).toBe(0);
  await service.site.sql("update acknowledgments set in_mailbox = false where partner_id = $1", [api.id]);
  expect(await stats(api, "uncollected")).toEqual({ count: 0, oldestAt: null, items: [] });
});

test("/metrics shows the work of another process, names nobody, and outlives Postgres", async () => {
  const scraper = client((await service.site.start("api")).url);
  const value = async (name) =>
    Number((await scraper.get("/metrics")).text.split(`\nclaimgate_${name} `)[1]?.split("\n")[0]);
  const names = ['claims_total{mode="production",verdict="accepted"}', 'acknowledgment_seconds_bucket{le="4194.304"}'];
  const before = await Promise.all(names.map(value));
  const api = await service.partner();
  const { id } = await api.submit(claimFile({ claims: manyClaims(3, "SECRET") }));
  expect(await Promise.all(names.map(value))).toEqual([before[0] + 3, before[1] + 1]);
  await scraper.get(`/v1/submissions/${id}`);
  await scraper.get("/SECRET");
  const { text } = await scraper.get("/metrics");
  expect(text).toContain('route="/v1/submissions/:id"');
  expect(text).not.toMatch(new RegExp(`SECRET|LARCH|EX001|${api.id}|${id}`, "i"));
  await service.site.outage(async () => expect(await value("database_up")).toBe(0));
});
