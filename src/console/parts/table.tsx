import type { ComponentChildren, VNode } from "preact";

export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => ComponentChildren;
  /** Text wraps unless it is a `number` or `tight`. */
  readonly kind?: "number" | "tight";
}

/** A column that is `false` is left out. In a narrow window, each row becomes a block of labeled values. */
export function Table<Row>(props: { rows: readonly Row[]; columns: readonly (Column<Row> | false)[] }): VNode {
  const columns = props.columns.filter((column) => column !== false);
  return (
    <div class="table">
      <table>
        <thead>
          <tr>
            {columns.map(({ title, kind }) => (
              <th key={title} scope="col" class={kind}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {props.rows.map((row, place) => (
            <tr key={(row as { id?: string }).id ?? place}>
              {columns.map(({ title, cell, kind }) => (
                <td key={title} class={kind} data-title={title}>
                  <div>{cell(row)}</div>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
