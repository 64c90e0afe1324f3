import type { Submitter } from "../../intake/context.js";
import type { ProfileData } from "../../profiles/inherit.js";
import type { PayerTerms } from "../../store/forwarding/payers.js";
import type { Delimiters } from "../../x12/segment.js";
import { BatchRefused } from "./refusal.js";

/** 555-0100 is set aside for fiction. */
export const DEFAULT_SUBMITTER: Submitter = { name: "CLAIMGATE", contact: "2025550100" };

export interface Limits {
  readonly bytes: number;
  readonly groups: number;
  readonly sets: number;
  readonly claims: number;
  readonly claimsPerSet: number;
}

/** What a batch says of us and of its payer, and how much it may hold. */
export interface Addressing {
  readonly senderQualifier: string;
  readonly senderId: string;
  /** GS02 and loop 1000A. */
  readonly groupSenderId: string;
  readonly timeZone: string;
  readonly receiverQualifier: string;
  readonly receiverId: string;
  readonly applicationId: string;
  readonly acknowledgmentRequest: string;
  readonly submitter: Submitter;
  readonly receiverName: string;
  readonly receiverCode: string;
  readonly delimiters: Delimiters | undefined;
  readonly limits: Limits;
}

/** The 837 guides recommend no more than 5,000 claims in a set. */
const DEFAULT_LIMITS: Limits = {
  bytes: Infinity,
  groups: Infinity,
  sets: Infinity,
  claims: 50_000,
  claimsPerSet: 5000,
};

/** `payerId` is in capitals. So is our own text, which some payers insist on. */
export function addressingFor(
  payerId: string,
  profile: ProfileData | undefined,
  terms: Pick<PayerTerms, "senderId" | "senderQualifier" | "groupSenderId" | "timeZone">,
  us: Submitter & { readonly id: string; readonly timeZone: string },
): Addressing {
  const outbound = profile?.outbound ?? {};
  const substitutes = Object.entries(outbound.receiverByPayerId ?? {});
  const receiver = substitutes.find(([id]) => id.toUpperCase() === payerId)?.[1] ?? payerId;
  const receiverId = outbound.receiverId ?? receiver;
  if (receiverId.length > 15) {
    throw new BatchRefused(
      "The receiver id would not fit the 15 characters of ISA08. Give the payer a profile with outbound.receiverId and outbound.applicationId.",
    );
  }
  const senderId = terms.senderId ?? us.id.toUpperCase();
  const limit = (name: keyof Limits): number => profile?.gateway.limits?.[name] ?? DEFAULT_LIMITS[name];
  return {
    senderQualifier: terms.senderQualifier ?? outbound.senderQualifier ?? "ZZ",
    senderId,
    groupSenderId: terms.groupSenderId ?? senderId,
    timeZone: terms.timeZone ?? us.timeZone,
    receiverQualifier: outbound.receiverQualifier ?? "ZZ",
    receiverId,
    applicationId: outbound.applicationId ?? receiver,
    acknowledgmentRequest: outbound.acknowledgmentRequest ?? "0",
    submitter: { name: us.name.toUpperCase(), contact: us.contact.toUpperCase() },
    receiverName: (outbound.receiverName ?? receiver).toUpperCase(),
    receiverCode: outbound.receiverCode ?? receiver,
    delimiters: outbound.delimiters,
    limits: {
      bytes: limit("bytes"),
      groups: limit("groups"),
      sets: limit("sets"),
      claims: limit("claims"),
      claimsPerSet: limit("claimsPerSet"),
    },
  };
}
