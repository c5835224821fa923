import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { readGraph } from "@div/io";
import { diverseMinCuts, type EdgeCut } from "@div/mincut";
import { PROBLEMS } from "@div/runner";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { EXAMPLES } from "../src/playground/examples.js";
import { DIAMOND, graphml, longChain, workbook } from "./files.js";
import { Playground, startSite } from "./harness.js";

let site: Awaited<ReturnType<typeof startSite>>;
let playground: Playground;
let requests: { url: string; method: string }[];
let faults: string[];

beforeAll(async () => {
  site = await startSite();
});
afterAll(() => site?.stop());

beforeEach(async () => {
  [requests, faults] = [[], []];
  const context = await site.browser.newContext({ viewport: { width: 1280, height: 1000 } });
  context.setDefaultTimeout(40_000);
  context.on("request", (request) => requests.push({ url: request.url(), method: request.method() }));
  playground = new Playground(await context.newPage());
  playground.page.on("pageerror", (error) => faults.push(error.message));
  await playground.page.goto(`${site.origin}/playground.html`);
  await playground.page.getByText("Done.").waitFor();
  await playground.example("Cuts: a fibre backbone");
});

// Whatever a test does, the page and its worker only ever fetch the site's own files.
afterEach(async () => {
  await playground.page.context().close();
  expect(requests.filter(({ url, method }) => method !== "GET" || new URL(url).origin !== site.origin)).toEqual([]);
  expect(faults).toEqual([]);
});

async function runBetween(source: string, sink: string, k = 2) {
  await playground.field("Source").fill(source);
  await playground.field("Sink").fill(sink);
  await playground.field("Number of solutions, k").fill(String(k));
  await playground.run();
}

describe("examples", () => {
  it("draws each one, and agrees with the command", async () => {
    expect(new Set(EXAMPLES.map(({ problem }) => problem))).toEqual(new Set(PROBLEMS));
    for (const { name, problem, files, values } of EXAMPLES) {
      await playground.example(name);
      expect(await playground.picture()).toMatch(new RegExp(`^${values.k} diverse `));
      const flags = Object.entries(values).flatMap(([key, value]) => [key === "k" ? "-k" : `--${key}`, String(value)]);
      const command = ["../apps/cli/dist/main.js", "diverse", problem, ...files, ...flags, "--json"];
      const printed = execFileSync(process.execPath, command, {
        cwd: new URL("../../../examples", import.meta.url),
        stdio: "pipe",
      });
      const [ours, theirs] = [(await playground.download("JSON")).text, String(printed)].map((text) =>
        JSON.parse(text),
      );
      expect({ ...ours, notes: ours.notes.length }).toEqual({ ...theirs, notes: theirs.notes.length });
    }
    // Only the worker loads Graphviz, so the watch on requests sees the worker's too.
    expect(requests.some(({ url }) => /\/viz-.*\.js$/.test(url))).toBe(true);
  });

  it("follows k, the measure and the action", async () => {
    await playground.field("Problem").selectOption("prices");
    await playground.field("Number of solutions, k").fill("2");
    await playground.field("Measure").selectOption("abs");
    await playground.run();
    // The four flats' rents can move by 160, 130, 170 and 90.
    expect(await playground.facts()).toMatchObject({ Solutions: "2", "Diversity (abs)": "550", Rule: "core" });
    await playground.field("Find").selectOption("disjoint");
    await playground.run();
    expect(await playground.picture()).toMatch(/^91 disjoint/);
  });

  it("steps through the solutions and the pictures", async () => {
    await playground.field("Plot the diversity against k").check();
    await playground.run();
    const before = await playground.download("This picture");
    await playground.press("Next");
    const [first]: EdgeCut[] = JSON.parse((await playground.download("JSON")).text).solutions;
    expect(await playground.lines()).toEqual(
      first.edges.map(({ index, source, target }) => expect.stringMatching(`^#${index} .*${source}.* – .*${target}`)),
    );
    expect((await playground.download("This picture")).text).not.toBe(before.text);
    await playground.press("Previous");
    await playground.press("Previous");
    await playground.page.getByText("Cut 4 of 4").waitFor();
    for (const [button, title] of [
      ["Distances", /^Distances/],
      ["Curve", /^Diversity against k/],
      ["Steps", /^The steps between cuts/],
    ] as const) {
      await playground.press(button);
      expect(await playground.picture()).toMatch(title);
    }
  });

  it("fits a phone's screen", async () => {
    await playground.page.setViewportSize({ width: 360, height: 700 });
    await playground.example("Matchings: projects, with ties");
    expect(await playground.page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
    const picture = await playground.page.locator(".playground img").boundingBox();
    expect(picture && picture.x + picture.width).toBeLessThanOrEqual(360);
  });

  it.each([
    [1366, 800],
    [360, 700],
  ])("covers no field with Run at %i × %i", async (width, height) => {
    await playground.page.setViewportSize({ width, height });
    const [run, sink] = await Promise.all(
      [playground.page.locator(".playground .primary"), playground.field("Pick the sink")].map((one) =>
        one.boundingBox(),
      ),
    );
    expect(run?.y).toBeGreaterThan(Number(sink?.y) + Number(sink?.height));
  });

  it("takes an edit, a picked terminal and the slider", async () => {
    await playground.example("Cuts: a water pipeline");
    await playground.page.getByText("See or edit the input").click();
    await playground.field("Text of pipeline.csv").fill("from,to,capacity\nreservoir,mill,10\nmill,farm,11\n");
    await playground.field("Text of pipeline.csv").blur();
    await playground.field("Pick the sink").selectOption("farm");
    await playground.run();
    expect(await playground.facts()).toMatchObject({ "Cut value": "10", Distinct: "1" });
    await playground.field("Tolerance in percent").fill("10");
    await playground.settled();
    expect(await playground.facts()).toMatchObject({ Budget: "11", Distinct: "2" });
  });
});

describe("the user's files", () => {
  it("reads a dropped edge list, and cuts its vertices", async () => {
    await playground.drop("diamond.csv", `from,to\n${DIAMOND.join("\n")}`);
    await playground.field("Cut vertices, not edges").check();
    await runBetween("s", "t");
    await playground.press("Next");
    expect((await playground.lines()).sort()).toEqual(["a", "b"]);
    expect(await playground.page.getByRole("list", { name: "Notes" }).innerText()).toMatch(/only one|unique/i);
  });

  it.each([
    ["graphml", graphml(DIAMOND)],
    ["xlsx", workbook([["from", "to"], ...DIAMOND])],
    ["dot", "digraph { s -> a -> t; s -> b -> t }"],
  ])("reads %s in the worker", async (format, data) => {
    await playground.choose({ [`diamond.${format}`]: data });
    await runBetween("s", "t");
    expect(await playground.facts()).toMatchObject({ "Cut value": "2", "Diversity (sum)": "4", "Read as": format });
  });

  it("takes two tables of preferences in the order given", async () => {
    await playground.choose({
      "hospitals.csv": "city,bo,ann\nmercy,ann,bo\n",
      "doctors.csv": "ann,city,mercy\nbo,mercy,city\n",
    });
    await playground.press("Move doctors.csv up");
    await playground.run();
    await playground.press("Next");
    expect((await playground.lines()).map((line) => line.split(" ")[0])).toEqual(["ann", "bo"]);
  });

  it("names the fault in bad input, and recovers", async () => {
    await playground.choose({ "bad.csv": "from,to,capacity\ns,t,1\ns,t,-4\n" });
    await expect(runBetween("s", "t")).rejects.toThrow(/bad\.csv, line 3.*-4/);
    await playground.example("Cuts: a water pipeline");
    await expect(runBetween("reservoir", "towne")).rejects.toThrow(/did you mean "town"/);
    expect(await playground.page.locator(".playground img").count()).toBe(0);
    await runBetween("reservoir", "town");
    expect(await playground.facts()).toMatchObject({ "Cut value": "7.5" });
  });

  it("names the form's fields in a message, and no flags", async () => {
    await playground.choose({ "edges.csv": "here,there\ns,a\na,t\n" });
    await expect(runBetween("s", "t")).rejects.toThrow(
      "give “Header row: Present” to skip it, or “Header row: Absent”",
    );
  });

  it("shows names as text, on the page and in the report", async () => {
    const name = "<b id=marked>{{ 1 + 1 }}</b>";
    const edges = [
      ["__proto__", name],
      [name, "</svg><i id=marked>"],
    ].map(([source, target]) => ({ source, target }));
    await playground.choose({ "<u id=marked>.json": JSON.stringify({ edges }) });
    await runBetween("__proto__", "</svg><i id=marked>");
    await playground.press("Next");
    expect(await playground.lines()).toEqual([`#0 __proto__ → ${name}`]);
    expect(await playground.picture()).toContain("</svg><i id=marked>");
    const report = await playground.page.context().newPage();
    await report.setContent((await playground.download("HTML report")).text);
    expect(await report.locator("td").first().innerText()).toBe(`#0 __proto__ → ${name}`);
    expect([await playground.page.locator("#marked").count(), await report.locator("#marked").count()]).toEqual([0, 0]);
  });
});

it("shows progress, and cancelling ends the worker", async () => {
  await playground.field("Problem").selectOption("solutions");
  await playground.settled();
  await playground.choose({ "long.json": longChain(200) });
  await playground.field("Measure").selectOption("spread");
  await playground.field("Number of solutions, k").fill("50");
  await playground.field("Plot the diversity against k").check();
  await playground.press("Run");
  await playground.page.locator(".stage", { hasText: /^(?!reading)./ }).waitFor();
  const ended = playground.page.workers()[0].waitForEvent("close");
  await playground.press("Cancel");
  await ended;
  expect(await playground.page.getByRole("status").innerText()).toBe("Cancelled.");
  await playground.example("Cuts: a fibre backbone");
  expect(await playground.facts()).toMatchObject({ "Cut value": "100" });
});

it("downloads what the library gives in Node", async () => {
  const bytes = readFileSync(new URL("../../../examples/backbone.gml", import.meta.url));
  const { instance, notes } = await readGraph({ name: "backbone.gml", bytes });
  const expected = diverseMinCuts(instance, { k: 4 });
  const json = await playground.download("JSON");
  expect(json.name).toBe("backbone-cuts.json");
  expect(JSON.parse(json.text)).toEqual({ ...expected, notes: [...notes, ...expected.notes] });

  const [header, ...rows] = (await playground.download("CSV")).text
    .trim()
    .split("\n")
    .map((row) => row.split(","));
  const indices = expected.solutions.flatMap(({ edges }, at) => edges.map(({ index }) => [at + 1, index]));
  expect(rows.map((row) => [+row[0], +row[header.indexOf("index")]])).toEqual(indices);

  const report = await playground.page.context().newPage();
  await report.setContent((await playground.download("HTML report")).text);
  expect(await report.locator("h1").innerText()).toBe("4 diverse minimum cuts between Westhaven and Eastmere");
  // The four cuts are all equally far apart, so the report has no card of distances.
  expect(await report.locator("figure > svg").count()).toBe(3);
});
