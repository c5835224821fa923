// The HTML report, opened from a file as its readers would open it.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Job, runJob, write } from "@div/runner";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { startSite } from "./harness.js";

const folder = mkdtempSync(join(tmpdir(), "div-report-"));
let site: { browser: Browser; stop(): Promise<void> };

beforeAll(async () => {
  site = await startSite();
});
afterAll(async () => {
  await site.stop();
  rmSync(folder, { recursive: true });
});

/** Opens the report of a job. A request, or an error on the page, fails the test. */
async function open(
  problem: Job["problem"],
  instance: object,
  options: Job["options"],
  how: BrowserContextOptions = {},
) {
  const sources = [{ name: "private/input.json", bytes: new TextEncoder().encode(JSON.stringify(instance)) }];
  const outcome = await runJob({ action: "diverse", problem, sources, options });
  const file = join(folder, "report.html");
  writeFileSync(file, [...(await write(outcome, "html", { command: "div diverse" }))].join(""));
  const page = await site.browser.newPage(how);
  const faults: string[] = [];
  page.on("pageerror", ({ message }) => faults.push(message));
  page.on("console", (message) => faults.push(message.text()));
  page.on("request", (request) => /^(file|data):/.test(request.url()) || faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(pathToFileURL(file).href);
  return page;
}

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const rowNames = (page: Page) => page.locator(".dv-details tbody th").allInnerTexts();

/** Two who may swap, and 300 who each have a project to themselves. */
function students(first = "Ann") {
  const others = Array.from({ length: 300 }, (_, at) => [`Student ${at}`, [`Project ${at}`]]);
  return { left: { [first]: ["Maps", "Drones"], Bo: ["Maps", "Drones"], ...Object.fromEntries(others) } };
}

/** A road of 400 stretches, of which only three that lie close together are narrow. */
const road = {
  source: "v0",
  sink: "v400",
  nodes: Array.from({ length: 401 }, (_, at) => ({ id: `v${at}`, x: at, y: at % 2 })),
  edges: Array.from({ length: 400 }, (_, at) => ({
    source: `v${at}`,
    target: `v${at + 1}`,
    capacity: [200, 205, 210].includes(at) ? 1 : 9,
  })),
};

test("every student can be reached, by search or by asking for more", async () => {
  const page = await open("assignments", students(), { k: 2 });
  await page.getByLabel("Search").fill("student 299");
  await expect.poll(() => rowNames(page)).toEqual(["Student 299"]);
  await page.getByLabel("Search").fill("drones");
  await expect.poll(() => rowNames(page)).toEqual(["Ann", "Bo"]);
  await page.getByLabel("Search").fill("");
  await page.getByText("The same in both").click();
  await press(page, "Show all 300");
  await expect.poll(async () => (await rowNames(page)).length).toBe(302);
});

test("two allocations are compared as a chain, and have rosters", async () => {
  const page = await open("assignments", students(), { k: 2 }, { viewport: { width: 390, height: 800 } });
  await press(page, "Compare two");
  const chain = await page.getByRole("list", { name: "Chains of moves" }).textContent();
  const [, from, to] = /^Ann moves from (\w+) to (\w+), so Bo moves from \2 to \1\. $/.exec(chain ?? "") ?? [];
  await press(page, "Rosters");
  expect(await page.getByRole("region", { name: from }).innerText()).toContain("Ann");
  await page.getByLabel("Rosters of").selectOption({ label: "Assignment 2" });
  await expect.poll(() => page.getByRole("region", { name: to }).innerText()).toContain("Ann");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("a map frames the cuts, and zooms and pans by mouse and keyboard", async () => {
  const page = await open("cuts", road, { k: 3 });
  const map = page.getByRole("application");
  const marks = () => map.locator(".dv-mark").evaluateAll((all) => all.map((mark) => mark.getBoundingClientRect().x));
  const spread = async () => Math.max(...(await marks())) - Math.min(...(await marks()));
  const framed = await spread();
  expect(framed).toBeGreaterThan(400);
  await map.press("-");
  await expect.poll(spread).toBeCloseTo(framed / 1.6, -1);
  const [before] = await marks();
  await map.press("ArrowLeft");
  await expect.poll(async () => (await marks())[0]).toBeCloseTo(before + 60, -1);
  await map.hover();
  await page.mouse.wheel(0, 500);
  await expect.poll(spread).toBeLessThan(framed / 2);
  await press(page, "Frame the cuts");
  await expect.poll(spread).toBeCloseTo(framed, -1);
  const box = await map.locator(".dv-mark").first().boundingBox();
  await page.mouse.click((box?.x ?? 0) + 9, (box?.y ?? 0) + 9);
  expect(await page.locator(".dv-card").innerText()).toMatch(/v200 . v201/);
});

test("without scripts it has the map, the rows, the input and the command", async () => {
  const page = await open("cuts", road, { k: 3 }, { javaScriptEnabled: false });
  expect(await page.getByRole("img", { name: "Map of the cuts" }).isVisible()).toBe(true);
  expect(
    await page
      .getByRole("rowheader", { name: /v205 . v206/ })
      .first()
      .isVisible(),
  ).toBe(true);
  expect(await page.getByRole("button").count()).toBe(0);
  expect(await page.locator("footer").innerText()).toMatch(/Read from input\.json\.\s+Made by div diverse/);
});

test("a name stays text", async () => {
  const name = `</script><!--<img src=x onerror="throw 1">&amp;`;
  const page = await open("assignments", students(name), { k: 2 });
  await page.getByLabel("Search").fill("</script>");
  await expect.poll(() => rowNames(page)).toEqual([name]);
  await press(page, "Compare two");
  expect(await page.getByRole("list", { name: "Chains of moves" }).innerText()).toContain(`${name} moves`);
  expect(await page.locator("img").count()).toBe(0);
});
