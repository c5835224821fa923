import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { BORROWED, PAGE_PATH, ROOT } from "../site/pages.js";
import { linksOf, PAGES, read } from "./support/pages.js";

function anchorsOf(file: string): string[] {
  const headings = [...read(file).matchAll(/^#+ (.*)$/gm)].map(([, heading]) => heading.toLowerCase());
  return headings.map((heading) => heading.replace(/[^\w -]/g, "").replaceAll(" ", "-"));
}

test.each(PAGES)("the links of %s lead somewhere in the repository", (page) => {
  const dead = linksOf(read(page)).filter((target) => {
    const [path, anchor] = target.split("#");
    const file = path ? posix.join(posix.dirname(page), path) : page;
    return !existsSync(join(ROOT, file)) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
  });
  expect(dead).toEqual([]);
});

const READMES = [...BORROWED.keys()].filter((page) => page.endsWith("README.md"));

test.each(READMES)("%s works as a page on npm, where no other file is at hand", (page) => {
  expect(linksOf(read(page)).filter((target) => !target.startsWith("#"))).toEqual([]);
  const named = [...read(page).matchAll(/`([^`]+)`/g)].map(([, code]) => code).filter((code) => PAGE_PATH.test(code));
  expect(named.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});

test("no page runs the package called div, which is someone else's", () => {
  expect(PAGES.filter((page) => /\b(npx|npm (i|install)( -g)?) div\b/.test(read(page)))).toEqual([]);
});
