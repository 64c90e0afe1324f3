import { hostname, userInfo } from "node:os";
import { type AuditEntry, audited } from "../store/audit.js";
import type { Queryable } from "../store/postgres/database.js";

/** A change that a command turned down. */
export class CommandRefused extends Error {}

function account(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run under an id that has no name.
    return String(process.getuid?.());
  }
}

/** Makes a command's change once it is on the audit record. The action is that of the route which does the same. */
export function recorded<T>(db: Queryable, entry: Omit<AuditEntry, "actor">, change: () => Promise<T>): Promise<T> {
  const actor = { via: "command", keyId: null, partnerId: null, origin: `${account()}@${hostname()}` } as const;
  return audited(db, { ...entry, actor }, change, (made) => [String((made as { id?: string } | undefined)?.id)]);
}
