import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Submission } from "../../api/types.js";
import { isPending } from "../../format.js";
import { anyOf, DayFilter, localPeriod, PartnerFilter, Select } from "../../parts/controls.js";
import { Page } from "../../parts/layout.js";
import { SubmissionTable } from "../../parts/lists.js";
import { Empty, Pages } from "../../parts/states.js";
import { usePages, useRefresh } from "../../state/load.js";

const OUTCOMES = ["accepted", "partially_accepted", "rejected", "unreadable"];
const RESULTS = anyOf("All results", [...OUTCOMES, "queued", "processing", "failed"]);

export function Submissions(): VNode {
  const [result, setResult] = useState("");
  const [partnerId, setPartnerId] = useState("");
  const [from, setFrom] = useState("");
  const [to, setTo] = useState("");
  const filters = { [OUTCOMES.includes(result) ? "outcome" : "status"]: result, partnerId, ...localPeriod(from, to) };
  const pages = usePages<Submission>("/submissions", filters);
  useRefresh(pages, 2000, pages.value?.items.some(isPending) === true);
  const empty = Object.values(filters).some(Boolean) ? (
    <Empty title="No file matches these filters" />
  ) : (
    <Empty title="No files yet">
      <a href="#/send">Send a first claim file</a>
    </Empty>
  );
  return (
    <Page title="Submissions" note="Every claim file received, newest first.">
      <div class="card">
        <div class="filters">
          <Select label="Result" value={result} options={RESULTS} onChange={setResult} />
          <PartnerFilter value={partnerId} onChange={setPartnerId} />
          <DayFilter label="From" value={from} onChange={setFrom} />
          <DayFilter label="To" value={to} onChange={setTo} />
        </div>
        <Pages of={pages} empty={empty}>
          {(items) => <SubmissionTable rows={items} />}
        </Pages>
      </div>
    </Page>
  );
}
