import { Tally } from "../../acks/tally.js";
import type { Segment } from "../../x12/segment.js";

/** An open interchange, group or set, as the answering half sees it. */
export class OpenEnvelope {
  /** Its ISA, GS or ST. */
  readonly header: Segment;
  /** Its number among its kind in the file. */
  readonly number: number;
  readonly firstClaim: number;
  /** The codes that reject it, in the order found. */
  readonly codes: string[] = [];
  /** The number of the first kept finding that rejects it. */
  cause: number | undefined = undefined;
  readonly tally = new Tally();

  constructor(header: Segment, number: number, firstClaim: number) {
    this.header = header;
    this.number = number;
    this.firstClaim = firstClaim;
  }

  get rejected(): boolean {
    return this.codes.length > 0;
  }

  reject(code: string, finding: number | undefined): void {
    if (!this.codes.includes(code)) this.codes.push(code);
    this.cause ??= finding || undefined;
  }
}
