import type { Codes } from "../../edits/finding.js";

/* A reason for rejecting claims is an edit with one set of codes. In SQL it is one label: the id, a space, the codes. */

/** Cut from the text, because Postgres refuses to look into JSON that holds a NUL or half a character anywhere. */
const LABEL = `f.edit || ' ' || split_part(split_part(f.finding::text, '"codes":', 2), '}', 1) || '}'`;

/** SQL for the reasons of the claim `c`, each once, as rows of `label`. It looks findings up by key only. */
export const REASONS_OF_CLAIM = `lateral (
  select label from (
    select distinct (select ${LABEL} from findings f
      where f.submission_id = c.submission_id and f.number = n and f.severity = 'error') as label
    from unnest(c.finding_numbers) n offset 0
  ) labels where label is not null
) reason`;

export function readReason(label: string): { edit: string; codes: Codes } {
  const space = label.indexOf(" {");
  return { edit: label.slice(0, space), codes: JSON.parse(label.slice(space)) };
}
