import { Answers } from "../../acks/answers.js";
import { NO_ERROR } from "../../acks/ta1.js";
import { Tally } from "../../acks/tally.js";
import { isAccepted, NO_REASONS, REFUSED, type Reason, reasonsOf } from "../../acks/verdicts.js";
import type { Finding } from "../../edits/finding.js";
import { SEGMENT_ERRORS } from "../../edits/syntax/issues.js";
import { parseDecimal } from "../../x12/decimal.js";
import type { Segment } from "../../x12/segment.js";
import type { Door } from "../checking/door.js";
import type { ClaimEvent, Event, Judged } from "../checking/events.js";
import type { Held } from "../checking/receipt-checker.js";
import { claimId } from "../claim-ids.js";
import type { EngineOptions, HistoryChanges } from "../options.js";
import type { InterchangeRecord } from "../records.js";
import { AcceptedClaims } from "./accepted-claims.js";
import { claimRecord, statusesOf, stored } from "./claim-record.js";
import { escalate, reachOf, rejectsWholeFile } from "./escalation.js";
import { FindingLog } from "./finding-log.js";
import { LateEdits } from "./late-edits.js";
import { OpenEnvelope } from "./open-envelope.js";
import { ReceiptMatcher } from "./receipt-matcher.js";
import { UsedInterchanges } from "./used-interchanges.js";

/** What a set, billing provider, subscriber or patient passes down to its claims. */
interface Inherited {
  readonly reasons: readonly Reason[];
  readonly findings: readonly number[];
}

const NOTHING: Inherited = { reasons: NO_REASONS, findings: [] };
const NONE: readonly never[] = [];

/** IK502 for the sets of a group that we cannot read at all, by its AK905. */
const UNSUPPORTED: Readonly<Record<string, string>> = { "1": "1", "2": "I6" };
const REUSED_ISA13 = "025";

const joined = (above: Inherited, { issues }: Judged, findings: readonly number[]): Inherited =>
  issues.length === 0
    ? above
    : { reasons: [...above.reasons, ...reasonsOf(issues)], findings: [...above.findings, ...findings] };

/** The second half of the engine: turns events into verdicts, acknowledgments and records. */
export class Responder {
  readonly answers: Answers;
  readonly log: FindingLog;
  readonly receipts: ReceiptMatcher;
  readonly total = new Tally();
  readonly counted = { interchanges: 0, groups: 0, sets: 0, claims: 0 };
  private readonly options: EngineOptions;
  private readonly accepted: AcceptedClaims;
  private readonly lateEdits: LateEdits;
  private readonly used: UsedInterchanges;
  private door!: Door;
  private interchange: OpenEnvelope | undefined = undefined;
  private group: OpenEnvelope | undefined = undefined;
  private set: OpenEnvelope | undefined = undefined;
  /** Set by an error for which the gateway rejects the whole interchange in the 999: the number of its finding. */
  private fatal: { readonly finding: number | undefined } | undefined = undefined;
  /** The receipts in the open interchange. They wait for its verdict. */
  private held: Held | undefined = undefined;
  private bht03: string | undefined = undefined;
  private setHasErrors = false;
  private ofSet = NOTHING;
  /** By depth: billing provider, subscriber, patient. Each holds what those above it pass down too. */
  private levels: Inherited[] = [];

  constructor(options: EngineOptions) {
    this.options = options;
    this.answers = new Answers(options);
    this.log = new FindingLog(options.sink);
    this.accepted = new AcceptedClaims(options);
    this.lateEdits = new LateEdits(this.accepted, options.lookup);
    this.receipts = new ReceiptMatcher(options.history);
    this.used = new UsedInterchanges(options.history);
  }

  async take(events: readonly Event[]): Promise<void> {
    await this.lateEdits.prepare(events);
    for (const event of events) {
      const waiting = this.on(event);
      if (waiting) await waiting;
    }
  }

  historyChanges(): HistoryChanges {
    return { ...this.accepted.changes(), interchanges: () => this.used.keys() };
  }

  private on(event: Event): Promise<void> | undefined {
    switch (event.kind) {
      case "claim":
        // A file that is refused for its ISA13 would otherwise be refused once more for each claim.
        this.claim(this.lateEdits.apply(event, !this.interchange?.codes.includes(REUSED_ISA13)));
        break;
      case "level":
        this.descend(event.depth, event, this.judged(event, event.patientControlNumber));
        break;
      case "provider":
        this.descend(1, event, this.judged(event, undefined));
        this.answers.claims.startProvider(event.echo, reasonsOf(event.issues));
        break;
      case "header":
        this.bht03 = event.echo.bht03;
        this.ofSet = joined(NOTHING, event, this.judged(event, undefined));
        this.answers.claims.startSet(event.echo);
        break;
      case "afterthought":
        this.judged(event, undefined);
        break;
      case "findings":
        this.note(event.findings);
        break;
      case "interchange":
        return this.openInterchange(event.source, event.findings);
      case "receipts":
        this.held = event.held;
        break;
      case "receipts-only":
        return this.receiptsOnly(event.source, event.findings, event.held);
      case "group":
        this.group = new OpenEnvelope(event.source, ++this.counted.groups, this.counted.claims + 1);
        this.answers.startGroup(event.source);
        this.note(event.findings);
        break;
      case "set":
        this.openSet(event.source, event.findings);
        break;
      case "set-end":
        return this.closeSet(this.set as OpenEnvelope, event.source, event.findings);
      case "group-end":
        this.note(event.findings);
        return this.closeGroup(this.group as OpenEnvelope, event.source);
      case "interchange-end":
        this.note(event.findings);
        return this.closeInterchange(this.interchange as OpenEnvelope);
    }
    return undefined;
  }

  /** Logs findings, and rejects the envelopes whose codes they carry. Returns the numbers of those that were kept. */
  private note(findings: readonly Finding[], patientControlNumber?: string): readonly number[] {
    if (findings.length === 0) return NONE;
    const { interchange, group, set } = this;
    const numbers = this.log.add(findings, {
      isa13: interchange?.header.at(13).trim(),
      gs06: group && stored(group.header.at(6)),
      st02: set && stored(set.header.at(2)),
      patientControlNumber,
    });
    findings.forEach((finding, i) => {
      const { ta105, ak905, ik502, ik304 } = finding.codes;
      if (ta105) interchange?.reject(ta105, numbers[i]);
      if (ak905) group?.reject(ak905, numbers[i]);
      if (ik502) set?.reject(ik502, numbers[i]);
      if (ik304) this.setHasErrors = true;
      if ((ak905 || ik502) && reachOf(finding, this.door.settings) === "file")
        this.fatal ??= { finding: numbers[i] || undefined };
    });
    return numbers.filter((number) => number > 0);
  }

  private judged(
    judged: Judged,
    patientControlNumber: string | undefined,
    asSent = patientControlNumber,
  ): readonly number[] {
    this.log.omitted += judged.omitted;
    if (judged.issues.length === 0) return NONE;
    const issues = escalate(judged.issues, this.door.settings);
    this.answers.errors(issues, patientControlNumber);
    return this.note(
      issues.map((issue) => issue.finding),
      asSent,
    );
  }

  private descend(depth: number, judged: Judged, findings: readonly number[]): void {
    const above = this.levels[depth - 2] ?? NOTHING;
    if (this.levels.length > depth) this.levels.length = depth;
    this.levels[depth - 1] = joined(above, judged, findings);
  }

  private claim(event: ClaimEvent): void {
    const { echo, clm, issues } = event;
    const asSent = issues.length > 0 ? stored(clm.at(1)) || undefined : undefined;
    const own = this.judged(event, echo?.patientControlNumber, asSent);
    const above = (echo && this.levels.at(-1)) ?? NOTHING;
    let { verdict } = event;
    if (above.reasons.length > 0) verdict = { ...verdict, reasons: [...above.reasons, ...verdict.reasons] };

    const number = ++this.counted.claims;
    const id = claimId(this.options.claimIdPrefix, number);
    const charge = echo ? echo.charge : parseDecimal(clm.at(2));
    const { interchange, group, set, answers } = this;
    (set ?? group ?? (interchange as OpenEnvelope)).tally.count(isAccepted(verdict), charge ?? 0n);
    if (isAccepted(verdict)) this.accepted.accept(event, number);
    const warnings = answers.claims.reportsWarnings
      ? issues.filter(({ finding }) => finding.severity === "warning").map(({ finding }) => finding.message)
      : NONE;
    if (echo && !set?.rejected) answers.claims.claim(echo, verdict, id, warnings);

    const { sink } = this.options;
    if (!sink?.claim) return;
    const findings = above.findings.length > 0 ? [...above.findings, ...own] : own;
    const placement = {
      number,
      id,
      findings,
      interchange: interchange?.number ?? 0,
      group: group?.number ?? 0,
      set: set?.number ?? 0,
    };
    sink.claim(claimRecord(event, verdict, charge, placement));
  }

  private openSet(st: Segment, findings: readonly Finding[]): void {
    this.set = new OpenEnvelope(st, ++this.counted.sets, this.counted.claims + 1);
    this.bht03 = undefined;
    this.setHasErrors = false;
    this.ofSet = NOTHING;
    this.levels = [];
    this.answers.startSet(st);
    this.note(findings);
  }

  private closeSet(
    set: OpenEnvelope,
    se: Segment | undefined,
    atTrailer: readonly Finding[],
  ): Promise<void> | undefined {
    const [interchange, group] = [this.interchange as OpenEnvelope, this.group as OpenEnvelope];
    const { reasons, findings } = joined(
      this.ofSet,
      { issues: atTrailer.map((finding) => ({ finding })), omitted: 0 },
      this.note(atTrailer),
    );
    if (!set.rejected && (se === undefined || this.bht03 === undefined)) {
      // It was not read to its end, or not read at all, for a reason that an outer envelope gives.
      const unsupported = group.codes.map((code) => UNSUPPORTED[code]).find(Boolean);
      set.reject(unsupported ?? "2", group.cause ?? interchange.cause);
    }
    const verdict = set.rejected ? "R" : this.setHasErrors ? "E" : "A";
    if (set.rejected) this.refuse(set, REFUSED, set.cause);
    else if (reasons.length > 0) this.refuse(set, reasons, findings[0]);
    group.tally.add(set.tally);
    const { number } = set;
    const st02 = stored(set.header.at(2));
    this.options.sink?.set?.({
      number,
      interchange: interchange.number,
      group: group.number,
      st02,
      bht03: this.bht03,
      verdict,
    });
    this.set = undefined;
    return this.answers.endSet(
      verdict,
      verdict === "E" ? [SEGMENT_ERRORS] : set.codes,
      reasons,
      `${this.options.claimIdPrefix}S${number}`,
    );
  }

  private async closeGroup(group: OpenEnvelope, ge: Segment | undefined): Promise<void> {
    const interchange = this.interchange as OpenEnvelope;
    const verdict = await this.answers.endGroup(ge, group.codes, !interchange.rejected);
    if (group.rejected) this.refuse(group, REFUSED, group.cause);
    interchange.tally.add(group.tally);
    const [gs06, version] = [stored(group.header.at(6)), stored(group.header.at(8))];
    this.options.sink?.group?.({
      number: group.number,
      interchange: interchange.number,
      gs06,
      version,
      verdict: this.fatal ? "R" : verdict,
    });
    this.group = undefined;
  }

  private async openInterchange(door: Door, findings: readonly Finding[]): Promise<void> {
    this.door = door;
    this.fatal = undefined;
    this.interchange = new OpenEnvelope(door.isa, ++this.counted.interchanges, this.counted.claims + 1);
    this.answers.startInterchange(door.isa, door.settings, rejectsWholeFile(door.settings));
    this.note(findings);
    const reused = await this.used.checkNumber(door);
    if (reused) this.note([reused]);
  }

  private async closeInterchange(interchange: OpenEnvelope): Promise<void> {
    const { door, fatal } = this;
    const repeated = interchange.rejected ? undefined : await this.used.checkContent(door);
    if (repeated) this.note([repeated]);
    const { rejected, tally, number } = interchange;
    const noteCode = interchange.codes[0] ?? NO_ERROR;
    await this.answers.endInterchange(noteCode, fatal !== undefined);
    if (rejected || fatal) this.refuse(interchange, REFUSED, interchange.cause ?? fatal?.finding);
    if (tally.accepted > 0) this.used.use(door);
    this.total.add(tally);
    if (this.held) await this.matchReceipts(door, [], this.held, rejected ? door.isa : undefined);
    this.record(door, { number, noteCode, accepted: !rejected, acceptedClaims: tally.accepted });
    this.interchange = this.held = undefined;
  }

  private async receiptsOnly(door: Door, findings: readonly Finding[], held: Held): Promise<void> {
    const accepted = findings.every(({ severity }) => severity === "warning");
    await this.matchReceipts(door, findings, accepted ? held : { ...held, receipts: [] }, undefined);
    const noteCode = accepted ? NO_ERROR : "";
    this.record(door, { number: ++this.counted.interchanges, noteCode, accepted, acceptedClaims: 0 });
  }

  private async matchReceipts(door: Door, first: readonly Finding[], held: Held, rejectedIsa?: Segment): Promise<void> {
    const findings = [...first, ...(await this.receipts.match(held, rejectedIsa))];
    this.log.add(findings, { isa13: stored(door.isa.at(13).trim()) });
  }

  private record(
    door: Door,
    verdict: Pick<InterchangeRecord, "number" | "noteCode" | "accepted" | "acceptedClaims">,
  ): void {
    const field = (element: number): string => stored(door.isa.at(element).trim());
    const header = { isa13: field(13), senderId: field(6), receiverId: field(8), usage: field(15), test: door.test };
    this.options.sink?.interchange?.({ ...header, ...verdict });
  }

  private refuse(envelope: OpenEnvelope, reasons: readonly Reason[], finding: number | undefined): void {
    envelope.tally.rejectAll();
    this.accepted.refuseFrom(envelope.firstClaim);
    if (envelope.tally.claims === 0) return;
    this.options.sink?.refusal?.({
      first: envelope.firstClaim,
      last: this.counted.claims,
      statuses: statusesOf(reasons),
      finding,
    });
  }
}
