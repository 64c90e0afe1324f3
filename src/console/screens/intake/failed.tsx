import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Submission } from "../../api/types.js";
import { moment, size } from "../../format.js";
import { Page } from "../../parts/layout.js";
import { SubmissionLink } from "../../parts/lists.js";
import { RetryButton } from "../../parts/retry.js";
import { Empty, Pages } from "../../parts/states.js";
import { Table } from "../../parts/table.js";
import { usePages } from "../../state/load.js";
import { useSession } from "../../state/session.js";

export function FailedJobs(): VNode {
  const { own, partnerName } = useSession();
  const pages = usePages<Submission>("/submissions", { status: "failed" });
  const [queued, setQueued] = useState<Submission>();
  const retry = (row: Submission): VNode => (
    <RetryButton
      submissionId={row.id}
      onQueued={() => {
        setQueued(row);
        pages.reload();
      }}
    />
  );
  return (
    <Page
      title="Failed jobs"
      note="Files that could not be checked through a fault of ours. Each is kept for the operator to retry."
    >
      {queued && (
        <p class="notice good" role="status">
          <span>
            <SubmissionLink submission={queued} /> is queued again.
          </span>
        </p>
      )}
      <div class="card">
        <Pages of={pages} empty={<Empty title="No failed jobs" />}>
          {(rows) => (
            <Table
              rows={rows}
              columns={[
                { title: "File", cell: (row) => <SubmissionLink submission={row} /> },
                !own && { title: "Partner", cell: (row) => partnerName(row.partnerId) },
                { title: "Received", kind: "tight", cell: (row) => moment(row.receivedAt) },
                { title: "Size", kind: "number", cell: (row) => size(row.bytes) },
                !own && { title: "Action", kind: "number", cell: retry },
              ]}
            />
          )}
        </Pages>
      </div>
    </Page>
  );
}
