import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { call } from "../../api/client.js";
import type { Partner } from "../../api/types.js";
import { inWords, moment, plural } from "../../format.js";
import { PartnerBadges } from "../../parts/badge.js";
import { Dialog } from "../../parts/dialog.js";
import { Card, Facts, Page } from "../../parts/layout.js";
import { Await } from "../../parts/states.js";
import { useGet } from "../../state/load.js";
import { useSession } from "../../state/session.js";
import { CertificationCard } from "./certification.js";
import { Keys } from "./keys.js";
import { PartnerDialog } from "./partners.js";

const NPIS_LISTED = 10;

function Terms({ partner }: { partner: Partner }): VNode {
  const { sandbox, senderIds, claimTypes, billingNpis: npis, gateway, createdAt } = partner;
  return (
    <Card title="Enrollment">
      <Facts
        of={{
          "Sender ids": sandbox ? "Any" : senderIds.join(", "),
          "Claim types": claimTypes?.map(inWords).join(", ") ?? "All",
          "Billing NPIs": npis && npis.length > NPIS_LISTED ? plural(npis.length, "NPI") : (npis?.join(", ") ?? "Any"),
          Gateway: gateway ?? "None",
          Created: moment(createdAt),
        }}
      />
    </Card>
  );
}

function Manage({ partner, onChanged }: { partner: Partner; onChanged: () => void }): VNode {
  const [open, setOpen] = useState<"edit" | "suspension">();
  const { id, name, suspended } = partner;
  const verb = suspended ? "Resume" : "Suspend";
  const close = (): void => setOpen(undefined);
  return (
    <>
      {!partner.sandbox && (
        <button type="button" onClick={() => setOpen("edit")}>
          Edit
        </button>
      )}
      <button type="button" onClick={() => setOpen("suspension")}>
        {verb}
      </button>
      {open === "edit" && <PartnerDialog partner={partner} onSaved={onChanged} onClose={close} />}
      {open === "suspension" && (
        <Dialog
          title={`${verb} ${name}?`}
          verb={`${verb} partner`}
          danger={!suspended}
          onConfirm={() => call("POST", `/partners/${id}/${verb.toLowerCase()}`).then(onChanged)}
          onClose={close}
        >
          <p>
            {suspended
              ? "Its files will be taken again."
              : "Its new files will be refused. It can still read its answers."}
          </p>
        </Dialog>
      )}
    </>
  );
}

/** A partner's record: the operator manages it, and the partner reads its own. */
export function PartnerScreen({ id }: { id: string }): VNode {
  const { own } = useSession();
  const loaded = useGet<Partner>(`/partners/${id}`);
  return (
    <Await of={loaded}>
      {(partner) => (
        <Page
          title={partner.name}
          back={own ? undefined : ["#/partners", "Partners"]}
          badge={<PartnerBadges partner={partner} />}
          actions={!own && <Manage partner={partner} onChanged={loaded.reload} />}
        >
          <div class="columns">
            {partner.mode === "test" && !partner.sandbox && (
              <CertificationCard partner={partner} onPromoted={loaded.reload} />
            )}
            <Terms partner={partner} />
          </div>
          {!own && <Keys partnerId={partner.id} />}
        </Page>
      )}
    </Await>
  );
}
