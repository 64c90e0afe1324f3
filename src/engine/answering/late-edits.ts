import { reasonsOf } from "../../acks/verdicts.js";
import type { Issue } from "../../edits/edit.js";
import type { ClaimLookup } from "../../edits/lookup.js";
import type { ClaimEvent, Event } from "../checking/events.js";
import type { AcceptedClaims } from "./accepted-claims.js";

/** The edits that wait for an answer from outside: duplicates and rosters. */
export class LateEdits {
  private readonly accepted: AcceptedClaims;
  private readonly lookup: ClaimLookup | undefined;
  private answers = new Map<Event, readonly Issue[] | undefined>();

  constructor(accepted: AcceptedClaims, lookup: ClaimLookup | undefined) {
    this.accepted = accepted;
    this.lookup = lookup;
  }

  async prepare(events: readonly Event[]): Promise<void> {
    await this.accepted.prepare(events);
    if (this.lookup === undefined) return;
    const asking = events.filter(
      (event): event is ClaimEvent => event.kind === "claim" && event.afterwards?.question !== undefined,
    );
    const answers =
      asking.length > 0 ? await this.lookup.answer(asking.map((event) => event.afterwards?.question)) : [];
    this.answers = new Map(asking.map((event, i) => [event, answers[i]]));
  }

  /** The claim with what these edits add. */
  apply(event: ClaimEvent, checkDuplicates: boolean): ClaimEvent {
    const repeat = checkDuplicates ? this.accepted.check(event) : undefined;
    const answer = this.answers.size > 0 ? this.answers.get(event) : undefined;
    if (repeat === undefined && !answer?.length) return event;
    const found = [...(answer ?? []), ...(repeat ? [repeat] : [])];
    const issues = event.afterwards?.adjust?.(found) ?? found;
    const reasons = [...event.verdict.reasons, ...reasonsOf(issues)];
    return { ...event, issues: [...event.issues, ...issues], verdict: { ...event.verdict, reasons } };
  }
}
