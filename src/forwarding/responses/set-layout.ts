import { readFile } from "../../store/files.js";
import { findBatch } from "../../store/forwarding/batches.js";
import type { SentSet } from "../../store/forwarding/responses/sent.js";
import type { Queryable } from "../../store/postgres/database.js";
import { readX12 } from "../../x12/reader.js";
import { Segment } from "../../x12/segment.js";

/** The segments of a set that we sent, from its ST on. A level's segments count with the first claim beneath them. */
export type SetLayout = readonly { readonly segment: string; readonly claim: { id?: string } }[];

export async function layoutOf(db: Queryable, { batchId, gs06, st02 }: SentSet): Promise<SetLayout> {
  const batch = await findBatch(db, batchId);
  const layout: SetLayout[number][] = [];
  let claim: { id?: string } = {};
  let group = "";
  for await (const tokens of readX12(batch ? readFile(db, batch) : [])) {
    for (const segment of tokens) {
      if (!(segment instanceof Segment)) continue;
      const { id } = segment;
      if (id === "GS") group = segment.at(6);
      if (layout.length === 0 && !(id === "ST" && group === gs06 && segment.at(2) === st02)) continue;
      if (id === "SE") return layout;
      if ((id === "HL" || id === "CLM") && claim.id !== undefined) claim = {};
      if (id === "REF" && segment.at(1) === "D9") claim.id = segment.at(2);
      layout.push({ segment: id, claim });
    }
  }
  return layout;
}

/** The id of the claim that an IK3 points into. Undefined when the set has no such segment at that position. */
export function claimAt(layout: SetLayout, error: { segment?: string; position?: number }): string | undefined {
  const found = layout[(error.position ?? 0) - 1];
  return found?.segment === error.segment ? found?.claim.id : undefined;
}
