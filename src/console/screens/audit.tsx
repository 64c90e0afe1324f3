import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { AuditRecord } from "../api/types.js";
import { exactMoment, inWords, NONE, plural } from "../format.js";
import { Badge } from "../parts/badge.js";
import { DayFilter, localPeriod, PartnerFilter } from "../parts/controls.js";
import { Page } from "../parts/layout.js";
import { Empty, Pages } from "../parts/states.js";
import { Table } from "../parts/table.js";
import { usePages } from "../state/load.js";
import { useSession } from "../state/session.js";

const DOORS: Readonly<Record<string, string>> = { http: "API", sftp: "SFTP", command: "Command line" };

function Touched({ record }: { record: AuditRecord }): VNode {
  const { target, claimIds, submissionIds, partnerIds } = record;
  const kinds = Object.entries({ claim: claimIds, submission: submissionIds, partner: partnerIds });
  const touched = kinds.filter(([, ids]) => ids.length > 0);
  return (
    <span class="badges">
      {target ?? (touched.length === 0 && NONE)}
      {touched.map(([kind, ids]) =>
        ids.length === 1 ? (
          <a key={kind} href={`#/${kind}s/${ids[0]}`}>
            {inWords(kind)}
          </a>
        ) : (
          <span key={kind}>{plural(ids.length, kind)}</span>
        ),
      )}
    </span>
  );
}

/** With `subject`, only what touched that submission or claim. */
export function Audit({ subject }: { subject?: string }): VNode {
  const { partnerName } = useSession();
  const [partnerId, setPartnerId] = useState("");
  const [from, setFrom] = useState("");
  const [to, setTo] = useState("");
  // A submission's id is a UUID, and a claim's has no hyphen.
  const kind = subject?.includes("-") ? "submission" : "claim";
  const pages = usePages<AuditRecord>("/audit", { partnerId, [`${kind}Id`]: subject, ...localPeriod(from, to) });
  const who = ({ actor }: AuditRecord): VNode => (
    <>
      {actor.partnerId ? partnerName(actor.partnerId) : "Operator"}
      <small>{[DOORS[actor.via] ?? actor.via, actor.origin].filter(Boolean).join(" · ")}</small>
    </>
  );
  return (
    <Page
      title="Audit record"
      note={`Who read or changed ${subject ? `this ${kind}` : "what"}, newest first.`}
      back={subject ? [`#/${kind}s/${subject}`, inWords(kind)] : undefined}
    >
      <div class="card">
        <div class="filters">
          <PartnerFilter value={partnerId} onChange={setPartnerId} />
          <DayFilter label="From" value={from} onChange={setFrom} />
          <DayFilter label="To" value={to} onChange={setTo} />
        </div>
        <Pages of={pages} empty={<Empty title="Nothing is on record for these filters" />}>
          {(rows) => (
            <Table
              rows={rows}
              columns={[
                { title: "When", kind: "tight", cell: (row) => exactMoment(row.at) },
                { title: "Who", cell: who },
                { title: "Action", cell: (row) => inWords(row.action) },
                { title: "Touched", cell: (row) => <Touched record={row} /> },
                { title: "Result", kind: "tight", cell: (row) => <Badge state={row.result ?? "unfinished"} /> },
              ]}
            />
          )}
        </Pages>
      </div>
    </Page>
  );
}
