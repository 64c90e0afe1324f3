import { createHash, randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { unpack } from "../../src/intake/unpack.js";
import { zipOf } from "../support/codes/code-files.js";
import { expectProblem, useService } from "../support/service.js";
import { claimFile, unbalanced } from "../support/uploads.js";

const LIMIT = 1_000_000;
const service = useService({ CLAIMGATE_MAX_FILE_BYTES: String(LIMIT) });
const workbook = () => zipOf({ "[Content_Types].xml": "<Types/>", "xl/workbook.xml": "<workbook/>" });
const numbered = (count) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`${n}.x12`, "text"]));

/** A good file and then another, with the second's record in the zip's directory changed. */
async function tampered(change) {
  const zip = await zipOf({ "a.x12": claimFile(), "b.x12": "x".repeat(2 * LIMIT) });
  const record = zip.subarray(zip.lastIndexOf("PK\x01\x02"));
  record.writeUInt32LE(1000, 24);
  change(record);
  return zip;
}

test("each member becomes a submission, and litter is skipped", async () => {
  const partner = await service.partner();
  const [good, bad] = [claimFile(), claimFile({ claims: [unbalanced("U1")] })];
  const litter = ["__MACOSX/week/x", "week/._mon.x12", ".DS_Store", "week/Thumbs.db", "Desktop.ini"];
  const members = { "week/mon.x12": good, "día.x12": bad, "blank.x12": "", "totals.xlsx": await workbook() };
  const zip = await zipOf({ ...Object.fromEntries(litter.map((name) => [name, "x"])), ...members });
  const { status, json } = await partner.post("/v1/submissions?wait=100&fileName=claims.txt", zip);
  expect([status, json.nextCursor]).toEqual([200, null]);
  expect(json.items.map((item) => [item.fileName, item.outcome])).toEqual([
    ["mon.x12", "accepted"],
    ["día.x12", "rejected"],
    ["blank.x12", "unreadable"],
    ["totals.xlsx", "unreadable"],
  ]);
  expect(json.items[0]).toEqual(await partner.finished(json.items[0]));
  expect(json.items[0].sha256).toBe(createHash("sha256").update(good).digest("hex"));
  expect((await partner.get(json.items[0].links.file)).text).toBe(good);
});

test("wait is for every member", async () => {
  const partner = await service.partner();
  const hold = await service.site.hold("ZIPHELD");
  const zip = await zipOf({ a: claimFile({ claims: [{ id: "ZIPHELD" }] }), b: claimFile() });
  const send = (wait) => partner.post(`/v1/submissions?wait=${wait}`, zip, { "idempotency-key": "held" });
  const early = await send(0.1);
  await partner.finished(early.json.items[1]);
  expect([early.status, (await send(0.1)).status]).toEqual([202, 202]);
  const late = send(100);
  await hold.release();
  expect((await late).json.items.map((item) => item.status)).toEqual(["completed", "completed"]);
});

test("an idempotency key covers the whole zip", async () => {
  const partner = await service.partner();
  const first = claimFile();
  const zip = await zipOf({ a: first, b: randomBytes(300_000) });
  const send = (body) => partner.post("/v1/submissions", body, { "idempotency-key": "k" });
  const [one, two] = (await Promise.all([send(zip), send(zip)])).map(({ json }) => json.items.map(({ id }) => id));
  expect(two).toEqual(one);
  for (const other of [first, await zipOf({ a: first, b: "other" })]) expectProblem(await send(other), 422, /differ/);
  expect(await partner.items("/v1/submissions")).toHaveLength(2);
});

test.each([
  ["encrypted", () => tampered((record) => record.writeUInt16LE(1, 8)), 422, /password/],
  ["in another compression", () => tampered((record) => record.writeUInt16LE(12, 10)), 422, /Deflate/],
  ["larger than it says", () => tampered(() => {}), 422, /too many bytes/],
  ["nested", async () => zipOf({ a: claimFile(), b: await zipOf({ c: "x" }) }), 422, /another zip/],
  ["empty", () => zipOf({}), 422, /no files/],
  ["only litter", () => zipOf({ ".DS_Store": "x" }), 422, /no files/],
  ["cut short", async () => (await zipOf({ a: claimFile() })).subarray(0, -30), 422, /damaged or cut short/],
  ["too large unzipped", () => zipOf({ a: "x".repeat(LIMIT), b: "x" }), 413, /unpacks to more than 1000000/],
  ["of too many files", () => zipOf(numbered(1001)), 413, /more than 1000 files/],
])("a zip that is %s is refused whole", async (_kind, make, status, detail) => {
  const partner = await service.partner();
  expectProblem(await partner.post("/v1/submissions", await make()), status, detail);
  expect(await partner.items("/v1/submissions")).toEqual([]);
  expect(await service.site.sql("select from files where staged_at is not null")).toEqual([]);
});

test("an Office document is one unreadable submission", async () => {
  const partner = await service.partner();
  const document = await workbook();
  const submission = await partner.submit(document);
  expect(submission.outcome).toBe("unreadable");
  expect(submission.firstError.message).toContain("seems to be an Office document");
  expect((await partner.get(submission.links.file)).bytes).toEqual(document);
});

test("a dry run takes a zip of one file", async () => {
  const partner = await service.partner();
  const dryRun = async (files) => partner.post("/v1/validations", await zipOf(files));
  expect((await dryRun({ a: claimFile(), ".DS_Store": "x" })).json.outcome).toBe("accepted");
  expectProblem(await dryRun(numbered(2)), 422, /one file, and this zip holds 2/);
});

test("a zip is known however its bytes arrive, and any path is only a name", async () => {
  const zip = Buffer.from((await zipOf({ "up/a": "x" })).toString("latin1").replaceAll("up/a", "../a"), "latin1");
  async function* byteByByte() {
    for (const byte of zip) yield Buffer.of(byte);
  }
  expect(await unpack(byteByByte(), LIMIT, async ({ files }) => files.map(({ name }) => name))).toEqual(["../a"]);
});

test("a zip may hold 1,000 files", async () => {
  const partner = await service.partner();
  const { items } = await partner.upload(await zipOf(numbered(1000)));
  expect(items.map(({ fileName }) => fileName)).toEqual(Object.keys(numbered(1000)));
});
