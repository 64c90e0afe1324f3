import type { Receipt } from "../../acks/receipt.js";
import { about } from "../../edits/envelope/declare.js";
import { faulty, RECEIPT_EDITS } from "../../edits/envelope/receipt.js";
import type { Finding } from "../../edits/finding.js";
import { quote, sent } from "../../edits/wording.js";
import type { Segment } from "../../x12/segment.js";
import type { Held } from "../checking/receipt-checker.js";
import type { History, MatchedReceipt, SentEnvelope } from "../options.js";

/** 0, which we never send, for what is no control number. */
const numberOf = (text: string): number => (/^\d{1,9}$/.test(text) ? Number(text) : 0);

const subjectOf = ({ type, controlNumber }: Receipt): string =>
  `${type === "ta1" ? "the interchange with ISA13" : "the group with GS06"} ${quote(controlNumber)}`;

/** Finds the acknowledgments that a partner's TA1s and 999s answer. */
export class ReceiptMatcher {
  readonly matched: MatchedReceipt[] = [];
  /** Those that were matched, or with no history those that were sound. */
  taken = 0;
  private readonly history: History | undefined;

  constructor(history: History | undefined) {
    this.history = history;
  }

  /** Gives what is to be said of one interchange's receipts. */
  async match({ receipts, findings }: Held, rejectedIsa: Segment | undefined): Promise<Finding[]> {
    if (rejectedIsa) return [...findings, faulty(rejectedIsa, 0, "The interchange around a TA1 or 999 is rejected.")];
    if (receipts.length === 0) return findings;
    const keys = receipts.map(({ type, controlNumber }) => ({ answeredBy: type, number: numberOf(controlNumber) }));
    const envelopes = await this.history?.sent(keys);
    return [
      ...findings,
      ...receipts.flatMap((receipt, at) =>
        envelopes ? this.matchOne(receipt, envelopes[at]) : this.describe(receipt),
      ),
    ];
  }

  private describe(receipt: Receipt): Finding[] {
    this.taken++;
    const message =
      `This is a ${receipt.type.toUpperCase()} acknowledgment, not a claim file. ` +
      `It ${receipt.accepted ? "accepts" : "rejects"} ${subjectOf(receipt)}, and gets no answer.`;
    return [about(RECEIPT_EDITS.notMatched, receipt.source, 0, message)];
  }

  private matchOne(receipt: Receipt, envelope: SentEnvelope | undefined): Finding[] {
    const { type, source, functionalId = "HN", accepted, verdict } = receipt;
    const unmatched = (element: number, message: string): Finding[] => [
      about(RECEIPT_EDITS.unmatched, source, element, `${message} It was not recorded.`),
    ];
    if (functionalId !== "HN") {
      return unmatched(1, `The 999 answers a group of the kind ${sent(functionalId)} (AK101), not a 277CA (HN).`);
    }
    if (envelope === undefined) {
      const what = type === "ta1" ? "acknowledgment" : "277CA";
      const message = `The ${type.toUpperCase()} answers ${subjectOf(receipt)}, which is in no ${what} that we hold for you.`;
      return unmatched(type === "ta1" ? 1 : 2, message);
    }
    const stray = verdict.sets.find(({ st02 }) => numberOf(st02) < 1 || numberOf(st02) > envelope.sets);
    if (stray)
      return unmatched(0, `The 999 answers the set ${quote(stray.st02)}, which is not in ${subjectOf(receipt)}.`);
    this.taken++;
    const controlNumber = numberOf(receipt.controlNumber);
    this.matched.push({ acknowledgmentId: envelope.acknowledgmentId, type, controlNumber, accepted, verdict });
    return [];
  }
}
