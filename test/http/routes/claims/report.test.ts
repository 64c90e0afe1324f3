import { createHash } from "node:crypto";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { expectProblem, useService } from "../../../support/service.js";
import { claimFile, manyClaims, unbalanced } from "../../../support/uploads.js";

const service = useService();

async function reportOf(file, query = "") {
  const api = await service.partner();
  const { id } = await api.upload(file, `?wait=100${query}`);
  const url = `/v1/submissions/${id}/report`;
  const [html, csv] = [await api.get(url), await api.get(url, { accept: "text/csv" })];
  expect([html.status, csv.status], html.text).toEqual([200, 200]);
  const rows = parse(csv.bytes, { bom: true, columns: true });
  return { api, id, url, html, csv, rows, of: (kind) => rows.filter((row) => row.Kind === kind) };
}

const occurrences = (text, part) => text.split(part).length - 1;

test("explains a rejected claim, and leaves out an accepted one", async () => {
  const { api, url, html, csv, of } = await reportOf(claimFile({ claims: [{ id: "GOOD" }, unbalanced("BAD")] }));
  expect(of("Total accepted")).toMatchObject([{ Claims: "1", Charge: "100.00" }]);
  expect(of("Rejected claim")).toMatchObject([
    {
      Patient: "ALDER, RUTH",
      "Control number": "BAD",
      Charge: "100.00",
      "What is wrong": expect.stringContaining("$60.00"),
      "How to fix it": "Make the claim total equal the sum of its lines.",
      Segment: "CLM*BAD*»100«***11:B:1*Y*A*Y*Y",
      Codes: "A7:400 | A7:178",
      "CORE scenario": "3, Claim Rejected: Invalid Information",
    },
  ]);
  for (const part of ["1 of 2 claims was rejected", "CLM*BAD*<mark>100</mark>", "ALDER, RUTH", "A7:400"]) {
    expect(html.text).toContain(part);
  }
  expect(html.text + csv.text).not.toContain("GOOD");
  expect((await api.get(`${url}?format=csv`, { accept: "text/html" })).text).toBe(csv.text);
});

test.each([
  ["provider", { npi: "1234567890" }, "fails the NPI check digit"],
  ["set", { se02: "0002" }, "SE02 is"],
  ["interchange", { iea02: "999999999" }, "IEA02 is"],
])("tells a fault of the %s once", async (_, fault, words) => {
  const { html, of } = await reportOf(claimFile({ ...fault, claims: manyClaims(3) }));
  expect(occurrences(html.text, words)).toBe(1);
  expect(of("Fault")).toMatchObject([{ Fault: "1", Claims: "3", Charge: "300.00" }]);
  expect(of("Rejected claim").map((row) => row["What is wrong"])).toEqual(Array(3).fill("See fault 1."));
});

test("names the claim whose fault rejects its set", async () => {
  const { html, of } = await reportOf(claimFile({ claims: [{ id: "GOOD" }, { id: "BAD", charge: "" }] }));
  expect(html.text).toContain("at control number BAD");
  expect(of("Fault")).toMatchObject([{ "Control number": "BAD", Claims: "2" }]);
});

test("says what is wrong with a file that cannot be read", async () => {
  const { html, of } = await reportOf("Dear clearinghouse,");
  expect(html.text).toContain("The file could not be read");
  expect(of("Fault")).toHaveLength(1);
});

test("keeps warnings apart", async () => {
  const { html, of } = await reportOf(claimFile({ claims: [{ id: "W1", lastName: "MUÑOZ" }] }));
  expect(of("Rejected claim")).toEqual([]);
  expect(of("Warning")).toMatchObject([{ "Control number": "W1" }]);
  expect(html.text).toContain("<h2>Warnings</h2>");
});

test("has pages in HTML, and everything in the CSV", async () => {
  const claims = manyClaims(600).map(({ id }) => unbalanced(id));
  const { api, url, html, of } = await reportOf(claimFile({ claims, npi: "1234567890" }));
  expect(of("Rejected claim")).toHaveLength(600);
  expect(of("Reason").map((row) => row.Claims)).toEqual(["600", "600"]);
  expect(html.text).toContain("Rejections by reason");
  expect(html.headers.get("link")).toBe(`<${url}?page=2>; rel="next"`);
  const pages = [html, await api.get(`${url}?page=2`), await api.get(`${url}?page=3`)];
  expect(pages.flatMap(({ text }) => text.match(/(?<=<bdi>)M\d+/g))).toEqual(claims.map(({ id }) => id));
  expect(pages.map(({ text }) => occurrences(text, "fails the NPI check digit"))).toEqual([1, 1, 1]);
  expectProblem(await api.get(`${url}?page=4`), 404, /last page is 3/);
});

test("says when the cap was reached, and falls back on a claim's statuses", async () => {
  const { api, id, url } = await reportOf(claimFile({ claims: [unbalanced("BAD")] }));
  await service.site.sql("update submissions set findings_omitted = 1200 where id = $1", [id]);
  await service.site.sql("update claims set finding_numbers = '{}' where submission_id = $1", [id]);
  for (const format of ["html", "csv"]) {
    const { text } = await api.get(`${url}?format=${format}`);
    expect(text).toContain("leaves out 1,200 more findings");
    expect(text).toMatch(/faults were not kept.*A7:400/s);
  }
});

test("text from the file stays text", async () => {
  const ids = ["=1+1", "@SUM(A1)", "000123", '"><img src=x>', "A\0B"];
  const claims = ids.map((id) => ({ ...unbalanced(id), lastName: "<script>x</script>" }));
  const name = encodeURIComponent('<b>"é;.x12');
  const { html, csv, rows, of } = await reportOf(claimFile({ claims }), `&fileName=${name}`);
  expect(html.text).not.toMatch(/<script|<img|<b>"/);
  const hash = createHash("sha256").update(/<style>(.*)<\/style>/s.exec(html.text)[1]);
  expect(html.headers.get("content-security-policy")).toContain(
    `default-src 'none'; style-src 'sha256-${hash.digest("base64")}'`,
  );
  const numbers = of("Rejected claim").map((row) => row["Control number"]);
  expect(numbers.slice(0, 4)).toEqual(["'=1+1", "'@SUM(A1)", "'000123", '"><img src=x>']);
  expect(rows.flatMap(Object.values).filter((cell) => /^[=+@-]/.test(cell))).toEqual([]);
  expect([...csv.bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(csv.headers.get("content-disposition")).toMatch(/^attachment; filename="?[\w-]+\.csv"?$/);
});
