import { randomBytes } from "node:crypto";
import { expect, onTestFinished, test } from "vitest";
import { Remote } from "../../../src/forwarding/payer-routes/remote.js";
import { listen, newKey, PASSWORD, startPayerServer } from "../../support/forwarding/payer-server.js";

async function open(route, { secret = { password: PASSWORD }, stop = new AbortController(), answerMs } = {}) {
  const remote = await Remote.open(route, secret, stop.signal, answerMs);
  onTestFinished(() => remote.close());
  return remote;
}

test("a wrong host key is refused before any login, and the error names the keys that were shown", async () => {
  const hostKeys = [newKey(), newKey("secp384r1")];
  const server = await startPayerServer({ hostKeys });
  await expect(open({ ...server.route, hostKeyFingerprint: newKey().fingerprint })).rejects.toThrow(
    `no credential was sent. The server showed ${hostKeys[0].fingerprint} and ${hostKeys[1].fingerprint}.`,
  );
  expect(server.logins).toEqual([]);
});

test("the fingerprint may be that of any of the server's keys", async () => {
  const server = await startPayerServer({ hostKeys: [newKey(), newKey("secp384r1")] });
  expect(await (await open(server.route)).list("/out")).toEqual([]);
});

test("it logs in with an encrypted key or at a prompt, and says when a login is refused", async () => {
  const userKey = newKey("prime256v1", "open sesame");
  const byKey = await startPayerServer({ method: "publickey", userKey });
  await open(byKey.route, { secret: { privateKey: userKey.privateKey, passphrase: "open sesame" } });
  const byPrompt = await startPayerServer({ method: "keyboard-interactive" });
  await open(byPrompt.route);
  await expect(open(byPrompt.route, { secret: { password: "wrong" } })).rejects.toThrow(
    /refused the login of claimgate/,
  );
});

test("it says when the password has expired", async () => {
  const { route } = await startPayerServer({ passwordExpired: true });
  await expect(open(route)).rejects.toThrow(/password has expired, and must be changed at the payer/);
});

test.each([0, 32_768, 524_288, 700_001])("%i bytes go up and come down unchanged", async (length) => {
  const server = await startPayerServer();
  const [remote, bytes] = [await open(server.route), randomBytes(length)];
  await remote.upload("/in/file", [bytes.subarray(0, 100_000), bytes.subarray(100_000)]);
  expect(server.files.get("/in/file").content.equals(bytes)).toBe(true);
  const pieces = [];
  await remote.download("/in/file", async (file) => {
    for await (const piece of file.content()) pieces.push(piece);
  });
  expect(Buffer.concat(pieces).equals(bytes)).toBe(true);
});

test("a download that breaks throws, and does not pass for a short file", async () => {
  const server = await startPayerServer();
  server.put("/out/file", randomBytes(100_000));
  server.faults.READ = (_handle, offset) => offset > 0 && "hang up";
  const reading = (await open(server.route)).download("/out/file", (file) => file.content().next());
  await expect(reading).rejects.toThrow(/broke/);
});

test("a server that says nothing, or stops answering, is given up", async () => {
  const server = await startPayerServer();
  await expect(open({ ...server.route, port: await listen() }, { answerMs: 200 })).rejects.toThrow(
    /not answer in time/,
  );
  server.faults.OPENDIR = () => "ignore";
  const remote = await open(server.route, { answerMs: 4000 });
  await expect(remote.list("/out")).rejects.toThrow("did not answer in time when asked to list /out");
});

test("a stop ends a login and a request", async () => {
  const server = await startPayerServer();
  const stop = new AbortController();
  server.faults.STAT = () => "ignore";
  const waits = [
    (await open(server.route, { stop })).stat("/in/x"),
    open({ ...server.route, port: await listen() }, { stop }),
  ];
  stop.abort(new Error("enough"));
  expect((await Promise.allSettled(waits)).map(({ reason }) => reason.message)).toEqual(["enough", "enough"]);
});
