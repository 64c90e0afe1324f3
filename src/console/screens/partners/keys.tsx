import { KeyRound } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { call, getAll } from "../../api/client.js";
import type { Key } from "../../api/types.js";
import { moment, NONE } from "../../format.js";
import { Badge } from "../../parts/badge.js";
import { Field } from "../../parts/controls.js";
import { Dialog } from "../../parts/dialog.js";
import { Card } from "../../parts/layout.js";
import { Alert, Await, Empty } from "../../parts/states.js";
import { Table } from "../../parts/table.js";
import { useAction, useLoad } from "../../state/load.js";

function stateOf({ revokedAt }: Key): string {
  if (!revokedAt) return "active";
  return Date.parse(revokedAt) > Date.now() ? "ending" : "revoked";
}

export function Keys({ partnerId }: { partnerId: string }): VNode {
  const path = `/partners/${partnerId}/keys`;
  const keys = useLoad(path, (signal) => getAll<Key>(path, signal));
  const action = useAction();
  const [secret, setSecret] = useState("");
  const [rotating, setRotating] = useState("");
  const [revoking, setRevoking] = useState("");

  async function issue(path: string, body?: object): Promise<void> {
    setSecret((await call<{ key: string }>("POST", path, { body })).key);
    keys.reload();
  }

  const buttons = (key: Key): VNode => (
    <span class="actions">
      {stateOf(key) === "active" && (
        <button type="button" class="link" onClick={() => setRotating(key.id)}>
          Rotate
        </button>
      )}
      {stateOf(key) !== "revoked" && (
        <button type="button" class="link bad" onClick={() => setRevoking(key.id)}>
          Revoke
        </button>
      )}
    </span>
  );

  return (
    <Card
      title="API keys"
      actions={
        <button type="button" aria-disabled={action.busy} onClick={() => action.run(() => issue(path))}>
          <KeyRound />
          Issue a key
        </button>
      }
    >
      <Alert error={action.error} />
      <Await of={keys}>
        {(rows) =>
          rows.length === 0 ? (
            <Empty title="No keys yet">The partner needs one to sign in and to call the API.</Empty>
          ) : (
            <Table
              rows={rows}
              columns={[
                { title: "Key id", cell: (row) => <code>{row.id}</code> },
                { title: "State", kind: "tight", cell: (row) => <Badge state={stateOf(row)} /> },
                { title: "Issued", kind: "tight", cell: (row) => moment(row.createdAt) },
                { title: "Ends", kind: "tight", cell: (row) => (row.revokedAt ? moment(row.revokedAt) : NONE) },
                { title: "Actions", kind: "tight", cell: buttons },
              ]}
            />
          )
        }
      </Await>
      {rotating && (
        <Dialog
          title="Rotate this key?"
          verb="Rotate key"
          onConfirm={(form) => issue(`${path}/${rotating}/rotate`, { overlapSeconds: Number(form.get("overlap")) })}
          onClose={() => setRotating("")}
        >
          <Field label="The old key stops working">
            {(id) => (
              <select id={id} name="overlap">
                <option value="0">At once</option>
                <option value="3600">In an hour</option>
                <option value="86400">In a day</option>
                <option value="604800">In a week</option>
              </select>
            )}
          </Field>
        </Dialog>
      )}
      {revoking && (
        <Dialog
          title="Revoke this key?"
          verb="Revoke key"
          danger
          onConfirm={() => call("DELETE", `${path}/${revoking}`).then(keys.reload)}
          onClose={() => setRevoking("")}
        >
          <p>It stops working at once. This cannot be undone.</p>
        </Dialog>
      )}
      {secret && !rotating && (
        <Dialog title="Copy the new key" verb="Done" onClose={() => setSecret("")}>
          <Field label="New key" hint="It is shown only this once. Hand it over by a safe channel.">
            {(id) => (
              <input id={id} class="secret" readOnly value={secret} onFocus={(event) => event.currentTarget.select()} />
            )}
          </Field>
        </Dialog>
      )}
    </Card>
  );
}
