// Runs every page's snippets. With DIV_UPDATE=1, it first rewrites the shown outputs and the pictures.
import { spawnSync } from "node:child_process";
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { MANUAL, ROOT } from "../site/pages.js";
import { linksOf, PAGES, read } from "./support/pages.js";
import { Scratch } from "./support/scratch.js";
import { replay } from "./support/snippets.js";

const UPDATE = process.env.DIV_UPDATE === "1";
const PICTURES = `${MANUAL}/pictures`;
const ADVICE = "is out of date; DIV_UPDATE=1 rewrites it";
const HAS_PYTHON = spawnSync("python3", ["--version"]).status === 0;

/** The pictures that a page both shows and makes with a command. */
function picturesOf(page: string): string[] {
  const text = read(page);
  const commands = text.split("\n").filter((line) => line.startsWith("$ "));
  const shown = linksOf(text).filter((target) => target.includes("/pictures/"));
  return shown.map((target) => basename(target)).filter((name) => commands.some((line) => line.endsWith(` ${name}`)));
}

test.concurrent.for(PAGES)("%s shows true output and pictures", async (page, { expect, onTestFinished, skip }) => {
  skip(!HAS_PYTHON && read(page).includes("```python"), "python3 is not installed");
  const scratch = new Scratch();
  onTestFinished(() => scratch.remove());
  const current = await replay(read(page), scratch);
  if (UPDATE && current !== read(page)) writeFileSync(join(ROOT, page), current);
  expect(current, `${page} ${ADVICE}`).toBe(read(page));

  for (const name of picturesOf(page)) {
    const made = join(scratch.folder, name);
    if (UPDATE) copyFileSync(made, join(ROOT, PICTURES, name));
    expect(readFileSync(made, "utf8") === read(`${PICTURES}/${name}`), `${name} ${ADVICE}`).toBe(true);
  }
});

test("each committed drawing is made by one page", () => {
  const drawings = readdirSync(join(ROOT, PICTURES)).filter((name) => name.endsWith(".svg"));
  expect(drawings.sort()).toEqual(PAGES.flatMap(picturesOf).sort());
});
