import type { ComponentChildren, InputHTMLAttributes, VNode } from "preact";
import { useId } from "preact/hooks";
import { inWords } from "../format.js";
import { useSession } from "../state/session.js";

type Options = readonly (readonly [value: string, label: string])[];

interface Choosing {
  readonly value: string;
  readonly onChange: (value: string) => void;
}

export function Select({ label, value, options, onChange }: Choosing & { label: string; options: Options }): VNode {
  return (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
      {options.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}

/** The options of a filter: none, then each state. */
export function anyOf(all: string, states: readonly string[]): Options {
  return [["", all], ...states.map((state) => [state, inWords(state)] as const)];
}

export function PartnerFilter(props: Choosing): VNode | null {
  const { own, partners } = useSession();
  if (own) return null;
  const options: Options = [["", "All partners"], ...partners.map(({ id, name }) => [id, name] as const)];
  return <Select label="Partner" options={options} {...props} />;
}

export function DayFilter({ label, value, onChange }: Choosing & { label: string }): VNode {
  return (
    <label class="inline">
      {label}
      <input type="date" value={value} onChange={(event) => onChange(event.currentTarget.value)} />
    </label>
  );
}

/** Days as the user's clock counts them, since times are shown by that clock. */
export function localPeriod(from: string, to: string): { from?: string; to?: string } {
  const at = (date: string, time: string): string | undefined => new Date(`${date}T${time}`).toJSON() ?? undefined;
  return { from: at(from, "00:00"), to: at(to, "23:59:59.999") };
}

export function Field(props: { label: string; hint?: string; children: (id: string) => ComponentChildren }): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{props.label}</label>
      {props.children(id)}
      {props.hint && <small>{props.hint}</small>}
    </div>
  );
}

export function Input(
  props: { label: string; hint?: string; given?: string | number | null } & InputHTMLAttributes,
): VNode {
  const { label, hint, given, ...attributes } = props;
  return (
    <Field label={label} hint={hint}>
      {(id) => <input id={id} defaultValue={given ?? ""} autocomplete="off" spellcheck={false} {...attributes} />}
    </Field>
  );
}

/** Reads a form's fields, trimmed. One that is empty is undefined. */
export const textIn =
  (form: FormData) =>
  (name: string): string | undefined =>
    String(form.get(name) ?? "").trim() || undefined;
