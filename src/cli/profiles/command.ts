import type { Command } from "commander";

/** Loaded on demand: `check` should not wait for the YAML reader. */
const actions = (): Promise<typeof import("./actions.js")> => import("./actions.js");

export function addProfiles(program: Command): void {
  const profiles = program.command("profiles").description("list, show and check payer profiles");

  profiles
    .command("list", { isDefault: true })
    .description("list the shipped profiles and those in CLAIMGATE_PROFILES_DIR (the default)")
    .option("--json", "print them as GET /v1/profiles does")
    .action(async (flags) => (await actions()).list(flags));

  profiles
    .command("show")
    .description("print a profile's settings and rules")
    .argument("<name>")
    .option("--json", "print it as GET /v1/profiles/NAME does")
    .action(async (name: string, flags) => (await actions()).show(name, flags));

  profiles
    .command("check")
    .description("report the mistakes in profiles, with file and line")
    .argument("[path...]", "files and folders (default: CLAIMGATE_PROFILES_DIR, or else the shipped profiles)")
    .addHelpText("after", "\nExit code: 0 no mistakes, 1 mistakes, 2 wrong usage.")
    .action(async (paths: string[]) => (await actions()).check(paths));
}
