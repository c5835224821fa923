import { spawn } from "node:child_process";
import { once } from "node:events";
import { inject, onTestFinished } from "vitest";

/** The built command. */
export const main = inject("main");

/** Starts the built command. What it has printed so far is in `printed`, and `ended` gives all of it. */
export function launch(args, env = {}) {
  const child = spawn(process.execPath, [main, ...args], { env: { ...process.env, DIV_QUEUE: "", ...env } });
  const printed = { out: "", err: "" };
  child.stdout.on("data", (data) => (printed.out += data));
  child.stderr.on("data", (data) => (printed.err += data));
  onTestFinished(() => void child.kill("SIGKILL"));
  return { child, printed, ended: once(child, "close").then(([exit]) => ({ exit, ...printed })) };
}

/** Each line of JSON. */
export const lines = (text) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
