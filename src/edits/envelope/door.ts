import type { ClaimType } from "../../claims/claim-set.js";
import type { Segment } from "../../x12/segment.js";
import type { Finding, Severity } from "../finding.js";
import { list } from "../wording.js";
import { about, envelopeEdit } from "./declare.js";

/** What a partner's account or a payer's gateway asks of a file, beyond X12. */
export const DOOR_EDITS = {
  testOnly: envelopeEdit(
    "interchange.production-not-allowed",
    { ta105: "020" },
    "A partner in test mode sends only test files (ISA15 T).",
    "Send T in ISA15 until the operator has promoted your account to production.",
  ),
  claimType: envelopeEdit(
    "group.claim-type-not-allowed",
    { ak905: "2" },
    "A group holds a type of claim that the partner may send and the gateway takes.",
    "Send these claims elsewhere, or ask the operator to allow the type.",
  ),
  notAlone: envelopeEdit(
    "interchange.not-alone",
    { ta105: "022" },
    "A file has one interchange, where the gateway says so.",
    "Send each ISA to IEA as a file of its own.",
  ),
  tooLarge: envelopeEdit(
    "interchange.too-large",
    { ta105: "024" },
    "A file stays within the gateway's limits on bytes, groups, sets and claims.",
    "Split the claims over several files.",
  ),
  setTooLarge: envelopeEdit(
    "set.too-large",
    { statuses: ["A3:481"] },
    "A set stays within the gateway's limit on claims.",
    "Split the claims over several transaction sets.",
  ),
  sameContent: envelopeEdit(
    "interchange.same-content",
    { ta105: "025" },
    "An interchange does not repeat the sets of a recent one, where the gateway says so.",
    "Nothing is needed if it was sent twice by mistake: the earlier answer stands.",
  ),
} as const;

export const productionNotAllowed = (isa: Segment): Finding =>
  about(
    DOOR_EDITS.testOnly,
    isa,
    15,
    'The file is marked as production (ISA15 "P"), but your account is in test mode.',
  );

export const typeNotAllowed = (gs: Segment, type: ClaimType, allowed: readonly ClaimType[], who: string): Finding =>
  about(
    DOOR_EDITS.claimType,
    gs,
    8,
    `The group holds ${type} claims (${gs.at(8)}), but ${who} ${allowed.length > 0 ? `only ${list(allowed, "and")} claims` : "no claims"}.`,
  );

export const notAlone = (isa: Segment, payer: string): Finding =>
  about(DOOR_EDITS.notAlone, isa, 0, `The file holds more than one interchange, and ${payer} takes one in a file.`);

export interface Excess {
  readonly payer: string;
  readonly what: string;
  readonly sent: number;
  readonly limit: number;
  readonly severity: Severity | undefined;
}

/** `header` is the ISA, or the ST for a limit on one set. */
export function tooLarge(header: Segment, { payer, what, sent, limit, severity }: Excess): Finding {
  const [edit, whole] =
    header.id === "ST" ? [DOOR_EDITS.setTooLarge, "transaction set"] : [DOOR_EDITS.tooLarge, "file"];
  const message = `The ${whole} has ${sent} ${what}, and ${payer} ${severity === "warning" ? "advises" : "takes"} at most ${limit}.`;
  const finding = about(edit, header, 0, message);
  return severity === "warning" ? { ...finding, severity, codes: {} } : finding;
}

export const sameContent = (isa: Segment, where: string): Finding =>
  about(DOOR_EDITS.sameContent, isa, 0, `The same transaction sets were already sent ${where}.`);
