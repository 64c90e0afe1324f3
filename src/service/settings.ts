import { resolve } from "node:path";
import { type Network, parseNetwork } from "../delivery/webhooks/targets.js";
import type { UnknownPayers } from "../edits/payers/unknown.js";
import { DEFAULT_SUBMITTER } from "../forwarding/outbound/addressing.js";
import type { Submitter } from "../intake/context.js";
import type { QuotaSettings } from "../intake/quotas.js";
import type { Thresholds } from "../partners/certification.js";
import { defaultDataDir } from "../store/postgres/embedded/index.js";
import type { Retention } from "../workers/retention.js";
import { readTimeZone } from "./time-zone.js";

export interface Settings {
  readonly databaseUrl: string | undefined;
  readonly redisUrl: string | undefined;
  readonly dataDir: string;
  readonly host: string;
  readonly port: number;
  readonly tlsCertFile: string | undefined;
  readonly tlsKeyFile: string | undefined;
  readonly sftpPort: number | undefined;
  readonly operatorKey: string | undefined;
  readonly receiverId: string;
  readonly submitter: Submitter;
  readonly timeZone: string;
  readonly unknownPayers: UnknownPayers;
  readonly maxFileBytes: number;
  readonly quotas: QuotaSettings;
  readonly profilesDir: string | undefined;
  readonly gateways: readonly string[];
  readonly thresholds: Thresholds;
  readonly retention: Retention;
  readonly webhookAllow: readonly Network[];
  readonly logLevel: string;
}

/** Reads the environment, where an empty value counts as unset. An error names the setting but never shows a secret. */
export function readSettings(env: NodeJS.ProcessEnv): Settings {
  function text(name: string, pattern: RegExp, rule: string): string | undefined {
    const value = env[name]?.trim() || undefined;
    if (value !== undefined && !pattern.test(value)) throw new Error(`${name} must be ${rule}.`);
    return value;
  }

  function integer(name: string, least: number, most: number): number | undefined {
    const rule = `a whole number from ${least} to ${most}`;
    const value = text(name, /^\d+$/, rule);
    if (value === undefined) return undefined;
    if (Number(value) < least || Number(value) > most) throw new Error(`${name} must be ${rule}.`);
    return Number(value);
  }

  function networks(name: string): Network[] {
    return (env[name]?.match(/[^\s,]+/g) ?? []).map((entry) => {
      const network = parseNetwork(entry);
      if (network) return network;
      throw new Error(`${name} must be IP addresses or ranges with commas between, such as 127.0.0.1,10.20.0.0/16.`);
    });
  }

  return {
    databaseUrl: text("DATABASE_URL", /^postgres(ql)?:\/\//, "a URL such as postgres://user:password@host:5432/name"),
    redisUrl: text("REDIS_URL", /^rediss?:\/\//, "a URL such as redis://host:6379"),
    dataDir: resolve(env.CLAIMGATE_DATA_DIR || defaultDataDir()),
    host: env.HOST?.trim() || "127.0.0.1",
    port: integer("PORT", 0, 65_535) ?? 8370,
    tlsCertFile: env.CLAIMGATE_TLS_CERT_FILE?.trim() || undefined,
    tlsKeyFile: env.CLAIMGATE_TLS_KEY_FILE?.trim() || undefined,
    sftpPort: integer("CLAIMGATE_SFTP_PORT", 0, 65_535),
    operatorKey: text("CLAIMGATE_OPERATOR_KEY", /^[!-~]+$/, "printable ASCII with no spaces"),
    receiverId:
      text("CLAIMGATE_RECEIVER_ID", /^[\w.-]{2,15}$/, "2 to 15 letters, digits, dots, hyphens or underscores") ??
      "CLAIMGATE",
    submitter: {
      name:
        text("CLAIMGATE_SUBMITTER_NAME", /^[A-Za-z0-9 &',.-]{1,60}$/, "up to 60 letters, digits, spaces or &',.-") ??
        DEFAULT_SUBMITTER.name,
      contact:
        text(
          "CLAIMGATE_SUBMITTER_CONTACT",
          /^(\d{10}|[\w.+-]{1,64}@[\w.-]{1,160}\.[A-Za-z]{2,24})$/,
          "a telephone number of ten digits, or an email address",
        ) ?? DEFAULT_SUBMITTER.contact,
    },
    timeZone: readTimeZone(env),
    unknownPayers:
      text("CLAIMGATE_UNKNOWN_PAYERS", /^(warn|reject)$/, "warn or reject") === "reject" ? "reject" : "warn",
    maxFileBytes: integer("CLAIMGATE_MAX_FILE_BYTES", 1, 4 * 1024 ** 3) ?? 512 * 1024 ** 2,
    quotas: {
      requestsPerMinute: integer("CLAIMGATE_REQUESTS_PER_MINUTE", 0, 100_000_000) ?? 60_000,
      openRequests: integer("CLAIMGATE_MAX_OPEN_REQUESTS", 1, 1_000_000) ?? 1000,
    },
    profilesDir: env.CLAIMGATE_PROFILES_DIR?.trim() || undefined,
    gateways: env.CLAIMGATE_GATEWAYS?.match(/[^\s,]+/g) ?? [],
    thresholds: {
      minClaims: integer("CLAIMGATE_CERTIFICATION_MIN_CLAIMS", 1, 100_000) ?? 25,
      maxSyntaxErrors: integer("CLAIMGATE_CERTIFICATION_MAX_SYNTAX_ERRORS", 0, 100_000) ?? 0,
      minAcceptedPercent: integer("CLAIMGATE_CERTIFICATION_MIN_ACCEPTED_PERCENT", 0, 100) ?? 95,
    },
    retention: {
      mailboxDays: integer("CLAIMGATE_MAILBOX_DAYS", 1, 36_500) ?? 60,
      purgeDays: integer("CLAIMGATE_PURGE_DAYS", 1, 36_500),
    },
    webhookAllow: networks("CLAIMGATE_WEBHOOK_ALLOW"),
    logLevel:
      text("CLAIMGATE_LOG_LEVEL", /^(debug|info|warn|error|silent)$/, "debug, info, warn, error or silent") ?? "info",
  };
}
