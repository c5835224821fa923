import { PROBLEMS } from "@div/runner";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { EXAMPLES } from "../../explorer/src/work/examples.js";
import { Explorer, example } from "./explorer.js";
import { DIAMOND, graphml, maze, workbook } from "./files.js";
import { startSite } from "./harness.js";

let site: Awaited<ReturnType<typeof startSite>>;
let explorer: Explorer;

beforeAll(async () => {
  site = await startSite();
});
afterAll(() => site?.stop());

beforeEach(async () => {
  explorer = await Explorer.open(site.browser, `${site.origin}/playground.html`, {
    permissions: ["clipboard-read", "clipboard-write"],
  });
});

afterEach(async () => {
  await explorer.page.context().close();
  expect(explorer.faults).toEqual([]);
});

async function runBetween(source: string, sink: string) {
  await explorer.pick("From (sources)", source);
  await explorer.pick("To (sinks)", sink);
  await explorer.press("Run");
}

test("each example gives what its command does", async () => {
  expect(new Set(EXAMPLES.map(({ problem }) => problem))).toEqual(new Set(PROBLEMS));
  for (const { title } of EXAMPLES) {
    await explorer.press(new RegExp(`^${title}`));
    expect(await explorer.json(), title).toEqual(await explorer.jsonOfCommand());
    await explorer.press("New");
  }
});

test("the site's link leads to the explorer, which can connect nowhere", async () => {
  const { page } = explorer;
  await page.goto(site.origin);
  await page.getByRole("link", { name: "Explorer", exact: true }).first().click();
  await page.getByText("Drop your files here").waitFor();
  expect(await page.evaluate(() => fetch("/index.html").then(String, () => "refused"))).toBe("refused");
  expect(explorer.faults.splice(0).join()).toContain("Content Security Policy");
});

test("parsers that load on demand work in the worker", async () => {
  const files = {
    "a.graphml": graphml(DIAMOND),
    "a.xlsx": workbook([["from", "to"], ...DIAMOND]),
    "a.dot": "digraph { s -> a -> t; s -> b -> t }",
  };
  for (const [name, data] of Object.entries(files)) {
    await explorer.drop({ [name]: data });
    await runBetween("s", "t");
    expect(await explorer.json(), name).toMatchObject({ cutValue: 2 });
    await explorer.press("New");
  }
});

test("a refusal offers its fix as a button", async () => {
  const names = ["projects-places.csv", "projects-students.csv", "projects-supervisors.csv"];
  expect(await explorer.drop(Object.fromEntries(names.map((name) => [name, example(name)])))).toMatch(/need your help/);
  await explorer.press("Set “A grid of scores”", explorer.page.getByRole("alert"));
  await explorer.press("Run");
  expect(await explorer.json()).toMatchObject({ ties: "explore", within: "0%", best: 8 });
});

test("names stay text, on the page and in a shell", async () => {
  const [source, middle, sink] = ["__proto__", "<b id=marked>$(exit 9)</b>", "-it's </script><i id=marked>"];
  const edges = [
    { source, target: middle },
    { source: middle, target: sink },
  ];
  await explorer.drop({ "-a b's $HOME.json": JSON.stringify({ edges }) });
  await runBetween(source, sink);
  await explorer.steer(`${middle} → ${sink}`, "Keep");
  expect(await explorer.field("What you have asked for").innerText()).toContain(`Keep ${middle} → ${sink}`);
  expect(await explorer.page.locator("#marked").count()).toBe(0);
  expect(await explorer.jsonOfCommand()).toEqual(await explorer.json());
});

test("it works by keyboard alone", async () => {
  const { page } = explorer;
  const tabTo = async (name: string | RegExp) => {
    const target = page
      .getByRole("button", { name })
      .or(page.getByRole("spinbutton", { name }))
      .and(page.locator(":focus"));
    for (let presses = 0; (await target.count()) === 0; presses++) {
      expect(presses, `Tab reaches ${name}`).toBeLessThan(40);
      await page.keyboard.press("Tab");
    }
  };
  const type = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
    return explorer.settled();
  };
  await tabTo(/^A release plan/);
  await type("Enter");
  await tabTo("How many alternatives");
  await type("2", "Enter");
  await tabTo("Choose Selection 2");
  expect(await explorer.button("Choose Selection 3").count()).toBe(0);
  expect(await type("Enter")).toMatch(/^Chose Selection 2/);
  expect(await type("Control+z")).toMatch(/^Undone: Chose Selection 2/);
  await tabTo("Choose Best");
  await type("Enter");
  await page.getByText("The same from a terminal").press("Enter");
  await tabTo("Copy the command");
  await type("Enter");
  await page.getByText("Copied the command").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    "div best closures release.csv --within 15% --like div-decision.json",
  );
});

test("damaged and newer saved work is refused, and what is open stays", async () => {
  await explorer.press(/^A release plan/);
  const before = await explorer.json();
  const { name, text } = await explorer.download("Save your work");
  for (const [broken, message] of [
    [text.slice(0, -50), "damaged"],
    [text.replace('"version": 1', '"version": 99'), "newer explorer"],
  ]) {
    await explorer.drop({ [name]: broken });
    expect(await explorer.page.getByRole("alert").innerText()).toContain(message);
  }
  expect(await explorer.json()).toEqual(before);
});

test("a long search shows its best so far, which Stop keeps, and the command and saved work give again", async () => {
  const { page } = explorer;
  await explorer.drop({ "maze.csv": maze(24) });
  await explorer.pick("From (sources)", "s");
  await explorer.pick("To (sinks)", "t");
  const saved = await explorer.download("Save your work");
  const endless = JSON.parse(saved.text);
  Object.assign(endless.work.options, { k: 30, within: "10%", effort: 1e6 });
  await explorer.drop({ [saved.name]: JSON.stringify(endless) });
  await explorer.button("Run").click();
  await explorer.button("Choose Cut 2").waitFor();
  const ended = new Promise((resolve) => {
    for (const worker of page.workers()) worker.once("close", resolve);
  });
  expect(await explorer.press("Stop")).toMatch(/^Stopped\. This is the best found so far/);
  await ended;

  const stopped = await explorer.json();
  expect(stopped).toMatchObject({ k: 30, optimal: false });
  expect(await explorer.jsonOfCommand()).toEqual(stopped);
  const again = await explorer.download("Save your work");
  await page.reload();
  await explorer.drop({ [again.name]: again.text });
  expect(await explorer.json()).toEqual(stopped);
});
