import { type Coded, type CodeList, describeCode } from "../../codes/acknowledgment-codes.js";
import { elementName, type Segment } from "../../x12/segment.js";
import type { ElementError, SegmentError, Trigger } from "../json-types.js";
import type { Draft, Emit, SetReader } from "./events.js";
import { count, text } from "./values.js";

/**
 * Also reads a 997, which some payers still send: its AK3, AK4 and AK5 are laid out like IK3, IK4 and IK5.
 * Highmark's guides print IK1 and IK2 for AK1 and AK2.
 */
export class Reader999 implements SetReader {
  private readonly emit: Emit;
  private inGroup = false;
  private inSet = false;
  /** The id in the latest IK3, while IK4 segments may follow it. */
  private segmentId: string | undefined;
  /** An error is held back until its CTX segments have been read. */
  private segmentError: Draft<SegmentError> | undefined;
  private elementError: Draft<ElementError> | undefined;

  constructor(emit: Emit) {
    this.emit = emit;
  }

  read(segment: Segment): void {
    switch (segment.id) {
      case "AK1":
      case "IK1":
        this.openGroup(segment);
        break;
      case "AK2":
      case "IK2":
        this.openSet(segment);
        break;
      case "IK3":
      case "AK3":
        this.openSegmentError(segment);
        break;
      case "IK4":
      case "AK4":
        this.openElementError(segment);
        break;
      case "CTX":
        this.addContext(segment);
        break;
      case "IK5":
      case "AK5":
        this.closeSet(segment);
        break;
      case "AK9":
        this.closeGroup(segment);
        break;
    }
  }

  /** Gives up the errors that were held back. */
  end(): void {
    if (this.segmentError) this.emit({ kind: "segmentError", record: this.segmentError });
    if (this.elementError) this.emit({ kind: "elementError", record: this.elementError });
    this.segmentError = undefined;
    this.elementError = undefined;
  }

  private leaveSet(): void {
    this.end();
    this.inSet = false;
    this.segmentId = undefined;
  }

  private openGroup(ak1?: Segment): void {
    this.leaveSet();
    const record = { gs06: ak1?.at(2) ?? "", functionalId: ak1?.at(1) ?? "", version: ak1 && text(ak1.at(3)) };
    this.emit({ kind: "group", record });
    this.inGroup = true;
  }

  private openSet(ak2?: Segment): void {
    if (!this.inGroup) this.openGroup();
    this.leaveSet();
    const record = { st02: ak2?.at(2) ?? "", transaction: ak2?.at(1) ?? "", version: ak2 && text(ak2.at(3)) };
    this.emit({ kind: "set", record });
    this.inSet = true;
  }

  private openSegmentError(ik3?: Segment): void {
    if (!this.inSet) this.openSet();
    this.end();
    this.segmentId = ik3?.at(1) ?? "";
    this.segmentError = {
      segment: this.segmentId,
      position: ik3 && count(ik3.at(2)),
      loop: ik3 && text(ik3.at(3)),
      error: describeCode("ik304", ik3?.at(4) ?? ""),
    };
  }

  private openElementError(ik4: Segment): void {
    if (this.segmentId === undefined) this.openSegmentError();
    const element = nameAt(this.segmentId ?? "", ik4, 1);
    this.end();
    this.elementError = {
      element,
      position: count(ik4.at(1, 1)),
      component: count(ik4.at(1, 2)),
      repetition: count(ik4.at(1, 3)),
      dataElement: text(ik4.at(2)),
      error: describeCode("ik403", ik4.at(3)),
      value: text(ik4.at(4)),
    };
  }

  private addContext(ctx: Segment): void {
    const error = this.elementError ?? this.segmentError;
    if (error && ctx.at(2) !== "") error.triggers = [...(error.triggers ?? []), triggerOf(ctx)];
    else if (this.segmentError) addBusinessUnits(this.segmentError, ctx);
  }

  private closeSet(ik5: Segment): void {
    if (!this.inSet) this.openSet();
    this.leaveSet();
    const record = { result: describeCode("ik501", ik5.at(1)), reasons: codesFrom(ik5, 2, "ik502") };
    this.emit({ kind: "setVerdict", record });
  }

  private closeGroup(ak9: Segment): void {
    if (!this.inGroup) this.openGroup();
    this.leaveSet();
    const counts = { declared: count(ak9.at(2)), received: count(ak9.at(3)), accepted: count(ak9.at(4)) };
    const record = { result: describeCode("ak901", ak9.at(1)), reasons: codesFrom(ak9, 5, "ak905"), counts };
    this.emit({ kind: "groupVerdict", record });
    this.inGroup = false;
  }
}

function codesFrom(segment: Segment, first: number, list: CodeList): Coded[] {
  return segment.elements.slice(first).flatMap((code) => (code === "" ? [] : describeCode(list, code)));
}

/** The name of the element that a "position in segment" composite points at. */
function nameAt(segmentId: string, holder: Segment, composite: number): string | undefined {
  const position = count(holder.at(composite, 1));
  if (segmentId === "" || position === undefined) return undefined;
  return elementName(segmentId, position, count(holder.at(composite, 2)));
}

function triggerOf(ctx: Segment): Trigger {
  return { segment: ctx.at(2), position: count(ctx.at(3)), loop: text(ctx.at(4)), element: nameAt(ctx.at(2), ctx, 5) };
}

function addBusinessUnits(error: Draft<SegmentError>, ctx: Segment): void {
  const { component, repetition } = ctx.delimiters;
  for (const unit of repetition === "" ? [ctx.at(1)] : ctx.at(1).split(repetition)) {
    const cut = unit.indexOf(component);
    if (cut <= 0) continue;
    const name = unit.slice(0, cut);
    const value = unit.slice(cut + 1);
    if (name === "CLM01") error.patientControlNumber = value;
    else error.businessUnit = { name, value };
  }
}
