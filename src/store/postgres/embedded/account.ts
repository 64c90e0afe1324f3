import { execFileSync, spawnSync } from "node:child_process";
import { statSync } from "node:fs";

/** The account that runs PostgreSQL, as options for `spawn`. */
export interface Account {
  uid: number;
  gid: number;
}

export function isRoot(): boolean {
  return process.geteuid?.() === 0;
}

export function nobody(): Account {
  // macOS prints -2 as an unsigned number, and spawn takes a signed one.
  const id = (flag: string): number => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" })) | 0;
  return { uid: id("-u"), gid: id("-g") };
}

/** PostgreSQL refuses root, so root runs it as the cluster's owner, or as `nobody`. Others run it as themselves. */
export function accountFor(cluster: string): Account | undefined {
  if (!isRoot()) return undefined;
  const owner = statSync(cluster, { throwIfNoEntry: false });
  if (!owner) return nobody();
  if (owner.uid === 0) throw new Error(`PostgreSQL cannot run on files owned by root. Run: chown -R nobody ${cluster}`);
  return { uid: owner.uid | 0, gid: owner.gid | 0 };
}

/** Whether the account can enter this folder or run this file. Asking the system covers ACLs and noexec mounts. */
export function canReach(account: Account | undefined, path: string): boolean {
  return !account || spawnSync("/bin/sh", ["-c", 'test -x "$0"', path], { ...account, cwd: "/" }).status === 0;
}
