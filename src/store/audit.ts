import { validate as isUuid } from "uuid";
import { newId, timeOf } from "./ids.js";
import type { Queryable } from "./postgres/database.js";
import { Conditions, type Page, type PageRequest, type Period, toPage } from "./search.js";

export interface Actor {
  readonly via: "http" | "sftp" | "command";
  /** An API key or an SFTP login. */
  readonly keyId: string | null;
  /** Null for the operator. */
  readonly partnerId: string | null;
  /** The client's address, or the account that ran the command. */
  readonly origin: string | null;
}

/** What was touched. Text that is neither a UUID nor a stored claim's id is dropped, so no patient data gets in. */
export interface Subjects {
  readonly ids?: readonly string[];
  /** Like `ids`, but kept only as the claims, submissions and partners that they lead to. */
  readonly listed?: readonly string[];
}

export interface AuditEntry extends Subjects {
  readonly actor: Actor;
  readonly action: string;
  /** Names what has no id: a roster, or a release of codes. */
  readonly target?: string;
}

export type AuditResult = "done" | "refused" | "failed";

/** Writes the result $2 and the subjects of the record $1. A claim brings its submission, and that its partner. */
const CONCLUDE = `
  result as (insert into audit_results select $1::uuid, $2::text where $2 is not null),
  claim as (select id, submission_id from claims where id = any($5::text[])),
  submission as (
    select id, partner_id from submissions where id = any($4::uuid[] || array(select submission_id from claim)
      || array(select submission_id from acknowledgments where id = any($4)))),
  known (kind, id) as (
    select 'claim', id from claim
    union all select 'submission', id::text from submission
    union all select 'partner', id::text from partners where id = any($4 || array(select partner_id from submission)))
  insert into audit_subjects
  select $1, kind, id from known
  union all select $1, 'other', id::text from unnest($3::uuid[]) id where id::text not in (select id from known)
  on conflict do nothing`;

function conclusion(id: string, result: AuditResult | undefined, { ids = [], listed = [] }: Subjects): unknown[] {
  const all = [...new Set([...ids, ...listed])];
  return [id, result, ids.filter(isUuid), all.filter(isUuid), all.filter((text) => /^[A-Z0-9]{1,20}$/.test(text))];
}

/** Call it before data leaves or a change is made. Without a result, `concludeAudit` adds one to the id returned. */
export async function recordAudit(db: Queryable, entry: AuditEntry, result?: AuditResult): Promise<string> {
  const id = newId();
  const { via, keyId, partnerId, origin } = entry.actor;
  const subjects = { ...entry, listed: [...(entry.listed ?? []), partnerId ?? ""] };
  await db.query(`with record as (insert into audit_records values ($1, $6, $7, $8, $9, $10, $11)), ${CONCLUDE}`, [
    ...conclusion(id, result, subjects),
    ...[entry.action, via, keyId, partnerId, origin, entry.target],
  ]);
  return id;
}

/** It never throws: a change that was made must be reported as made. The record then stays without a result. */
export async function concludeAudit(db: Queryable, id: string, result: AuditResult, subjects: Subjects): Promise<void> {
  await db.query(`with ${CONCLUDE}`, conclusion(id, result, subjects)).catch(() => {});
}

/** Makes a change only once it is on record. `idsOf` names what it made. */
export async function audited<T>(
  db: Queryable,
  entry: AuditEntry,
  change: () => Promise<T>,
  idsOf: (made: T) => readonly string[] = () => [],
): Promise<T> {
  const id = await recordAudit(db, entry);
  try {
    const made = await change();
    await concludeAudit(db, id, "done", { ids: idsOf(made) });
    return made;
  } catch (error) {
    await concludeAudit(db, id, isRefusal(error) ? "refused" : "failed", {});
    throw error;
  }
}

/** Errors that turn a request down say so in their class's name, as `UploadRefused` does. */
function isRefusal(error: unknown): boolean {
  return error instanceof Error && /Refus(ed|al)$/.test(error.constructor.name);
}

export interface AuditRecord {
  readonly id: string;
  readonly at: string;
  readonly action: string;
  readonly result: AuditResult | null;
  readonly actor: Actor;
  readonly target: string | null;
  readonly partnerIds: readonly string[];
  readonly submissionIds: readonly string[];
  readonly claimIds: readonly string[];
  readonly otherIds: readonly string[];
}

export interface AuditFilter extends Period {
  readonly partnerId?: string;
  readonly keyId?: string;
  readonly action?: string;
  readonly submissionId?: string;
  readonly claimId?: string;
}

const SUBJECTS = ["partner", "submission", "claim", "other"]
  .map((kind) => `array(select id from audit_subjects where record_id = r.id and kind = '${kind}') as "${kind}Ids"`)
  .join();

const NAMING = "select record_id from audit_subjects s where id =";

/** A record that names a submission but none of its claims, such as a download of the file, bears on them all. */
const ABOUT_CLAIM = `r.id in (${NAMING} ? union all ${NAMING} (select submission_id::text from claims where id = ?)
  and not exists (select from audit_subjects where record_id = s.record_id and kind = 'claim'))`;

/** Newest first. */
export async function listAudit(
  db: Queryable,
  filter: AuditFilter,
  page: PageRequest<string>,
): Promise<Page<AuditRecord, string>> {
  const where = new Conditions()
    .period("r.id", filter)
    .add("r.id < ?", page.after)
    .add("r.key_id = ?", filter.keyId)
    .add("r.action = ?", filter.action)
    .add(`r.id in (${NAMING} ?)`, filter.partnerId?.toLowerCase())
    .add(`r.id in (${NAMING} ?)`, filter.submissionId?.toLowerCase())
    .add(ABOUT_CLAIM, filter.claimId, filter.claimId);
  const rows = await db.query<Omit<AuditRecord, "at">>(
    `select r.id, r.action, r.target, (select result from audit_results where record_id = r.id), ${SUBJECTS},
       json_build_object('via', r.via, 'keyId', r.key_id, 'partnerId', r.partner_id, 'origin', r.origin) as actor
     from audit_records r where ${where.sql} order by r.id desc limit ${where.parameter(page.limit + 1)}`,
    where.values,
  );
  const records = rows.map((row) => ({ ...row, at: timeOf(row.id).toISOString() }));
  return toPage(records, page.limit, (record) => record.id);
}
