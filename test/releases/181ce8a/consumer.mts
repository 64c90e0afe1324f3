// A user's program that touches every export and field. Each release keeps the copy that it was recorded with.
import assert from "node:assert/strict";
import { Readable } from "node:stream";
import type {
  AcknowledgmentType,
  CheckInput,
  CheckOptions,
  CheckResult,
  Codes,
  Counts,
  Finding,
  Location,
  Outcome,
  Severity,
  Stage,
} from "claimgate";
import { check } from "claimgate";

// A later release may add members to these unions and fields to these objects, but take none away.
export const outcomes: Outcome[] = ["accepted", "partially_accepted", "rejected", "unreadable"];
export const stages: Stage[] = ["envelope", "syntax", "business"];
export const severities: Severity[] = ["error", "warning"];
export const types: AcknowledgmentType[] = ["ta1", "999", "277ca"];
export const noOptions: CheckOptions = {};

type Text = string | undefined;

export function read(finding: Finding) {
  const codes: Codes = finding.codes;
  const location: Location = finding.location;
  const always: string[] = [finding.edit, finding.stage, finding.severity, finding.message, finding.fix];
  const context: Text[] = [
    finding.segmentText,
    finding.isa13,
    finding.gs06,
    finding.st02,
    finding.patientControlNumber,
  ];
  const answers: Text[] = [codes.ta105, codes.ak905, codes.ik502, codes.ik304, codes.ik403, ...(codes.statuses ?? [])];
  const names: Text[] = [location.loop, location.segment, location.element];
  const places: (number | undefined)[] = [location.position, location.index];
  return { always, context, answers, names, places };
}

const text =
  "ISA*00*          *00*          *ZZ*LARCH          *ZZ*CLAIMGATE      *260915*0930*^*00501*000000001*1*T*:~" +
  "IEA*0*000000002~";
const bytes = new TextEncoder().encode(text);
const inputs: CheckInput[] = [text, bytes, [bytes], Readable.from([bytes])];

for (const input of inputs) {
  const result: CheckResult = await check(input, { asOf: new Date("2026-09-16") });
  const counts: Counts = result.counts;
  const numbers: number[] = [counts.claims, counts.accepted, counts.rejected, result.findingsOmitted];
  const [ta1]: Text[] = types.map((type) => result.acknowledgments[type]);
  assert.deepEqual(numbers, [0, 0, 0, 0]);
  assert.match(ta1 ?? "", /TA1\*000000001\*260915\*0930\*R/);
  assert.deepEqual(read(result.findings[0]).always.slice(1, 3), ["envelope", "error"]);
}
console.log((await check("not X12")).outcome);
