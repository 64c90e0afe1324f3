import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generatedFiles } from "../../scripts/generate/files.js";

test.each(Object.entries(await generatedFiles()))("%s is what the code generates", (path, text) => {
  expect(readFileSync(path, "utf8"), "Run `npm run generate`.").toBe(text);
});
