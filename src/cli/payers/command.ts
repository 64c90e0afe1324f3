import type { Command } from "commander";

export function addPayers(program: Command): void {
  program
    .command("payers")
    .description("manage the payer directory")
    .command("import")
    .description("add a list of payers to the directory, and update those that are in it")
    .argument("<file>", "a CSV with a header")
    // Loaded on demand: `check` should not wait for the store's libraries.
    .action(async (file: string) => (await import("./actions.js")).importFile(file));
}
