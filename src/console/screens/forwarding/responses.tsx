import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { call } from "../../api/client.js";
import type { PayerResponse, Unmatched } from "../../api/types.js";
import { count, fileTitle, inWords, moment, NONE, plural } from "../../format.js";
import { Badge } from "../../parts/badge.js";
import { DownloadLink } from "../../parts/download.js";
import { Card, Page } from "../../parts/layout.js";
import { Alert, Empty, Pages } from "../../parts/states.js";
import { Table } from "../../parts/table.js";
import { useAction, usePages } from "../../state/load.js";
import { AssignDialog, inShort } from "./assign.js";

function Names({ item }: { item: Unmatched }): VNode {
  const named = Object.entries({
    ISA13: item.isa13,
    GS06: item.gs06,
    ST02: item.st02,
    BHT03: item.bht03,
    Provider: item.billingProviderId,
    Claim: inShort(item),
    "REF*D9": item.clearinghouseTraceNumber,
    "Payer's number": item.payerClaimControlNumber,
  }).filter(([, value]) => value);
  return (
    <>
      {named.map(([name, value]) => `${name} ${value}`).join(" · ") || NONE}
      {item.codes && <small>{item.codes.join(", ")}</small>}
      {item.claimId && <a href={`#/claims/${item.claimId}`}>The claim</a>}
      {!item.claimId && item.candidates.length > 0 && <small>{plural(item.candidates.length, "candidate")}</small>}
    </>
  );
}

function UnmatchedItems(): VNode {
  const pages = usePages<Unmatched>("/payer-responses/unmatched");
  const action = useAction();
  const [assigning, setAssigning] = useState<Unmatched>();
  const dismiss = ({ responseId, number }: Unmatched): void =>
    action.run(() => call("POST", `/payer-responses/${responseId}/dismiss`, { body: { number } }).then(pages.reload));
  const buttons = (item: Unmatched): VNode => (
    <span class="actions">
      <DownloadLink
        path={`/payer-responses/${item.responseId}/file`}
        fileName={`${item.responseId}.x12`}
        label="File"
      />
      {item.assignable && (
        <button type="button" class="link" onClick={() => setAssigning(item)}>
          Assign
        </button>
      )}
      <button type="button" class="link" onClick={() => dismiss(item)}>
        Dismiss
      </button>
    </span>
  );
  return (
    <Card
      title="Unmatched"
      note="What payers said that changed no claim. A dismissed item is kept, but leaves this list."
    >
      <Alert error={action.error} />
      {assigning && <AssignDialog item={assigning} onAssigned={pages.reload} onClose={() => setAssigning(undefined)} />}
      <Pages of={pages} empty={<Empty title="Nothing is unmatched" />}>
        {(rows) => (
          <Table
            rows={rows}
            columns={[
              { title: "Received", kind: "tight", cell: (row) => moment(row.receivedAt) },
              {
                title: "Why",
                cell: (row) => (
                  <>
                    <b>{inWords(row.reason)}</b>
                    <small>{row.message}</small>
                  </>
                ),
              },
              { title: "The payer named", cell: (row) => <Names item={row} /> },
              { title: "Actions", kind: "tight", cell: buttons },
            ]}
          />
        )}
      </Pages>
    </Card>
  );
}

function Files({ response }: { response: PayerResponse }): VNode {
  const { id, fileName, answerUrl } = response;
  return (
    <span class="actions">
      <DownloadLink path={`/payer-responses/${id}/file`} fileName={fileName ?? `${id}.x12`} label="File" />
      {answerUrl && <DownloadLink path={`/payer-responses/${id}/999`} fileName={`${id}.999`} label="Our 999" />}
    </span>
  );
}

export function PayerResponses(): VNode {
  const pages = usePages<PayerResponse>("/payer-responses");
  const some = (value: number): string => (value > 0 ? count(value) : NONE);
  return (
    <Page title="Payers' responses" note="Their TA1s, 999s and 277CAs, collected by a route or uploaded.">
      <UnmatchedItems />
      <Card title="Files">
        <Pages of={pages} empty={<Empty title="No responses yet" />}>
          {(rows) => (
            <Table
              rows={rows}
              columns={[
                {
                  title: "File",
                  cell: (row) => (
                    <>
                      {fileTitle(row)}
                      <small>{moment(row.receivedAt)}</small>
                      {row.warnings[0] && <small>{row.warnings[0]}</small>}
                    </>
                  ),
                },
                { title: "Payer", kind: "tight", cell: (row) => row.payerId ?? NONE },
                {
                  title: "Holds",
                  kind: "tight",
                  cell: ({ status, types }) =>
                    status === "applied" ? types.join(", ").toUpperCase() : <Badge state={status} />,
                },
                { title: "Accepted", kind: "number", cell: (row) => some(row.changed.accepted) },
                { title: "Rejected", kind: "number", cell: (row) => some(row.changed.rejected) },
                { title: "Refused", kind: "number", cell: (row) => some(row.changed.refused) },
                { title: "Unmatched", kind: "number", cell: (row) => some(row.unmatchedCount) },
                { title: "Download", kind: "number", cell: (row) => <Files response={row} /> },
              ]}
            />
          )}
        </Pages>
      </Card>
    </Page>
  );
}
