import type { Acknowledgment } from "../../acks/answers.js";
import { ClaimAck } from "../../acks/claim-ack.js";
import type { LineEcho } from "../../acks/echo.js";
import { AcknowledgmentFile, type Answerer } from "../../acks/envelope.js";
import { fileNameOf } from "../../acks/file-names.js";
import type { PayerStc, RelayedVerdict } from "../../acks/relayed.js";
import { NO_REASONS } from "../../acks/verdicts.js";
import { newClaimIdPrefix } from "../../engine/claim-ids.js";
import type { GatewaySettings } from "../../profiles/inherit.js";
import { receivedDay } from "../../profiles/received-day.js";
import { timeOf } from "../../store/ids.js";
import type { NewVerdict } from "../../store/tracking/news.js";
import type { PayerVerdict } from "../../tracking/verdict.js";
import { isRejection } from "../../tracking/verdict.js";
import { parseDecimal } from "../../x12/decimal.js";
import { Segment } from "../../x12/segment.js";
import { Spool } from "../../x12/spool.js";
import { STANDARD_DELIMITERS } from "../../x12/writer.js";
import type { ForwardedEcho } from "../outbound/echo.js";

export type Change = NewVerdict<ForwardedEcho>;

const segmentOf = (id: string, values: readonly string[]): Segment =>
  new Segment([id, ...values], 0, STANDARD_DELIMITERS);

/** By its control number, or its LX01, or else by what it bills. */
function findLine({ id, code, charge }: PayerVerdict["lines"][number], { lines }: ForwardedEcho): LineEcho | undefined {
  const numbered = lines.find((line) => line?.id.toUpperCase() === id?.toUpperCase()) ?? lines[Number(id) - 1];
  if (numbered) return numbered;
  const billed = lines.filter(
    (line) => line && line.procedure[1] === code && parseDecimal(line.charge) === parseDecimal(charge ?? ""),
  );
  return (billed.length === 1 && billed[0]) || undefined;
}

function relayed({ verdict, echo }: Change): RelayedVerdict {
  const accepted = !isRejection(verdict);
  const statuses = [...verdict.statuses];
  const byLine = new Map<LineEcho, PayerStc[]>();
  for (const line of verdict.lines) {
    const found = findLine(line, echo);
    if (found) byLine.set(found, [...(byLine.get(found) ?? []), ...line.statuses]);
    // What is said of a line that we cannot find goes to its claim, whose own category must not turn.
    for (const { codes, text = "" } of found ? [] : line.statuses) {
      const about = `Line ${line.id ?? line.code ?? "unknown"} rejected, ${codes.join(" ").replaceAll(":", "/")}.`;
      statuses.push({ codes: accepted ? (statuses[0]?.codes ?? codes) : codes, text: `${about} ${text}` });
    }
  }
  const lines = Array.from(byLine, ([line, said]) => ({ echo: line, statuses: said }));
  return { accepted, day: verdict.day, claimNumber: verdict.claimNumber, statuses, lines };
}

/** The 277CA that takes verdicts back to one submission: its envelopes and sets again, with only the claims given. */
export class VerdictFile {
  private readonly file: AcknowledgmentFile;
  private readonly writer: ClaimAck;
  private readonly trace: string;
  private last: Change | undefined;
  private settings: GatewaySettings = {};

  constructor(
    private readonly answerer: Answerer,
    private readonly settingsFor: (change: Change) => GatewaySettings,
    private readonly nextControlNumber: () => Promise<number>,
  ) {
    this.file = new AcknowledgmentFile("277ca", answerer, new Spool());
    this.writer = new ClaimAck(this.file);
    this.trace = newClaimIdPrefix(answerer.now);
  }

  /** In the order of the submission. */
  async add(change: Change): Promise<void> {
    const { last, writer } = this;
    const { echo } = change;
    const newSet = last?.set !== change.set;
    if (newSet) {
      await this.endSet(change);
      this.settings = this.settingsFor(change);
      writer.configure(
        this.settings,
        receivedDay(timeOf(change.submissionId), this.answerer.timeZone, this.settings.receipt),
      );
      writer.startSet(echo.batch);
    }
    if (newSet || last?.echo.provider.trace !== echo.provider.trace) writer.startProvider(echo.provider, NO_REASONS);
    writer.relay({ ...echo.claim, charge: parseDecimal(echo.claim.chargeText ?? "") }, relayed(change), change.id);
    this.last = change;
  }

  /** `uploadName` is for a gateway that names its answers after the upload. */
  async finish(uploadName: () => Promise<string>): Promise<Acknowledgment> {
    await this.endSet(undefined);
    const { output, envelopes, day, seconds, lastNumber: number } = this.file;
    const { fileNames, retentionDays } = this.settings;
    const template = fileNames?.["277ca"];
    const facts = { sender: this.last?.echo.isa[5] ?? "", date: day, time: seconds, number };
    const fileName = template && fileNameOf(template, { ...facts, name: await uploadName() });
    return {
      type: "277ca",
      bytes: output.size,
      fileName,
      retentionDays,
      envelopes: () => envelopes,
      chunks: () => output.chunks(),
    };
  }

  get lastNumber(): number {
    return this.file.lastNumber;
  }

  close(): void {
    this.writer.close();
    this.file.close();
  }

  private async endSet(next: Change | undefined): Promise<void> {
    const { last, file, writer, settings } = this;
    if (last === undefined) return;
    const [isa, gs] = [segmentOf("ISA", last.echo.isa), segmentOf("GS", last.echo.gs)];
    writer.endSet(NO_REASONS, `${this.trace}S${last.set}`, isa, gs);
    const apart = settings.claimAck?.envelope;
    if (next?.group === last.group && apart !== "set") return;
    writer.endGroup(gs, await this.nextControlNumber());
    if (next?.interchange === last.interchange && apart !== "set" && apart !== "group") return;
    file.closeInterchange(isa, file.controlNumber as number, settings.delimiters);
  }
}
