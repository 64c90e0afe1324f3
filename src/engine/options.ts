import type { Acknowledgment } from "../acks/answers.js";
import type { AcknowledgmentType } from "../acks/envelope.js";
import type { EnvelopeSent } from "../acks/envelope-log.js";
import type { Receipt } from "../acks/receipt.js";
import type { ClaimType } from "../claims/claim-set.js";
import type { CodeSets } from "../codes/code-sets.js";
import type { ClaimLookup } from "../edits/lookup.js";
import type { PayerDirectory } from "../edits/payers/directory.js";
import type { UnknownPayers } from "../edits/payers/unknown.js";
import type { Profile, Profiles } from "../profiles/profile.js";
import type { Segment } from "../x12/segment.js";
import type { Sink } from "./records.js";

/** What the engine asks about a partner's earlier files. It only reads: the store settles races when it commits. */
export interface History {
  /** The id of the submission that used up this key. */
  interchange(key: InterchangeKey): Promise<string | undefined>;
  /** The accepted claims that have any of these fingerprints. */
  claims(fingerprints: readonly string[]): Promise<ReadonlyMap<string, EarlierClaim>>;
  /** For each key in turn, the interchange or group that we sent to the partner under that number. */
  sent(keys: readonly Omit<EnvelopeSent, "sets">[]): Promise<readonly (SentEnvelope | undefined)[]>;
}

export interface SentEnvelope extends Pick<EnvelopeSent, "sets"> {
  readonly acknowledgmentId: string;
}

/** A partner's TA1 or 999, and the acknowledgment that it answers. */
export interface MatchedReceipt extends Pick<Receipt, "type" | "accepted" | "verdict"> {
  readonly acknowledgmentId: string;
  readonly controlNumber: number;
}

/** What an accepted interchange uses up: its ISA13, with whatever else its gateway adds, or its content. */
export interface InterchangeKey {
  readonly senderId: string;
  readonly key: string;
  readonly test: boolean;
  /** For how long. Undefined is a year. */
  readonly days: number | undefined;
}

export interface EarlierClaim {
  readonly claimId: string;
  readonly submissionId: string;
  readonly receivedAt: Date;
}

/** What a file does to history. For claims: first release, then accept. */
export interface HistoryChanges {
  interchanges(): Iterable<InterchangeKey>;
  /** The fingerprints of claims that it voids or replaces. */
  released(): Iterable<string>;
  /** History held none of these that is not also released. If it does now, another file won a race. */
  accepted(): Iterable<readonly [fingerprint: string, claimId: string]>;
}

/** Who may send to whom. What is left out allows anything. */
export interface Access {
  readonly senderIds?: readonly string[];
  readonly receiverIds?: readonly string[];
  /** Counts every interchange as test, whatever its ISA15. */
  readonly alwaysTest?: boolean;
  /** Refuses an interchange whose ISA15 is P. */
  readonly testOnly?: boolean;
  readonly claimTypes?: readonly ClaimType[];
  /** The billing providers that the sender is enrolled for. */
  readonly billingNpis?: ReadonlySet<string>;
}

export const isTest = (isa: Segment, access: Access | undefined): boolean =>
  access?.alwaysTest === true || isa.at(15) !== "P";

export interface EngineOptions {
  /** When the file arrived: "today" for date edits, and the 277CA's received date. */
  readonly receivedAt: Date;
  /** The time written into the acknowledgments. */
  readonly now: Date;
  /** The zone of the days that are written. It never makes a date a future one. */
  readonly timeZone: string;
  /** Our own id, as the source of the 277CA. */
  readonly ownId: string;
  /** Starts every claim id: at most 14 capitals and digits, unique to this file. The claim's number follows it. */
  readonly claimIdPrefix: string;
  /** Gives the ISA13 of the next acknowledgment interchange, from 1 to 999999999. */
  nextControlNumber(): number | Promise<number>;
  readonly codes?: CodeSets;
  /** Their claim rules follow each claim's payer id. */
  readonly profiles?: Profiles;
  /** Without it, every payer id is taken as it is. */
  readonly payers?: PayerDirectory;
  readonly unknownPayers?: UnknownPayers;
  /** The payer whose front door this is, for every interchange. */
  readonly gateway?: Profile;
  /** Otherwise, those that an interchange may choose by its ISA08 and GS03. */
  readonly gateways?: readonly Profile[];
  /** The upload's name, for a gateway that names acknowledgments after it. */
  readonly fileName?: string;
  readonly lookup?: ClaimLookup;
  readonly access?: Access;
  readonly history?: History;
  readonly sink?: Sink;
}

export type Outcome = "accepted" | "partially_accepted" | "rejected" | "unreadable";

export type { Acknowledgment, AcknowledgmentType };

export interface Counts {
  readonly claims: number;
  readonly accepted: number;
  readonly rejected: number;
}

export interface EngineResult {
  readonly outcome: Outcome;
  readonly counts: Counts;
  /** Decimal strings. */
  readonly charges: { readonly accepted: string; readonly rejected: string };
  /** Findings that were made but not kept, because a claim or the file reached its cap. */
  readonly findingsOmitted: number;
  readonly acknowledgments: readonly Acknowledgment[];
  readonly history: HistoryChanges;
  readonly receipts: readonly MatchedReceipt[];
  /** Frees the spools behind the acknowledgments. */
  close(): void;
}
