import { expect, test } from "vitest";
import { newKey, PASSWORD, payerAt, startPayerServer } from "../../../support/forwarding/payer-server.js";
import { expectProblem, useService } from "../../../support/service.js";

const service = useService({ CLAIMGATE_LOG_LEVEL: "debug" });

test("settings are set, listed, replaced and removed, under a payer id in either case", async () => {
  const payer = payerAt(service.operator, "oak1");
  expectProblem(await service.operator.get(payer.path), 404);
  const set = await payer.set({ senderId: "CG-AT-OAK", senderQualifier: "30", answerHours: 6 });
  expect(set).toMatchObject({
    payerId: "OAK1",
    senderId: "CG-AT-OAK",
    senderQualifier: "30",
    answerHours: 6,
    sftp: null,
  });
  expect(await service.operator.items("/v1/payers")).toContainEqual(set);
  expectProblem(await service.operator.post(`${payer.path}/run`), 409, /no route/);
  expect(await payer.set({ senderId: null, sftp: null })).toMatchObject({
    senderId: null,
    answerHours: 48,
    schedule: null,
  });
  expect((await service.operator.call("DELETE", payer.path)).status).toBe(204);
  expectProblem(await service.operator.post(`${payer.path}/run`), 404);
  const audit = await service.operator.items("/v1/audit?action=setPayer");
  expect(audit).toContainEqual(expect.objectContaining({ target: "oak1", result: "done" }));
});

test("a secret is never shown or logged, and is kept only for the same account", async () => {
  const [server, other] = [await startPayerServer(), await startPayerServer()];
  const payer = payerAt(service.operator, "OAK2");
  const { password: _, ...shown } = server.route;
  expect((await payer.set({ sftp: server.route })).sftp).toEqual({
    ...shown,
    upload: "rename",
    removeCollected: false,
  });
  await payer.set({ sftp: { ...shown, removeCollected: true } });
  expect(await payer.run()).toMatchObject({ lastError: null, failures: 0, nextRunAt: null });
  for (const change of [{ port: other.route.port }, { username: "someone" }]) {
    expectProblem(await payer.put({ sftp: { ...shown, ...change } }), 400, /same host, port and user name/);
  }
  await payer.set({ sftp: { ...shown, password: `wrong-${PASSWORD}` } });
  expect((await payer.run()).lastError).toMatch(/refused the login/);
  const answers = await Promise.all(["/v1/payers", payer.path, "/v1/audit"].map((path) => service.operator.get(path)));
  expect(service.process.stderr).toContain("a payer's route failed");
  expect([service.process.stderr, ...answers.map(({ text }) => text)].join()).not.toContain(PASSWORD);
});

test.each([
  [{ hostKeyFingerprint: undefined }, undefined, /"hostKeyFingerprint" is required/],
  [{ hostKeyFingerprint: "MD5:aa:bb" }, undefined, /ssh-keygen -l/],
  [{ password: undefined }, undefined, /sftp.password/],
  [{ privateKey: "ssh-ed25519 AAAA" }, undefined, /must be a private key/],
  [{ privateKey: newKey("prime256v1", "right").privateKey, passphrase: "wrong" }, undefined, /must open it/],
  [{ responseFolder: "/in/" }, undefined, /folders must differ/],
  [{ responseFolder: undefined }, undefined, /only uploads/],
  [{ collect: ["out/*.999"] }, undefined, /slash/],
  [{ upload: "append" }, undefined, /upload/],
  [{ fileNames: { batch: "{date}{time}.dat" } }, undefined, /fileNames.batch.*same name/],
  [{ fileNames: { receipt: "../{number}" } }, undefined, /fileNames.receipt.*letters/],
  [{ user: "x" }, undefined, /no field "user"/],
  [{}, {}, /either/],
  [{}, { everyMinutes: 5, cron: "* * * * *" }, /either/],
  [{}, { cron: "* * * * * *" }, /five fields/],
  [{}, { cron: "0 25 * * *" }, /schedule.cron/],
  [{}, { cron: "0 0 31 2 *" }, /schedule.cron/],
  [{}, { cron: "0 6 * * *", timeZone: "Mars/Olympus" }, /IANA/],
])("bad settings are refused with their cause (%#)", async (change, schedule, cause) => {
  const { route } = await startPayerServer();
  expectProblem(await payerAt(service.operator, "OAK3").put({ sftp: { ...route, ...change }, schedule }), 400, cause);
});

test("a lone surrogate in any text of a route is refused (S8)", async () => {
  const [{ route }, payer, half] = [await startPayerServer(), payerAt(service.operator, "OAK5"), "a\ud800"];
  const texts = ["username", "password", "privateKey", "passphrase", "uploadFolder", "responseFolder"];
  for (const change of [
    ...texts.map((name) => ({ [name]: half })),
    { collect: [half] },
    { fileNames: { batch: half } },
  ]) {
    expectProblem(await payer.put({ sftp: { ...route, ...change } }), 400, /sftp.*lone surrogate/);
  }
  expectProblem(await payer.put({ sftp: route, schedule: { cron: half } }), 400, /schedule.cron.*lone surrogate/);
  expect((await payer.set({ sftp: { ...route, username: "a😀" } })).sftp.username).toBe("a😀");
});

test("a partner reaches none of it", async () => {
  const partner = await service.partner();
  await payerAt(service.operator, "OAK4").set({});
  for (const path of ["/v1/payers", "/v1/payers/OAK4", "/v1/payer-transfers"])
    expectProblem(await partner.get(path), 404);
  expectProblem(await payerAt(partner, "OAK4").put({}), 404);
});

test("a body with only a name or aliases leaves the other settings alone", async () => {
  const put = async (body) =>
    (await service.operator.call("PUT", "/v1/payers/NAMED", { body: JSON.stringify(body) })).json;
  await put({ senderId: "HOUSE01", answerHours: 5 });
  expect(await put({ name: "Named", aliases: ["NAMED2"] })).toMatchObject({
    name: "Named",
    senderId: "HOUSE01",
    answerHours: 5,
  });
  expect(await put({})).toMatchObject({ name: "Named", senderId: null, answerHours: 48 });
});
