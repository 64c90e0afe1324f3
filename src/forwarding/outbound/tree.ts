import type { Claim } from "../../claims/claim.js";
import type { LoopNode } from "../../guides/nodes.js";
import { Draft } from "../../x12/writer.js";
import { type Line, levelLines } from "./content.js";

export function write(draft: Draft, lines: readonly Line[]): void {
  for (const line of lines) draft.segment(...line);
}

interface OpenSubscriber {
  readonly loop: LoopNode;
  readonly number: number;
  patient?: LoopNode;
}

/** The HL tree of one set. Claims that shared a provider, subscriber or patient in their own file share it here. */
export class Tree {
  /** The HL01 of the billing provider that is open. */
  providerLevel = 0;
  private levels = 0;
  private provider: LoopNode | undefined;
  private subscriber: OpenSubscriber | undefined;
  /** What follows the subscriber's HL, whose HL04 is known only at its end. */
  private readonly beneath = new Draft();

  constructor(private readonly output: Draft) {}

  /** The levels above the claim that `add` would have to write. */
  missingLevels({ billingProvider, subscriberLevel, patientLevel }: Claim): LoopNode[] {
    const open = [this.provider, this.subscriber?.loop, this.subscriber?.patient];
    return [billingProvider.loop, subscriberLevel, patientLevel].flatMap((loop, at) =>
      loop && loop !== open[at] ? [loop] : [],
    );
  }

  add(claim: Claim, lines: readonly Line[]): void {
    const { billingProvider, subscriberLevel, patientLevel } = claim;
    if (billingProvider.loop !== this.provider) {
      this.closeSubscriber();
      this.provider = billingProvider.loop;
      this.providerLevel = ++this.levels;
      write(this.output, [["HL", String(this.levels), "", "20", "1"], ...levelLines(this.provider, claim)]);
    }
    if (subscriberLevel !== this.subscriber?.loop) {
      this.closeSubscriber();
      this.subscriber = { loop: subscriberLevel, number: ++this.levels };
      write(this.beneath, levelLines(subscriberLevel, claim));
    }
    if (patientLevel && patientLevel !== this.subscriber.patient) {
      this.subscriber.patient = patientLevel;
      const hl: Line = ["HL", String(++this.levels), String(this.subscriber.number), "23", "0"];
      write(this.beneath, [hl, ...levelLines(patientLevel, claim)]);
    }
    write(this.beneath, lines);
  }

  /** Writes what is left. The next claim starts a new tree. */
  end(): void {
    this.closeSubscriber();
    this.provider = undefined;
    this.levels = 0;
  }

  close(): void {
    this.beneath.close();
  }

  private closeSubscriber(): void {
    if (this.subscriber === undefined) return;
    const { number, patient } = this.subscriber;
    this.output.segment("HL", String(number), String(this.providerLevel), "22", patient ? "1" : "0");
    this.output.take(this.beneath);
    this.subscriber = undefined;
  }
}
