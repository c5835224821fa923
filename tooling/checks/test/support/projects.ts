// Empty projects outside the checkout, in which packages are installed and used as a user would.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect } from "vitest";

export const root = resolve(import.meta.dirname, "../../../..");
export const MINUTES = 60_000;

const folders = [...readdirSync(join(root, "packages")).map((name) => `packages/${name}`), "apps/cli"];

/** The manifests of the public packages, by name. */
export const manifests = new Map(
  folders
    .map((folder) => JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8")))
    .filter((manifest) => !manifest.private)
    .map((manifest) => [manifest.name, manifest]),
);

// A user's shell has none of the variables that npm and pnpm set for scripts.
export const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|pnpm_|NODE_PATH)/i.test(name)),
);

/** Functions that run programs in one environment, and expect them to succeed. */
export function shell(env) {
  function run(cwd, command, ...args) {
    const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
    expect(status, `${command} ${args.join(" ")}\n${stdout}\n${stderr}`).toBe(0);
    return stdout;
  }

  function project(folder, ...packages) {
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), "{}");
    run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...packages);
    return folder;
  }

  /** Checks the packages' declarations too, but not those that come with TypeScript. */
  function compile(folder, ...args) {
    const tsc = join(root, "node_modules/.bin/tsc");
    run(folder, tsc, "--strict", "--skipDefaultLibCheck", "--module", "node16", ...args);
  }

  /** @param command The words that start div. */
  function expectWorkingCli(folder, ...command) {
    const div = (...args) => run(folder, ...command, ...args);
    const cuts = (...args) => div("diverse", "cuts", "line.dot", "--source", "s", ...args);
    const written = (name) => readFileSync(join(folder, name), "utf8");
    expect(div("--version")).toBe(`${manifests.get("@div/cli").version}\n`);
    writeFileSync(join(folder, "line.dot"), "digraph { s -> a -> b -> t }");
    expect(JSON.parse(cuts("--sink", "t", "--json")).diversity).toBe(6);
    cuts("--sink", "t", "--output", "report.html");
    expect(written("report.html")).toContain("<svg");
    writeFileSync(join(folder, "rows.csv"), "sink\nb\nt\n");
    const rows = cuts("--each", "rows.csv", "--json").trim().split("\n");
    expect(rows.map((row) => JSON.parse(row).result.diversity)).toEqual([4, 6]);
    div("app", "--output", "div.html");
    expect(written("div.html")).toContain("Content-Security-Policy");
  }

  return { run, project, compile, expectWorkingCli };
}
