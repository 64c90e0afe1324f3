import type { Segment } from "../x12/segment.js";
import { type Cursor, target } from "./cursor.js";
import { checkElements, type ElementFault } from "./elements.js";
import { isWarning } from "./faults.js";
import { fits, type Move } from "./moves.js";

/** How many later segments recovery reads before it decides what went wrong. */
export const LOOKAHEAD = 8;

/** One explanation of a segment that does not fit. */
export type Reading =
  /** It is where it should be; something before it is absent, or it repeats too often. */
  | { readonly as: "next"; readonly move: Move }
  /** It belongs earlier, and the set carries on from where it was. */
  | { readonly as: "late"; readonly move: Move }
  /** It belongs earlier, and the set carries on from there: what came before it was early. */
  | { readonly as: "rewind"; readonly move: Move }
  /** It is where it should be, with a wrong qualifier. */
  | { readonly as: "mislabeled"; readonly move: Move }
  | { readonly as: "stray" }
  /** It lies in a loop whose first segment is absent. */
  | { readonly as: "headless"; readonly move: Move };

/** What a point of doubt costs, where a fault costs 1. A power of two, so that equal costs compare equal. */
const DOUBT = 1 / 32;

/** Passing over one of these would lose a claim or its place in the tree. */
const LANDMARKS = new Set(["CLM", "HL", "SE"]);

/**
 * Picks the reading that leaves the fewest faults in this segment and the next few, so that one fault gives one finding.
 * Among equals the earliest in the list wins.
 */
export function explain(cursor: Cursor, segment: Segment, following: readonly Segment[], scratch: Cursor): Reading {
  let best: Reading = { as: "stray" };
  let least = Number.POSITIVE_INFINITY;
  const readings = candidates(cursor, segment);
  if (readings.length === 1) return best;
  for (const reading of readings) {
    const trial = cursor.copy(scratch);
    let cost = play(trial, reading, segment) + doubt(reading, segment) * DOUBT;
    for (let i = 0; i < following.length && cost < least; i++) cost += playPlainly(trial, following[i] as Segment);
    if (cost < least) [best, least] = [reading, cost];
  }
  return best;
}

function candidates(cursor: Cursor, segment: Segment): Reading[] {
  const { forward, back, implied } = cursor.moves(segment);
  const fitting = (move: Move): boolean => fits(move.rule, segment);
  const reopens = (move: Move): boolean => move.opens.length === 0 && move.rule.rank === 0;
  const earlier = back.filter((move) => fitting(move) && (!reopens(move) || cursor.wasAbsent(move.rule)));
  const misfits = forward.filter((move) => !fitting(move));
  const awaited = (move: Move): boolean => cursor.isAwaited(target(move));
  const as = <Kind extends string>(kind: Kind, moves: Move[]) => moves.map((move) => ({ as: kind, move }));
  return [
    ...as("next", forward.filter(fitting)),
    ...as(
      "late",
      earlier.filter((move) => move.opens.length === 0),
    ),
    ...as("rewind", earlier),
    ...as("mislabeled", misfits.filter(awaited)),
    ...as(
      "mislabeled",
      misfits.filter((move) => !awaited(move)),
    ),
    { as: "stray" },
    ...as("headless", implied.filter(fitting)),
  ];
}

function play(cursor: Cursor, reading: Reading, segment: Segment): number {
  switch (reading.as) {
    case "next":
    case "headless":
      return cursor.advance(reading.move);
    case "late":
      return 1 + Math.min(cursor.tally(reading.move.rule), 0.5);
    case "stray":
      return LANDMARKS.has(segment.id) ? 100 : 1;
    default:
      return 1 + cursor.advance(reading.move);
  }
}

/** Breaks ties: a use of the segment is likelier than none, unless its elements do not suit that use. */
function doubt(reading: Reading, segment: Segment): number {
  if (reading.as === "stray") return 4;
  const unsuited = misfit(reading.move, segment);
  if (reading.as === "mislabeled") return unsuited - 1;
  if (reading.as === "headless") return 4 + unsuited;
  return reading.as === "next" ? unsuited : 5 * unsuited;
}

function misfit(move: Move, segment: Segment): number {
  const faults: ElementFault[] = [];
  checkElements(segment, move.rule, faults, false);
  return Math.min(faults.filter((fault) => !isWarning(fault.kind)).length, 3);
}

/** Places a later segment by the first reading that comes to hand. */
function playPlainly(cursor: Cursor, segment: Segment): number {
  const clean = cursor.cleanMove(segment);
  if (clean) return Math.max(cursor.advance(clean), 0) + misfit(clean, segment) * DOUBT;
  const { forward, back } = cursor.moves(segment);
  const late = back.find((move) => fits(move.rule, segment) && cursor.wasAbsent(target(move)));
  if (late) return 1 + (late.opens.length === 0 ? cursor.tally(late.rule) : cursor.advance(late));
  const next = forward.find((move) => fits(move.rule, segment));
  return next ? cursor.advance(next) : 1;
}
