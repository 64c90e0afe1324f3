import type { VNode } from "preact";
import type { Claim, Submission } from "../../api/types.js";
import { Card, Page } from "../../parts/layout.js";
import { ClaimTable, SubmissionTable } from "../../parts/lists.js";
import { Empty, Loading, Pages } from "../../parts/states.js";
import { type Paged, usePages } from "../../state/load.js";

const HINT = "Search by patient control number (CLM01), interchange (ISA13), set (ST02) or batch number (BHT03).";

function Matches<Item>(props: {
  title: string;
  of: Paged<Item>;
  show: (items: readonly Item[]) => VNode;
}): VNode | null {
  const { title, of, show } = props;
  if (!of.error && !of.previous && !of.value?.items.length) return null;
  return (
    <Card title={title}>
      <Pages of={of} empty={<Empty title="No more matches" />}>
        {show}
      </Pages>
    </Card>
  );
}

/** The text may be a patient control number, so it travels only in request bodies, whichever field it is tried as. */
function Results({ text }: { text: string }): VNode {
  // ISA13 always has nine digits, and people leave out the zeros.
  const isa13 = /^\d+$/.test(text) ? text.padStart(9, "0") : text;
  const claims = usePages<Claim>("/search", { field: "patientControlNumber", value: text }, "POST");
  const files = {
    ISA13: usePages<Submission>("/search", { field: "isa13", value: isa13 }, "POST"),
    ST02: usePages<Submission>("/search", { field: "st02", value: text }, "POST"),
    BHT03: usePages<Submission>("/search", { field: "bht03", value: text }, "POST"),
  };
  const all = [claims, ...Object.values(files)];
  return (
    <>
      <Matches
        title="Claims with this patient control number"
        of={claims}
        show={(rows) => <ClaimTable rows={rows} dated />}
      />
      {Object.entries(files).map(([name, pages]) => (
        <Matches
          key={name}
          title={`Files with this ${name}`}
          of={pages}
          show={(rows) => <SubmissionTable rows={rows} />}
        />
      ))}
      {all.some(({ value, error, previous }) => !value && !error && !previous) && <Loading label="Searching…" />}
      {all.every(({ value, previous }) => value?.items.length === 0 && !previous) && (
        <div class="card">
          <Empty title="Nothing matches">{HINT} The whole number must match, capitals included.</Empty>
        </div>
      )}
    </>
  );
}

export function Search({ text }: { text: string }): VNode {
  return (
    <Page title="Search" note={text ? `Results for “${text}”` : HINT}>
      {text && <Results text={text} />}
    </Page>
  );
}
