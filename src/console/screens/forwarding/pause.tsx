import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { call } from "../../api/client.js";
import type { ForwardingFigures } from "../../api/types.js";
import { moment } from "../../format.js";
import { Field, textIn } from "../../parts/controls.js";
import { Dialog } from "../../parts/dialog.js";

function Fate({ name, ...words }: { name: string; label: string; hint?: string }): VNode {
  return (
    <Field {...words}>
      {(id) => (
        <select id={id} name={name} required>
          <option value="">Choose…</option>
          <option value="send">Did not go. Send them.</option>
          <option value="mark-sent">Went. Mark them as sent.</option>
        </select>
      )}
    </Field>
  );
}

export function PauseNotice({ of, onResumed }: { of: ForwardingFigures; onResumed: () => void }): VNode | null {
  const [asking, setAsking] = useState(false);
  const { pause, items } = of;
  if (!pause) return null;
  const paused = items.filter(
    ({ payerId, waitingClaims }) => waitingClaims > 0 && !pause.resumedPayers.includes(payerId),
  );
  function resume(form: FormData): Promise<void> {
    const text = textIn(form);
    return call("POST", "/forwarding/resume", {
      body: { payerId: text("payerId"), waiting: text("waiting"), arrived: text("arrived") },
    }).then(onResumed);
  }
  return (
    <div class="notice bad" role="alert">
      <span>
        Forwarding is paused. The database was restored from its backup of {moment(pause.backupTakenAt)}, and claims
        that wait here may have gone since. Ask each payer what it got after that time.
        {pause.resumedPayers.length > 0 && ` It is resumed for ${pause.resumedPayers.join(", ")}.`}
      </span>
      <button type="button" onClick={() => setAsking(true)}>
        Resume
      </button>
      {asking && (
        <Dialog title="Resume forwarding?" verb="Resume forwarding" onConfirm={resume} onClose={() => setAsking(false)}>
          <Field label="For">
            {(id) => (
              <select id={id} name="payerId">
                <option value="">All payers</option>
                {paused.map(({ payerId }) => (
                  <option key={payerId}>{payerId}</option>
                ))}
              </select>
            )}
          </Field>
          <Fate name="waiting" label="The claims that were waiting in the backup" />
          <Fate
            name="arrived"
            label="The claims that came during the pause"
            hint="Partners send their lost files again, so these may have gone too. One that you mark as sent comes back to your list if its payer says nothing."
          />
        </Dialog>
      )}
    </div>
  );
}
