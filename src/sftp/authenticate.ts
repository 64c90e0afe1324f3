import type { Socket } from "node:net";
import ssh2, { type AuthContext, type AuthenticationType, type Connection, type PublicKeyAuthContext } from "ssh2";
import { passwordMatches, USERNAME } from "../partners/sftp-logins.js";
import { type Actor, recordAudit } from "../store/audit.js";
import { loginsOfUser, type Secret, type SftpLogin } from "../store/partners/sftp-logins.js";
import type { Queryable } from "../store/postgres/database.js";
import type { Logger } from "../workers/log.js";
import { Throttle } from "./throttle.js";

/** A partner that has logged in. `keyId` is its login's. */
export interface User extends Actor {
  readonly keyId: string;
  readonly partnerId: string;
}

type Login = SftpLogin & Secret;

const METHODS: AuthenticationType[] = ["publickey", "password", "keyboard-interactive"];

/** On one connection. An agent offers each key that it holds, and those count too. */
const MOST_ATTEMPTS = 20;

function isSignedBy({ key, blob, signature, hashAlgo }: PublicKeyAuthContext): boolean {
  const parsed = ssh2.utils.parseKey(key.data);
  // `verify` gives an Error, which is truthy, for a signature that it cannot read.
  return !(parsed instanceof Error) && !!blob && !!signature && parsed.verify(blob, signature, hashAlgo) === true;
}

async function withPassword(logins: readonly Login[], password: string): Promise<Login | undefined> {
  const candidates = logins.filter(({ passwordHash }) => passwordHash !== null);
  if (candidates.length === 0) await passwordMatches(password, null);
  for (const login of candidates) if (await passwordMatches(password, login.passwordHash)) return login;
  return undefined;
}

export class Authenticator {
  private readonly throttle = new Throttle();

  constructor(
    private readonly db: Queryable,
    private readonly log: Logger,
  ) {}

  /** Answers a connection's attempts to log in, and calls `admit` just before it accepts one. */
  attend(connection: Connection, socket: Socket, admit: (user: User) => void): void {
    let attempts = 0;
    connection.on("authentication", async (context) => {
      if (++attempts > MOST_ATTEMPTS) return void connection.end();
      try {
        const verdict = await this.judge(context, socket);
        if (socket.destroyed) return;
        if (verdict === undefined) return context.reject(METHODS);
        if (verdict !== "sign it") admit(verdict);
        context.accept();
      } catch (err) {
        // A rejection would tell the client that its secret is wrong.
        this.log.error({ err }, "an SFTP login could not be checked");
        socket.destroy();
      }
    });
  }

  private async judge(context: AuthContext, socket: Socket): Promise<User | "sign it" | undefined> {
    if (!METHODS.includes(context.method)) return undefined;
    const given = context.username.toLowerCase();
    const username = USERNAME.test(given) ? given : "";
    if (context.method === "publickey") {
      const offered = (login: Login): boolean => login.publicKey?.equals(context.key.data) === true;
      if (context.signature) {
        return this.attempt(socket, username, async (logins) =>
          logins.find((one) => offered(one) && isSignedBy(context)),
        );
      }
      const logins = await loginsOfUser(this.db, username);
      return logins.some((login) => login.revokedAt === null && offered(login)) ? "sign it" : undefined;
    }
    let password = context.method === "password" ? context.password : undefined;
    if (context.method === "keyboard-interactive") {
      password = await new Promise((resolve) => {
        context.prompt([{ prompt: "Password: ", echo: false }], (answers) => resolve(answers[0]));
      });
    }
    // A request to change the password, or an abandoned prompt, brings no text.
    if (typeof password !== "string") return undefined;
    return this.attempt(socket, username, (logins) => withPassword(logins, password));
  }

  private attempt(
    socket: Socket,
    username: string,
    choose: (logins: readonly Login[]) => Promise<Login | undefined>,
  ): Promise<User | undefined> {
    const origin = socket.remoteAddress ?? null;
    const check = async (): Promise<User | undefined> => {
      const logins = await loginsOfUser(this.db, username);
      const login = await choose(logins.filter(({ revokedAt }) => revokedAt === null));
      const partnerId = logins[0]?.partnerId;
      // Not the user name: people type their password there.
      this.log.info({ origin, partnerId, loginId: login?.id }, login ? "SFTP login" : "SFTP login refused");
      if (partnerId === undefined) return undefined;
      const actor = { via: "sftp", keyId: login?.id ?? null, partnerId, origin } as const;
      await recordAudit(this.db, { actor, action: "sftpLogin" }, login ? "done" : "refused");
      return login && { ...actor, keyId: login.id };
    };
    // By address too, or a stranger could keep a partner waiting.
    return this.throttle.attempt(`${origin} ${username}`, check, () => socket.destroyed);
  }
}
