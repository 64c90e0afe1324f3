import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { call } from "../../api/client.js";
import type { Batch } from "../../api/types.js";
import { plural } from "../../format.js";
import { Field, textIn } from "../../parts/controls.js";
import { Dialog } from "../../parts/dialog.js";

/* The operator's three ways forward, for one claim or for a batch. */

type Action = "requeue" | "mark-sent" | "reject-back";

const WORDS: Readonly<Record<Action, { label: string; title: string; verb: string; effect: string }>> = {
  requeue: {
    label: "Send again",
    title: "Send … again?",
    verb: "Send in the next batch",
    effect: "Mend the cause first. A payer that has a claim already will get it twice.",
  },
  "mark-sent": {
    label: "Mark as sent",
    title: "Does the payer have …?",
    verb: "The payer has it",
    effect: "Nothing is sent. The payer's time to answer starts again.",
  },
  "reject-back": {
    label: "Reject back",
    title: "Reject … back?",
    verb: "Reject to the provider",
    effect: "The provider gets a 277CA, and has to send each claim anew. This cannot be undone.",
  },
};

interface Props {
  /** What each order takes, such as "3 claims". */
  readonly subject: (action: Action) => string;
  readonly give: (action: Action, body: { message?: string }) => Promise<unknown>;
}

function Orders({ subject, give }: Props): VNode {
  const [asked, setAsked] = useState<Action>();
  const words = asked && WORDS[asked];
  return (
    <span class="actions">
      {(Object.keys(WORDS) as Action[]).map((action) => (
        <button
          key={action}
          type="button"
          class={action === "reject-back" ? "link bad" : "link"}
          onClick={() => setAsked(action)}
        >
          {WORDS[action].label}
        </button>
      ))}
      {asked && words && (
        <Dialog
          title={words.title.replace("…", () => subject(asked))}
          verb={words.verb}
          danger={asked === "reject-back"}
          onConfirm={(form) => give(asked, { message: textIn(form)("message") })}
          onClose={() => setAsked(undefined)}
        >
          <p>{words.effect}</p>
          {asked === "reject-back" && (
            <Field label="Message" hint="Each provider sees it. Leave it empty to give the reasons that are known.">
              {(id) => <input id={id} name="message" maxLength={264} />}
            </Field>
          )}
        </Dialog>
      )}
    </span>
  );
}

export function ClaimOrders({ id, number, onSettled }: { id: string; number: string; onSettled: () => void }): VNode {
  const give: Props["give"] = (action, body) => call("POST", `/claims/${id}/${action}`, { body }).then(onSettled);
  return <Orders subject={() => `claim ${number}`} give={give} />;
}

/** For a verdict that was a mistake. */
export function Reopen({ id, number, onSettled }: { id: string; number: string; onSettled: () => void }): VNode {
  const [asking, setAsking] = useState(false);
  return (
    <span class="actions">
      <button type="button" class="link" onClick={() => setAsking(true)}>
        Reopen
      </button>
      {asking && (
        <Dialog
          title={`Reopen claim ${number}?`}
          verb="Set the verdict aside"
          onConfirm={() => call("POST", `/claims/${id}/mark-sent`, { body: { reopen: true } }).then(onSettled)}
          onClose={() => setAsking(false)}
        >
          <p>The claim waits for its payer's verdict again. Its provider gets no 277CA for this, so tell them.</p>
        </Dialog>
      )}
    </span>
  );
}

/** With refused claims, an order is for those. Otherwise it is for all that have no verdict. */
export function BatchOrders({ batch, onSettled }: { batch: Batch; onSettled: () => void }): VNode {
  const { id, refusedClaims, unansweredClaims, namedClaims } = batch;
  const isOneKind = namedClaims === 0 || namedClaims === refusedClaims;
  function subject(action: Action): string {
    if (action === "mark-sent" || refusedClaims === 0) return plural(refusedClaims + unansweredClaims, "claim");
    if (isOneKind) return plural(refusedClaims, "claim");
    return action === "requeue" ? "the claims that the 999 does not name" : "the claims that the 999 names";
  }
  const give: Props["give"] = (action, fields) => {
    const body = { ...fields, all: refusedClaims === 0 || (isOneKind && unansweredClaims === 0) };
    return call("POST", `/outbound-batches/${id}/${action === "requeue" ? "resend" : action}`, { body }).then(
      onSettled,
    );
  };
  return <Orders subject={subject} give={give} />;
}
