import { type Command, InvalidArgumentError, Option } from "commander";

/** Loaded on demand: `check` should not wait for the store's libraries. */
const actions = (): Promise<typeof import("./actions.js")> => import("./actions.js");
const keyActions = (): Promise<typeof import("./keys-actions.js")> => import("./keys-actions.js");

/** A list may be given with commas, by repeating the flag, or both. */
const parseList = (text: string, earlier: readonly string[] = []): string[] => [...earlier, ...text.split(",")];

const SECONDS: Readonly<Record<string, number>> = { "": 1, s: 1, m: 60, h: 3600, d: 86_400 };

function parseDuration(text: string): number {
  const [, amount, unit = ""] = /^(\d+)([smhd]?)$/.exec(text) ?? [];
  if (amount === undefined) throw new InvalidArgumentError("Give a time such as 90s, 30m, 12h or 7d.");
  return Number(amount) * (SECONDS[unit] ?? 1);
}

export const subcommand = (parent: Command, name: string, description: string): Command =>
  parent.command(name).description(description).option("--json", "print what the API would answer");

export const forPartner = (parent: Command, name: string, description: string): Command =>
  subcommand(parent, name, description).argument("<partner>", "its id or its name");

const withRestrictions = (command: Command): Command =>
  command
    .option("--claim-types <list>", "of professional, institutional and dental; or any", parseList)
    .option("--billing-npis <list>", "the billing providers that it is enrolled for; or any", parseList)
    .option("--gateway <profile>", "the payer profile whose gateway applies to all that it sends; or none");

const SENDER_IDS = ["--sender-ids <list>", "the ISA06 values that it may use", parseList] as const;

const mode = (description: string): Option => new Option("--mode <mode>", description).choices(["test", "production"]);

export function addPartners(program: Command): void {
  const partners = program.command("partners").description("manage the service's trading partners");

  withRestrictions(
    subcommand(partners, "create", "create a partner")
      .argument("<name>")
      .requiredOption(...SENDER_IDS),
  )
    .addOption(mode("test unless given"))
    .action(async (name: string, flags) => (await actions()).create({ ...flags, name }));

  subcommand(partners, "list", "list the partners").action(async (flags) => (await actions()).list(flags));

  forPartner(partners, "show", "show a partner").action(async (partner: string, flags) =>
    (await actions()).show(partner, flags),
  );

  withRestrictions(forPartner(partners, "change", "change a partner; a list replaces the old one"))
    .option("--name <name>", "its new name")
    .option(...SENDER_IDS)
    .addOption(mode("test takes it back to test mode"))
    .action(async (partner: string, flags) => (await actions()).change(partner, flags));

  forPartner(partners, "suspend", "refuse its new files; it can still collect its answers").action(
    async (partner: string, flags) => (await actions()).setSuspended(partner, true, flags),
  );

  forPartner(partners, "resume", "take its files again").action(async (partner: string, flags) =>
    (await actions()).setSuspended(partner, false, flags),
  );

  forPartner(partners, "certification", "show its progress toward production").action(async (partner: string, flags) =>
    (await actions()).showCertification(partner, flags),
  );

  forPartner(partners, "promote", "put it in production mode, once it has passed certification")
    .option("--force", "also if it has not passed")
    .action(async (partner: string, flags) => (await actions()).promoteToProduction(partner, flags));
}

export function addKeys(program: Command): void {
  const keys = program.command("keys").description("manage the partners' API keys");

  forPartner(keys, "issue", "make a key, and show it this once").action(async (partner: string, flags) =>
    (await keyActions()).issue(partner, flags),
  );

  forPartner(keys, "list", "list the ids and dates of a partner's keys").action(async (partner: string, flags) =>
    (await keyActions()).list(partner, flags),
  );

  forPartner(keys, "rotate", "replace a key with a new one")
    .argument("<key-id>")
    .option("--overlap <time>", "how long the old key still works, such as 30m, 12h or 7d", parseDuration)
    .action(async (partner: string, keyId: string, flags) => (await keyActions()).rotate(partner, keyId, flags));

  keys
    .command("revoke")
    .description("end a key at once")
    .argument("<partner>", "its id or its name")
    .argument("<key-id>")
    .action(async (partner: string, keyId: string) => (await keyActions()).revoke(partner, keyId));
}
