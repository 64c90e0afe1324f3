import { fileURLToPath } from "node:url";

export interface Welcome {
  readonly url: string;
  readonly sandboxId: string;
  /** The keys that this start created. */
  readonly operatorKey: string | undefined;
  readonly sandboxKey: string | undefined;
  readonly operatorKeyIsSet: boolean;
}

const EXAMPLE = fileURLToPath(new URL("../../examples/professional.x12", import.meta.url));

function quoted(text: string): string {
  return process.platform === "win32" ? `"${text}"` : `'${text.replaceAll("'", "'\\''")}'`;
}

/** What a start prints: where the service is, and how to get a first acknowledgment. */
export function welcome({ url, sandboxId, operatorKey, sandboxKey, operatorKeyIsSet }: Welcome): string {
  const curl = (key: string): string => `  curl -H "Authorization: Bearer ${key}"`;
  const paragraphs = [`claimgate is listening on ${url}\nConsole:       ${url}/console\nAPI reference: ${url}/docs`];
  if (operatorKey || sandboxKey) {
    const operator = operatorKey ?? (operatorKeyIsSet ? "as set in CLAIMGATE_OPERATOR_KEY" : "unchanged");
    paragraphs.push(
      "Keep these keys. They are shown only this once.",
      `  Operator key: ${operator}\n  Sandbox key:  ${sandboxKey ?? "unchanged"}`,
    );
  }
  paragraphs.push(
    sandboxKey ? "Send a first claim file:" : "Send a claim file, with the sandbox key from the first start:",
    `${curl(sandboxKey ?? "$SANDBOX_KEY")} --data-binary ${quoted(`@${EXAMPLE}`)} "${url}/v1/submissions?wait=30"`,
    "The answer has the url of each acknowledgment. Download them with the same key.",
  );
  if (!sandboxKey) {
    paragraphs.push(
      "Lost the sandbox key? Make another:",
      `${curl("$OPERATOR_KEY")} -X POST ${url}/v1/partners/${sandboxId}/keys`,
      "Lost the operator key? Start once with CLAIMGATE_OPERATOR_KEY set to a new one.",
    );
  }
  return `\n${paragraphs.join("\n\n")}\n\n`;
}
