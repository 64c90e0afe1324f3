import { quote } from "../../wording.js";
import { claimEdit, segmentEdit } from "../declare.js";
import { absent, at } from "../places.js";

export const replacementNamesOriginal = claimEdit({
  id: "claim.original-number-missing",
  snip: 4,
  summary: "A replacement or a void gives the payer's number for the claim that it corrects.",
  status: ["A6:464"],
  fix: "Send the payer's claim number from the remittance advice in REF*F8 (box 22, or form locator 64). If the payer never accepted the claim, send it as an original, with frequency 1.",
  check({ frequency, loop }, report) {
    if ((frequency !== "7" && frequency !== "8") || loop.segment("REF", "F8")) return;
    report(
      absent(loop, "REF*F8"),
      `Frequency code ${quote(frequency)} (CLM05-3) ${frequency === "7" ? "replaces" : "voids"} an earlier claim, but the payer's number for that claim is missing.`,
    );
  },
});

export const originalNamesNoOther = segmentEdit({
  id: "claim.original-number-unexpected",
  snip: 4,
  severity: "warning",
  summary: "An original claim carries no payer claim control number.",
  on: ["2300.REF*F8"],
  fix: "To correct that claim, use frequency 7; to void it, 8. Otherwise remove the number.",
  check(ref, report, { claim }) {
    const number = ref.value(2);
    if (number === undefined || claim?.frequency !== "1") return;
    // Encounters and subrogation demands carry the number that the reporting plan gave the claim.
    if (claim.billingProvider.set.bht?.at(6) !== "CH") return;
    report(
      at(ref, 2),
      `The claim names the earlier claim ${quote(number)}, but frequency code 1 (CLM05-3) marks it as an original. The payer may deny it as a duplicate.`,
    );
  },
});
