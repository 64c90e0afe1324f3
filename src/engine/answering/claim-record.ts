import { ACCEPTED, type ClaimVerdict, isAccepted } from "../../acks/verdicts.js";
import { hex } from "../../claims/hasher.js";
import { type Decimal, formatDecimal } from "../../x12/decimal.js";
import { displayable } from "../../x12/text.js";
import type { ClaimEvent } from "../checking/events.js";
import type { ClaimRecord, ClaimStatus } from "../records.js";

const ACCEPTED_STATUSES: readonly ClaimStatus[] = [{ code: ACCEPTED }];

/** An identifier from a file, fit to store. */
export const stored = (text: string): string => displayable(text, 80);

export const statusesOf = (reasons: ClaimVerdict["reasons"], line?: string): ClaimStatus[] =>
  [...new Set(reasons.flatMap((reason) => reason.statuses))].map((code) =>
    line === undefined ? { code } : { code, line },
  );

type Placement = Pick<ClaimRecord, "number" | "interchange" | "group" | "set" | "id" | "findings">;

export function claimRecord(
  event: ClaimEvent,
  verdict: ClaimVerdict,
  charge: Decimal | undefined,
  placement: Placement,
): ClaimRecord {
  const { echo, clm } = event;
  const accepted = isAccepted(verdict);
  return {
    number: placement.number,
    interchange: placement.interchange,
    group: placement.group,
    set: placement.set,
    id: placement.id,
    type: event.type,
    index: clm.index,
    patientControlNumber: echo?.patientControlNumber ?? stored(clm.at(1)),
    charge: charge === undefined ? undefined : formatDecimal(charge, 2),
    billingNpi: event.billingNpi,
    payerId: event.payerId,
    patientLastName: echo?.patient.last,
    patientFirstName: echo?.patient.first,
    memberId: event.memberId,
    serviceFrom: echo?.period?.from,
    serviceTo: echo?.period?.to,
    fingerprint: event.afterwards && hex(event.afterwards.hash),
    voids: event.afterwards?.novelty === "voids",
    accepted,
    statuses: accepted
      ? ACCEPTED_STATUSES
      : [...statusesOf(verdict.reasons), ...verdict.lines.flatMap((line) => statusesOf(line.reasons, line.id))],
    findings: placement.findings,
  };
}
