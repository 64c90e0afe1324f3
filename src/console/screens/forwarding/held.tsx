import type { VNode } from "preact";
import type { HeldClaim } from "../../api/types.js";
import { Card } from "../../parts/layout.js";
import { Empty, Pages } from "../../parts/states.js";
import { Table } from "../../parts/table.js";
import type { Paged } from "../../state/load.js";
import { ClaimOrders } from "./orders.js";

export function Held({ pages, onSettled }: { pages: Paged<HeldClaim>; onSettled: () => void }): VNode {
  return (
    <Card title="Held claims" note="They would have failed our own check of their batch.">
      <Pages of={pages} empty={<Empty title="No more" />}>
        {(rows) => (
          <Table
            rows={rows}
            columns={[
              {
                title: "Control number",
                cell: (row) => <a href={`#/claims/${row.claimId}`}>{row.patientControlNumber}</a>,
              },
              { title: "Payer", kind: "tight", cell: (row) => row.payerId },
              { title: "Why", cell: (row) => row.reasons.map(({ message }) => message).join(" ") },
              {
                title: "Actions",
                kind: "number",
                cell: (row) => <ClaimOrders id={row.claimId} number={row.patientControlNumber} onSettled={onSettled} />,
              },
            ]}
          />
        )}
      </Pages>
    </Card>
  );
}
