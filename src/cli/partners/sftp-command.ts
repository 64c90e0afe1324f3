import type { Command } from "commander";
import { forPartner, subcommand } from "./command.js";

/** Loaded on demand: `check` should not wait for the store's libraries. */
const actions = (): Promise<typeof import("./sftp-actions.js")> => import("./sftp-actions.js");

export function addSftp(program: Command): void {
  const sftp = program.command("sftp").description("manage the partners' SFTP logins");

  forPartner(sftp, "add", "make a login; without a key or a password, a password is made and shown this once")
    .option("--username <name>", "the partner's id unless given")
    .option("--public-key <file>", "the partner's public key")
    .option("--password-stdin", "read the password from standard input")
    .action(async (partner: string, flags) => (await actions()).add(partner, flags));

  forPartner(sftp, "list", "list a partner's logins").action(async (partner: string, flags) =>
    (await actions()).list(partner, flags),
  );

  sftp
    .command("revoke")
    .description("end a login, in open sessions too")
    .argument("<partner>", "its id or its name")
    .argument("<login-id>")
    .action(async (partner: string, loginId: string) => (await actions()).revoke(partner, loginId));

  subcommand(sftp, "host-keys", "show the server's public keys, for partners to check").action(async (flags) =>
    (await actions()).showHostKeys(flags),
  );
}
