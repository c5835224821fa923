import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { main } from "./bundle.js";
import { EXAMPLES, file, folder, paths } from "./support.js";

function start(...args: string[]) {
  const child = spawn(main, args);
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

test("- is standard input, and /dev/stdout is an output", () => {
  const input = JSON.stringify(paths(2000, 2));
  const { stdout, status } = spawnSync(main, ["count", "cuts", "-", "--json", "-o", "/dev/stdout"], { input });
  expect(status).toBe(0);
  expect(JSON.parse(String(stdout)).count).toBe(String(2n ** 2000n));
});

test("the bundle reads tables and draws reports", () => {
  for (const input of [
    ["prices", EXAMPLES.prices],
    ["cuts", file(paths(2, 2))],
  ]) {
    const output = join(folder(), "report.html");
    expect(spawnSync(main, ["diverse", ...input, "-o", output]).status).toBe(0);
    expect(readFileSync(output, "utf8")).toContain("<svg");
  }
});

test("a closed pipe ends an endless listing quietly", async () => {
  const child = start("list", "cuts", file(paths(100, 10)), "--json");
  const errors = child.stderr.toArray();
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await once(child, "close")).toEqual([0, null]);
  expect(await errors).toEqual([]);
});

test("a slow reader of a non-blocking pipe gets everything", async () => {
  // Touching process.stdout makes the pipe non-blocking.
  const args = ["list", "cuts", file(paths(4, 10)), "--json"];
  const child = spawn(process.execPath, ["--import", "data:text/javascript,process.stdout", main, ...args]);
  await once(child.stdout, "readable");
  await sleep(200);
  const lines = Buffer.concat(await child.stdout.toArray())
    .toString()
    .trimEnd()
    .split("\n");
  expect(new Set(lines.map((line) => JSON.stringify(JSON.parse(line)))).size).toBe(10_000);
});

test("Ctrl-C stops the writing of a file and leaves nothing", async () => {
  const place = folder();
  const child = start("list", "cuts", file(paths(100, 10)), "--output", join(place, "all.csv"));
  await vi.waitFor(() => expect(readdirSync(place)).toHaveLength(1), { timeout: 60_000, interval: 10 });
  child.kill("SIGINT");
  expect(await once(child, "close")).toEqual([null, "SIGINT"]);
  expect(readdirSync(place)).toEqual([]);
});
