import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { parseCommand } from "../src/command/parse.js";
import { maySearch } from "../src/search/client.js";
import { progressLine } from "../src/system/progress.js";
import { main } from "./bundle.js";
import { example, file, folder, json, paths } from "./support.js";

/** Far more steps than any machine can take, on a question that has no quick proof. */
const ENDLESS = ["diverse", "cuts", example("roads.json"), "-k", "40", "--within", "40%", "--effort", "1000000000"];

/** Tells the test when the command starts to listen for Ctrl-C, and when it has heard one. */
const SPY = `import { writeSync } from "node:fs";
process.on("newListener", (name) => name === "SIGINT" && queueMicrotask(() => writeSync(3, "+")));
process.on("removeListener", (name) => name === "SIGINT" && queueMicrotask(() => writeSync(3, "-")));`;
/** Keeps the search from seeing that it should end. */
const DEAF = `import { isMainThread } from "node:worker_threads"; if (!isMainThread) Atomics.load = () => 0;`;

function start(args: string[], preload = "") {
  const spy = `data:text/javascript,${encodeURIComponent(SPY + preload)}`;
  const child = spawn(process.execPath, ["--import", spy, main, ...args], { stdio: ["pipe", "pipe", "pipe", "pipe"] });
  onTestFinished(() => void child.kill("SIGKILL"));
  return { child, spoke: () => once(child.stdio[3], "data"), closed: once(child, "close") };
}

test("a first Ctrl-C prints the best so far and exits with 130", async () => {
  const { child, spoke, closed } = start([...ENDLESS, "--json"]);
  const out = child.stdout.toArray();
  await spoke();
  child.kill("SIGINT");
  expect(await closed).toEqual([130, null]);
  const result = JSON.parse(Buffer.concat(await out).toString());
  expect(result.solutions).toHaveLength(40);
  expect(result.optimal).toBe(false);
  expect(result.notes).toContain("The search was stopped, so this is the best found so far.");
  expect(Math.max(...result.solutions.map(({ value }) => value))).toBeLessThanOrEqual(6300 * 1.4);
});

test("a first Ctrl-C writes the file whole", async () => {
  const place = folder();
  const { child, spoke, closed } = start([...ENDLESS, "-o", join(place, "cuts.json")]);
  await spoke();
  child.kill("SIGINT");
  expect(await closed).toEqual([130, null]);
  expect(readdirSync(place)).toEqual(["cuts.json"]);
  expect(JSON.parse(readFileSync(join(place, "cuts.json"), "utf8")).solutions).toHaveLength(40);
});

test("a second Ctrl-C ends the process and leaves no file", async () => {
  const place = folder();
  const { child, spoke, closed } = start([...ENDLESS, "-o", join(place, "cuts.json")], DEAF);
  await spoke();
  child.kill("SIGINT");
  await spoke();
  child.kill("SIGINT");
  expect(await closed).toEqual([null, "SIGINT"]);
  expect(readdirSync(place)).toEqual([]);
});

test("Ctrl-C ends the process while it waits for standard input", async () => {
  const { child, closed } = start(["diverse", "cuts", "-", "--within", "5%"]);
  // No pipe holds this much, so the write ends only once the command is reading.
  await new Promise((resume) => child.stdin.write(" ".repeat(1 << 22), resume));
  child.kill("SIGINT");
  expect(await closed).toEqual([null, "SIGINT"]);
});

test("the thread reads standard input and gives the same answer", async () => {
  const graph = paths(300, 3);
  const flags = ["-k", "3", "--within", "1", "--effort", "0.05"];
  const run = spawnSync(main, ["diverse", "cuts", "-", ...flags, "--json"], { input: JSON.stringify(graph) });
  expect(run.status).toBe(0);
  expect(JSON.parse(String(run.stdout))).toEqual(await json("diverse", "cuts", file(graph), ...flags));
});

test("the thread keeps messages and exit codes", () => {
  const graph = file(paths(2, 2));
  const run = (...args: string[]) => spawnSync(main, [...args, "--within", "0"], { encoding: "utf8" });
  expect(run("best", "cuts", "absent.json")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^div: absent.json: cannot read/),
  });
  expect(run("best", "cuts", graph, "--require", "#0", "--require", "#1").status).toBe(3);
  expect(run("check", "cuts", graph, "--result", file([{ edges: [{ index: 0 }] }])).status).toBe(1);
});

test("a closed pipe ends a job on the thread quietly", async () => {
  const { child, closed } = start(["diverse", "cuts", file(paths(2, 3)), "--within", "0", "--json"]);
  const errors = child.stderr.toArray();
  child.stdout.destroy();
  expect(await closed).toEqual([0, null]);
  expect(await errors).toEqual([]);
});

test.each([
  ["diverse cuts f", false, false],
  ["diverse cuts f", true, true],
  ["diverse prices f", true, false],
  ["diverse cuts f --measure min", false, true],
  ["explain cuts f", true, false],
  ["explain cuts f --within 1", false, true],
  ["best assignments f --may-close", false, true],
  ["list cuts f --within 1", true, false],
  ["count cuts f --within 1 --time-limit 5", true, false],
])("%s, on a terminal: %s, gets a thread: %s", (line, isTerminal, expected) => {
  expect(maySearch(parseCommand(line.split(" ")), isTerminal)).toBe(expected);
});

test("the progress line shows the best so far and its bound", () => {
  let text = "";
  let time = 0;
  const line = progressLine({ columns: 80, write: (piece) => (text += piece) }, () => time);
  time = 2000;
  line.onProgress({ stage: "improving", done: 1, total: 4, best: 1200, bound: 950 });
  expect(text).toContain("best so far 1,200, bound 950; improving 25% (2.0 s)");
});
