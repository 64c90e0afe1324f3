import type { VNode } from "preact";
import type { ClaimEvent, ClaimInFull, Status } from "../../api/types.js";
import { exactMoment, inWords, money, patientName, period } from "../../format.js";
import { Badge, ClaimBadges, toneOf } from "../../parts/badge.js";
import { Findings } from "../../parts/findings.js";
import { Card, Facts, Page } from "../../parts/layout.js";
import { Await } from "../../parts/states.js";
import { useGet } from "../../state/load.js";
import { useSession } from "../../state/session.js";
import { ClaimOrders, Reopen } from "../forwarding/orders.js";
import { AttentionNotice } from "./attention.js";

const canReopen = ({ status, supersededBy, events }: ClaimInFull): boolean =>
  status.startsWith("payer_") && supersededBy === null && !events.some(({ type }) => type === "rejected_back");

const STEPS: Readonly<Record<string, string>> = {
  held: "Held back from its batch",
  requeued: "Waiting for the next batch",
  delivered: "Delivered to the payer",
  marked_sent: "Marked as sent by the operator",
  resolved: "Taken off the list",
  superseded: "Sent again as a new claim",
  payer_refused: "Payer refused our batch",
  rejected_back: "Rejected back by the operator",
};

const FIELDS: Readonly<Record<string, string>> = {
  supersededBy: "Claim",
  payerId: "Payer",
  payerClaimControlNumber: "Payer's claim number",
};

/** "isa13" is an element's name, and "result" is a word. */
function fieldName(name: string): string {
  return FIELDS[name] ?? (/^[a-z]{2,3}\d\d$/.test(name) ? name.toUpperCase() : inWords(name));
}

function StatusLine({ status: { code, meaning, line, scenario, message } }: { status: Partial<Status> }): VNode {
  return (
    <li>
      <code class="chip">{code}</code>
      <span>
        {line && `Line ${line}: `}
        {meaning}
        {message && <p>{message}</p>}
        {scenario && <small>{`CORE scenario ${scenario.number}: ${scenario.name}`}</small>}
      </span>
    </li>
  );
}

function Step({ event }: { event: ClaimEvent }): VNode {
  const { own } = useSession();
  const {
    type,
    at,
    statuses = [],
    reasons = [],
    message,
    batchId,
    acknowledgment,
    responseId: _,
    named,
    assigned,
    ...fields
  } = event;
  const details = Object.entries(fields).filter(([, value]) => typeof value !== "object");
  const codes = [...statuses, ...reasons];
  return (
    <li class={toneOf(type)}>
      <h3>
        {named ? "Payer found an error in this claim" : (STEPS[type] ?? inWords(type))}
        {typeof acknowledgment === "string" && ` (${acknowledgment.toUpperCase()})`}
      </h3>
      <time dateTime={at}>{exactMoment(at)}</time>
      {details.length > 0 && <p>{details.map(([name, value]) => `${fieldName(name)} ${value}`).join(" · ")}</p>}
      {message && <p>{message}</p>}
      {assigned === true && <p>The operator matched this answer to the claim.</p>}
      {type === "forwarded" && !own && <a href={`#/forwarding/${batchId}`}>Its batch</a>}
      {codes.length > 0 && (
        <ul class="statuses">
          {codes.map((status, place) => (
            <StatusLine key={place} status={status} />
          ))}
        </ul>
      )}
    </li>
  );
}

export function ClaimScreen({ id }: { id: string }): VNode {
  const { own } = useSession();
  const loaded = useGet<ClaimInFull>(`/claims/${id}`);
  return (
    <Await of={loaded}>
      {(claim) => (
        <Page
          title={`Claim ${claim.patientControlNumber}`}
          back={[`#/submissions/${claim.submissionId}`, "Its file"]}
          badge={
            <span class="badges">
              <ClaimBadges claim={claim} />
              {claim.test && <Badge state="test" />}
            </span>
          }
          note={`${patientName(claim)} · ${money(claim.charge)}`}
          actions={
            !own &&
            !claim.test &&
            (canReopen(claim) ? (
              <Reopen id={id} number={claim.patientControlNumber} onSettled={loaded.reload} />
            ) : (
              ["accepted", "forwarded"].includes(claim.status) && (
                <ClaimOrders id={id} number={claim.patientControlNumber} onSettled={loaded.reload} />
              )
            ))
          }
        >
          <AttentionNotice claim={claim} onResolved={loaded.reload} />
          {claim.findings.length > 0 && (
            <Card title="Findings">
              <Findings submissionId={claim.submissionId} findings={claim.findings} />
            </Card>
          )}
          <div class="columns">
            <Card title="Timeline">
              <ol class="timeline">
                {claim.events.map((event, place) => (
                  <Step key={place} event={event} />
                ))}
              </ol>
            </Card>
            <Card title="Details">
              <Facts
                of={{
                  Patient: patientName(claim),
                  "Member id": claim.memberId,
                  Service: period(claim.serviceFrom, claim.serviceTo),
                  Charge: money(claim.charge),
                  Type: claim.type && inWords(claim.type),
                  "Payer id": claim.payerId,
                  "Billing NPI": claim.billingNpi,
                  "Our claim id": claim.id,
                }}
              />
            </Card>
          </div>
          {!own && <a href={`#/audit/${id}`}>Who has read this claim</a>}
        </Page>
      )}
    </Await>
  );
}
