import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const pages = readdirSync("docs", { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".md"))
  .map((name) => join("docs", name));

/** A page without its fenced code, where a "#" starts a comment and not a heading. */
const prose = (page: string): string => readFileSync(page, "utf8").replace(/^```[\s\S]*?^```/gm, "");

/** The anchors that GitHub gives a page's headings. A heading that repeats gets a number. */
function anchorsOf(page: string): string[] {
  const slugs = [...prose(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}

/** The relative links and images in `text`, which is all or part of `page`. */
function linksIn(page: string, text = prose(page)): { target: string; file: string; anchor?: string }[] {
  return [...text.replace(/`[^`\n]*`/g, "").matchAll(/(?:\]\(|\b(?:src|href)=")([^\s)"]+)/g)]
    .map(([, target]) => target)
    .filter((target) => !/^[a-z]+:/.test(target))
    .map((target) => {
      const [path, anchor] = target.split("#");
      return { target, file: path ? join(dirname(page), path) : page, anchor };
    });
}

test.each(["README.md", "CONTRIBUTING.md", ...pages].filter(existsSync))("every link in %s resolves", (page) => {
  const broken = linksIn(page).filter(
    ({ file, anchor }) => !existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor)),
  );
  expect(broken.map(({ target }) => target)).toEqual([]);
});

test("the README's index lists every hand-written page", () => {
  const index = prose("README.md")
    .split(/^## /m)
    .find((section) => section.startsWith("Documentation\n"));
  const listed = linksIn("README.md", index ?? "").map(({ file }) => file);
  const handWritten = pages.filter((page) => !prose(page).startsWith("<!-- Written by `npm run generate`"));
  expect(handWritten).not.toEqual([]);
  expect(handWritten.filter((page) => !listed.includes(page))).toEqual([]);
});
