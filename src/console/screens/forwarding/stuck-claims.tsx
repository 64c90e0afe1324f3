import type { VNode } from "preact";
import type { Claim } from "../../api/types.js";
import { moment, money } from "../../format.js";
import { Badge } from "../../parts/badge.js";
import { Card } from "../../parts/layout.js";
import { Empty, Pages } from "../../parts/states.js";
import { Table } from "../../parts/table.js";
import type { Paged } from "../../state/load.js";
import { ClaimOrders } from "./orders.js";

export function StuckClaims({ pages, onSettled }: { pages: Paged<Claim>; onSettled: () => void }): VNode {
  return (
    <Card title="Claims that need you" note="They have not reached their payer, or the payer is late with its verdict.">
      <Pages of={pages} empty={<Empty title="No more" />}>
        {(rows) => (
          <Table
            rows={rows}
            columns={[
              { title: "Control number", cell: (row) => <a href={`#/claims/${row.id}`}>{row.patientControlNumber}</a> },
              { title: "Payer", kind: "tight", cell: (row) => row.payerId },
              { title: "Why", kind: "tight", cell: ({ attention }) => attention && <Badge state={attention.reason} /> },
              { title: "Since", kind: "tight", cell: ({ attention }) => attention && moment(attention.since) },
              { title: "Charge", kind: "number", cell: (row) => money(row.charge) },
              {
                title: "Actions",
                kind: "number",
                cell: (row) => <ClaimOrders id={row.id} number={row.patientControlNumber} onSettled={onSettled} />,
              },
            ]}
          />
        )}
      </Pages>
    </Card>
  );
}
