import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { call } from "../../api/client.js";
import type { Claim } from "../../api/types.js";
import { moment } from "../../format.js";
import { toneOf } from "../../parts/badge.js";
import { Input, textIn } from "../../parts/controls.js";
import { Dialog } from "../../parts/dialog.js";

const ADVICE: Readonly<Record<NonNullable<Claim["attention"]>["reason"], string>> = {
  rejected: "We rejected this claim. Correct it and send it again.",
  payer_rejected: "This claim came back rejected. Correct it and send it again.",
  denied: "The payer denied this claim. Correct it or appeal.",
  not_sent: "This claim has not reached its payer. The clearinghouse can send it again or return it.",
  no_verdict: "The payer is late with its word on this claim. Ask the payer whether it has the claim.",
};

export function AttentionNotice({ claim, onResolved }: { claim: Claim; onResolved: () => void }): VNode | null {
  const [asking, setAsking] = useState(false);
  const { id, attention, supersededBy } = claim;
  if (!attention) {
    return supersededBy ? (
      <p class="notice info">
        <a href={`#/claims/${supersededBy}`}>Another claim was sent in its place.</a>
      </p>
    ) : null;
  }
  const resolve = (form: FormData): Promise<void> =>
    call("POST", `/claims/${id}/resolve`, { body: { note: textIn(form)("note") } }).then(onResolved);
  return (
    <div class={`notice ${toneOf(attention.reason)}`}>
      <span>
        {ADVICE[attention.reason]} It has needed attention since {moment(attention.since)}.
      </span>
      <button type="button" class="link" onClick={() => setAsking(true)}>
        Resolve
      </button>
      {asking && (
        <Dialog
          title="Take this claim off the list?"
          verb="Take it off"
          onConfirm={resolve}
          onClose={() => setAsking(false)}
        >
          <p>Do so once you have dealt with it in another way. It comes back if something new goes wrong.</p>
          <Input label="Note" name="note" maxLength={500} />
        </Dialog>
      )}
    </div>
  );
}
