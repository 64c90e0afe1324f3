import type { VNode } from "preact";
import { call } from "../../api/client.js";
import type { Unmatched } from "../../api/types.js";
import { inWords, money, patientName, period } from "../../format.js";
import { Input, textIn } from "../../parts/controls.js";
import { Dialog } from "../../parts/dialog.js";
import { useSession } from "../../state/session.js";

type Described = Partial<
  Record<
    | "patientControlNumber"
    | "patientLastName"
    | "patientFirstName"
    | "memberId"
    | "charge"
    | "serviceFrom"
    | "serviceTo",
    string | null
  >
>;

const DETAILS: Readonly<Record<string, string>> = { patientControlNumber: "control number", member: "member id" };

export function inShort(claim: Described): string {
  const {
    patientControlNumber,
    patientLastName = null,
    patientFirstName = null,
    memberId,
    charge,
    serviceFrom,
  } = claim;
  return [
    patientControlNumber,
    patientLastName && patientName({ patientLastName, patientFirstName }),
    memberId,
    charge && money(charge),
    serviceFrom && period(serviceFrom, claim.serviceTo ?? null),
  ]
    .filter(Boolean)
    .join(" · ");
}

export function AssignDialog(props: { item: Unmatched; onAssigned: () => void; onClose: () => void }): VNode {
  const { item, onAssigned, onClose } = props;
  const { partnerName } = useSession();
  async function assign(form: FormData): Promise<void> {
    const claimId = textIn(form)("other")?.toUpperCase() ?? textIn(form)("candidate");
    if (!claimId) throw new Error("Choose a claim, or give our id of one.");
    await call("POST", `/payer-responses/${item.responseId}/assign`, { body: { number: item.number, claimId } });
    onAssigned();
  }
  return (
    <Dialog title="Which claim is this about?" verb="Assign to this claim" onConfirm={assign} onClose={onClose}>
      <p>
        The payer says {item.codes?.join(", ")}
        {inShort(item) && ` of ${inShort(item)}`}. The provider of the claim that you choose gets this verdict.
      </p>
      {item.candidates.map((candidate) => (
        <label key={candidate.claimId} class="choice">
          <input type="radio" name="candidate" value={candidate.claimId} />
          <span>
            <b>{partnerName(candidate.partnerId)}</b> · {inShort(candidate)}
            <small>
              {inWords(candidate.status)}.{" "}
              {candidate.differs.length > 0
                ? `Differs in ${candidate.differs.map((detail) => DETAILS[detail] ?? detail).join(", ")}.`
                : "Nothing speaks against it."}
            </small>
          </span>
        </label>
      ))}
      <Input
        label={item.candidates.length > 0 ? "Or our id of another claim" : "Our id of the claim"}
        name="other"
        given={item.candidates.length > 0 ? "" : item.claimId}
      />
    </Dialog>
  );
}
