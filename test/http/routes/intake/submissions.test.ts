import { createHash, randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { expectProblem, useService } from "../../../support/service.js";
import { claimFile, unbalanced } from "../../../support/uploads.js";

const LIMIT = 2_000_000;
const service = useService({ CLAIMGATE_MAX_FILE_BYTES: String(LIMIT) });

const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
const stagedFiles = () => service.site.sql("select from files where staged_at is not null");

function form(...parts) {
  const body = new FormData();
  for (const [field, value, fileName] of parts) {
    if (fileName) body.append(field, new Blob([value]), fileName);
    else body.append(field, value);
  }
  return body;
}

describe("an upload", () => {
  test.each(["professional", "institutional", "dental"])("of the %s example is accepted", async (name) => {
    const submission = await service.sandbox.submit(readFileSync(`examples/${name}.x12`));
    expect(submission).toMatchObject({ status: "completed", outcome: "accepted", firstError: null });
    expect(submission.acknowledgments.map((ack) => ack.type)).toEqual(expect.arrayContaining(["999", "277ca"]));
  });

  test("is answered 202 with a Location, and completes", async () => {
    const api = await service.partner();
    const file = claimFile({ claims: [{ id: "A", charge: "12.5" }, unbalanced("B")] });
    const response = await api.post("/v1/submissions", form(["note", "hello"], ["file", file, "monday.x12"]));
    expect(response.status).toBe(202);
    expect(response.json).toMatchObject({ status: "queued", outcome: null, counts: null, acknowledgments: [] });

    const url = response.headers.get("location");
    const { json } = await api.get(`${url}?wait=100`);
    const acknowledgment = (type) => ({
      id: expect.any(String),
      type,
      fileName: `${json.id}.${type}`,
      url: `${url}/acknowledgments/${type}`,
    });
    expect(json).toEqual({
      id: response.json.id,
      partnerId: api.id,
      status: "completed",
      outcome: "partially_accepted",
      firstError: { edit: expect.any(String), message: expect.stringContaining("60"), fix: expect.any(String) },
      counts: { claims: 2, accepted: 1, rejected: 1 },
      charges: { accepted: expect.stringMatching(/^12\.50?$/), rejected: expect.stringMatching(/^100(\.00)?$/) },
      findingCounts: { errors: 1, warnings: 0, omitted: 0 },
      acknowledgments: [acknowledgment("999"), acknowledgment("277ca")],
      links: { findings: `${url}/findings`, claims: `${url}/claims`, file: `${url}/file` },
      fileName: "monday.x12",
      bytes: file.length,
      sha256: sha256(file),
      receivedAt: expect.stringMatching(/^\d{4}-.*Z$/),
      completedAt: expect.stringMatching(/^\d{4}-.*Z$/),
    });
  });

  test.each([
    undefined,
    "application/json",
    "application/x-www-form-urlencoded",
    "text/plain; charset=utf-16",
    "application/edi-x12",
    "multipart/form-data",
    "x12",
    "",
  ])("is taken raw under content type %j", async (type) => {
    const api = await service.partner();
    const headers = type === undefined ? {} : { "content-type": type };
    const response = await api.post("/v1/submissions?wait=100", Buffer.from(claimFile()), headers);
    expect([response.status, response.json.outcome]).toEqual([200, "accepted"]);
  });

  test.each([1, 256 * 1024, 256 * 1024 + 1, LIMIT])("of %i bytes of noise comes back byte for byte", async (size) => {
    const api = await service.partner();
    const bytes = randomBytes(size);
    for (const body of [bytes, form(["file", bytes, "noise.bin"])]) {
      const submission = await api.submit(body);
      expect(submission).toMatchObject({
        outcome: "unreadable",
        bytes: size,
        sha256: sha256(bytes),
        acknowledgments: [],
      });
      expect((await api.get(submission.links.file)).bytes.equals(bytes)).toBe(true);
    }
  });

  test("in a form field with no file name keeps its bytes", async () => {
    const api = await service.partner();
    const bytes = Buffer.from([0x49, 0xff, 0x00, 0xe9, 0x0a]);
    const head = '--b\r\nContent-Disposition: form-data; name="file"\r\n\r\n';
    const body = Buffer.concat([Buffer.from(head), bytes, Buffer.from("\r\n--b--\r\n")]);
    const { json } = await api.post("/v1/submissions", body, { "content-type": "multipart/form-data; boundary=b" });
    expect(json).toMatchObject({ sha256: sha256(bytes), fileName: null });
  });

  test("keeps its name as text", async () => {
    const api = await service.partner();
    const submission = await api.upload("x", `?fileName=${encodeURIComponent('C:\\out\\März\r\n"日".x12')}`);
    expect(submission.fileName).toBe('März"日".x12');
    expect((await api.get(submission.links.file)).headers.get("content-disposition")).toBe(
      `attachment; filename="M_rz\\"_\\".x12"; filename*=UTF-8''M%C3%A4rz%22%E6%97%A5%22.x12`,
    );
  });

  test("needs a partner's key", async () => {
    expectProblem(await service.operator.post("/v1/submissions", claimFile()), 403, /partner's key/);
  });
});

describe("a refused upload leaves nothing", () => {
  const big = Buffer.alloc(LIMIT + 1, "A");
  const chunked = (bytes) => new Blob([bytes]).stream();
  const cutShort = `--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n${"A".repeat(600_000)}`;
  const formType = { "content-type": "multipart/form-data; boundary=b" };

  test.each([
    ["no body", () => undefined, 400, /empty/],
    ["an empty file in a form", () => form(["file", "", "a.x12"]), 400, /empty/],
    ["a form without the field", () => form(["note", "hello"]), 400, /"file"/],
    ["a file in another field", () => form(["upload", "ISA", "a.x12"]), 400, /"file"/],
    ["two files", () => form(["file", big.subarray(0, 600_000), "a"], ["file", "ISA", "b"]), 400, /one file/],
    ["a form that is cut short", () => cutShort, 400, /multipart/, formType],
    ["a form that is none", () => "ISA*00*", 400, /multipart/, formType],
    ["a declared length over the limit", () => big, 413, /2000000 bytes/],
    ["a stream over the limit", () => chunked(big), 413, /2000000 bytes/],
    ["a form over the limit", () => form(["file", big, "a.x12"]), 413, /2000000 bytes/],
  ])("%s", async (_name, body, status, detail, headers = {}) => {
    const api = await service.partner();
    for (const route of ["/v1/submissions", "/v1/validations"]) {
      expectProblem(await api.post(route, body(), headers), status, detail);
    }
    expect(await api.items("/v1/submissions")).toEqual([]);
    expect(await stagedFiles()).toEqual([]);
  });

  test.each([
    ["raw", {}],
    ["multipart", formType],
  ])("%s uploads that stall hold no connection, and vanish when they break", async (_name, headers) => {
    const api = await service.partner();
    // More of them than the pool has connections.
    const stalled = Array.from({ length: 15 }, () => api.open("/v1/submissions", headers));
    for (const { request } of stalled) request.write(cutShort);
    await expect.poll(stagedFiles).toHaveLength(15);

    const other = await api.submit(claimFile());
    expect(other.outcome).toBe("accepted");
    for (const { request } of stalled) request.destroy();
    await expect.poll(stagedFiles).toEqual([]);
    expect((await api.items("/v1/submissions")).map((item) => item.id)).toEqual([other.id]);
  });
});

describe("Idempotency-Key", () => {
  const post = (api, body, key = "monday") => api.post("/v1/submissions?wait=100", body, { "idempotency-key": key });

  test("returns the first submission for the same bytes, however they are sent, and refuses others", async () => {
    const api = await service.partner();
    const file = claimFile();
    const first = await post(api, file);
    expect((await post(api, form(["file", file, "again.x12"]))).json).toEqual(first.json);
    expectProblem(await post(api, claimFile()), 422, new RegExp(first.json.id));
    expect(await api.items("/v1/submissions")).toHaveLength(1);
  });

  test("is safe when it races itself", async () => {
    const api = await service.partner();
    const file = claimFile() + "\n".repeat(600_000);
    const responses = await Promise.all(Array.from({ length: 12 }, () => post(api, file)));
    expect(new Set(responses.map(({ status, json }) => `${status} ${json.outcome} ${json.id}`))).toEqual(
      new Set([`200 accepted ${responses[0].json.id}`]),
    );
    expect(await stagedFiles()).toEqual([]);
  });

  test("is each partner's own", async () => {
    const [one, other] = [await service.partner(), await service.partner()];
    const file = claimFile();
    expect((await post(one, file)).json.id).not.toBe((await post(other, file)).json.id);
  });
});

describe("while a file is being checked", () => {
  test("nothing of its results shows, and waiters hold no connection", async () => {
    const api = await service.partner();
    const hold = await service.site.hold("HELD");
    const response = await api.post("/v1/submissions?wait=0.05", claimFile({ claims: [{ id: "HELD" }] }));
    expect(response.status).toBe(202);
    const { id, links } = response.json;
    await hold.reached();
    const waiters = Array.from({ length: 30 }, () => api.finished({ id }));

    expect((await api.get(`/v1/submissions/${id}`)).json).toMatchObject({ status: "processing", counts: null });
    for (const path of [`/v1/submissions/${id}/acknowledgments/999`, links.findings, links.claims]) {
      const early = await api.get(path);
      expectProblem(early, 409);
      expect(early.headers.get("retry-after")).toBe("1");
    }
    expect(await api.items("/v1/claims")).toEqual([]);
    expect((await api.get(links.file)).status).toBe(200);

    await hold.release();
    for (const submission of await Promise.all(waiters)) expect(submission.outcome).toBe("accepted");
  });
});

describe("the list", () => {
  test("filters and pages, newest first", async () => {
    const api = await service.partner();
    const a = await api.submit(claimFile({ isa13: "000000501", gs06: "71", st02: "0071", bht03: "ONE" }));
    const b = await api.submit(claimFile({ gs06: "72", st02: "0072", bht03: "TWO", claims: [unbalanced("X")] }));
    const c = await api.submit("not X12");
    const ids = async (query) => (await api.items(`/v1/submissions?${query}`)).map((item) => item.id);

    expect(await api.items("/v1/submissions")).toEqual([c, b, a]);
    expect(await ids("isa13=000000501")).toEqual([a.id]);
    expect(await ids("gs06=72")).toEqual([b.id]);
    expect(await ids("st02=0071")).toEqual([a.id]);
    expect(await ids("bht03=TWO")).toEqual([b.id]);
    expect(await ids("bht03=TWO&gs06=71")).toEqual([]);
    expect(await ids("outcome=unreadable")).toEqual([c.id]);
    expect(await ids("status=queued")).toEqual([]);
    expect(await ids(`from=${b.receivedAt}`)).toEqual([c.id, b.id]);
    expect(await ids(`to=${b.receivedAt}`)).toEqual([b.id, a.id]);
    expect(await ids(`from=${a.receivedAt.slice(0, 10)}&to=${c.receivedAt.slice(0, 10)}`)).toHaveLength(3);
    expect(await ids("from=0001-01-01&to=2020-01-01T00:00:00+02:00")).toEqual([]);

    const first = (await api.get("/v1/submissions?limit=2")).json;
    await api.submit("a newer one");
    expect(first.items).toEqual([c, b]);
    expect((await api.get(`/v1/submissions?limit=2&cursor=${first.nextCursor}`)).json).toEqual({
      items: [a],
      nextCursor: null,
    });
  });
});
