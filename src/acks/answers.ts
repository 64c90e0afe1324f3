import type { Issue } from "../edits/edit.js";
import type { GatewaySettings } from "../profiles/inherit.js";
import { receivedDay } from "../profiles/received-day.js";
import type { Segment } from "../x12/segment.js";
import { Spool } from "../x12/spool.js";
import { ClaimAck } from "./claim-ack.js";
import { AcknowledgmentFile, type AcknowledgmentType, type Answerer, type Mark } from "./envelope.js";
import type { EnvelopeSent } from "./envelope-log.js";
import { fileNameOf } from "./file-names.js";
import { type GroupVerdict, ImplementationAck, type SetVerdict } from "./implementation-ack.js";
import { NO_ERROR, writeTa1 } from "./ta1.js";
import type { Reason } from "./verdicts.js";

/** One acknowledgment file. It answers every interchange of the input that is due one of its type. */
export interface Acknowledgment {
  readonly type: AcknowledgmentType;
  readonly bytes: number;
  /** Set where a gateway has its own. The name holds only letters, digits, ".", "_" and "-". */
  readonly fileName?: string | undefined;
  readonly retentionDays?: number | undefined;
  envelopes(): Iterable<EnvelopeSent>;
  chunks(): Iterable<Buffer>;
}

export interface AnswerOptions extends Answerer {
  readonly receivedAt: Date;
  readonly fileName?: string;
  nextControlNumber(): number | Promise<number>;
}

interface Addressee {
  readonly isa: Segment;
  readonly settings: GatewaySettings;
}

/** The three acknowledgments of one file: which are due under each interchange's gateway, and in what envelopes. */
export class Answers {
  readonly claims: ClaimAck;
  private readonly options: AnswerOptions;
  private readonly ta1File: AcknowledgmentFile;
  private readonly syntaxFile: AcknowledgmentFile;
  private readonly claimFile: AcknowledgmentFile;
  /** Where a late error may yet reject the whole file, the 999 for that case is written beside the other. */
  private readonly refusedFile: AcknowledgmentFile;
  private readonly syntax: ImplementationAck;
  private readonly refused: ImplementationAck;
  private writers: readonly ImplementationAck[] = [];
  private first: Addressee | undefined;
  private open!: Addressee;
  private gs!: Segment;
  /** The 277CA file as it was when the open interchange and group began. */
  private readonly marks: Record<"interchange" | "group", Mark>;

  constructor(options: AnswerOptions) {
    this.options = options;
    const syntaxOutput = new Spool();
    this.ta1File = new AcknowledgmentFile("ta1", options, new Spool());
    this.syntaxFile = new AcknowledgmentFile("999", options, syntaxOutput);
    this.refusedFile = new AcknowledgmentFile("999", options, syntaxOutput);
    this.claimFile = new AcknowledgmentFile("277ca", options, new Spool());
    this.syntax = new ImplementationAck(this.syntaxFile, false);
    this.refused = new ImplementationAck(this.refusedFile, true);
    this.claims = new ClaimAck(this.claimFile);
    this.marks = { interchange: this.claimFile.mark(), group: this.claimFile.mark() };
  }

  startInterchange(isa: Segment, settings: GatewaySettings, mayRefuseFile: boolean): void {
    this.open = { isa, settings };
    this.first ??= this.open;
    this.writers = mayRefuseFile ? [this.syntax, this.refused] : [this.syntax];
    this.marks.interchange = this.claimFile.mark();
    this.claims.configure(settings, receivedDay(this.options.receivedAt, this.options.timeZone, settings.receipt));
  }

  startGroup(gs: Segment): void {
    this.gs = gs;
    this.marks.group = this.claimFile.mark();
    for (const writer of this.writers) writer.startGroup(gs);
  }

  startSet(st: Segment): void {
    for (const writer of this.writers) writer.startSet(st);
  }

  errors(issues: readonly Issue[], patientControlNumber: string | undefined): void {
    for (const writer of this.writers)
      writer.errors(issues, this.open.settings.context === false ? undefined : patientControlNumber);
  }

  /** `reasons` reject the set in its 277CA. `trace` is our own id for that answer. */
  endSet(
    verdict: SetVerdict,
    codes: readonly string[],
    reasons: readonly Reason[],
    trace: string,
  ): Promise<void> | undefined {
    const { isa, settings } = this.open;
    for (const writer of this.writers) writer.endSet(verdict, codes);
    if (verdict === "R" || settings.claimAck?.send === false) this.claims.dropSet();
    else this.claims.endSet(reasons, trace, isa, this.gs);
    return settings.claimAck?.envelope === "set" ? this.closeClaimGroup(true) : undefined;
  }

  /** With `sent` false the interchange is rejected already, so nothing is kept and no control number is used. */
  async endGroup(ge: Segment | undefined, codes: readonly string[], sent: boolean): Promise<GroupVerdict> {
    const number = sent ? await this.options.nextControlNumber() : 0;
    const [verdict] = this.writers.map((writer) => writer.endGroup(this.gs, ge, codes, number));
    if (sent && codes.length === 0) await this.closeClaimGroup(this.open.settings.claimAck?.envelope === "group");
    else {
      this.claimFile.dropGroup();
      this.claimFile.truncate(this.marks.group);
    }
    return verdict as GroupVerdict;
  }

  /** `refuseFile`: the 999 rejects every group, for an error in one of them. */
  async endInterchange(noteCode: string, refuseFile: boolean): Promise<void> {
    const { isa, settings } = this.open;
    const { ta1 = "on-request", delimiters } = settings;
    const rejected = noteCode !== NO_ERROR;
    if (rejected || ta1 === "always" || (ta1 === "on-request" && isa.at(14) === "1")) {
      writeTa1(this.ta1File, isa, noteCode, await this.options.nextControlNumber(), delimiters);
    }
    const due = rejected ? [] : refuseFile ? [this.refusedFile] : [this.syntaxFile, this.claimFile];
    for (const file of [this.syntaxFile, this.refusedFile, this.claimFile]) {
      if (due.includes(file) && file.controlNumber !== undefined)
        file.closeInterchange(isa, file.controlNumber, delimiters);
      else file.dropInterchange();
    }
    if (!due.includes(this.claimFile)) this.claimFile.truncate(this.marks.interchange);
  }

  /** Names and retention follow the gateway of the file's first interchange. */
  finished(): Acknowledgment[] {
    const { isa, settings } = this.first ?? {};
    const ofRefusals = this.refusedFile.envelopes;
    return [this.ta1File, this.syntaxFile, this.claimFile]
      .filter(({ output }) => output.size > 0)
      .map(({ type, output, day, seconds, lastNumber, envelopes }) => {
        const template = settings?.fileNames?.[type];
        const facts = {
          name: this.options.fileName ?? "claims",
          sender: isa?.at(6).trim() ?? "",
          date: day,
          time: seconds,
          number: lastNumber || this.refusedFile.lastNumber,
        };
        const fileName = template && fileNameOf(template, facts);
        return {
          type,
          bytes: output.size,
          fileName,
          retentionDays: settings?.retentionDays,
          *envelopes() {
            yield* envelopes;
            if (type === "999") yield* ofRefusals;
          },
          chunks: () => output.chunks(),
        };
      });
  }

  close(): void {
    this.claims.close();
    for (const file of [this.ta1File, this.syntaxFile, this.refusedFile, this.claimFile]) file.close();
  }

  private async closeClaimGroup(andInterchange: boolean): Promise<void> {
    if (!this.claimFile.hasSets) return;
    const number = await this.options.nextControlNumber();
    this.claims.endGroup(this.gs, number);
    if (andInterchange) this.claimFile.closeInterchange(this.open.isa, number, this.open.settings.delimiters);
  }
}
