import { expect, test } from "vitest";
import { choose, idsWithin, isSameNumber, weigh } from "../../../src/forwarding/responses/evidence.js";

const id = (letter) => letter.repeat(20);
const usual = {
  ...{ batchId: "named", billingNpi: "1234567893", billingTaxId: "123456789", memberId: "M1", charge: "100.00" },
  ...{ patientLastName: "ALDER", patientFirstName: "RUTH", serviceFrom: "2026-09-01", serviceTo: "2026-09-01" },
};
const claim = (letter, patientControlNumber, more = {}) => ({
  ...usual,
  id: id(letter),
  patientControlNumber,
  ...more,
});
const LONG = "ACCOUNT-0123456789-0";
const BIRCH = { patientLastName: "BIRCH", memberId: "B7", billingNpi: "1666666668", charge: "55.50" };
const sent = [
  claim("A", "Solo"),
  claim("B", `${LONG}-ONE`),
  claim("C", "TWIN"),
  claim("D", "TWIN", { memberId: "M2" }),
  claim("E", "TWIN", { charge: "55.50" }),
  claim("F", "TWIN", { billingNpi: "1666666668" }),
  claim("G", "TWIN", { serviceFrom: "2026-08-01" }),
  claim("H", "SAME"),
  claim("I", "same"),
  claim("J", "1001"),
  claim("K", "1001", { ...BIRCH, batchId: "other" }),
  claim("L", "123"),
  claim("M", "00123", BIRCH),
  claim("T", "77"),
  claim("U", "0077"),
  claim("N", "FAMILY"),
  claim("O", "FAMILY", { patientFirstName: "OTTO" }),
  claim("P", "AGAIN"),
  claim("Q", "AGAIN", { batchId: "other" }),
  claim("R", "AWAY", { batchId: "other" }),
  claim("S", "UNSENT", { batchId: null }),
  claim("V", "KIN"),
  claim("W", "KIN", { batchId: "other", partnerId: "another", patientFirstName: "OWEN", memberId: "M9" }),
  claim("X", "FIXED", { batchId: "old", closed: true, payerClaimNumber: "ICN1" }),
  claim("Y", "FIXED", { batchId: "other" }),
  claim("Z", "OLDSET", { closed: true, payerClaimNumber: null }),
  claim("0", "OLDSET", { batchId: "other" }),
];
const days = (from, to = from) => ({ serviceDates: { from, to } });
const details = { patient: { id: "M1" }, charge: "100", ...days("2026-09-01") };
const alder = { ...details, patient: { name: "ALDER", firstName: "RUTH", id: "M1" } };
const birch = { ...details, patient: { name: "BIRCH", id: "B7" }, charge: "55.5", npi: "1666666668" };
const trace = (letter) => ({ clearinghouseTraceNumber: id(letter) });

test.each([
  ["our REF*D9", "SAME", trace("I"), "I"],
  ["ours after the payer's", "TWIN", { clearinghouseTraceNumber: `${"7".repeat(28)}${id("D")}` }, "D"],
  ["ours with no CLM01", "", trace("a"), "A"],
  ["ours, and a CLM01 that is nobody's", "THEIRS", { ...alder, ...trace("A") }, "A"],
  ["ours, and the payer's member id and charge", "Solo", { ...trace("A"), patient: { id: "X" }, charge: "7" }, "A"],
  ["ours, and another patient, provider and charge", "Solo", { ...birch, ...trace("A") }, "conflict"],
  ["ours, and the CLM01 of another claim", "Solo", trace("B"), "conflict"],
  ["ours, for a claim that we never sent", "UNSENT", { ...alder, ...trace("S") }, "S"],
  ["the same, with one detail against it", "UNSENT", { ...alder, ...trace("S"), charge: "7" }, "conflict"],
  ["the payer's own REF*D9", "Solo", trace("9"), "A"],
  ["another case", "SOLO", {}, "A"],
  ["a CLM01 cut to 20", LONG, {}, "B"],
  ["a CLM01 cut shorter", LONG.slice(0, 17), {}, "unknown_claim"],
  ["all details", "TWIN", details, "C"],
  ["the member id", "TWIN", { ...details, patient: { id: "m2" } }, "D"],
  ["the charge", "TWIN", { ...details, charge: "55.5" }, "E"],
  ["the provider", "TWIN", { ...details, npi: "1666666668" }, "F"],
  ["the dates", "TWIN", { ...details, ...days("2026-08-01", "2026-09-01") }, "G"],
  ["the first name", "FAMILY", { patient: { name: "Alder", firstName: "O", id: "M1" } }, "O"],
  ["details that point two ways", "TWIN", { ...details, patient: { id: "M2" }, charge: "55.5" }, "ambiguous"],
  ["too few details", "TWIN", { charge: "100" }, "ambiguous"],
  ["twins but for their case", "SAME", details, "ambiguous"],
  ["the payer's own member id", "Solo", { ...alder, patient: { name: "ALDER", id: "THEIRS" } }, "A"],
  ["a charge of 0", "Solo", { ...alder, charge: "0" }, "A"],
  ["another patient", "Solo", { ...alder, patient: { name: "BIRCH", id: "B7" } }, "conflict"],
  ["another visit of the patient", "Solo", { ...alder, charge: "7", ...days("2026-01-01") }, "conflict"],
  ["the details of a claim in another batch", "1001", birch, "K"],
  ["the details of a claim that lost its zeros", "123", birch, "M"],
  ["twins but for their zeros", "77", alder, "ambiguous"],
  ["the set's number, between equals", "AGAIN", alder, "P"],
  ["but not between two partners' patients", "KIN", { ...details, patient: { name: "ALDER" } }, "ambiguous"],
  ["a resend, before the rejected claim that it replaced", "FIXED", alder, "Y"],
  [
    "unless the payer's number is the rejected one's",
    "FIXED",
    { ...alder, payerClaimControlNumber: "ICN1" },
    "ambiguous",
  ],
  ["a resend, under the set of the claim that it replaced", "OLDSET", alder, "ambiguous"],
  ["another name, and no member id", "Solo", { ...alder, patient: { name: "BIRCH" } }, "conflict"],
  ["a bare CLM01, outside the set", "AWAY", {}, "conflict"],
])("%s", (_name, patientControlNumber, { npi = usual.billingNpi, ...more }, expected) => {
  const echoed = { claim: { patientControlNumber, ...more }, provider: { id: npi } };
  const all = sent.map((one) => weigh(one, echoed, one.batchId === "named"));
  const traced = all.find((one) => idsWithin(more.clearinghouseTraceNumber).includes(one.claim.id));
  const namesakes = all.filter(
    (one) => one !== traced && isSameNumber(one.claim.patientControlNumber, patientControlNumber),
  );
  const match = choose(traced, namesakes);
  expect(match.found?.id[0] ?? match.mismatch).toBe(expected);
});
