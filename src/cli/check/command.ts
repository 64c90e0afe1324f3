import { type Command, Option } from "commander";
import { isoDay } from "../../x12/dates.js";
import { parseCodeSource, parseDay } from "../arguments.js";
import type { Flags } from "./actions.js";

const parseAsOf = (text: string): Date => new Date(`${isoDay(parseDay(text))}T12:00:00Z`);

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("check claim files with no database, and print what is wrong")
    .argument("<file...>", "837 files; - is standard input")
    .option("--out <dir>", "write NAME.json, and those of NAME.ta1, NAME.999 and NAME.277ca that are due")
    .option("--json", "print one line of JSON for each file")
    .option("--as-of <date>", "take this day, as YYYY-MM-DD, for today", parseAsOf)
    .option("--profile <name>", "stand as this payer's front door")
    .addOption(new Option("--profiles <dir>", "add the payer profiles in this folder").env("CLAIMGATE_PROFILES_DIR"))
    .option("--codes <set=file[@from[..to]]>", "check codes against this file; repeat it for more", parseCodeSource)
    .addHelpText("after", "\nExit code: 0 all accepted, 1 something rejected or unreadable, 2 wrong usage.")
    .action(async (files: string[], flags: Flags) => (await import("./actions.js")).checkFiles(files, flags));
}
