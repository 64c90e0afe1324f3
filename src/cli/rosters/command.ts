import { Argument, type Command, InvalidArgumentError } from "commander";
import { PAYER_ID, ROSTER_KINDS, type RosterKind } from "../../codes/rosters/roster.js";

/** Loaded on demand: `check` should not wait for the store's libraries. */
const actions = (): Promise<typeof import("./actions.js")> => import("./actions.js");

function parsePayerId(text: string): string {
  if (PAYER_ID.test(text)) return text;
  throw new InvalidArgumentError("A payer id has 2 to 80 printable characters, and no space at either end.");
}

const ofOneRoster = (command: Command): Command =>
  command
    .addArgument(new Argument("<kind>", "whom it lists").choices(ROSTER_KINDS))
    .argument("<payer-id>", "as claims give it in loop 2010BB", parsePayerId);

export function addRosters(program: Command): void {
  const rosters = program.command("rosters").description("manage payers' lists of providers and members");

  ofOneRoster(rosters.command("import"))
    .description("store a payer's roster, in place of its last of that kind")
    .argument("<file>", "a CSV with a header")
    .action(async (kind: RosterKind, payerId: string, file: string) =>
      (await actions()).importFile({ kind, payerId }, file),
    );

  rosters
    .command("list")
    .description("show the rosters")
    .action(async () => (await actions()).printRosters());

  ofOneRoster(rosters.command("remove"))
    .description("remove a roster, so that claims are no longer checked against it")
    .action(async (kind: RosterKind, payerId: string) => (await actions()).remove({ kind, payerId }));
}
