import { CLAIM_TYPES, type ClaimType } from "../claims/claim-set.js";
import { hasNpiShape, isNpi } from "../codes/npi.js";
import { list, quote } from "../edits/wording.js";
import type { Profiles } from "../profiles/profile.js";
import { noSuchProfile } from "../profiles/published.js";
import {
  insertPartner,
  type Partner,
  type PartnerMode,
  type PartnerTerms,
  updatePartner,
} from "../store/partners/partners.js";
import type { Queryable } from "../store/postgres/database.js";

/* What a partner's record may hold, the same through every door. */

export const PARTNER_LIMITS = { name: 200, senderIds: 1000, billingNpis: 10_000 } as const;

/** A change to a partner that was not made: the request is `invalid`, or in `conflict` with the partner's state. */
export class PartnerRefused extends Error {
  override readonly name = "PartnerRefused";

  constructor(
    readonly reason: "invalid" | "conflict",
    message: string,
  ) {
    super(message);
  }
}

/** As the operator typed it. What is left out stays as it is, and null lifts a restriction. */
export interface PartnerRequest {
  readonly name?: string;
  readonly senderIds?: readonly string[];
  readonly mode?: PartnerMode;
  readonly claimTypes?: readonly string[] | null;
  readonly billingNpis?: readonly string[] | null;
  readonly gateway?: string | null;
}

function refuse(message: string): never {
  throw new PartnerRefused("invalid", message);
}

function partnerName(text: string): string {
  const name = text.trim();
  if (name !== "" && [...name].length <= PARTNER_LIMITS.name && !/\p{Cc}/u.test(name)) return name;
  refuse(`A partner's name is one line of 1 to ${PARTNER_LIMITS.name} characters.`);
}

function senderId(id: string): string {
  if (/^[ -~]{1,15}$/.test(id)) return id;
  refuse(`${quote(id)} cannot be a sender id: ISA06 takes 1 to 15 printable ASCII characters.`);
}

function claimType(text: string): ClaimType {
  const types = Object.values(CLAIM_TYPES);
  return (
    types.find((type) => type === text) ?? refuse(`${quote(text)} is not a claim type. Give ${list(types, "or")}.`)
  );
}

function billingNpi(npi: string): string {
  if (isNpi(npi)) return npi;
  refuse(`${quote(npi)} is not an NPI: ${hasNpiShape(npi) ? "its check digit is wrong" : "an NPI has 10 digits"}.`);
}

/** Values are trimmed, since ISA06 is padded with spaces and people copy it so. */
function distinct<Value>(texts: readonly string[], read: (text: string) => Value, noun: string, most: number): Value[] {
  const values = [...new Set(texts.map((text) => read(text.trim())))];
  if (values.length === 0) refuse(`The list of ${noun} is empty, so the partner could send nothing.`);
  if (values.length > most) refuse(`A partner can have ${most} ${noun} at most.`);
  return values;
}

function checked(request: PartnerRequest, profiles: Profiles): Partial<PartnerTerms> {
  const { name, senderIds, mode, claimTypes, billingNpis, gateway } = request;
  if (typeof gateway === "string" && !profiles.named(gateway)) refuse(noSuchProfile(gateway, profiles));
  return {
    name: name === undefined ? name : partnerName(name),
    senderIds: senderIds && distinct(senderIds, senderId, "sender ids", PARTNER_LIMITS.senderIds),
    mode,
    claimTypes: claimTypes && distinct(claimTypes, claimType, "claim types", Number.POSITIVE_INFINITY),
    billingNpis: billingNpis && distinct(billingNpis, billingNpi, "billing NPIs", PARTNER_LIMITS.billingNpis),
    gateway,
  };
}

export function createPartner(db: Queryable, request: PartnerRequest, profiles: Profiles): Promise<Partner> {
  const {
    name,
    senderIds,
    mode = "test",
    claimTypes = null,
    billingNpis = null,
    gateway = null,
  } = checked(request, profiles);
  if (name === undefined || senderIds === undefined) refuse("A partner needs a name and a sender id.");
  return insertPartner(db, { name, senderIds, mode, claimTypes, billingNpis, gateway });
}

export function changePartner(
  db: Queryable,
  partner: Partner,
  request: PartnerRequest,
  profiles: Profiles,
): Promise<Partner> {
  const changes = checked(request, profiles);
  if (changes.mode === "production" && partner.mode === "test") {
    throw new PartnerRefused("conflict", "A partner reaches production mode by promotion. Promote it instead.");
  }
  if (changes.senderIds && partner.sandbox) {
    throw new PartnerRefused("conflict", "The sandbox may use any sender id, so it has no list of them.");
  }
  return updatePartner(db, partner.id, changes);
}
