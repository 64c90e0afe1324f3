import { describe, expect, test } from "vitest";
import { listen, startPayerServer, ta1 } from "../support/forwarding/payer-server.js";
import { routedPayer } from "../support/forwarding/routed-payer.js";
import { expectProblem, useService } from "../support/service.js";

const service = useService();

const setUp = async (route, more) => routedPayer(service, await startPayerServer(), route, more);

describe("pushing", () => {
  test("a batch goes once, byte for byte, and is on the audit record", async () => {
    const { server, payer } = await setUp();
    await payer.run();
    expect(await payer.run()).toMatchObject({ lastError: null, running: false });
    const [{ id, fileName, status }] = await payer.transfers();
    const { text } = await service.operator.get(`/v1/outbound-batches/${id}/file`);
    expect([status, server.arrived]).toEqual(["sent", [{ path: `/in/${fileName}`, text }]]);
    expect(server.names("/in")).toEqual([fileName]);
    expect((await service.operator.items("/v1/audit?action=sendToPayer"))[0].otherIds).toEqual([id]);
  });

  test.each([
    ["WRITE", "hang up", "uploading"],
    ["WRITE", "refuse", "queued"],
    ["CLOSE", "lose reply", "uploading"],
    ["RENAME", "hang up", "renaming"],
    ["RENAME", "refuse", "renaming"],
    ["RENAME", "lose reply", "renaming"],
  ])("after %s and %s, it arrives once and nothing is left behind", async (request, fault, status) => {
    const { server, payer, statuses } = await setUp();
    server.faults[request] = () => fault;
    expect(await payer.run()).toMatchObject({ failures: 1, lastError: expect.stringMatching(/broke|refused to/) });
    expect(await statuses()).toEqual([status]);
    server.faults = {};
    expect(await payer.run()).toMatchObject({ failures: 0, lastError: null });
    expect([await statuses(), server.arrived.length, server.files.size]).toEqual([["sent"], 1, 1]);
  });

  /** The reply to the rename is lost, and the payer takes the file away before we can look. */
  async function vanished() {
    const scene = await setUp();
    scene.server.faults.RENAME = () => "lose reply";
    await scene.payer.run();
    scene.server.faults = {};
    scene.server.files.clear();
    await scene.payer.run();
    const [transfer] = await scene.payer.transfers();
    expect(transfer).toMatchObject({ status: "uncertain", reason: expect.stringMatching(/neither name/) });
    return { ...scene, path: `/v1/payer-transfers/${transfer.id}` };
  }

  test("a file that may have arrived waits for the operator, and later batches pass it", async () => {
    const { server, payer, submit, statuses, path } = await vanished();
    await submit("SECOND");
    await payer.run();
    expect([await statuses(), server.arrived.length]).toEqual([["sent", "uncertain"], 2]);
    const before = await payer.get();
    await service.operator.post(`${path}/retry`);
    await payer.after(before);
    expect([await statuses(), server.arrived[2]]).toEqual([["sent", "sent"], server.arrived[0]]);
    expectProblem(await service.operator.post(`${path}/retry`), 409);
  });

  test("the payer's answer settles it", async () => {
    const { server, payer, statuses } = await vanished();
    server.put("/out/answer", ta1(server.arrived[0].text.slice(90, 99)));
    await payer.run();
    expect([await statuses(), server.arrived.length]).toEqual([["sent"], 1]);
  });

  test("a batch from before the route, or one that was delivered by hand, is not pushed", async () => {
    const { server, payer, submit, build } = await setUp();
    await payer.set({});
    await build();
    await payer.set({ sftp: server.route });
    await submit("BY-HAND");
    await service.operator.post(`/v1/payer-transfers/${(await build()).id}/confirm`);
    await submit("PUSHED");
    await build();
    await payer.run();
    expect(server.arrived).toEqual([{ path: expect.any(String), text: expect.stringContaining("CLM*PUSHED") }]);
  });

  test("a file of the same name on the server is left alone", async () => {
    const { server, payer, build } = await setUp();
    await build();
    server.put(`/in/${(await payer.transfers())[0].fileName}`, "theirs");
    await payer.run();
    expect(await payer.transfers()).toMatchObject([{ status: "uncertain", reason: expect.stringMatching(/already/) }]);
    expect(server.arrived).toEqual([]);
  });
});

describe("collecting", () => {
  test("a file that stays on the server is read once, and again when it changes", async () => {
    const { server, payer, responses } = await setUp();
    server.put("/out/answer", ta1("900000001"));
    await payer.run();
    await payer.run();
    expect([server.reads, server.names("/out")]).toEqual([["/out/answer"], ["answer"]]);
    server.put("/out/answer", ta1("900000002"), 1_700_000_060);
    await payer.run();
    expect(await responses()).toHaveLength(2);
  });

  test("a file is not taken while it is being written", async () => {
    const { server, payer, responses } = await setUp({ removeCollected: true });
    const [stalled, growing] = [ta1("900000003"), ta1("900000004")];
    server.put("/out/answer.tmp", ta1("900000005"));
    server.put("/out/stalled", stalled.slice(0, -8));
    let looks = 0;
    server.faults.OPENDIR = () => void server.put("/out/growing", growing.repeat(++looks));
    expect((await payer.run()).lastError).toBeNull();
    expect([await responses(), server.names("/out")]).toEqual([[], ["answer.tmp", "stalled", "growing"]]);
    server.faults = {};
    server.put("/out/stalled", stalled);
    await payer.run();
    expect([(await responses()).length, server.names("/out")]).toEqual([2, ["answer.tmp"]]);
  });

  test("in the end a file that is not X12 is kept too, and one that cannot be kept stays and is reported", async () => {
    const { server, payer, payerId, responses } = await setUp({ removeCollected: true });
    server.put("/out/a-empty", "");
    server.put("/out/b-locked", ta1("900000006"));
    server.put("/out/c-report.txt", "Closed for the holiday.");
    server.faults.OPEN = (path) => path === "/out/b-locked" && "refuse";
    await payer.run();
    await service.site.sql("update payer_files set seen_at = now() - interval '11 minutes' where payer_id = $1", [
      payerId,
    ]);
    expect(await payer.run()).toMatchObject({
      failures: 0,
      lastError: expect.stringMatching(/a-empty.*empty.*b-locked.*Not allowed/),
    });
    expect(await responses()).toMatchObject([{ fileName: "c-report.txt", status: "unreadable" }]);
    expect(server.names("/out")).toEqual(["a-empty", "b-locked"]);
  });

  test("a file that we fail to apply stays, and holds up no other", async () => {
    const { server, payer } = await setUp({ removeCollected: true });
    server.put("/out/a-poison", ta1("900000008"));
    server.put("/out/b-sound", ta1("900000009"));
    await service.site.sql(
      "alter table payer_responses add constraint poison check (file_name <> 'a-poison' or status = 'received')",
    );
    expect((await payer.run()).lastError).toMatch(/a-poison.*failed to apply/);
    expect(server.names("/out")).toEqual(["a-poison"]);
    await service.site.sql("alter table payer_responses drop constraint poison");
    expect([(await payer.run()).lastError, server.names("/out")]).toEqual([null, []]);
  });

  test("a file is removed only once it is stored", async () => {
    const { server, payer, responses } = await setUp({ removeCollected: true });
    server.put("/out/unlucky", ta1("900000007"));
    await service.site.sql("alter table payer_responses add constraint unlucky check (file_name <> 'unlucky')");
    expect((await payer.run()).lastError).toMatch(/on our side/);
    expect(server.names("/out")).toEqual(["unlucky"]);
    await service.site.sql("alter table payer_responses drop constraint unlucky");
    server.faults.REMOVE = () => "hang up";
    await payer.run();
    server.faults = {};
    await payer.run();
    expect([(await responses()).length, server.names("/out")]).toEqual([1, []]);
  });
});

describe("scheduling", () => {
  const minutesBetween = ({ lastRunAt, nextRunAt }) => (Date.parse(nextRunAt) - Date.parse(lastRunAt)) / 60_000;

  test("a payer that falls due is run, backs off while it fails, and then returns to its schedule", async () => {
    const schedule = { everyMinutes: 90 };
    const { server, payer, payerId, claimStatus } = await setUp({ password: "wrong" }, { schedule });
    const before = await payer.get();
    await service.site.sql("update payers set due_at = now() where payer_id = $1", [payerId]);
    expect(minutesBetween(await payer.after(before))).toBeCloseTo(0.5, 0);
    const failed = await payer.run();
    expect([failed.failures, Math.round(minutesBetween(failed)), await claimStatus()]).toEqual([2, 1, "accepted"]);
    await payer.set({ sftp: server.route, schedule });
    expect([Math.round(minutesBetween(await payer.run())), await claimStatus()]).toEqual([90, "forwarded"]);
  });

  test("payers that hang hold up no other", async () => {
    const hanging = [];
    for (let count = 0; count < 10; count++) hanging.push((await setUp({ port: await listen() })).payer);
    await Promise.all(hanging.map((payer) => payer.start()));
    const { payer, server } = await setUp();
    await payer.run();
    expect(server.arrived).toHaveLength(1);
    for (const other of hanging) expect(await other.get()).toMatchObject({ running: true, lastRunAt: null });
  });

  test("with several workers, each due payer is run by one", async () => {
    const workers = await Promise.all([service.site.start("worker"), service.site.start("worker")]);
    const scenes = await Promise.all(Array.from({ length: 12 }, () => setUp()));
    await Promise.all(scenes.map(({ payer }) => payer.run()));
    for (const { server } of scenes) expect([server.logins, server.arrived.length]).toEqual([["none", "password"], 1]);
    expect(await Promise.all(workers.map((worker) => worker.stop()))).toEqual([0, 0]);
  });
});
