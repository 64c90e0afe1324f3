import type { Finding } from "../edits/finding.js";
import { shippedProfiles } from "../profiles/shipped.js";
import { offlineOptions } from "./offline.js";
import type { AcknowledgmentType, Counts, Outcome } from "./options.js";
import { runEngine } from "./run.js";

export interface CheckOptions {
  /** The time of arrival, which date edits take as today. The present unless given. */
  readonly asOf?: Date;
}

export interface CheckResult {
  readonly outcome: Outcome;
  readonly counts: Counts;
  readonly findings: readonly Finding[];
  /** Findings left out because a claim or the file reached its cap. */
  readonly findingsOmitted: number;
  /** The X12 of those that are due. */
  readonly acknowledgments: Readonly<Partial<Record<AcknowledgmentType, string>>>;
}

export type CheckInput = string | Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** Checks one claim file and collects the whole answer in memory. */
export async function checkInMemory(input: CheckInput, asOf: Date): Promise<CheckResult> {
  const bytes = typeof input === "string" ? Buffer.from(input) : input;
  const findings: Finding[] = [];
  const sink = { finding: (finding: Finding) => void findings.push(finding) };
  const result = await runEngine(bytes instanceof Uint8Array ? [bytes] : bytes, {
    ...offlineOptions(asOf),
    profiles: shippedProfiles(),
    sink,
  });
  try {
    const texts = result.acknowledgments.map((one) => [one.type, Buffer.concat([...one.chunks()]).toString("latin1")]);
    const { outcome, counts, findingsOmitted } = result;
    return { outcome, counts, findings, findingsOmitted, acknowledgments: Object.fromEntries(texts) };
  } finally {
    result.close();
  }
}
