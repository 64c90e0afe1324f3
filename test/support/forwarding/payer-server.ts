import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";
import { posix } from "node:path";
import ssh2 from "ssh2";
import { expect, onTestFinished } from "vitest";
import { fingerprintOf } from "../../../src/forwarding/payer-routes/connect.js";

const { OPEN_MODE, STATUS_CODE } = ssh2.utils.sftp;

export const PASSWORD = "the-password-at-the-payer";

export function newKey(namedCurve = "prime256v1", passphrase = undefined) {
  const cipher = passphrase && { cipher: "aes-128-cbc", passphrase };
  const privateKey = generateKeyPairSync("ec", { namedCurve }).privateKey.export({
    type: "sec1",
    format: "pem",
    ...cipher,
  });
  const parsed = ssh2.utils.parseKey(privateKey, passphrase);
  return { privateKey, parsed, fingerprint: fingerprintOf(parsed.getPublicSSH()) };
}

/**
 * A payer's SFTP server on loopback for one test, with its files in memory. `faults[REQUEST]` may give "refuse", "ignore",
 * "hang up" (before the request is done) or "lose reply" (after it). It may take each upload away at its close, or
 * remove each file once it has been read.
 */
export async function startPayerServer({
  hostKeys = [newKey()],
  method = "password",
  userKey = undefined,
  passwordExpired = false,
  takesAtClose = false,
  removesOnceRead = false,
} = {}) {
  const files = new Map();
  const payer = {
    files,
    faults: {},
    /** Every attempt to log in, and every file that got its final name. */
    logins: [],
    arrived: [],
    reads: [],
    put: (path, content, mtime = 1_700_000_000) => files.set(path, { content: Buffer.from(content), mtime }),
    names: (folder) =>
      [...files.keys()].filter((path) => posix.dirname(path) === folder).map((path) => posix.basename(path)),
  };
  const attributes = ({ content, mtime, size = content.length }) => ({ mode: 0o100644, size, atime: mtime, mtime });

  function serve(sftp, socket) {
    const handles = [];
    const opens = new Map();
    const handle = (opened) => ["handle", Buffer.from(String(handles.push(opened) - 1))];
    const [ok, end, missing] = ["OK", "EOF", "NO_SUCH_FILE"].map((name) => ["status", STATUS_CODE[name]]);
    const requests = {
      OPEN(path, flags) {
        if (flags & OPEN_MODE.WRITE) payer.put(path, "");
        else payer.reads.push(path);
        if (files.has(path)) opens.set(handles.length, { path, writing: flags & OPEN_MODE.WRITE });
        return files.has(path) ? handle(files.get(path)) : missing;
      },
      WRITE(id, offset, data) {
        const file = handles[Number(id)];
        file.content = Buffer.concat([file.content], Math.max(file.content.length, offset + data.length));
        data.copy(file.content, offset);
        return ok;
      },
      READ(id, offset, length) {
        // Less than was asked for, as a server may give.
        const data = handles[Number(id)].content.subarray(offset, offset + Math.min(length, 20_000));
        return data.length > 0 ? ["data", data] : end;
      },
      CLOSE(id) {
        const { path, writing } = opens.get(Number(id)) ?? {};
        if (writing && takesAtClose) payer.arrived.push({ path, text: files.get(path).content.toString() });
        if (writing ? takesAtClose : removesOnceRead) files.delete(path);
        return ok;
      },
      STAT: (path) => (files.has(path) ? ["attrs", attributes(files.get(path))] : missing),
      OPENDIR: (folder) =>
        handle([
          { filename: "archive", longname: "archive", attrs: { mode: 0o040755 } },
          ...payer.names(folder).map((filename) => {
            return { filename, longname: filename, attrs: attributes(files.get(`${folder}/${filename}`)) };
          }),
        ]),
      READDIR: (id) => (handles[Number(id)].length > 0 ? ["name", handles[Number(id)].splice(0, 2)] : end),
      REMOVE: (path) => (files.delete(path) ? ok : missing),
      RENAME(from, to) {
        if (!files.has(from)) return missing;
        files.set(to, files.get(from)).delete(from);
        payer.arrived.push({ path: to, text: files.get(to).content.toString() });
        return ok;
      },
    };
    for (const [name, perform] of Object.entries(requests)) {
      sftp.on(name, (id, ...given) => {
        const fault = payer.faults[name]?.(...given);
        if (fault === "ignore" || socket.destroyed) return;
        if (fault === "refuse") return sftp.status(id, STATUS_CODE.PERMISSION_DENIED, "Not allowed");
        if (fault === "hang up") return socket.destroy();
        const [reply, value] = perform(...given);
        if (fault === "lose reply") socket.destroy();
        else sftp[reply](id, value);
      });
    }
  }

  function authenticate(attempt) {
    payer.logins.push(attempt.method);
    const decide = (good) => (good ? attempt.accept() : attempt.reject([method]));
    if (attempt.method !== method) return decide(false);
    if (passwordExpired) return attempt.requestChange("Choose a new password.", () => decide(false));
    if (method === "keyboard-interactive")
      return attempt.prompt([{ prompt: "Password: ", echo: false }], ([answer]) => decide(answer === PASSWORD));
    decide(
      method === "password" ? attempt.password === PASSWORD : attempt.key.data.equals(userKey.parsed.getPublicSSH()),
    );
  }

  const port = await listen((socket) => {
    const server = new ssh2.Server({ hostKeys: hostKeys.map(({ privateKey }) => privateKey) }, (client) => {
      client.on("error", () => {}).on("authentication", authenticate);
      client.on("session", (accept) => accept().on("sftp", (start) => serve(start(), socket)));
    });
    server.injectSocket(socket);
  });
  const route = {
    ...{ host: "127.0.0.1", port, username: "claimgate", password: PASSWORD },
    ...{ hostKeyFingerprint: hostKeys.at(-1).fingerprint, uploadFolder: "/in", responseFolder: "/out" },
  };
  return Object.assign(payer, { route });
}

/** A port on loopback for one test. By default it takes connections and says nothing. */
export async function listen(onSocket = (_socket) => {}) {
  const sockets = new Set();
  const server = createServer((socket) => {
    sockets.add(socket.on("error", () => {}).setNoDelay(true));
    onSocket(socket);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return server.address().port;
}

/** A payer's settings and route, through the operator's API. */
export function payerAt(operator, payerId) {
  const path = `/v1/payers/${payerId}`;
  const payer = {
    path,
    put: (settings) => operator.call("PUT", path, { body: JSON.stringify(settings) }),
    async set(settings) {
      const { status, text, json } = await payer.put(settings);
      expect(status, text).toBe(200);
      return json;
    },
    get: async () => (await operator.get(path)).json,
    start: async () => (await operator.post(`${path}/run`)).json,
    async after({ lastRunAt }) {
      await expect.poll(async () => (await payer.get()).lastRunAt).not.toBe(lastRunAt);
      return payer.get();
    },
    /** Runs the route, and gives the payer when that is over. */
    run: async () => payer.after(await payer.start()),
    transfers: () => operator.items(`/v1/payer-transfers?payerId=${payerId}`),
  };
  return payer;
}

/** An interchange that holds only a TA1 for `isa13`. */
export function ta1(isa13, result = "A*000") {
  const parties = `ZZ*${"ELM".padEnd(15)}*ZZ*${"CLAIMGATE".padEnd(15)}`;
  return `ISA*00*          *00*          *${parties}*260915*0930*^*00501*${isa13}*0*P*:~TA1*${isa13}*260915*0930*${result}~IEA*0*${isa13}~\n`;
}
