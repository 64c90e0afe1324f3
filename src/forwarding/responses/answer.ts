import { AcknowledgmentFile, type Answerer } from "../../acks/envelope.js";
import { ImplementationAck } from "../../acks/implementation-ack.js";
import type { Segment } from "../../x12/segment.js";
import { Spool } from "../../x12/spool.js";
import type { EnvelopeListener, Part } from "./survey.js";

/** IK502. */
const NOT_SUPPORTED = "I6";
const MISCOUNTED = "4";

/** Our 999 for each group of 277s in a payer's file. It accepts every set that could be read whole. */
export class AnswerToPayer implements EnvelopeListener {
  readonly output = new Spool();
  private readonly file: AcknowledgmentFile;
  private readonly writer: ImplementationAck;
  private isa: Segment | undefined;
  private gs: Segment | undefined;

  constructor(
    answerer: Answerer,
    private readonly nextControlNumber: () => Promise<number>,
  ) {
    this.file = new AcknowledgmentFile("999", answerer, this.output);
    this.writer = new ImplementationAck(this.file, false);
  }

  set(isa: Segment, gs: Segment | undefined, st: Segment, { type, damage, flaws }: Part): void {
    if (st.at(1) !== "277" || gs === undefined) return;
    if (this.gs === undefined) this.writer.startGroup(gs);
    [this.isa, this.gs] = [isa, gs];
    const code = type === "277ca" ? damage?.code : NOT_SUPPORTED;
    this.writer.startSet(st);
    if (code) this.writer.endSet("R", [code]);
    else if (flaws.includes("miscounted")) this.writer.endSet("E", [MISCOUNTED]);
    else this.writer.endSet("A", []);
  }

  async endGroup(ge: Segment | undefined): Promise<void> {
    if (this.gs) this.writer.endGroup(this.gs, ge, [], await this.nextControlNumber());
    this.gs = undefined;
  }

  endInterchange(): void {
    const { file, isa } = this;
    if (isa && file.controlNumber !== undefined) file.closeInterchange(isa, file.controlNumber, undefined);
  }

  close(): void {
    this.file.close();
  }
}
