import { type Command, InvalidArgumentError } from "commander";

/** Loaded on demand: `check` should not wait for the store's libraries. */
const actions = (): Promise<typeof import("./actions.js")> => import("./actions.js");

function parseSkip(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number of up to nine digits.");
}

export function addBackup(program: Command): void {
  program
    .command("backup")
    .description("write the whole database to a new file; the service may be running")
    .argument("<file>")
    .action(async (file: string) => (await actions()).backUp(file));

  program
    .command("restore")
    .description("fill a new database from a backup")
    .argument("<file>")
    .option("--skip <count>", "control numbers to leave unused; by default it grows with the backup's age", parseSkip)
    .action(async (file: string, flags) => (await actions()).restoreFrom(file, flags));
}
