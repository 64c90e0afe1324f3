import { Plus } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { call } from "../../api/client.js";
import type { Payer, Transfer } from "../../api/types.js";
import { moment, NONE, plural } from "../../format.js";
import { Badge } from "../../parts/badge.js";
import { Dialog } from "../../parts/dialog.js";
import { Card, Page } from "../../parts/layout.js";
import { Alert, Empty, Pages } from "../../parts/states.js";
import { Table } from "../../parts/table.js";
import { hasAny, useAction, usePages, useRefresh } from "../../state/load.js";
import { PayerDialog } from "./payer-dialog.js";

function stateOf({ sftp, running, nextRunAt, lastRunAt, lastError, failures }: Payer): string {
  if (!sftp) return "no_route";
  if (running) return "running";
  if (nextRunAt && Date.parse(nextRunAt) <= Date.now()) return "queued";
  if (lastError) return failures > 0 ? "failed" : "warning";
  return lastRunAt ? "working" : "not_yet_run";
}

function scheduleOf({ schedule }: Payer): string {
  if (!schedule) return "On request";
  const { everyMinutes, cron, timeZone = "UTC" } = schedule;
  return everyMinutes ? `Every ${plural(everyMinutes, "minute")}` : `${cron} (${timeZone})`;
}

function Route({ payer }: { payer: Payer }): VNode {
  const { sftp, lastError } = payer;
  if (!sftp) return <span class="muted">Batches are delivered by hand.</span>;
  return (
    <div class="lines">
      {`${sftp.username}@${sftp.host}:${sftp.port}`}
      <small>{scheduleOf(payer)}</small>
      {lastError && <p class="notice bad">{lastError}</p>}
    </div>
  );
}

/** Shown only while there are some. */
export function UncertainFiles(): VNode | null {
  const pages = usePages<Transfer>("/payer-transfers", { status: "uncertain" });
  const [asked, setAsked] = useState<{ file: Transfer; arrived: boolean }>();
  useRefresh(pages, 30_000);
  if (!hasAny(pages)) return null;
  const buttons = (file: Transfer): VNode => (
    <span class="actions">
      <button type="button" class="link" onClick={() => setAsked({ file, arrived: true })}>
        It arrived
      </button>
      <button type="button" class="link" onClick={() => setAsked({ file, arrived: false })}>
        Upload again
      </button>
    </span>
  );
  return (
    <Card title="Files that may have arrived" note="They are not sent again unless you say so.">
      <Pages of={pages} empty={<Empty title="No more" />}>
        {(rows) => (
          <Table
            rows={rows}
            columns={[
              { title: "Payer", cell: (row) => <b>{row.payerId}</b> },
              { title: "File", kind: "tight", cell: (row) => <code>{row.fileName}</code> },
              { title: "What happened", cell: (row) => row.reason },
              { title: "Actions", kind: "tight", cell: buttons },
            ]}
          />
        )}
      </Pages>
      {asked && (
        <Dialog
          title={asked.arrived ? "Does the payer have this file?" : "Upload this file again?"}
          verb={asked.arrived ? "Mark as sent" : "Upload"}
          danger={!asked.arrived}
          onConfirm={() =>
            call("POST", `/payer-transfers/${asked.file.id}/${asked.arrived ? "confirm" : "retry"}`).then(pages.reload)
          }
          onClose={() => setAsked(undefined)}
        >
          <p>
            {asked.arrived
              ? `${asked.file.fileName} will count as sent.`
              : `If ${asked.file.payerId} has ${asked.file.fileName} already, it will get it twice.`}
          </p>
        </Dialog>
      )}
    </Card>
  );
}

export function Payers(): VNode {
  const pages = usePages<Payer>("/payers");
  const action = useAction();
  const [editing, setEditing] = useState<{ payer?: Payer }>();
  const busy = pages.value?.items.some((payer) => ["running", "queued"].includes(stateOf(payer)));
  useRefresh(pages, busy ? 2000 : 30_000);
  const run = ({ payerId }: Payer): void =>
    action.run(() => call("POST", `/payers/${encodeURIComponent(payerId)}/run`).then(pages.reload));
  const buttons = (payer: Payer): VNode => (
    <span class="actions">
      {payer.sftp && (
        <button type="button" class="link" onClick={() => run(payer)}>
          Run now
        </button>
      )}
      <button type="button" class="link" onClick={() => setEditing({ payer })}>
        Edit
      </button>
    </span>
  );
  return (
    <Page
      title="Payers"
      note="Who we are at each payer, and how its batches get there."
      actions={
        <button type="button" class="primary" onClick={() => setEditing({})}>
          <Plus />
          Add a payer
        </button>
      }
    >
      <Alert error={action.error} />
      <UncertainFiles />
      <div class="card">
        <Pages of={pages} empty={<Empty title="No payer has settings">Add one to deliver its batches by SFTP.</Empty>}>
          {(rows) => (
            <Table
              rows={rows}
              columns={[
                {
                  title: "Payer",
                  cell: (row) => (
                    <div class="lines">
                      <b>{row.payerId}</b>
                      {row.name && <small>{row.name}</small>}
                    </div>
                  ),
                },
                { title: "Route", cell: (row) => <Route payer={row} /> },
                { title: "State", kind: "tight", cell: (row) => <Badge state={stateOf(row)} /> },
                { title: "Last run", kind: "tight", cell: (row) => (row.lastRunAt ? moment(row.lastRunAt) : NONE) },
                { title: "Next run", kind: "tight", cell: (row) => (row.nextRunAt ? moment(row.nextRunAt) : NONE) },
                { title: "Actions", kind: "tight", cell: buttons },
              ]}
            />
          )}
        </Pages>
      </div>
      {editing && <PayerDialog payer={editing.payer} onSaved={pages.reload} onClose={() => setEditing(undefined)} />}
    </Page>
  );
}
