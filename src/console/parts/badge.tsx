import type { VNode } from "preact";
import type { Claim, Partner, Submission } from "../api/types.js";
import { inWords } from "../format.js";

const TONES: Readonly<Record<string, string>> = {
  accepted: "good",
  payer_accepted: "good",
  production: "good",
  current: "good",
  active: "good",
  passed: "good",
  working: "good",
  partially_accepted: "warn",
  warning: "warn",
  out_of_date: "warn",
  ending: "warn",
  held: "warn",
  overdue: "warn",
  uncertain: "warn",
  not_yet_sent: "warn",
  not_sent: "warn",
  no_verdict: "warn",
  denied: "bad",
  marked_sent: "info",
  rejected: "bad",
  payer_rejected: "bad",
  unreadable: "bad",
  failed: "bad",
  error: "bad",
  suspended: "bad",
  refused: "bad",
  payer_refused: "bad",
  rejected_back: "bad",
  queued: "info",
  processing: "info",
  forwarded: "info",
  delivered: "info",
  payer_received: "info",
  sent: "info",
  running: "info",
  test: "info",
};

export function toneOf(state: string): string {
  return TONES[state] ?? "plain";
}

export function Badge({ state }: { state: string }): VNode {
  return <span class={`badge ${toneOf(state)}`}>{inWords(state)}</span>;
}

export function SubmissionBadge({ submission }: { submission: Submission }): VNode {
  return <Badge state={submission.outcome ?? submission.status} />;
}

export function PartnerBadges({ partner }: { partner: Partner }): VNode {
  return (
    <span class="badges">
      <Badge state={partner.sandbox ? "sandbox" : partner.mode} />
      {partner.suspended && <Badge state="suspended" />}
    </span>
  );
}

/** A claim that is late or denied says so, since its status alone would look as if all were well. */
export function ClaimBadges({ claim: { status, attention } }: { claim: Claim }): VNode {
  return (
    <span class="badges">
      <Badge state={status} />
      {attention && attention.reason !== status && <Badge state={attention.reason} />}
    </span>
  );
}
