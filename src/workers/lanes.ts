import { availableParallelism } from "node:os";
import type { SizeRange } from "../store/intake/turns.js";

/** Files are kept apart by size, each lane with its own queue and threads, so a small one never waits for a big one. */
export const LANES = ["small", "large"] as const;
export type Lane = (typeof LANES)[number];

const LARGEST_SMALL_FILE = 1024 * 1024;

export const LANE_SIZES: Record<Lane, SizeRange> = {
  small: { least: 0, most: LARGEST_SMALL_FILE },
  large: { least: LARGEST_SMALL_FILE + 1, most: Number.MAX_SAFE_INTEGER },
};

export function laneFor(bytes: number): Lane {
  return bytes <= LARGEST_SMALL_FILE ? "small" : "large";
}

/** Files that one process runs at once in each lane. */
export const LANE_WIDTH = Math.min(Math.max(Math.floor(availableParallelism() / 2), 2), 4);

export function perLane<T>(make: (lane: Lane) => T): Record<Lane, T> {
  return { small: make("small"), large: make("large") };
}
