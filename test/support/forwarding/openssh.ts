import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { newKey, PASSWORD } from "./payer-server.js";

const USER = "claimgate";
const NOBODY = 65_534;

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** pam_wrapper copies its configuration to /tmp for each process, and sshd's end without removing theirs. */
function removePamCopies(home) {
  for (const name of readdirSync("/tmp").filter((name) => /^pam\.\w$/.test(name))) {
    const folder = join("/tmp", name);
    try {
      if (readFileSync(join(folder, "sshd"), "utf8").includes(home)) rmSync(folder, { recursive: true });
    } catch {
      // It is someone else's, or is gone.
    }
  }
}

/**
 * OpenSSH's sshd on loopback for one test, never as root. Its one account exists only in files of its own, which
 * nss_wrapper and pam_wrapper put in place of the machine's. `denied` lists the SFTP requests that it refuses.
 */
export async function startOpenSsh({ methods = "password", denied = "", publicKeys = [] } = {}) {
  const home = mkdtempSync(join(tmpdir(), "claimgate-sshd-"));
  const at = (name) => join(home, name);
  const [uid, gid] = process.getuid() === 0 ? [NOBODY, NOBODY] : [process.getuid(), process.getgid()];
  const [hostKey, port] = [newKey(), await freePort()];
  const matrix = execFileSync("dpkg", ["-L", "libpam-wrapper"], { encoding: "utf8" }).match(/^.*pam_matrix\.so$/m)[0];
  const files = {
    host_key: hostKey.privateKey,
    authorized_keys: publicKeys.join("\n"),
    passwd: `${USER}:x:${uid}:${gid}::${home}:/bin/sh`,
    group: `${USER}:x:${gid}:`,
    passwords: `${USER}:${PASSWORD}:sshd`,
    "pam/sshd": [
      `auth required ${matrix} passdb=${at("passwords")}`,
      `account required ${matrix} passdb=${at("passwords")}`,
      "session required pam_permit.so",
    ].join("\n"),
    sshd_config: `
      ListenAddress 127.0.0.1:${port}
      HostKey ${at("host_key")}
      PidFile none
      AuthorizedKeysFile ${at("authorized_keys")}
      StrictModes no
      UsePAM yes
      KbdInteractiveAuthentication yes
      AuthenticationMethods ${methods}
      DisableForwarding yes
      Subsystem sftp internal-sftp
      ForceCommand internal-sftp ${denied && `-P ${denied}`}`,
  };
  const folders = ["in", "out", "pam"];
  for (const folder of folders) mkdirSync(at(folder));
  for (const [name, text] of Object.entries(files)) writeFileSync(at(name), `${text}\n`, { mode: 0o600 });
  for (const name of ["", ...folders, ...Object.keys(files)]) chownSync(at(name), uid, gid);

  const env = {
    LD_PRELOAD: "libpam_wrapper.so libnss_wrapper.so",
    ...{ NSS_WRAPPER_PASSWD: at("passwd"), NSS_WRAPPER_GROUP: at("group") },
    ...{ PAM_WRAPPER: "1", PAM_WRAPPER_SERVICE_DIR: at("pam") },
  };
  const stdio = ["ignore", "ignore", "pipe"];
  const sshd = spawn("/usr/sbin/sshd", ["-D", "-e", "-f", at("sshd_config")], { uid, gid, env, stdio, cwd: home });
  const ended = once(sshd, "exit");
  let log = "";
  sshd.stderr.on("data", (data) => {
    log += data;
  });
  onTestFinished(async () => {
    sshd.kill();
    await ended;
    removePamCopies(home);
    rmSync(home, { recursive: true, force: true });
  });
  await expect.poll(() => log, { timeout: 20_000 }).toContain("Server listening");

  return {
    route: {
      ...{ host: "127.0.0.1", port, username: USER, password: PASSWORD, hostKeyFingerprint: hostKey.fingerprint },
      ...{ uploadFolder: at("in"), responseFolder: at("out") },
    },
    log: () => log,
    put: (path, content) => writeFileSync(at(path), content),
    remove: (path) => rmSync(at(path)),
    read: (path) => readFileSync(at(path), "utf8"),
    names: (folder) => readdirSync(at(folder)).sort(),
  };
}
