import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { call } from "../../api/client.js";
import type { Batch, Claim, ForwardingFigures, HeldClaim } from "../../api/types.js";
import { count, moment, money, plural } from "../../format.js";
import { anyOf, Select } from "../../parts/controls.js";
import { Dialog } from "../../parts/dialog.js";
import { Card, Figure, Page } from "../../parts/layout.js";
import { Await, Empty, Pages } from "../../parts/states.js";
import { Table } from "../../parts/table.js";
import { go } from "../../state/address.js";
import { hasAny, useGet, usePages, useRefresh } from "../../state/load.js";
import { BatchTable } from "./batches.js";
import { Held } from "./held.js";
import { PauseNotice } from "./pause.js";
import { UncertainFiles } from "./payers.js";
import { StuckClaims } from "./stuck-claims.js";

const REFRESH_MS = 10_000;
const STATES = anyOf("All batches", ["unanswered", "undelivered", "overdue", "refused"]);

function Totals({ of }: { of: ForwardingFigures }): VNode {
  const alarm = (value: number): "bad" | undefined => (value > 0 ? "bad" : undefined);
  return (
    <div class="figures">
      <Figure label="Waiting claims" value={count(of.waitingClaims)} note="For their payer's next batch" />
      <Figure label="Held claims" value={count(of.heldClaims)} tone={alarm(of.heldClaims)} note="Kept out of a batch" />
      <Figure
        label="Refused claims"
        value={count(of.refusedClaims)}
        tone={alarm(of.refusedClaims)}
        note="By a TA1 or 999"
      />
      <Figure
        label="Overdue claims"
        value={count(of.overdueClaims)}
        tone={alarm(of.overdueClaims)}
        note="Not sent, or with no verdict"
      />
    </div>
  );
}

function Waiting({ of }: { of: ForwardingFigures }): VNode {
  const [chosen, setChosen] = useState<ForwardingFigures["items"][number]>();
  const rows = of.items.filter(({ waitingClaims }) => waitingClaims > 0);
  async function build(payerId: string): Promise<void> {
    const batch = await call<Batch | undefined>("POST", "/outbound-batches", { body: { payerId } });
    if (!batch)
      throw new Error("No claim can go now. They have just gone, are held, or wait for the claims that they replace.");
    go(`/forwarding/${batch.id}`);
  }
  if (rows.length === 0) return <Empty title="No claim waits" />;
  return (
    <>
      <Table
        rows={rows}
        columns={[
          { title: "Payer", cell: (row) => <b>{row.payerId}</b> },
          { title: "Since", kind: "tight", cell: (row) => row.oldestWaitingAt && moment(row.oldestWaitingAt) },
          { title: "Claims", kind: "number", cell: (row) => count(row.waitingClaims) },
          { title: "Charges", kind: "number", cell: (row) => money(row.waitingCharges) },
          {
            title: "Action",
            kind: "number",
            cell: (row) => (
              <button type="button" class="link" onClick={() => setChosen(row)}>
                Build a batch
              </button>
            ),
          },
        ]}
      />
      {chosen && (
        <Dialog
          title={`Build a batch for ${chosen.payerId}?`}
          verb="Build"
          onConfirm={() => build(chosen.payerId)}
          onClose={() => setChosen(undefined)}
        >
          <p>Its claims will count as forwarded. If the payer has no route, you must deliver the file yourself.</p>
        </Dialog>
      )}
    </>
  );
}

export function Forwarding(): VNode {
  const [state, setState] = useState("");
  const figures = useGet<ForwardingFigures>("/stats/forwarding", { limit: 1000 });
  const batches = usePages<Batch>("/outbound-batches", { state });
  const refused = usePages<Batch>("/outbound-batches", { state: "refused" });
  const overdue = usePages<Batch>("/outbound-batches", { state: "overdue" });
  const held = usePages<HeldClaim>("/held-claims");
  const stuck = usePages<Claim>("/claims", { attention: "true", status: "accepted,forwarded", limit: 10 });
  function reload(): void {
    for (const part of [figures, batches, refused, overdue, held, stuck]) part.reload();
  }
  // The lists are audited, so they are read again only when the figures have moved.
  useRefresh(figures, REFRESH_MS);
  useEffect(() => {
    for (const list of [batches, refused, overdue, held, stuck]) if (list.value) list.reload();
  }, [JSON.stringify(figures.value)]);
  return (
    <Page title="Forwarding" note="Accepted production claims on their way to payers.">
      {figures.value && <PauseNotice of={figures.value} onResumed={reload} />}
      <Await of={figures}>{(value) => <Totals of={value} />}</Await>
      {figures.value && figures.value.unmatchedItems > 0 && (
        <p class="notice warn">
          <a href="#/responses">{plural(figures.value.unmatchedItems, "answer")} from payers could not be applied.</a>
        </p>
      )}
      <UncertainFiles />
      {hasAny(refused) && (
        <Card title="Refused batches" note="The payer's TA1 or 999 rejected our envelope. The claims wait for you.">
          <Pages of={refused} empty={<Empty title="No more" />}>
            {(rows) => <BatchTable rows={rows} onSettled={reload} />}
          </Pages>
        </Card>
      )}
      {hasAny(overdue) && (
        <Card title="Not answered in time" note="Ask the payer whether it has them.">
          <Pages of={overdue} empty={<Empty title="No more" />}>
            {(rows) => <BatchTable rows={rows} onSettled={reload} />}
          </Pages>
        </Card>
      )}
      {hasAny(held) && <Held pages={held} onSettled={reload} />}
      {hasAny(stuck) && <StuckClaims pages={stuck} onSettled={reload} />}
      <Card title="Claims that wait">
        <Await of={figures}>{(value) => <Waiting of={value} />}</Await>
      </Card>
      <Card title="Batches" actions={<Select label="State" value={state} options={STATES} onChange={setState} />}>
        <Pages of={batches} empty={<Empty title="No batches" />}>
          {(rows) => <BatchTable rows={rows} />}
        </Pages>
      </Card>
    </Page>
  );
}
