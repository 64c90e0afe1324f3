import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/* A step of the build, and the one file here that runs in Node. It writes what /console serves. */

const root = fileURLToPath(new URL("../../", import.meta.url));
const outdir = `${root}dist/console/assets`;

const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: ["main.tsx", "styles.css", "index.html", "icon.svg"].map((name) => `src/console/${name}`),
  outdir,
  loader: { ".html": "copy", ".svg": "copy", ".woff2": "file" },
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  metafile: true,
});

function licenseOf(name: string): string {
  const folder = `${root}node_modules/${name}`;
  const files = readdirSync(folder).filter((file) => /^licen[sc]e/i.test(file));
  return [name, ...files.map((file) => readFileSync(`${folder}/${file}`, "utf8"))].join("\n\n");
}

// The licenses of what is bundled ask that their text travels with it.
const bundled = Object.keys(metafile.inputs).flatMap(
  (path) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [],
);
writeFileSync(`${outdir}/licences.txt`, [...new Set(bundled)].sort().map(licenseOf).join("\n\n"));
