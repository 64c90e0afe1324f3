import type { VNode } from "preact";
import type { Query } from "../../api/client.js";
import type { Figures } from "../../api/types.js";
import { count, duration, moment, money, percent, plural } from "../../format.js";
import { Card, Facts } from "../../parts/layout.js";
import { Await, Empty } from "../../parts/states.js";
import { type Column, Table } from "../../parts/table.js";
import { useGet, useRefresh } from "../../state/load.js";

type Totals = Figures<"volume">["totals"];

const BACKLOG_REFRESH_MS = 15_000;

const VOLUME_COLUMNS: readonly Column<Totals>[] = [
  { title: "Claims", kind: "number", cell: (row) => count(row.counts.claims) },
  { title: "Accepted", kind: "number", cell: (row) => percent(row.acceptedPercent) },
  { title: "Accepted charges", kind: "number", cell: (row) => money(row.charges.accepted) },
  { title: "Rejected charges", kind: "number", cell: (row) => money(row.charges.rejected) },
];

export function Reasons({ filters }: { filters: Query }): VNode {
  const reasons = useGet<Figures<"rejections">>("/stats/rejections", { ...filters, limit: 5 });
  return (
    <Card title="Top rejection reasons" note="The rules that the most claims broke">
      <Await of={reasons}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty title="No rejections in this period" />
          ) : (
            <ol class="reasons">
              {items.map(({ edit, summary, claims, charges }) => (
                <li key={edit}>
                  <span>{summary ?? edit}</span>
                  <b>{plural(claims, "claim")}</b>
                  <progress aria-hidden="true" value={claims} max={items[0]?.claims} />
                  <small>{money(charges)}</small>
                </li>
              ))}
            </ol>
          )
        }
      </Await>
    </Card>
  );
}

function Ranking<Row extends Totals>(props: { title: string; path: string; filters: Query; name: Column<Row> }): VNode {
  const ranking = useGet<{ items: readonly Row[] }>(props.path, { ...props.filters, limit: 10 });
  return (
    <Card title={props.title}>
      <Await of={ranking}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty title="No claims in this period" />
          ) : (
            <Table rows={items} columns={[props.name, ...VOLUME_COLUMNS]} />
          )
        }
      </Await>
    </Card>
  );
}

export function ByPayer({ filters }: { filters: Query }): VNode {
  const cell = (row: Figures<"payers">["items"][number]): string => row.payerId ?? "Not readable";
  return <Ranking title="Top payers" path="/stats/payers" filters={filters} name={{ title: "Payer id", cell }} />;
}

export function ByPartner({ filters }: { filters: Query }): VNode {
  const cell = (row: Figures<"partners">["items"][number]): VNode => (
    <a href={`#/partners/${row.partnerId}`}>{row.name}</a>
  );
  return <Ranking title="Top partners" path="/stats/partners" filters={filters} name={{ title: "Partner", cell }} />;
}

export function Backlog({ partnerId }: { partnerId: string }): VNode {
  const queue = useGet<Figures<"queue">>("/stats/queue", { partnerId });
  const uncollected = useGet<Figures<"uncollected">>("/stats/uncollected", { partnerId, limit: 1 });
  useRefresh(queue, BACKLOG_REFRESH_MS);
  useRefresh(uncollected, BACKLOG_REFRESH_MS);
  return (
    <Card title="Right now">
      <Await of={queue}>
        {({ queued, processing, failed, oldestWaiting }) => (
          <Facts
            of={{
              "Files in the queue": count(queued + processing),
              "Longest wait": duration(oldestWaiting?.seconds ?? null),
              "Failed files":
                failed > 0 ? (
                  <a class="bad" href="#/failed">
                    {count(failed)}
                  </a>
                ) : (
                  "0"
                ),
            }}
          />
        )}
      </Await>
      <Await of={uncollected}>
        {(waiting) => (
          <Facts
            of={{
              "Acknowledgments not collected": count(waiting.count),
              "Oldest of them": waiting.oldestAt && moment(waiting.oldestAt),
            }}
          />
        )}
      </Await>
    </Card>
  );
}
