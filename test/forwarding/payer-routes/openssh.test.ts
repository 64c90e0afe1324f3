import { createPublicKey, generateKeyPairSync } from "node:crypto";
import { describe, expect, test } from "vitest";
import { readPrivateKey } from "../../../src/forwarding/payer-routes/private-key.js";
import { Remote } from "../../../src/forwarding/payer-routes/remote.js";
import { startOpenSsh } from "../../support/forwarding/openssh.js";
import { PASSWORD, ta1 } from "../../support/forwarding/payer-server.js";
import { routedPayer } from "../../support/forwarding/routed-payer.js";
import { useService } from "../../support/service.js";

const service = useService();

const DROP_BOX = "stat,lstat,fstat,rename,posix-rename,remove";

describe("a drop box", () => {
  const failing = async () => (await service.operator.get("/metrics")).text.match(/^claimgate_failing_routes (.*)/m)[1];

  test("stops a route that renames, which says what to change, and takes direct uploads (S5)", async () => {
    const scene = await routedPayer(service, await startOpenSsh({ denied: DROP_BOX }));
    const { server, payer, statuses } = scene;
    expect((await payer.run()).lastError).toMatch(/stopped sending.*set "sftp.upload" to "direct"/);
    await scene.submit("SECOND");
    expect(await payer.run()).toMatchObject({ failures: 2, lastError: expect.stringMatching(/stopped sending/) });
    expect([await statuses(), await scene.claimStatus(), await failing()]).toEqual([["uncertain"], "accepted", "1"]);
    expect(server.names("in")).toEqual([expect.stringMatching(/\.part$/)]);

    await scene.reroute({ upload: "direct" });
    expect([(await payer.run()).lastError, await failing()]).toEqual([null, "0"]);
    expect([await statuses(), server.names("in").length]).toEqual([["sent", "uncertain"], 2]);
    expect([(await scene.retry()).lastError, await statuses()]).toEqual([null, ["sent", "sent"]]);
    for (const { id, fileName } of await payer.transfers()) {
      expect(server.read(`in/${fileName}`)).toBe((await service.operator.get(`/v1/outbound-batches/${id}/file`)).text);
    }
  });

  test("that cannot be listed or read serves a route that only uploads (S5)", async () => {
    const server = await startOpenSsh({ denied: `${DROP_BOX},opendir,readdir,read` });
    const { payer, reroute, submit, statuses } = await routedPayer(service, server, { upload: "direct" });
    expect((await payer.run()).lastError).toMatch(/refused to list.*set "sftp.collect" to \[\]/);
    await reroute({ collect: [], responseFolder: undefined });
    await submit("SECOND");
    expect([(await payer.run()).lastError, await statuses()]).toEqual([null, ["sent", "sent"]]);
    expect(server.names("in")).toHaveLength(2);
  });

  test("has no file overwritten, though we cannot see it (S7)", async () => {
    const scene = await routedPayer(service, await startOpenSsh({ denied: DROP_BOX }), { upload: "direct" });
    const { server, payer, statuses } = scene;
    const path = `in/${(await scene.build()).fileName}`;
    server.put(path, "theirs");
    await scene.submit("SECOND");
    expect((await payer.run()).lastError).toMatch(/refused to write.*no file of this name/);
    expect([await statuses(), server.read(path)]).toEqual([["queued"], "theirs"]);
    server.remove(path);
    expect([(await payer.run()).lastError, await statuses()]).toEqual([null, ["sent", "sent"]]);
  });

  test("that only refuses renames gets the same file directly once the route says so (S5)", async () => {
    const scene = await routedPayer(service, await startOpenSsh({ denied: "rename,posix-rename" }));
    const { server, payer, statuses } = scene;
    await payer.run();
    await scene.submit("SECOND");
    expect((await payer.run()).lastError).toMatch(/refused to rename.*"direct"/);
    expect(await statuses()).toEqual(["renaming"]);
    await scene.reroute({ upload: "direct" });
    expect([(await payer.run()).lastError, await statuses()]).toEqual([null, ["sent", "sent"]]);
    expect(server.names("in")).toEqual((await payer.transfers()).map(({ fileName }) => fileName).sort());
  });
});

describe("logging in", () => {
  function pkcs8(type, options = {}, passphrase = undefined) {
    const pair = generateKeyPairSync(type, options);
    const cipher = passphrase && { cipher: "aes-256-cbc", passphrase };
    const privateKey = pair.privateKey.export({ type: "pkcs8", format: "pem", ...cipher });
    const read = readPrivateKey(privateKey, passphrase);
    expect(createPublicKey(read.getPublicPEM()).equals(pair.publicKey)).toBe(true);
    return { secret: { privateKey, passphrase }, publicKey: `${read.type} ${read.getPublicSSH().toString("base64")}` };
  }
  const KINDS = [
    ["rsa", { modulusLength: 2048 }],
    ["ec", { namedCurve: "P-256" }],
    ["ec", { namedCurve: "P-521" }],
    ["ed25519", {}],
  ];
  const logIn = async ({ route }, secret) => (await Remote.open(route, secret, new AbortController().signal)).close();
  const accepted = (server) => server.log().match(/^Accepted /gm)?.length;

  test("works with a PKCS#8 key of each kind, plain or encrypted (S8)", async () => {
    const keys = KINDS.flatMap(([type, options]) => [pkcs8(type, options), pkcs8(type, options, "open sesame")]);
    const server = await startOpenSsh({ methods: "publickey", publicKeys: keys.map(({ publicKey }) => publicKey) });
    for (const { secret } of keys) await logIn(server, secret);
    await expect.poll(() => accepted(server)).toBe(keys.length);
  });

  test.each([
    "publickey,password",
    "password,publickey",
    "publickey,keyboard-interactive",
    "keyboard-interactive,publickey",
  ])("works in the two steps %s, and names the secret that is missing or wrong (S8)", async (methods) => {
    const keys = [pkcs8(...KINDS[0]), pkcs8("ed25519")];
    const server = await startOpenSsh({ methods, publicKeys: keys.map(({ publicKey }) => publicKey) });
    for (const { secret } of keys) await logIn(server, { ...secret, password: PASSWORD });
    await expect.poll(() => accepted(server)).toBe(2);
    await expect(logIn(server, keys[0].secret)).rejects.toThrow('asks for "sftp.password", which the route lacks');
    await expect(logIn(server, { password: PASSWORD })).rejects.toThrow('asks for "sftp.privateKey"');
    await expect(logIn(server, { ...keys[1].secret, password: "wrong" })).rejects.toThrow('name and "sftp.password"');
  });

  test("a route with an encrypted key and a password delivers, and collects without stat (S8)", async () => {
    const { secret, publicKey } = pkcs8("ed25519", {}, "open sesame");
    const server = await startOpenSsh({ methods: "publickey,password", publicKeys: [publicKey], denied: "stat,lstat" });
    const { payer, statuses, responses } = await routedPayer(service, server, { ...secret, removeCollected: true });
    server.put("out/answer", ta1("910000001"));
    expect([(await payer.run()).lastError, await statuses()]).toEqual([null, ["sent"]]);
    expect([(await responses()).length, server.names("out")]).toEqual([1, []]);
  });
});
