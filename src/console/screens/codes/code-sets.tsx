import type { VNode } from "preact";
import type { SET_NAMES } from "../../../codes/catalog.js";
import type { CodeSet } from "../../api/types.js";
import { count, moment, NONE, period } from "../../format.js";
import { Badge } from "../../parts/badge.js";
import { Page } from "../../parts/layout.js";
import { Empty, Pages } from "../../parts/states.js";
import { type Column, Table } from "../../parts/table.js";
import { usePages } from "../../state/load.js";

const TITLES: Readonly<Record<string, string>> = {
  icd10cm: "ICD-10-CM diagnoses",
  icd10pcs: "ICD-10-PCS procedures",
  hcpcs: "HCPCS Level II",
  cpt: "CPT procedures",
  cdt: "CDT dental procedures",
  taxonomy: "Provider taxonomy",
  revenue: "Revenue codes",
  "adjustment-reason": "Claim adjustment reasons",
  "claim-status": "Claim statuses",
} satisfies Record<(typeof SET_NAMES)[number], string>;

function ofLatest(show: (release: CodeSet["releases"][number]) => string): Column<CodeSet>["cell"] {
  return ({ releases }) => releases.slice(-1).map(show)[0] ?? NONE;
}

export function CodeSets(): VNode {
  const pages = usePages<CodeSet>("/code-sets");
  return (
    <Page
      title="Code sets"
      note={
        <>
          A set is current when a release covers today. Add releases with <code>claimgate codes import</code>.
        </>
      }
    >
      <div class="card">
        <Pages of={pages} empty={<Empty title="No code sets" />}>
          {(rows) => (
            <Table
              rows={rows}
              columns={[
                { title: "Code set", cell: ({ set }) => <b>{TITLES[set] ?? set}</b> },
                { title: "Status", kind: "tight", cell: (row) => <Badge state={row.status} /> },
                { title: "Latest release covers", cell: ofLatest(({ from, to }) => period(from, to)) },
                { title: "Imported", kind: "tight", cell: ofLatest(({ importedAt }) => moment(importedAt)) },
                { title: "Codes", kind: "number", cell: ofLatest(({ codeCount }) => count(codeCount)) },
                { title: "Releases", kind: "number", cell: (row) => count(row.releases.length) },
              ]}
            />
          )}
        </Pages>
      </div>
    </Page>
  );
}
