import type { Command } from "commander";
import { SET_NAMES, type SetName } from "../../codes/catalog.js";
import type { Day } from "../../x12/dates.js";
import { parseDay, parseSet } from "../arguments.js";

/** Loaded on demand: `check` should not wait for the store's libraries. */
const actions = (): Promise<typeof import("./actions.js")> => import("./actions.js");

export function addCodes(program: Command): void {
  const codes = program.command("codes").description("manage the code sets that the service checks claims against");

  codes
    .command("import")
    .description("store a release of a code set, in place of one that starts on the same day")
    .argument("<set>", SET_NAMES.join(", "), parseSet)
    .argument("<file>", "the publisher's file or a CSV, zipped or not")
    .requiredOption("--from <date>", "the first date of service that it covers, as YYYY-MM-DD", parseDay)
    .option(
      "--to <date>",
      "the last date of service that it covers (default: the end of the fiscal year in the name of a CMS ICD file; " +
        "for any other file, the day before the publisher's next scheduled update after today, or after a later --from)",
      parseDay,
    )
    .action(async (set: SetName, file: string, days: { from: Day; to?: Day }) =>
      (await actions()).importRelease({ set, file, ...days }),
    );

  codes
    .command("list")
    .description("show each set's releases, and whether it is missing, current or out of date")
    .action(async () => (await actions()).printCodeSets());

  codes
    .command("remove")
    .description("remove a release")
    .argument("<set>", "its set", parseSet)
    .requiredOption("--from <date>", "the day on which it starts, as YYYY-MM-DD", parseDay)
    .action(async (set: SetName, { from }: { from: Day }) => (await actions()).remove(set, from));
}
