import { CLAIM_ENTITIES } from "../guides/data/claim-ack.js";
import type { Day } from "../x12/dates.js";
import { writable } from "../x12/writer.js";
import type { LineEcho } from "./echo.js";

/** One STC of a payer's: up to three statuses such as "A7:562:85", which may be private or malformed, and STC12. */
export interface PayerStc {
  readonly codes: readonly string[];
  readonly text?: string;
}

/** A payer's verdict on a claim, on its way back to the provider. */
export interface RelayedVerdict {
  readonly accepted: boolean;
  readonly day: Day | undefined;
  readonly claimNumber: string | undefined;
  readonly statuses: readonly PayerStc[];
  readonly lines: readonly { readonly echo: LineEcho; readonly statuses: readonly PayerStc[] }[];
}

const ENTITIES = new Set(CLAIM_ENTITIES.split(" "));
/** "No further status can be given electronically". */
const NO_CODE = "0";

/**
 * Private status codes stay.
 * A part that the guide cannot carry, or that would read as the opposite verdict, gives way, and the text quotes it.
 */
export function writableStc({ codes, text }: PayerStc, accepted: boolean): { statuses: string[][]; text: string } {
  const quoted: string[] = [];
  const statuses = codes.map((status) => {
    const [category = "", code, entity = ""] = status.split(":");
    const parts = [
      (accepted ? /^A[0125]$/ : /^A[3678]$/).test(category) ? category : accepted ? "A1" : "A3",
      writable(code, 1, 30) ?? NO_CODE,
      ...(ENTITIES.has(entity) ? [entity] : []),
    ];
    if (parts.join(":") !== status && status !== "") quoted.push(status.replaceAll(":", "/"));
    return parts;
  });
  return { statuses, text: quoted.length > 0 ? `Payer status ${quoted.join(", ")}. ${text ?? ""}` : (text ?? "") };
}
