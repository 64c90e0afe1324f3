import type { VNode } from "preact";
import type { Claim, Submission } from "../api/types.js";
import { count, fileTitle, moment, money, NONE, patientName, period } from "../format.js";
import { useSession } from "../state/session.js";
import { ClaimBadges, SubmissionBadge } from "./badge.js";
import { Table } from "./table.js";

export function SubmissionLink({ submission }: { submission: Submission }): VNode {
  return <a href={`#/submissions/${submission.id}`}>{fileTitle(submission)}</a>;
}

export function SubmissionTable({ rows }: { rows: readonly Submission[] }): VNode {
  const { own, partnerName } = useSession();
  return (
    <Table
      rows={rows}
      columns={[
        { title: "File", cell: (row) => <SubmissionLink submission={row} /> },
        !own && { title: "Partner", cell: (row) => partnerName(row.partnerId) },
        { title: "Received", kind: "tight", cell: (row) => moment(row.receivedAt) },
        { title: "Result", kind: "tight", cell: (row) => <SubmissionBadge submission={row} /> },
        { title: "Claims", kind: "number", cell: ({ counts }) => (counts ? count(counts.claims) : NONE) },
        {
          title: "Rejected",
          kind: "number",
          cell: ({ counts }) => (counts?.rejected ? <b class="bad">{count(counts.rejected)}</b> : NONE),
        },
        { title: "Accepted charges", kind: "number", cell: (row) => money(row.charges?.accepted) },
      ]}
    />
  );
}

export function ClaimTable({ rows, dated = false }: { rows: readonly Claim[]; dated?: boolean }): VNode {
  return (
    <Table
      rows={rows}
      columns={[
        {
          title: "Control number",
          cell: (row) => <a href={`#/claims/${row.id}`}>{row.patientControlNumber || "No number"}</a>,
        },
        { title: "Patient", cell: patientName },
        { title: "Payer", cell: (row) => row.payerId ?? NONE },
        { title: "Service", kind: "tight", cell: (row) => period(row.serviceFrom, row.serviceTo) },
        dated && { title: "Received", kind: "tight", cell: (row) => moment(row.receivedAt) },
        { title: "Status", kind: "tight", cell: (row) => <ClaimBadges claim={row} /> },
        { title: "Charge", kind: "number", cell: (row) => money(row.charge) },
      ]}
    />
  );
}
