/* X12 that both the recorder and the tests send. */
import { claimSet, interchange, patient, provider, stc } from "../support/forwarding/payer-responses.js";
import { accepting, group999 } from "../support/receipts.js";

/** An element of the first segment with that id. */
export const element = (x12, id, place) =>
  x12
    .split(/~\s*/)
    .find((segment) => segment.startsWith(`${id}*`))
    .split("*")[place];

/** A payer's 277CA that accepts one claim. */
export const accepted = (bht03, clm01) =>
  interchange("277", [claimSet(bht03, [...provider(), ...patient(clm01, stc("A2:20"))])]);

/** The partner's 999 for a 277CA of ours. */
export const receiptFor = (x12, isa13) =>
  `ISA*00*          *00*          *ZZ*SANDBOX        *ZZ*CLAIMGATE      *260916*1300*^*00501*${isa13}*0*P*:~\n` +
  `${group999(accepting(element(x12, "GS", 6)))}IEA*1*${isa13}~\n`;

/** Moves a `claimFile` into the year of the recorded code set, with a diagnosis that the set lacks. */
export const unknownDiagnosis = (file) => file.replaceAll("J069", "R051").replaceAll("D8*20260901", "D8*20250901");
