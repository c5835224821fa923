// Three people, each from dropped files to a download.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { readSheets } from "../../../packages/io/src/table/read.js";
import { CLI, Explorer, example } from "./explorer.js";
import { PLACES, RESPONSES, town, workbook } from "./files.js";
import { startSite } from "./harness.js";

const folder = mkdtempSync(join(tmpdir(), "div-app-"));
let site: Awaited<ReturnType<typeof startSite>>;
let explorer: Explorer;

beforeAll(async () => {
  site = await startSite();
});

afterAll(async () => {
  await site?.stop();
  rmSync(folder, { recursive: true });
});

afterEach(async () => {
  await explorer.page.context().close();
  expect(explorer.faults).toEqual([]);
});

/** What the page and its workers asked for, beside what the page itself made. */
const fetched = () => explorer.requests.filter((url) => !/^(blob|data):/.test(url));

/** The rows of a workbook's sheet, by the titles in its first. */
async function sheetOf(bytes: Uint8Array, name: string): Promise<Record<string, string>[]> {
  const sheets = await readSheets({ name: "download.xlsx", bytes }, {}, []);
  const [titles, ...rows] = sheets.find(({ sheet }) => sheet === name)?.rows ?? [];
  return rows.map((row) => Object.fromEntries(titles.map((title, at) => [title, row[at]])));
}

test("a coordinator places students from a form's export, and repairs that after late changes, offline", async () => {
  execFileSync(process.execPath, [CLI, "app", "--output", "div.html"], { cwd: folder, stdio: "pipe" });
  const url = pathToFileURL(join(folder, "div.html")).href;
  explorer = await Explorer.open(site.browser, url, { offline: true });
  const { page } = explorer;

  await explorer.drop({ "places.xlsx": workbook(PLACES) });
  expect(await explorer.drop({ "responses.csv": RESPONSES })).toMatch(/Ready to run/);
  expect(await page.getByLabel("It looks as if you want to").inputValue()).toBe("assignments");
  await explorer.field("What “Your name” is").selectOption("name");
  await explorer.settled();
  await explorer.field("Show in results: Email Address").check();
  await explorer.settled();
  await explorer.press("Run");
  // Two have Maps, Di has Drones, and the other two their second choices.
  expect(await explorer.json()).toMatchObject({ within: "0%", best: 7, distinct: 3 });

  await explorer.steer("Ann", "Keep", "Ann with Maps");
  await explorer.steer("Bo", "Keep", "Bo with Maps");
  await explorer.press("Choose Assignment 1");
  await page.getByRole("heading", { name: "Your decision: Assignment 1" }).waitFor();
  await explorer.press("Take back: Keep Ann – Maps");
  const saved = await explorer.download("Save your work");

  // Next week, in a new tab: Bo withdraws, and Drones loses a place.
  await page.reload();
  await explorer.drop({ [saved.name]: saved.bytes });
  await explorer.pick("Who has withdrawn?", "Bo");
  await page.getByText("Nobody else has to move.").waitFor();
  await explorer.drop({ "places (1).csv": "Project,Capacity\nMaps,2\nDrones,1\nGames,2\n" });
  await explorer.press("It replaces places.xlsx");
  await page.getByText(/1 \w+ has to move/).waitFor();
  const repair = await explorer.json();
  expect(repair.moves).toContainEqual({ who: "Cy", from: ["Drones"], to: ["Maps"] });
  expect(await explorer.jsonOfCommand()).toEqual(repair);
  await explorer.press("Accept this as the decision");

  const { name, bytes } = await explorer.download("Excel workbook");
  expect(name).toBe("responses-decision.xlsx");
  const rows = await sheetOf(bytes, "Assignment 1");
  expect(rows.map((row) => [Object.values(row)[0], row.Project, row["Email Address"]])).toEqual([
    ["Ann", "Maps", "ann@example.org"],
    ["Cy", "Maps", "cy@example.org"],
    ["Di", "Drones", "di@example.org"],
    ["Ed", "Games", "ed@example.org"],
  ]);
  expect(fetched()).toEqual([url, url]);
});

test("a planner picks two sides on the map, rules a street out, and takes the cuts to a GIS", async () => {
  explorer = await Explorer.open(site.browser, `${site.origin}/playground.html`);
  const { page } = explorer;
  // The cheapest cuts cross each of the six streets just east of x = 4 or x = 5.
  const files = town(10, 6, (x, isEastward) => (isEastward && (x === 4 || x === 5) ? 10 : 100));
  await explorer.drop({ "junctions.csv": files["junctions.csv"] });
  expect(await explorer.drop({ "streets.csv": files["streets.csv"] })).toMatch(/Pick the two sides/);
  await explorer.field("Show in results: street").check();
  await explorer.settled();

  const map = page.getByRole("application", { name: "Map of the network" });
  await map.scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await map.boundingBox()) as NonNullable<Awaited<ReturnType<typeof map.boundingBox>>>;
  await page.mouse.move(x + 2, y + 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.37 * width, y + height - 2, { steps: 3 });
  await page.mouse.up();
  await explorer.pick("To (sinks)", "9-5");
  await explorer.press("Run");
  const first = await explorer.json();
  expect(first).toMatchObject({ cutValue: 60, sinks: ["9-5"] });
  expect(first.sources.length).toBeGreaterThan(10);
  expect(first.sources.filter((id: string) => !/^[0-3]-/.test(id))).toEqual([]);

  // Streets run east and north, so a cut that passes east of 5-0 stays east of that avenue.
  await explorer.steer("4-0 → 5-0", "Rule out");
  const steered = await explorer.json();
  expect(await explorer.jsonOfCommand()).toEqual(steered);
  await explorer.press("Choose Cut 1");
  const { features } = JSON.parse((await explorer.download("GeoJSON")).text);
  const cut = features.filter(({ properties }: { properties: { cut_1: number } }) => properties.cut_1 === 1);
  expect(cut).toMatchObject(
    [0, 1, 2, 3, 4, 5].map((row) => ({
      geometry: { coordinates: [5.05, 5.06].map((longitude) => [longitude, 52 + row / 100]) },
      properties: { source: `5-${row}`, street: `Street ${row}` },
    })),
  );
  expect(fetched()).toEqual([`${site.origin}/playground.html`]);
});

test("a manager asks why not, meets an impossible demand, and hands out a report, on a phone", async () => {
  const phone = { viewport: { width: 390, height: 800 }, colorScheme: "dark", hasTouch: true } as const;
  explorer = await Explorer.open(site.browser, `${site.origin}/playground.html`, phone);
  const { page } = explorer;
  await explorer.drop({ "release.csv": example("release.csv") });
  await explorer.press("Run");
  expect(await explorer.json()).toMatchObject({ best: 36 });

  // Video calls bring 20 and cost 55, and need only Accounts, which the best has.
  await explorer.steer("Video calls", "Why not?");
  expect(await page.getByRole("region", { name: "Why not" }).innerText()).toContain(
    "the value would be 35 (97%) worse",
  );
  await explorer.steer("Video calls", "Keep");
  expect(await page.getByRole("alert").innerText()).toMatch(/cannot be done[\s\S]*Allow 35 worse/);
  expect(await explorer.button("CSV").isDisabled()).toBe(true);
  await explorer.press("Undo: Kept Video calls");

  expect(await explorer.set("How much worse than the best", "15")).toMatch(/out of date/);
  expect(await explorer.result.count()).toBe(0);
  await explorer.press("Run");
  const seen = (await explorer.json()).solutions;
  await explorer.press("Show me different ones");
  const others = await explorer.json();
  expect(others.saved).toBe(3);
  for (const solution of others.solutions) expect(seen).not.toContainEqual(solution);
  expect(await explorer.jsonOfCommand()).toEqual(others);

  await explorer.press("Choose Selection 2");
  const items = (await explorer.download("CSV")).text.trim().split(/\r?\n/).slice(1);
  expect(items.map((row) => row.split(",")[1])).toEqual(others.solutions[1].items);
  const run = await explorer.button("Run").boundingBox();
  expect(run && run.y + run.height <= 800 && run.x + run.width <= 390).toBe(true);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  const report = await page.context().newPage();
  await report.setContent((await explorer.download("Report")).text);
  expect(await report.locator("body").innerText()).toMatch(/Accounts[\s\S]*div best closures release\.csv/);
});
