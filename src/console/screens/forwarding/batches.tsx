import type { VNode } from "preact";
import type { Batch } from "../../api/types.js";
import { count, moment, money } from "../../format.js";
import { Badge } from "../../parts/badge.js";
import { DownloadLink } from "../../parts/download.js";
import { Table } from "../../parts/table.js";
import { BatchOrders } from "./orders.js";

function stateOf({ refusedClaims, answeredAt, overdue, delivery, unansweredClaims }: Batch): string {
  if (refusedClaims > 0) return "refused";
  if (answeredAt) return "answered";
  if (unansweredClaims === 0) return delivery === "withdrawn" ? delivery : "settled";
  if (delivery === "uncertain") return "uncertain";
  if (delivery === "queued" || delivery === "uploading" || delivery === "renaming") return "not_yet_sent";
  if (overdue) return "overdue";
  return delivery ?? "built";
}

export function BatchBadge({ batch }: { batch: Batch }): VNode {
  return <Badge state={stateOf(batch)} />;
}

export function BatchDownload({ batch }: { batch: Batch }): VNode {
  return <DownloadLink path={`/outbound-batches/${batch.id}/file`} fileName={batch.fileName} label="837" />;
}

/** With `onSettled` it is a table of batches that are stuck. */
export function BatchTable({ rows, onSettled }: { rows: readonly Batch[]; onSettled?: () => void }): VNode {
  return (
    <Table
      rows={rows}
      columns={[
        { title: "ISA13", kind: "tight", cell: (row) => <a href={`#/forwarding/${row.id}`}>{row.isa13}</a> },
        { title: "Payer", cell: (row) => row.payerId },
        { title: "Built", kind: "tight", cell: (row) => moment(row.createdAt) },
        { title: "State", kind: "tight", cell: (row) => <BatchBadge batch={row} /> },
        { title: "Claims", kind: "number", cell: (row) => count(row.claimCount) },
        onSettled
          ? {
              title: "Stuck",
              kind: "number",
              cell: (row) => <b class="bad">{count(row.refusedClaims || row.unansweredClaims)}</b>,
            }
          : { title: "Charges", kind: "number", cell: (row) => money(row.charge) },
        onSettled
          ? { title: "Actions", kind: "number", cell: (row) => <BatchOrders batch={row} onSettled={onSettled} /> }
          : { title: "Download", kind: "number", cell: (row) => <BatchDownload batch={row} /> },
      ]}
    />
  );
}
