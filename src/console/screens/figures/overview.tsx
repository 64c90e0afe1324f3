import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Query } from "../../api/client.js";
import type { Figures, List, Submission } from "../../api/types.js";
import { count, duration, isPending, money, percent, plural } from "../../format.js";
import { type Series, TimeChart } from "../../parts/chart.js";
import { anyOf, PartnerFilter, Select } from "../../parts/controls.js";
import { Card, Figure, Page } from "../../parts/layout.js";
import { SubmissionTable } from "../../parts/lists.js";
import { Await, Empty } from "../../parts/states.js";
import { useGet, useRefresh } from "../../state/load.js";
import { useSession } from "../../state/session.js";
import { Backlog, ByPartner, ByPayer, Reasons } from "./overview-cards.js";

type Volume = Figures<"volume">;

const HOUR_MS = 3_600_000;
const PERIODS = [
  ["1", "Last 24 hours"],
  ["7", "Last 7 days"],
  ["30", "Last 30 days"],
  ["90", "Last 90 days"],
] as const;
const MEASURES = [
  ["counts", "Claims"],
  ["charges", "Charges"],
  ["rate", "Acceptance rate"],
] as const;

const hours = new Intl.DateTimeFormat("en-US", { hour: "numeric" });
const days = new Intl.DateTimeFormat("en-US", { month: "short", day: "numeric", timeZone: "UTC" });

function lastDays(length: number): Query {
  const iso = (hoursAgo: number): string => new Date(Date.now() - hoursAgo * HOUR_MS).toISOString();
  return length === 1 ? { from: iso(23), to: iso(0) } : { from: iso((length - 1) * 24).slice(0, 10) };
}

function Headline({ totals, filters }: { totals: Volume["totals"]; filters: Query }): VNode {
  const latency = useGet<Figures<"latency">>("/stats/latency", filters);
  const { counts, charges, submissions, acceptedPercent } = totals;
  const { p50 = null, p95 = null } = latency.value ?? {};
  return (
    <div class="figures">
      <Figure label="Claims received" value={count(counts.claims)} note={`in ${plural(submissions, "file")}`} />
      <Figure label="Accepted" value={percent(acceptedPercent)} note={`${money(charges.accepted)} in charges`} />
      <Figure
        label="Rejected"
        value={count(counts.rejected)}
        note={`${money(charges.rejected)} in charges`}
        tone={counts.rejected > 0 ? "bad" : undefined}
      />
      <Figure
        label="Time to acknowledgment"
        value={duration(p50)}
        note={latency.error ? "Could not be loaded" : p95 === null ? "median" : `median; 95% within ${duration(p95)}`}
      />
    </div>
  );
}

function Trend({ volume: { items, totals }, hourly }: { volume: Volume; hourly: boolean }): VNode {
  const [measure, setMeasure] = useState("counts");
  const amounts = measure === "charges" ? "charges" : "counts";
  const series: Series[] =
    measure === "rate"
      ? [{ label: "Accepted", tone: "good", values: items.map((item) => item.acceptedPercent) }]
      : [
          { label: "Accepted", tone: "good", values: items.map((item) => Number(item[amounts].accepted)) },
          { label: "Rejected", tone: "bad", values: items.map((item) => Number(item[amounts].rejected)) },
        ];
  const dollars = (value: number): string => money(value.toFixed(2)).replace(/\.00$/, "");
  return (
    <Card
      title="Claims over time"
      note={hourly ? "By the hour received" : "By the day received, in UTC"}
      actions={<Select label="Measure" value={measure} options={MEASURES} onChange={setMeasure} />}
    >
      {totals.counts.claims === 0 ? (
        <Empty title="No claims in this period" />
      ) : (
        <TimeChart
          summary={`${plural(totals.counts.claims, "claim")} over time, ${percent(totals.acceptedPercent)} accepted`}
          type={measure === "rate" ? "line" : "bar"}
          labels={items.map(({ start }) => (hourly ? hours : days).format(new Date(start)))}
          series={series}
          format={measure === "rate" ? percent : measure === "charges" ? dollars : count}
        />
      )}
    </Card>
  );
}

function Latest({ partnerId }: { partnerId: string }): VNode {
  const latest = useGet<List<Submission>>("/submissions", { partnerId, limit: 5 });
  useRefresh(latest, 2000, latest.value?.items.some(isPending) === true);
  return (
    <Card title="Latest files" actions={<a href="#/submissions">All submissions</a>}>
      <Await of={latest}>
        {({ items }) =>
          items.length > 0 ? (
            <SubmissionTable rows={items} />
          ) : (
            <Empty title="No files yet">
              <a href="#/send">Send a first claim file</a>
            </Empty>
          )
        }
      </Await>
    </Card>
  );
}

export function Overview(): VNode {
  const { own } = useSession();
  const [length, setLength] = useState("30");
  const [mode, setMode] = useState("");
  const [partnerId, setPartnerId] = useState("");
  const filters = { ...useMemo(() => lastDays(Number(length)), [length]), mode, partnerId };
  const hourly = length === "1";
  const volume = useGet<Volume>("/stats/volume", { ...filters, interval: hourly ? "hour" : "day" });
  const modes = anyOf("Test and production", ["production", "test"]);
  return (
    <Page
      title="Overview"
      actions={
        <>
          <PartnerFilter value={partnerId} onChange={setPartnerId} />
          <Select label="Mode" value={mode} options={modes} onChange={setMode} />
          <Select label="Period" value={length} options={PERIODS} onChange={setLength} />
        </>
      }
    >
      <Await of={volume}>
        {(value) => (
          <>
            <Headline totals={value.totals} filters={filters} />
            <div class="columns">
              <Trend volume={value} hourly={hourly} />
              <Reasons filters={filters} />
            </div>
            <Latest partnerId={partnerId} />
            <div class="columns">
              <ByPayer filters={filters} />
              <Backlog partnerId={partnerId} />
            </div>
            {!own && <ByPartner filters={filters} />}
          </>
        )}
      </Await>
    </Page>
  );
}
