import type { Segment } from "../x12/segment.js";
import { Cursor, type Observer, target } from "./cursor.js";
import { X12_SEGMENT_IDS } from "./data/segment-ids.js";
import { checkElements, type ElementFault } from "./elements.js";
import { breaksTree, type Fault, type FaultKind, isWarning } from "./faults.js";
import { Levels } from "./levels.js";
import { fits, type Move } from "./moves.js";
import { LoopNode, SegmentNode } from "./nodes.js";
import { explain, LOOKAHEAD } from "./recovery.js";
import { type Guide, type LoopRule, opener, type Rule, type SegmentRule } from "./rules.js";

/** Faults kept for one claim, HL level or set header. */
const MAX_FAULTS = 100;
/** Warnings stop here, so that they never crowd out an error. */
const MAX_WARNINGS = 20;
/** Segments and loops past their limits that a unit still holds. Beyond this they are checked and dropped. */
export const MAX_SURPLUS = 2000;

export interface Listener {
  /** A unit's own content is complete. Units come in the order of the file, parents first. */
  unit(loop: LoopNode): void;
  /** Everything beneath the unit has been handed on too. It may have gained faults since `unit`. */
  close(loop: LoopNode): void;
  /** A CLM that has no place in the set. */
  lostClaim?(segment: Segment): void;
}

/** Follows one transaction set through its guide. It holds the open loops and nothing else. */
export class Walker implements Observer {
  /** Set once the set is beyond saving. Recovery then takes the first reading that fits. */
  hurried = false;
  private readonly guide: Guide;
  private readonly listener: Listener;
  private readonly cursor: Cursor;
  private scratch: Cursor | undefined = undefined;
  private readonly levels = new Levels();
  /** The innermost open loop. */
  private loop: LoopNode;
  private source: Segment;
  private position = 1;
  /** A segment that does not fit, and those after it, until there are enough to explain it. */
  private readonly waiting: Segment[] = [];
  private lastStray = 0;
  /** The move under way is a guess, so what it makes stays out of the tree that edits read. */
  private guessing = false;
  private readonly elementFaults: ElementFault[] = [];

  constructor(guide: Guide, st: Segment, listener: Listener) {
    this.guide = guide;
    this.listener = listener;
    this.cursor = Cursor.start(guide);
    this.loop = new LoopNode(guide.root, undefined);
    this.source = st;
    this.attach(opener(guide.root), this.loop);
  }

  push(segment: Segment): void {
    if (this.waiting.length === 0 && this.placeCleanly(segment)) return;
    this.waiting.push(segment);
    this.resolve(LOOKAHEAD);
  }

  /** Call after the SE, or where the set breaks off. */
  end(): void {
    this.resolve(0);
    this.closeTo(this.guide.root);
    this.finish(this.loop);
  }

  absent(rule: Rule): void {
    const loop = this.openLoop(rule.parent as LoopRule);
    const kind = rule.usage === "expected" ? "segment-expected" : (`${rule.kind}-missing` as const);
    this.report(kind, loop, rule);
    this.doubt(loop, opener(rule).id);
  }

  arrived(rule: Rule): void {
    const loop = this.openLoop(rule.parent as LoopRule);
    loop.unit.faults = loop.unit.faults.filter((fault) => !(fault.rule === rule && fault.loop === loop));
  }

  closeTo(base: LoopRule): void {
    while (this.loop.rule !== base) {
      if (this.loop.rule.isUnit) this.finish(this.loop);
      this.loop = this.loop.parent as LoopNode;
    }
  }

  open(rule: LoopRule, excess: number): void {
    const parent = this.loop;
    this.loop = new LoopNode(rule, parent);
    if (rule.isUnit) {
      this.handOn(parent.unit.loop);
      if (opener(rule).id === "HL") this.levels.open(this.loop);
      else parent.unit.claims++;
    } else if (this.keeps(parent, excess)) parent.add(this.loop);
    // Each claim past the limit is rejected, so each is told why.
    if (!this.guessing && (excess === 1 || (excess > 1 && rule.isUnit))) this.report("loop-repeats", this.loop, rule);
  }

  private placeCleanly(segment: Segment): boolean {
    const move = this.cursor.cleanMove(segment);
    if (move === undefined) return false;
    this.begin(segment);
    this.cursor.advanceCleanly(move, this);
    this.attach(move.rule, this.loop);
    return true;
  }

  private begin(segment: Segment): void {
    this.source = segment;
    this.position++;
  }

  private resolve(lookahead: number): void {
    const { waiting } = this;
    while (waiting.length > lookahead) {
      this.recover(waiting.shift() as Segment);
      while (waiting.length > 0 && this.placeCleanly(waiting[0] as Segment)) waiting.shift();
    }
  }

  private recover(segment: Segment): void {
    this.scratch ??= this.cursor.copy();
    // Past the cap a claim is rejected whatever else it holds, and looking ahead would only make junk slow to read.
    const following = this.hurried || this.loop.unit.omitted > MAX_FAULTS ? [] : this.waiting;
    const reading = explain(this.cursor, segment, following, this.scratch);
    this.begin(segment);
    if (reading.as === "stray") this.passOver();
    else if (reading.as === "mislabeled") this.placeMislabelled(reading.move);
    else {
      const { move } = reading;
      if (reading.as === "late") this.cursor.tally(move.rule, this);
      else {
        // Which optional loop lost its first segment is only a guess.
        this.guessing = reading.as === "headless" && target(move).usage !== "required";
        this.cursor.advance(move, this);
        this.guessing = false;
      }
      const loop = this.openLoop(move.rule.parent);
      const excess = this.cursor.excess(move.rule);
      if (reading.as === "late" || reading.as === "rewind") this.report("segment-out-of-order", loop, move.rule);
      else if (excess === 1) this.report("segment-repeats", loop, move.rule);
      if (excess > 0) this.doubt(loop, move.rule.id);
      if (this.keeps(loop, excess)) this.attach(move.rule, loop);
    }
  }

  private passOver(): void {
    const { id } = this.source;
    const known = this.guide.segmentIds.has(id);
    const kind = known ? "segment-unexpected" : X12_SEGMENT_IDS.has(id) ? "segment-foreign" : "segment-unknown";
    const landmark = id === "CLM" || id === "HL";
    // A run of strays is one fault, such as a loop that does not belong here.
    if (!known || landmark || this.lastStray !== this.position - 1) this.report(kind, this.loop, undefined);
    if (known) this.doubt(this.loop, id);
    // It may be the rest of a loop that lost its first segment.
    for (const { opens, rule } of this.cursor.moves(this.source).implied) {
      if (opens.length === 1 && fits(rule, this.source)) this.doubt(this.loop, opener(rule.parent).id);
    }
    if (id === "CLM") this.listener.lostClaim?.(this.source);
    this.lastStray = this.position;
  }

  private placeMislabelled(move: Move): void {
    const { rule } = move;
    const rivals = this.cursor.moves(this.source).forward.filter((one) => !fits(one.rule, this.source));
    const siblings = rivals.filter((one) => one.base === move.base);
    if (siblings.length === 1 || rule.id === "HL" || this.cursor.isAwaited(target(move))) {
      this.cursor.advance(move, this);
      this.attach(rule, this.loop);
      return;
    }
    this.guessing = true;
    this.cursor.advance(move, this);
    this.cursor.forget(target(move));
    this.guessing = false;
    this.doubt(this.loop, rule.id);
    const { element, component } = rule.qualifier as NonNullable<SegmentRule["qualifier"]>;
    const value = this.source.at(element, component);
    const wanted = [...new Set(siblings.flatMap((one) => one.rule.qualifier?.codes ?? []))];
    const kind = value === "" ? "element-missing" : "code";
    const loop = this.openLoop(move.base);
    const fault = { kind, element, component, elementRule: rule.qualifier, value, wanted } as const;
    this.keep({ ...fault, loop, rule: undefined, source: this.source, position: this.position });
  }

  private attach(rule: SegmentRule, loop: LoopNode): void {
    const node = new SegmentNode(this.source, rule, loop, this.position);
    loop.segments.push(node);
    const faults = this.elementFaults;
    checkElements(this.source, rule, faults, true);
    if (rule.id === "HL") this.levels.check(node, faults);
    if (faults.length === 0) return;
    faults.sort((a, b) => a.element - b.element || a.component - b.component);
    for (const fault of faults) this.reportIn(node, fault);
    faults.length = 0;
  }

  /** Whether something new stays in the tree. The limit bounds the memory that one claim can take. */
  private keeps(loop: LoopNode, excess: number): boolean {
    return !this.guessing && (excess <= 0 || ++loop.unit.surplus <= MAX_SURPLUS);
  }

  private handOn(loop: LoopNode): void {
    if (loop.unit.handedOn) return;
    loop.unit.handedOn = true;
    this.listener.unit(loop);
  }

  private finish(loop: LoopNode): void {
    const fault = loop.unit.levelNumber > 0 ? this.levels.close(loop) : undefined;
    if (fault) this.reportIn(loop.segment("HL") as SegmentNode, fault);
    this.handOn(loop);
    this.listener.close(loop);
  }

  private openLoop(rule: LoopRule): LoopNode {
    let { loop } = this;
    while (loop.rule !== rule) loop = loop.parent as LoopNode;
    return loop;
  }

  private doubt(loop: LoopNode, id: string): void {
    loop.unit.doubtful ??= new Set();
    loop.unit.doubtful.add(id);
  }

  private report(kind: FaultKind, loop: LoopNode, rule: Rule | undefined): void {
    this.keep({ kind, loop, rule, source: this.source, position: this.position, element: 0, component: 0 });
  }

  private reportIn(node: SegmentNode, fault: ElementFault): void {
    if (!isWarning(fault.kind)) node.markError(fault.element, fault.component);
    const { kind, element, component, elementRule, value, wanted, note } = fault;
    const { loop, rule, source, position } = node;
    this.keep({ kind, loop, rule, source, position, element, component, elementRule, value, wanted, note });
  }

  private keep(fault: Fault): void {
    const { unit } = fault.loop;
    const warning = isWarning(fault.kind);
    // The first fault that rejects the set is kept past the cap, since the verdict follows from it.
    const decisive = unit.faults.length >= MAX_FAULTS && breaksTree(fault) && !unit.faults.some(breaksTree);
    if (decisive || unit.faults.length < (warning ? MAX_WARNINGS : MAX_FAULTS)) unit.faults.push(fault);
    else unit.omitted++;
  }
}
