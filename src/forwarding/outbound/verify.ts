import type { Finding } from "../../edits/finding.js";
import { offlineOptions } from "../../engine/offline.js";
import type { EngineOptions } from "../../engine/options.js";
import type { ClaimRecord } from "../../engine/records.js";
import { runEngine } from "../../engine/run.js";
import type { HoldReason } from "../../tracking/events.js";
import { BatchRefused } from "./refusal.js";

const MOST_REASONS = 10;

/** Whether the fault is in what we wrote. BHT06 is the provider's. */
const isOurs = ({ stage, location }: Finding): boolean =>
  stage === "envelope" ||
  location.loop?.startsWith("1000") === true ||
  (location.segment === "BHT" && location.element !== "BHT06");

/** Runs the engine over a finished batch. Gives the reasons of the claims that fail, by their place from 1. */
export async function verify(
  file: Iterable<Uint8Array>,
  now: Date,
  rules: Pick<EngineOptions, "profiles" | "codes" | "timeZone">,
): Promise<Map<number, HoldReason[]>> {
  const errors = new Map<number, HoldReason>();
  const rejected: Pick<ClaimRecord, "number" | "findings">[] = [];
  let ours: Finding | undefined;
  const result = await runEngine(file, {
    ...offlineOptions(now),
    ...rules,
    sink: {
      finding(finding, number) {
        if (finding.severity !== "error") return;
        errors.set(number, { edit: finding.edit, message: finding.message, statuses: finding.codes.statuses });
        if (isOurs(finding)) ours ??= finding;
      },
      claim({ accepted, number, findings }) {
        if (!accepted) rejected.push({ number, findings });
      },
    },
  });
  result.close();
  if (ours) {
    throw new BatchRefused(
      `The batch's own header would be refused (${ours.edit}). ${ours.message} Check the payer's settings and the "outbound" values of its profile.`,
    );
  }
  const failures = new Map<number, HoldReason[]>();
  for (const { number, findings } of rejected) {
    const reasons = findings.flatMap((one) => errors.get(one) ?? []);
    // One with no error of its own only fell with its set.
    if (reasons.length > 0) failures.set(number, reasons.slice(0, MOST_REASONS));
  }
  if (failures.size === 0 && result.outcome !== "accepted") {
    const edits = new Set([...errors.values()].map(({ edit }) => edit));
    throw new BatchRefused(`The batch would fail our own check (${[...edits].join(", ")}), through no one claim.`);
  }
  return failures;
}
