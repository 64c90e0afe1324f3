import { expect, test } from "vitest";
import { FINDING_CAPS } from "../../src/engine/answering/finding-log.js";
import { zipOf } from "../support/codes/code-files.js";
import { manyErrors, tinyInterchanges, unterminated } from "../support/hostile-files.js";
import { expectProblem, useService } from "../support/service.js";
import { claimFile } from "../support/uploads.js";

const LIMIT = 20_000_000;
// The flag binds the engine's threads too.
const service = useService({ NODE_OPTIONS: "--max-old-space-size=96", CLAIMGATE_MAX_FILE_BYTES: String(LIMIT) });

/** Sends a file as a dry run and as a submission, which must agree, and downloads every form of the answer. */
async function everyWay(file) {
  const api = await service.partner();
  const dry = await api.post("/v1/validations", file);
  expect(dry.status).toBe(200);
  const { outcome, counts, findingCounts, findings } = dry.json;
  expect(findings).toHaveLength(findingCounts.errors + findingCounts.warnings);
  const submission = await api.submit(file);
  expect(submission).toMatchObject({ status: "completed", outcome, counts, findingCounts });
  const json = {};
  for (const { type, url } of submission.acknowledgments) {
    json[type] = (await api.get(url, { accept: "application/json" })).json;
    expect(json[type].type).toBe(type);
  }
  const [html, csv] = await Promise.all(
    ["html", "csv"].map((format) => api.get(`/v1/submissions/${submission.id}/report?format=${format}`)),
  );
  expect([html.status, csv.status]).toEqual([200, 200]);
  expect((await api.submit(claimFile())).outcome).toBe("accepted");
  return { ...submission, json, html: html.text };
}

test("a segment that never ends is told the limit", async () => {
  const { outcome, firstError } = await everyWay(unterminated(LIMIT - 1000));
  expect([outcome, firstError.message]).toEqual(["rejected", expect.stringMatching(/64 KiB|65,?536/)]);
});

test("each of many tiny interchanges is answered", async () => {
  const { json } = await everyWay(tinyInterchanges(2000));
  expect(json.ta1.interchanges.flatMap(({ answers }) => answers)).toHaveLength(2000);
});

test("past the cap on findings every claim is still judged, and the report says what is left out", async () => {
  const { counts, findingCounts, html } = await everyWay(manyErrors(FINDING_CAPS.error + 5000));
  expect(counts).toEqual({ claims: 10_500, accepted: 0, rejected: 10_500 });
  expect(findingCounts).toMatchObject({ errors: FINDING_CAPS.error, omitted: 5000 });
  expect(html).toContain("5,000");
});

test("a zip that expands a thousandfold is refused at both doors", async () => {
  const api = await service.partner();
  const zip = await zipOf({ "bomb.x12": Buffer.alloc(LIMIT + 1, "A") });
  expect(zip.length).toBeLessThan(LIMIT / 1000);
  for (const route of ["/v1/submissions", "/v1/validations"]) {
    expectProblem(await api.post(route, zip), 413, /unpacks to more than 20000000 bytes/);
  }
});
