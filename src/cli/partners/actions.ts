import { count, quote } from "../../edits/wording.js";
import { type Certification, certify, promote } from "../../partners/certification.js";
import { changePartner, createPartner, PartnerRefused, type PartnerRequest } from "../../partners/partners.js";
import { serviceProfiles } from "../../service/profiles.js";
import { readSettings } from "../../service/settings.js";
import { listPartners, type Partner, partnersCalled, updatePartner } from "../../store/partners/partners.js";
import type { Database } from "../../store/postgres/database.js";
import { EVERYTHING } from "../../store/search.js";
import { recorded } from "../audit.js";
import { UsageError } from "../exit.js";
import { columns, type Format, print, printList } from "../output.js";
import { withStore } from "../with-store.js";

type Flags = PartnerRequest & Format;

/** Runs `work` on the partner that has this id or name. */
export function withPartner<T>(idOrName: string, work: (db: Database, partner: Partner) => Promise<T>): Promise<T> {
  return withStore(async (db) => {
    const partners = await partnersCalled(db, idOrName);
    const [partner] = partners;
    if (!partner) throw new Error(`There is no partner ${quote(idOrName)}. "claimgate partners list" shows them.`);
    if (partners.length === 1) return work(db, partner);
    const ids = partners.map(({ id }) => id).join(", ");
    throw new UsageError(`${partners.length} partners are named ${quote(idOrName)}. Give one of their ids: ${ids}.`);
  });
}

/** Like `withPartner`, for a change, which goes on the audit record. `ids` names what else it touches. */
export function changing<T>(
  idOrName: string,
  action: string,
  work: (db: Database, partner: Partner) => Promise<T>,
  ids: readonly string[] = [],
): Promise<T> {
  return withPartner(idOrName, (db, partner) =>
    recorded(db, { action, ids: [partner.id, ...ids] }, () => work(db, partner)),
  );
}

export function asUsage(error: unknown): never {
  throw error instanceof PartnerRefused && error.reason === "invalid" ? new UsageError(error.message) : error;
}

/** The words "any" and "none" stand for the API's null. */
function requestOf({ name, senderIds, mode, claimTypes, billingNpis, gateway }: Flags): PartnerRequest {
  const restriction = (list: Flags["claimTypes"]): Flags["claimTypes"] => (list?.join() === "any" ? null : list);
  return {
    name,
    senderIds,
    mode,
    claimTypes: restriction(claimTypes),
    billingNpis: restriction(billingNpis),
    gateway: gateway === "none" ? null : gateway,
  };
}

const senderIdsOf = ({ sandbox, senderIds }: Partner): string => (sandbox ? "any" : senderIds.join(", "));

const statusOf = ({ suspended }: Partner): string => (suspended ? "suspended" : "active");

function partnerText(partner: Partner): string {
  return columns([
    ["Id", partner.id],
    ["Name", partner.name],
    ["Mode", partner.mode],
    ["Status", statusOf(partner)],
    ["Sender ids", senderIdsOf(partner)],
    ["Claim types", partner.claimTypes?.join(", ") ?? "any"],
    ["Billing NPIs", partner.billingNpis?.join(", ") ?? "any"],
    ["Gateway", partner.gateway ?? "none"],
    ["Created", partner.createdAt],
  ]);
}

function certificationText(certification: Certification): string {
  const { passed, reasons, claims, accepted, acceptedPercent, syntaxErrors, submissionIds, thresholds } = certification;
  const share = acceptedPercent === null ? "" : ` (${acceptedPercent}%)`;
  const progress = columns([
    ["Test claims", String(claims), `at least ${thresholds.minClaims}`],
    ["Syntax errors", String(syntaxErrors), `at most ${thresholds.maxSyntaxErrors}`],
    ["Accepted", `${accepted}${share}`, `at least ${thresholds.minAcceptedPercent}%`],
  ]);
  const verdict = `${passed ? "Passed" : "Not passed"}, judged on ${count(submissionIds.length, "test file")}.`;
  return [verdict, progress, ...reasons].join("\n");
}

export async function create(flags: Flags): Promise<void> {
  const profiles = serviceProfiles(readSettings(process.env));
  const created = withStore((db) =>
    recorded(db, { action: "createPartner" }, () => createPartner(db, requestOf(flags), profiles)),
  );
  print(flags, await created.catch(asUsage), partnerText);
}

export async function list(format: Format): Promise<void> {
  const { items } = await withStore((db) => listPartners(db, EVERYTHING));
  printList(format, items, (partners) =>
    columns([
      ["ID", "NAME", "MODE", "STATUS", "SENDER IDS"],
      ...partners.map((partner) => [partner.id, partner.name, partner.mode, statusOf(partner), senderIdsOf(partner)]),
    ]),
  );
}

export async function show(idOrName: string, format: Format): Promise<void> {
  print(format, await withPartner(idOrName, async (_, partner) => partner), partnerText);
}

export async function change(idOrName: string, flags: Flags): Promise<void> {
  const request = requestOf(flags);
  if (Object.values(request).every((value) => value === undefined)) {
    throw new UsageError("Say what to change. Add --help to see the flags.");
  }
  const profiles = serviceProfiles(readSettings(process.env));
  const changed = changing(idOrName, "changePartner", (db, partner) => changePartner(db, partner, request, profiles));
  print(flags, await changed.catch(asUsage), partnerText);
}

export async function setSuspended(idOrName: string, suspended: boolean, format: Format): Promise<void> {
  const action = suspended ? "suspendPartner" : "resumePartner";
  print(format, await changing(idOrName, action, (db, { id }) => updatePartner(db, id, { suspended })), partnerText);
}

export async function showCertification(idOrName: string, format: Format): Promise<void> {
  const { thresholds } = readSettings(process.env);
  print(format, await withPartner(idOrName, (db, { id }) => certify(db, id, thresholds)), certificationText);
}

export async function promoteToProduction(idOrName: string, flags: Format & { force?: boolean }): Promise<void> {
  const { thresholds } = readSettings(process.env);
  const promoted = await changing(idOrName, "promotePartner", (db, partner) =>
    promote(db, partner, thresholds, flags.force === true),
  );
  print(flags, promoted, partnerText);
}
