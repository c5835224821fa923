// Sets the workspace up on a machine that has only Node and npm, then runs one task. It is plain JavaScript because
// it runs before anything is installed.
//   workspace.mjs start ARGS…   the CLI          workspace.mjs test | build | prepare
//   workspace.mjs pnpm ARGS…    the pinned pnpm
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const cli = join(root, "apps/cli/dist/main.js");

/** The environment without the settings of an outer npm that would send an install elsewhere, leave tools out or hide a failure. */
function environment() {
  const outer =
    /^npm_config_(global|location|prefix|local_prefix|omit|include|only|production|force|dry_run|call|package|loglevel)$/i;
  const kept = Object.entries(process.env).filter(([name]) => !outer.test(name));
  return { ...Object.fromEntries(kept), TURBO_TELEMETRY_DISABLED: "1", DO_NOT_TRACK: "1" };
}

/**
 * Runs the pinned pnpm, and exits if it fails. A quiet run says what it is doing, and shows its output only if it fails.
 * @param {string[]} args
 * @param {string} [doing] What a quiet run is doing.
 */
function pnpm(args, doing) {
  if (doing) console.error(`${doing}…`);
  const { status, error, stdout, stderr } = spawnSync("npx", ["--yes", packageManager, ...args], {
    cwd: root,
    env: environment(),
    stdio: doing ? ["ignore", "pipe", "pipe"] : "inherit",
    encoding: "utf8",
    maxBuffer: Infinity,
    shell: process.platform === "win32",
  });
  if (status === 0) return;
  if (error) console.error(`could not run npx: ${error.message}`);
  else if (doing) console.error(stdout + stderr);
  process.exit(status ?? 1);
}

/**
 * The files at or below a path, without what tools write there.
 * @param {string} path
 * @returns {string[]}
 */
function filesAt(path) {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => !/^(node_modules|dist|test|\..*)$/.test(name));
  return names.flatMap((name) => filesAt(join(path, name)));
}

/**
 * Runs a step unless its product exists and its inputs are as they were when it last succeeded.
 * @param {string} name
 * @param {string[]} inputs
 * @param {string} product
 * @param {() => void} step
 */
function unlessFresh(name, inputs, product, step) {
  const hash = createHash("sha256").update(root);
  for (const file of inputs.flatMap((input) => filesAt(join(root, input))))
    hash.update(file).update(readFileSync(file));
  const digest = hash.digest("hex");
  const stamp = join(root, "node_modules/.cache/div", name);
  if (existsSync(product) && existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  step();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest);
}

/** Removes what is installed, and keeps the record of what is built. */
function uninstall() {
  const modules = join(root, "node_modules");
  const names = existsSync(modules) ? readdirSync(modules) : [];
  for (const name of names) if (name !== ".cache") rmSync(join(modules, name), { recursive: true, force: true });
}

/** @param {string[]} [only] Arguments that narrow the install down to some packages. */
function install(only = []) {
  const flags = ["--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false", ...only];
  const product = join(root, only.length > 0 ? "apps/cli/node_modules" : "node_modules/turbo");
  const run = () => {
    // On top of a narrow install, pnpm hoists other versions of the shared tools than it does from nothing.
    if (only.length === 0 && !existsSync(product)) uninstall();
    pnpm(["install", ...flags], only.length > 0 ? "Installing what the command needs" : "Installing the workspace");
  };
  unlessFresh(only.length > 0 ? "install-command" : "install", ["pnpm-lock.yaml"], product, run);
}

/**
 * @param {string[]} args
 * @param {string} [doing]
 */
function turbo(args, doing) {
  pnpm(["exec", "turbo", "run", "--concurrency=100%", ...args], doing);
}

const SOURCES = ["pnpm-lock.yaml", "packages", "apps/cli", "apps/explorer", "examples", "tooling/config"];

function build() {
  install();
  buildCommand();
  unlessFresh("build", SOURCES, join(root, "packages/core/dist"), () =>
    turbo(["build", "--filter=!@div/cli", "--output-logs=errors-only"], "Building the packages"),
  );
}

/** The command is bundled from the packages' sources, so it needs neither their builds nor the other tools. */
function buildCommand() {
  unlessFresh("command", SOURCES, cli, () => {
    install(existsSync(join(root, "node_modules/turbo")) ? [] : ["--filter", "@div/cli..."]);
    pnpm(["--filter", "@div/cli", "run", "build"], "Building the command");
  });
}

const [task, ...args] = process.argv.slice(2);
if (task === "start") {
  buildCommand();
  process.chdir(process.env.INIT_CWD ?? ".");
  process.argv = [process.argv[0], cli, ...args];
  await import(pathToFileURL(cli).href);
} else if (task === "test") {
  build();
  turbo(["test", ...args]);
} else if (task === "pnpm") {
  install();
  pnpm(args);
} else if (task === "build") {
  build();
} else if (task === "prepare") {
  // npm runs this when it installs the repository from git. pnpm runs it during the install above.
  if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) buildCommand();
} else {
  console.error("usage: workspace.mjs start|test|build|prepare|pnpm [ARGS…]");
  process.exit(2);
}
