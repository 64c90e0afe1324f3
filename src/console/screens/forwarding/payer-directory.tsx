import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Listing, Payer } from "../../api/types.js";
import { inWords, NONE } from "../../format.js";
import { Page } from "../../parts/layout.js";
import { Alert, Empty, Pages } from "../../parts/states.js";
import { Table } from "../../parts/table.js";
import { useAction, usePages } from "../../state/load.js";
import { useSession } from "../../state/session.js";
import { findPayer, PayerDialog } from "./payer-dialog.js";

const TYPING_PAUSE_MS = 250;

export function PayerDirectory(): VNode {
  const { own } = useSession();
  const [typed, setTyped] = useState("");
  const [q, setQ] = useState("");
  useEffect(() => {
    const timer = setTimeout(() => setQ(typed.trim()), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  const pages = usePages<Listing>("/payer-directory", { q });
  const action = useAction();
  const [editing, setEditing] = useState<{ listing: Listing; payer?: Payer }>();
  const edit = (listing: Listing): VNode => (
    <button
      type="button"
      class="link"
      onClick={() => action.run(async () => setEditing({ listing, payer: await findPayer(listing.payerId) }))}
    >
      Edit
    </button>
  );
  const note = own ? (
    "The payers that you can send claims to, by id or by alias."
  ) : (
    <>
      The payers that partners can send claims to. Add a list with <code>claimgate payers import</code>.
    </>
  );
  return (
    <Page title="Payer directory" note={note}>
      <Alert error={action.error} />
      <div class="card">
        <div class="filters">
          <input
            aria-label="Find a payer"
            placeholder="Name, id or alias"
            autocomplete="off"
            spellcheck={false}
            maxLength={200}
            value={typed}
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
        </div>
        <Pages of={pages} empty={<Empty title="No payer matches">Try a part of its name.</Empty>}>
          {(rows) => (
            <Table
              rows={rows}
              columns={[
                { title: "Payer id", kind: "tight", cell: (row) => <b>{row.payerId}</b> },
                { title: "Name", cell: (row) => row.name ?? NONE },
                { title: "Aliases", cell: (row) => row.aliases.join(", ") || NONE },
                {
                  title: "Claims",
                  kind: "tight",
                  cell: (row) => row.claimTypes?.map(inWords).join(", ") ?? "All types",
                },
                !own && { title: "Actions", kind: "tight", cell: edit },
              ]}
            />
          )}
        </Pages>
      </div>
      {editing && <PayerDialog {...editing} onSaved={pages.reload} onClose={() => setEditing(undefined)} />}
    </Page>
  );
}
