import { Plus } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { call } from "../../api/client.js";
import type { Partner } from "../../api/types.js";
import { moment } from "../../format.js";
import { PartnerBadges } from "../../parts/badge.js";
import { Field } from "../../parts/controls.js";
import { Dialog } from "../../parts/dialog.js";
import { Page } from "../../parts/layout.js";
import { Empty } from "../../parts/states.js";
import { Table } from "../../parts/table.js";
import { go } from "../../state/address.js";
import { useSession } from "../../state/session.js";

/** Creates a partner, or changes the one that it is given. */
export function PartnerDialog(props: { partner?: Partner; onSaved: (id: string) => void; onClose: () => void }): VNode {
  const { partner, onSaved, onClose } = props;
  const { reloadPartners } = useSession();

  async function save(form: FormData): Promise<void> {
    const list = (name: string): string[] =>
      String(form.get(name))
        .split(",")
        .map((item) => item.trim())
        .filter(Boolean);
    const npis = list("billingNpis");
    const body = { name: form.get("name"), senderIds: list("senderIds"), billingNpis: npis.length > 0 ? npis : null };
    const [method, path] = partner ? ["PATCH", `/partners/${partner.id}`] : ["POST", "/partners"];
    const { id } = await call<Partner>(method, path, { body });
    reloadPartners();
    onSaved(id);
  }

  return (
    <Dialog
      title={partner ? "Edit partner" : "New partner"}
      verb={partner ? "Save" : "Create partner"}
      onConfirm={save}
      onClose={onClose}
    >
      {!partner && <p class="muted">It starts in test mode, until you promote it.</p>}
      <Field label="Name">{(id) => <input id={id} name="name" defaultValue={partner?.name} required />}</Field>
      <Field label="Sender ids" hint="The ISA06 values that it may use, separated by commas.">
        {(id) => <input id={id} name="senderIds" defaultValue={partner?.senderIds.join(", ")} required />}
      </Field>
      <Field label="Billing NPIs" hint="Separated by commas. Leave it empty to allow any billing provider.">
        {(id) => <input id={id} name="billingNpis" defaultValue={partner?.billingNpis?.join(", ")} />}
      </Field>
    </Dialog>
  );
}

export function Partners(): VNode {
  const { partners, reloadPartners } = useSession();
  const [creating, setCreating] = useState(false);
  const [wanted, setWanted] = useState("");
  useEffect(reloadPartners, []);
  const rows = partners.filter(({ name, senderIds }) =>
    [name, ...senderIds].some((text) => text.toLowerCase().includes(wanted.trim().toLowerCase())),
  );
  return (
    <Page
      title="Partners"
      note="The practices, hospitals and billing services that may send files."
      actions={
        <button type="button" class="primary" onClick={() => setCreating(true)}>
          <Plus />
          New partner
        </button>
      }
    >
      <div class="card">
        <div class="filters">
          <input
            type="search"
            aria-label="Filter partners"
            placeholder="Name or sender id"
            value={wanted}
            onInput={(event) => setWanted(event.currentTarget.value)}
          />
        </div>
        {rows.length === 0 ? (
          <Empty title="No partner matches" />
        ) : (
          <Table
            rows={rows}
            columns={[
              { title: "Name", cell: (row) => <a href={`#/partners/${row.id}`}>{row.name}</a> },
              { title: "Sender ids", cell: (row) => (row.sandbox ? "Any" : row.senderIds.join(", ")) },
              { title: "Mode", cell: (row) => <PartnerBadges partner={row} /> },
              { title: "Created", kind: "tight", cell: (row) => moment(row.createdAt) },
            ]}
          />
        )}
      </div>
      {creating && <PartnerDialog onSaved={(id) => go(`/partners/${id}`)} onClose={() => setCreating(false)} />}
    </Page>
  );
}
