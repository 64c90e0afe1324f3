import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { ApiError, call } from "../../api/client.js";
import type { Listing, Payer } from "../../api/types.js";
import { Field, Input, textIn } from "../../parts/controls.js";
import { Dialog } from "../../parts/dialog.js";
import { ListingFields, listingIn } from "./listing-fields.js";
import { RouteFields, routeIn } from "./route-fields.js";

async function settingsIn(form: FormData): Promise<object> {
  const text = textIn(form);
  const terms = {
    senderId: text("senderId"),
    senderQualifier: text("senderQualifier"),
    groupSenderId: text("groupSenderId"),
    timeZone: text("timeZone"),
    sendsClaimAcks: text("sendsClaimAcks") && text("sendsClaimAcks") === "yes",
    answerHours: Number(text("answerHours")),
  };
  return form.has("host") ? { ...terms, ...(await routeIn(form)) } : terms;
}

const pathOf = (payerId: string): string => `/payers/${encodeURIComponent(payerId)}`;

export function findPayer(payerId: string): Promise<Payer | undefined> {
  return call<Payer>("GET", pathOf(payerId)).catch((error: unknown) => {
    if (error instanceof ApiError && error.status === 404) return undefined;
    throw error;
  });
}

interface Props {
  readonly payer?: Payer;
  /** For a payer that only a profile names. */
  readonly listing?: Listing;
  readonly onSaved: () => void;
  readonly onClose: () => void;
}

/** Gives a payer its settings, or changes those that it is given. */
export function PayerDialog({ payer, listing, onSaved, onClose }: Props): VNode {
  const known = payer ?? listing;
  const [routed, setRouted] = useState(Boolean(payer?.sftp));

  async function save(form: FormData): Promise<void> {
    const payerId = known?.payerId ?? String(form.get("payerId")).trim();
    // Saving replaces every setting, so adding a payer twice would drop its route unseen.
    if (!payer && (await findPayer(payerId))) {
      throw new Error("This payer has settings already, or was imported. Edit it in the payer directory.");
    }
    await call("PUT", pathOf(payerId), { body: { ...listingIn(form, known), ...(await settingsIn(form)) } });
    onSaved();
  }

  return (
    <Dialog title={known ? `Edit ${known.payerId}` : "Add a payer"} verb="Save" onConfirm={save} onClose={onClose}>
      <div class="fields">
        <Input label="Payer id" name="payerId" given={known?.payerId} disabled={known !== undefined} required />
        <ListingFields listing={known} />
        <Input
          label="Hours to answer"
          name="answerHours"
          type="number"
          step="any"
          given={payer?.answerHours ?? 48}
          required
        />
        <Input label="Our sender id" name="senderId" given={payer?.senderId} placeholder="The service's own" />
        <Input
          label="Its qualifier"
          name="senderQualifier"
          given={payer?.senderQualifier}
          placeholder="The profile's, or ZZ"
        />
        <Input
          label="Our group sender id"
          name="groupSenderId"
          given={payer?.groupSenderId}
          placeholder="The same"
          hint="GS02 and loop 1000A."
        />
        <Input
          label="Time zone"
          name="timeZone"
          given={payer?.timeZone}
          placeholder="The service's own"
          hint="It dates the batches."
        />
        <Field label="Its last word">
          {(id) => (
            <select id={id} name="sendsClaimAcks">
              {!payer && <option value="">As its profile says</option>}
              <option value="yes">A 277CA</option>
              <option value="no" selected={payer?.sendsClaimAcks === false}>
                A 999
              </option>
            </select>
          )}
        </Field>
      </div>
      <label class="inline">
        <input type="checkbox" checked={routed} onChange={(event) => setRouted(event.currentTarget.checked)} />
        Deliver by SFTP
      </label>
      {routed && <RouteFields payer={payer} />}
    </Dialog>
  );
}
