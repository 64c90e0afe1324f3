/** Keeps a "*" in "DTP*472" from starting emphasis, and a "|" from ending a cell. */
export const plain = (text: string): string =>
  text
    .replace(/[*|<_~\\]/g, "\\$&")
    .replace(/\s+/g, " ")
    .trim();

export const code = (text: string): string => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);

/** A "|" ends a cell even in code. */
const cell = (text: string): string => (/^`.*`$/.test(text) ? text.replaceAll("|", "\\|") : plain(text));

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `| ${cells.map(cell).join(" | ")} |`;
  return [line(head), `|${head.map(() => "---").join("|")}|`, ...rows.map(line)].join("\n");
}
