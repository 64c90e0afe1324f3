#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { Command, CommanderError, Option } from "commander";
import { addBackup } from "./backup/command.js";
import { addCheck } from "./check/command.js";
import { addCodes } from "./codes/command.js";
import { EXIT, UsageError } from "./exit.js";
import { addKeys, addPartners } from "./partners/command.js";
import { addSftp } from "./partners/sftp-command.js";
import { addPayers } from "./payers/command.js";
import { addProfiles } from "./profiles/command.js";
import { addRosters } from "./rosters/command.js";

// V8 can take a short-lived kind of object for a long-lived one early in a big file, which doubles the peak of memory.
setFlagsFromString("--no-allocation-site-pretenuring");

const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")) as {
  version: string;
};

const program = new Command("claimgate")
  .description("Checks X12 837 health care claims and answers with TA1, 999 and 277CA.")
  .version(version)
  .showHelpAfterError("Add --help to see the usage.")
  .exitOverride();

addCheck(program);
addCodes(program);
addProfiles(program);
addPartners(program);
addKeys(program);
addSftp(program);
addPayers(program);
addRosters(program);
addBackup(program);

program
  .command("edits")
  .description("list the edits")
  .option("--json", "print them as GET /v1/edits does")
  .action(async (flags) => (await import("./edits.js")).listEdits(flags));

program
  .command("serve")
  .description("run the service")
  .addOption(new Option("--role <role>", "what this process does").choices(["all", "api", "worker"]).default("all"))
  // Loaded on demand: `check` should not wait for the service's libraries.
  .action(async (options) => (await import("../service/serve.js")).serve(options));

// A reader such as `head` may close the pipe early. The work, and its exit code, still count.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.usage;
  else {
    console.error(`claimgate: ${error instanceof Error ? error.message : String(error)}`);
    process.exit(error instanceof UsageError ? EXIT.usage : EXIT.failed);
  }
}
