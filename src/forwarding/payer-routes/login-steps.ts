import type { AnyAuthMethod } from "ssh2";
import type { SftpSecret } from "../../store/forwarding/payer-routes/route.js";
import { readPrivateKey } from "./private-key.js";

/** Offers our secrets in the order in which a server asks for them. It may want one, or several in turn. */
export class LoginSteps {
  private readonly ours: AnyAuthMethod[];
  private readonly passed = new Set<string>();
  private readonly tried = new Set<string>();
  private last: string | undefined;
  private wanted: readonly string[] = [];

  constructor(username: string, { password, privateKey, passphrase }: SftpSecret) {
    this.ours = [{ type: "none", username }];
    const key = privateKey === undefined ? undefined : readPrivateKey(privateKey, passphrase);
    if (key) this.ours.push({ type: "publickey", username, key });
    if (password === undefined) return;
    this.ours.push(
      { type: "password", username, password },
      {
        type: "keyboard-interactive",
        username,
        prompt: (_name, _instructions, _language, prompts, answer) =>
          answer(prompts.map(({ echo }) => (echo ? "" : password))),
      },
    );
  }

  /** Given the server's answer to the last step. False when we have nothing more that it takes. */
  next(wanted: readonly string[] | null, partlyIn: boolean | null): AnyAuthMethod | false {
    this.wanted = wanted?.filter(Boolean) ?? [];
    if (partlyIn && this.last) {
      this.passed.add(this.last);
      // What was refused before this step may only have come too early.
      for (const type of this.tried) if (type !== "none" && !this.passed.has(type)) this.tried.delete(type);
    }
    const isWanted = (type: string): boolean => this.wanted.length === 0 || this.wanted.includes(type);
    const step = this.ours.find(({ type }) => !this.tried.has(type) && isWanted(type));
    if (!step) return false;
    this.last = step.type;
    this.tried.add(step.type);
    return step;
  }

  /** After a refusal, what the operator can change. */
  advice(): string {
    const fieldOf = (type: string): string[] =>
      type === "publickey" ? ['"sftp.privateKey"'] : /^(password|keyboard-)/.test(type) ? ['"sftp.password"'] : [];
    const fields = [...new Set(this.wanted.flatMap(fieldOf))].join(" or ");
    if (!fields) return "";
    const isGiven = this.ours.some(({ type }) => this.wanted.includes(type));
    return isGiven ? ` Check the user name and ${fields}.` : ` It asks for ${fields}, which the route lacks.`;
  }
}
