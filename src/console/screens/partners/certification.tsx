import { CircleCheck, CircleDashed } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { call } from "../../api/client.js";
import type { Certification, Partner } from "../../api/types.js";
import { count, percent } from "../../format.js";
import { Badge } from "../../parts/badge.js";
import { Dialog } from "../../parts/dialog.js";
import { Card } from "../../parts/layout.js";
import { Await } from "../../parts/states.js";
import { useGet } from "../../state/load.js";
import { useSession } from "../../state/session.js";

function Goal({ met, label, value, goal }: { met: boolean; label: string; value: string; goal: string }): VNode {
  return (
    <li>
      {met ? (
        <CircleCheck class="good" role="img" aria-label="Met" />
      ) : (
        <CircleDashed role="img" aria-label="Not met" />
      )}
      <span>
        {label}
        <small>{goal}</small>
      </span>
      <b>{value}</b>
    </li>
  );
}

function Goals({ of: { claims, acceptedPercent, syntaxErrors, thresholds } }: { of: Certification }): VNode {
  const { minClaims, maxSyntaxErrors, minAcceptedPercent } = thresholds;
  return (
    <ul class="goals">
      <Goal label="Test claims" met={claims >= minClaims} value={count(claims)} goal={`${minClaims} or more`} />
      <Goal
        label="Envelope and syntax errors"
        met={claims > 0 && syntaxErrors <= maxSyntaxErrors}
        value={count(syntaxErrors)}
        goal={maxSyntaxErrors ? `${maxSyntaxErrors} at most` : "None allowed"}
      />
      <Goal
        label="Claims accepted"
        met={(acceptedPercent ?? -1) >= minAcceptedPercent}
        value={percent(acceptedPercent)}
        goal={`${minAcceptedPercent}% or more`}
      />
    </ul>
  );
}

export function CertificationCard({ partner, onPromoted }: { partner: Partner; onPromoted: () => void }): VNode {
  const { own } = useSession();
  const certification = useGet<Certification>(`/partners/${partner.id}/certification`);
  const [promoting, setPromoting] = useState(false);
  const { passed, reasons = [] } = certification.value ?? {};
  const promote = (): Promise<void> =>
    call("POST", `/partners/${partner.id}/promote`, { body: { force: !passed } }).then(onPromoted);
  return (
    <Card
      title="Certification"
      note="Judged on the most recent test files."
      actions={
        certification.value && (
          <>
            <Badge state={passed ? "passed" : "not_yet_passed"} />
            {!own && partner.mode === "test" && (
              <button type="button" class={passed ? "primary" : ""} onClick={() => setPromoting(true)}>
                Promote to production
              </button>
            )}
          </>
        )
      }
    >
      <Await of={certification}>{(value) => <Goals of={value} />}</Await>
      {promoting && (
        <Dialog
          title={`Promote ${partner.name}?`}
          verb={passed ? "Promote" : "Promote anyway"}
          danger={!passed}
          onConfirm={promote}
          onClose={() => setPromoting(false)}
        >
          <p>Its production claims will be taken from now on.</p>
          {!passed && <p class="notice warn">It has not passed certification. {reasons.join(" ")}</p>}
        </Dialog>
      )}
    </Card>
  );
}
