import { openApiYaml } from "../../src/http/app.js";
import { PROFILE_SCHEMA } from "../../src/profiles/schema.js";
import { shippedProfiles } from "../../src/profiles/shipped.js";
import { editsPage } from "./edits-page.js";
import { payerPages } from "./payer-pages.js";

const page = (text: string): string => `<!-- Written by \`npm run generate\`. -->\n\n${text}\n`;

/** The files of the repository that are made from the code, by path. */
export async function generatedFiles(): Promise<Record<string, string>> {
  return {
    "openapi.yaml": await openApiYaml(),
    "docs/billers/edits.md": page(editsPage()),
    ...Object.fromEntries(payerPages(shippedProfiles()).map(([path, text]) => [path, page(text)])),
    "profiles/schema.json": `${JSON.stringify(PROFILE_SCHEMA, null, 2)}\n`,
  };
}
