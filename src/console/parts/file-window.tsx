import { Fragment, type VNode } from "preact";
import { useState } from "preact/hooks";
import type { Finding, Segments } from "../api/types.js";
import { visible } from "../format.js";
import { useGet } from "../state/load.js";
import { Await, Empty } from "./states.js";

type Segment = Segments["items"][number];
type Place = Finding["location"];

const CONTEXT = 5;

function Parts(props: { parts: readonly string[]; separator: string; marked?: number; inner?: VNode }): VNode {
  const { parts, separator, marked = -1, inner } = props;
  // A value that is missing may lie past the last one that was sent.
  const padded = Array.from({ length: Math.max(parts.length, marked + 1) }, (_, at) => parts[at] ?? "");
  return (
    <>
      {padded.map((part, at) => (
        <Fragment key={at}>
          {at > 0 && <i>{visible(separator)}</i>}
          {at !== marked ? visible(part) : (inner ?? <mark class={part ? "" : "absent"}>{visible(part)}</mark>)}
        </Fragment>
      ))}
    </>
  );
}

function Line({ segment, place }: { segment: Segment; place?: Place }): VNode {
  const { index, elements, delimiters } = segment;
  const id = elements[0] ?? "";
  // For an absent segment, the place is that of a neighbor, none of whose elements is at fault.
  const name = place?.segment === id ? place.element?.slice(id.length) : undefined;
  const [, element, component] = /^(\d\d)(?:-0?(\d+))?$/.exec(name ?? "") ?? [];
  const marked = element ? Number(element) : undefined;
  const inner =
    component && delimiters.component ? (
      <Parts
        parts={(elements[Number(element)] ?? "").split(delimiters.component)}
        separator={delimiters.component}
        marked={Number(component) - 1}
      />
    ) : undefined;
  return (
    <li class={place ? "faulty" : ""} aria-current={place && "location"}>
      <span class="place">{index}</span>
      <code>
        <Parts parts={elements} separator={delimiters.element} marked={marked} inner={inner} />
        <i>{visible(delimiters.segment.trim())}</i>
        {place?.segment && place.segment !== id && <em>{visible(place.segment)} is expected near here</em>}
      </code>
    </li>
  );
}

/** The file around a finding, one segment a line, with the segment and the element at fault marked. */
export function FileWindow({ submissionId, place }: { submissionId: string; place: Place }): VNode {
  const start = Math.max(place.index ?? 1, CONTEXT + 1);
  const [index, setIndex] = useState(start);
  const segments = useGet<Segments>(`/submissions/${submissionId}/segments`, { index, context: CONTEXT });
  const step = (label: string, to: number, possible: boolean | undefined): VNode => (
    <button type="button" class="link" aria-disabled={!possible} onClick={() => possible && setIndex(to)}>
      {label}
    </button>
  );
  return (
    <div class="file">
      <header>
        <span>In the file</span>
        {index !== start && step("Back to the fault", start, true)}
        {step("Earlier", Math.max(index - 2 * CONTEXT, CONTEXT + 1), index > CONTEXT + 1)}
        {step("Later", index + 2 * CONTEXT, segments.value?.more)}
      </header>
      <Await of={segments}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty title="No segment could be read here" />
          ) : (
            <ol>
              {items.map((one) => (
                <Line key={one.index} segment={one} place={one.index === place.index ? place : undefined} />
              ))}
            </ol>
          )
        }
      </Await>
    </div>
  );
}
