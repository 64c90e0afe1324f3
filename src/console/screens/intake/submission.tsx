import { Download } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { download } from "../../api/client.js";
import type { Claim, Finding, Submission } from "../../api/types.js";
import { count, duration, fileTitle, isPending, moment, money, plural, size } from "../../format.js";
import { SubmissionBadge } from "../../parts/badge.js";
import { anyOf, Select } from "../../parts/controls.js";
import { Findings } from "../../parts/findings.js";
import { Card, Figure, Page } from "../../parts/layout.js";
import { ClaimTable } from "../../parts/lists.js";
import { RetryButton } from "../../parts/retry.js";
import { Alert, Await, Empty, Loading, Pages } from "../../parts/states.js";
import { useAction, useGet, usePages, useRefresh } from "../../state/load.js";
import { useSession } from "../../state/session.js";

const CLAIM_STATES = anyOf("All claims", ["rejected", "accepted", "forwarded", "payer_accepted", "payer_rejected"]);
const SEVERITIES = anyOf("Errors and warnings", ["error", "warning"]);

function Downloads({ submission }: { submission: Submission }): VNode {
  const { id, fileName, status, acknowledgments } = submission;
  const action = useAction();
  const stem = fileName?.replace(/\.\w+$/, "") || id;
  // Each 277CA after the first carries payers' verdicts.
  const verdicts = acknowledgments.filter(({ type }) => type === "277ca").slice(1);
  const labelOf = (ack: Submission["acknowledgments"][number]): string =>
    verdicts.includes(ack) ? `Payer 277CA ${verdicts.indexOf(ack) + 1}` : ack.type.toUpperCase();
  const [nextPage, setNextPage] = useState<number>();
  const save = (part: string, name: string) => (): Promise<unknown> => download(`/submissions/${id}/${part}`, name);
  // The report of a large file comes in pages.
  const report = (page: number) => async (): Promise<void> => {
    const name = `${stem}-report${page > 1 ? `-${page}` : ""}.html`;
    setNextPage((await download(`/submissions/${id}/report?page=${page}`, name)) ? page + 1 : undefined);
  };
  const button = (label: string, work: () => Promise<unknown>, key = label): VNode => (
    <button
      key={key}
      type="button"
      aria-label={`Download ${label}`}
      aria-disabled={action.busy}
      onClick={() => action.run(work)}
    >
      <Download />
      {label}
    </button>
  );
  return (
    <>
      {status === "completed" && button("Report", report(1))}
      {nextPage && button(`Report, page ${nextPage}`, report(nextPage), "next")}
      {status === "completed" && button("CSV", save("report?format=csv", `${stem}-report.csv`))}
      {acknowledgments.map((ack) =>
        button(labelOf(ack), () => download(`/acknowledgments/${ack.id}`, ack.fileName), ack.id),
      )}
      {button("Original", save("file", fileName ?? `${id}.x12`))}
      <Alert error={action.error} />
    </>
  );
}

function FindingsCard({ id, omitted }: { id: string; omitted: number }): VNode {
  const [severity, setSeverity] = useState("");
  const pages = usePages<Finding>(`/submissions/${id}/findings`, { severity, limit: 10 });
  return (
    <Card
      title="Findings"
      note={omitted > 0 && `${count(omitted)} more were found and not kept. They count in the verdicts.`}
      actions={<Select label="Severity" value={severity} options={SEVERITIES} onChange={setSeverity} />}
    >
      <Pages of={pages} empty={<Empty title="No findings of this kind" />}>
        {(items) => <Findings submissionId={id} findings={items} />}
      </Pages>
    </Card>
  );
}

function ClaimsCard({ id }: { id: string }): VNode {
  const [status, setStatus] = useState("");
  const pages = usePages<Claim>(`/submissions/${id}/claims`, { status });
  return (
    <Card title="Claims" actions={<Select label="Status" value={status} options={CLAIM_STATES} onChange={setStatus} />}>
      <Pages of={pages} empty={<Empty title={status ? "No claim has this status" : "No claim could be read"} />}>
        {(items) => <ClaimTable rows={items} />}
      </Pages>
    </Card>
  );
}

function Results({ submission }: { submission: Submission }): VNode | null {
  const { id, counts, charges, findingCounts, receivedAt, completedAt } = submission;
  if (!counts || !charges || !findingCounts || !completedAt) return null;
  const { errors, warnings, omitted } = findingCounts;
  const took = duration((Date.parse(completedAt) - Date.parse(receivedAt)) / 1000);
  return (
    <>
      <div class="figures">
        <Figure label="Claims" value={count(counts.claims)} note={`answered in ${took}`} />
        <Figure label="Accepted" value={count(counts.accepted)} note={`${money(charges.accepted)} in charges`} />
        <Figure
          label="Rejected"
          value={count(counts.rejected)}
          note={`${money(charges.rejected)} in charges`}
          tone={counts.rejected > 0 ? "bad" : undefined}
        />
        <Figure label="Errors" value={count(errors)} note={`and ${plural(warnings, "warning")}`} />
      </div>
      {errors + warnings > 0 && <FindingsCard id={id} omitted={omitted} />}
      <ClaimsCard id={id} />
    </>
  );
}

export function SubmissionScreen({ id }: { id: string }): VNode {
  const { own, partnerName } = useSession();
  const loaded = useGet<Submission>(`/submissions/${id}`);
  useRefresh(loaded, 1000, loaded.value !== undefined && isPending(loaded.value));
  return (
    <Await of={loaded}>
      {(submission) => (
        <Page
          title={fileTitle(submission)}
          back={["#/submissions", "Submissions"]}
          badge={<SubmissionBadge submission={submission} />}
          note={[partnerName(submission.partnerId), moment(submission.receivedAt), size(submission.bytes)].join(" · ")}
          actions={<Downloads submission={submission} />}
        >
          {isPending(submission) && <Loading label="The file is safe with us and is being checked." />}
          {submission.status === "failed" && (
            <div class="card state">
              <strong>We could not check this file</strong>
              <p>The fault is ours, and the file is kept.{own && " Ask the operator to retry it."}</p>
              {!own && <RetryButton submissionId={id} onQueued={loaded.reload} />}
            </div>
          )}
          <Results submission={submission} />
          {!own && <a href={`#/audit/${id}`}>Who has read this submission</a>}
        </Page>
      )}
    </Await>
  );
}
