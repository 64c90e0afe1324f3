import type { Stage } from "./state.js";

/** For a payer with no settings too. */
export const DEFAULT_ANSWER_HOURS = 48;

/** However slow a payer is to answer, no claim should wait longer than a long weekend to go out. */
export const MOST_HOURS_UNSENT = 72;

/** The stages in which a claim is moving at first. In the others that are watched, it needs attention at once. */
export const MOVING_STAGES: readonly Stage[] = ["waiting", "sent"];
