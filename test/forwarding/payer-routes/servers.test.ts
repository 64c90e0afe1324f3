import { describe, expect, test } from "vitest";
import { localTime } from "../../../src/x12/local-time.js";
import { claimSet, interchange, patient, provider, stc } from "../../support/forwarding/payer-responses.js";
import { startPayerServer, ta1 } from "../../support/forwarding/payer-server.js";
import { routedPayer } from "../../support/forwarding/routed-payer.js";
import { useService } from "../../support/service.js";

const service = useService();

const setUp = async (habits, route, more) => routedPayer(service, await startPayerServer(habits), route, more);

describe("a server that takes each file at its close", () => {
  test("stops a route that renames until the file is settled, and gets each direct upload once (S5)", async () => {
    const { server, payer, submit, statuses, reroute, claimStatus } = await setUp({ takesAtClose: true });
    await payer.run();
    await submit("SECOND");
    await reroute({ removeCollected: true });
    server.put("/out/answer", ta1("920000001"));
    expect((await payer.run()).lastError).toMatch(/stopped sending.*"direct"/);
    expect([await statuses(), await claimStatus(), server.names("/out")]).toEqual([["uncertain"], "accepted", []]);

    await service.operator.post(`/v1/payer-transfers/${(await payer.transfers())[0].id}/confirm`);
    await reroute({ upload: "direct" });
    expect([(await payer.run()).lastError, await statuses()]).toEqual([null, ["sent", "sent"]]);
    await payer.run();
    expect(server.arrived.map(({ text }) => text.match(/CLM\*(\w+)/)[1])).toEqual(["FIRST", "SECOND"]);
    expect(server.arrived[1].path).toBe(`/in/${(await payer.transfers())[0].fileName}`);
  });

  test("gets no temporary file twice when the reply to its close is lost, and the second loss stops the route (S5)", async () => {
    const { server, payer, submit, statuses, claimStatus } = await setUp({ takesAtClose: true });
    server.faults.CLOSE = () => "lose reply";
    for (const id of ["SECOND", "THIRD"]) {
      await payer.run();
      await submit(id);
    }
    server.faults = {};
    expect((await payer.run()).lastError).toMatch(/stopped sending/);
    expect([await statuses(), await claimStatus()]).toEqual([["uncertain", "uncertain"], "accepted"]);
    expect(server.arrived.map(({ text }) => text.match(/CLM\*(\w+)/)[1])).toEqual(["FIRST", "SECOND"]);
  });
});

describe("a direct upload", () => {
  test.each([
    ["WRITE", "hang up", 0],
    ["WRITE", "refuse", 0],
    ["CLOSE", "refuse", 0],
    ["CLOSE", "lose reply", 1],
  ])("after %s and %s is uncertain, and only the operator repeats it (S5)", async (request, fault, arrived) => {
    const { server, payer, submit, statuses, retry } = await setUp({ takesAtClose: true }, { upload: "direct" });
    server.faults[request] = () => fault;
    expect((await payer.run()).failures).toBe(1);
    server.faults = {};
    await submit("SECOND");
    expect((await payer.run()).lastError).toMatch(/stopped sending.*cut off/);
    expect([await statuses(), server.arrived.length]).toEqual([["uncertain"], arrived]);
    expect([(await retry()).lastError, await statuses()]).toEqual([null, ["sent", "sent"]]);
    expect([server.arrived.length, server.files.size]).toEqual([arrived + 2, 0]);
  });

  test.each(["refuse", "lose reply"])("after OPEN and %s goes by itself, once (S5)", async (fault) => {
    const { server, payer, statuses } = await setUp({ takesAtClose: true }, { upload: "direct" });
    server.faults.OPEN = () => fault;
    expect([(await payer.run()).failures, await statuses()]).toEqual([1, ["queued"]]);
    server.faults = {};
    expect([(await payer.run()).lastError, await statuses(), server.arrived.length]).toEqual([null, ["sent"], 1]);
  });

  test("is on record before its first byte, so that a dead worker's is not repeated (S5)", async () => {
    const { server, payer, payerId, statuses } = await setUp({}, { upload: "direct" });
    const writing = new Promise((resolve) => {
      server.faults.WRITE = () => resolve() ?? "ignore";
    });
    const before = await payer.start();
    await writing;
    expect(await statuses()).toEqual(["uploading"]);
    server.faults = {};
    await service.site.sql("update payers set leased_until = now() where payer_id = $1", [payerId]);
    expect((await payer.after(before)).lastError).toMatch(/cut off/);
    expect([await statuses(), [...server.files.values()][0].content.length]).toEqual([["uncertain"], 0]);
  });
});

describe("a server that removes a file once it has been read", () => {
  const contents = async (responses) => {
    const text = async ({ id }) => (await service.operator.get(`/v1/payer-responses/${id}/file`)).text;
    return (await Promise.all((await responses()).map(text))).sort();
  };

  test("loses no report, no answer with text after it, no bad zip and no part of a file (S6)", async () => {
    const { server, payer, responses } = await setUp({ removesOnceRead: true }, { removeCollected: true });
    const files = {
      report: "Closed on Monday.",
      trailed: `${ta1("920000002")}End of transmission`,
      zip: "PK\x03\x04 and nothing that a zip has PK\x05\x06",
      part: ta1("920000003").slice(0, -20),
      whole: ta1("920000004"),
    };
    for (const [name, text] of Object.entries(files)) server.put(`/out/${name}`, text);
    expect([(await payer.run()).lastError, server.names("/out")]).toEqual([null, []]);
    expect(await contents(responses)).toEqual(Object.values(files).sort());
    expect((await responses()).find(({ fileName }) => fileName === "trailed").status).toBe("applied");
    expect(await service.site.sql("select from payer_copies")).toEqual([]);
  });

  test("is not asked for a file that is too large, or has yet to be written (S6)", async () => {
    const { server, payer } = await setUp({ removesOnceRead: true });
    server.put("/out/empty", "");
    server.put("/out/huge", "").get("/out/huge").size = 2 ** 31;
    expect((await payer.run()).lastError).toMatch(/huge is still on the server.*over the limit/);
    expect([server.reads, server.names("/out")]).toEqual([[], ["empty", "huge"]]);
  });

  test("gives the rest of a file whose writer had paused (S6)", async () => {
    const { server, payer, responses } = await setUp({ removesOnceRead: true });
    const text = ta1("920000005");
    const file = server.put("/out/slow", text.slice(0, 120), Math.floor(Date.now() / 1000)).get("/out/slow");
    server.faults.OPEN = (path) => {
      if (path === "/out/slow") setTimeout(() => Object.assign(file, { content: Buffer.from(text) }), 1000);
    };
    await payer.run();
    expect(await contents(responses)).toEqual([text]);
  });

  test("loses nothing that came before the connection broke, though another file takes its name (S6)", async () => {
    const { server, payer, responses } = await setUp({ removesOnceRead: true });
    const long = "A long report. ".repeat(40_000);
    server.put("/out/daily", long);
    server.faults.READ = (_handle, offset) => offset >= 524_288 && "hang up";
    expect((await payer.run()).lastError).toMatch(/broke/);
    server.faults = {};
    server.put("/out/daily", ta1("920000006"));
    await payer.run();
    expect(await contents(responses)).toEqual([long.slice(0, 524_288), ta1("920000006")]);
  });

  test("loses nothing that was read, though the route is removed before its next run (S6)", async () => {
    const { server, payer, responses } = await setUp({ removesOnceRead: true });
    const long = "Another long report. ".repeat(40_000);
    server.put("/out/daily", long);
    server.faults.READ = (_handle, offset) => offset >= 524_288 && "hang up";
    await payer.run();
    expect(await responses()).toEqual([]);
    await payer.set({});
    await expect.poll(() => contents(responses), { timeout: 100_000 }).toEqual([long.slice(0, 524_288)]);
  });
});

describe("a payer's own names", () => {
  const fileNames = { batch: "{sender}_837_{date}_{number:6}.dat", receipt: "ACK.{julian}.{number}.dat" };

  test("are on our batch and our 999, dated by the payer's clock (S7)", async () => {
    // One of these is always on another day than the service's zone.
    const today = (zone) => localTime(new Date(), zone).day;
    const timeZone = ["Pacific/Kiritimati", "Etc/GMT+12"].find((zone) => today(zone) !== today("America/New_York"));
    const { server, payer, build } = await setUp({}, { fileNames }, { senderId: "HOUSE01", timeZone });
    const { id, fileName, isa13 } = await build();
    const { headers, text } = await service.operator.get(`/v1/outbound-batches/${id}/file`);
    expect(fileName).toBe(`HOUSE01_837_${today(timeZone)}_${isa13.slice(-6)}.dat`);
    expect(new Headers(headers).get("content-disposition")).toContain(fileName);
    const bht03 = text.match(/BHT\*0019\*00\*(\w+)/)[1];
    server.put("/out/277", interchange("277", [claimSet(bht03, [...provider(), ...patient("FIRST", stc("A2:20"))])]));
    expect((await payer.run()).lastError).toBeNull();
    const [batch, receipt] = server.arrived;
    expect(batch.path).toBe(`/in/${fileName}`);
    expect(receipt.path).toMatch(new RegExp(`^/in/ACK\\.\\d{3}\\.${Number(receipt.text.slice(90, 99))}\\.dat$`));
    expect((await payer.transfers()).map(({ fileName }) => `/in/${fileName}`)).toEqual([receipt.path, batch.path]);
  });

  test.each([
    ["rename", "RENAME"],
    ["direct", "OPEN"],
  ])("mend a %s upload whose name the server refused (S7)", async (upload, request) => {
    const { server, payer, reroute } = await setUp({}, { upload });
    server.faults[request] = (...paths) => paths.some((path) => String(path).endsWith(".837")) && "refuse";
    expect((await payer.run()).lastError).toMatch(/sftp.fileNames/);
    await reroute({ fileNames: { batch: "{stem}.dat" } });
    expect((await payer.run()).lastError).toBeNull();
    const [{ id, status }] = await payer.transfers();
    const { fileName } = (await service.operator.get(`/v1/outbound-batches/${id}`)).json;
    expect([status, fileName, server.names("/in")]).toEqual(["sent", expect.stringMatching(/\d\.dat$/), [fileName]]);
  });

  test("decide what is collected, and no other file is opened (S7)", async () => {
    const { server, payer } = await setUp({}, { collect: ["*.{999,ta1}", "ACK_*", "!*_old*"], removeCollected: true });
    const names = ["a.TA1", "ack_1.dat", "b_old.999", "report.pdf"];
    for (const [at, name] of names.entries()) server.put(`/out/${name}`, ta1(`92000001${at}`));
    await payer.run();
    expect([server.reads, server.names("/out")]).toEqual([["/out/a.TA1", "/out/ack_1.dat"], names.slice(2)]);
  });
});
