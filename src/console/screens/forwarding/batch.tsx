import type { VNode } from "preact";
import { call } from "../../api/client.js";
import type { Batch, Trip } from "../../api/types.js";
import { moment, money, NONE, plural } from "../../format.js";
import { Badge } from "../../parts/badge.js";
import { Card, Page } from "../../parts/layout.js";
import { Alert, Await, Empty, Pages } from "../../parts/states.js";
import { Table } from "../../parts/table.js";
import { useAction, useGet, usePages } from "../../state/load.js";
import { useSession } from "../../state/session.js";
import { BatchBadge, BatchDownload } from "./batches.js";
import { BatchOrders, ClaimOrders } from "./orders.js";

const TRIP_STATES: Readonly<Record<Trip["state"], string>> = {
  sent: "forwarded",
  refused: "refused",
  accepted: "payer_accepted",
  rejected: "payer_rejected",
  returned: "rejected_back",
  superseded: "sent_again",
};

function noteOn({ payerId, claimCount, charge, createdAt, answeredAt }: Batch): string {
  const times = [`built ${moment(createdAt)}`, answeredAt && `answered ${moment(answeredAt)}`];
  return [payerId, plural(claimCount, "claim"), money(charge), ...times].filter(Boolean).join(" · ");
}

export function BatchScreen({ id }: { id: string }): VNode {
  const { partnerName } = useSession();
  const loaded = useGet<Batch>(`/outbound-batches/${id}`);
  const trips = usePages<Trip>(`/outbound-batches/${id}/claims`);
  const action = useAction();
  function reload(): void {
    loaded.reload();
    trips.reload();
  }
  const confirm = (): void => action.run(() => call("POST", `/payer-transfers/${id}/confirm`).then(reload));
  return (
    <Await of={loaded}>
      {(batch) => (
        <Page
          title={`Batch ${batch.isa13}`}
          back={["#/forwarding", "Forwarding"]}
          badge={<BatchBadge batch={batch} />}
          note={noteOn(batch)}
          actions={
            <>
              {batch.refusedClaims + batch.unansweredClaims > 0 && <BatchOrders batch={batch} onSettled={reload} />}
              <BatchDownload batch={batch} />
            </>
          }
        >
          {batch.delivery === "queued" && (
            <p class="notice info">
              The payer's route will send this file.
              <button type="button" class="link" onClick={confirm}>
                I delivered it by hand
              </button>
            </p>
          )}
          <Alert error={action.error} />
          <Card title="Claims">
            <Pages of={trips} empty={<Empty title="Its claims have been purged" />}>
              {(rows) => (
                <Table
                  rows={rows}
                  columns={[
                    {
                      title: "Control number",
                      cell: (row) => <a href={`#/claims/${row.claimId}`}>{row.patientControlNumber}</a>,
                    },
                    { title: "Partner", cell: (row) => partnerName(row.partnerId) },
                    { title: "Our BHT03", kind: "tight", cell: (row) => row.bht03 },
                    {
                      title: "State",
                      kind: "tight",
                      cell: (row) => (
                        <>
                          <Badge state={TRIP_STATES[row.state]} />
                          {row.named && <small>Named by the 999</small>}
                        </>
                      ),
                    },
                    { title: "Payer's number", cell: (row) => row.payerClaimControlNumber ?? NONE },
                    { title: "Charge", kind: "number", cell: (row) => money(row.charge) },
                    {
                      title: "Actions",
                      kind: "number",
                      cell: (row) =>
                        (row.state === "sent" || row.state === "refused") && (
                          <ClaimOrders id={row.claimId} number={row.patientControlNumber} onSettled={reload} />
                        ),
                    },
                  ]}
                />
              )}
            </Pages>
          </Card>
        </Page>
      )}
    </Await>
  );
}
