export const EXIT = { ok: 0, failed: 1, usage: 2 } as const;

/** The command was called wrongly. */
export class UsageError extends Error {}

export const wrongUsage = (message: string): Error => new UsageError(message);
