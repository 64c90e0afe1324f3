import type { Claim } from "../claims/claim.js";
import type { BillingProvider, ClaimSet } from "../claims/claim-set.js";
import type { ServiceLine } from "../claims/line.js";
import type { Party } from "../claims/party.js";
import { referenceIn } from "../claims/values.js";
import { hasNpiShape } from "../codes/npi.js";
import { usableControlNumber } from "../edits/syntax/gaps.js";
import type { Day, Period } from "../x12/dates.js";
import type { Decimal } from "../x12/decimal.js";
import { writable } from "../x12/writer.js";

/*
 * What a 277CA returns of an 837, so that the sender can match it (CAQH CORE 277CA Data Content Rule, 4.1.2). Echoes are
 * small and outlive the claim that they came from. A value with a syntax error is not echoed.
 */

export interface NameEcho {
  readonly isPerson: boolean;
  readonly last: string | undefined;
  readonly first: string | undefined;
  readonly middle: string | undefined;
  readonly suffix: string | undefined;
  readonly idQualifier: string;
  readonly id: string | undefined;
}

export interface SetEcho {
  readonly bht03: string | undefined;
  readonly createdOn: Day | undefined;
  readonly submitter: NameEcho;
}

export interface ProviderEcho {
  readonly name: NameEcho;
  /** The HL01 of the 837. */
  readonly trace: string;
  readonly taxId: readonly [qualifier: "TJ" | "SY", value: string] | undefined;
}

export interface ClaimEcho {
  readonly patient: NameEcho;
  readonly patientControlNumber: string | undefined;
  readonly charge: Decimal | undefined;
  /** CLM02 as it was written. */
  readonly chargeText: string | undefined;
  /** REF*F8. */
  readonly payerControlNumber: string | undefined;
  /** REF*D9. */
  readonly traceNumber: string | undefined;
  /** REF*EA. */
  readonly medicalRecordNumber: string | undefined;
  readonly billType: string | undefined;
  readonly period: Period | undefined;
}

export interface LineEcho {
  readonly id: string;
  readonly procedure: readonly (string | undefined)[];
  readonly charge: string;
  readonly revenueCode: string | undefined;
  readonly units: string | undefined;
  readonly prescription: string | undefined;
  readonly period: Period | undefined;
}

const nameEcho = (party: Party | undefined, idQualifier: string, id: string | undefined): NameEcho => ({
  isPerson: party?.isPerson ?? false,
  last: party?.lastName,
  first: party?.firstName,
  middle: party?.middleName,
  suffix: party?.suffix,
  idQualifier,
  id,
});

export const setEcho = ({ bht, submitter }: ClaimSet): SetEcho => ({
  bht03: bht?.value(3),
  createdOn: bht?.value(4),
  submitter: nameEcho(submitter, "46", submitter?.id),
});

export function providerEcho({ loop, party, taxId }: BillingProvider): ProviderEcho {
  const tax = taxId?.value(2);
  const id = party?.id;
  // A provider with no NPI, or an id of another kind, goes by its tax id.
  const byNpi = id !== undefined && (party?.npi !== undefined || hasNpiShape(id) || !writable(tax, 2, 80));
  return {
    name: byNpi ? nameEcho(party, "XX", id) : nameEcho(party, "FI", tax),
    trace: loop.segment("HL")?.value(1) ?? "0",
    taxId: tax === undefined ? undefined : [taxId?.qualifier === "SY" ? "SY" : "TJ", tax],
  };
}

export function claimEcho(claim: Claim): ClaimEcho {
  const { subscriber, patient, loop, facilityCode, frequency } = claim;
  // Under workers' compensation the patient may have a casualty identifier, or nothing at all.
  const memberId = subscriber?.id ?? (patient && writable(referenceIn(patient.loop, "1W"), 2, 80)) ?? "UNKNOWN";
  return {
    patient: nameEcho(patient, subscriber?.idQualifier === "II" ? "II" : "MI", memberId),
    patientControlNumber: usableControlNumber(claim),
    charge: claim.charge,
    chargeText: claim.clm.value(2),
    payerControlNumber: referenceIn(loop, "F8"),
    traceNumber: referenceIn(loop, "D9"),
    medicalRecordNumber: referenceIn(loop, "EA"),
    billType: claim.type === "institutional" && facilityCode && frequency ? facilityCode + frequency : undefined,
    period: claim.servicePeriod,
  };
}

/** Undefined when the line lacks what an SVC needs. Its faults are then reported on the claim. */
export function lineEcho(line: ServiceLine, claim: Claim): LineEcho | undefined {
  const { service, layout, procedureQualifier, procedureCode, revenueCode } = line;
  const charge = service?.value(layout.charge);
  const coded = procedureQualifier !== undefined && procedureCode !== undefined;
  if (charge === undefined || (!coded && revenueCode === undefined)) return undefined;
  const drug = line.loop.loop("2410");
  return {
    id: line.id,
    procedure: coded ? [procedureQualifier, procedureCode, ...line.modifiers] : ["NU", revenueCode],
    charge,
    revenueCode: coded ? revenueCode : undefined,
    units: service?.value(layout.units),
    prescription: drug && referenceIn(drug, "XZ"),
    period: line.period ?? claim.period,
  };
}
