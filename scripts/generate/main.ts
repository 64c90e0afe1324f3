import { mkdir, rm, writeFile } from "node:fs/promises";
import { generatedFiles } from "./files.js";

const root = new URL("../../", import.meta.url);
const files = await generatedFiles();
// The page of a profile that is gone must go too.
await rm(new URL("docs/billers/payers", root), { recursive: true, force: true });
await mkdir(new URL("docs/billers/payers", root));
for (const [path, text] of Object.entries(files)) await writeFile(new URL(path, root), text);
